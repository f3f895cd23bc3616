package org.evimeth.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.evimeth.option.OutputChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCheckTest {
    private static final long TOO_MANY_SITES = 1L << 50;

    @TempDir
    Path folder;

    @Test
    void aStudyThatFitsGetsNoWarning() {
        assertThat(DiskCheck.warnings(1000, 3, OutputChoice.DEFAULT, folder, folder))
                .isEmpty();
    }

    @Test
    void oneDiskGetsOneWarningWithTheRemedies() {
        assertThat(DiskCheck.warnings(TOO_MANY_SITES, 1, OutputChoice.DEFAULT, folder, folder))
                .singleElement()
                .asString()
                .contains(folder.toString(), "MB free", "--outputs", "--tmp-dir");
    }

    @Test
    void whatIsNotWrittenDoesNotCount() {
        assertThat(DiskCheck.warnings(TOO_MANY_SITES, 1, OutputChoice.DEFAULT, folder, null))
                .singleElement()
                .asString()
                .doesNotContain("--tmp-dir");
        assertThat(DiskCheck.warnings(TOO_MANY_SITES, 1, OutputChoice.parse("dmr"), folder, null))
                .isEmpty();
    }
}
