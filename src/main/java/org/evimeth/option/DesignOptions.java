package org.evimeth.option;

import static org.evimeth.option.ValueType.TEXT;

/** What is compared with what. */
public final class DesignOptions {
    public static final Section SECTION = new Section("design", "Design", Section.Stage.FIT);

    public static final Option<String> CONTROL = SECTION.option(
                    "control", TEXT, "GROUP", "The group that delta subtracts, unless it is named control.")
            .unreported();

    public static final Option<String> TREATMENT = SECTION.option(
                    "treatment", TEXT, "GROUP", "The group compared with it, unless it is named treatment.")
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

    private DesignOptions() {}
}
