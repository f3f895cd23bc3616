package org.evimeth.counts.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evimeth.counts.ReadOptions;

/** Each producer's output for a made-up genome, written from the producers' descriptions of their formats. */
enum Layout {
    COV("bismark-cov", "", "%c %1 %1 %P %m %u"),
    ZERO_COV("bismark-zero-cov", "", "%c %0 %1 %P %m %u"),
    MERGED_COV("bismark-merged-cov", "", "*%c %1 %2 %6 %m %u"),
    ZERO_MERGED_COV("bismark-merged-cov", "", "*%c %0 %2 %6 %m %u"),
    DACKEL("methyldackel", "track type=\"bedGraph\" description=\"x CpG methylation levels\"\n", "%c %0 %1 %T %m %u"),
    DACKEL_MERGED("methyldackel", "track description=\"x CpG merged methylation levels\"\n", "*%c %0 %2 %T %m %u"),
    REPORT("bismark-report", "", "%c %1 %s %m %u CG CGA"),
    METHYLKIT("methylkit", "chrBase\tchr\tbase\tstrand\tcoverage\tfreqC\tfreqT\n", "%c.%1 %c %1 %F %n %K %L"),
    METHYLKIT_TABLE("methylkit", "chr\tstart\tend\tstrand\tcoverage\tnumCs\tnumTs\n", "%c %1 %1 %s %n %m %u"),
    DSS("dss", "chr\tpos\tN\tX\n", "%c %1 %n %m"),
    BSMAP(
            "bsmap",
            "chr\tpos\tstrand\tcontext\tratio\teff_CT_count\tC_count\n",
            "%c %1 %s CG %f 0.50 %m %n NA NA 0.1 0.9"),
    OLD_BSMAP("bsmap", "chr\tpos\tstrand\tcontext\tratio\ttotal_C\tmethy_C\n", "%c %1 %s %5 %f %n %m 0.1 0.9"),
    CGMAP("cgmap", "", "%c %B %1 CG CG %f %m %n"),
    ALLC("allc", "", "%c %1 %s CGA %m %n 1"),
    DNMTOOLS("dnmtools", "#DNMTOOLS 1.4\n", "%c %0 %s CpG %f %n"),
    ENCODE("bedmethyl", "", "%c %0 %1 s1 %n %s %0 %1 255,155,0 %n %R"),
    GEMBS("bedmethyl", "track name=x\n", "%c %0 %1 \"s_1\" %n %s %0 %1 255,155,0 %n %T CG CG 40"),
    MODKIT(
            "modkit",
            "",
            "%c %0 %1 h %n %s %0 %1 255,0,0 %n_0.00_0_%u_%m_0_0_0_0\n"
                    + "%c %0 %1 m %n %s %0 %1 255,0,0 %n_%K_%m_%u_0_0_0_0_0"),
    MODKIT_COMBINED("modkit", "chrom\tchromStart\n", "*%c %0 %1 m,CG,0 %n . %0 %1 255,0,0 %n %K %m %u 0 0 0 0 0"),
    BISCUIT("biscuit", "", "%c %0 %1 %f %n"),
    BISCUIT_CONTEXTS("biscuit", "", "%c %0 %1 %B CG CG AACGT %f %n"),
    BISCUIT_COUNTS("biscuit", "", "%c %0 %1 %B CG CG AACGT %R %m %u"),
    BISCUIT_MERGED("biscuit", "", "*%c %0 %2 %f %n C:0.5:2,G:0.5:2"),
    PACBIO("pb-cpg-tools", "##pileup-mode=count\n#chrom\tbegin\n", "*%c %0 %1 %K Total %n %m %u 90.0 5.0"),
    MODKIT_ELEVEN("modkit", "", "%c %0 %1 m %n %s %0 %1 255,0,0 %n %K"),
    MODKIT_MOTIFS(
            "modkit",
            "",
            "%c %0 %1 m,CG,0 %n %s %0 %1 255,0,0 %n %K %m %u 0 0 0 0 0\n"
                    + "%c %0 %1 m,CGN,0 %n %s %0 %1 255,0,0 %n %K %m %u 0 0 0 0 0"),
    MODBAM2BED("modbam2bed", "", "%c %0 %1 5mC %V %s %0 %1 0,0,0 %N %K"),
    MODBAM2BED_14("modbam2bed", "", "*%c %0 %2 5mC %V . %0 %2 0,0,0 %N %K %u %m 3"),
    MODBAM2BED_15("modbam2bed", "", "%c %0 %1 5mC %V %s %0 %1 0,0,0 %N %K %u %m 2 1"),
    MODBAM2BED_16("modbam2bed", "", "%c %0 %1 5mC %V %s %0 %1 0,0,0 %N %K 0 %m 2 1 %u"),
    NANOPOLISH(
            "nanopolish",
            "chromosome\tstart\tend\tnum_motifs_in_group\tcalled_sites\tcalled_sites_methylated\t"
                    + "methylated_frequency\tgroup_sequence\n",
            "*%c %0 %0 1 %n %m %f TATCTCGCAAC"),
    NANOPOLISH_BARE("nanopolish", "", "*%c %0 %0 1 %n %m %f split-group"),
    METHBAT(
            "methbat",
            "##base_modification=5mC\n#chrom\tstart\tend\n",
            "*%c %0 %1 m 500 . %K Total %n %m %u 0 0 0.9 0.1\n" + "%c %0 %1 m 500 . 100.0 hap1 1 1 0 0 0 0.9 0.1"),
    RASTAIR(
            "rastair",
            "#chr\tstart\tend\tname\tbeta_est\tstrand\tunmod\tmod\tno_snp\tsnp\tcoverage\tgenotype\t"
                    + "gt_p_score\tgt_conf_score\tcpg\n",
            "%c %0 %1 . %f %s %u %m 3 0 %N %B/%B 99 20 REF"),
    RASTAIR_BARE("rastair", "", "%c %0 %1 . %f %s %u %m 3 0 %N %B/%B 99 20"),
    ATCGMAP("atcgmap", "", "%c %B %1 CG CG %A %f"),
    WGBSTOOLS("wgbstools", "", "*%c %0 %2 %m %n"),
    BIS_SNP("bis-snp", "track name=x type=bedDetail\n", "%c %0 %1 %K %n %s %0 %1 0,240,0 0 0"),
    BIS_SNP_6_PLUS_2("bis-snp", "", "%c %0 %1 . %S %s %K %n"),
    BED("bed", "", "%c %0 %1 name %n %s %m");

