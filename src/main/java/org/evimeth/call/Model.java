package org.evimeth.call;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.Study;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.counts.store.CountStore;
import org.evimeth.genome.Contig;
import org.evimeth.io.InputException;
import org.evimeth.study.Design;
import org.evimeth.study.DesignMatrix;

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
        Design design,
        List<String> sheetOrder,
        List<Long> checksums,
        List<Contig> contigs,
        List<Segment> segments,
        int blockSites,
        EvidenceModel evidence) {

    /** The degrees of freedom of the contrast. With more than one, its statistic has no sign. */
    public int testedDf() {
        return new DesignMatrix(design).tested().size();
    }

    /** The study of the samples' stores, given in any order. */
    public Study open(List<CountStore> stores) {
        return new Study(design, lineUp(design, checksums, stores), contigs, settings.filters());
    }

    /** Puts stores in a design's order, by their checksums. A missing one is refused by its sample's name. */
    public static List<CountStore> lineUp(Design design, List<Long> checksums, List<CountStore> stores) {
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
                                + design.samples().get(ordered.size()) + "'");
            }
            ordered.add(unused.remove(found));
        }
        return ordered;
    }
}
