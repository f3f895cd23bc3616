package org.evimeth.call;

/** A real number that each site may have. {@link SiteValues} carries it through shards and blocks to the writers. */
public enum SiteValue {
    /** The evidence model's log likelihood ratio, times its weight where it has one. */
    LOG_RATIO,
    /** The evidence model's log p-value, if the settings need it. */
    LOG_P,
    /** The effect that was tested; NaN where there is none. */
    ADJUSTED_DELTA,
    /** Its standard error. */
    ADJUSTED_ERROR,
    /** Its lower confidence limit. */
    ADJUSTED_LOW,
    /** Its upper confidence limit. */
    ADJUSTED_HIGH,
    /** Treatment minus control, as a fraction. */
    DELTA,
    /** The difference that labels, colours and plots show. */
    CHANGE,
    /** The lower limit of the control's level. Like all that follow, it is worked out for calls alone. */
    CONTROL_LOW,
    CONTROL_HIGH,
    TREATMENT_LOW,
    TREATMENT_HIGH,
    /** The effect size of a call without a sign, if the test has none. */
    EFFECT
}