    /** The counts of a CpG's two strands; the top strand's C is at this 0-based position. */
    record Cpg(String contig, int position, int topMethylated, int topDepth, int bottomMethylated, int bottomDepth) {}

    final String format;
    final String header;

    /** A space stands for a tab, and an underscore for a space. A leading star means that strands are merged. */
    private final String row;

    Layout(String format, String header, String row) {
        this.format = format;
        this.header = header;
        this.row = row;
    }

    ReadOptions.Builder options() {
        return ReadOptions.builder().bedColumns(this == BED ? "depth=5,strand=6,methylated=7" : null);
    }

    boolean isMerged() {
        return row.startsWith("*");
    }

    List<String> rows(List<Cpg> cpgs) {
        List<String> rows = new ArrayList<>();
        for (Cpg cpg : cpgs) {
            if (isMerged()) {
                int methylated = cpg.topMethylated + cpg.bottomMethylated;
                rows.add(row(cpg.contig, cpg.position, true, methylated, cpg.topDepth + cpg.bottomDepth));
            } else {
                rows.add(row(cpg.contig, cpg.position, true, cpg.topMethylated, cpg.topDepth));
                rows.add(row(cpg.contig, cpg.position + 1, false, cpg.bottomMethylated, cpg.bottomDepth));
            }
        }
        return rows;
    }

    private String row(String contig, int position, boolean top, int methylated, int depth) {
        double percent = depth == 0 ? 0 : 100.0 * methylated / depth;
        String template = row.replace("*", "").replace(' ', '\t').replace('_', ' ');
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            text.append(
                    template.charAt(i) != '%'
                            ? template.charAt(i)
                            : switch (template.charAt(++i)) {
                                case 'c' -> contig;
                                case '0', '1', '2' -> position + (template.charAt(i) - '0');
                                case 'm' -> methylated;
                                case 'u' -> depth - methylated;
                                case 'n' -> depth;
                                case 'N' -> depth + 3;
                                case 'V' -> 1000 * depth / (depth + 3);
                                case 'A' ->
                                    String.format(
                                            Locale.ROOT,
                                            top ? "1\t%d\t%d\t0\t0\t0\t2\t0\t7\t0" : "2\t0\t0\t7\t0\t%d\t1\t0\t%d\t0",
                                            depth - methylated,
                                            methylated);
                                case 's' -> top ? "+" : "-";
                                case 'F' -> top ? "F" : "R";
                                case 'B' -> top ? "C" : "G";
                                case '5' -> top ? "AACGT" : "ACGTT";
                                case 'P' -> percent;
                                case 'S' -> (int) (10 * percent);
                                case 'T' -> (int) percent;
                                case 'R' -> Math.round(percent);
                                case '6' -> String.format(Locale.ROOT, "%.6f", percent);
                                case 'K' -> String.format(Locale.ROOT, "%6.2f", percent);
                                case 'L' -> String.format(Locale.ROOT, "%6.2f", 100 - percent);
                                default -> String.format(Locale.ROOT, "%.3f", percent / 100);
                            });
        }
        return text.append('\n').toString();
    }
}
