package org.evimeth.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A SAM tag and the value that reads must have in it, as in {@code HP:1}. */
public record ReadTag(String name, String value) {
    private static final Pattern FORM = Pattern.compile("([A-Za-z][A-Za-z0-9]):(?:[AiZ]:)?([ -~]+)");

    /** Reads {@code HP:1}, or {@code HP:i:1} as SAM writes it. Anything else is a {@link UsageException}. */
    public static ReadTag parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new UsageException("the read tag '" + text + "' must be a SAM tag and its value, as in HP:1");
        }
        return new ReadTag(parts.group(1), parts.group(2));
    }

    /** Whether no read can have both this tag and the other. */
    public boolean excludes(ReadTag other) {
        return name.equals(other.name) && !value.equals(other.value);
    }

    @Override
    public String toString() {
        return name + ":" + value;
    }
}
