package org.evimeth.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.evimeth.io.delimited.DelimitedTable;
import org.evimeth.stats.shrinkage.Febv;
import org.evimeth.stats.shrinkage.Smyth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth eb variances}. */
@Command(name = "variances", description = "Shrunken variances. Reads: variance.")
final class EbVariancesCommand implements Runnable {
    private static final List<String> ADDED = List.of("estimate");

    private static final int MANY_DF = 40;

    enum Method {
        FEBV,
        SMYTH,
        MODIFIED_SMYTH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Mixin
    private EbTableArguments source;

    @Option(names = "--df", required = true, paramLabel = "K", description = "Each variance's degrees of freedom.")
    private double df;

    @Option(names = "--method", paramLabel = "METHOD", description = "febv (default), smyth or modified-smyth.")
    private Method method = Method.FEBV;

    @Override
    public void run() {
        EbCommand.checkDf(df);
        DelimitedTable<Double> table = source.read(source.columns("variance"), row -> row.nonNegative(0), ADDED);
        double[] variances =
                table.values().stream().mapToDouble(Double::doubleValue).toArray();
        if (method == Method.FEBV && df > MANY_DF) {
            source.messages()
                    .warning("with over " + MANY_DF + " degrees of freedom F-EBV can be noisier than the"
                            + " raw variances; consider --method modified-smyth");
        }
        DoubleUnaryOperator estimator =
                switch (method) {
                    case FEBV -> Febv.fit(variances, df)::estimate;
                    case SMYTH -> Smyth.fit(variances, df)::estimate;
                    case MODIFIED_SMYTH -> Smyth.fit(variances, df)::modifiedEstimate;
                };
        source.print(table, ADDED, row -> new double[] {estimator.applyAsDouble(variances[row])});
    }
}
