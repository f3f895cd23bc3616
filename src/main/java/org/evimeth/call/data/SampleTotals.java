package org.evimeth.call.data;

import java.util.Objects;
import org.evimeth.counts.store.StoreInfo;

/**
 * One sample's statistics.
 *
 * @param tested its sites inside {@code --intervals}, outside {@code --exclude} and off the spike-ins
 * @param unmethylatedControl its sites on unmethylated spike-ins
 * @param methylatedControl its sites on methylated ones
 * @param outsideCpg the unmethylated share of its calls outside CpG, in the whole file; NaN without such calls
 */
public record SampleTotals(Tally tested, Tally unmethylatedControl, Tally methylatedControl, double outsideCpg) {
    static SampleTotals of(Study study, int sample) {
        StoreInfo info = study.stores().get(sample).info();
        Filters filters = study.filters();
        boolean limited = !filters.intervals().isEmpty();
        boolean whole = !limited
                && filters.exclusions().isEmpty()
                && filters.controls().spikeIns().isEmpty();
        Tally tested = limited ? Tally.ZERO : new Tally(info.sites(), info.reads(), info.methylatedReads());
        Tally unmethylated = Tally.ZERO;
        Tally methylated = Tally.ZERO;
        for (int contig = 0; contig < study.contigs().size() && !whole; contig++) {
            tested = limited
                    ? tested.plus(study.totals(sample, contig))
                    : tested.minus(Tally.of(study, sample, contig, Tally.Part.LEFT_OUT));
            SpikeIn spikeIn =
                    filters.controls().spikeIn(study.contigs().get(contig).name());
            if (spikeIn != null && spikeIn.methylated()) {
                methylated = methylated.plus(Tally.of(study, sample, contig, Tally.Part.ALL));
            } else if (spikeIn != null) {
                unmethylated = unmethylated.plus(Tally.of(study, sample, contig, Tally.Part.ALL));
            }
        }
        return new SampleTotals(
                tested, unmethylated, methylated, Objects.requireNonNullElse(info.conversionRate(), Double.NaN));
    }

    /** Whether {@link #conversion} comes from a spike-in. */
    public boolean hasControl() {
        return unmethylatedControl.reads() > 0;
    }

    /** The share of unmethylated bases that read as such, on a spike-in or else outside CpG; NaN without either. */
    public double conversion() {
        return hasControl() ? 1 - unmethylatedControl.meanLevel() : outsideCpg;
    }

    /** The share of a methylated spike-in's bases that read as unmethylated; NaN without one. */
    public double overConversion() {
        return 1 - methylatedControl.meanLevel();
    }
}
