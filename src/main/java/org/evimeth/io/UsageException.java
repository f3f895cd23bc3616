package org.evimeth.io;

import org.apiguardian.api.API;

/** Options that are out of range or contradict each other. */
@API(status = API.Status.STABLE)
public final class UsageException extends IllegalArgumentException {
    /** The message names the option as the command line spells it. */
    public UsageException(String problem) {
        super(problem);
    }
}
