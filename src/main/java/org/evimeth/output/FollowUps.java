package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.Model;
import org.evimeth.call.Outcome;
import org.evimeth.call.SiteSink;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.Study;
import org.evimeth.genome.Contig;
import org.evimeth.io.Lazy;
import org.evimeth.io.OutputSet;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.genes.FeatureTally;
import org.evimeth.output.genes.GeneColumns;
import org.evimeth.output.genes.GeneHits;
import org.evimeth.output.genes.GeneSetResult;
import org.evimeth.output.genes.GeneSets;
import org.evimeth.output.genes.GeneTally;
import org.evimeth.output.matrix.MatrixWriter;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.output.tables.Tables;
import org.evimeth.output.tables.TextTable;
import org.evimeth.output.tables.TopSites;

/**
 * Answers the questions that follow the calls: each sample's level in them, and their genes, features and gene sets.
 * The caller feeds and finishes the {@link #siteSinks}, and then calls {@link #write}.
 */
public final class FollowUps {
    private static final String LEVELS = ".dmr.samples.tsv";
    private static final String GENES = ".genes.tsv";
    private static final String GENE_SETS = ".gene_sets.tsv";

    private final Model model;
    private final Annotations annotations;
    private final Dmrs dmrs;
    private final Dmrs domains;
    private final GeneTally genes;
    private final FeatureTally features;
    private final TopSites topSites;

    /** Prepares for a run with these called regions and domains. */
    public FollowUps(Model model, Annotations annotations, Tables tables, Dmrs dmrs, Dmrs domains) {
        this.model = model;
        this.annotations = annotations;
        this.dmrs = dmrs;
        this.domains = domains;
        List<RegionRow> annotated = annotations.isEmpty() ? List.of() : dmrs.rows();
        genes = new GeneTally(
                annotations.hasGenes() ? model.contigs() : List.of(),
                annotations,
                tables,
                annotations.hasGenes() ? annotated : List.of());
        features = new FeatureTally(model.contigs(), annotations, annotated);
        topSites = new TopSites(tables);
    }

    /** What follows the prefix in the names of the files. */
    public static List<String> suffixes(OutputChoice choice, boolean genes, boolean geneSets) {
        List<String> suffixes = new ArrayList<>(choice.has(OutputKind.LEVELS) ? List.of(LEVELS) : List.of());
        if (genes && choice.has(OutputKind.GENES)) {
            suffixes.addAll(geneSets ? List.of(GENES, GENE_SETS) : List.of(GENES));
        }
        return suffixes;
    }

    /** The tallies that must see every block of sites. */
    public List<SiteSink> siteSinks() {
        return annotations.isEmpty()
                ? List.of(topSites)
                : annotations.hasGenes() ? List.of(topSites, genes, features) : List.of(topSites, features);
    }

    /** Stages the chosen tables. */
    public Findings write(
            OutputSet outputs, OutputChoice choice, Study study, Outcome outcome, GeneSets sets, int threads) {
        if (choice.has(OutputKind.LEVELS)) {
            List<Segment> ranges = Lazy.list(
                    dmrs.rows().size(), index -> dmrs.rows().get(index).region().range());
            MatrixWriter.ofLevels(outputs, LEVELS, study, model.segments(), model.sheetOrder(), threads)
                    .writeRanges(
                            ranges, model.contigs().stream().map(Contig::name).toList());
        }

        List<GeneHits> tested = genes.tested();
        List<GeneHits> hit = genes.hit();
        if (annotations.hasGenes() && choice.has(OutputKind.GENES)) {
            TextTable.write(outputs, GENES, GeneColumns.GENES, hit);
        }
        List<GeneSetResult> results =
                sets.isEmpty() ? List.of() : sets.test(tested, List.of(dmrs, domains), outcome.isBroad(), threads);
        if (!sets.isEmpty() && choice.has(OutputKind.GENES)) {
            TextTable.write(outputs, GENE_SETS, GeneColumns.SETS, results);
        }
        return new Findings(
                annotations, dmrs, domains, tested.size(), hit, features.breakdowns(), results, topSites.sites());
    }
}
