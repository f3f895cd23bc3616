package org.evimeth.output;

import java.util.List;
import org.evimeth.counts.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The options that do not show in a model's settings, as the user gave them, and the warnings up to the fit.
 *
 * @param regions the file of given regions, or null
 */
public record Provenance(
        ReadOptions reading,
        List<String> intervals,
        List<String> exclusions,
        @Nullable String regions,
        List<String> warnings) {}
