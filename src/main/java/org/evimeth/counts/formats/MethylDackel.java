package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.jspecify.annotations.Nullable;

/**
 * The bedGraph of MethylDackel: {@code chr1 100 101 75 3 1} under a track line that names the context. With
 * {@code --mergeContext} a row spans the two bases of a CpG or the three of a CHG.
 */
final class MethylDackel implements CountFormat {
    @Override
    public String name() {
        return "methyldackel";
    }

    @Override
    public boolean matches(Preview preview) {
        return (trackContext(preview) != null && width(preview) > 0) || CoverageParser.matches(preview, 3);
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        int width = Math.max(1, width(preview));
        Context context = width == 3 ? Context.CHG : trackContext(preview);
        if (context != null) {
            preview.requireContext(context, options);
        }
        return CoverageParser.of(preview, options, 0, width);
    }

    private static int width(Preview preview) {
        int width = 3;
        while (width > 0 && !CoverageParser.matches(preview, width)) {
            width--;
        }
        return width;
    }

    private static @Nullable Context trackContext(Preview preview) {
        for (String line : preview.comments()) {
            for (Context context : Context.values()) {
                String name = " " + (context == Context.CG ? "CpG" : context);
                if (line.contains(name + " methylation levels") || line.contains(name + " merged methylation levels")) {
                    return context;
                }
            }
        }
        return null;
    }
}
