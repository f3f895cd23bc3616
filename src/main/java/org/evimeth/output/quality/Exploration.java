package org.evimeth.output.quality;

import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.Study;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.stats.samples.Components;
import org.evimeth.stats.samples.Dendrogram;
import org.evimeth.stats.samples.Distances;
import org.evimeth.stats.samples.Outliers;
import org.evimeth.study.Sample;

/**
 * What two or more samples look like before any test. They are numbered as in the sheet.
 *
 * @param components at least two; the later ones are 0 where the samples are too few
 * @param clustered the tree's leaves: all samples, or an even selection from a very large study
 * @param columns the sheet's
 * @param measures of the samples' quality
 */
public record Exploration(
        Study study,
        List<Sample> samples,
        SampleQuality quality,
        Components components,
        List<Integer> clustered,
        Dendrogram tree,
        Outliers outliers,
        List<Trait> columns,
        List<Trait> measures,
        List<VariableRegions.Variable> variable) {
    private static final int MOST_COMPONENTS = 5;

    /** The tree needs the distance between every two of its leaves. */
    private static final int MOST_CLUSTERED = 2000;

    /** Explores a study whose samples are in the sheet's order. */
    public static Exploration of(
            Study study, List<Segment> segments, List<Sample> samples, int threads, Progress progress) {
        progress.stage("Comparing the samples", 0);
        int count = samples.size();
        SampleQuality quality = SampleQuality.of(
                study, List.of(IntStream.range(0, count).boxed().toList()));
        if (quality.tiles().isEmpty()) {
            throw new InputException("no site passes the filters in enough of the samples; see --min-samples");
        }
        Distances distances = Distances.ofSamples(quality.tiles(), count);
        int leaves = Math.min(MOST_CLUSTERED, count);
        List<Integer> clustered = IntStream.range(0, leaves)
                .mapToObj(leaf -> (int) ((long) leaf * count / leaves))
                .toList();
        return new Exploration(
                study,
                samples,
                quality,
                Components.of(quality.tiles(), count, Math.max(2, Math.min(MOST_COMPONENTS, count - 1))),
                clustered,
                Dendrogram.of(distances.among(clustered)),
                Outliers.of(distances),
                Trait.ofSheet(samples),
                Trait.ofSamples(study),
                VariableRegions.find(study, segments, threads, progress));
    }

    /** The clustered samples, in the order of the tree. */
    public List<Integer> treeOrder() {
        return tree.order().stream().map(clustered::get).toList();
    }

    /** The samples' names. */
    public List<String> names() {
        return samples.stream().map(Sample::name).toList();
    }
}
