package org.evimeth.gatk;

import java.nio.file.Path;
import java.util.Map;
import org.broadinstitute.barclay.argparser.TaggedArgument;
import org.jspecify.annotations.Nullable;

/** One {@code -I:GROUP,KEY=VALUE FILE}. */
final class TaggedInput implements TaggedArgument {
    private final String file;
    private @Nullable String tag;
    private Map<String, String> attributes = Map.of();

    TaggedInput(String file) {
        this.file = file;
    }

    Path path() {
        return Path.of(file);
    }

    @Override
    public void setTag(@Nullable String name) {
        tag = name;
    }

    @Override
    public @Nullable String getTag() {
        return tag;
    }

    @Override
    public void setTagAttributes(Map<String, String> values) {
        attributes = values;
    }

    @Override
    public Map<String, String> getTagAttributes() {
        return attributes;
    }

    @Override
    public String toString() {
        return file;
    }
}
