package org.evimeth.output.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.evimeth.call.Outcome;
import org.evimeth.output.Findings;
import org.evimeth.output.RunRecord;
import org.evimeth.output.tables.Direction;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.study.Contrast;

/** Broad change in three scales: the whole genome, the domains, and the focal regions; and where those lie. */
final class ScaleSection {
    private static final int MOST_CONTIGS = 25;

    /** A contig that is shorter than this share of the longest is not drawn. */
    private static final double LEAST_SHARE = 0.02;

    private static final int LEFT = 90;
    private static final int RIGHT = 930;
    private static final int ROW = 34;

    private ScaleSection() {}

    static void write(Markup out, RunRecord run, Findings findings) {
        Outcome outcome = run.outcome();
        long focal = outcome.focal().orElseThrow().total();
        out.raw("<section id=scales><h2>Three scales</h2><ol><li><b>The whole genome.</b> ")
                .text(genome(run));
        out.raw("<li><b>Domains.</b> ")
                .text(
                        !run.model().settings().searches()
                                ? "They are not sought where the regions are given."
                                : outcome.domains().total() == 0
                                        ? "No long block was called."
                                        : Wording.count(outcome.domains().total(), "block") + " of 20 kb or more, with "
                                                + Wording.bases(
                                                        findings.domains().bases()) + " in all.");
        out.raw("<li><b>Focal regions.</b> ")
                .text("Of " + Wording.count(outcome.dmrs().total(), "called region") + ", "
                        + Wording.count(focal) + (focal == 1 ? " differs more than its" : " differ more than their")
                        + " surroundings, at a false discovery rate of their own."
                        + " They come first below. The others may be no more than pieces of a broad change.")
                .raw("</ol>");
        contigs(out, run, findings);
        out.raw("</section>");
    }

    /** The whole genome's difference, in a sentence; empty if the contrast has no sign. */
    static String genome(RunRecord run) {
        return run.genome()
                .map(effect -> "Over all sites, the difference is " + Wording.points(effect.estimate(), 1) + " points"
                        + (Double.isNaN(effect.low())
                                ? "."
                                : " ("
                                        + Wording.plain(100
                                                - 100 * run.model().settings().fdr()) + "% interval "
                                        + Wording.points(effect.low(), 1) + " to " + Wording.points(effect.high(), 1)
                                        + ")."))
                .orElse("");
    }

    private static void contigs(Markup out, RunRecord run, Findings findings) {
        int[] ends = new int[run.model().contigs().size()];
        run.model().segments().forEach(segment -> ends[segment.contig()] = segment.to());
        int longest = Arrays.stream(ends).max().orElse(1);
        List<Integer> shown = IntStream.range(0, ends.length)
                .filter(contig -> ends[contig] >= LEAST_SHARE * longest)
                .boxed()
                .sorted(Comparator.comparingInt(contig -> -ends[contig]))
                .limit(MOST_CONTIGS)
                .sorted()
                .toList();
        Plot.Scale x = new Plot.Scale(0, longest, LEFT, RIGHT);
        int bottom = ROW * shown.size() + 4;
        out.raw("<figure>")
                .svg(960, bottom + 40, "The contigs, with their domains and focal regions")
                .path("band");
        IntStream.range(0, shown.size())
                .forEach(row -> out.box(LEFT, ROW * row + 10, x.at(ends[shown.get(row)]) - LEFT, 12));
        out.endPath();
        for (int row = 0; row < shown.size(); row++) {
            out.label(
                    "end dark",
                    LEFT - 8,
                    ROW * row + 20,
                    Wording.shortened(run.model().contigs().get(shown.get(row)).name(), 12));
        }
        marks(out, x, shown, findings.domains().rows(), direction -> 10, 12);

        marks(out, x, shown, findings.dmrs().focal(), direction -> direction == Direction.HYPER ? 3 : 23, 6);
        new Plot(out, x, new Plot.Scale(0, 1, bottom, 0)).positionAxis(10, "Position");
        Contrast.Labels labels = new Terms(run).labels();
        out.raw("</svg><figcaption>Domains lie on each bar, and focal regions beside it: <b class=hyper>▲</b> ")
                .text(labels.rise())
                .raw(", <b class=hypo>▼</b> ")
                .text(labels.fall() + (shown.size() < ends.length ? ". Only the longest contigs are drawn." : "."))
                .raw("</figcaption></figure>");
    }

    /** Paints whole pixels, so that the page does not grow with the calls. */
    private static void marks(
            Markup out,
            Plot.Scale x,
            List<Integer> shown,
            List<RegionRow> calls,
            ToIntFunction<Direction> top,
            int height) {
        Map<Direction, BitSet> painted = new EnumMap<>(Direction.class);
        for (RegionRow call : calls) {
            int row = shown.indexOf(call.region().contig());
            if (row >= 0) {
                int left = (int) Math.min(RIGHT, x.at(call.start()));
                int right = (int) Math.max(left + 1, Math.min(RIGHT, Math.round(x.at(call.end()))));
                painted.computeIfAbsent(call.direction(), direction -> new BitSet())
                        .set(row * (RIGHT + 2) + left, row * (RIGHT + 2) + right);
            }
        }
        painted.forEach((direction, pixels) -> {
            out.filled(LocusFigure.colour(direction), 0.85);
            for (int from = pixels.nextSetBit(0); from >= 0; from = pixels.nextSetBit(pixels.nextClearBit(from))) {
                int row = from / (RIGHT + 2);
                out.box(
                        from % (RIGHT + 2),
                        ROW * row + top.applyAsInt(direction),
                        pixels.nextClearBit(from) - from,
                        height);
            }
            out.endPath();
        });
    }
}
