package org.evimeth.output.report;

import org.evimeth.call.sites.SiteStatistic;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.output.RunRecord;
import org.evimeth.study.Contrast;

/** What the report calls the parts of one run. All are plain text. */
record Terms(RunRecord run) {
    /** Whether calls have a direction. */
    boolean signed() {
        return run.model().design().measure().isPresent();
    }

    /** Whether the tables show a control and a treatment. */
    boolean named() {
        return run.model().design().groups().named();
    }

    String control() {
        return Wording.name(RunRecord.control(run.model()));
    }

    String treatment() {
        return Wording.name(RunRecord.treatment(run.model()));
    }

    String title() {
        return labels().title();
    }

    Contrast.Labels labels() {
        return run.model().design().labels(Wording::name);
    }

    /** As in "CpG site". */
    String site() {
        return run.study().stores().get(0).info().mark().site() + " site";
    }

    String fdr() {
        return Wording.plain(100 * run.model().settings().fdr()) + "%";
    }

    boolean moderated() {
        return run.model().evidence().hasReplicates();
    }

    boolean givenRegions() {
        return !run.model().settings().searches();
    }

    /** The width of the tiles, or 0. */
    int tiles() {
        return run.model().settings().tiles();
    }

    String model() {
        return run.model().evidence().title();
    }

    boolean defaultTest() {
        return run.model().settings().test().equals(SiteStatistics.FSEB);
    }

    /** The test that decided the sites. */
    String test() {
        return SiteStatistics.named(run.model().settings().test())
                .map(SiteStatistic::title)
                .orElse(model());
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
