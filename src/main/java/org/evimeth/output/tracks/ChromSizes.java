package org.evimeth.output.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigMatch;
import org.evimeth.genome.ContigNames;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;

/** Contig lengths from rows that begin with a name and a length: a UCSC {@code chrom.sizes} or a FASTA index. */
public final class ChromSizes {
    private final Path file;
    private final Map<String, Integer> byName = new LinkedHashMap<>();
    private final Map<String, Integer> byAlias = new HashMap<>();

    private ChromSizes(Path file) {
        this.file = file;
    }

    /** Reads and checks a file. */
    public static ChromSizes read(Path file) {
        ChromSizes sizes = new ChromSizes(file);
        try (TextLines lines = TextLines.open(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    sizes.add(line.strip().split("\\s+", 3), lines);
                }
            }
        }
        if (sizes.byName.isEmpty()) {
            throw new InputException(file, "holds no contig");
        }
        return sizes;
    }

    private void add(String[] fields, TextLines lines) {
        if (fields.length < 2) {
            throw lines.error("expected a contig's name and its length");
        }
        long length = fields[1].matches("\\d{1,18}") ? Long.parseLong(fields[1]) : 0;
        if (length < 1 || length > Integer.MAX_VALUE) {
            throw lines.error("the length is '" + fields[1] + "', not a whole number from 1 to " + Integer.MAX_VALUE);
        }
        Integer earlier = byName.put(fields[0], (int) length);
        if (earlier != null && earlier != length) {
            throw lines.error(fields[0] + " has already been given the length " + earlier);
        }
        byAlias.putIfAbsent(ContigNames.key(fields[0]), (int) length);
    }

    /** Makes the lengths known under the study's names too. */
    public void rename(ContigMatch match, Progress progress) {
        ContigMatch.Source names = match.source(file.toString());
        byName.forEach((name, length) -> byAlias.putIfAbsent(ContigNames.key(names.name(name)), length));
        names.report(progress);
    }

    /**
     * The same contigs with this file's lengths. One that the file lacks keeps its length, with a warning.
     *
     * @throws InputException if a contig is already known to be longer, which means another assembly
     */
    public List<Contig> applyTo(List<Contig> contigs, Progress progress) {
        List<Contig> sized = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Contig contig : contigs) {
            Integer length = byName.getOrDefault(contig.name(), byAlias.get(ContigNames.key(contig.name())));
            if (length == null) {
                missing.add(contig.name());
            } else if (length < contig.length()) {
                throw new InputException(
                        file,
                        contig.name() + " has " + length + " bases here, but at least " + contig.length()
                                + " in the study. Is this the same assembly?");
            }
            sized.add(length == null ? contig : new Contig(contig.name(), length));
        }
        if (!missing.isEmpty()) {
            progress.warning(file + " lacks " + missing.size() + " of the study's " + contigs.size()
                    + " contigs, such as " + missing.get(0) + "; the tracks take their lengths from the data");
        }
        return sized;
    }
}
