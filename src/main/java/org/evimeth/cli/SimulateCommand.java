package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.option.RunOptions;
import org.evimeth.simulation.Shape;
import org.evimeth.simulation.Simulation;
import org.evimeth.simulation.StudyKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code evimeth simulate}. */
@Command(name = "simulate", description = "Write a seeded study with known truth.", showDefaultValues = true)
final class SimulateCommand implements Runnable, DeclaredOptions.Taker {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write into.")
    private Path output;

    @Option(
            names = "--replicates",
            split = ",",
            paramLabel = "N",
            description = "Samples in control, treatment, group3 and so on.")
    private int[] replicates = {3, 3};

    @Option(
            names = "--design",
            paramLabel = "KIND",
            description = "What the effects follow: groups; trend, where the groups are the doses 0, 1, 2 and so on;"
                    + " or interaction, of the treatment with a 'strain' column.")
    private StudyKind design = StudyKind.GROUPS;

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Samples that each replicate gives; above 1, adds a 'subject' column.")
    private int repeats = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random draw.")
    private long seed = 1;

    @Option(
            names = "--contigs",
            paramLabel = "N",
            description = "The number of contigs, named chr1, chr2, chr10, chr11 and so on.")
    private int contigs = 3;

    @Option(names = "--sites", paramLabel = "N", description = "CpGs on each contig.")
    private int sites = 10_000;

    @Option(names = "--island-share", paramLabel = "X", description = "The share of CpGs that lie in islands.")
    private double islandShare = 0.25;

    @Option(
            names = "--paired",
            description = "Make the n-th samples of all groups one individual, named in a 'pair' column.")
    private boolean paired;

    @Option(names = "--depth", paramLabel = "X", description = "The mean number of reads at a CpG.")
    private double depth = 15;

    @Option(
            names = "--missing",
            paramLabel = "X",
            description = "The share of CpGs that each sample lacks, in short runs, besides those that draw no read.")
    private double missing = 0;

    @Option(
            names = "--read-length",
            paramLabel = "N",
            description = "Bases in a read. With 0, every CpG has reads of its own.")
    private int readLength = 0;

    @Option(
            names = "--read-correlation",
            paramLabel = "X",
            description = "The correlation between two CpGs of equal level on one read.")
    private double readCorrelation = 0.5;

    @Option(
            names = "--regional-sd",
            paramLabel = "X",
            description = "The SD, in logits, of a sample's own variation that nearby CpGs share.")
    private double regionalSd = 0.2;

    @Option(
            names = "--site-sd",
            paramLabel = "X",
            description = "The SD, in logits, of a sample's own variation at each CpG.")
    private double siteSd = 0.2;

    @Option(
            names = "--pair-sd",
            paramLabel = "X",
            description = "The SD, in logits, of the regional variation that a pair or a subject shares.")
    private double pairSd = 0.6;

    @Option(
            names = "--response-sd",
            paramLabel = "X",
            description = "The SD, in logits, of the regional variation that a subject's repeats in one group share.")
    private double responseSd = 0;

    @Option(
            names = "--batch-effect",
            paramLabel = "X",
            description = "The shift, in logits, between two batches at a tenth of the CpGs; adds a 'batch' column.")
    private double batchEffect = 0;

    @Option(
            names = "--age-effect",
            paramLabel = "X",
            description = "The shift, in logits per 20 years, at a tenth of the CpGs; adds an 'age' column.")
    private double ageEffect = 0;

    @Option(names = "--effect-density", paramLabel = "X", description = "Planted effects per 1,000 CpGs.")
    private double effectDensity = 2;

    @Option(
            names = "--main-effect-density",
            paramLabel = "X",
            description = "With --design interaction, main effects without interaction per 1,000 CpGs.")
    private double mainEffectDensity = 2;

    @Option(names = "--treatment-only", description = "Leave the third and later groups equal to the control.")
    private boolean treatmentOnly;

    @Option(
            names = "--shapes",
            split = ",",
            paramLabel = "SHAPE",
            description = "Shapes that effects take in turn: flat, tapered, ramp, patchy, single, domain.")
    private Shape[] shapes = {Shape.FLAT, Shape.TAPERED, Shape.RAMP, Shape.PATCHY};

    @Option(names = "--min-delta", paramLabel = "X", description = "The smallest effect, as a change in level.")
    private double minDelta = 0.2;

    @Option(names = "--max-delta", paramLabel = "X", description = "The largest effect, as a change in level.")
    private double maxDelta = 0.6;

    @Option(names = "--min-effect-sites", paramLabel = "N", description = "CpGs in the shortest planted region.")
    private int minEffectSites = 8;

    @Option(names = "--max-effect-sites", paramLabel = "N", description = "CpGs in the longest planted region.")
    private int maxEffectSites = 60;

    @Option(names = "--null", description = "Plant nothing, so that every call is false.")
    private boolean nullStudy;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return List.of(RunOptions.THREADS);
    }

    @Override
    public void run() {
        Simulation.Study study = Simulation.builder()
                .seed(seed)
                .contigs(contigs)
                .sites(sites)
                .islandShare(islandShare)
                .design(design)
                .paired(paired)
                .repeats(repeats)
                .responseSd(responseSd)
                .mainEffectDensity(mainEffectDensity)
                .depth(depth)
                .missing(missing)
                .readLength(readLength)
                .readCorrelation(readCorrelation)
                .regionalSd(regionalSd)
                .siteSd(siteSd)
                .pairSd(pairSd)
                .batchEffect(batchEffect)
                .ageEffect(ageEffect)
                .effectDensity(nullStudy ? 0 : effectDensity)
                .treatmentOnly(treatmentOnly)
                .replicates(replicates)
                .shapes(shapes)
                .delta(minDelta, maxDelta)
                .effectSites(minEffectSites, maxEffectSites)
                .build()
                .write(output, RunOptions.threads(DeclaredOptions.values(spec)));
        spec.commandLine()
                .getErr()
                .println("Wrote " + study.sheet() + ": " + study.samples() + " samples, " + study.effects()
                        + " planted effects, " + study.changedSites() + " changed CpGs.");
    }
}
