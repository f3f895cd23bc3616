package org.evimeth.call;

import java.util.List;

/** Takes every decided site, block by block, doing its heavy work in parallel and its writing in genome order. */
public interface SiteSink extends AutoCloseable {
    /**
     * Formats, compresses or tallies one block, or consecutive small ones. Several threads call this at
     * once, in no fixed order, and reuse a block's arrays as soon as it returns.
     *
     * @return the short step that appends the blocks; the steps run one at a time, in genome order
     */
    Runnable prepare(List<SiteBlock> blocks);

    /** Completes the output, after the last block's step has run. Other sinks may finish at the same time. */
    void finish();

    /** Releases files, whether or not {@link #finish} was reached. */
    @Override
    default void close() {}
}
