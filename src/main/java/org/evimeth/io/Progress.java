package org.evimeth.io;

import org.apiguardian.api.API;

/** Hears what a run is doing. Any thread may call it; every method does nothing by default. */
@API(status = API.Status.STABLE)
public interface Progress {
    /** Ignores everything. */
    Progress SILENT = new Progress() {};

    /** A stage begins, with {@code total} units of work, or 0 if that is not known. */
    default void stage(String name, long total) {}

    /** The current stage has done {@code units} more. */
    default void advance(long units) {}

    /** Something that the program decided, such as a format or a renamed contig. */
    default void notice(String message) {}

    /** Something that may make the results misleading. */
    default void warning(String message) {}
}
