package org.evimeth.output.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.evimeth.io.Version;
import org.evimeth.output.PowerRecord;
import org.evimeth.power.Forecast;
import org.evimeth.power.Rates;

/** A forecast in sentences. */
public final class PowerWords {
    /** With fewer degrees of freedom, a pilot's own luck outweighs the Monte Carlo error. */
    private static final int SMALL_PILOT = 10;

    static final String AIM = Wording.percent(Forecast.AIM, 0);

    private PowerWords() {}

    /** The result in one sentence: the cheapest design for the smallest difference that any finds. */
    public static String finding(Forecast forecast) {
        String guess = isGuess(forecast.basis()) ? "As a guess, " : "";
        Rates best = headline(forecast);
        String sentence = guess + design(forecast, best.replicates(), best.depth()) + " would find "
                + Wording.percent(best.regionRecall().value(), 0) + " of the regions that differ by "
                + points(best.delta())
                + (!forecast.isSound(best)
                        ? ", but " + Wording.percent(best.falseShare().value(), 0) + " of its calls would be false."
                        : best.regionRecall().value() >= Forecast.AIM
                                ? "."
                                : ", and no design tried finds " + AIM + " at this FDR.");
        return Terms.capitalised(sentence);
    }

    private static Rates headline(Forecast forecast) {
        return forecast.plan().deltas().stream()
                .flatMap(delta -> forecast.cheapest(delta).stream())
                .findFirst()
                .or(() -> forecast.rates().stream()
                        .filter(rates -> rates.planted() > 0)
                        .max(Comparator.comparing(forecast::isSound)
                                .thenComparingDouble(
                                        rates -> rates.regionRecall().value())))
                .orElseThrow();
    }

    private static boolean isGuess(Forecast.Basis basis) {
        return basis.preset().isPresent() || basis.freedom() == 0;
    }

    static String design(Forecast forecast, int replicates, double depth) {
        boolean paired = forecast.basis().pairing() != Forecast.Pairing.NONE;
        return (paired ? Wording.count(replicates, "pair") : Wording.count(replicates, "sample") + " a group")
                + " at a depth of " + depth(depth);
    }

    static String depth(double depth) {
        return Wording.plain(Math.round(10 * depth) / 10.0);
    }

    static String points(double delta) {
        return Wording.plain(100 * delta) + " points";
    }

    /** How far the pilot can be trusted. */
    static String caution(Forecast.Basis basis) {
        if (basis.preset().isPresent()) {
            return "No pilot was given. These figures are guesses, from a preset for human "
                    + basis.preset().get() + ". Tissue, protocol and cohort can change the samples that you need"
                    + " several times over, and a pilot of three says more.";
        }
        if (basis.freedom() == 0) {
            return "The pilot has no replicates, so it shows where reads fall but not how people vary. That variation"
                    + " is a guess, and so are these figures.";
        }
        return "The pilot has " + Wording.count(basis.people(), "sample") + ", which leave "
                + Wording.count(basis.freedom(), "degree") + " of freedom to show how people vary. "
                + (basis.freedom() < SMALL_PILOT
                        ? "So few show little: another pilot could easily move a recall by 10 points or more, and this"
                                + " one has probably met no poor library, rare genotype or second batch. "
                        : "")
                + "The errors on this page are those of the simulation alone.";
    }

    /** What was assumed beyond the pilot. */
    static List<String> assumptions(PowerRecord run) {
        Forecast forecast = run.forecast();
        Forecast.Basis basis = forecast.basis();
        List<String> notes = new ArrayList<>();
        notes.add("A true region has " + Wording.count(forecast.plan().regionSites(), "site")
                + ", which all change alike, and such regions hold "
                + changed(basis)
                + " of the sites. Shorter or rarer ones are harder to find.");
        notes.add("Each simulated study has " + Wording.count(basis.studySites(), "site")
                + (basis.studySites() < basis.genomeSites()
                        ? " and stands for about " + Wording.count(basis.genomeSites())
                                + ". The same share of them changes, so each true region bears the same burden"
                                + " of testing."
                        : ".")
                + " Each figure is the mean of " + forecast.rates().get(0).runs() + " studies.");
        if (!isGuess(basis)) {
            notes.add("The pilot's depth is " + depth(basis.depth()) + ". Its samples differ along "
                    + (basis.axes() == 0
                            ? "no hidden axis that so many can show"
                            : basis.axes() == 1 ? "one hidden axis" : basis.axes() + " hidden axes")
                    + ". Its groups and covariates do not count as noise, so the planned study must"
                    + " adjust for the same.");
        }
        switch (basis.pairing()) {
            case LEARNT -> notes.add("Partners differ as much as those of the pilot do.");
            case ASSUMED ->
                notes.add("Partners are assumed to share " + share(basis.pairShare())
                        + " of the variation between people. The pilot does not show this.");
            default -> notes.add("The samples are independent, with no pairs.");
        }
        notes.add(
                run.options().isEmpty()
                        ? "The caller ran with its defaults."
                        : "The options were " + String.join(" ", run.options()) + ".");
        return notes;
    }

    /** A paragraph for a grant. */
    static String grant(PowerRecord run) {
        Forecast forecast = run.forecast();
        Forecast.Basis basis = forecast.basis();
        Rates best = headline(forecast);
        return "We estimated power by simulation with evimeth " + Version.current() + ". "
                + basis.preset()
                        .map(name -> "With no pilot data, coverage and biological variation were assumed from its"
                                + " preset for "
                                + name + ". ")
                        .orElse((basis.freedom() == 0
                                        ? "Biological variation was assumed, and coverage was"
                                        : "Coverage and biological variation were")
                                + " learnt from a pilot of " + Wording.count(basis.people(), "sample") + ". ")
                + (basis.pairing() == Forecast.Pairing.ASSUMED
                        ? "Paired samples were assumed to share " + share(basis.pairShare()) + " of that variation. "
                        : "")
                + "Regions of " + Wording.count(forecast.plan().regionSites(), "site") + " were planted in "
                + changed(basis) + " of the sites, and called at a false discovery rate of "
                + share(forecast.fdr()) + ". With " + design(forecast, best.replicates(), best.depth())
                + ", the analysis found " + Wording.percent(best.regionRecall().value(), 0)
                + " of the regions that differed by " + Wording.plain(100 * best.delta())
                + " percentage points (Monte Carlo standard error "
                + Wording.percent(best.regionRecall().error(), 0)
                + ", " + best.runs() + " simulated studies), and "
                + Wording.percent(best.falseShare().value(), 1)
                + " of its calls were false."
                + (run.options().isEmpty() ? "" : " The options were " + String.join(" ", run.options()) + ".");
    }

    static String share(double fraction) {
        return Wording.plain(100 * fraction) + "%";
    }

    /** To two digits. */
    private static String changed(Forecast.Basis basis) {
        return share(new BigDecimal(basis.changedShare(), new MathContext(2)).doubleValue());
    }

    /** As in "85% ± 3". */
    static String withError(Rates.Mean mean, int decimals) {
        return Double.isNaN(mean.value())
                ? Wording.MISSING
                : Wording.percent(mean.value(), decimals) + " ± " + Wording.fixed(100 * mean.error(), decimals);
    }
}
