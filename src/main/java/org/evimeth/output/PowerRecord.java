package org.evimeth.output;

import java.util.List;
import org.evimeth.power.Forecast;

/**
 * A finished run of {@code power}.
 *
 * @param options those of the caller and of the pilot that the user gave, as on the command line
 */
public record PowerRecord(Forecast forecast, List<String> options, List<String> warnings) {}
