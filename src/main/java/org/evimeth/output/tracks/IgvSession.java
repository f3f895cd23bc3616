package org.evimeth.output.tracks;

import java.util.List;
import java.util.Map;
import org.evimeth.output.encoding.PlainText;
import org.evimeth.output.tables.Direction;
import org.jspecify.annotations.Nullable;

/** The XML session that opens a run's tracks in IGV. It names them relative to itself, so the folder can move. */
final class IgvSession {
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private IgvSession() {}

    /**
     * The session's text.
     *
     * @param prefix the last part of the outputs' prefix
     * @param calls the suffix of the file to show for each kind of call
     * @param genome a FASTA's path or an assembly's name; null keeps the genome that IGV has open
     * @param locus where the view starts; null leaves that to IGV
     */
    static String text(
            String prefix,
            Map<CallTrack, String> calls,
            List<Track> tracks,
            @Nullable String genome,
            @Nullable String locus) {
        IgvSession session = new IgvSession();
        session.tag("<Session", ">", "genome", genome, "locus", locus, "relativePath", "true", "version", "8");
        session.resources(prefix, calls, tracks);
        session.panel(prefix, calls, tracks);
        return session.xml.append("</Session>\n").toString();
    }

    private void resources(String prefix, Map<CallTrack, String> calls, List<Track> tracks) {
        xml.append("  <Resources>\n");
        calls.values().forEach(suffix -> tag("    <Resource", "/>", "path", prefix + suffix));
        for (Track track : tracks) {
            tag("    <Resource", "/>", "path", prefix + track.suffix());
        }
        xml.append("  </Resources>\n");
    }

    private void panel(String prefix, Map<CallTrack, String> calls, List<Track> tracks) {
        xml.append("  <Panel name=\"DataPanel\">\n");
        calls.forEach((kind, suffix) -> tag(
                "    <Track",
                "/>",
                "id",
                prefix + suffix,
                "name",
                kind.label,
                "displayMode",
                kind.isDense() ? "COLLAPSED" : "EXPANDED"));
        for (Track track : tracks) {
            tag(
                    "    <Track",
                    ">",
                    "id",
                    prefix + track.suffix(),
                    "name",
                    track.label(),
                    "color",
                    track.colour(),
                    "altColor",
                    Direction.HYPO.rgb(),
                    "autoScale",
                    String.valueOf(track.autoScale()),
                    "height",
                    "60",
                    "renderer",
                    "BAR_CHART",
                    "windowFunction",
                    "mean");
            if (!track.autoScale()) {
                tag(
                        "      <DataRange",
                        "/>",
                        "minimum",
                        String.valueOf(track.lowest()),
                        "baseline",
                        "0",
                        "maximum",
                        "1",
                        "type",
                        "LINEAR");
            }
            xml.append("    </Track>\n");
        }
        xml.append("  </Panel>\n");
    }

    /** Appends a tag with attributes given as name, value, name, value. A null value leaves its attribute out. */
    private void tag(String opening, String closing, @Nullable String... attributes) {
        xml.append(opening);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1];
            if (value != null) {
                xml.append(' ')
                        .append(attributes[i])
                        .append("=\"")
                        .append(escape(value))
                        .append('"');
            }
        }
        xml.append(closing).append('\n');
    }

    private static String escape(String text) {
        return PlainText.oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
