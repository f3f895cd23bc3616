package org.evimeth.output.genes;

import static org.evimeth.output.tables.Column.count;
import static org.evimeth.output.tables.Column.probability;
import static org.evimeth.output.tables.Column.real;
import static org.evimeth.output.tables.Column.text;

import java.util.List;
import org.evimeth.output.tables.Column;

/** The columns of the tables of genes and of gene sets. */
public final class GeneColumns {
    /** Of {@code PREFIX.genes.tsv}. */
    public static final List<Column<GeneHits>> GENES = List.of(
            text("gene", "Name of the gene", row -> row.gene().name()),
            text("gene_id", "Its identifier", row -> row.gene().id()),
            text("chrom", "Contig", GeneHits::contig),
            count(
                    "start",
                    "First base of the gene, counted from 0",
                    row -> row.gene().start()),
            count("end", "One past its last base", row -> row.gene().end()),
            text("strand", "+ or -", row -> row.gene().reverse() ? "-" : "+"),
            count("n_sites", "Tested sites in the gene and its promoters", GeneHits::sites),
            count("n_dmrs", "Called regions that overlap the gene or a promoter", GeneHits::dmrs),
            count("n_promoter_dmrs", "Those that overlap a promoter", row -> row.dmrs.inPromoter),
            count("n_dmcs", "Called sites in the gene and its promoters", GeneHits::dmcs),
            count("n_promoter_dmcs", "Those in a promoter", row -> row.dmcs.inPromoter),
            text(
                    "feature",
                    "The first of its promoters, exons and introns that its DMRs or, without one, its DMCs overlap",
                    GeneHits::feature),
            text(
                    "direction",
                    "hyper, hypo or mixed: that of its DMRs or, without one, of its DMCs",
                    GeneHits::direction),
            text(
                    "best_call",
                    "Its DMR with the most evidence or, without one, such a DMC; counted from 1",
                    row -> row.contig() + ":" + (row.best().start() + 1) + "-"
                            + row.best().end()),
            real("delta", "The difference in that call", row -> row.best().change()),
            real("log_e", "The evidence of that call", row -> row.best().logE()),
            probability(
                    "q",
                    "The q-value of that call; genes have no test of their own",
                    row -> row.best().logQ()),
            count("n_focal_dmrs", "Its DMRs that differ more than their surroundings", row -> row.focalDmrs),
            text(
                    "focal_call",
                    "The strongest of those, or else a dot",
                    row -> row.focal()
                            .map(call -> row.contig() + ":" + (call.start() + 1) + "-" + call.end())
                            .orElse("")),
            real(
                    "local_delta",
                    "The difference in that call beyond its surroundings",
                    row -> row.focal()
                            .map(call -> call.region().local().delta())
                            .orElse(Double.NaN)),
            probability(
                    "q_local",
                    "The q-value of that",
                    row -> row.focal().map(call -> call.region().local().logQ()).orElse(Double.NaN)));

    /** Of {@code PREFIX.gene_sets.tsv}. */
    public static final List<Column<GeneSetResult>> SETS = List.of(
            text("gene_set", "Name of the set", row -> row.set().name()),
            text("description", "The second field of its line", row -> row.set().description()),
            count(
                    "n_listed",
                    "Genes that the set lists",
                    row -> row.set().members().size()),
            count("n_tested", "Genes of the set with a tested site", GeneSetResult::tested),
            count("n_hit", "Those with a call", row -> row.any().hit().size()),
            count(
                    "loci_hit",
                    "The same, where neighbours that one call could hit together count once",
                    row -> row.any().tail().observed()),
            real(
                    "loci_expected",
                    "The number expected of genes with as many tested sites",
                    row -> row.any().tail().expected()),
            real("fold", "loci_hit over loci_expected", row -> row.any().fold()),
            probability(
                    "p",
                    "The chance of as many hits or more; NA without a tested gene",
                    row -> row.any().tail().logP()),
            probability(
                    "q",
                    "BH q-value, among the sets with a tested gene",
                    row -> row.any().logQ()),
            text(
                    "genes",
                    "The genes with a call, with commas between them",
                    row -> String.join(",", row.any().hit())),
            count(
                    "n_focal",
                    "Genes of the set with a focal region",
                    row -> row.focal().hit().size()),
            real(
                    "fold_focal",
                    "As fold, where only focal regions hit a gene",
                    row -> row.focal().fold()),
            probability(
                    "p_focal", "As p, for the same", row -> row.focal().tail().logP()),
            probability("q_focal", "As q, for the same", row -> row.focal().logQ()),
            text(
                    "focal_genes",
                    "The genes with a focal region",
                    row -> String.join(",", row.focal().hit())));

    private GeneColumns() {}
}
