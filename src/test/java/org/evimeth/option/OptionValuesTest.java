package org.evimeth.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evimeth.call.FdrMethod;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionValuesTest {
    /** Values that hold something other than the default for this one option. */
    private static OptionValues changed(Option<?> option) {
        Object usual = new OptionValues().json(option);
        List<String> guesses = List.of("true", "3", "0.3", "GATC:1", "HP:1", "methylated=4,depth=5");
        for (String text :
                Stream.concat(option.choices().stream(), guesses.stream()).toList()) {
            try {
                OptionValues values = new OptionValues().parse(option, text);
                values.reading();
                if (!values.json(option).equals(usual)) {
                    return values;
                }
            } catch (UsageException unsuitable) {
                continue;
            }
        }
        throw new AssertionError("add a guess that suits " + option.flag());
    }

    @Test
    void everyStoredOptionSurvivesJson() {
        Gson gson = new Gson();
        for (Option<?> option : Options.of(Section.Stage.READ, Section.Stage.FIT)) {
            Map<String, Object> stored = changed(option).toJson();
            Map<String, Object> read = gson.fromJson(gson.toJson(stored), new TypeToken<>() {});
            assertThat(OptionValues.fromJson(read).toJson())
                    .as(option.flag())
                    .isEqualTo(stored)
                    .isNotEqualTo(new OptionValues().toJson());
        }
    }

    @Test
    void anAbsentKeyHasItsDefaultAndAnUnknownOneIsRefused() {
        OptionValues values = OptionValues.fromJson(Map.of("min_depth", 5.0, "exclude", List.of("chrM", "chrY")));
        assertThat(values.get(TestOptions.MIN_DEPTH)).isEqualTo(5);
        assertThat(values.all(TestOptions.EXCLUDE)).containsExactly("chrM", "chrY");
        assertThat(values.get(TestOptions.FDR_METHOD)).isEqualTo(FdrMethod.AUTO);
        assertThat(values.find(TestOptions.MAX_DEPTH)).isNull();
        assertThatThrownBy(() -> OptionValues.fromJson(Map.of("min_dept", 5))).hasMessageContaining("--min-dept");
    }

    @Test
    void everyReadingOptionIsTiedToReadOptions() {
        assertThat(new OptionValues().reading()).isEqualTo(ReadOptions.DEFAULTS);
        for (Option<?> option : Options.of(Section.Stage.READ)) {
            OptionValues values = changed(option);
            assertThat(values.reading()).as(option.flag()).isNotEqualTo(ReadOptions.DEFAULTS);
            assertThat(new OptionValues().reading(values.reading()).reading()).isEqualTo(values.reading());
        }
    }

    @Test
    void everyComponentOfReadOptionsHasAnOption() throws ReflectiveOperationException {
        List<ReadOptions> variants = Options.of(Section.Stage.READ).stream()
                .map(option -> changed(option).reading())
                .toList();
        assertEachVaries(ReadOptions.DEFAULTS, variants);
        assertEachVaries(
                ReadOptions.DEFAULTS.alignments(),
                variants.stream().map(ReadOptions::alignments).toList());
    }

    private static <R extends Record> void assertEachVaries(R usual, List<R> variants)
            throws ReflectiveOperationException {
        for (RecordComponent component : usual.getClass().getRecordComponents()) {
            Method getter = component.getAccessor();
            boolean varies = false;
            for (R variant : variants) {
                varies |= !String.valueOf(getter.invoke(variant)).equals(String.valueOf(getter.invoke(usual)));
            }
            assertThat(varies).as(component.getName()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            window       | 2.5         | --window needs a whole number
            min-depth    | 99999999999 | --min-depth needs a whole number
            fdr          | NaN         | --fdr needs a number, not 'NaN'
            fdr          | 1           | --fdr must be above 0 and below 1
            min_mapq     | 256         | --min-mapq must be from 0 to 255
            --omnibus    | maybe       | --omnibus is true or false
            modification | 5fC         | choose 5mC, 5hmC, sum
            """)
    void aBadValueNamesItsOption(String name, String text, String message) {
        assertThatThrownBy(() -> new OptionValues().parse(Options.named(name), text))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }
}
