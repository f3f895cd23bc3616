package org.evimeth.option;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.io.UsageException;

/** Every declared option. */
public final class Options {
    /** In the order of the help. */
    public static final List<Section> SECTIONS = List.of(
            DesignOptions.SECTION,
            TestOptions.SECTION,
            ControlOptions.SECTION,
            InputOptions.SECTION,
            AlignmentOptions.SECTION,
            OutputOptions.SECTION,
            RunOptions.SECTION);

    public static final List<Option<?>> ALL = of(Section.Stage.values());

    private Options() {}

    /** The options of some stages. */
    public static List<Option<?>> of(Section.Stage... stages) {
        List<Option<?>> options = new ArrayList<>();
        for (Section section : SECTIONS) {
            if (List.of(stages).contains(section.stage())) {
                options.addAll(section.options());
            }
        }
        return List.copyOf(options);
    }

    /** Some options and some more. */
    public static List<Option<?>> join(List<Option<?>> options, Option<?>... more) {
        List<Option<?>> all = new ArrayList<>(options);
        all.addAll(List.of(more));
        return all;
    }

    /** The option that is named as on the command line, with or without its dashes, or as in JSON. */
    public static Option<?> named(String name) {
        String bare = (name.startsWith("--") ? name.substring(2) : name).replace('_', '-');
        for (Option<?> option : ALL) {
            if (option.name().equals(bare) || option.aliases().contains(bare)) {
                return option;
            }
        }
        throw new UsageException("there is no option --" + bare);
    }
}
