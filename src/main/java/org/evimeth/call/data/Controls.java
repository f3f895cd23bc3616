package org.evimeth.call.data;

import java.util.List;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.SiteSet;
import org.jspecify.annotations.Nullable;

/**
 * What the fit found to leave out, by holding the options against the samples' sites.
 *
 * @param snps the sites that a variant hits
 * @param keepsSpikeIns whether the spike-ins are tested like any other contig
 */
public record Controls(SiteSet snps, List<SpikeIn> spikeIns, boolean keepsSpikeIns) {
    /** Leaves nothing out. */
    public static final Controls NONE = new Controls(SiteSet.EMPTY, List.of(), false);

    /** The spike-in that this contig is, or null. */
    public @Nullable SpikeIn spikeIn(String contig) {
        for (SpikeIn spikeIn : spikeIns) {
            if (ContigNames.key(spikeIn.contig()).equals(ContigNames.key(contig))) {
                return spikeIn;
            }
        }
        return null;
    }

    /** Whether a contig is left out as a spike-in. */
    public boolean leavesOut(String contig) {
        return !keepsSpikeIns && spikeIn(contig) != null;
    }
}
