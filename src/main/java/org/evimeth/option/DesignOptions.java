package org.evimeth.option;

import static org.evimeth.option.ValueType.TEXT;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.evimeth.io.UsageException;
import org.evimeth.study.ContrastSet;
import org.evimeth.study.Design;
import org.evimeth.study.DesignChoices;
import org.evimeth.study.SheetColumns;

/** What is compared with what. */
public final class DesignOptions {
    public static final Section SECTION = new Section("design", "Design", Section.Stage.FIT);

    public static final Option<String> CONTROL = SECTION.option(
                    "control", TEXT, "GROUP", "The reference group, which delta subtracts. Default: control.")
            .unreported();

    public static final Option<String> TREATMENT = SECTION.option(
                    "treatment", TEXT, "GROUP", "The group that is compared with it. Default: treatment.")
            .unreported();

    public static final Option<String> COVARIATE = SECTION.option(
                    "covariate",
                    TEXT,
                    "COLUMN",
                    "A column of the sheet to adjust for, such as a batch, a pair or an age. "
                            + "COLUMN:numeric or COLUMN:factor fixes its kind.")
            .repeatable()
            .unreported();

    public static final Option<Boolean> OMNIBUS =
            SECTION.flag("omnibus", "Test whether any of three or more groups differs.");

    public static final Option<String> PREDICTOR = SECTION.option(
            "predictor",
            TEXT,
            "COLUMN",
            "Test for a trend with this numeric column, such as age or dose. The sheet then needs no group.");
    public static final Option<String> INTERACTION = SECTION.option(
            "interaction",
            TEXT,
            "COLUMN",
            "Test whether the treatment's effect differs among the levels of this column. With COLUMN:numeric, test"
                    + " whether the groups' slopes differ.");

    public static final Option<String> INTERACTION_REFERENCE = SECTION.option(
            "interaction-reference",
            TEXT,
            "LEVEL",
            "Which of the two levels of --interaction is subtracted. Default: the first in natural order.");
    public static final Option<String> SUBJECT = SECTION.option(
            "subject", TEXT, "COLUMN", "The column that names the animal or person, where one gives several samples.");

    public static final Option<ContrastSet> CONTRASTS = SECTION.option(
            "contrasts",
            ValueType.choice(ContrastSet.values(), ValueType::lowerCase),
            "SET",
            "Compare three or more groups in one run: {choices}. Each comparison is written as"
                    + " PREFIX.TREATMENT_vs_CONTROL, "
                    + "and the omnibus test as PREFIX.");

    public static final Option<String> SAMPLE_COLUMN =
            SECTION.option("sample-column", TEXT, "COLUMN", "The sheet's column of sample names. Default: sample.");

    public static final Option<String> GROUP_COLUMN =
            SECTION.option("group-column", TEXT, "COLUMN", "The sheet's column of groups. Default: group.");

    public static final Option<Path> COUNT_MATRIX = SECTION.option(
                    "count-matrix",
                    ValueType.FILE,
                    "PREFIX",
                    "All samples' counts, in place of the sheet's files: "
                            + "the prefix of what matrix writes, or one table such as "
                            + "methylKit's united one. Or give it twice: the methylated reads, and then the depths.")
            .repeatable();

    private DesignOptions() {}

    /** How the values ask to read a sheet. All tests but a trend need groups. */
    public static SheetColumns sheetColumns(OptionValues values) {
        return new SheetColumns(
                values.find(SAMPLE_COLUMN),
                values.find(GROUP_COLUMN),
                values.find(PREDICTOR) == null,
                values.all(COUNT_MATRIX).isEmpty());
    }

    /** The comparisons that the values ask for beside a design's own test; none without {@link #CONTRASTS}. */
    public static Map<String, Design> contrasts(OptionValues values, Design design) {
        ContrastSet set = values.find(CONTRASTS);
        return set == null ? Map.of() : set.of(design, values.find(CONTROL));
    }

    /** What the values ask to test. */
    public static DesignChoices choices(OptionValues values) {
        boolean many = values.find(CONTRASTS) != null;
        if (many && Stream.of(TREATMENT, PREDICTOR, INTERACTION).anyMatch(option -> values.find(option) != null)) {
            throw new UsageException("--contrasts cannot go with --treatment, --predictor or --interaction");
        }
        return new DesignChoices(
                many ? null : values.find(CONTROL),
                values.find(TREATMENT),
                values.all(COVARIATE),
                many || values.get(OMNIBUS),
                values.find(PREDICTOR),
                values.find(INTERACTION),
                values.find(INTERACTION_REFERENCE),
                values.find(SUBJECT));
    }
}
