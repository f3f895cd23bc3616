package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.evimeth.io.OutputSet;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.matrix.RangeCounts;
import org.evimeth.output.quality.Exploration;
import org.evimeth.output.quality.Tiles;
import org.evimeth.output.quality.VariableRegions;
import org.evimeth.output.report.Plot.Scale;
import org.evimeth.stats.samples.Correlations;
import org.evimeth.stats.samples.Dendrogram;
import org.evimeth.stats.samples.Outliers;
import org.evimeth.study.Sample;

/** Writes {@code PREFIX.explore.html}: what the samples look like, before any test. */
public final class ExplorationReport {
    /** What follows the prefix. */
    public static final String SUFFIX = ".explore.html";

    private static final List<String> LINKS = List.of(
            "samples",
            "Quality",
            "clustering",
            "Clustering",
            "outliers",
            "Outliers",
            "components",
            "Principal components",
            "variable",
            "Variable regions");
    private static final int MOST_LISTED = 8;
    private static final int MOST_RANKED = 20;

    private final Markup out = new Markup();
    private final Exploration found;
    private final Roster roster;
    private final List<Integer> outliers;

    private ExplorationReport(Exploration found) {
        this.found = found;
        roster = new Roster(
                found.names(), found.samples().stream().map(Sample::group).toList());
        outliers = found.outliers().samples();
    }

    /** Stages the page. */
    public static void write(OutputSet outputs, Exploration found, Annotations annotations, List<String> warnings) {
        ExplorationReport report = new ExplorationReport(found);
        TraitSection traits = new TraitSection(found);
        report.opening(traits, warnings);
        report.quality();
        List<String> links = new ArrayList<>(LINKS);
        if (BiasSection.isShown(found.study())) {
            BiasSection.write(report.out, found.study(), report.roster);
            links.addAll(2, List.of("m-bias", "M-bias"));
        }
        report.clustering();
        report.outliers();
        traits.write(report.out);
        report.variable(annotations);
        Page.write(
                outputs,
                SUFFIX,
                "The samples, before any test",
                Wording.count(found.samples().size(), "sample"),
                links,
                report.out.toString());
    }

    private void opening(TraitSection traits, List<String> warnings) {
        String lead = found.samples().size() < Outliers.LEAST_SAMPLES
                ? "The samples are too few to look for outliers."
                : outliers.isEmpty()
                        ? "No sample stands apart from the rest."
                        : Wording.count(outliers.size(), "sample") + (outliers.size() == 1 ? " stands" : " stand")
                                + " apart from the rest: "
                                + Wording.list(
                                        outliers.stream()
                                                .map(sample -> Wording.name(roster.name(sample)))
                                                .toList(),
                                        MOST_LISTED)
                                + ".";
        out.raw("<section id=answer>").element("p class=lead", lead);
        if (found.samples().size() > 2) {
            out.element("p", traits.finding());
        }
        AnswerSection.warnings(out, warnings);
        out.raw("</section>");
    }

    private void quality() {
        out.raw("<section id=samples><h2>Quality</h2>")
                .element(
                        "p",
                        "Sites, mean depth (the reads at a site) and mean"
                                + " methylation describe each sample as it was read."
                                + " The histograms, clustering and components use "
                                + Wording.count(found.quality().sites(), "site")
                                + " that enough of the samples cover, in tiles of "
                                + Tiles.SITES + " neighbours.");
        SampleSection.table(out, found.study(), roster, found.quality(), outliers, "outlier");
        out.raw("</section>");
    }

    private void clustering() {
        Dendrogram tree = found.tree();
        List<Integer> order = found.treeOrder();
        int count = order.size();
        Scale x = new Scale(0, count, 56, 56 + Math.min(894, 70 * count));
        Scale y = Trees.heights(tree, 230, 10);
        out.raw("<section id=clustering><h2>Clustering</h2><figure>");
        if (roster.groups().size() > 1) {
            Trees.legend(out, roster);
        }
        out.svg(960, 234 + Trees.samplesHeight(roster, order, x), "The samples, joined by similarity");
        new Plot(out, x, new Scale(0, 100 * y.high(), y.from(), y.to())).yAxis(6, "Distance (percentage points)");
        Trees.draw(out, tree, x, y, true);
        Trees.samples(out, roster, order, x, 233);
        out.raw("</svg><figcaption>Samples that join low are alike. The distance"
                + " is the typical (root mean square) difference in methylation, less"
                + " what low depth explains, and branches are joined"
                + " by their average."
                + (count < found.samples().size()
                        ? " The tree holds " + Wording.count(count)
                                + " of the samples, taken evenly from the sheet; outliers and components use all."
                        : "")
                + "</figcaption></figure></section>");
    }

