package org.evimeth.output.report;

import org.evimeth.call.sites.SiteTests;
import org.evimeth.output.RunRecord;

/** What the report calls the parts of one run. All are plain text. */
record Terms(RunRecord run) {
    /** Whether delta has a sign. In an omnibus run that names no groups it is the highest minus the lowest. */
    boolean signed() {
        return run.study().groups().named();
    }

    String control() {
        return Wording.name(RunRecord.control(run.model()));
    }

    String treatment() {
        return Wording.name(RunRecord.treatment(run.model()));
    }

    String title() {
        return run.model().design().omnibus()
                ? "Differences among " + run.study().groups().tested() + " groups"
                : treatment() + " versus " + control();
    }

    /** As in "CpG site". */
    String site() {
        String context = run.study().stores().get(0).info().context().name();
        return (context.equals("CG") ? "CpG" : context) + " site";
    }

    String fdr() {
        return Wording.plain(100 * run.model().settings().fdr()) + "%";
    }

    boolean moderated() {
        return run.model().noise().replicates() != null;
    }

    boolean givenRegions() {
        return !run.model().settings().given().isEmpty();
    }

    String model() {
        return run.modelName() + " FSEB";
    }

    boolean defaultTest() {
        return run.model().settings().test().equals(SiteTests.FSEB);
    }

    /** The test that decided the sites. */
    String test() {
        String test = run.model().settings().test();
        return switch (test) {
            case SiteTests.FSEB -> model();
            case SiteTests.CLASSIC -> "classic FSEB";
            case SiteTests.FISHER -> "Fisher’s exact test";
            case SiteTests.SCORE -> "the score test";
            default -> "the plugin test “" + Wording.name(test) + "”";
        };
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
