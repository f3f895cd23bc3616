package org.evimeth.stats.fseb;

/** A function of (u, v) at one point: its value, gradient and Hessian. */
record Curvature(double value, double u, double v, double uu, double uv, double vv) {
    static final Curvature ZERO = new Curvature(0, 0, 0, 0, 0, 0);

    /** This function plus a multiple of another. */
    Curvature plus(Curvature other, double times) {
        return new Curvature(
                value + times * other.value,
                u + times * other.u,
                v + times * other.v,
                uu + times * other.uu,
                uv + times * other.uv,
                vv + times * other.vv);
    }
}
