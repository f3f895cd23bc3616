package org.evimeth.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.Outcome;
import org.evimeth.call.data.SampleTotals;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.BiasedEnds;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.MBias;
import org.evimeth.counts.store.ReadingKeys;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreOrigin;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;
import org.evimeth.io.Version;
import org.evimeth.option.AlignmentOptions;
import org.evimeth.option.InputOptions;
import org.evimeth.option.Option;
import org.evimeth.option.OptionValues;
import org.evimeth.option.Options;
import org.evimeth.option.Section;
import org.evimeth.output.encoding.Fingerprint;
import org.evimeth.study.Contrast;
import org.evimeth.study.ResolvedDesign;
import org.jspecify.annotations.Nullable;

/** Writes {@code PREFIX.summary.json}. It holds no time, thread count or temporary path, so reruns give equal bytes. */
public final class SummaryJson {
    /** What follows the prefix. */
    public static final String SUFFIX = ".summary.json";

    private static final int FORMAT_VERSION = 1;

    private SummaryJson() {}

    /** Stages the file, after all the others. */
    public static void write(OutputSet outputs, RunRecord run, Findings findings, int threads) {
        List<String> others = outputs.suffixes().stream().sorted().toList();
        List<String> sums = Parallel.map(threads, others.size(), file -> checksum(outputs, others.get(file)));
        Fields checksums = new Fields();
        IntStream.range(0, others.size()).forEach(file -> checksums.put(others.get(file), sums.get(file)));
        write(
                outputs,
                SUFFIX,
                content(run, findings)
                        .put(
                                "files",
                                Stream.concat(others.stream(), Stream.of(SUFFIX))
                                        .distinct()
                                        .sorted()
                                        .toList())
                        .put("checksums", checksums));
    }

    static void write(OutputSet outputs, String suffix, Fields content) {
        try (var text = Files.newBufferedWriter(outputs.stage(suffix));
                JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            write(json, content);
            text.write('\n');
        } catch (IOException e) {
            throw new InputException(outputs.destination(suffix), e);
        }
    }

    private static String checksum(OutputSet outputs, String suffix) {
        try {
            Optional<String> noted = outputs.noted(suffix);
            return noted.isPresent() ? noted.get() : Fingerprint.of(outputs.stage(suffix));
        } catch (IOException e) {
            throw new InputException(outputs.destination(suffix), e);
        }
    }

    /** The options of the run, by their names in the summary. A value is null where the option was not given. */
    public static Map<String, @Nullable Object> options(RunRecord run) {
        OptionValues values = run.provenance().options().copy();
        values.reading(StoreOrigin.shared(
                values.reading(),
                run.study().stores().stream().map(CountStore::info).toList()));
        Fields options = new Fields();
        for (Section section : Options.SECTIONS) {
            Fields fields = section.equals(AlignmentOptions.SECTION) ? new Fields() : options;
            for (Option<?> option : section.options()) {
                if (option.equals(InputOptions.NO_MERGE_STRANDS)) {
                    fields.put("merge_strands", !values.get(InputOptions.NO_MERGE_STRANDS));
                } else if (option.isReported()) {
                    fields.put(option.key(), values.json(option));
                }
            }
            if (!fields.equals(options)) {
                options.put(section.key(), fields.values);
            }
        }
        return options.put(
                        "context", run.study().stores().get(0).info().context().name())
                .values;
    }

    private static Fields content(RunRecord run, Findings findings) {
        Outcome outcome = run.outcome();
        // Sites that decoys decide are also those that e-BH calls from their log_e.
        Control siteMethod = outcome.siteControl() == Control.DECOYS ? Control.EBH : outcome.siteControl();
        Optional<Contrast.Sides> sides = run.model().design().contrast().sides();
        return new Fields()
                .put("format_version", FORMAT_VERSION)
                .put("version", Version.current())
                .put("control", sides.map(Contrast.Sides::control).orElse(null))
                .put("treatment", sides.map(Contrast.Sides::treatment).orElse(null))
                .put("measured", run.study().stores().get(0).info().mark().toString())
                .put("direction", run.direction())
                .put("effect", run.effect())
                .put("model", model(run))
                .put(
                        "sites",
                        calls(new Fields().put("tested", outcome.sites()), outcome.dmcs(), siteMethod)
                                .put("calls_by_test", outcome.siteCalls())
                                .put("fdr_control", lower(outcome.siteControl())))
                .put(
                        "regions",
                        calls(new Fields().put("tested", outcome.regions()), outcome.dmrs(), outcome.regionControl())
                                .put("calls_by_fdr_method", outcome.regionCalls())
                                .put("fdr_control", lower(outcome.regionControl()))
                                .put(
                                        "focal",
                                        outcome.focal()
                                                .map(Outcome.Calls::total)
                                                .orElse(null)))
                .put(
                        "domains",
                        calls(
                                        new Fields(),
                                        outcome.domains(),
                                        run.model().evidence().bound())
                                .put("bases", findings.domains().bases()))
                .put(
                        "genome",
                        run.genome()
                                .map(effect -> new Fields()
                                        .put("adjusted_delta", rounded(effect.estimate()))
                                        .put("adjusted_low", rounded(effect.low()))
                                        .put("adjusted_high", rounded(effect.high())))
                                .orElse(null))
                .put(
                        "contrasts",
                        run.overview().comparisons().stream()
                                .map(compared -> new Fields()
                                        .put("name", compared.name())
                                        .put("control", compared.sides().control())
                                        .put("treatment", compared.sides().treatment())
                                        .put("sites", compared.outcome().dmcs().total())
                                        .put(
                                                "regions",
                                                compared.outcome().dmrs().total())
                                        .put(
                                                "domains",
                                                compared.outcome().domains().total()))
                                .toList())
                .put("dropped", outcome.dropped())
                .put(
                        "samples",
                        run.model().sheetOrder().stream()
                                .map(name -> sample(run, name))
                                .toList())
                .put(
                        "spike_ins",
                        run.model().settings().filters().controls().spikeIns().stream()
                                .map(one ->
                                        new Fields().put("contig", one.contig()).put("methylated", one.methylated()))
                                .toList())
                .put("options", options(run))
                .put("notes", outcome.notes())
                .put("warnings", run.warnings());
    }

