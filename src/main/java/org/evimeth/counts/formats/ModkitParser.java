package org.evimeth.counts.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.evimeth.counts.Mark;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Strand;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one modification and one motif from a modkit pileup. */
final class ModkitParser implements RowParser {
    private static final Set<String> OTHER_CYTOSINE_CODES = Set.of("f", "c", "21839");
    private static final int MAX_NAMES = 1000;

    /** What a row's name says: its code, and its motif if the pileup had several. */
    private record Name(
            String code,
            @Nullable Modification modification,
            @Nullable Motif motif) {}

    private final Map<String, Name> names = new HashMap<>();
    private final LaneLog log;
    private final Motif motif;
    private final Modification rowsOf;
    private final boolean sum;
    private final boolean hasWantedMotif;
    private final boolean hasReference;
    private String lastSite = "";
    private int strandsSeen;

    ModkitParser(Preview preview, ReadOptions options) {
        log = preview.log();
        motif = Mark.of(options).motif();
        hasReference = options.reference() != null;
        List<Name> first = preview.rows().stream().map(this::nameOf).toList();
        hasWantedMotif = first.stream().anyMatch(name -> motif.equals(name.motif));
        sum = options.modification() == Modification.SUM;
        rowsOf = !sum
                ? options.modification()
                : Stream.of(Modification.MC, Modification.SUM, Modification.HMC)
                        .filter(kind -> has(first, kind))
                        .findFirst()
                        .orElse(Modification.MC);
        if (rowsOf == Modification.MC && !has(first, rowsOf) && has(first, Modification.SUM)) {
            throw preview.error("modkit has combined the modifications (code C), so give --modification sum");
        }
        if (sum && rowsOf != Modification.SUM && preview.width() <= Modkit.OTHERWISE_MODIFIED) {
            throw preview.error("the sum of 5mC and 5hmC needs all 18 of modkit's columns");
        }
        if (!has(first, rowsOf)) {
            log.hint(Mark.advice(
                    first.stream().map(name -> Fields.shorten(name.code, 20)).toList()));
        } else if (first.stream().anyMatch(name -> name.motif != null)) {
            log.hint("its rows are of other motifs; choose one with --motif, or give --reference");
        }
        log.allowStrandConflicts();
    }

    private static boolean has(List<Name> names, Modification modification) {
        return names.stream().anyMatch(name -> name.modification == modification);
    }

    private Name nameOf(Fields row) {
        String text = row.text(Modkit.NAME);
        Name name = names.get(text);
        if (name == null) {
            String[] parts = text.split(",", -1);
            boolean hasMotif =
                    parts.length == 3 && parts[2].matches("\\d{1,2}") && Integer.parseInt(parts[2]) < parts[1].length();
            name = new Name(
                    parts[0], Mark.ofCode(parts[0]), hasMotif ? new Motif(parts[1], Integer.parseInt(parts[2])) : null);
            if (names.size() < MAX_NAMES) {
                names.put(text, name);
            }
        }
        return name;
    }

    @Override
    public void parse(Fields row, Site site) {
        Name name = nameOf(row);
        if (sum && OTHER_CYTOSINE_CODES.contains(name.code)) {
            throw row.error("the file holds modifications of C besides 5mC and 5hmC, so their sum is not known");
        }
        if (name.modification != rowsOf) {
            site.skip("rows_of_other_modifications");
        } else if (name.motif != null && (!isWanted(name.motif) || isRepeat(row))) {
            site.skip("rows_of_other_motifs");
        } else {
            byte strand = row.strand(5);
            long depth = row.count(Modkit.DEPTH);
            site.at(0, row.position(1)).strand(strand == Strand.NONE ? CountSink.MERGED : strand);
            if (row.size() <= Modkit.MODIFIED) {
                site.level(depth == 0 ? 0 : row.fraction(Modkit.PERCENT, 100), depth);
            } else {
                // In the row of 5mC, the "otherwise modified" reads are those with 5hmC.
                site.counts(row.count(Modkit.MODIFIED) + (sum ? row.count(Modkit.OTHERWISE_MODIFIED) : 0), depth);
            }
        }
    }

    /** The wanted motif's own rows; in a file without them, those of any motif that lies within it. */
    private boolean isWanted(Motif found) {
        log.contextChecked();
        Motif.Share share = found.shareIn(motif);
        return hasWantedMotif
                ? found.equals(motif)
                : share == Motif.Share.ALL || (share == Motif.Share.SOME && hasReference);
    }

    /** A base that lies in two motifs is listed for each, in rows that follow one another. */
    private boolean isRepeat(Fields row) {
        if (hasWantedMotif) {
            return false;
        }
        String place = row.text(0) + "\t" + row.text(1);
        int strand = row.strand(5) == Strand.BOTTOM ? 2 : 1;
        int before = place.equals(lastSite) ? strandsSeen : 0;
        lastSite = place;
        strandsSeen = before | strand;
        return (before & strand) != 0;
    }
}
