package org.evimeth.genome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.evimeth.io.delimited.SplitLine;
import org.evimeth.io.delimited.Spreadsheets;

/** Reads NCBI's assembly report, and UCSC's chromAlias with a row for each sequence or for each alias. */
final class AliasFile {
    private static final Set<String> ROLES = Set.of(
            "assembled-molecule",
            "unlocalized-scaffold",
            "unplaced-scaffold",
            "alt-scaffold",
            "fix-patch",
            "novel-patch",
            "pseudo-scaffold");

    /** The fields of an assembly report. Older ones end before the last. */
    private static final int NAME = 0;

    private static final int ROLE = 1;
    private static final int MOLECULE = 2;
    private static final int GENBANK = 4;
    private static final int RELATIONSHIP = 5;
    private static final int REFSEQ = 6;
    private static final int UCSC = 9;

    /** The third field of UCSC's database table, after the alias and the contig. */
    private static final Pattern PROVIDERS =
            Pattern.compile("(?i)(.*,)?(assembly|ensembl|genbank|refseq|ucsc|ncbi|custom)(,.*)?");

    private final TextLines lines;
    private final List<ContigAliases.Names> sequences = new ArrayList<>();
    private final Map<String, List<String>> byContig = new LinkedHashMap<>();
    private final Map<String, Long> lineOf = new HashMap<>();
    private boolean isReport;
    private int rows;

    private AliasFile(TextLines lines) {
        this.lines = lines;
    }

    static List<ContigAliases.Names> read(Path file) {
        try (TextLines lines = Spreadsheets.open(file)) {
            AliasFile aliases = new AliasFile(lines);
            for (String line = lines.next(); line != null; line = lines.next()) {
                List<String> cells = cells(line);
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.get(0).startsWith("#")) {
                    aliases.take(cells);
                }
            }
            aliases.byContig.values().forEach(names -> aliases.add(names.stream()));
            if (aliases.sequences.isEmpty()) {
                throw new InputException(
                        file,
                        "gives no contig a second name; --aliases takes UCSC's chromAlias or NCBI's assembly report");
            }
            return aliases.sequences;
        }
    }

    private static List<String> cells(String line) {
        for (char delimiter : new char[] {'\t', ';', ','}) {
            List<String> cells = SplitLine.split(line, delimiter).cells();
            if (cells.size() > 1 && !(delimiter == ',' && cells.get(0).contains(" "))) {
                return cells;
            }
        }
        return SplitLine.split(line, ' ').cells();
    }

    private void take(List<String> cells) {
        ContigLimit.require(lines.path(), ++rows);
        isReport |= cells.size() > ROLE && ROLES.contains(cells.get(ROLE));
        if (isReport) {
            takeReport(cells);
            return;
        }
        if (cells.size() >= 3 && PROVIDERS.matcher(cells.get(2)).matches()) {
            byContig.computeIfAbsent(cells.get(1), contig -> new ArrayList<>(List.of(contig)))
                    .add(cells.get(0));
            return;
        }
        List<String> names = cells.stream().filter(AliasFile::isName).distinct().toList();
        // A list of pairs may repeat a contig. A wider row that does so is of another kind of file, such as BED.
        for (String name : names.size() > 2 ? names : List.<String>of()) {
            Long earlier = lineOf.put(name, lines.lineNumber());
            if (earlier != null) {
                throw lines.error("'" + name + "' is also on line " + earlier
                        + ", but a row holds all the names of one contig, as in UCSC's chromAlias");
            }
        }
        add(names.stream());
    }

    private void takeReport(List<String> cells) {
        if (cells.size() <= REFSEQ || !Set.of("=", "<>").contains(cells.get(RELATIONSHIP))) {
            throw lines.error("a row of an assembly report needs its GenBank and RefSeq "
                    + "accessions in columns 5 and 7, with = or <> between them");
        }
        List<String> common = List.of(
                cells.get(NAME),
                cells.get(ROLE).equals("assembled-molecule") ? cells.get(MOLECULE) : "",
                cells.size() > UCSC ? cells.get(UCSC) : "");
        if (cells.get(RELATIONSHIP).equals("=")) {
            add(Stream.concat(common.stream(), Stream.of(cells.get(GENBANK), cells.get(REFSEQ))));
        } else {
            // The two sequences differ, so neither accession stands for the other.
            add(Stream.concat(common.stream(), Stream.of(cells.get(GENBANK))));
            add(Stream.concat(common.stream(), Stream.of(cells.get(REFSEQ))));
        }
    }

    private void add(Stream<String> cells) {
        List<String> names = cells.filter(AliasFile::isName).distinct().toList();
        if (names.size() > 1) {
            sequences.add(new ContigAliases.Names(names, ""));
        }
    }

    private static boolean isName(String cell) {
        return !cell.isEmpty() && !cell.equalsIgnoreCase("na");
    }
}
