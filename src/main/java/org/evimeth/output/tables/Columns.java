package org.evimeth.output.tables;

import static org.evimeth.output.encoding.Decimals.fromLogUpward;
import static org.evimeth.output.encoding.Decimals.integer;
import static org.evimeth.output.encoding.Decimals.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.call.sites.SiteStatistic;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.output.tables.ArrayCell.Notation;

/** Every column of every table, and the order in which each table has them. */
final class Columns {
    private static final String TEXT = "string";
    private static final String COUNT = "uint";
    private static final String REAL = "double";

    /** Browsers refuse a BED score above this. */
    private static final int MAX_SCORE = 1000;

    private static final int BASELINE_COLUMNS_BEFORE_EFFECT = 6;

    private static final Column<ResultRow> CHROM =
            new Column<>("chrom", TEXT, "Contig", (out, row) -> out.put(row.chrom()));
    private static final Column<ResultRow> START =
            new Column<>("start", COUNT, "First base, counted from 0", (out, row) -> integer(out, row.start()));
    private static final Column<ResultRow> END =
            new Column<>("end", COUNT, "One past the last base", (out, row) -> integer(out, row.end()));
    private static final Column<ResultRow> STRAND = new Column<>(
            "strand",
            "char[1]",
            "+ or -; a dot for merged or unknown strands and for regions on both",
            (out, row) -> out.put(row.strand()));
    private static final Column<ResultRow> CONTROL_LEVEL = new Column<>(
            "control_level",
            REAL,
            "Methylated fraction in the control group",
            (out, row) -> number(out, row.controlLevel()));
    private static final Column<ResultRow> TREATMENT_LEVEL = new Column<>(
            "treatment_level",
            REAL,
            "Methylated fraction in the treatment group",
            (out, row) -> number(out, row.treatmentLevel()));
    private static final Column<ResultRow> DELTA = new Column<>(
            "delta", REAL, "Treatment minus control, as a fraction", (out, row) -> number(out, row.delta()));
    private static final Column<ResultRow> LOG_E = new Column<>(
            "log_e",
            REAL,
            "Natural log of the e-value: the evidence for a difference",
            (out, row) -> number(out, row.logE()));
    private static final Column<ResultRow> Q =
            new Column<>("q", REAL, "The q-value that decides the call", (out, row) -> fromLogUpward(out, row.logQ()));
    private static final Column<ResultRow> EFFECT = new Column<>(
            "effect",
            REAL,
            "Tests without a sign only: effect size, corrected for selection",
            (out, row) -> number(out, row.effect()));

    /** BED9, then a word: a number in the tenth column would make browsers look for BED12's blocks. */
    private static final List<Column<ResultRow>> BED = List.of(
            CHROM,
            START,
            END,
            new Column<>(
                    "name",
                    TEXT,
                    "A given region's name, or else the position counted from 1",
                    (out, row) -> row.printLabel(out)),
            new Column<>(
                    "score",
                    COUNT,
                    "-10 log10(q), rounded, at most 1000",
                    (out, row) -> integer(out, Math.min(MAX_SCORE, Math.round(-10 / Math.log(10) * row.logQ())))),
            STRAND,
            new Column<>("thickStart", COUNT, "Same as start", START.cell()),
            new Column<>("thickEnd", COUNT, "Same as end", END.cell()),
            new Column<>(
                    "itemRgb",
                    COUNT,
                    "Vermilion for hyper, blue for hypo",
                    (out, row) -> out.putAscii(row.direction().rgb())),
            new Column<>(
                    "direction",
                    TEXT,
                    "hyper if adjusted_delta is above 0, hypo if it is below, else none",
                    (out, row) -> out.putAscii(row.direction().word())));

