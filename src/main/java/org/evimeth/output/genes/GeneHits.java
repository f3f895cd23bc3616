package org.evimeth.output.genes;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.evimeth.output.annotation.Annotation.Feature;
import org.evimeth.output.annotation.GeneModel;
import org.evimeth.output.tables.Direction;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.output.tables.ResultRow;
import org.jspecify.annotations.Nullable;

/** One gene's tested sites, and the calls in its territory. Calls may be added in any order, by any thread. */
public final class GeneHits {
    /** What is kept of the call with the most evidence. */
    public record Best(int start, int end, double change, double logE, double logQ) {}

    /** The calls of one kind. */
    static final class Kind {
        int calls;
        int inPromoter;
        Feature feature = Feature.INTERGENIC;
        final Set<Direction> directions = EnumSet.noneOf(Direction.class);
        Best best = new Best(0, 0, Double.NaN, Double.NaN, Double.NaN);
    }

    final Kind dmrs = new Kind();
    final Kind dmcs = new Kind();
    /** Its DMR with the best rank. */
    @Nullable
    RegionRow top;

    int focalDmrs;

    private final String contig;
    private final GeneModel gene;
    private long firstSite;
    private int sites;

    GeneHits(String contig, GeneModel gene) {
        this.contig = contig;
        this.gene = gene;
    }

    /** Adds tested sites, in genome order. The first has {@code rank} tested sites of the genome before it. */
    void addSites(long rank, int count) {
        firstSite = sites == 0 ? rank : firstSite;
        sites += count;
    }

    synchronized void add(Kind kind, ResultRow call) {
        if (call instanceof RegionRow region) {
            top = top == null || region.rank() < top.rank() ? region : top;
            focalDmrs += region.region().local().focal() ? 1 : 0;
        }
        Feature part = gene.feature(call.start(), call.end());
        kind.feature = part.compareTo(kind.feature) < 0 ? part : kind.feature;
        int order = Double.compare(call.logE(), kind.best.logE);
        if (kind.calls++ == 0 || order > 0 || (order == 0 && call.start() < kind.best.start)) {
            kind.best = new Best(call.start(), call.end(), call.change(), call.logE(), call.logQ());
        }
        kind.inPromoter += part == Feature.PROMOTER ? 1 : 0;
        kind.directions.add(call.direction());
    }

    /** The study's name for the gene's contig. */
    public String contig() {
        return contig;
    }

    /** The gene. */
    public GeneModel gene() {
        return gene;
    }

    /** The tested sites in its territory. */
    public int sites() {
        return sites;
    }

    /** The called regions that overlap its territory. */
    public int dmrs() {
        return dmrs.calls;
    }

    /** The called sites in its territory. */
    public int dmcs() {
        return dmcs.calls;
    }

    /** The first of its parts that its DMRs or, without one, its DMCs overlap; in lower case. */
    public String feature() {
        return leading().feature.name().toLowerCase(Locale.ROOT);
    }

    /** Its strongest DMR or, without one, its strongest DMC. */
    public Best best() {
        return leading().best;
    }

    /** The direction of its DMRs or, without one, of its DMCs; {@code mixed} if they differ. */
    public String direction() {
        Set<Direction> directions = leading().directions;
        return directions.size() == 1 ? directions.iterator().next().word() : "mixed";
    }

    /** Its strongest focal DMR. */
    public Optional<RegionRow> focal() {
        return Optional.ofNullable(top).filter(region -> region.region().local().focal());
    }

    /** The rank of its strongest DMR; greater than any without one. */
    int rank() {
        return top == null ? Integer.MAX_VALUE : top.rank();
    }

    long firstSite() {
        return firstSite;
    }

    boolean isHit() {
        return dmrs.calls + dmcs.calls > 0;
    }

    private Kind leading() {
        return dmrs.calls > 0 ? dmrs : dmcs;
    }
}
