package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.Outcome;
import org.evimeth.call.evidence.Control;
import org.evimeth.io.Words;
import org.evimeth.output.RunRecord;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;

/** The opening: what was compared, what was found, and how far to trust it. */
final class AnswerSection {
    private static final int MOST_LISTED = 8;
    private static final int OPEN_WARNINGS = 6;
    private static final int MOST_WARNINGS = 200;

    private AnswerSection() {}

    static void write(Markup out, RunRecord run, Roster roster) {
        Terms terms = new Terms(run);
        Outcome outcome = run.outcome();
        out.raw("<section id=answer>").element("p class=lead", finding(terms));
        out.element("p", comparison(terms, roster) + (outcome.isBroad() ? "" : " " + ScaleSection.genome(run)));
        warnings(out, run.warnings());
        out.raw("<div class=pair>");
        String regions = Wording.count(
                outcome.regions(),
                terms.tiles() > 0 ? "tile" : terms.givenRegions() ? "given region" : "candidate region");
        card(
                out,
                terms,
                "Regions that differ (DMRs)",
                outcome.dmrs(),
                outcome.regions() == 0 ? regions : "of " + regions);
        card(
                out,
                terms,
                "Sites that differ (DMCs)",
                outcome.dmcs(),
                "of " + Wording.count(outcome.sites(), "tested site"));
        out.raw("</div>")
                .element("h3", "What a false discovery rate of " + terms.fdr() + " means here")
                .raw("<ul>");
        out.element(
                "li",
                isEmpty(outcome)
                        ? "Finding nothing does not show that the groups are the same."
                                + " A difference may be too small to see with these samples at this depth."
                        : "The aim is that, on average, at most " + terms.fdr()
                                + " of the calls in each list"
                                + " are false. It does"
                                + " not say which ones, and a place that was not called may still differ.");
        if (outcome.dmrs().total() == 0) {
            out.raw("<li>No region was called. Run <code>evimeth power</code> on the same sheet to see which"
                    + " differences"
                    + " a study like this could have found, and how many samples would find smaller"
                    + " ones.</li>");
        }
        for (String note : outcome.notes()) {
            out.element("li", note);
        }
        out.raw("<li><b>Regions.</b> ").text(regionPromise(terms)).raw("</li>");
        if (outcome.domains().total() > 0) {
            out.raw("<li><b>Domains.</b> ").text(bound(terms)).raw("</li>");
        }
        out.raw("<li><b>Sites.</b> ").text(sitePromise(terms)).raw("</li>");

        out.raw("</ul></section>");
    }

    /** The result in one sentence. */
    static String finding(Terms terms) {
        Outcome outcome = terms.run().outcome();
        String where = terms.labels().place();
        String rate = " at a false discovery rate of " + terms.fdr() + ".";
        if (isEmpty(outcome)) {
            return "No difference in methylation was found " + where + rate;
        }
        long domains = outcome.domains().total();
        return Terms.capitalised(Wording.count(outcome.dmrs().total(), "region"))
                + (outcome.isBroad()
                        ? " (" + Wording.count(outcome.focal().orElseThrow().total()) + " focal)"
                        : "")
                + (domains > 0 ? ", " + Wording.count(domains, "long domain") : "") + " and "
                + Wording.count(outcome.dmcs().total(), terms.site()) + " differ in methylation " + where + rate;
    }

    private static String comparison(Terms terms, Roster roster) {
        ResolvedDesign design = terms.run().model().design();
        int testedCount = design.groups().tested();
        List<String> groups = new ArrayList<>();
        for (int group = 0; group < roster.groups().size(); group++) {
            groups.add(Wording.name(roster.groups().get(group)) + " ("
                    + Wording.count(roster.members().get(group).size(), "sample") + ")");
        }
        StringBuilder text = new StringBuilder(terms.labels().sentence());
        List<String> covariates = new ArrayList<>();
        for (Design.Covariate covariate : design.covariates()) {
            covariates.add(Wording.name(covariate.name()));
        }
        text.append(covariates.isEmpty() ? "." : ", adjusting for " + Wording.list(covariates, MOST_LISTED) + ".");
        if (groups.size() > testedCount) {
            text.append(" Also shown, but not compared: ");
            text.append(Wording.list(groups.subList(testedCount, groups.size()), MOST_LISTED))
                    .append('.');
        }
        text.append(" Every difference is " + terms.labels().effect() + ", in percentage points.");
        double least = terms.run().model().settings().minDelta();
        return text + (least > 0 ? " A call needs at least " + Wording.plain(100 * least) + " points." : "");
    }

