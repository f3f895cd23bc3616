package org.evimeth.genome;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.evimeth.io.delimited.Spreadsheets;

/** Streams the variants of a VCF or BED file, of any size. */
public final class VariantFile {
    private VariantFile() {}

    /** Passes on the bases that each variant changes. One that changes none inserts bases before its start. */
    public static void read(Path file, Progress progress, Consumer<Interval> sink) {
        try (TextLines lines = Spreadsheets.open(file)) {
            BedFile bed = new BedFile(lines, true, progress);
            VcfRows vcf = new VcfRows(lines);
            boolean isVcf = false;
            boolean settled = false;
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!settled) {
                    isVcf = VcfRows.isVcf(line);
                    settled = isVcf || !(line.isBlank() || line.startsWith("#"));
                }
                if (isVcf) {
                    vcf.take(line, sink);
                } else {
                    bed.take(line, sink);
                }
            }
            bed.finish();
            if (vcf.skipped() > 0) {
                progress.notice(file + ": passed over " + vcf.skipped()
                        + " rows without an ALT of plain bases, such as reference blocks and structural variants");
            }
        }
    }
}
