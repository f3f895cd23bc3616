package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.evimeth.call.Model;
import org.evimeth.call.Outcome;
import org.evimeth.call.data.Filters;
import org.evimeth.call.evidence.Control;
import org.evimeth.counts.alignments.AlignmentKind;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.option.Option;
import org.evimeth.option.Options;
import org.evimeth.output.RunRecord;
import org.evimeth.output.SummaryJson;
import org.jspecify.annotations.Nullable;

/** A paragraph that a paper can quote, and the run's options. */
final class MethodsSection {
    private static final int MOST_LISTED = 12;
    private static final String BY_DECOYS = "an FDR estimated from decoy contrasts.";

    /** Options whose values may be paths. Their folders mean nothing to a reader, and differ between runs. */
    private static final Set<String> PATHS =
            Options.ALL.stream().filter(Option::mayNameFile).map(Option::key).collect(Collectors.toSet());

    private MethodsSection() {}

    static void write(Markup out, RunRecord run, String version) {
        Set<String> formats = new TreeSet<>();
        for (CountStore store : run.study().stores()) {
            for (StoreInfo.Input input : store.info().inputs()) {
                formats.add(input.format());
            }
        }
        boolean hasAlignments = false;
        for (AlignmentKind kind : AlignmentKind.values()) {
            hasAlignments |= formats.contains(kind.formatName());
        }
        out.raw("<section id=methods><h2>Methods</h2>").element("p", paragraph(new Terms(run), version, formats));
        out.raw("<p class=note>FSEB: Nguyen and Gupta (2023), <i>Finite sample inference for empirical Bayesian"
                + " methods</i>. Classic FSEB is that paper’s statistic.</p><h3>Options</h3><dl>");
        for (Map.Entry<String, @Nullable Object> option :
                SummaryJson.options(run).entrySet()) {
            if (!(option.getValue() instanceof Map<?, ?> alignments)) {
                option(out, option.getKey(), option.getValue());
            } else if (hasAlignments) {
                alignments.forEach((name, value) -> option(out, String.valueOf(name), value));
            }
        }
        out.raw("</dl></section>");
    }

    private static String paragraph(Terms terms, String version, Set<String> formats) {
        Outcome outcome = terms.run().outcome();
        Filters filters = terms.run().model().settings().filters();
        StringBuilder text = new StringBuilder("Differential methylation was called with evimeth " + version);
        text.append(formats.isEmpty() ? "." : " (input: " + String.join(", ", formats) + ").");
        text.append(" A " + terms.site() + " was tested if " + "each compared group"
                + " had at least " + Wording.count(filters.minSamples(), "sample") + " with "
                + Wording.count(filters.minDepth())
                + (filters.maxDepth() == Integer.MAX_VALUE ? " or more" : " to " + Wording.count(filters.maxDepth()))
                + " reads there; " + Wording.count(outcome.sites()) + " passed.");
        Model model = terms.run().model();
        text.append(" Evidence was measured by " + model.evidence().statistic() + " under the ");
        text.append(model.evidence().name() + " model: "
                + model.evidence().description(model.design().testedDf()) + ".");
        text.append(" Sites were called by " + terms.test() + " with "
                + switch (outcome.siteControl()) {
                    case BH -> "the Benjamini–Hochberg procedure (BH).";
                    case DECOYS -> BY_DECOYS;
                    case EBH, EXACT -> "the e-value Benjamini–Hochberg procedure (e-BH).";
                });
        text.append(
                terms.givenRegions()
                        ? " Regions were "
                                + (terms.tiles() > 0
                                        ? "fixed windows of " + Wording.count(terms.tiles(), "base")
                                        : "given in advance")
                                + ", and called with "
                        : " Regions were found by a multi-scale scan of windows of sites, and called with ");
        text.append(
                outcome.regionControl() == Control.DECOYS
                        ? BY_DECOYS
                        : outcome.regionControl().words() + ".");
        text.append(terms.givenRegions() ? "" : " Long domains were called with e-BH.");
        text.append(
                outcome.isBroad()
                        ? " Focal regions were those whose difference exceeded that of their surroundings."
                        : "");
        text.append(" The false discovery rate was " + terms.fdr() + ", for each kind of call separately.");
        List<String> dropped = new ArrayList<>();
        for (Map.Entry<String, Long> filter : outcome.dropped().entrySet()) {
            if (filter.getValue() > 0) {
                dropped.add(filter.getKey()
                                .replace("min_", "minimum ")
                                .replace("max_", "maximum ")
                                .replace('_', ' ') + ", " + Wording.count(filter.getValue()));
            }
        }
        return text + (dropped.isEmpty() ? "" : " Left out by filters: " + String.join("; ", dropped) + ".");
    }

    private static void option(Markup out, String name, @Nullable Object value) {
        List<String> words = new ArrayList<>();
        for (Object part : value instanceof List<?> list ? list : value == null ? List.of() : List.of(value)) {
            String word = part instanceof Double number ? Wording.plain(number) : part.toString();
            words.add(Wording.name(PATHS.contains(name) ? word.substring(word.lastIndexOf('/') + 1) : word));
        }
        if (!words.isEmpty()) {
            out.raw("<div>")
                    .element("dt", name)
                    .element("dd", Wording.list(words, MOST_LISTED))
                    .raw("</div>");
        }
    }
}
