package org.evimeth.simulation;

/** What the planted effects of a simulated study follow. */
public enum StudyKind {
    /** Each effect belongs to one group other than the control. */
    GROUPS,
    /** The groups are the doses 0, 1, 2 and so on, and each effect grows in proportion to the dose. */
    TREND,
    /** Control and treatment in the strains A and B. Each effect is a response to treatment that only B has. */
    INTERACTION
}
