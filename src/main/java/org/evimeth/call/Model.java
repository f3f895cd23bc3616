package org.evimeth.call;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.Study;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.counts.store.CountStore;
import org.evimeth.genome.Contig;
import org.evimeth.io.InputException;
import org.evimeth.study.ResolvedDesign;

/**
 * What the fit settles for a study. With the samples' stores it determines every result.
 *
 * @param design with the samples in an order that depends on their counts alone
 * @param sheetOrder the samples' names in the user's order
 * @param checksums each sample's {@link CountStore#checksum}, in the design's order
 * @param segments the units of work, in genome order
 * @param blockSites about how many sites are scanned at once
 */
public record Model(
        Settings settings,
        ResolvedDesign design,
        List<String> sheetOrder,
        List<Long> checksums,
        List<Contig> contigs,
        List<Segment> segments,
        int blockSites,
        EvidenceModel evidence) {

    /** A sample's, or else its unit's, variance beyond the binomial, over the mean one's; NaN if it is not measured. */
    public double relativeDispersion(int sample) {
        return evidence.relativeDispersion(design.unitOf(sample));
    }

    /** The hidden axes, with a score for each sample. */
    public List<HiddenAxis> axes() {

        return evidence.axes().stream()
                .map(axis -> axis.scored(IntStream.range(0, design.samples().size())
                        .mapToDouble(sample -> axis.scores()[design.unitOf(sample)])
                        .toArray()))
                .toList();
    }

    /** The same fit for another design of the same samples, in a study of about this many sites. */
    public Model testing(ResolvedDesign other, long sites) {
        return new Model(
                settings, other, sheetOrder, checksums, contigs, segments, blockSites, evidence.testing(other, sites));
    }

    /** The same plan with another fit. */
    public Model with(EvidenceModel other) {
        return new Model(settings, design, sheetOrder, checksums, contigs, segments, blockSites, other);
    }

    /** The study of the samples' stores, given in any order. */
    public Study open(List<CountStore> stores) {
        return new Study(
                design, lineUp(design.samples(), checksums, stores), contigs, evidence.filters(settings.filters()));
    }

    /** Puts stores in the samples' order, by their checksums. A missing one is refused by its sample's name. */
    public static List<CountStore> lineUp(List<String> samples, List<Long> checksums, List<CountStore> stores) {
        List<CountStore> unused = new ArrayList<>(stores);
        List<CountStore> ordered = new ArrayList<>();
        for (long checksum : checksums) {
            int found = 0;
            while (found < unused.size() && unused.get(found).checksum() != checksum) {
                found++;
            }
            if (found == unused.size()) {
                throw new InputException(
                        "none of the stores holds the counts that the model was fitted to for the sample '"
                                + samples.get(ordered.size()) + "'");
            }
            ordered.add(unused.remove(found));
        }
        return ordered;
    }
}
