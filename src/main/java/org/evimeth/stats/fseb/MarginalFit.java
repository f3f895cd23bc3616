package org.evimeth.stats.fseb;

import java.util.ArrayList;
import java.util.List;

/**
 * Maximises the marginal likelihood of a prior with a location u and a log strength v. Steps are Newton's, turned
 * uphill where the surface is not concave, limited in length and halved until the likelihood rises. Keeping v within
 * bounds gives an answer for every data set.
 */
final class MarginalFit<X, P> implements ConjugateModel.Fit<X, P> {
    /** Above this many units, one Newton step stands in for a refit with one unit replaced; its error is O(1/n²). */
    private static final int EXACT_REFIT_UNITS = 40;

    private static final double MAX_STEP = 2;
    private static final double TOLERANCE = 1e-6;
    private static final int MAX_STEPS = 200;

    /** A family of priors, seen as a surface to climb. */
    interface Family<X, P> {
        P prior(Point point);

        /** One unit's log marginal likelihood, less any constant. */
        Curvature term(X observation, Point point);

        ConjugateModel.Fit<X, P> refit(List<X> data);
    }

    record Point(double u, double v) {}

    private record Fixed<X, P>(P prior, boolean collapsed, List<X> data, Family<X, P> family)
            implements ConjugateModel.Fit<X, P> {
        @Override
        public P replacing(int unit, X observation) {
            return data.get(unit).equals(observation) ? prior : refit(family, data, unit, observation);
        }
    }

    private final Family<X, P> family;
    private final List<X> data;
    private final Limits strengths;
    private Point point;
    private Curvature surface;

    /** Climbs from {@code start}, with v kept within {@code strengths}. */
    MarginalFit(Family<X, P> family, List<X> data, Point start, Limits strengths) {
        this.family = family;
        this.data = data;
        this.strengths = strengths;
        point = new Point(start.u, bounded(start.v));
        surface = total(point);
        for (int step = 0; step < MAX_STEPS; step++) {
            if (!climb()) {
                break;
            }
        }
    }

    /** The fit for data that have no interior maximum, whose prior the model chooses by rule. */
    static <X, P> ConjugateModel.Fit<X, P> byRule(Family<X, P> family, List<X> data, P prior) {
        return new Fixed<>(prior, data.size() > 1, data, family);
    }

    @Override
    public P prior() {
        return family.prior(point);
    }

    @Override
    public boolean collapsed() {
        return point.v >= strengths.high();
    }

    @Override
    public P replacing(int unit, X observation) {
        if (data.get(unit).equals(observation)) {
            return prior();
        }
        if (data.size() <= EXACT_REFIT_UNITS) {
            return refit(family, data, unit, observation);
        }
        return family.prior(
                step(surface.plus(family.term(observation, point), 1).plus(family.term(data.get(unit), point), -1)));
    }

    private static <X, P> P refit(Family<X, P> family, List<X> data, int unit, X observation) {
        List<X> changed = new ArrayList<>(data);
        changed.set(unit, observation);
        return family.refit(changed).prior();
    }

    /** Takes one step, and returns whether another is worth taking. */
    private boolean climb() {
        Point next = step(surface);
        while (Math.abs(next.u - point.u) + Math.abs(next.v - point.v) > TOLERANCE) {
            Curvature there = total(next);
            if (there.value() > surface.value()) {
                point = next;
                surface = there;
                return true;
            }
            next = new Point((point.u + next.u) / 2, (point.v + next.v) / 2);
        }
        return false;
    }

    /** Moves v along the profile likelihood, and u to its best value for that v. */
    private Point step(Curvature at) {
        double bendU = Math.max(Math.abs(at.uu()), 1e-12);
        double slopeV = at.v() + at.uv() * at.u() / bendU;
        double bendV = Math.max(Math.abs(at.vv() + at.uv() * at.uv() / bendU), 1e-9);
        double v = bounded(point.v + limited(slopeV / bendV));
        Point newton = new Point(point.u + limited((at.u() + at.uv() * (v - point.v)) / bendU), v);
        boolean uphill = at.u() * (newton.u - point.u) + at.v() * (v - point.v) > 0;
        return uphill ? newton : new Point(point.u + limited(at.u() / bendU), point.v);
    }

    private static double limited(double step) {
        return Math.max(-MAX_STEP, Math.min(MAX_STEP, step));
    }

    private double bounded(double v) {
        return Math.max(strengths.low(), Math.min(strengths.high(), v));
    }

    private Curvature total(Point at) {
        Curvature sum = Curvature.ZERO;
        for (X observation : data) {
            sum = sum.plus(family.term(observation, at), 1);
        }
        return sum;
    }
}
