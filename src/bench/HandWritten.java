import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.evimeth.io.ByteInput;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.stats.Draws;
import org.evimeth.stats.Hypergeometric;
import org.evimeth.stats.LogGamma;
import org.evimeth.stats.Normal;
import org.evimeth.stats.RatioTail;

/**
 * The processor time of one call of each hand-written numerical routine, beside that of the library's. A gzip file,
 * if one is given, is read whole as one call.
 *
 * <pre>java -cp target/evimeth-cli.jar src/bench/HandWritten.java [FILE.gz]</pre>
 */
final class HandWritten {
    private static final long NANOSECONDS = 300_000_000;

    /** Keeps the results alive. */
    private static double sink;

    private HandWritten() {}

    public static void main(String[] args) {
        Bytes text = new Bytes();
        Draws draws = new Draws(1);
        MersenneTwister random = new MersenneTwister(1);
        RatioTail tail = new RatioTail(1);
        TDistribution student = new TDistribution(null, 10);
        System.out.println("routine\town_ns\tlibrary_ns\tratio");
        compare(
                "Decimals",
                u -> {
                    Decimals.number(text.clear(), u);
                    return text.size();
                },
                u -> Float.toString((float) u).length());
        compare("LogGamma", u -> LogGamma.of(40 * u), u -> Gamma.logGamma(40 * u));
        compare("Normal", u -> Normal.logTail(5 * u), u -> Math.log(Erf.erfc(5 * u / Math.sqrt(2)) / 2));
        compare("RatioTail", u -> tail.logTail(5 * u, 10), u -> Math.log(2 * student.cumulativeProbability(-5 * u)));
        compare(
                "Hypergeometric",
                u -> new Hypergeometric(40, 40, 30).logProbability((int) (30 * u)),
                u -> new HypergeometricDistribution(null, 80, 30, 40).logProbability((int) (30 * u)));
        compare(
                "Poisson, mean 1000",
                u -> draws.poisson(1000 + u),
                u -> new PoissonDistribution(random, 1000 + u, 1e-12, 10_000_000).sample());
        compare("Binomial,"
        + " 1000 trials", u -> draws.binomial(1000, u), u -> new BinomialDistribution(random, 1000, u).sample());
        if (args.length > 0) {
            Path file = Path.of(args[0]);
            compare("DeflateDecoder", u -> inflate(file, true), u -> inflate(file, false));
        }
    }

    private static double inflate(Path file, boolean own) {
        try (InputStream in = own ? ByteInput.open(file) : new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
            byte[] buffer = new byte[1 << 16];
            double bytes = 0;
            for (int count = 0; count >= 0; count = in.read(buffer)) {
                bytes += count;
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void compare(String name, DoubleUnaryOperator own, DoubleUnaryOperator library) {
        double ours = Double.MAX_VALUE;
        double theirs = Double.MAX_VALUE;
        // The first turn is mostly compilation.
        for (int turn = 0; turn < 3; turn++) {
            ours = Math.min(ours, nanosecondsPerCall(own));
            theirs = Math.min(theirs, nanosecondsPerCall(library));
        }
        System.out.printf(Locale.ROOT, "%s\t%.0f\t%.0f\t%.1f%n", name, ours, theirs, theirs / ours);
    }

    /** Over arguments that are spread evenly between 0 and 1. */
    private static double nanosecondsPerCall(DoubleUnaryOperator routine) {
        var clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        long calls = 0;
        while (clock.getCurrentThreadCpuTime() - start < NANOSECONDS) {
            // The runs between looks at the clock grow, so that a slow routine is called only a few times.
            for (long run = Math.min(1000, calls + 1); run > 0; run--, calls++) {
                sink += routine.applyAsDouble((calls * 617 % 1000 + 0.5) / 1000);
            }
        }
        return (double) (clock.getCurrentThreadCpuTime() - start) / calls;
    }
}
