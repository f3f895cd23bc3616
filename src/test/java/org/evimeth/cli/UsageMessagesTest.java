package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.evimeth.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageMessagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            call --samples s.csv --ouput x | unknown option --ouput; did you mean --output?
            call --samples s.csv -output x | unknown option -output; did you mean --output?
            call -o x --min_depth=3 | unknown option --min_depth; did you mean --min-depth?
            call -o x --covariates batch | unknown option --covariates; did you mean --covariate?
            call -o x --omni | unknown option --omni; did you mean --omnibus?
            call -o x --zebra | unknown option --zebra
            counts a.cov -o x --thraeds 2 | unknown option --thraeds; did you mean --threads?
            eb normal t.tsv --aplha 0.1 | unknown option --aplha; did you mean --alpha?
            cal --samples s.csv | unknown command 'cal'; did you mean call?
            call -o x --annotate a.gtf b.gtf | 'b.gtf' belongs to no option; to give an option several values, repeat it
            scan --shard x | --shard needs a whole number, not 'x'
            simulate -o x --depth deep | --depth needs a number, not 'deep'
            simulate -o x --shapes round | unknown --shapes 'round'; choose flat, tapered, ramp, patchy, single, domain
            """)
    void theMistakeIsNamed(String line, String message) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err().lines()).first().isEqualTo("evimeth: " + message);
    }
}
