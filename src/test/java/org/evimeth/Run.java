package org.evimeth;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.evimeth.cli.Main;

/** One run of the command line, in this JVM. */
public record Run(int status, String out, String err) {
    /** Runs evimeth; each argument is turned into text. */
    public static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    /** Runs evimeth and asserts that it succeeds. */
    public static Run ok(Object... args) {
        Run run = of(args);
        assertThat(run.status).as(run.err).isZero();
        return run;
    }

    /** Runs evimeth, asserts exit status 2 without a stack trace, and returns the message. */
    public static String refused(Object... args) {
        Run run = of(args);
        assertThat(run.status).as(run.err).isEqualTo(2);
        assertThat(run.err).doesNotContain("\tat ");
        return run.err;
    }
}
