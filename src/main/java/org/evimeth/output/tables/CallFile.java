package org.evimeth.output.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;

/**
 * The calls in one range, read back from a run's {@code dmr.bed} or {@code dmc.bed}.
 *
 * @param groups the control and the treatment that the header names; none if the calls are not of their difference
 */
public record CallFile(List<String> groups, List<Drawn> calls) {
    private static final List<String> NEEDED = List.of("#chrom", "start", "end", "direction", "delta", "q");

    /** What a figure shows of a call. */
    public record Drawn(int start, int end, Direction direction, double delta, double q) {}

    /** Reads those that overlap a range. */
    public static CallFile read(Path file, Interval range) {
        List<String> groups = new ArrayList<>();
        List<Drawn> calls = new ArrayList<>();
        try (TextLines lines = TextLines.open(file)) {
            String line = lines.next();
            boolean interaction = line != null && line.contains(" interaction=\"");
            for (; line != null && line.startsWith("##"); line = lines.next()) {
                if (!interaction && (line.startsWith("##control=") || line.startsWith("##treatment="))) {
                    groups.add(line.substring(line.indexOf('=') + 1));
                }
            }
            List<String> header = line == null ? List.of() : List.of(line.split("\t", -1));
            if (!header.containsAll(NEEDED)) {
                throw new InputException(file, "is not a file of calls that 'evimeth call' wrote");
            }
            int[] at = NEEDED.stream().mapToInt(header::indexOf).toArray();
            int adjusted = header.indexOf("adjusted_delta");
            String contig = ContigNames.key(range.contig());
            for (line = lines.next(); line != null; line = lines.next()) {
                String[] cells = line.split("\t", -1);
                if (cells.length != header.size()) {
                    throw lines.error("the row has " + cells.length + " fields, but the header has " + header.size());
                }
                if (ContigNames.key(cells[at[0]]).equals(contig)) {
                    if (adjusted >= 0 && (interaction || !cells[adjusted].equals("NA"))) {
                        cells[at[4]] = cells[adjusted];
                    }
                    Drawn call = parse(cells, at, lines);
                    if (call.start < range.end() && call.end > range.start()) {
                        calls.add(call);
                    }
                }
            }
        }
        return new CallFile(groups, calls);
    }

    private static Drawn parse(String[] cells, int[] at, TextLines lines) {
        Direction direction = Arrays.stream(Direction.values())
                .filter(each -> each.word().equals(cells[at[3]]))
                .findFirst()
                .orElseThrow(() -> lines.error("'" + cells[at[3]] + "' is not a direction"));
        try {
            double delta = cells[at[4]].equals("NA") ? Double.NaN : Double.parseDouble(cells[at[4]]);
            return new Drawn(
                    Integer.parseInt(cells[at[1]]),
                    Integer.parseInt(cells[at[2]]),
                    direction,
                    delta,
                    Double.parseDouble(cells[at[5]]));
        } catch (NumberFormatException e) {
            throw lines.error("start, end, delta and q must be numbers");
        }
    }
}
