package org.evimeth.counts.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.io.TextLines;

/** Shows a file to every reader. */
final class Claims {
    /** These can only be named, or are tried last and take what the one before has left. */
    private static final Map<String, String> FALLBACKS = Map.of(
            "dss",
            "dss-zero",
            "bismark-report",
            "bismark-zero-report",
            "methyldackel",
            "bismark-(zero|merged)-cov",
            "bismark-merged-cov",
            "bismark-zero-cov");

    private Claims() {}

    static void assertOnly(Path file, List<String> formats) {
        List<String> comments = new ArrayList<>();
        List<Preview.Line> first = new ArrayList<>();
        try (TextLines lines = TextLines.open(file)) {
            for (String line = lines.next(); line != null && first.size() < 400; line = lines.next()) {
                if (line.startsWith("#") || line.startsWith("track")) {
                    comments.add(line);
                } else {
                    first.add(new Preview.Line(line.getBytes(StandardCharsets.UTF_8), lines.lineNumber()));
                }
            }
        }
        Preview preview = new Preview(new LaneLog(file), Delimiter.BLANKS, comments, first);
        String fallback = formats.isEmpty() ? "" : FALLBACKS.getOrDefault(formats.get(0), "");
        assertThat(Formats.all().stream()
                        .filter(format -> !(format instanceof PlainBed) && format.matches(preview))
                        .map(CountFormat::name)
                        .filter(name -> !name.matches(fallback)))
                .as(file.toString())
                .containsExactlyElementsOf(formats);
    }
}
