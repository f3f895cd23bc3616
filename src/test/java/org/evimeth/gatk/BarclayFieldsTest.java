package org.evimeth.gatk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evimeth.option.Option;
import org.evimeth.option.Options;
import org.evimeth.option.Section;
import org.evimeth.option.ValueType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Writes Barclay's annotated fields from the declared options, and checks that the committed ones are current. */
class BarclayFieldsTest {
    private static final String UPDATE = "mvn test -Dtest=BarclayFieldsTest -Dupdate spotless:apply";
    private static final int PIECE = 90;

    @ParameterizedTest
    @EnumSource(Section.Stage.class)
    void theFieldsAreCurrent(Section.Stage stage) throws IOException {
        String name = stage.name().charAt(0) + stage.name().substring(1).toLowerCase(Locale.ROOT) + "Fields";
        Path file = Path.of("src/main/java/org/evimeth/gatk", name + ".java");
        String source = """
                package org.evimeth.gatk;

                import java.util.ArrayList;
                import java.util.List;
                import org.broadinstitute.barclay.argparser.Argument;
                import org.jspecify.annotations.Nullable;

                /** Written by {@code BarclayFieldsTest}; see {@link DeclaredArguments}. */
                final class %s {
                %s}
                """.formatted(
                name, Options.of(stage).stream().map(BarclayFieldsTest::field).collect(Collectors.joining("\n")));
        if (Boolean.getBoolean("update")) {
            Files.writeString(file, source);
        }
        assertThat(unformatted(Files.readString(file)))
                .as("the fields are stale; run " + UPDATE)
                .isEqualTo(unformatted(source));
    }

    /** Without what the formatter may change. */
    private static String unformatted(String source) {
        return source.replaceAll("import .*|\"\\s*\\+\\s*\"", "").replaceAll("\\s", "");
    }

    private static String field(Option<?> option) {
        String name = Pattern.compile("-(.)")
                .matcher(option.name())
                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
        String shortName = DeclaredArguments.shortName(option);
        Object usual = option.defaultJson();
        return "@Argument(fullName = \"" + DeclaredArguments.fullName(option) + "\", optional = true,"
                + (shortName.isEmpty() ? "" : " shortName = \"" + shortName + "\",")
                // Lists of places are read later, so that an error can name its line.
                + (option.kind() == ValueType.Kind.PLACE && option.isRepeatable()
                        ? " suppressFileExpansion = true,"
                        : "")
                + " doc = " + literal(option.description()) + ")\n"
                + (option.kind() == ValueType.Kind.FLAG
                        ? "boolean " + name
                        : option.isRepeatable()
                                ? "List<String> " + name + " = new ArrayList<>()"
                                : usual == null
                                        ? "@Nullable String " + name
                                        : "String " + name + " = \"" + usual + "\"")
                + ";\n";
    }

    private static String literal(String text) {
        return Pattern.compile(".{1," + PIECE + "}( |$)")
                .matcher(text)
                .results()
                .map(piece -> '"' + piece.group() + '"')
                .collect(Collectors.joining(" + "));
    }
}
