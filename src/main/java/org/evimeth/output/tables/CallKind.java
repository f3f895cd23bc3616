package org.evimeth.output.tables;

import java.util.Optional;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;

/** The three kinds of call, each of which has its BED files and tracks. */
public enum CallKind {
    SITES("dmc", OutputKind.DMC, OutputKind.DMC_GZ),
    REGIONS("dmr", OutputKind.DMR, OutputKind.DMR_GZ),
    DOMAINS("domains", OutputKind.DMR, OutputKind.DMR_GZ);

    final OutputKind plain;
    final OutputKind compressed;
    private final String word;

    CallKind(String word, OutputKind plain, OutputKind compressed) {
        this.word = word;
        this.plain = plain;
        this.compressed = compressed;
    }

    /** The name in files' names and headers. */
    public String word() {
        return word;
    }

    /** What follows the prefix in the name of the BED file. */
    public String bed() {
        return "." + word + ".bed";
    }

    /** The same for the BED file in BGZF. */
    public String compressedBed() {
        return bed() + ".gz";
    }

    /** The suffix of the BED file that a run writes, the plain one if it writes both. */
    public Optional<String> written(OutputChoice choice) {
        return choice.has(plain)
                ? Optional.of(bed())
                : Optional.of(compressedBed()).filter(suffix -> choice.has(compressed));
    }
}