    private static Fields calls(Fields fields, Outcome.Calls calls, Control control) {
        return fields.put("called", calls.total())
                .put("hyper", calls.hyper())
                .put("hypo", calls.hypo())
                .put("fdr_method", control.isBound() ? lower(control) : "bh");
    }

    private static Fields model(RunRecord run) {

        ResolvedDesign design = run.model().design();
        Fields covariates = new Fields();
        design.covariates().forEach(column -> covariates.put(column.name(), column.numeric() ? "numeric" : "factor"));
        Fields model = new Fields()
                .put("name", run.model().evidence().name())
                .put("covariates", covariates)
                .put("residual_df", design.residualDf());
        run.model().evidence().summary().forEach((key, value) -> model.put(key, rounded(value)));
        return model.put("contrast", design.contrast().kind())
                .put(
                        "hidden_factors",
                        run.model().axes().stream()
                                .map(axis -> hiddenFactor(run, axis))
                                .toList());
    }

    private static Fields hiddenFactor(RunRecord run, HiddenAxis axis) {
        Fields scores = new Fields();
        for (String name : run.model().sheetOrder()) {
            scores.put(
                    name, rounded(axis.scores()[run.model().design().samples().indexOf(name)]));
        }
        return new Fields()
                .put("share", rounded(axis.share()))
                .put("following", rounded(axis.following()))
                .put("p", rounded(axis.pValue()))
                .put("adjusted", axis.adjusted())
                .put("weight", axis.weight())
                .put("scores", scores);
    }

    private static Fields sample(RunRecord run, String name) {
        int index = run.model().design().samples().indexOf(name);
        StoreInfo info = run.study().stores().get(index).info();

        ReadOptions reading = info.origin().reading();
        SampleTotals totals = run.study().totals(index);
        List<Fields> inputs = info.inputs().stream()
                .map(input -> new Fields().put("file", input.file()).put("format", input.format()))
                .toList();
        return new Fields()
                .put("name", name)
                .put("group", run.model().design().sampleGroups().get(index))
                .put("inputs", inputs)
                .put("strands", lower(info.strands()))
                .put("rows_read", info.rowsRead())
                .put("dropped", info.dropped())
                .put("sites", totals.tested().sites())
                .put("mean_depth", rounded(totals.tested().meanDepth()))
                .put("mean_level", rounded(totals.tested().meanLevel()))
                .put("conversion_rate", rounded(totals.conversion()))
                .put("relative_dispersion", rounded(run.model().relativeDispersion(index)))
                .put(
                        "conversion_from",
                        totals.hasControl() ? "spike_in" : Double.isNaN(totals.conversion()) ? null : "outside_cpg")
                .put("over_conversion_rate", rounded(totals.overConversion()))
                .put("read_by_version", info.origin().version())
                .put("reading", reading == null ? null : ReadingKeys.values(reading))
                .put("m_bias", info.mBias().isEmpty() ? null : mBias(info.mBias()));
    }

    private static Fields mBias(MBias bias) {
        Fields ends = new Fields();
        for (MBias.End end : MBias.End.values()) {
            long[] methylated = new long[bias.length(end)];
            long[] calls = new long[methylated.length];
            Arrays.setAll(methylated, position -> bias.methylated(end, position));
            Arrays.setAll(calls, position -> bias.calls(end, position));
            ends.put(
                    lower(end),
                    new Fields()
                            .put("biased_bases", BiasedEnds.bases(bias, end))
                            .put("methylated", methylated)
                            .put("calls", calls));
        }
        return ends;
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static @Nullable Double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(5)).doubleValue() : null;
    }

    private static void write(JsonWriter json, @Nullable Object value) throws IOException {
        if (value instanceof Fields fields) {
            write(json, fields.values);
        } else if (value instanceof long[] numbers) {
            // On one line, as there are hundreds for each sample.
            json.jsonValue(Arrays.toString(numbers));
        } else if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(json.name(String.valueOf(entry.getKey())), entry.getValue());
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object element : list) {
                write(json, element);
            }
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(number);
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value((String) value);
        }
    }

    /** An object whose keys keep their order. Gson's own binding would add a tenth of a second to every run. */
    static final class Fields {
        final Map<String, @Nullable Object> values = new LinkedHashMap<>();

        Fields put(String key, @Nullable Object value) {
            values.put(key, value);
            return this;
        }
    }
}
