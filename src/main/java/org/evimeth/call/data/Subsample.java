package org.evimeth.call.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Runs of tested sites spread evenly over the genome. They depend on the counts alone. */
public final class Subsample {
    private static final int MOST_RUNS = 4096;
    private static final double GOLDEN_SECTION = 0.381966;

    private Subsample() {}

    /** Runs of about 2,000 sites, until they hold {@code sites} in all or the study has no more. */
    public static List<SiteTable> of(Study study, int sites) {
        List<Segment> cells = study.segments(1);
        int stride = Math.max(1, (int) (cells.size() * GOLDEN_SECTION));
        while (BigInteger.valueOf(stride).gcd(BigInteger.valueOf(cells.size())).intValue() > 1) {
            stride++;
        }
        SiteReader reader = new SiteReader(study);
        List<SiteTable> runs = new ArrayList<>();
        long found = 0;
        for (long i = 0; i < cells.size() && found < sites && runs.size() < MOST_RUNS; i++) {
            SiteTable run = reader.read(cells.get((int) (i * stride % cells.size())));
            if (run.size() > 0) {
                runs.add(run.size() == run.position().length ? run : run.slice(0, run.size()));
                found += run.size();
            }
        }
        return runs;
    }
}
