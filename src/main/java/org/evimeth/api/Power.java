package org.evimeth.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.output.PowerRecord;
import org.evimeth.power.PowerPlan;
import org.evimeth.simulation.Preset;
import org.evimeth.study.SampleSheet;

/**
 * Estimates how many samples and reads a comparison of two groups needs, as {@code evimeth power} does. A new instance
 * holds the defaults. Each setter is named after its option and returns this instance; a value that is out of range
 * raises {@link org.evimeth.io.UsageException} when the estimate begins.
 *
 * <pre>{@code
 * Power.Result result = new Power().replicates(3, 6).estimate(pilot, new CallOptions(), prefix, Progress.SILENT);
 * }</pre>
 */
public final class Power {
    private List<Integer> replicates = List.of(3, 6, 12);
    private List<Double> depths = List.of();
    private List<Double> deltas = List.of(0.1, 0.2, 0.3);
    private int regionSites = 20;
    private double changedShare = 0.01;
    private boolean paired;
    private OptionalDouble pairCorrelation = OptionalDouble.empty();
    private OptionalInt runs = OptionalInt.empty();
    private long seed = 1;
    private double sampleCost;
    private double depthCost;

    /** The rows of the two tables, and what was written. */
    public static final class Result {
        private final PowerRecord run;
        private final List<Path> files;

        Result(PowerRecord run, List<Path> files) {
            this.run = run;
            this.files = files;
        }

        /** By replicates, depth and difference, each ascending. */
        public List<PowerEstimate> estimates() {
            return run.forecast().rates().stream().map(PowerEstimate::new).toList();
        }

        /** The same of the pilot's own samples, split at random; none if no group has four. */
        public List<PowerEstimate> audit() {
            return run.forecast().audit().rates().stream()
                    .map(PowerEstimate::new)
                    .toList();
        }

        /** The cheapest design that finds 80% of the regions with one of the differences that were tried. */
        public Optional<PowerEstimate> cheapest(double delta) {
            return run.forecast().cheapest(delta).map(PowerEstimate::new);
        }

        /** What may make the figures misleading. */
        public List<String> warnings() {
            return run.warnings();
        }

        /** The page and the tables. */
        public List<Path> files() {
            return files;
        }
    }

    /** The defaults. */
    public Power() {}

    /** The samples of each group to try; 3, 6 and 12 by default. */
    public Power replicates(int... perGroup) {
        replicates = Arrays.stream(perGroup).boxed().toList();
        return this;
    }

    /** The mean reads at a site to try; by default the pilot's own. */
    public Power depth(double... reads) {
        depths = Arrays.stream(reads).boxed().toList();
        return this;
    }

    /** The differences to plant, as fractions; 0.1, 0.2 and 0.3 by default. */
    public Power delta(double... differences) {
        deltas = Arrays.stream(differences).boxed().toList();
        return this;
    }

    /** The sites of a planted region; 20 by default. */
    public Power regionSites(int sites) {
        regionSites = sites;
        return this;
    }

    /** The share of the sites that planted regions hold; 0.01 by default. */
    public Power changedShare(double share) {
        changedShare = share;
        return this;
    }

    /** Whether to plan pairs. A pilot that a covariate pairs always does. */
    public Power paired(boolean inPairs) {
        paired = inPairs;
        return this;
    }

    /**
     * The share of the variation between people that partners have in common, for a pilot without pairs; 0.5 by
     * default.
     */
    public Power pairCorrelation(double share) {
        pairCorrelation = OptionalDouble.of(share);
        return this;
    }

    /** The studies behind each figure; by default from 10 for a genome to 40 for a panel. */
    public Power runs(int studies) {
        runs = OptionalInt.of(studies);
        return this;
    }

    /** The seed of every random draw; 1 by default. */
    public Power seed(long value) {
        seed = value;
        return this;
    }

    /** What one sample costs before it is sequenced. */
    public Power sampleCost(double cost) {
        sampleCost = cost;
        return this;
    }

    /** What each read of one sample's mean depth costs. */
    public Power depthCost(double cost) {
        depthCost = cost;
        return this;
    }

    /**
     * Learns from a pilot, which needs no groups, and writes the files that begin with {@code prefix}.
     *
     * @param options those of reading, of place and of the design apply to the pilot, and those of the tests to the
     *     simulated studies
     */
    public Result estimate(SampleSheet pilot, CallOptions options, Path prefix, Progress progress) {
        PowerJob job = new PowerJob(plan(), pilot, options, Optional.empty(), progress);
        return job.result(Views.run(
                pilot, options, job, Views.outputs(prefix, options, pilot.files(), PowerJob.SUFFIXES), progress));
    }

    /** The same, of an experiment, which stays open. */
    public Result estimate(Experiment pilot, CallOptions options, Path prefix, Progress progress) {
        PowerJob job = new PowerJob(plan(), SampleSheet.of(pilot.samples()), options, Optional.empty(), progress);
        return job.result(
                Views.run(pilot, job, Views.outputs(prefix, options, List.of(), PowerJob.SUFFIXES), progress));
    }

    /** The same without a pilot, from the guesses of the preset {@code wgbs} or {@code rrbs}. */
    public Result guess(String preset, CallOptions options, Path prefix, Progress progress) {
        PowerPlan plan = plan();
        Preset guess = Preset.named(preset);
        PowerJob.requireNoPilotOptions(options);
        try (OutputSet outputs = Views.outputs(prefix, options, List.of(), PowerJob.SUFFIXES);
                Scratch scratch = new Scratch(options.tmpDirOr(outputs.folder()))) {
            SampleSheet pilot = SampleSheet.read(
                    guess.pilot().write(scratch.newFile("pilot")).sheet());
            PowerJob job = new PowerJob(plan, pilot, options, Optional.of(guess), progress);
            try (Experiment experiment = Experiment.read(
                    pilot, options.copy().tmpDir(options.tmpDirOr(outputs.folder())), Progress.SILENT)) {
                return job.result(Views.finish(experiment, job, outputs, progress));
            }
        }
    }

    private PowerPlan plan() {
        return new PowerPlan(
                replicates,
                depths,
                deltas,
                regionSites,
                changedShare,
                paired,
                pairCorrelation,
                runs,
                seed,
                new PowerPlan.Costs(sampleCost, depthCost));
    }
}
