package org.evimeth.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.commons.math3.util.FastMath;

/** Chooses where, and by how much, the groups of one contig differ from the control. */
final class Plan {
    /** A CpG that would change by less is left unchanged, so that the truth has no borderline cases. */
    static final double SMALLEST_CHANGE = 0.01;

    /** Unchanged CpGs between two effects. */
    private static final int MARGIN = 15;

    private static final int MAX_GAP = 1000;
    private static final int ATTEMPTS = 200;

    /**
     * One planted difference.
     *
     * @param first the index of its first CpG
     * @param deltas the full change from the control's level at each CpG from there; the first and last are not 0
     */
    record Effect(Term term, Shape shape, int first, double[] deltas) {
        int last() {
            return first + deltas.length - 1;
        }
    }

    private final SimulationSettings.Effects settings;
    private final Landscape landscape;
    private final RandomStream random;
    private final BitSet taken = new BitSet();
    private final List<Effect> effects = new ArrayList<>();

    private Plan(SimulationSettings study, int contig, Landscape landscape) {
        settings = study.effects();
        this.landscape = landscape;
        random = new RandomStream(study.seed(), RandomStream.Purpose.EFFECTS, contig, 0);
    }

    /** Disjoint effects in order of position. An effect for which no room is found is left out. */
    static List<Effect> draw(SimulationSettings study, int contig, Landscape landscape) {
        Plan plan = new Plan(study, contig, landscape);
        StudyKind kind = study.design().kind();
        int others = study.design().groupSizes().size() - 1;
        int groups = study.effects().treatmentOnly() ? 1 : others;
        plan.scatter(contig, study.effects().density(), turn -> switch (kind) {
            case GROUPS -> Term.group(plan.random.between(1, groups));
            case TREND -> Term.dose(others);
            case INTERACTION -> Term.INTERACTION;
        });
        if (kind == StudyKind.INTERACTION) {
            // Each term takes every shape before the next term has its turn.
            int shapes = study.effects().shapes().size();
            plan.scatter(contig, study.effects().mainDensity(), turn -> Term.mainEffect(turn / shapes));
        }
        plan.effects.sort(Comparator.comparingInt(Effect::first));
        return plan.effects;
    }

    private void scatter(int contig, double density, LongFunction<Term> terms) {
        List<Shape> shapes = settings.shapes();
        // Counting from the start of the genome keeps the density, and the turn of shapes, on short contigs.
        double perContig = density * landscape.sites() / 1000;
        long from = (long) Math.ceil(perContig * contig);
        long to = (long) Math.ceil(perContig * (contig + 1));
        for (long turn = from; turn < to; turn++) {
            place(terms.apply(turn), shapes.get((int) (turn % shapes.size())));
        }
    }

    private void place(Term term, Shape shape) {
        int width = width(shape);
        for (int attempt = 0; attempt < ATTEMPTS && width <= landscape.sites(); attempt++) {
            int first = random.between(0, landscape.sites() - width);
            if (isFree(first, width) && (shape == Shape.DOMAIN || isUnbroken(first, width))) {
                double[] deltas = deltas(shape, first, width);
                int from = 0;
                int to = width;
                while (from < to && deltas[from] == 0) {
                    from++;
                }
                while (from < to && deltas[to - 1] == 0) {
                    to--;
                }
                if (from < to) {
                    effects.add(new Effect(term, shape, first + from, Arrays.copyOfRange(deltas, from, to)));
                    taken.set(Math.max(0, first - MARGIN), first + width + MARGIN);
                    return;
                }
            }
        }
    }

    private int width(Shape shape) {
        return switch (shape) {
            case SINGLE -> 1;
            case DOMAIN -> Math.min(random.between(1000, 4000), Math.max(1, landscape.sites() / 4));
            default ->
                (int) FastMath.exp(random.uniform(
                        FastMath.log(settings.minSites() + 1e-9), FastMath.log(settings.maxSites() + 1.0)));
        };
    }

    private boolean isFree(int first, int width) {
        int next = taken.nextSetBit(first);
        return next < 0 || next >= first + width;
    }

    private boolean isUnbroken(int first, int width) {
        for (int i = first + 1; i < first + width; i++) {
            if (landscape.positions()[i] - landscape.positions()[i - 1] > MAX_GAP) {
                return false;
            }
        }
        return true;
    }

    /** Methylated stretches lose and unmethylated ones gain, which is where there is room for the change. */
    private double[] deltas(Shape shape, int first, int width) {
        double[] levels = landscape.levels();
        double mean = Arrays.stream(levels, first, first + width).average().orElseThrow();
        double size = random.uniform(settings.minDelta(), settings.maxDelta()) * (mean > 0.5 ? -1 : 1);
        boolean rising = random.chance(0.5);
        double[] deltas = new double[width];
        for (int i = 0; i < width; i++) {
            double height =
                    switch (shape) {
                        case FLAT, SINGLE, DOMAIN -> 1;
                        case TAPERED -> FastMath.sin(Math.PI * (i + 1) / (width + 1));
                        case RAMP -> (double) (rising ? i + 1 : width - i) / width;
                        case PATCHY -> i == 0 || i == width - 1 || random.chance(0.5) ? 1 : 0;
                    };
            double level = levels[first + i];
            double room = Math.max(0, (size < 0 ? level : 1 - level) - SMALLEST_CHANGE);
            double change = Math.min(Math.abs(size) * height, room);
            deltas[i] = change < SMALLEST_CHANGE ? 0 : Math.copySign(change, size);
        }
        return deltas;
    }
}
