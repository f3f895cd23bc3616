package org.evimeth.study;

import java.util.regex.Pattern;

/** Finds a sample's name in that of its file, by taking off what the sequencer and each tool have added. */
final class SampleNames {
    private static final String EXTENSION =
            "\\.(gz|bgz|cov|bam|sam|cram|bed|bedgraph|bedmethyl|txt|tsv|csv|evc|methylkit|(at)?cgmap|allc|meth|counts)";
    private static final String STEP = "[._](bismark(_(bt2|hisat2?|mm2))?(_[ps]e)?|bwameth|deduplicated|dedup|"
            + "markdups?|sorted|haplotagged|trimmed|pileup|noncg_filtered|(cpg|cx)_report|"
            + "merged_cpg_evidence|cpg|chg|chh)|\\.(zero|md|sort|combined|multiple)";

    /** A bare R1 or 1 may be a replicate, so it goes only with the marks of Trim Galore or Illumina. */
    private static final String MATE = "(_R?1)?_val_1|_R1_001";

    private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=.)(" + EXTENSION + "|" + STEP + "|" + MATE + ")$");
    private static final Pattern LANE = Pattern.compile("(?<=.)_L00\\d(?=[._]|$)");
    private static final Pattern NUMBER = Pattern.compile("(?<=.)_S\\d+(?=_R1_001)");

    private SampleNames() {}

    /** The file's name without Illumina's lane, which is the same for all of a sample's lanes. */
    static String withoutLane(String file) {
        return LANE.matcher(file).replaceFirst("");
    }

    /** The shortest name. */
    static String of(String file) {
        return numbered(NUMBER.matcher(withoutLane(file)).replaceFirst(""));
    }

    /** The name with the number that Illumina gave the sample, as in {@code liver_S2}. */
    static String numbered(String file) {
        String name = withoutLane(file).replaceFirst("^allc_(?=[^.])", "");
        for (String longer = ""; !longer.equals(name); ) {
            longer = name;
            name = SUFFIX.matcher(name).replaceFirst("");
        }
        return name;
    }
}
