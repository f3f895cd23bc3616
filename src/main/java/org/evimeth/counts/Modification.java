package org.evimeth.counts;

import org.apiguardian.api.API;

/** What counts as methylated in data that tells modifications apart. Bisulphite data cannot, and ignores this. */
@API(status = API.Status.STABLE)
public enum Modification {
    /** 5-methylcytosine. */
    MC("5mC"),
    /** 5-hydroxymethylcytosine. */
    HMC("5hmC"),
    /** Either of them, which is what bisulphite sequencing measures. */
    SUM("sum"),
    /** N6-methyladenine. */
    M6A("6mA"),
    /** N4-methylcytosine. */
    M4C("4mC");

    private final String label;

    Modification(String label) {
        this.label = label;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return label;
    }
}
