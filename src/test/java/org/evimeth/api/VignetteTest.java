package org.evimeth.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.evimeth.Run;
import org.evimeth.io.Version;
import org.evimeth.study.SampleSheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the code of docs/library.md equal to that of the example project, which is compiled and run here. */
class VignetteTest {
    private static final Path PROJECT = Path.of("test-resources/library");
    private static final List<Path> SOURCES = Stream.of("Vignette", "TallyFormat", "WelchTest")
            .map(name -> PROJECT.resolve("src/main/java/org/example/" + name + ".java"))
            .toList();

    private static URLClassLoader project;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile(@TempDir Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        SOURCES.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        URL[] path = {
            classes.toUri().toURL(),
            PROJECT.resolve("src/main/resources").toUri().toURL()
        };
        project = new URLClassLoader(path, VignetteTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        project.close();
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("docs/library.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void thePageShowsTheProjectsCode() throws IOException {
        List<String> code = new ArrayList<>();
        for (Path source : SOURCES) {
            code.addAll(lines(Files.readString(source)));
        }
        assertThat(blocks("java"))
                .hasSizeGreaterThan(5)
                .allSatisfy(block -> assertThat(code).containsSequence(lines(block)));
        String dependency = blocks("xml").get(0);
        assertThat(dependency).contains("<version>" + Version.current() + "</version>");
        assertThat(lines(Files.readString(PROJECT.resolve("pom.xml")))).containsSequence(lines(dependency));
    }

    @Test
    void theVignetteRunsAndWritesWhatCallDoes() throws ReflectiveOperationException, IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            String[] arguments = {
                Example.SHEET.toString(), folder.resolve("library/s").toString()
            };
            project.loadClass("org.example.Vignette")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .contains("control_1 is in the group control", "first chr1:33508-38902", "chr1:101 delta=0.900");
        Run.ok(
                "call",
                "--samples",
                Example.SHEET,
                "--min-depth=3",
                "--max-depth=500",
                "--min-delta=0.1",
                "--output",
                folder.resolve("call/s"));
        Example.assertSameOutputs(folder.resolve("library"), folder.resolve("call"));
    }

    @Test
    void thePluginsWorkInTheLibraryAndInBothFronts() throws IOException {
        List<Path> files = new ArrayList<>();
        for (int kept : new int[] {1, 2, 3, 6, 8, 10}) {
            String table = "seq\tbase\tkept\tconverted\nchr1\t7\t" + kept + "\t" + (10 - kept) + "\n";
            files.add(Files.writeString(folder.resolve(kept + ".txt"), table));
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(project);
        try (Experiment experiment = Experiment.read(SampleSheet.ofFiles(files.subList(0, 3), files.subList(3, 6)))) {
            SiteResult site = experiment
                    .test(new CallOptions().test("welch"))
                    .sites()
                    .findFirst()
                    .orElseThrow();
            assertThat(site.getStart()).isEqualTo(7);
            // R: t.test(c(.1, .2, .3), c(.6, .8, 1))$p.value. With one site, q is p, rounded up.
            assertThat(site.q()).isBetween(0.019619, 1.05 * 0.019619);
            assertThat(Run.ok("call", "--help").out()).contains("tally", "welch");
            assertThat(Run.ok("CallDifferentialMethylation", "--help").out()).contains("welch");
            Run.ok(
                    "CallDifferentialMethylation",
                    "--samples",
                    Example.SHEET,
                    "--test",
                    "welch",
                    "-O",
                    folder.resolve("s"));
            assertThat(folder.resolve("s.summary.json")).content().contains("\"test\": \"welch\"");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
