package org.evimeth.stats.fseb;

import java.util.List;
import org.evimeth.stats.Draws;

/**
 * A model whose prior can be fitted by marginal maximum likelihood and whose posterior has a closed form, which is what
 * shrunken estimates and bootstrap intervals need.
 *
 * @param <X> one unit's observation, with value equality
 * @param <P> a prior for θ
 */
public interface ConjugateModel<X, P> extends FsebModel<X, P> {
    /** A prior fitted to a data set. */
    interface Fit<X, P> {
        /** The fitted prior. */
        P prior();

        /**
         * Whether the units vary so little that the likelihood rises all the way to a prior with no spread. The fit
         * then stops at the prior that is worth as much as all the data together.
         */
        boolean collapsed();

        /** The prior that would have been fitted had one unit been observed otherwise. */
        P replacing(int unit, X observation);
    }

    /** The marginal maximum likelihood fit. Fewer than two units say nothing of the spread, and give a vague prior. */
    Fit<X, P> fit(List<X> data);

    /** The distribution of θ given the observation. */
    Posterior posterior(X observation, P prior);

    /** Draws θ from the prior, and then an observation with the trials or exposure of {@code like}. */
    X draw(X like, P prior, Draws draws);
}
