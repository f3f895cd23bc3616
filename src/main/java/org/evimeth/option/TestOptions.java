package org.evimeth.option;

import static org.evimeth.option.ValueType.FILE;
import static org.evimeth.option.ValueType.INTEGER;
import static org.evimeth.option.ValueType.NUMBER;
import static org.evimeth.option.ValueType.PLACE;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.ReadSpan;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Filters;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.genome.Interval;
import org.evimeth.io.UsageException;
import org.evimeth.stats.series.ClassicFseb;

/** What is tested, how, and what is called. */
public final class TestOptions {
    public static final Section SECTION = new Section("tests", "Tests and filters", Section.Stage.FIT);

    public static final Option<Double> FDR = SECTION.option("fdr", NUMBER, "RATE", "The false discovery rate.")
            .require(rate -> rate > 0 && rate < 1, "must be above 0 and below 1")
            .within(0, 1)
            .byDefault(0.05);

    public static final Option<FdrMethod> FDR_METHOD = SECTION.option(
                    "fdr-method",
                    ValueType.choice(FdrMethod.values(), ValueType::lowerCase),
                    "METHOD",
                    "How the FDR is controlled: {choices}. auto uses decoy contrasts with replicates, BH for tests "
                            + "that give p-values, and else e-BH. exact is a theorem for two groups of about 8 or"
                            + " more each.")
            .byDefault(FdrMethod.AUTO);

    private static final String AUTO = "auto";

    public static final Option<String> HIDDEN_FACTORS = SECTION.option(
                    "hidden-factors",
                    ValueType.TEXT,
                    "auto|N",
                    "How many genome-wide axes, such as cell mixture or batch, to look for and allow for. 0"
                            + " turns that off.")
            .normalise(text -> text.toLowerCase(Locale.ROOT))
            .require(text -> text.matches("auto|1?[0-9]|20"), "must be auto, or a whole number from 0 to 20")
            .byDefault(AUTO);

    public static final Option<AlignedFactor> ALIGNED_FACTOR = SECTION.option(
                    "aligned-factor",
                    ValueType.choice(AlignedFactor.values(), ValueType::lowerCase),
                    "ACTION",
                    "What to do with a hidden factor that follows the comparison: {choices}. keep takes it for a true "
                            + "difference, and remove for a batch.")
            .byDefault(AlignedFactor.AUTO);
    public static final Option<ReadSpan> READ_SPAN = SECTION.option(
                    "read-span",
                    ValueType.choice(ReadSpan.values(), ValueType::lowerCase),
                    "SPAN",
                    "Without replicates, whether reads span kilobases: {choices}. auto goes by the formats and"
                            + " the depths.")
            .byDefault(ReadSpan.AUTO);

    public static final Option<String> TEST = SECTION.option(
                    "test", ValueType.named(SiteStatistics::names), "NAME", "The test that decides sites: {choices}.")
            .normalise(SiteStatistics::canonical)
            .byDefault(SiteStatistics.FSEB);

    public static final Option<Integer> WINDOW = SECTION.option(
                    "window", INTEGER, "SITES", "The sites on either side that give classic FSEB its prior.")
            .within(0, ClassicFseb.MAX_WINDOW)
            .byDefault(10);

    public static final Option<Integer> MIN_DEPTH = SECTION.option(
                    "min-depth", INTEGER, "N", "A sample with fewer reads at a site is missing there.")
            .atLeast(0)
            .normalise(reads -> Math.max(1, reads))
            .byDefault(1);

    public static final Option<Integer> MAX_DEPTH = SECTION.option(
                    "max-depth", INTEGER, "N", "A sample with more reads at a site is missing there.")
            .atLeast(1);

    public static final Option<Integer> MIN_SAMPLES = SECTION.option(
                    "min-samples", INTEGER, "N", "Test a site only if each group has this many samples there.")
            .atLeast(1)
            .byDefault(1);

    public static final Option<Double> MIN_DELTA = SECTION.option(
                    "min-delta", NUMBER, "FRACTION", "The least absolute difference of a call.")
            .require(delta -> delta >= 0 && delta <= 1, "must be a fraction from 0 to 1")
            .within(0, 1)
            .byDefault(0.0);

    public static final Option<Integer> MIN_SITES = SECTION.option(
                    "min-sites", INTEGER, "N", "The fewest tested sites of a called region.")
            .atLeast(1)
            .byDefault(1);
    public static final Option<Path> REGIONS =
            SECTION.option("regions", FILE, "BED", "Test these intervals instead of searching for regions.");

    public static final Option<Integer> TILES = SECTION.option(
                    "tiles", INTEGER, "N", "Use windows of N bases as the regions, instead of searching for them.")
            .atLeast(1);

    public static final Option<String> INTERVALS = SECTION.option(
                    "intervals",
                    PLACE,
                    "PLACE",
                    "Test only sites here: a contig, chr1:1001-2000, a BED file or an interval list.")
            .repeatable();

    public static final Option<String> EXCLUDE = SECTION.option(
                    "exclude",
                    PLACE,
                    "PLACE",
                    "Test no sites here, even by the G of their CpG: a BED file, a contig or a range.")
            .repeatable();

    private TestOptions() {}

    /** The width of the tiles, or 0 for none. */
    public static int tiles(OptionValues values, boolean hasRegions) {
        Integer width = values.find(TILES);
        if (width != null && hasRegions) {
            throw new UsageException("give --regions or --tiles, not both");
        }
        return width == null ? 0 : width;
    }

    /** The settings that these options give, with the places that they name already read. */
    public static Settings settings(
            OptionValues values, List<Interval> intervals, List<Interval> exclusions, List<Interval> given) {
        Filters filters = new Filters(
                values.get(MIN_DEPTH),
                Objects.requireNonNullElse(values.find(MAX_DEPTH), Integer.MAX_VALUE),
                values.get(MIN_SAMPLES),
                intervals,
                exclusions);
        return new Settings(
                values.get(FDR),
                values.get(FDR_METHOD),
                values.get(TEST),
                values.get(WINDOW),
                values.get(MIN_DELTA),
                values.get(MIN_SITES),
                filters,
                given,
                tiles(values, !given.isEmpty()),
                values.get(HIDDEN_FACTORS).equals(AUTO)
                        ? OptionalInt.empty()
                        : OptionalInt.of(Integer.parseInt(values.get(HIDDEN_FACTORS))),
                values.get(ALIGNED_FACTOR),
                values.get(READ_SPAN));
    }
}
