package org.evimeth.output.report;

/** HTML or SVG under construction. Whatever comes from a user goes in through {@link #text}. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** Appends the program's own markup. */
    Markup raw(String markup) {
        out.append(markup);
        return this;
    }

    /** Appends text that is safe in an element and in a quoted attribute. Invisible controls become U+FFFD. */
    Markup text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                case '\n', '\t' -> out.append(' ');
                default -> out.append(Character.isISOControl(c) || c > '\ufffd' || reversesText(c) ? '\ufffd' : c);
            }
        }
        return this;
    }

    /** Appends an element that holds text. The tag may have attributes, as in {@code td class=n}. */
    Markup element(String tag, String text) {
        int space = tag.indexOf(' ');
        out.append('<').append(tag).append('>');
        text(text)
                .out
                .append("</")
                .append(tag, 0, space < 0 ? tag.length() : space)
                .append('>');
        return this;
    }

    /** Appends a coordinate, to a tenth. */
    Markup number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        if (value < 0 && tenths > 0) {
            out.append('-');
        }
        out.append(tenths / 10);
        if (tenths % 10 != 0) {
            out.append('.').append((char) ('0' + tenths % 10));
        }
        return this;
    }

    /** Appends a path command with its point. */
    Markup point(char command, double x, double y) {
        out.append(command);
        number(x).out.append(' ');
        return number(y);
    }

    /** Appends a rectangle to a path. */
    Markup box(double x, double y, double width, double height) {
        return point('M', x, y)
                .raw("h")
                .number(width)
                .raw("v")
                .number(height)
                .raw("h")
                .number(-width)
                .raw("z");
    }

    /** Opens a path, whose commands follow until {@link #endPath}. */
    Markup path(String classes) {
        return raw("<path class=\"").raw(classes).raw("\" d=\"");
    }

    /** Opens a filled path that needs no style sheet. */
    Markup filled(String colour, double opacity) {
        return raw("<path fill=\"" + colour + (opacity < 1 ? "\" fill-opacity=\"" + opacity : "") + "\" d=\"");
    }

    /** Opens a line that needs no style sheet. */
    Markup stroked(String colour, double width, double opacity) {
        raw("<path fill=\"none\" stroke=\"" + colour + (opacity < 1 ? "\" stroke-opacity=\"" + opacity : ""));
        return raw("\" stroke-width=\"" + width + "\" stroke-linecap=\"round\" stroke-linejoin=\"round\" d=\"");
    }

    Markup endPath() {
        return raw("\"/>");
    }

    /** Opens a picture, described for those who cannot see it. */
    Markup svg(int width, int height, String description) {
        raw("<svg role=img viewBox=\"0 0").point(' ', width, height).raw("\"");
        return raw(" aria-label=\"").text(description).raw("\">");
    }

    /** Appends SVG text. */
    Markup label(String classes, double x, double y, String text) {
        raw("<text class=\"")
                .raw(classes)
                .raw("\" x=\"")
                .number(x)
                .raw("\" y=\"")
                .number(y);
        return raw("\">").text(text).raw("</text>");
    }

    /** Appends SVG text that reads upward. */
    Markup uprightLabel(String classes, double x, double y, String text) {
        return raw("<g transform=\"rotate(-90)\">").label(classes, -y, x, text).raw("</g>");
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private static boolean reversesText(char c) {
        return (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