    private static void card(Markup out, Terms terms, String title, Outcome.Calls calls, String among) {
        out.raw("<div class=card>").element("h3", title).raw("<p class=big>").text(Wording.count(calls.total()));
        out.raw(" ").element("small", among).raw("</p>");
        if (terms.signed()) {
            double share = calls.total() == 0 ? 0 : 400.0 / calls.total();
            out.svg(400, 8, "The calls by direction")
                    .path("band")
                    .box(0, 0, 400, 8)
                    .endPath();
            out.path("fill hyper").box(0, 0, share * calls.hyper(), 8).endPath();
            out.path("fill hypo")
                    .box(400, 0, -share * calls.hypo(), 8)
                    .endPath()
                    .raw("</svg><p class=split>");
            out.raw("<span><b class=hyper>▲ ")
                    .text(Wording.count(calls.hyper()))
                    .raw("</b> ");
            out.text(terms.labels().rise()).raw("</span><span><b class=hypo>▼ ").text(Wording.count(calls.hypo()));
            out.raw("</b> ").text(terms.labels().fall()).raw("</span></p>");
        }
        out.raw("</div>");
    }

    static void warnings(Markup out, List<String> warnings) {
        if (warnings.isEmpty()) {
            return;
        }
        out.raw("<div class=warnings role=note>");
        out.element("h3", Wording.count(warnings.size(), "warning") + " to read first")
                .raw("<ul>");
        for (int i = 0; i < Math.min(MOST_WARNINGS, warnings.size()); i++) {
            if (i == OPEN_WARNINGS) {
                out.raw("</ul><details>")
                        .element("summary", Wording.count(warnings.size() - i) + " more")
                        .raw("<ul>");
            }
            String warning = Wording.shortened(Words.withoutFolders(warnings.get(i)), 1000);
            out.element("li", warning.startsWith("the ") ? Terms.capitalised(warning) : warning);
        }
        out.raw(warnings.size() > MOST_WARNINGS ? "<li>The rest are in the run’s summary.json.</li>" : "");
        out.raw(warnings.size() > OPEN_WARNINGS ? "</ul></details></div>" : "</ul></div>");
    }

    private static String regionPromise(Terms terms) {
        Control control = terms.run().outcome().regionControl();
        if (control.isBound()) {
            return bound(terms);
        }
        return control == Control.BH
                ? byPValues(terms)
                : "The rate is an estimate (BH), not a bound. The same search was run on decoy contrasts, which carry"
                        + " these samples’ noise but no group difference, to count how many regions noise alone gives.";
    }

    private static String sitePromise(Terms terms) {
        Control control = terms.run().outcome().siteControl();
        if (!terms.defaultTest()) {
            return "They were called by " + terms.test() + " with "
                    + control.words()
                    + ", so the rate holds only as far as that test’s assumptions do.";
        }
        if (control == Control.BH) {
            return byPValues(terms);
        }
        return control.isBound()
                ? bound(terms)
                : "The rate is an estimate from decoy contrasts, not a bound. It holds if " + assumption(terms) + ".";
    }

    private static boolean isEmpty(Outcome outcome) {
        return outcome.dmcs().total()
                        + outcome.dmrs().total()
                        + outcome.domains().total()
                == 0;
    }

    private static String bound(Terms terms) {
        return "The rate is an upper bound (e-BH), provided that " + assumption(terms) + ".";
    }

    private static String byPValues(Terms terms) {
        return "The rate is controlled by BH on p-values, provided that " + assumption(terms)
                + " and that the tests are independent or positively related.";
    }

    private static String assumption(Terms terms) {
        return terms.run().model().evidence().assumption();
    }
}
