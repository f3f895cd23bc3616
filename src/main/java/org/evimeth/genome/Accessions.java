package org.evimeth.genome;

import java.util.ArrayList;
import java.util.List;

/** The RefSeq and GenBank accessions of the chromosomes of the common human and mouse assemblies. */
final class Accessions {
    private static final int HUMAN_CHROMOSOMES = 24;
    private static final int MOUSE_CHROMOSOMES = 21;

    /** The RefSeq versions of chromosomes 1 to Y. Each is one more in GRCh38. */
    private static final int[] GRCH37 = {
        10, 11, 11, 11, 9, 11, 13, 10, 11, 10, 9, 11, 10, 8, 9, 9, 10, 9, 9, 10, 8, 10, 10, 9
    };

    /** Likewise. Each is one more in GRCm39. */
    private static final int[] GRCM38 = {6, 7, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 7, 7};

    private Accessions() {}

    static List<ContigAliases.Names> all() {
        List<ContigAliases.Names> all = new ArrayList<>();
        for (int i = 0; i < HUMAN_CHROMOSOMES; i++) {
            String name = chromosome(i, HUMAN_CHROMOSOMES);
            add(all, "GRCh37", name, accession("NC_", 1 + i, GRCH37[i]), accession("CM", 663 + i, 1));
            add(all, "GRCh38", name, accession("NC_", 1 + i, GRCH37[i] + 1), accession("CM", 663 + i, 2));
            // GenBank numbers these downwards, and has the Y of another person.
            String genbank = accession("CP", name.equals("Y") ? 86_569 : 68_277 - i, 2);
            add(all, "T2T-CHM13v2.0", name, accession("NC_", 60_925 + i, 1), genbank);
        }
        for (int i = 0; i < MOUSE_CHROMOSOMES; i++) {
            String name = chromosome(i, MOUSE_CHROMOSOMES);
            add(all, "GRCm38", name, accession("NC_", 67 + i, GRCM38[i]), accession("CM", 994 + i, 2));
            add(all, "GRCm39", name, accession("NC_", 67 + i, GRCM38[i] + 1), accession("CM", 994 + i, 3));
        }
        // Two assemblies share each of the first two, so they name none.
        add(all, "", "MT", "NC_012920.1", "J01415.2");
        add(all, "", "MT", "NC_005089.1", "AY172335.1");
        add(all, "T2T-CHM13v2.0", "MT", "CP068254.1");
        return all;
    }

    private static void add(List<ContigAliases.Names> all, String assembly, String... names) {
        all.add(new ContigAliases.Names(List.of(names), assembly));
    }

    private static String chromosome(int index, int chromosomes) {
        return index == chromosomes - 1 ? "Y" : index == chromosomes - 2 ? "X" : String.valueOf(index + 1);
    }

    private static String accession(String prefix, int number, int version) {
        return prefix + String.valueOf(1_000_000 + number).substring(1) + "." + version;
    }
}
