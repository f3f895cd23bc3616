import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.ExperimentBuilder;
import org.evimeth.api.RegionResult;
import org.evimeth.api.Results;
import org.evimeth.api.SiteResult;

/** Tests the studies that ablation.py packed, through the library, and writes each one's calls beside it. */
public class Calls {
    public static void main(String[] args) throws IOException {
        Files.readAllLines(Path.of(args[0])).parallelStream().forEach(stem -> {
            try {
                call(stem, Path.of(args[1], Path.of(stem).getFileName().toString()));
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static void call(String stem, Path output) throws IOException {
        List<String[]> lines = Files.readAllLines(Path.of(stem + ".txt")).stream()
                .map(line -> line.split("\t"))
                .toList();
        CallOptions options = new CallOptions().threads(1);
        for (int i = 0; i + 1 < lines.get(0).length; i += 2) {
            options.option(lines.get(0)[i].substring(2), lines.get(0)[i + 1]);
        }
        StringBuilder calls = new StringBuilder();
        try (Experiment experiment = read(stem, lines.get(1), lines.subList(2, lines.size()), options);
                Results results = experiment.test(options)) {
            calls.append(results.regions()
                    .filter(RegionResult::called)
                    .map(r -> "region " + r.getContig() + " " + r.getStart() + " " + r.getEnd() + " 0 0\n")
                    .collect(Collectors.joining()));
            calls.append(results.sites()
                    .filter(SiteResult::called)
                    .map(s -> "site " + s.getContig() + " " + s.getStart() + " " + s.getEnd() + " " + s.delta() + " "
                            + s.adjustedDelta() + "\n")
                    .collect(Collectors.joining()));
        }
        Files.writeString(output, calls);
    }

    /** Each row of the counts is a contig's number, a position, the methylated reads and the depths. */
    private static Experiment read(String stem, String[] header, List<String[]> samples, CallOptions options)
            throws IOException {
        ExperimentBuilder builder = Experiment.builder();
        for (int sample = 0; sample < samples.size(); sample++) {
            Map<String, String> columns = new HashMap<>();
            for (int column = 0; column < header.length; column++) {
                columns.put(header[column], samples.get(sample)[column]);
            }
            String group = columns.getOrDefault("group", "all");
            columns.remove("group");
            builder.sample("s" + sample, group, columns);
        }
        var counts = ByteBuffer.wrap(Files.readAllBytes(Path.of(stem + ".bin"))).asIntBuffer();
        int n = samples.size();
        int[] row = new int[2 + 2 * n];
        while (counts.hasRemaining()) {
            counts.get(row);
            builder.site(
                    "c" + row[0], row[1], Arrays.copyOfRange(row, 2, 2 + n), Arrays.copyOfRange(row, 2 + n, row.length));
        }
        return builder.build(options);
    }
}
