package org.evimeth.output.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The transcripts of one contig, gathered from rows in any order, until they are joined to their genes. */
final class Transcripts {
    /** Deeper than any real hierarchy of features, and an end to one that is a loop. */
    private static final int MOST_ANCESTORS = 8;

    /** A transcript or, in GFF3, any row with an ID. */
    private static final class Node {
        final Spans exons = new Spans();

        @Nullable
        String parent;

        @Nullable
        String gene;

        boolean hasTss;
        boolean reverse;
        int start = Integer.MAX_VALUE;
        int end;

        void cover(int from, int to, boolean minus) {
            start = Math.min(start, from);
            end = Math.max(end, to);
            reverse = minus;
        }

        int tss() {
            return reverse ? end - 1 : start;
        }
    }

    private final Map<String, Node> nodes = new HashMap<>();

    /** Takes what a row of GTF or GFF3 says of a transcript. */
    void take(GffRow row, String type, boolean exon) {
        boolean transcript = type.endsWith("RNA") || type.endsWith("transcript");
        if (row.isGff3()) {
            takeGff3(row, exon, transcript);
        } else if (exon || transcript) {
            String gene = row.attribute("gene_id");
            if (gene != null) {
                String name = Objects.requireNonNullElse(row.attribute("transcript_id"), "");
                add(gene, name, row.start(), row.end(), row.reverse(), exon);
            }
        }
    }

    /** Widens a gene's transcript to take in some bases, which may be an exon. */
    void add(String gene, String transcript, int start, int end, boolean reverse, boolean exon) {
        Node node = node(gene + (reverse ? "\t-" : "\t+") + transcript);
        node.gene = gene;
        node.hasTss = true;
        node.cover(start, end, reverse);
        if (exon) {
            node.exons.add(start, end);
        }
    }

    /** Makes a gene of a parent that has no row of its own. */
    void adopt(String parent) {
        node(parent).gene = parent;
    }

    private void takeGff3(GffRow row, boolean exon, boolean transcript) {
        String parents = row.attribute("Parent");
        if (exon) {
            for (String parent : parents == null ? new String[0] : parents.split(",", -1)) {
                Node node = node(parent);
                node.exons.add(row.start(), row.end());
                node.cover(row.start(), row.end(), row.reverse());
            }
            return;
        }
        String id = row.attribute("ID");
        if (id != null) {
            Node node = node(id);
            node.cover(row.start(), row.end(), row.reverse());
            node.parent = parents == null ? null : parents.split(",", -1)[0];
            node.gene = parents == null ? Objects.requireNonNullElse(row.attribute("gene_id"), id) : null;
            node.hasTss = transcript;
        }
    }

    private Node node(String key) {
        return nodes.computeIfAbsent(key, unused -> new Node());
    }

    /** Gives each gene the transcripts that name it and lie in it, and forgets them. Sorted by territory. */
    List<GeneModel> join(List<Gene> genes) {
        Map<String, List<Node>> byGene = new HashMap<>();
        for (Node node : nodes.values()) {
            Node root = node;
            for (int steps = 0; root != null && root.gene == null && steps < MOST_ANCESTORS; steps++) {
                root = nodes.get(root.parent);
                // A mature miRNA is a child of its transcript, and has no promoter of its own.
                node.hasTss &= steps == 0;
            }
            if (root != null && root.gene != null) {
                byGene.computeIfAbsent(root.gene, unused -> new ArrayList<>()).add(node);
            }
        }
        nodes.clear();
        List<GeneModel> models = new ArrayList<>();
        genes.forEach(gene -> models.add(model(gene, byGene.getOrDefault(gene.id(), List.of()))));
        models.sort(Comparator.comparingInt(GeneModel::from));
        return List.copyOf(models);
    }

    private static GeneModel model(Gene gene, List<Node> transcripts) {
        Set<Integer> tss = new TreeSet<>(Set.of(gene.tss()));
        Spans exons = new Spans();
        for (Node node : transcripts) {
            if (node.reverse == gene.reverse()) {
                if (node.hasTss && node.tss() >= gene.start() && node.tss() < gene.end()) {
                    tss.add(node.tss());
                }
                node.exons.merge();
                int[] bounds = node.exons.bounds(gene.start(), gene.end());
                for (int i = 0; i < bounds.length; i += 2) {
                    exons.add(bounds[i], bounds[i + 1]);
                }
            }
        }
        exons.merge();
        return new GeneModel(
                gene.id(),
                gene.name(),
                gene.start(),
                gene.end(),
                gene.reverse(),
                tss.stream().mapToInt(Integer::intValue).toArray(),
                exons.bounds(gene.start(), gene.end()));
    }
}
