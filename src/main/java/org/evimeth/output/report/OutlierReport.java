package org.evimeth.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.CohortOutcome;
import org.evimeth.call.Outlier;
import org.evimeth.call.data.Study;
import org.evimeth.check.ApparentSex;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;
import org.evimeth.output.CohortRecord;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.output.tables.OutlierRow;

/** Writes the page of a search for outliers: the people, and each one's strongest regions over the cohort's range. */
public final class OutlierReport {
    /** What follows the prefix. */
    public static final String SUFFIX = ".outliers.html";

    private static final int FIGURES_EACH = 4;
    private static final int MOST_FIGURES = 100;
    private static final int BINS = 40;

    private OutlierReport() {}

    /** Stages the page. */
    public static void write(OutputSet outputs, CohortRecord run, int threads) {
        Markup out = new Markup();
        out.raw("<section id=answer>")
                .element("p class=lead", finding(run))
                .raw("<p>")
                .element("b", CohortRecord.CAUTION)
                .raw("</p>");
        AnswerSection.warnings(out, run.warnings());
        out.element(
                        "p",
                        "Each person is compared with the "
                                + Wording.count(run.outcome().study().stores().size() - 1L, "other")
                                + ", at " + Wording.count(run.outcome().sites(), "site")
                                + ". A call says that the person lies outside their"
                                + " variation there. Most healthy people do so somewhere, often by a rare"
                                + " genotype, so a call need not be a cause"
                                + " of anything. The rate is an upper bound (e-BH) for each person's own list,"
                                + " provided that the fitted model of"
                                + " variation is right.")
                .raw("</section>");
        List<CohortOutcome.Person> called = run.outcome().people().stream()
                .filter(person -> !person.calls().isEmpty())
                .sorted(Comparator.comparingDouble(
                        person -> -person.calls().get(0).logE()))
                .toList();
        people(out, run, called);
        figures(out, run, called, threads);
        Page.write(
                outputs,
                SUFFIX,
                "Methylation outliers",
                Wording.count(run.outcome().people().size(), "sample"),
                List.of("people", "People", "regions", "Strongest regions"),
                out.toString());
    }

    /** The result in one sentence. */
    public static String finding(CohortRecord run) {
        long called = run.outcome().people().stream()
                .filter(person -> !person.calls().isEmpty())
                .count();
        return Terms.capitalised(Wording.count(run.outcome().calls().size(), "region"))
                + (run.outcome().calls().size() == 1 ? " was" : " were")
                + " called" + (called == 0 ? " in any" : ", in " + Wording.count(called)) + " of "
                + Wording.count(run.count(CohortOutcome.Role.TESTED), "tested sample")
                + ", at a false discovery rate of " + Wording.plain(100 * run.fdr()) + "% for each.";
    }

    private static void people(Markup out, CohortRecord run, List<CohortOutcome.Person> called) {
        out.raw("<section id=people><h2>People</h2><div class=\"scroll tall\"><table class=sortable"
                + " id=people-table><thead><tr>"
                + "<th>Sample<th>Role<th>Apparent sex<th class=n>Depth<th class=n>Calls<th>Strongest<th"
                + " class=n>Difference<th class=n>q<tbody>");
        Stream<CohortOutcome.Person> rest = run.outcome().people().stream()
                .filter(person -> person.calls().isEmpty())
                .sorted(Comparator.comparing(person -> person.role() != CohortOutcome.Role.ABERRANT));
        for (CohortOutcome.Person person : Stream.concat(called.stream(), rest).toList()) {
            out.raw("<tr>").element("td class=name", Wording.name(person.name()));
            out.element(
                    "td",
                    person.role() == CohortOutcome.Role.ABERRANT
                            ? "differs everywhere"
                            : person.role().word());
            out.element("td", person.sex().isEmpty() ? Wording.MISSING : person.sex());
            SortableCells.number(
                    out,
                    person.reads().meanDepth(),
                    Wording.fixed(person.reads().meanDepth(), 1));
            SortableCells.number(
                    out,
                    person.calls().size(),
                    person.role() == CohortOutcome.Role.TESTED
                            ? Wording.count(person.calls().size())
                            : Wording.MISSING);
            Optional<OutlierRow> best = run.rows(person.calls()).stream().findFirst();
            double change = best.map(OutlierRow::change).orElse(Double.NaN);
            double logQ = best.map(OutlierRow::logQ).orElse(Double.NaN);
            out.element(
                    "td class=whole",
                    best.map(row -> Heatmap.label(run.annotations(), row.contig(), row.start(), row.end()))
                            .orElse(Wording.MISSING));
            SortableCells.number(out, change, Wording.points(change, 1));
            SortableCells.number(out, logQ, Wording.probability(logQ));
        }
        out.raw("</table></div></section>");
    }

    /** Where they are too many, every person's best comes before anyone's second. */
    private static void figures(Markup out, CohortRecord run, List<CohortOutcome.Person> called, int threads) {
        int each = Math.max(1, Math.min(FIGURES_EACH, MOST_FIGURES / Math.max(1, called.size())));
        List<OutlierRow> shown = run.rows(called.stream()
                .flatMap(person -> person.calls().stream().limit(each))
                .limit(MOST_FIGURES)
                .toList());
        out.raw("<section id=regions><h2>Strongest regions</h2>")
                .element(
                        "p",
                        shown.isEmpty()
                                ? "No region was called."
                                : "The line is the person, and the dark band holds the middle 90% of the others,"
                                        + " around their median. The file"
                                        + " ending in .outliers.bed has every call.")
                .raw("<div class=pair>");
        Parallel.map(threads, shown.size(), index -> figure(run, shown.get(index)))
                .forEach(out::raw);
        out.raw("</div></section>");
    }

    private static String figure(CohortRecord run, OutlierRow row) {
        Markup out = new Markup();
        Outlier call = row.call();
        out.raw("<figure>")
                .element(
                        "h4",
                        Wording.name(row.sample()) + ": "
                                + Heatmap.label(run.annotations(), row.contig(), row.start(), row.end()));
        out.element(
                "p class=facts",
                Wording.points(row.change(), 0) + " points over " + Wording.count(call.sites(), "site") + " · q = "
                        + Wording.probability(row.logQ())
                        + (call.shared() == 0 ? "" : " · shared with " + Wording.count(call.shared(), "other")));
        Study study = run.outcome().study();
        Map<String, String> sexes = run.outcome().people().stream()
                .collect(Collectors.toMap(CohortOutcome.Person::name, CohortOutcome.Person::sex));
        int[] others = IntStream.range(0, study.stores().size())
                .filter(other -> other != call.person()
                        && (!ApparentSex.isSexLinked(row.contig())
                                || Objects.equals(
                                        sexes.get(study.design().samples().get(other)), sexes.get(row.sample()))))
                .toArray();
        new Profile(
                        call.range(),
                        study.contigs().get(call.range().contig()).length(),
                        new RangeReader(study, run.outcome().segments()),
                        study.stores().size(),
                        BINS,
                        false)
                .drawAmong(out, call.person(), others, row.contig());
        return out.raw("</figure>").toString();
    }
}
