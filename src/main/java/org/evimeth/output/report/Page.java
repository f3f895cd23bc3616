package org.evimeth.output.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Version;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;

/** The frame of an HTML page that needs no other file. */
final class Page {
    private Page() {}

    /**
     * Stages a page.
     *
     * @param kind what sort of report it is
     * @param links each section's id and then its name, in turn
     */
    static void write(OutputSet outputs, String suffix, String kind, String title, List<String> links, String body) {
        Markup nav = new Markup();
        for (int i = 0; i < links.size(); i += 2) {
            nav.element("a href=\"#" + links.get(i) + "\"", links.get(i + 1)).raw("\n");
        }
        OutputFile.write(outputs, suffix, new Bytes().putText(page(kind, title, nav.toString(), body)));
    }

    /** Fills the template's slots in one pass, so that a name which looks like a slot stays text. */
    private static String page(String kind, String title, String nav, String body) {
        String template = resource("report.html");
        Markup out = new Markup();
        int done = 0;
        for (int open = template.indexOf("{{"); open >= 0; open = template.indexOf("{{", done)) {
            out.raw(template.substring(done, open));
            done = template.indexOf("}}", open) + 2;
            String slot = template.substring(open + 2, done - 2);
            switch (slot) {
                case "title" -> out.text(title);
                case "version" -> out.text(Version.current());
                case "kind" -> out.text(kind);
                case "nav" -> out.raw(nav);
                case "body" -> out.raw(body);
                default -> out.raw(resource(slot));
            }
        }
        return out.raw(template.substring(done)).toString();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
