package org.evimeth.counts.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.io.InputException;

/** How a table's lines are split, and the format that reads them. */
record Detection(Preview preview, CountFormat format) {
    private static final String USE_COUNTS =
            "; use the file with counts: Bismark's .cov.gz, or MethylDackel's bedGraph made without --fraction,"
                    + " --counts or --logit";

    /**
     * Takes the format that the options name, or else the columns that they name, or else a known format.
     * A plain header serves where none fits.
     */
    static Detection of(LaneLog log, List<String> comments, List<Preview.Line> lines, ReadOptions options) {
        List<CountFormat> candidates = candidates(log, options);
        List<Preview> previews = Arrays.stream(Delimiter.values())
                .map(delimiter -> new Preview(log, delimiter, comments, lines))
                .filter(preview -> !preview.rows().isEmpty())
                .toList();
        if (previews.isEmpty()) {
            throw new InputException(log.file(), lines.get(0).number(), whyNoRows(lines));
        }
        Detection known = previews.stream()
                .flatMap(preview -> candidates.stream()
                        .filter(format -> format.matches(preview))
                        .map(format -> new Detection(preview, format)))
                .findFirst()
                .orElse(null);
        String name = options.format();
        if (name != null && !name.equalsIgnoreCase(AnyTable.NAME)) {
            return known != null ? known : new Detection(previews.get(0), candidates.get(0));
        }
        Preview found = AnyTable.find(previews, options);
        Detection table = found == null ? null : new Detection(found, new AnyTable());
        if (table != null && known != null && options.columns() != null && !table.readsLike(known, options)) {
            log.warn("it was read by --columns, though it looks like " + known.format.name()
                    + ", which reads otherwise; the sheet's format column can say which it is");
        }
        if (table != null && (known == null || options.columns() != null || known.isBelied(options))) {
            AnyTable.doubt(table.preview, options);
            return table;
        }
        if (known != null) {
            String contradiction = HeaderCheck.contradiction(known.preview, known.format, options);
            if (contradiction != null) {
                throw known.preview.error(contradiction + ". " + ColumnAdvice.of(known.preview));
            }
            return known;
        }
        if (name != null || options.columns() != null) {
            // Its parser says which column is missing.
            return new Detection(
                    Collections.max(
                            previews,
                            Comparator.comparing(
                                    preview -> preview.columnNames().size())),
                    new AnyTable());
        }
        throw previews.get(0).error(whyNoFormat(previews.get(0), comments));
    }

    /** Whether the header contradicts the format, or the first rows do a coverage file that has no other mark. */
    private boolean isBelied(ReadOptions options) {
        boolean coverage = format instanceof BismarkCoverage
                || format instanceof BismarkZeroCoverage
                || format instanceof BismarkMergedCoverage;
        try {
            if (coverage) {
                // This throws if a row is not of the format.
                firstSites(options);
            }
            return HeaderCheck.contradiction(preview, format, options) != null;
        } catch (InputException refusal) {
            return coverage;
        }
    }

    /** Whether both give the first rows the same positions and counts. One that refuses them is no rival. */
    private boolean readsLike(Detection other, ReadOptions options) {
        try {
            return other.isBelied(options) || firstSites(options).equals(other.firstSites(options));
        } catch (InputException refusal) {
            return true;
        }
    }

    private List<List<Long>> firstSites(ReadOptions options) {
        RowParser parser = format.parser(preview, options);
        Site site = new Site();
        List<List<Long>> sites = new ArrayList<>();
        for (Fields row : preview.rows()) {
            site.clear();
            parser.parse(row, site);
            sites.add(site.skipped != null ? List.of() : List.of(site.position, site.methylated, site.depth));
        }
        return sites;
    }

    /** The named format, or else all; but plain BED only if its columns are named. */
    private static List<CountFormat> candidates(LaneLog log, ReadOptions options) {
        String name = options.format();
        List<CountFormat> candidates = new ArrayList<>();
        for (CountFormat format : Formats.all()) {
            boolean usable = options.bedColumns() != null || !(format instanceof PlainBed);
            if (name == null ? usable : format.name().equalsIgnoreCase(name)) {
                candidates.add(format);
            }
        }
        if (candidates.isEmpty()) {
            throw new InputException(log.file(), "is not SAM with a header, BAM or CRAM, which " + name + " needs");
        }
        return candidates;
    }

    private static String whyNoRows(List<Preview.Line> lines) {
        String first = lines.get(0).text();
        if (first.chars().anyMatch(c -> c < '\t')) {
            return "this is binary, and neither a table nor SAM, BAM or CRAM";
        }
        if (first.startsWith(">") || first.startsWith("@")) {
            return "this looks like FASTA or FASTQ, which has no counts; align the reads, and give the BAM file";
        }
        if (first.startsWith("Bismark methylation extractor")) {
            return "this is Bismark's list of single calls, which has no counts" + USE_COUNTS;
        }
        return "the file is empty of data rows with counts; it starts '" + Fields.shorten(first, 80) + "'";
    }

    private static String whyNoFormat(Preview preview, List<String> comments) {
        Fields row = preview.rows().get(0);
        if (comments.stream().anyMatch(line -> line.startsWith("##fileformat=VCF"))) {
            return "this is VCF, which has no counts to read; for BISCUIT, run biscuit vcf2bed";
        }
        if (preview.width() == 4 && preview.most(Detection::isShortInterval)) {
            return "this is a four-column bedGraph, which has no counts of methylated and unmethylated reads"
                    + USE_COUNTS;
        }
        if (preview.width() == 4
                && row.isNumber(1, 2, 3)
                && preview.columnNames().isEmpty()) {
            return "four columns without a header are ambiguous. If they are DSS's chr, pos, N and X, give --format"
                    + " dss. " + ColumnAdvice.of(preview);
        }
        if (preview.width() == 5 && preview.most(each -> each.isWhole(1, 2, 3, 4) && isShortInterval(each))) {
            return "nothing says whether column 5 is the unmethylated reads or the depth. For wgbstools, give --format"
                    + " wgbstools. " + ColumnAdvice.of(preview);
        }
        if (preview.column("log_lik_ratio") >= 0) {
            return "this is the list of single calls of nanopolish or f5c; sum them with f5c meth-freq, or with"
                    + " calculate_methylation_frequency.py";
        }
        if (preview.column("read_id") >= 0) {
            return "this table has a row for each read or call; give the BAM file, or its pileup";
        }
        if (preview.width() == 5 && row.isStrand(1)) {
            return "this is Bismark's list of single calls, which has no counts" + USE_COUNTS;
        }
        if (preview.width() >= 11 && row.isNumber(1, 3, 4) && row.isBases(9)) {
            return "this is SAM without its header; keep that with samtools view -h";
        }
        if (preview.width() >= 7 && preview.width() % 2 == 1 && row.isNumber(1, 2, 4, 6) && row.numberOrNaN(3) <= 1) {
            return "the file may hold several samples; give one file for each, or name one sample's columns. "
                    + ColumnAdvice.of(preview);
        }
        return "cannot tell the format of a row of " + row.size()
                + " columns, or it has no counts: its columns do not add "
                + "up as those of any known format do. For one of those, give --format. " + ColumnAdvice.of(preview);
    }

    private static boolean isShortInterval(Fields row) {
        double width = row.numberOrNaN(2) - row.numberOrNaN(1);
        return width >= 0 && width <= 3;
    }
}