    private static final Column<SiteRow> CONTROL_METH = new Column<>(
            "control_meth",
            COUNT,
            "Methylated reads, summed over the control samples",
            ArrayCell.counts(block -> block.control().methylated()));
    private static final Column<SiteRow> CONTROL_DEPTH = new Column<>(
            "control_depth",
            COUNT,
            "All reads, summed over the control samples",
            ArrayCell.counts(block -> block.control().depth()));
    private static final Column<SiteRow> TREATMENT_METH = new Column<>(
            "treatment_meth",
            COUNT,
            "Methylated reads, summed over the treatment samples",
            ArrayCell.counts(block -> block.treatment().methylated()));
    private static final Column<SiteRow> TREATMENT_DEPTH = new Column<>(
            "treatment_depth",
            COUNT,
            "All reads, summed over the treatment samples",
            ArrayCell.counts(block -> block.treatment().depth()));
    private static final List<Column<SiteRow>> BASELINES = IntStream.range(0, SiteStatistics.BASELINES.size())
            .boxed()
            .flatMap(Columns::baseline)
            .toList();

    private static final List<Column<SiteRow>> LIMITS = List.of(
            new Column<>(
                    "control_ci_low",
                    REAL,
                    "Lower confidence limit of the control level",
                    ArrayCell.of(SiteValue.CONTROL_LOW)),
            new Column<>(
                    "control_ci_high",
                    REAL,
                    "Upper confidence limit of the control level",
                    ArrayCell.of(SiteValue.CONTROL_HIGH)),
            new Column<>(
                    "treatment_ci_low",
                    REAL,
                    "Lower confidence limit of the treatment level",
                    ArrayCell.of(SiteValue.TREATMENT_LOW)),
            new Column<>(
                    "treatment_ci_high",
                    REAL,
                    "Upper confidence limit of the treatment level",
                    ArrayCell.of(SiteValue.TREATMENT_HIGH)));

    private static final Column<RegionRow> NAME = new Column<>(
            "name",
            TEXT,
            "A given region's name, or else the position counted from 1",
            (out, row) -> row.printLabel(out));

    private static final List<Column<RegionRow>> REGION_RESULTS = join(List.of(
            List.of(new Column<RegionRow>(
                    "n_sites",
                    COUNT,
                    "Tested sites in the region",
                    (out, row) -> integer(out, row.region().sites()))),
            List.of(CONTROL_LEVEL, TREATMENT_LEVEL, DELTA, LOG_E, Q),
            List.of(
                    new Column<RegionRow>(
                            "q_ebh",
                            REAL,
                            "q-value by e-BH",
                            (out, row) -> fromLogUpward(out, row.region().logQEbh())),
                    new Column<RegionRow>(
                            "q_bh",
                            REAL,
                            "q-value by decoy contrasts; without them, by BH or equal to q_ebh",
                            (out, row) -> fromLogUpward(out, row.region().logQBh())),
                    new Column<RegionRow>(
                            "variance",
                            REAL,
                            "Shrunken variance of the level between samples; NA with few replicates",
                            (out, row) -> number(out, row.region().variance())))));

    private static final Column<RegionRow> RANK =
            Column.count("rank", "1 is the strongest call; focal calls come first", RegionRow::rank);

    private static final List<Column<RegionRow>> LOCAL = List.of(
            Column.real(
                    "local_delta",
                    "adjusted_delta beyond what the surroundings show; NA for a domain, on one strand or without"
                            + " a sign",
                    row -> row.region().local().delta()),
            Column.probability(
                    "q_local",
                    "The q-value that decides whether a call is focal: beyond its surroundings",
                    row -> row.region().local().logQ()),
            Column.text("domain", "The name of the called domain that holds it, or else a dot", RegionRow::domain));

    private Columns() {}

    /** A baseline's statistic and its q-value. */
    private static Stream<Column<SiteRow>> baseline(int index) {
        SiteStatistic test = SiteStatistics.BASELINES.get(index);
        ArrayCell value = new ArrayCell.Reals(
                block -> block.baselines().get(index).logStatistic(),
                test.givesPValues() ? Notation.FROM_LOG : Notation.NUMBER);
        String kind = test.givesPValues() ? "Two-sided p-value of " : "Natural log of the e-value of ";
        return Stream.of(
                new Column<>(test.column(), REAL, kind + test.title() + ", on the summed reads", value),
                new Column<>(
                        "q_" + test.name(),
                        REAL,
                        (test.givesPValues() ? "BH" : "e-BH") + " q-value of " + test.title(),
                        new ArrayCell.Reals(
                                block -> block.baselines().get(index).logQ(), Notation.FROM_LOG_UPWARD)));
    }

