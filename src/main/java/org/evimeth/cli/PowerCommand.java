package org.evimeth.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Power;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.Options;
import org.evimeth.option.TestOptions;
import org.evimeth.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code evimeth power}. */
@Command(
        name = "power",
        description = "Estimate how many samples and reads a study needs, by calling studies that resemble a pilot.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  evimeth power --samples pilot.csv --replicates 3,6,12 --depth 10,30 -o out/plan",
            "  evimeth power --preset rrbs --paired --sample-cost 80 --depth-cost 4 -o out/plan"
        })
final class PowerCommand implements Runnable, DeclaredOptions.Taker {
    @Option(names = "--samples", paramLabel = "SHEET", description = "The pilot's sample sheet. It needs no group.")
    private @Nullable Path samples;

    @Option(
            names = "--preset",
            paramLabel = "KIND",
            description = "Without a pilot, guess at a human study: wgbs or rrbs. Default: wgbs.")
    private @Nullable String preset;

    @Mixin
    private OutputArguments output;

    @Mixin
    private RunArguments running;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--replicates",
            split = ",",
            paramLabel = "N",
            description = "Samples in each group. Default: 3,6,12.")
    private int @Nullable [] replicates;

    @Option(
            names = "--depth",
            split = ",",
            paramLabel = "READS",
            description = "Mean reads at a site. Default: the pilot's.")
    private double @Nullable [] depth;

    @Option(
            names = "--delta",
            split = ",",
            paramLabel = "FRACTION",
            description = "The differences to plant. Default: 0.1,0.2,0.3.")
    private double @Nullable [] delta;

    @Option(names = "--region-sites", paramLabel = "N", description = "The sites of a planted region. Default: 20.")
    private @Nullable Integer regionSites;

    @Option(
            names = "--changed-share",
            paramLabel = "FRACTION",
            description = "The share of the sites in planted regions. Default: 0.01.")
    private @Nullable Double changedShare;

    @Option(names = "--paired", description = "Plan pairs. A pilot that --covariate or --subject pairs always does.")
    private @Nullable Boolean paired;

    @Option(
            names = "--pair-correlation",
            paramLabel = "FRACTION",
            description =
                    "For a pilot without pairs, the share of its variation that partners have in common. Default: 0.5.")
    private @Nullable Double pairCorrelation;

    @Option(names = "--sample-cost", paramLabel = "COST", description = "What a sample costs before it is sequenced.")
    private @Nullable Double sampleCost;

    @Option(
            names = "--depth-cost",
            paramLabel = "COST",
            description = "What each read of one sample's mean depth costs.")
    private @Nullable Double depthCost;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "The studies behind each figure. Default: from 10 for a genome to 40 for a panel.")
    private @Nullable Integer runs;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random draw. Default: 1.")
    private @Nullable Long seed;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        Set<org.evimeth.option.Option<?>> options = new LinkedHashSet<>(ViewArguments.options(
                DesignOptions.CONTROL,
                DesignOptions.TREATMENT,
                DesignOptions.COVARIATE,
                DesignOptions.SUBJECT,
                DesignOptions.GROUP_COLUMN));
        options.addAll(TestOptions.SECTION.options());
        options.addAll(ControlOptions.SECTION.options());
        return Options.ALL.stream().filter(options::contains).toList();
    }

    @Override
    public Map<org.evimeth.option.Option<?>, String> help() {
        return Map.of(
                DesignOptions.CONTROL,
                "The pilot's group that the planned controls resemble. Default: control, or else the first by name.",
                DesignOptions.TREATMENT,
                "The group that the other planned samples resemble. Default: the rest.",
                DesignOptions.COVARIATE,
                "A column of the pilot that is no noise, such as a batch, a pair or an age.");
    }

    @Override
    public void run() {
        if (samples != null && preset != null) {
            throw new UsageException("give --samples or --preset, not both");
        }
        CallOptions options = running.options();
        running.run(
                progress -> ViewArguments.announce(estimate(options, progress).files(), progress));
    }

    private Power.Result estimate(CallOptions options, Progress progress) {
        Power power = power();
        if (samples == null) {
            return power.guess(Objects.requireNonNullElse(preset, "wgbs"), options, output.prefix(), progress);
        }
        SampleSheet pilot = DesignOptions.sheetColumns(DeclaredOptions.values(spec))
                .ungrouped()
                .read(samples);
        return power.estimate(pilot, options, output.prefix(), progress);
    }

    private Power power() {
        Power power = new Power();
        Optional.ofNullable(replicates).ifPresent(power::replicates);
        Optional.ofNullable(depth).ifPresent(power::depth);
        Optional.ofNullable(delta).ifPresent(power::delta);
        Optional.ofNullable(regionSites).ifPresent(power::regionSites);
        Optional.ofNullable(changedShare).ifPresent(power::changedShare);
        Optional.ofNullable(paired).ifPresent(power::paired);
        Optional.ofNullable(pairCorrelation).ifPresent(power::pairCorrelation);
        Optional.ofNullable(sampleCost).ifPresent(power::sampleCost);
        Optional.ofNullable(depthCost).ifPresent(power::depthCost);
        Optional.ofNullable(runs).ifPresent(power::runs);
        Optional.ofNullable(seed).ifPresent(power::seed);
        return power;
    }
}
