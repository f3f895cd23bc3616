package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.evimeth.Run;
import org.evimeth.api.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(text).isZero();
        return text;
    }

    /** What bash offers for the last word. */
    private static List<String> complete(Path script, String words) throws IOException, InterruptedException {
        String program = "source \"$0\"; COMP_LINE=$1; read -ra COMP_WORDS <<<\"$1\";"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_evimeth 2>/dev/null;"
                + " printf '%s\\n' \"${COMPREPLY[@]}\"";
        return output("/bin/bash", "-c", program, script.toString(), words)
                .lines()
                .map(String::strip)
                .toList();
    }

    @Test
    void bashCompletesCommandsOptionsAndValues() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        Path script = Files.writeString(
                folder.resolve("completion"), Run.ok("completion").out());
        assertThat(complete(script, "evimeth sim")).containsExactly("simulate");
        assertThat(complete(script, "evimeth Call")).containsExactly("CallDifferentialMethylation");
        assertThat(complete(script, "evimeth call --fdr")).containsExactlyInAnyOrder("--fdr", "--fdr-method");
        assertThat(complete(script, "evimeth call --format modk")).contains("modkit");
        assertThat(complete(script, "evimeth call --test f")).containsExactlyInAnyOrder("fseb", "fisher");
    }

    @Test
    void callOnTextFilesLoadsNoHeavyLibrary() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String loaded = output(
                java,
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "call",
                "--samples=" + Example.SHEET,
                "--intervals=chr1",
                "--output=" + folder.resolve("s"));
        assertThat(loaded.contains("org.evimeth.api.Pipeline ")).isTrue();
        assertThat(loaded.lines()
                        .filter(line -> !line.contains(" htsjdk.samtools.util.Log"))
                        .filter(line -> line.matches(".* (htsjdk|joptsimple|org.broadinstitute|org.apache.logging).*")))
                .isEmpty();
    }

    @Test
    void theGatkFrontIsListedAndHasEveryOptionOfCall() {
        assertThat(Run.ok("--help").out()).contains("CallDifferentialMethylation");
        String help = Run.ok("CallDifferentialMethylation", "--help").out();
        Set<String> options = new TreeSet<>(Main.commandLine("call")
                .getSubcommands()
                .get("call")
                .getCommandSpec()
                .optionsMap()
                .keySet());
        options.removeAll(List.of("--control-file", "--treatment-file", "--exclude", "--taps", "-V", "-h", "-o"));
        options.addAll(List.of("--input,-I", "--exclude-intervals,-XL", "--inverted,-taps"));
        assertThat(options).allSatisfy(option -> assertThat(help).containsPattern("(?m)^" + option + "[ ,]"));
    }
}
