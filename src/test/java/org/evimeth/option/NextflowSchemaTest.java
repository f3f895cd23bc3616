package org.evimeth.option;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.evimeth.option.ValueType.Kind;
import org.junit.jupiter.api.Test;

/**
 * Generates the groups of the Nextflow schema that hold evimeth's options, and checks that the committed file is
 * current. The groups {@code inputs} and {@code execution} are the workflow's own, and are edited in the file.
 */
class NextflowSchemaTest {
    private static final Path SCHEMA = Path.of("nextflow/nextflow_schema.json");
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private static JsonObject group(Section section) {
        JsonObject properties = new JsonObject();
        for (Option<?> option : section.options()) {
            properties.add(option.equals(DesignOptions.COVARIATE) ? "covariates" : option.key(), property(option));
        }
        JsonObject group = new JsonObject();
        group.addProperty("title", section.title());
        group.addProperty("type", "object");
        group.addProperty("x-stage", section.stage().name().toLowerCase(Locale.ROOT));
        group.add("properties", properties);
        return group;
    }

    private static JsonObject property(Option<?> option) {
        String type =
                switch (option.kind()) {
                    case FLAG -> "boolean";
                    case INTEGER -> "integer";
                    case NUMBER -> "number";
                    default -> "string";
                };
        String note = (option.kind() == Kind.PLACE ? " The workflow takes only files." : "")
                + (option.isRepeatable() ? " Separate several by commas." : "");
        JsonObject property = new JsonObject();
        property.add("type", GSON.toJsonTree(option.isRepeatable() ? List.of("string", "array") : type));
        property.addProperty("description", option.help() + note);
        if (option.kind() == Kind.FILE || option.kind() == Kind.PLACE) {
            property.addProperty("format", "file-path");
        }
        if (option.kind() == Kind.CHOICE && !option.isRepeatable()) {
            property.add("enum", GSON.toJsonTree(option.choices()));
        }
        if (!option.isRepeatable()) {
            property.addProperty("minimum", option.minimum());
            property.addProperty("maximum", option.maximum());
        }
        property.addProperty("x-option", option.flag());
        return property;
    }

    @Test
    void theSchemaIsCurrent() throws IOException {
        JsonObject schema = JsonParser.parseString(Files.readString(SCHEMA)).getAsJsonObject();
        JsonObject committed = schema.getAsJsonObject("$defs");
        JsonObject groups = new JsonObject();
        groups.add("inputs", committed.get("inputs"));
        for (Section section : Options.SECTIONS) {
            if (section.stage() != Section.Stage.RUN) {
                groups.add(section.key(), group(section));
            }
        }
        groups.add("execution", committed.get("execution"));
        JsonArray references = new JsonArray();
        for (String key : groups.keySet()) {
            JsonObject reference = new JsonObject();
            reference.addProperty("$ref", "#/$defs/" + key);
            references.add(reference);
        }
        schema.add("$defs", groups);
        schema.add("allOf", references);
        String text = GSON.toJson(schema) + "\n";
        if (Boolean.getBoolean("update")) {
            Files.writeString(SCHEMA, text);
        }
        assertThat(SCHEMA)
                .as("the schema is stale; run mvn test -Dtest=NextflowSchemaTest -Dupdate")
                .hasContent(text);
        assertThat(groups.asMap().values().stream()
                        .flatMap(group -> group.getAsJsonObject().getAsJsonObject("properties").keySet().stream()))
                .doesNotHaveDuplicates();
    }
}
