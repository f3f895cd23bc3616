package org.evimeth.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.evimeth.MadeReads;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlatformCheckTest {
    @TempDir
    Path folder;

    /** The warnings of a study of three against three, whose files a function makes from a sample's number. */
    private String warnings(IntFunction<Path> files, Object... options) throws IOException {
        StringBuilder sheet = new StringBuilder("sample,group,file\n");
        for (int i = 0; i < 6; i++) {
            sheet.append("s" + i + (i < 3 ? ",control," : ",treatment,") + files.apply(i) + "\n");
        }
        List<Object> words = new ArrayList<>(List.of(
                "call",
                "--quiet",
                "--no-tracks",
                "-o",
                folder.resolve("x"),
                "--samples",
                Files.writeString(folder.resolve("s.csv"), sheet)));
        words.addAll(List.of(options));
        return Run.ok(words.toArray()).err();
    }

    private Path table(int sample, boolean nanopore) {
        Random random = new Random(sample);
        StringBuilder rows = new StringBuilder();
        for (int at = 100; at < 3000; at += 10) {
            int m = random.nextInt(11);
            rows.append(
                    nanopore
                            ? "c %d %d m 10 . %1$d %2$d 255,0,0 10 %d.00 %d %d 0 0 0 0 0~"
                                    .formatted(at, at + 1, 10 * m, m, 10 - m)
                            : "c %d %1$d %d %d %d~".formatted(at + 1, 10 * m, m, 10 - m));
        }
        return Ingested.table(folder, rows.toString());
    }

    @Test
    void bisulphiteAgainstNanoporeNamesTheSum() throws IOException {
        assertThat(warnings(i -> table(i, i >= 3)))
                .contains(
                        "5mC alone in 'treatment' ('s3', 's4' and 's5') but 5mC with 5hmC in 'control'",
                        "--modification sum");
        assertThat(warnings(i -> table(i, i >= 3), "--modification", "sum"))
                .contains("the format follows the groups: bismark in 'control'")
                .doesNotContain("5mC alone");
        assertThat(warnings(i -> table(i, i % 3 == 0))).doesNotContain("follows the groups");
    }

    @Test
    void storesThatWereCountedInTwoWaysAreNamed() throws IOException {
        Path fasta = MadeReads.reference(folder.resolve("g.fa"));
        for (int i = 0; i < 6; i++) {
            Run.ok(
                    "counts",
                    MadeReads.bisulphite(folder.resolve(i + ".sam")),
                    "--reference",
                    fasta,
                    "--ignore",
                    i < 3 ? 0 : 2,
                    "-o",
                    folder.resolve(i + ".evc"));
        }
        assertThat(warnings(i -> folder.resolve(i + ".evc")))
                .contains(
                        "the reading option ignore follows the groups: 0 in 'control' ('s0', 's1' and 's2') but 2 in");
    }
}
