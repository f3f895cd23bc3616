package org.evimeth.output.tables;

/** The sign of a call, with its colour from Okabe and Ito's palette for colour-blind readers. */
public enum Direction {
    /** More methylated in the treatment group: vermilion. */
    HYPER("hyper", "213,94,0"),
    /** Less methylated in the treatment group: blue. */
    HYPO("hypo", "0,114,178"),
    /** No difference between the two groups shown: grey. */
    NONE("none", "120,120,120");

    private final String word;
    private final String rgb;

    Direction(String word, String rgb) {
        this.word = word;
        this.rgb = rgb;
    }

    static Direction of(double delta) {
        if (delta > 0) {
            return HYPER;
        }
        return delta < 0 ? HYPO : NONE;
    }

    /** The name in tables. */
    public String word() {
        return word;
    }

    /** The colour as browsers spell it: red, green and blue with commas. */
    public String rgb() {
        return rgb;
    }
}
