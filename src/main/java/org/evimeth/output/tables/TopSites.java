package org.evimeth.output.tables;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;

/** Keeps the called sites with the most evidence. Of equal ones, the first in the genome stay. */
public final class TopSites implements SiteSink {
    /** How many are kept. */
    public static final int MOST = 500;

    private final Tables tables;
    private final List<Site> best = new ArrayList<>();

    /** What a site must pass to be kept. It only rises, so a thread that reads an old value keeps too much at worst. */
    private volatile double bar = Double.NEGATIVE_INFINITY;

    /** What is kept of a site. */
    public record Site(
            String contig,
            int start,
            double controlLevel,
            double treatmentLevel,
            double adjustedDelta,
            double logQ,
            double logE) {}

    /** For the sites of these tables. */
    public TopSites(Tables tables) {
        this.tables = tables;
    }

    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        List<Site> own = new ArrayList<>();
        double least = bar;
        for (SiteBlock block : blocks) {
            tables.forEachDmc(block, row -> {
                if (row.logE() >= least) {
                    own.add(new Site(
                            new String(row.chrom(), StandardCharsets.UTF_8),
                            row.start(),
                            row.controlLevel(),
                            row.treatmentLevel(),
                            row.adjustedDelta(),
                            row.logQ(),
                            row.logE()));
                }
            });
        }
        return () -> {
            if (best.addAll(own)) {
                best.sort(Comparator.comparingDouble(site -> -site.logE));
                if (best.size() > MOST) {
                    best.subList(MOST, best.size()).clear();
                    bar = best.get(MOST - 1).logE;
                }
            }
        };
    }

    @Override
    public void finish() {}

    /** The sites, strongest first. */
    public List<Site> sites() {
        return List.copyOf(best);
    }
}
