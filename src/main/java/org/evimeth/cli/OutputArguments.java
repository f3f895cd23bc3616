package org.evimeth.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evimeth.api.CallOptions;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go, and what comes with them. */
final class OutputArguments {
    @Option(
            names = "--output",
            required = true,
            paramLabel = "PREFIX",
            description = "The start of every output's path, as in results/study. Missing folders are made.")
    private String prefix;

    @Option(
            names = "--annotate",
            paramLabel = "FILE",
            description = "Genes or features for the calls: GTF, GFF3 or BED.")
    private List<Path> annotations = new ArrayList<>();

    @Option(
            names = "--chrom-sizes",
            paramLabel = "FILE",
            description = "Contig lengths for the tracks, if no reference or alignment gives them.")
    private @Nullable Path chromSizes;

    @Option(names = "--hub", paramLabel = "GENOME", description = "Also write a UCSC track hub for this assembly.")
    private @Nullable String hub;

    @Option(names = "--no-tracks", description = "Write no bigWig, bigBed or IGV session.")
    private boolean noTracks;

    Path prefix() {
        if (prefix.endsWith("/") || prefix.endsWith(File.separator)) {
            throw new UsageException("--output is the start of file names, not a folder; try " + prefix + "study");
        }
        return Path.of(prefix);
    }

    void applyTo(CallOptions options) {
        annotations.forEach(options::annotate);
        Optional.ofNullable(chromSizes).ifPresent(options::chromSizes);
        Optional.ofNullable(hub).ifPresent(options::hub);
        options.tracks(!noTracks);
    }
}
