package org.evimeth.stored;

import com.google.gson.JsonElement;
import java.util.Optional;
import org.evimeth.option.OptionValues;
import org.evimeth.option.Provenance;
import org.evimeth.option.TestOptions;
import org.evimeth.study.Contrast;
import org.evimeth.study.Omnibus;
import org.evimeth.study.TwoGroups;

/** Reads the study of a model of format 1. Its fitted numbers are of other statistics, and are passed over. */
final class FirstFormatModel {
    private FirstFormatModel() {}

    static StoredStudy study(Json content) {
        Json model = content.at("model");
        Json settings = model.at("settings");
        Json filters = settings.at("filters");
        Json design = model.at("design");
        Optional<Contrast.Sides> sides = design.object().has("control")
                ? Optional.of(new Contrast.Sides(design.text("control"), design.text("treatment")))
                : Optional.empty();
        Contrast contrast =
                design.get("omnibus").getAsBoolean() ? new Omnibus(sides) : new TwoGroups(sides.orElseThrow());
        OptionValues options = FirstFormatOptions.of(content.object());
        return new StoredStudy(
                new Provenance(options, content.at("provenance").texts("warnings")),
                TestOptions.settings(
                        options,
                        ModelKeys.intervals(filters, "intervals"),
                        ModelKeys.intervals(filters, "exclusions"),
                        ModelKeys.intervals(settings, "given")),
                ModelKeys.design(design, contrast),
                model.texts("sheetOrder"),
                model.list("checksums", JsonElement::getAsLong),
                ModelKeys.contigs(model));
    }
}
