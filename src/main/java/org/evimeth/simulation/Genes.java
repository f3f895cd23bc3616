package org.evimeth.simulation;

/** Made-up genes for trying annotation: one starts in each CpG island. */
final class Genes {
    private Genes() {}

    /** GTF lines for one contig, with a gene, a transcript and one to four exons for each island. */
    static String gtf(long seed, int contig, Landscape landscape) {
        RandomStream random = new RandomStream(seed, RandomStream.Purpose.GENES, contig, 0);
        StringBuilder lines = new StringBuilder();
        int number = 0;
        for (Landscape.Island island : landscape.islands()) {
            number++;
            int promoter = island.start() + (island.end() - island.start()) / 2;
            int length = random.between(2000, 15_000);
            boolean forward = random.chance(0.5) || promoter <= length;
            int start = forward ? promoter : promoter - length;
            String id = landscape.name() + "_g" + number;
            String gene = "\t.\t" + (forward ? "+" : "-") + "\t.\tgene_id \"" + id + "\"; gene_name \"SIM"
                    + (contig + 1) + "G" + number + "\";";
            String transcript = gene + " transcript_id \"" + id + ".1\";";
            String source = landscape.name() + "\tevimeth\t";
            lines.append(source + "gene\t" + start + "\t" + (start + length) + gene + "\n");
            lines.append(source + "transcript\t" + start + "\t" + (start + length) + transcript + "\n");
            int exons = random.between(1, 4);
            int exonLength = exons == 1 ? length : random.between(120, 400);
            for (int exon = 0; exon < exons; exon++) {
                int from = start + (length - exonLength) * exon / Math.max(1, exons - 1);
                lines.append(source + "exon\t" + from + "\t" + (from + exonLength) + transcript + "\n");
            }
        }
        return lines.toString();
    }
}
