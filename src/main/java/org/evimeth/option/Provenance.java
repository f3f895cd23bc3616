package org.evimeth.option;

import java.util.List;

/** The options of a run as the user gave them, and the warnings up to the fit. */
public record Provenance(OptionValues options, List<String> warnings) {
    /** With the options of the write stage, which a model does not store. */
    public Provenance writtenWith(OptionValues writing) {
        return new Provenance(options.with(Section.Stage.WRITE, writing), warnings);
    }
}