    /** The effect's columns follow those of the first three baselines, so a further baseline's come last. */
    static List<Column<SiteRow>> sites() {
        return join(List.of(
                List.of(CHROM, START.with(ArrayCell.counts(SiteBlock::position))),
                List.of(END.with(new ArrayCell.Integers(SiteBlock::position, 1)), STRAND),
                List.of(CONTROL_METH, CONTROL_DEPTH, TREATMENT_METH, TREATMENT_DEPTH),
                List.of(
                        DELTA.with(ArrayCell.of(SiteValue.DELTA)),
                        LOG_E.with(ArrayCell.numbers(block -> block.chosen().logStatistic())),
                        Q.with(new ArrayCell.Reals(block -> block.chosen().logQ(), Notation.FROM_LOG_UPWARD))),
                BASELINES.subList(0, BASELINE_COLUMNS_BEFORE_EFFECT),
                List.of(
                        EffectColumns.DELTA.with(ArrayCell.of(SiteValue.ADJUSTED_DELTA)),
                        EffectColumns.LOW.with(ArrayCell.of(SiteValue.ADJUSTED_LOW)),
                        EffectColumns.HIGH.with(ArrayCell.of(SiteValue.ADJUSTED_HIGH))),
                BASELINES.subList(BASELINE_COLUMNS_BEFORE_EFFECT, BASELINES.size())));
    }

    static List<Column<RegionRow>> regions(Unsigned unsigned) {
        return join(List.of(
                List.of(CHROM, START, END, NAME),
                REGION_RESULTS,
                effect(unsigned),
                EffectColumns.ADJUSTED,
                EffectColumns.DEPTHS,
                EffectColumns.ofGroups(unsigned),
                LOCAL));
    }

    static List<Column<SiteRow>> dmcs(Unsigned unsigned, boolean annotated) {
        return join(List.of(
                BED,
                List.of(CONTROL_METH, CONTROL_DEPTH, TREATMENT_METH, TREATMENT_DEPTH),
                List.of(CONTROL_LEVEL, TREATMENT_LEVEL, DELTA, LOG_E, Q),
                LIMITS,
                effect(unsigned),
                annotation(annotated),
                EffectColumns.ADJUSTED,
                EffectColumns.ofGroups(unsigned)));
    }

    static List<Column<RegionRow>> dmrs(Unsigned unsigned, boolean annotated) {
        return join(List.of(
                BED,
                REGION_RESULTS,
                effect(unsigned),
                annotation(annotated),
                EffectColumns.ADJUSTED,
                EffectColumns.DEPTHS,
                EffectColumns.ofGroups(unsigned),
                List.of(RANK),
                LOCAL));
    }

    static List<Column<OutlierRow>> outliers(List<Column<OutlierRow>> own, boolean annotated) {
        return join(List.of(BED, own, annotation(annotated)));
    }

    private static List<Column<ResultRow>> effect(Unsigned unsigned) {
        return unsigned.isEmpty() ? List.of() : List.of(EFFECT);
    }

    private static List<Column<ResultRow>> annotation(boolean annotated) {
        return annotated ? AnnotationColumns.ALL : List.of();
    }

    @SuppressWarnings("unchecked") // A column only consumes rows, so one for any row serves a narrower kind.
    private static <T> List<Column<T>> join(List<List<? extends Column<? super T>>> parts) {
        List<Column<T>> columns = new ArrayList<>();
        for (List<? extends Column<? super T>> part : parts) {
            for (Column<? super T> column : part) {
                columns.add((Column<T>) column);
            }
        }
        return columns;
    }
}
