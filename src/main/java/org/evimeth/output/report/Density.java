package org.evimeth.output.report;

/** Cells shaded by how many sites they hold: darker with each power of ten. */
final class Density {
    private static final int SHADES = 4;

    private final Markup[] paths = new Markup[SHADES];

    Density() {
        for (int shade = 0; shade < SHADES; shade++) {
            paths[shade] = new Markup();
        }
    }

    void add(long sites, double x, double y, double width, double height) {
        if (sites > 0) {
            paths[Math.min(SHADES - 1, (int) Math.log10((double) sites))].box(x, y, width, height);
        }
    }

    void draw(Markup out, String colour) {
        for (int shade = 0; shade < SHADES; shade++) {
            out.path(colour + " cells d" + shade).raw(paths[shade].toString()).endPath();
        }
    }
}
