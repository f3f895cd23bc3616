package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.evimeth.call.Outcome;
import org.evimeth.call.evidence.Control;
import org.evimeth.output.RunRecord;
import org.evimeth.study.ResolvedDesign;

/** What a run found and wrote. */
public final class Summary {
    private final Outcome outcome;
    private final String heading;
    private final String model;
    private final double fdr;
    private final boolean searches;
    private final boolean interaction;
    private final List<String> warnings;
    private final List<Path> files;
    private final List<Path> toOpen;
    private final List<String> comparisons;

    Summary(RunRecord run, List<Path> files, List<Path> toOpen) {
        this.toOpen = toOpen;
        outcome = run.outcome();
        ResolvedDesign design = run.model().design();
        heading = design.measure().isEmpty()
                ? run.direction() + "; calls have no direction"
                : (design.contrast().comparesTwoGroups() ? run.direction() : run.effect()) + "; hyper means "
                        + design.labels().rise();
        comparisons = run.overview().comparisons().stream()
                .map(compared ->
                        compared.name() + ": " + compared.outcome().dmcs().total() + " sites, "
                                + compared.outcome().dmrs().total() + " regions, at this FDR on its own")
                .toList();
        model = run.model().evidence().title();
        interaction = design.contrast().isInteraction();
        searches = run.model().settings().searches();
        fdr = run.model().settings().fdr();
        warnings = run.warnings();
        // Files are written side by side, so only the summary has a place of its own.
        int last = Math.max(0, files.size() - 1);
        this.files = Stream.concat(
                        files.stream().limit(last).sorted(), files.stream().skip(last))
                .toList();
    }

    /** The number of tested sites. */
    public long testedSites() {
        return outcome.sites();
    }

    /** The number of differentially methylated sites. */
    public long dmcs() {
        return outcome.dmcs().total();
    }

    /** The number of differentially methylated regions. */
    public long dmrs() {
        return outcome.dmrs().total();
    }

    /** The number of called domains. */
    public long domains() {
        return outcome.domains().total();
    }

    /** How to read the results of this design, such as what the FDR does not cover. The wording may change. */
    public List<String> notes() {
        return List.copyOf(outcome.notes());
    }

    /** What may make the results misleading. The wording may change. */
    public List<String> warnings() {
        return warnings;
    }

    /** The files that were written, with the summary last. */
    public List<Path> files() {
        return files;
    }

    /** The two or three of the {@link #files} that a person should open first. Which they are may change. */
    public List<Path> filesToOpen() {
        return toOpen;
    }

    /** A few lines for a person to read. The wording may change; programs should read {@code summary.json}. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(heading);
        lines.add("Model: " + model + "; FDR " + fdr);
        lines.add(calls("Sites:   ", outcome.dmcs(), outcome.sites() + " tested", outcome.siteControl()));
        lines.add("  by test: " + listed(outcome.siteCalls())
                + (interaction ? " (all but fseb test the groups' difference)" : ""));
        lines.add(calls("Regions: ", outcome.dmrs(), outcome.regions() + " tested", outcome.regionControl()));
        lines.add("  by FDR method: " + listed(outcome.regionCalls()));
        if (searches) {
            Outcome.Calls domains = outcome.domains();
            lines.add("Domains: " + domains.total() + " called (" + domains.hyper() + " hyper, " + domains.hypo()
                    + " hypo), by e-BH");
        }
        outcome.dropped().forEach((filter, count) -> {
            if (count > 0) {
                lines.add("Dropped: " + count + " " + filter.replace('_', ' '));
            }
        });
        lines.addAll(comparisons);
        lines.addAll(outcome.notes());
        return lines;
    }

    private static String calls(String label, Outcome.Calls calls, String of, Control control) {
        return label + calls.total() + " called of " + of + " (" + calls.hyper() + " hyper, " + calls.hypo()
                + " hypo), by " + control.words();
    }

    private static String listed(Map<String, Long> counts) {
        StringJoiner list = new StringJoiner(", ");
        counts.forEach((name, count) -> list.add(name + " " + count));
        return list.toString();
    }
}
