package org.evimeth.output.tracks;

import java.util.PriorityQueue;
import java.util.function.Consumer;

/** Summarises how many calls cover each base, which is what the zoom levels of a bigBed hold. */
final class CallDepth {
    private final Consumer<ZoomSummary> zoom;

    /** The ends of the calls that cover {@link #swept}, the first base not yet summarised. */
    private final PriorityQueue<Integer> openEnds = new PriorityQueue<>();

    private int contig;
    private int swept;

    CallDepth(Consumer<ZoomSummary> zoom) {
        this.zoom = zoom;
    }

    /** Adds the call that comes next by contig and start. */
    void add(int callContig, int start, int end) {
        if (callContig != contig) {
            flush();
            contig = callContig;
        }
        sweep(start);
        openEnds.add(end);
    }

    /** Summarises the rest of the contig. */
    void flush() {
        sweep(Integer.MAX_VALUE);
        openEnds.clear();
    }

    /** Summarises the depth up to {@code limit}, in stretches of one depth within one zoom bin. */
    private void sweep(int limit) {
        while (!openEnds.isEmpty() && swept < limit) {
            if (openEnds.element() <= swept) {
                openEnds.remove();
            } else {
                long endOfBin = (swept | ((1L << ZoomLevel.FINEST_BITS) - 1)) + 1;
                int end = (int) Math.min(endOfBin, Math.min(limit, openEnds.element()));
                zoom.accept(ZoomSummary.flat(contig, swept, end, openEnds.size()));
                swept = end;
            }
        }
        swept = limit;
    }
}
