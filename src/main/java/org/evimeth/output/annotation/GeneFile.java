package org.evimeth.output.annotation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Reads the genes and exons of a GTF or GFF3 file, in any order of rows.
 *
 * <p>A gene is a row whose type is {@code gene} or ends in it, or in GFF3 a transcript or a CDS without a parent. Many
 * GTFs have no such rows; there a gene is the span of overlapping transcripts that share a {@code gene_id} and a
 * strand, so that copies of a gene at several loci stay apart.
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

    /** Where a gene starts or stops. */
    private record End(String contig, int position, boolean reverse) {}

    private final Function<String, GeneIndex> indexOfContig;
    private final GffRow row;

    /** The genes that have a row of their own, by contig. */
    private final Map<String, Set<String>> declared = new HashMap<>();

    /** The spans of transcripts whose gene had no row when they were read. */
    private final GeneLoci transcripts = new GeneLoci();

    /** In GFF3: the CDSs without a parent, and the parents of the exons before the first gene. */
    private final GeneLoci orphans = new GeneLoci();

    private final GeneLoci parents = new GeneLoci();
    private final Set<End> ends = new HashSet<>();

    private int genes;
    private int nameless;
    private long firstNameless;
    private String namelessType = "";

    private GeneFile(TextLines lines, Function<String, GeneIndex> indexOfContig) {
        this.indexOfContig = indexOfContig;
        row = new GffRow(lines);
    }

    /** Reads from the current line on, and returns the number of genes. */
    static int read(TextLines lines, Function<String, GeneIndex> indexOfContig, Progress progress) {
        GeneFile file = new GeneFile(lines, indexOfContig);
        do {
            if (file.row.parse() && !file.take() && file.nameless++ == 0) {
                file.firstNameless = lines.lineNumber();
                file.namelessType = file.row.type();
            }
        } while (!file.row.beginsSequences() && lines.advance());
        file.joinTranscripts();
        if (file.genes == 0 && file.nameless > 0) {
            throw new InputException(
                    lines.path(),
                    file.firstNameless,
                    "the " + file.namelessType + " has no gene_id, and no other row gives a gene");
        }
        if (file.genes == 0) {
            throw new InputException(lines.path(), "holds no gene: no row has the type gene or CDS, or a gene_id");
        }
        if (file.nameless > 0) {
            progress.warning(lines.path() + ":" + file.firstNameless + ": skipped " + file.nameless
                    + (file.nameless == 1 ? " row" : " rows, from this one on,") + " without a gene_id, ID or Name");
        }
        return file.genes;
    }

    /** Returns false for a row that must name its gene and does not, as some of NCBI's tRNAs. */
    private boolean take() {
        String type = row.type();
        boolean exon = EXON_TYPES.contains(type);
        boolean transcript = type.endsWith("RNA") || type.endsWith("transcript");
        boolean gene = type.equals("gene")
                || type.equals("pseudogene")
                || type.endsWith("_gene")
                || (transcript && row.isGff3() && row.attribute("Parent") == null);
        boolean part = !gene
                && !row.isGff3()
                && (exon || type.equals("transcript") || type.endsWith("RNA") || type.endsWith("_codon"));
        String id = gene ? first("gene_id", "ID", "Name", "gene_name") : part ? row.attribute("gene_id") : "";
        if (id == null) {
            return false;
        }
        indexOfContig.apply(row.contig()).transcripts().take(row, type, exon);
        if (exon) {
            indexOfContig.apply(row.contig()).addExon(row.start(), row.end());
        }
        if (gene) {
            declare(id);
        } else if (part) {
            widenTranscript(id);
        } else if (exon) {
            keepPart(type);
        }
        return true;
    }

    private void declare(String id) {
        declared.computeIfAbsent(row.contig(), contig -> new HashSet<>()).add(id);
        ends.add(new End(row.contig(), row.start(), row.reverse()));
        ends.add(new End(row.contig(), row.end(), row.reverse()));
        add(row.contig(), gene(id));
    }

    private void keepPart(String type) {
        String parent = row.attribute("Parent");
        if (parent == null && type.equals("CDS")) {
            String id = Objects.requireNonNullElse(
                    first("ID", "locus_tag", "Name"), row.contig() + ":" + (row.start() + 1));
            orphans.widen(row.contig(), "", gene(id));
            indexOfContig.apply(row.contig()).transcripts().add(id, "", row.start(), row.end(), row.reverse(), true);
        } else if (parent != null && genes == 0) {
            parents.widen(row.contig(), "", gene(parent.split(",", -1)[0]));
        }
    }

    private void widenTranscript(String id) {
        if (!isDeclared(row.contig(), id)) {
            String transcript = row.attribute("transcript_id");
            transcripts.widen(row.contig(), transcript == null ? "" : transcript, gene(id));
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
        transcripts.forEach((contig, gene) -> {
            if (!isDeclared(contig, gene.id())) {
                add(contig, gene);
            }
        });
        if (genes == 0) {
            parents.forEach((contig, gene) -> {
                indexOfContig.apply(contig).transcripts().adopt(gene.id());
                add(contig, gene);
            });
        }
        // Some files list a gene and its CDS without linking them.
        orphans.forEach((contig, gene) -> {
            if (!ends.contains(new End(contig, gene.start(), gene.reverse()))
                    && !ends.contains(new End(contig, gene.end(), gene.reverse()))) {
                add(contig, gene);
            }
        });
    }

    private void add(String contig, Gene gene) {
        indexOfContig.apply(contig).addGene(gene);
        genes++;
    }
}
