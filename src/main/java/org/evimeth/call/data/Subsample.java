package org.evimeth.call.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tracts of consecutive tested sites, spread evenly over the genome. They depend on the counts alone. */
public final class Subsample {
    private static final int MOST_TRACTS = 4096;
    private static final double GOLDEN_SECTION = 0.381966;

    private Subsample() {}

    /** Tracts of about 2,000 sites, until they hold {@code sites} in all or the study has no more. */
    public static List<SiteTable> of(Study study, int sites) {
        return of(study, sites, sites);
    }

    /**
     * Tracts until their {@link Coverage} weights sum to {@code sites}, they hold {@code most}
     * sites, or the study has no more.
     */
    public static List<SiteTable> of(Study study, int sites, int most) {
        List<Segment> segments = study.segments(1);
        List<Bundle> cells = Bundle.plan(study, segments);
        int[] turns = Bundle.turns(study, segments, cells);
        int[] order = new int[turns.length];
        IntStream.range(0, turns.length).forEach(cell -> order[turns[cell]] = cell);
        int stride = Math.max(1, (int) (cells.size() * GOLDEN_SECTION));
        while (BigInteger.valueOf(stride).gcd(BigInteger.valueOf(cells.size())).intValue() > 1) {
            stride++;
        }
        SiteReader reader = new SiteReader(study);
        List<SiteTable> tracts = new ArrayList<>();
        long found = 0;
        double weights = 0;
        for (long i = 0; i < cells.size() && weights < sites && found < most && tracts.size() < MOST_TRACTS; i++) {
            SiteTable tract = new SiteTable(study.stores().size());
            reader.read(cells.get(order[(int) (i * stride % cells.size())]), segments, tract);
            if (tract.size() > 0) {
                tracts.add(tract.size() == tract.position().length ? tract : tract.slice(0, tract.size()));
                found += tract.size();
                weights += tract.size() * new Coverage(tract).over(0, tract.size());
            }
        }
        return tracts;
    }
}
