package org.evimeth.output.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.evimeth.call.levels.Level;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.encoding.PlainText;

/** Writes one sample's levels: as plain text, or with BGZF and a tabix index where the name ends in .gz or .bgz. */
public abstract sealed class LevelTable implements AutoCloseable {
    private static final int SCALE = 10_000_000;

    /** Seven decimals leave a smaller level with under four significant digits. */
    private static final double SMALL = 1e-4;

    private LevelTable() {}

    /**
     * Starts the file that is named by the outputs' prefix alone.
     *
     * @param settings what made the levels, for the header
     */
    public static LevelTable open(OutputSet outputs, List<Contig> contigs, boolean regions, String settings) {
        List<Column<Level>> columns = columns(contigs, regions);
        Bytes header = new Bytes()
                .putText("##evimeth=levels\n##format_version=1\n##settings=" + settings + "\n")
                .putText(columns.stream().map(Column::name).collect(Collectors.joining("\t", "#", "\n")));
        return outputs.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.b?gz")
                ? new Indexed(new IndexedTable(outputs, "", contigs, header), columns)
                : new Plain(new OutputFile(outputs, ""), header, columns);
    }

    /** Adds the next rows. */
    public abstract void append(List<Level> levels);

    /** Completes the file. */
    public abstract void finish();

    @Override
    public abstract void close();

    private static List<Column<Level>> columns(List<Contig> contigs, boolean regions) {
        List<Column<Level>> columns = new ArrayList<>(List.of(
                new Column<>(
                        "chrom",
                        "string",
                        "Contig",
                        (out, row) -> out.putText(contigs.get(row.contig()).name())),
                new Column<>("start", "uint", "0-based start", (out, row) -> Decimals.integer(out, row.start())),
                new Column<>("end", "uint", "Exclusive end", (out, row) -> Decimals.integer(out, row.end()))));
        if (regions) {
            columns.add(new Column<>(
                    "name", "string", "The given name", (out, row) -> out.putText(PlainText.cell(row.label()))));
            columns.add(new Column<>(
                    "n_sites", "uint", "Sites with reads", (out, row) -> Decimals.integer(out, row.sites())));
        } else {
            columns.add(new Column<>("strand", "string", "Strand", (out, row) -> out.putText(row.label())));
        }
        columns.addAll(List.of(
                new Column<>("meth", "uint", "Methylated reads", (out, row) -> Decimals.integer(out, row.methylated())),
                new Column<>("depth", "uint", "All reads", (out, row) -> Decimals.integer(out, row.depth())),
                new Column<>("estimate", "double", "Shrunken level", (out, row) -> fraction(out, row.estimate())),
                new Column<>("low", "double", "Lower limit", (out, row) -> fraction(out, row.low())),
                new Column<>("high", "double", "Upper limit", (out, row) -> fraction(out, row.high()))));
        return columns;
    }

    /** Up to seven decimals, as the interval of a deep region is narrower than four digits show. */
    private static void fraction(Bytes out, double value) {
        long left = Math.round(value * SCALE);
        if (!(value >= SMALL) || left == SCALE) {
            Decimals.number(out, left == SCALE ? 1 : value);
            return;
        }
        out.put('0').put('.');
        for (int unit = SCALE / 10; left > 0; unit /= 10) {
            out.put('0' + (int) (left / unit));
            left %= unit;
        }
    }

    private static final class Plain extends LevelTable {
        private final OutputFile file;
        private final List<Column<Level>> columns;
        private final Bytes text = new Bytes();

        Plain(OutputFile file, Bytes header, List<Column<Level>> columns) {
            this.file = file;
            this.columns = columns;
            file.append(header);
        }

        @Override
        public void append(List<Level> levels) {
            levels.forEach(level -> Column.printRow(columns, level, text, '\n'));
            file.append(text);
            text.clear();
        }

        @Override
        public void finish() {
            file.finish();
        }

        @Override
        public void close() {
            file.close();
        }
    }

    private static final class Indexed extends LevelTable {
        private final IndexedTable table;
        private final List<Column<Level>> columns;
        private final IndexedTable.Part part = new IndexedTable.Part();

        Indexed(IndexedTable table, List<Column<Level>> columns) {
            this.table = table;
            this.columns = columns;
        }

        @Override
        public void append(List<Level> levels) {
            for (Level level : levels) {
                part.beginRow(level.contig(), level.start(), level.end());
                Column.printRow(columns, level, part.text(), '\n');
            }
            table.append(part);
        }

        @Override
        public void finish() {
            table.finish();
        }

        @Override
        public void close() {
            table.close();
        }
    }
}
