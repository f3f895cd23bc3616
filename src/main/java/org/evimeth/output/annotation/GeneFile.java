package org.evimeth.output.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Reads the genes and exons of a GTF or GFF3 file, in any order of rows.
 *
 * <p>A gene is a row whose type is {@code gene} or ends in it, or a transcript without a parent in GFF3. Many GTFs have
 * no such rows; there a gene is the span of overlapping transcripts that share a {@code gene_id} and a strand, so that
 * copies of a gene at several loci stay apart.
 */
final class GeneFile {
    private static final Set<String> EXON_TYPES = Set.of(
            "exon",
            "CDS",
            "UTR",
            "5UTR",
            "3UTR",
            "five_prime_UTR",
            "three_prime_UTR",
            "five_prime_utr",
            "three_prime_utr",
            "noncoding_exon",
            "pseudogenic_exon");

    private record Key(String contig, String gene, String transcript, boolean reverse) {}

    private final Function<String, GeneIndex> indexOfContig;
    private final GffRow row;

    /** The genes that have a row of their own, by contig. */
    private final Map<String, Set<String>> declared = new HashMap<>();

    /** The spans of transcripts whose gene had no row when they were read. */
    private final Map<Key, Gene> transcripts = new LinkedHashMap<>();

    private int genes;

    private GeneFile(TextLines lines, Function<String, GeneIndex> indexOfContig) {
        this.indexOfContig = indexOfContig;
        row = new GffRow(lines);
    }

    /** Reads from the current line on, and returns the number of genes. */
    static int read(TextLines lines, Function<String, GeneIndex> indexOfContig) {
        GeneFile file = new GeneFile(lines, indexOfContig);
        do {
            if (file.row.parse()) {
                file.take();
            }
        } while (!file.row.beginsSequences() && lines.advance());
        file.joinTranscripts();
        if (file.genes == 0) {
            throw new InputException(lines.path(), "holds no gene: no row has the type gene or a gene_id");
        }
        return file.genes;
    }

    private void take() {
        String type = row.type();
        boolean exon = EXON_TYPES.contains(type);
        indexOfContig.apply(row.contig()).transcripts().take(row, type, exon);
        if (exon) {
            indexOfContig.apply(row.contig()).addExon(row.start(), row.end());
        }
        if (type.equals("gene") || type.equals("pseudogene") || type.endsWith("_gene")) {
            declare();
        } else if (row.isGff3()) {
            if ((type.endsWith("RNA") || type.endsWith("transcript")) && row.attribute("Parent") == null) {
                declare();
            }
        } else if (exon || type.equals("transcript") || type.endsWith("RNA") || type.endsWith("_codon")) {
            widenTranscript();
        }
    }

    private void declare() {
        String id = first("gene_id", "ID", "Name", "gene_name");
        if (id == null) {
            throw row.error("the gene has no gene_id, ID or Name");
        }
        declared.computeIfAbsent(row.contig(), contig -> new HashSet<>()).add(id);
        add(row.contig(), gene(id));
    }

    private void widenTranscript() {
        String id = row.attribute("gene_id");
        if (id == null) {
            throw row.error("the " + row.type() + " has no gene_id");
        }
        if (!isDeclared(row.contig(), id)) {
            String transcript = row.attribute("transcript_id");
            Key key = new Key(row.contig(), id, transcript == null ? "" : transcript, row.reverse());
            transcripts.merge(key, gene(id), Gene::spanning);
        }
    }

    private boolean isDeclared(String contig, String id) {
        return declared.getOrDefault(contig, Set.of()).contains(id);
    }

    private Gene gene(String id) {
        String name = first("gene_name", "Name", "gene");
        return new Gene(id, name == null ? id : name, row.start(), row.end(), row.reverse());
    }

    private @Nullable String first(String... keys) {
        for (String key : keys) {
            String value = row.attribute(key);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    private void joinTranscripts() {
        Map<Key, List<Gene>> byGene = new LinkedHashMap<>();
        transcripts.forEach((key, span) -> {
            if (!isDeclared(key.contig, key.gene)) {
                Key gene = new Key(key.contig, key.gene, "", key.reverse);
                byGene.computeIfAbsent(gene, unused -> new ArrayList<>()).add(span);
            }
        });
        byGene.forEach((key, spans) -> {
            spans.sort(Comparator.comparingInt(Gene::start));
            Gene locus = spans.get(0);
            for (Gene span : spans) {
                if (span.start() < locus.end()) {
                    locus = locus.spanning(span);
                } else {
                    add(key.contig, locus);
                    locus = span;
                }
            }
            add(key.contig, locus);
        });
    }

    private void add(String contig, Gene gene) {
        indexOfContig.apply(contig).addGene(gene);
        genes++;
    }
}
