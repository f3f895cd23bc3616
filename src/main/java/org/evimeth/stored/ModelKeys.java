package org.evimeth.stored;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.evimeth.call.Model;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Controls;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SpikeIn;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Parameters;
import org.evimeth.call.evidence.conditional.ConditionalModel;
import org.evimeth.call.evidence.moderated.ModeratedModel;
import org.evimeth.call.evidence.permutation.PermutationModel;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Interval;
import org.evimeth.genome.SiteSet;
import org.evimeth.io.Version;
import org.evimeth.option.OptionValues;
import org.evimeth.option.Provenance;
import org.evimeth.option.TestOptions;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a model's JSON. They are the format, so they stay as they are when a class or a component is renamed. A
 * key that is added later needs a default here for the files that lack it.
 */
final class ModelKeys {
    private ModelKeys() {}

    /** Maps, lists, strings and numbers only. */
    static Map<String, Object> write(Model model, Provenance provenance) {
        Filters filters = model.settings().filters();
        return Json.of(
                "program_version", Version.current(),
                "options", provenance.options().toJson(),
                "warnings", provenance.warnings(),
                "intervals", write(filters.intervals()),
                "exclusions", write(filters.exclusions()),
                "controls", write(filters.controls()),
                "given", PackedIntervals.pack(model.settings().given()),
                "design", write(model.design().declared()),
                "sheet_order", model.sheetOrder(),
                "checksums", model.checksums(),
                "contigs",
                        model.contigs().stream()
                                .map(contig -> Json.of("name", contig.name(), "length", contig.length()))
                                .toList(),
                "statistics", Versions.STATISTICS,
                "fit", writeFit(model));
    }

    static StoredStudy study(Json json) {
        Map<String, @Nullable Object> given = new HashMap<>();
        Gson gson = new Gson();
        json.at("options").object().asMap().forEach((key, value) -> given.put(key, gson.fromJson(value, Object.class)));
        OptionValues options = OptionValues.fromJson(given);
        Json design = json.at("design");
        Map<String, String> arguments = new HashMap<>();
        design.at("arguments").object().asMap().forEach((key, value) -> arguments.put(key, value.getAsString()));
        Settings settings = TestOptions.settings(
                options,
                intervals(json, "intervals"),
                intervals(json, "exclusions"),
                PackedIntervals.unpack(json.text("given")));
        return new StoredStudy(
                new Provenance(options, json.texts("warnings")),
                settings.with(settings.filters().with(settings.filters().exclusions(), controls(json))),
                design(design, Contrast.of(design.text("contrast"), arguments)),
                json.texts("sheet_order"),
                json.list("checksums", JsonElement::getAsLong),
                contigs(json));
    }

    /** The fitted model, if this release's statistics made it. */
    static Optional<Model> fitted(Json json, StoredStudy study) {
        if (json.integer("statistics") != Versions.STATISTICS) {
            return Optional.empty();
        }
        Json fit = json.at("fit");
        ResolvedDesign design = new ResolvedDesign(study.design());
        return Optional.of(new Model(
                study.settings(),
                design,
                study.sheetOrder(),
                study.checksums(),
                study.contigs(),
                fit.objects("segments", at -> new Segment(at.integer("contig"), at.integer("from"), at.integer("to"))),
                fit.integer("block_sites"),
                evidence(design, fit.text("model"), fit.at("parameters"))));
    }

    static List<Interval> intervals(Json json, String key) {
        return json.objects(
                key, at -> new Interval(at.text("contig"), at.integer("start"), at.integer("end"), at.text("name")));
    }

    private static Controls controls(Json model) {
        if (!model.object().has("controls")) {
            return Controls.NONE;
        }
        Json json = model.at("controls");
        Map<String, String> snps = new HashMap<>();
        json.at("snp_sites").object().asMap().forEach((contig, gaps) -> snps.put(contig, gaps.getAsString()));
        return new Controls(
                SiteSet.decode(snps),
                json.objects(
                        "spike_ins",
                        one -> new SpikeIn(
                                one.text("contig"), one.get("methylated").getAsBoolean())),
                json.get("keeps_spike_ins").getAsBoolean());
    }

    private static Map<String, Object> write(Controls controls) {
        return Json.of(
                "snp_sites", controls.snps().encode(),
                "spike_ins",
                        controls.spikeIns().stream()
                                .map(one -> Json.of("contig", one.contig(), "methylated", one.methylated()))
                                .toList(),
                "keeps_spike_ins", controls.keepsSpikeIns());
    }

    static List<Contig> contigs(Json json) {
        return json.objects("contigs", contig -> new Contig(contig.text("name"), contig.integer("length")));
    }

    static Design design(Json json, Contrast contrast) {
        return new Design(
                json.texts("samples"),
                json.texts("groups"),
                contrast,
                json.objects("covariates", ModelKeys::covariate),
                json.object().has("subject")
                        ? json.objects("subject", ModelKeys::covariate).stream().findFirst()
                        : Optional.empty());
    }

    private static Design.Covariate covariate(Json column) {
        return new Design.Covariate(column.text("name"), column.get("numeric").getAsBoolean(), column.texts("values"));
    }

    private static EvidenceModel evidence(ResolvedDesign design, String name, Json json) {
        Parameters parameters = new Parameters();
        for (String key : json.object().keySet()) {
            parameters.with(
                    key,
                    json.list(key, JsonElement::getAsDouble).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        }
        return switch (name) {
            case ConditionalModel.NAME -> ConditionalModel.of(parameters);
            case PermutationModel.NAME -> PermutationModel.of(design, parameters);
            case ModeratedModel.NAME -> ModeratedModel.of(design, parameters);
            default -> throw new JsonParseException("unknown model '" + name + "'");
        };
    }

    private static List<Map<String, Object>> write(List<Interval> intervals) {
        return intervals.stream()
                .map(at -> Json.of("contig", at.contig(), "start", at.start(), "end", at.end(), "name", at.name()))
                .toList();
    }

    private static Map<String, Object> write(Design design) {
        return Json.of(
                "samples",
                design.samples(),
                "groups",
                design.groups(),
                "contrast",
                design.contrast().kind(),
                "arguments",
                new TreeMap<>(design.contrast().arguments()),
                "covariates",
                design.covariates().stream().map(ModelKeys::write).toList(),
                "subject",
                design.subject().stream().map(ModelKeys::write).toList());
    }

    private static Map<String, Object> write(Design.Covariate column) {
        return Json.of("name", column.name(), "numeric", column.numeric(), "values", column.values());
    }

    private static Map<String, Object> writeFit(Model model) {
        Parameters parameters = model.evidence().parameters();
        Map<String, Object> numbers = new LinkedHashMap<>();
        parameters.names().forEach(name -> numbers.put(name, parameters.numbers(name)));
        return Json.of(
                "segments",
                        model.segments().stream()
                                .map(at -> Json.of("contig", at.contig(), "from", at.from(), "to", at.to()))
                                .toList(),
                "block_sites", model.blockSites(),
                "model", model.evidence().name(),
                "parameters", numbers);
    }
}
