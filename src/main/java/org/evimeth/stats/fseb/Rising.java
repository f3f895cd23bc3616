package org.evimeth.stats.fseb;

/**
 * The logarithm of the rising factorial a(a + 1)…(a + n − 1) = Γ(a + n)/Γ(a), and its first two derivatives in a.
 * Differences of library log-gamma and digamma values lose every digit at the large a of data without overdispersion.
 */
record Rising(double log, double first, double second) {
    /** From here, the asymptotic series below are accurate to 1e-12. */
    private static final double SERIES_START = 10;

    static Rising of(double start, long terms) {
        double a = start;
        long left = terms;
        double product = 1;
        double first = 0;
        double second = 0;
        for (; left > 0 && a < SERIES_START; left--) {
            double inverse = 1 / a;
            product *= a;
            first += inverse;
            second -= inverse * inverse;
            a++;
        }
        double log = Math.log(product);
        if (left > 0) {
            double n = (double) left;
            double end = a + n;
            double logRatio = Math.log1p(n / a);
            log += (a - 0.5) * logRatio + n * (Math.log(end) - 1) + logGammaRest(1 / end) - logGammaRest(1 / a);
            first += logRatio + digammaRest(1 / end) - digammaRest(1 / a);
            second += trigammaRest(1 / end) - trigammaRest(1 / a) - n / (a * end);
        }
        return new Rising(log, first, second);
    }

    private static double logGammaRest(double r) {
        double s = r * r;
        return r * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s / 1680)));
    }

    private static double digammaRest(double r) {
        double s = r * r;
        return -r / 2 - s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s / 240)));
    }

    private static double trigammaRest(double r) {
        double s = r * r;
        return s / 2 + r * s * (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s / 30)));
    }
}
