package org.evimeth.option;

import java.util.ArrayList;
import java.util.List;

/** The options under one heading of the help. They all belong to one stage of a run. */
public final class Section {
    private final String key;
    private final String title;
    private final Stage stage;
    private final List<Option<?>> options = new ArrayList<>();

    /** Which commands take a section's options, besides {@code call}. */
    public enum Stage {
        /** {@code counts}, {@code intervals} and {@code fit}. The model stores them. */
        READ,
        /** {@code fit}. The model stores them. */
        FIT,
        /** {@code gather}. */
        WRITE,
        /** Each command chooses. They change no result. */
        RUN
    }

    Section(String key, String title, Stage stage) {
        this.key = key;
        this.title = title;
        this.stage = stage;
    }

    /**
     * Declares an option.
     *
     * @param name without the leading dashes
     * @param label what stands for the value in the help
     * @param description whole sentences, in which <code>{choices}</code> stands for the type's choices
     */
    <T> Option<T> option(String name, ValueType<T> type, String label, String description) {
        Option<T> option = new Option<>(name, type, label, description);
        options.add(option);
        return option;
    }

    /** Declares a switch, which is off unless it is given. */
    Option<Boolean> flag(String name, String description) {
        return option(name, ValueType.FLAG, "", description).byDefault(false);
    }

    /** The name of the section's group in the Nextflow schema. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public Stage stage() {
        return stage;
    }

    /** In the order of their declarations. */
    public List<Option<?>> options() {
        return List.copyOf(options);
    }
}
