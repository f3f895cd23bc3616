package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.io.Progress;

/** Keeps the warnings that it hears. */
public record Heard(List<String> warnings) implements Progress {
    public Heard() {
        this(new ArrayList<>());
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }
}
