package org.evimeth.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A seeded bisulfite study with known truth. The same settings give the same files.
 *
 * <pre>{@code
 * Simulation.Study study = Simulation.builder().seed(7).replicates(2, 4).build().write(folder);
 * }</pre>
 */
public final class Simulation {
    private final SimulationSettings settings;

    private Simulation(SimulationSettings settings) {
        this.settings = settings;
    }

    /** Starts from three samples against three, 30,000 CpGs at depth 15, and 60 planted regions. */
    public static Builder builder() {
        return new Builder();
    }

    /** Writes the study into a folder, which is made if it is missing. The files appear together or not at all. */
    public Study write(Path folder) {
        return write(folder, Runtime.getRuntime().availableProcessors());
    }

    /** The same on this many threads, and not on all processors. The files do not depend on their number. */
    public Study write(Path folder, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the threads must be at least 1, not " + threads);
        }
        return StudyWriter.write(settings, folder, threads);
    }

    /**
     * A study on disk.
     *
     * @param effects the number of planted differences
     * @param changedSites the number of CpGs that they change
     */
    public record Study(Path folder, int samples, int effects, long changedSites) {
        /** The sample sheet. */
        public Path sheet() {
            return folder.resolve("samples.csv");
        }

        /** The coverage file of a sample such as {@code control_1} or {@code treatment_2}. */
        public Path coverage(String sample) {
            return folder.resolve(sample + ".cov.gz");
        }
    }

    /** The settings of a study, each with a default. */
    public static final class Builder {
        private long seed = 1;
        private int contigs = 3;
        private int sites = 10_000;
        private double islandShare = 0.25;
        private StudyKind design = StudyKind.GROUPS;
        private boolean paired;
        private int repeats = 1;
        private double depth = 15;
        private double missing;
        private int readLength;
        private double readCorrelation = 0.5;
        private double regionalSd = 0.2;
        private double siteSd = 0.2;
        private double pairSd = 0.6;
        private double responseSd;
        private double batchEffect;
        private double ageEffect;
        private double effectDensity = 2;
        private double mainEffectDensity = 2;
        private boolean treatmentOnly;
        private List<Integer> replicates = List.of(3, 3);
        private List<Shape> shapes = List.of(Shape.FLAT, Shape.TAPERED, Shape.RAMP, Shape.PATCHY);
        private double minDelta = 0.2;
        private double maxDelta = 0.6;
        private int minEffectSites = 8;
        private int maxEffectSites = 60;

        private Builder() {}

        /** The seed of every random draw. Default 1. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** The number of contigs, named chr1, chr2, chr10, chr11 and so on. Default 3. */
        public Builder contigs(int contigs) {
            this.contigs = contigs;
            return this;
        }

        /** CpGs on each contig. Default 10,000. */
        public Builder sites(int sites) {
            this.sites = sites;
            return this;
        }

        /** The share of CpGs that lie in islands. Default 0.25. */
        public Builder islandShare(double islandShare) {
            this.islandShare = islandShare;
            return this;
        }

        /** Makes the n-th samples of all groups one individual, named in a {@code pair} column. Default false. */
        public Builder paired(boolean paired) {
            this.paired = paired;
            return this;
        }

        /** What the planted effects follow. Default groups. */
        public Builder design(StudyKind design) {
            this.design = design;
            return this;
        }

        /** Samples that each replicate gives; above 1, adds a {@code subject} column. Default 1. */
        public Builder repeats(int repeats) {
            this.repeats = repeats;
            return this;
        }

        /** The mean number of reads at a CpG. Default 15. */
        public Builder depth(double depth) {
            this.depth = depth;
            return this;
        }

        /** The share of CpGs that each sample lacks, in short runs, besides those that draw no read. Default 0. */
        public Builder missing(double missing) {
            this.missing = missing;
            return this;
        }

        /** Bases in a read. With 0, every CpG has reads of its own. Default 0. */
        public Builder readLength(int readLength) {
            this.readLength = readLength;
            return this;
        }

        /** The correlation between two CpGs of equal level on one read. Default 0.5. */
        public Builder readCorrelation(double readCorrelation) {
            this.readCorrelation = readCorrelation;
            return this;
        }

        /** The SD, in logits, of a sample's own variation that nearby CpGs share. Default 0.2. */
        public Builder regionalSd(double regionalSd) {
            this.regionalSd = regionalSd;
            return this;
        }

        /** The SD, in logits, of a sample's own variation at each CpG. Default 0.2. */
        public Builder siteSd(double siteSd) {
            this.siteSd = siteSd;
            return this;
        }

        /** The SD, in logits, of the regional variation that a pair or a subject shares. Default 0.6. */
        public Builder pairSd(double pairSd) {
            this.pairSd = pairSd;
            return this;
        }

        /** The SD, in logits, of the regional variation that a subject's repeats in one group share. Default 0. */
        public Builder responseSd(double responseSd) {
            this.responseSd = responseSd;
            return this;
        }

        /** The shift, in logits, between two batches at a tenth of the CpGs; adds a {@code batch} column. Default 0. */
        public Builder batchEffect(double batchEffect) {
            this.batchEffect = batchEffect;
            return this;
        }

        /** The shift, in logits per 20 years, at a tenth of the CpGs; adds an {@code age} column. Default 0. */
        public Builder ageEffect(double ageEffect) {
            this.ageEffect = ageEffect;
            return this;
        }

        /** Planted effects per 1,000 CpGs. Default 2. */
        public Builder effectDensity(double effectDensity) {
            this.effectDensity = effectDensity;
            return this;
        }

        /** In an interaction study, main effects without interaction per 1,000 CpGs. Default 2. */
        public Builder mainEffectDensity(double mainEffectDensity) {
            this.mainEffectDensity = mainEffectDensity;
            return this;
        }

        /** Leaves the third and later groups equal to the control. Default false. */
        public Builder treatmentOnly(boolean treatmentOnly) {
            this.treatmentOnly = treatmentOnly;
            return this;
        }

        /** Samples in {@code control}, {@code treatment}, {@code group3} and so on. Default 3, 3. */
        public Builder replicates(int... perGroup) {
            replicates = Arrays.stream(perGroup).boxed().toList();
            return this;
        }

        /** The shapes that effects take in turn. Default flat, tapered, ramp and patchy. */
        public Builder shapes(Shape... inTurn) {
            shapes = List.of(inTurn);
            return this;
        }

        /** The range of an effect's largest change in level. Default 0.2 to 0.6. */
        public Builder delta(double min, double max) {
            minDelta = min;
            maxDelta = max;
            return this;
        }

        /** The range of CpGs in an effect that is neither single nor a domain, drawn log-uniformly. Default 8 to 60. */
        public Builder effectSites(int min, int max) {
            minEffectSites = min;
            maxEffectSites = max;
            return this;
        }

        /** Plants nothing, so that every call is false. */
        public Builder nullStudy() {
            return effectDensity(0);
        }

        /** Gives the samples of a group the same true levels, so that their counts are binomial. */
        public Builder noSampleVariation() {
            return regionalSd(0).siteSd(0);
        }

        /**
         * Checks the settings.
         *
         * @throws IllegalArgumentException if one is out of range
         */
        public Simulation build() {
            return new Simulation(new SimulationSettings(
                    seed,
                    new SimulationSettings.Genome(contigs, sites, islandShare),
                    new SimulationSettings.Design(design, replicates, paired, repeats),
                    new SimulationSettings.Reads(depth, missing, readLength, readCorrelation),
                    new SimulationSettings.Variation(regionalSd, siteSd, pairSd, responseSd, batchEffect, ageEffect),
                    new SimulationSettings.Effects(
                            shapes,
                            effectDensity,
                            mainEffectDensity,
                            minDelta,
                            maxDelta,
                            minEffectSites,
                            maxEffectSites,
                            treatmentOnly)));
        }
    }
}
