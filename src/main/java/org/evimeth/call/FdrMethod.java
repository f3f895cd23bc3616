package org.evimeth.call;

import org.apiguardian.api.API;

/** How the false discovery rate is controlled. */
@API(status = API.Status.STABLE)
public enum FdrMethod {
    /** e-BH, except BH for regions when there are replicates, and for site tests that give p-values. */
    AUTO,
    /** e-BH on e-values: a bound that holds under any dependence. */
    EBH,
    /** BH on sites' p-values, and an estimate from decoy contrasts for regions. */
    BH,
    /** e-BH on permutation e-values: a bound for exchangeable samples, whatever their noise. It needs many samples. */
    EXACT
}
