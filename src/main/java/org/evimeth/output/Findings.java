package org.evimeth.output;

import java.util.List;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.genes.FeatureTally;
import org.evimeth.output.genes.GeneHits;
import org.evimeth.output.genes.GeneSetResult;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.TopSites;

/**
 * What follows from the calls, for the report and the workbook.
 *
 * @param testedGenes the number of genes with a tested site
 * @param genes those with a call, strongest first
 * @param features the calls' classes against those of all tested sites; empty without annotation
 * @param geneSets by ascending p-value; empty if none were given
 * @param topSites the called sites with the most evidence
 */
public record Findings(
        Annotations annotations,
        Dmrs dmrs,
        Dmrs domains,
        int testedGenes,
        List<GeneHits> genes,
        List<FeatureTally.Breakdown> features,
        List<GeneSetResult> geneSets,
        List<TopSites.Site> topSites) {}
