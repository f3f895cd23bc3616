package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import htsjdk.tribble.NamedFeature;
import htsjdk.tribble.annotation.Strand;
import java.util.Collection;
import java.util.List;
import org.evimeth.genome.Interval;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** Converts between htsjdk's 1-based inclusive ranges and the 0-based half-open ones that are used inside. */
final class Locatables {
    private Locatables() {}

    static List<Interval> intervals(Collection<? extends Locatable> ranges) {
        return ranges.stream().map(Locatables::interval).toList();
    }

    static Interval interval(Locatable range) {
        String contig = range.getContig();
        if (!isContigName(contig) || range.getStart() < 1 || range.getEnd() < range.getStart()) {
            throw new UsageException(label(range) + " is not a range; it needs a contig, and positions count from 1");
        }
        String name = null;
        if (range instanceof htsjdk.samtools.util.Interval interval) {
            name = interval.getName();
        } else if (range instanceof NamedFeature feature) {
            name = feature.getName();
        }
        if (name != null && !fitsInCell(name)) {
            throw new UsageException("the name of " + label(range) + " holds a tab or another control character");
        }
        return new Interval(contig, range.getStart() - 1, range.getEnd(), name == null || name.equals(".") ? "" : name);
    }

    static boolean isContigName(@Nullable String name) {
        return name != null && !name.isBlank() && fitsInCell(name);
    }

    /** Whether a text can be written into a table without breaking its rows or columns. */
    static boolean fitsInCell(String text) {
        return text.chars().noneMatch(Character::isISOControl);
    }

    static Strand strand(byte code) {
        return Strand.decode((char) code);
    }

    static String label(Locatable range) {
        return range.getContig() + ":" + range.getStart() + "-" + range.getEnd();
    }
}
