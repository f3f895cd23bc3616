package org.evimeth.gatk;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.broadinstitute.barclay.argparser.Argument;
import org.evimeth.api.CallOptions;
import org.evimeth.io.UsageException;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** The samples. */
final class SampleArguments {
    private static final String SAMPLE = "sample";
    private static final String FORMAT = "format";

    @Argument(
            fullName = "input",
            shortName = "I",
            mutex = "samples",
            doc = "A sample's counts or alignments, tagged with its group: -I:tumour,batch=A FILE. The attribute sample"
                    + " names it, and files that share a name are summed. The attribute format gives its format."
                    + " Others can be covariates. A .list file holds one path on each line.")
    private List<TaggedInput> inputs = new ArrayList<>();

    @Argument(fullName = "samples", doc = "A CSV or TSV file with the columns sample, group and file.")
    private @Nullable File samples;

    SampleSheet sheet(CallOptions options) {
        if (samples != null) {
            return options.readSheet(samples.toPath());
        }
        if (inputs.isEmpty()) {
            throw new UsageException("give either -I or --samples");
        }
        // A sample without a name is named after its file, as it is by call.
        List<Sample> byFile = SampleSheet.ofFiles(
                        inputs.stream().map(TaggedInput::path).toList(), List.of())
                .samples();
        List<Sample> table = new ArrayList<>();
        Map<String, Integer> named = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            Map<String, String> attributes = attributes(inputs.get(i));
            String name = attributes.remove(SAMPLE);
            Optional<String> format = Optional.ofNullable(attributes.remove(FORMAT));
            Sample sample = new Sample(
                    name == null ? byFile.get(i).name() : name,
                    group(inputs.get(i)),
                    byFile.get(i).files(),
                    format,
                    attributes);
            Integer earlier = name == null ? null : named.putIfAbsent(name, table.size());
            if (earlier == null) {
                table.add(sample);
            } else {
                table.set(earlier, withLane(table.get(earlier), sample));
            }
        }
        return SampleSheet.of(table);
    }

    private static String group(TaggedInput input) {
        String tag = input.getTag();
        if (tag == null) {
            throw new UsageException("-I " + input + " needs its group as a tag, as in -I:control " + input);
        }
        return checked(tag, input);
    }

    /** Like the columns of a sheet, attributes match in any letter case. */
    private static Map<String, String> attributes(TaggedInput input) {
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        input.getTagAttributes().forEach((key, value) -> {
            if (attributes.put(key, checked(value, input)) != null) {
                throw new UsageException("-I " + input + " has the attribute '" + key + "' twice");
            }
        });
        return attributes;
    }

    private static String checked(String text, TaggedInput input) {
        if (text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
            throw new UsageException(
                    "-I " + input + " has a tag or attribute that is blank or has a control character");
        }
        return text;
    }

    private static Sample withLane(Sample sample, Sample lane) {
        if (!sample.group().equals(lane.group())
                || !sample.format().equals(lane.format())
                || !sample.columns().equals(lane.columns())) {
            throw new UsageException("the inputs with sample=" + sample.name()
                    + " are lanes of one sample, so they need the same tag and attributes");
        }
        List<Path> files = new ArrayList<>(sample.files());
        files.addAll(lane.files());
        return new Sample(sample.name(), sample.group(), files, sample.format(), sample.columns());
    }
}
