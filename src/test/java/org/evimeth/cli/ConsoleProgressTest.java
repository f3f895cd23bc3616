package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
    private static String shown(boolean quiet, boolean terminal) {
        StringWriter text = new StringWriter();
        try (ConsoleProgress progress = new ConsoleProgress(new PrintWriter(text), quiet, terminal)) {
            progress.stage("Scanning", 4);
            progress.advance(2);
            progress.warning("careful");
        }
        return text.toString();
    }

    @Test
    void aTerminalGetsABarThatIsClearedAtTheEnd() {
        assertThat(shown(false, true))
                .contains("Scanning [###############---------------] 50%")
                .endsWith("\r\033[K");
    }

    @Test
    void aLogGetsPlainLines() {
        assertThat(shown(false, false))
                .contains("Scanning\n", "warning: careful\n")
                .doesNotContain("\r", "\033");
    }

    @Test
    void quietKeepsOnlyWarnings() {
        assertThat(shown(true, true).lines()).singleElement().asString().endsWith("warning: careful");
    }
}
