package org.evimeth.stats;

/** Element-wise loops over the first n entries of arrays, kept this simple so that the JIT compiler vectorises them. */
public final class Vectors {
    private static final double[] ZEROS = new double[512];

    private Vectors() {}

    /** y = 0. A copy takes vector instructions before the JIT compiler has got to it, which a fill does not. */
    public static void clear(double[] y, int n) {
        for (int from = 0; from < n; from += ZEROS.length) {
            System.arraycopy(ZEROS, 0, y, from, Math.min(ZEROS.length, n - from));
        }
    }

    /** y += c·x. */
    public static void addScaled(double[] y, double c, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += c * x[i];
        }
    }

    /** y = a·b. */
    public static void multiply(double[] y, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] * b[i];
        }
    }

    /** y += a·b. */
    public static void addProduct(double[] y, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += a[i] * b[i];
        }
    }

    /** y −= a·b. */
    public static void subtractProduct(double[] y, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            y[i] -= a[i] * b[i];
        }
    }

    /** y = 1 / √x, finite at 0. */
    public static void inverseRoot(double[] y, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = 1 / Math.sqrt(Math.abs(x[i]) + 1e-200);
        }
    }

    /** A new array in the direction of x, with length 1; or zeros if x is. */
    public static double[] unit(double[] x) {
        double[] unit = new double[x.length];
        addScaled(unit, 1 / Math.sqrt(dot(x, x) + 1e-300), x, x.length);
        return unit;
    }

    /** The inner product of two whole arrays. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The running sums of a·b, from 0; one entry longer than n. */
    public static double[] runningProducts(double[] a, double[] b, int n) {
        double[] sums = new double[n + 1];
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += a[i] * b[i];
            sums[i + 1] = sum;
        }
        return sums;
    }

    /** The running sums of x, from 0; one entry longer than n. */
    public static double[] runningSums(double[] x, int n) {
        double[] sums = new double[n + 1];
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += x[i];
            sums[i + 1] = sum;
        }
        return sums;
    }

    /** The bits of a float, made to sort as its value does. */
    public static int sortable(float value) {
        int bits = Float.floatToIntBits(value);
        return bits ^ (bits >> 31 >>> 1);
    }
}
