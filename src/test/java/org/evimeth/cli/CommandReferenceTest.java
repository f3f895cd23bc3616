package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Generates docs/commands.md, and checks that the committed page is current. */
class CommandReferenceTest {
    private static final Path PAGE = Path.of("docs/commands.md");
    private static final String UPDATE = "mvn test -Dtest=CommandReferenceTest -Dupdate";

    private static void describe(CommandLine command, StringBuilder page) {
        page.append("\n## ").append(command.getCommandSpec().qualifiedName()).append("\n\n```text\n");
        command.getUsageMessage(CommandLine.Help.Ansi.OFF)
                .lines()
                .forEach(line -> page.append(line.stripTrailing()).append('\n'));
        page.append("```\n");
        command.getSubcommands().values().stream().distinct().forEach(subcommand -> describe(subcommand, page));
    }

    @Test
    void thePageIsCurrent() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Commands

                The help of every command. [The GATK-style front](gatk.md) has a page of its own.
                `%s` generates this page.

                The exit status is 0 when done, 1 for bad usage, 2 for bad input or environment, and 3 for a bug.
                """.formatted(UPDATE));
        describe(Main.commandLine(), page);
        if (Boolean.getBoolean("update")) {
            Files.writeString(PAGE, page);
        }
        assertThat(PAGE).as("the page is stale; run " + UPDATE).hasContent(page.toString());
    }
}
