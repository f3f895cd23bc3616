package org.evimeth.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.evimeth.Run;

/** A study of three controls, c1 to c3, and three treated samples, t1 to t3, whose rows a test writes. */
final class MadeStudy {
    static final List<String> NAMES = List.of("c1", "c2", "c3", "t1", "t2", "t3");

    private final Path folder;
    private final List<StringBuilder> texts =
            NAMES.stream().map(name -> new StringBuilder()).toList();
    private final Random random;
    private String log = "";

    MadeStudy(Path folder, long seed) {
        this.folder = folder;
        random = new Random(seed);
    }

    /**
     * Adds merged CpGs, whose Cs are at the 1-based positions 101, 111 and so on, with each sample's depth and level.
     */
    MadeStudy contig(String name, int sites, IntUnaryOperator depth, IntToDoubleFunction level) {
        return contig(name, sites, depth, level, sample -> 0);
    }

    MadeStudy contig(
            String name, int sites, IntUnaryOperator depth, IntToDoubleFunction level, IntUnaryOperator shift) {
        for (int sample = 0; sample < NAMES.size(); sample++) {
            for (int site = 0; site < sites; site++) {
                int reads = depth.applyAsInt(sample);
                double share = level.applyAsDouble(sample);
                long methylated = site == 0 && share < 0.9
                        ? 0
                        : random.doubles(reads).filter(draw -> draw < share).count();
                int position = 101 + 10 * site + shift.applyAsInt(sample);
                texts.get(sample).append(name + "\t" + position + "\t" + reads + "\t" + methylated + "\n");
            }
        }
        return this;
    }

    Path sheet() throws IOException {
        StringBuilder sheet = new StringBuilder("sample,group,file\n");
        for (int sample = 0; sample < NAMES.size(); sample++) {
            String name = NAMES.get(sample);
            Files.writeString(folder.resolve(name), "chr\tpos\tN\tX\n" + texts.get(sample));
            sheet.append(name + (sample < 3 ? ",control," : ",treatment,") + name + "\n");
        }
        return Files.writeString(folder.resolve("samples.csv"), sheet);
    }

    /** Calls the study quietly, and returns its summary. */
    JsonObject call(Object... options) throws IOException {
        List<Object> words = new ArrayList<>(
                List.of("call", "--quiet", "--no-tracks", "--samples", sheet(), "--output", folder.resolve("out")));
        words.addAll(List.of(options));
        log = Run.ok(words.toArray()).err();
        return summary(folder.resolve("out.summary.json"));
    }

    /** The warnings of a call, each of which must also have reached the console and the report. */
    List<String> warnings(Object... options) throws IOException {
        List<String> warnings = call(options).getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        String report = Files.readString(folder.resolve("out.report.html"));
        for (String warning : warnings) {
            assertThat(log).contains(warning);
            assertThat(report)
                    .containsIgnoringCase(
                            warning.substring(warning.length() - 15).replaceAll(".*['&<>/]", ""));
        }
        return warnings;
    }

    static JsonObject summary(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }
}
