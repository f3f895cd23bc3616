package org.evimeth.cli;

import java.nio.file.Path;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth call}. */
@Command(name = "call", description = "Find differentially methylated sites and regions.")
final class CallCommand implements Runnable {
    @Mixin
    private StudyArguments study;

    @Mixin
    private OutputArguments output;

    @Mixin
    private TestArguments tests;

    @Mixin
    private ReadArguments reading;

    @Option(
            names = "--tmp-dir",
            paramLabel = "DIR",
            description = "The folder for temporary files (default: that of the output).")
    private @Nullable Path tmpDir;

    @Mixin
    private RunArguments running;

    @Override
    public void run() {
        CallOptions options = running.newOptions().reading(reading.toOptions());
        study.applyTo(options);
        tests.applyTo(options);
        output.applyTo(options);
        if (tmpDir != null) {
            options.tmpDir(tmpDir);
        }
        running.runAndSummarise(progress -> Pipeline.call(study.sheet(), options, output.prefix(), progress));
    }
}
