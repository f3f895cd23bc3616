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
            String prefix, String genome, String comparison, List<CallTrack> calls, List<Track> tracks, boolean genes) {
        TrackHub hub = new TrackHub(prefix);
        hub.set("hub", "evimeth_" + Track.portable(prefix));
        hub.set("shortLabel", Track.plain(prefix));
        hub.set("longLabel", Track.plain("Differential methylation: " + comparison));
        hub.set("useOneFile", "on");
        // The format demands an address, and a run knows none.
        hub.set("email", "not-given@example.invalid");
        hub.set("\ngenome", genome);

        calls.forEach(kind -> hub.calls(kind, comparison, genes));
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

    private void calls(CallTrack calls, String comparison, boolean genes) {
        track(calls.kind.word(), calls.bigBed(), calls.label, calls.label + ": " + comparison);
        set("type", "bigBed " + BigBed.STANDARD_FIELDS + " +");
        set("itemRgb", "on");
        set("labelFields", genes ? "name,gene,delta" : "name,delta");
        set("defaultLabelFields", genes ? "gene,delta" : "name,delta");
        set("visibility", calls.visibility());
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
