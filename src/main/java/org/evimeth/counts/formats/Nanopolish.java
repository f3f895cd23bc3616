package org.evimeth.counts.formats;

import java.util.Locale;
import java.util.stream.IntStream;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;

/**
 * The frequencies of nanopolish and f5c: {@code chr1 100 100 1 4 3 0.750 TATCTCGCAAC}. The start and the end are the
 * 0-based positions of a group's first and last C, on the top strand, and both strands are summed. The CpGs of a group
 * share each read's call, and its counts are the sums over them; each gets its share here, as it does when the producer
 * splits the groups.
 */
final class Nanopolish implements CountFormat {
    private static final int SITES = 3;
    private static final int CALLS = 4;
    private static final int METHYLATED = 5;
    private static final int SEQUENCE = 7;

    /** The bases before a group's first CpG, in its sequence. */
    private static final int FLANK = 5;

    @Override
    public String name() {
        return "nanopolish";
    }

    @Override
    public boolean matches(Preview preview) {
        boolean named =
                preview.column("called_sites") == CALLS && preview.column("called_sites_methylated") == METHYLATED;
        return preview.width() == 8
                && (named
                        || preview.most(row -> row.isWhole(1, 2, SITES, CALLS, METHYLATED)
                                && row.isLevelOf(6, 1, row.numberOrNaN(METHYLATED), row.numberOrNaN(CALLS))
                                && (row.isBases(SEQUENCE) || row.is(SEQUENCE, "split-group"))));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        preview.requireContext(Context.CG, options);
        if (options.modification() != Modification.SUM) {
            preview.requireModification("5mC", options);
        }
        // A read that ends inside a group makes a shorter group, with a row of its own.
        preview.log().sumRows();
        return (row, site) -> {
            long sites = row.count(SITES);
            if (sites == 0 || row.count(CALLS) % sites != 0 || row.count(METHYLATED) % sites != 0) {
                throw row.error("the calls are not a multiple of the group's " + sites + " CpGs");
            }
            site.at(0, row.position(1))
                    .counts(row.count(METHYLATED) / sites, row.count(CALLS) / sites)
                    .merged();
            long span = row.position(2) - row.position(1);
            if (span != 0 || sites != 1 || !row.is(SEQUENCE, "split-group")) {
                site.others = laterSites(row, sites, span);
            }
        };
    }

    private static int[] laterSites(Fields row, long sites, long span) {
        String bases = row.text(SEQUENCE).toUpperCase(Locale.ROOT);
        int first = bases.startsWith("CG", FLANK) ? FLANK : bases.indexOf("CG");
        int[] distances = IntStream.range(1, bases.length() - Math.max(0, first))
                .filter(distance -> distance <= span && bases.startsWith("CG", first + distance))
                .toArray();
        if (first < 0 || distances.length != sites - 1 || span != (sites == 1 ? 0 : distances[distances.length - 1])) {
            throw row.error(
                    SEQUENCE, "the sequence", "does not have the group's " + sites + " CpGs; only CpG calls are read");
        }
        return distances;
    }
}
