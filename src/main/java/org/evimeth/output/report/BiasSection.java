package org.evimeth.output.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evimeth.call.data.Study;
import org.evimeth.counts.store.BiasedEnds;
import org.evimeth.counts.store.MBias;

/** The M-bias of the samples that were read from alignments. */
final class BiasSection {
    /** More lines than this hide each other and swell the page, so the biased samples come first. */
    private static final int MOST_DRAWN = 60;

    private static final int MOST_CLEAR = 12;

    /** Neighbouring positions are pooled until they have this many calls, or a sparse line would be all noise. */
    private static final int CALLS_PER_POINT = 20;

    /** Trimmed reads end at many positions, so this many bases of the 3' end are drawn by themselves. */
    private static final int TAIL = 30;

    private final Markup out;
    private final Study study;
    private final Roster roster;

    private BiasSection(Markup out, Study study, Roster roster) {
        this.out = out;
        this.study = study;
        this.roster = roster;
    }

    /** Whether any sample has something to show. */
    static boolean isShown(Study study) {
        return study.stores().stream().anyMatch(store -> !store.info().mBias().isEmpty());
    }

    static void write(Markup out, Study study, Roster roster) {
        new BiasSection(out, study, roster).write();
    }

    private MBias of(int sample) {
        return study.stores().get(sample).info().mBias();
    }

    private void write() {
        Map<Boolean, List<Integer>> byBias = roster.order().stream()
                .filter(sample -> !of(sample).isEmpty())
                .collect(Collectors.partitioningBy(
                        sample -> !BiasedEnds.options(List.of(of(sample))).isEmpty()));
        List<Integer> biased = byBias.getOrDefault(true, List.of());
        List<Integer> all = Stream.concat(biased.stream(), byBias.getOrDefault(false, List.of()).stream())
                .toList();
        List<Integer> drawn = all.stream().limit(MOST_DRAWN).toList();
        out.raw("<section id=m-bias><h2>M-bias</h2><p>Methylation should not depend on where in a read a base lies. ");
        if (biased.isEmpty()) {
            out.raw("No end of the reads was found to be biased.</p>");
        } else {
            out.text("An end is biased in "
                    + Wording.list(
                            biased.stream()
                                    .map(sample -> Wording.name(roster.name(sample)))
                                    .toList(),
                            MOST_CLEAR)
                    + ". To leave those bases out, count the reads again with ");
            out.element("code", BiasedEnds.options(biased.stream().map(this::of).toList()))
                    .raw(".</p>");
        }
        if (roster.groups().size() > 1) {
            roster.legend(out, true);
        }
        out.raw("<div class=pair>");
        panel(drawn, MBias.End.READ_1_5PRIME, "Read 1", false);
        panel(drawn, MBias.End.READ_1_3PRIME, "Read 1, last bases", true);
        panel(drawn, MBias.End.READ_2_5PRIME, "Read 2", false);
        panel(drawn, MBias.End.READ_2_3PRIME, "Read 2, last bases", true);
        out.raw("</div>")
                .element(
                        "p",
                        "Each line is a sample"
                                + (drawn.size() < all.size() ? ", for " + drawn.size() + " of " + all.size() : "")
                                + ". Shaded bases are biased in at least one. Bases that were ignored are not drawn.");
        out.raw("</section>");
    }

    private void panel(List<Integer> samples, MBias.End end, String title, boolean tail) {
        int longest = samples.stream()
                .mapToInt(sample -> of(sample).length(end))
                .max()
                .orElse(0);
        if (longest == 0) {
            return;
        }
        int biased = samples.stream()
                .mapToInt(sample -> BiasedEnds.bases(of(sample), end))
                .max()
                .orElse(0);
        int length = tail ? Math.min(longest, Math.max(TAIL, 2 * biased)) : longest;
        Plot.Scale x = new Plot.Scale(0.5, length + 0.5, tail ? 456 : 50, tail ? 50 : 456);
        Plot.Scale y = new Plot.Scale(0, 100, 190, 10);
        out.raw(samples.size() > MOST_CLEAR ? "<figure class=crowd>" : "<figure>")
                .element("h3", title);
        out.svg(470, 232, "Methylation by position: " + title);
        if (biased > 0) {
            out.path("band")
                    .box(x.from(), y.to(), x.at(biased + 0.5) - x.from(), y.from() - y.to())
                    .endPath();
        }
        new Plot(out, x, y).xAxis(6, tail ? "Bases from the 3′ end" : "Bases from the 5′ end");
        new Plot(out, new Plot.Scale(0, 1, 50, 456), y).yAxis(5, "Methylation (%)");
        samples.forEach(sample -> line(sample, end, length, x, y));
        out.raw("</svg></figure>");
    }

    private void line(int sample, MBias.End end, int length, Plot.Scale x, Plot.Scale y) {
        MBias bias = of(sample);
        out.raw("<g>").element("title", roster.name(sample)).path("line " + Roster.style(roster.groupOf(sample)));
        char command = 'M';
        double calls = 0;
        double methylated = 0;
        double place = 0;
        for (int position = 0; position < length; position++) {
            calls += (double) bias.calls(end, position);
            methylated += (double) bias.methylated(end, position);
            place += (position + 1.0) * (double) bias.calls(end, position);
            if (calls >= CALLS_PER_POINT) {
                out.point(command, x.at(place / calls), y.at(100 * methylated / calls));
                command = 'L';
                calls = 0;
                methylated = 0;
                place = 0;
            }
        }
        out.endPath().raw("</g>");
    }
}
