package org.evimeth.output.tracks;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.evimeth.output.tables.Direction;

/** A UCSC track hub in one file, which names the tracks relative to itself. */
final class TrackHub {
    private final StringBuilder text = new StringBuilder();
    private final String prefix;
    private int priority;

    private TrackHub(String prefix) {
        this.prefix = prefix;
    }

    /** The hub's text, for the outputs whose prefix ends in {@code prefix}. */
    static String text(
            String prefix, String genome, String comparison, List<Track> tracks, boolean genes, boolean domains) {
        TrackHub hub = new TrackHub(prefix);
        hub.set("hub", "evimeth_" + Track.portable(prefix));
        hub.set("shortLabel", Track.plain(prefix));
        hub.set("longLabel", Track.plain("Differential methylation: " + comparison));
        hub.set("useOneFile", "on");
        // The format demands an address, and a run knows none.
        hub.set("email", "not-given@example.invalid");
        hub.set("\ngenome", genome);

        if (domains) {
            hub.calls("domains", Tracks.DOMAINS_BIG_BED, "Domains", comparison, genes);
            hub.set("visibility", "pack");
        }
        hub.calls("dmr", Tracks.DMR_BIG_BED, "DMRs", comparison, genes);
        hub.set("visibility", "pack");
        hub.calls("dmc", Tracks.DMC_BIG_BED, "DMCs", comparison, genes);
        hub.set("visibility", "dense");
        for (Track track : tracks) {
            hub.track(track.signal().name().toLowerCase(Locale.ROOT), track.suffix(), track.name(), track.label());
            hub.set("type", "bigWig");
            hub.set("color", track.colour());
            hub.set("altColor", Direction.HYPO.rgb());
            hub.set("autoScale", track.autoScale() ? "on" : "off");
            if (track.autoScale()) {
                hub.set("alwaysZero", "on");
            } else {
                hub.set("viewLimits", track.lowest() + ":1");
            }
            hub.set("windowingFunction", "mean");
            hub.set("maxHeightPixels", "100:40:8");
            hub.set("visibility", "full");
        }
        return hub.text.toString();
    }

    private void calls(String id, String suffix, String label, String comparison, boolean genes) {
        track(id, suffix, label, label + ": " + comparison);
        set("type", "bigBed " + BigBed.STANDARD_FIELDS + " +");
        set("itemRgb", "on");
        set("labelFields", genes ? "name,gene,delta" : "name,delta");
        set("defaultLabelFields", genes ? "gene,delta" : "name,delta");
    }

    private void track(String id, String suffix, String shortLabel, String longLabel) {
        set("\ntrack", "evimeth_" + id);
        set(
                "bigDataUrl",
                URLEncoder.encode(prefix + suffix, StandardCharsets.UTF_8).replace("+", "%20"));
        set("shortLabel", Track.plain(shortLabel));
        set("longLabel", Track.plain(longLabel));
        set("priority", String.valueOf(++priority));
    }

    private void set(String setting, String value) {
        text.append(setting).append(' ').append(value).append('\n');
    }
}
