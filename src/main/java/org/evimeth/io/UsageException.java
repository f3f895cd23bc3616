package org.evimeth.io;

/** Options that are out of range or contradict each other. */
public final class UsageException extends IllegalArgumentException {
    /** The message names the option as the command line spells it. */
    public UsageException(String problem) {
        super(problem);
    }
}
