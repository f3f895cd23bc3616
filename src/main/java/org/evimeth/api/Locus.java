package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Place;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.tables.CallKind;
import org.jspecify.annotations.Nullable;

/** What {@link Views#plot} draws. It never changes: each method returns another. */
public final class Locus {
    private final Function<Annotations, Interval> place;
    private final int flank;
    private final @Nullable Path run;

    private Locus(Function<Annotations, Interval> place, int flank, @Nullable Path run) {
        this.place = place;
        this.flank = flank;
        this.run = run;
    }

    /** A gene of {@link CallOptions#annotate}, by name or identifier, with its promoters and 1,000 bases around. */
    public static Locus gene(String name) {
        return new Locus(annotations -> annotations.locate(name), 1000, null);
    }

    /** A range, as in {@code chr1:1001-2000} (1-based, inclusive), or a whole contig. */
    public static Locus range(String range) {
        List<Interval> places = Place.intervalsOf(PlaceReader.read(List.of(range), "--range", Progress.SILENT));
        if (places.size() != 1) {
            throw new UsageException("--range takes one range, such as chr1:1001-2000");
        }
        return new Locus(annotations -> places.get(0), 0, null);
    }

    /** A range, such as a {@link RegionResult}. */
    public static Locus range(Locatable range) {
        Interval interval = Locatables.interval(range);
        return new Locus(annotations -> interval, 0, null);
    }

    /** The same with this many bases on either side. */
    public Locus flank(int bases) {
        if (bases < 0) {
            throw new UsageException("--flank cannot be negative");
        }
        return new Locus(place, bases, run);
    }

    /** The same with the calls of the run that had this output prefix. */
    public Locus calls(Path prefix) {
        return new Locus(place, flank, prefix);
    }

    Interval resolve(Annotations annotations) {
        Interval at = place.apply(annotations);
        return new Interval(
                at.contig(),
                Math.max(0, at.start() - flank),
                (int) Math.min(Integer.MAX_VALUE, (long) at.end() + flank),
                at.name());
    }

    /**
     * The run's file of one kind of call: the compressed one if it was named, or if only that exists. Null if no run
     * was given.
     */
    @Nullable
    Path callFile(CallKind kind) {
        if (run == null) {
            return null;
        }
        String prefix = run.toString().replaceFirst("\\.dm[rc]\\.bed(\\.gz)?$", "");
        Path plain = Path.of(prefix + kind.bed());
        Path compressed = Path.of(prefix + kind.compressedBed());
        boolean named = !prefix.equals(run.toString()) && run.toString().endsWith(".gz");
        return Files.exists(compressed) && (named || !Files.exists(plain)) ? compressed : plain;
    }

    /** Those of every kind. */
    List<Path> callFiles() {
        return Arrays.stream(CallKind.values())
                .map(this::callFile)
                .filter(Objects::nonNull)
                .toList();
    }
}
