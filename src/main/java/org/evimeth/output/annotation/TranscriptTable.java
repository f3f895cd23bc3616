package org.evimeth.output.annotation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evimeth.io.TextLines;
import org.evimeth.io.delimited.SplitLine;

/** Reads gene models that have a row for each transcript: BED12, and UCSC's genePred and refFlat tables. */
final class TranscriptTable {
    private static final int BED_COLUMNS = 12;
    private static final Pattern LIST = Pattern.compile("\\d[\\d,]*");

    private final TextLines lines;
    private final Function<String, GeneIndex> indexOfContig;
    private final GeneLoci loci = new GeneLoci();
    private int genes;

    private TranscriptTable(TextLines lines, Function<String, GeneIndex> indexOfContig) {
        this.lines = lines;
        this.indexOfContig = indexOfContig;
    }

    /** Whether a row is BED with a strand and blocks. */
    static boolean isBed12(String row) {
        List<String> cells = cells(row);
        return cells.size() >= BED_COLUMNS
                && isStrand(cells, 5)
                && areLists(cells, 1, 2, 9, 10, 11)
                && cells.get(9).equals(String.valueOf(cells.get(10).split(",", 0).length));
    }

    /** Whether a row is of genePred, with or without a bin or a gene's name before it. */
    static boolean isGenePred(String row) {
        return nameColumn(cells(row)) >= 0;
    }

    /** Reads from the current line on, and returns the number of genes. */
    static int read(TextLines lines, Function<String, GeneIndex> indexOfContig) {
        TranscriptTable table = new TranscriptTable(lines, indexOfContig);
        int name = nameColumn(cells(lines.text()));
        for (String line = lines.text(); line != null; line = lines.next()) {
            if (line.isBlank() || line.startsWith("#") || line.startsWith("track ")) {
                continue;
            }
            if (name < 0) {
                table.takeBed(cells(line));
            } else {
                table.takeGenePred(cells(line), name);
            }
        }
        table.loci.forEach((contig, gene) -> {
            indexOfContig.apply(contig).addGene(gene);
            table.genes++;
        });
        return table.genes;
    }

    private static List<String> cells(String row) {
        return SplitLine.split(row, row.indexOf('\t') < 0 ? ' ' : '\t').cells();
    }

    private static int nameColumn(List<String> cells) {
        for (int name = 0; name <= 1; name++) {
            if (isStrand(cells, name + 2)
                    && areLists(cells, name + 3, name + 4, name + 7, name + 8, name + 9)
                    && cells.get(name + 8).contains(",")) {
                return name;
            }
        }
        return -1;
    }

    private static boolean isStrand(List<String> cells, int column) {
        return column < cells.size()
                && (cells.get(column).equals("+") || cells.get(column).equals("-"));
    }

    private static boolean areLists(List<String> cells, int... columns) {
        return Arrays.stream(columns)
                .allMatch(column ->
                        column < cells.size() && LIST.matcher(cells.get(column)).matches());
    }

    private void takeBed(List<String> cells) {
        if (cells.size() < BED_COLUMNS) {
            throw lines.error("the row has " + cells.size() + " columns, but BED12 has 12");
        }
        int start = numbers(cells, 1, 1)[0];
        int blocks = numbers(cells, 9, 1)[0];
        int[] sizes = numbers(cells, 10, blocks);
        int[] starts = Arrays.stream(numbers(cells, 11, blocks))
                .map(offset -> start + offset)
                .toArray();
        int[] ends = IntStream.range(0, blocks)
                .map(block -> starts[block] + sizes[block])
                .toArray();
        String name = cells.get(3).matches("\\.?") ? cells.get(0) + ":" + (start + 1) : cells.get(3);
        add(
                cells.get(0),
                new Gene(
                        name, name, start, numbers(cells, 2, 1)[0], cells.get(5).equals("-")),
                starts,
                ends);
    }

    /** The gene's name is in name2, or in refFlat's first column; otherwise each transcript stands for a gene. */
    private void takeGenePred(List<String> cells, int name) {
        if (!isStrand(cells, name + 2)) {
            throw lines.error("column " + (name + 3) + " is not the strand, + or -");
        }
        int exons = numbers(cells, name + 7, 1)[0];
        int[] starts = numbers(cells, name + 8, exons);
        int[] ends = numbers(cells, name + 9, exons);
        boolean hasName2 = cells.size() > name + 11
                && cells.get(name + 10).matches("-?\\d+")
                && !cells.get(name + 11).isEmpty();
        String gene = cells.get(hasName2 ? name + 11 : cells.get(0).matches("\\d*") ? name : 0);
        add(
                cells.get(name + 1),
                new Gene(
                        gene,
                        gene,
                        numbers(cells, name + 3, 1)[0],
                        numbers(cells, name + 4, 1)[0],
                        cells.get(name + 2).equals("-")),
                starts,
                ends);
    }

    private void add(String contig, Gene span, int[] exonStarts, int[] exonEnds) {
        if (span.end() <= span.start()) {
            throw lines.error("the end " + span.end() + " is not after the start " + span.start());
        }
        String transcript = String.valueOf(lines.lineNumber());
        GeneIndex index = indexOfContig.apply(contig);
        loci.widen(contig, transcript, span);
        index.transcripts().add(span.id(), transcript, span.start(), span.end(), span.reverse(), false);
        for (int exon = 0; exon < exonStarts.length; exon++) {
            if (exonStarts[exon] < span.start() || exonEnds[exon] > span.end() || exonEnds[exon] < exonStarts[exon]) {
                throw lines.error("exon " + (exon + 1) + " lies outside its transcript");
            }
            index.addExon(exonStarts[exon], exonEnds[exon]);
            index.transcripts().add(span.id(), transcript, exonStarts[exon], exonEnds[exon], span.reverse(), true);
        }
    }

    private int[] numbers(List<String> cells, int column, int count) {
        try {
            if (areLists(cells, column)) {
                int[] numbers = Arrays.stream(cells.get(column).split(",", 0))
                        .mapToInt(Integer::parseInt)
                        .toArray();
                if (numbers.length == count) {
                    return numbers;
                }
            }
        } catch (NumberFormatException tooLarge) {
            // Reported below, like any other text.
        }
        throw lines.error(
                "column " + (column + 1) + " must be " + (count == 1 ? "a whole number" : count + " whole numbers"));
    }
}
