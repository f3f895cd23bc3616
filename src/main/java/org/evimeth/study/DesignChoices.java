package org.evimeth.study;

import java.util.List;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to test. Each is a group's or a column's name as it was typed, or null.
 *
 * @param covariates column names, each optionally followed by {@code :numeric} or {@code :factor}
 */
public record DesignChoices(
        @Nullable String control,
        @Nullable String treatment,
        List<String> covariates,
        boolean omnibus,
        @Nullable String predictor,
        @Nullable String interaction,
        @Nullable String interactionReference,
        @Nullable String subject) {
    /** Refuses choices that contradict each other. */
    public DesignChoices {
        if ((omnibus ? 1 : 0) + (predictor == null ? 0 : 1) + (interaction == null ? 0 : 1) > 1) {
            throw new UsageException("--omnibus, --predictor and --interaction are different tests; choose one");
        }
        if (interactionReference != null && interaction == null) {
            throw new UsageException("--interaction-reference needs --interaction");
        }
        if (predictor != null && (control != null || treatment != null)) {
            throw new UsageException("--predictor compares no groups, so it takes no --control or --treatment");
        }
    }
}