    private void outliers() {
        out.raw("<section id=outliers><h2>Outliers</h2><p>An outlier is far even"
                + " from its nearest samples. It may be a failed library, a mixture or"
                + " another tissue, or real biology: find out which before leaving it"
                + " out.</p><div class=pair><figure><h3>Distance to the nearest samples</h3>");
        double[] isolation = found.outliers().isolation();
        double limit = found.outliers().limit();
        List<Integer> ranked = roster.order().stream()
                .sorted(Comparator.comparingDouble(sample -> -isolation[sample]))
                .limit(MOST_RANKED)
                .toList();
        double top = Math.max(0.01, Math.max(isolation[ranked.get(0)], Double.isFinite(limit) ? limit : 0));
        Scale x = new Scale(0, 108 * top, 124, 456);
        Scale y = new Scale(ranked.size(), 0, 6 + Math.min(350, 30 * ranked.size()), 6);
        out.svg(470, (int) y.from() + 42, "Each sample’s distance to its nearest samples");
        for (int row = 0; row < ranked.size(); row++) {
            int sample = ranked.get(row);
            out.label("end dark", x.from() - 6, y.at(row + 0.5) + 4, Wording.shortened(roster.name(sample), 17));
            out.path("fill " + (outliers.contains(sample) ? "hyper" : "plain"))
                    .box(x.from(), y.at(row + 0.5) - 6, x.at(100 * isolation[sample]) - x.from(), 12)
                    .endPath();
        }
        if (Double.isFinite(limit)) {
            out.path("limit")
                    .point('M', x.at(100 * limit), y.to())
                    .raw("V")
                    .number(y.from())
                    .endPath();
        }
        new Plot(out, x, y).xAxis(6, "Percentage points");
        out.raw("</svg>")
                .element(
                        "figcaption",
                        "The mean distance to " + Wording.count(found.outliers().neighbours(), "nearest sample")
                                + (ranked.size() < isolation.length
                                        ? ", for the " + ranked.size() + " farthest. "
                                        : ". ")
                                + (Double.isFinite(limit)
                                        ? "A sample past the dashed line is an outlier."
                                        : "A limit needs " + Outliers.LEAST_SAMPLES + " samples."));
        out.raw("</figure><figure><h3>Correlation</h3>");
        Correlations correlations = Correlations.of(found.quality().tiles(), found.treeOrder());
        int shown = correlations.samples().size();
        SamplePlots.correlations(out, correlations, roster);
        out.raw("<figcaption>Pearson’s correlation of methylation, with "
                + (shown < isolation.length ? shown + " of " : "")
                + "the samples in the order of the tree. Low depth alone lowers"
                + " it.</figcaption></figure></div></section>");
    }

    private void variable(Annotations annotations) {
        out.raw("<section id=variable><h2>The most variable regions</h2>");
        List<RangeCounts> shown = found.variable().stream()
                .limit(Heatmap.MOST_ROWS)
                .map(VariableRegions.Variable::counts)
                .toList();
        if (shown.isEmpty()) {
            out.raw("<p>No run of close, well-covered sites varies more than counting noise explains.</p></section>");
            return;
        }
        out.raw("<p>")
                .text("Where the samples differ most from each other, whatever"
                        + " their groups. These are not tests, and have no error rate.");
        out.raw(" The file ending in <code>.explore.regions.tsv</code> has ")
                .text(Wording.count(found.variable().size(), "region"))
                .raw(".</p><figure>");
        List<String> labels = shown.stream()
                .map(RangeCounts::range)
                .map(range -> Heatmap.label(
                        annotations, found.study().contigs().get(range.contig()).name(), range.from(), range.to()))
                .toList();
        new Heatmap(roster, labels, shown.stream().map(RangeCounts::levels).toList())
                .write(out, "Sex chromosomes and genetic variants often rank high; --exclude leaves places out.");
        out.raw("</figure></section>");
    }
}
