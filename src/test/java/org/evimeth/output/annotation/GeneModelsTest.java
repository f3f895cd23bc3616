package org.evimeth.output.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One gene of two exons on the bottom strand, in each layout. A bar stands for a tab. */
class GeneModelsTest {
    @TempDir
    Path folder;

    private Annotations load(String name, String text) throws IOException {
        return Annotations.load(
                List.of(Files.writeString(
                        folder.resolve(name), text.replace('|', '\t').replace('~', '\n') + "\n")),
                Progress.SILENT);
    }

    private static Stream<String> layouts() {
        return Stream.of(
                "chr1|10000|30000|abcA|0|-|10000|30000|0|2|1000,500,|0,19500,",
                "585|NM_1|chr1|-|10000|30000|10000|30000|2|10000,29500,|11000,30000,|0|abcA|cmpl|cmpl|0,0,",
                "abcA|NM_1|chr1|-|10000|30000|10000|30000|2|10000,29500,|11000,30000,",
                "#name|chrom|strand~abcA|chr1|-|10000|30000|10000|30000|2|10000,29500,|11000,30000,",
                "chr1|x|CDS|10001|11000|.|-|0|ID=X_1;Name=abcA~chr1|x|CDS|29501|30000|.|-|0|ID=X_1;Name=abcA",
                "chr1|x|CDS|10001|11000|.|-|0|Parent=abcA~chr1|x|CDS|29501|30000|.|-|0|Parent=abcA",
                "chr1|x|CDS|10001|11000|.|-|0|gene_id \"abcA\";~chr1|x|CDS|29501|30000|.|-|0|gene_id \"abcA\";");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameGene(String text) throws IOException {
        Annotations genes = load("genes.txt", text);
        assertThat(genes.genes("chr1")).singleElement().satisfies(gene -> {
            assertThat(List.of(gene.name(), gene.start(), gene.end(), gene.reverse()))
                    .containsExactly("abcA", 10_000, 30_000, true);
            assertThat(gene.exons()).containsExactly(10_000, 11_000, 29_500, 30_000);
        });
        assertThat(IntStream.of(10_500, 20_000, 30_100)
                        .mapToObj(at -> genes.at("1", at, at + 1).feature()))
                .containsExactly(Annotation.Feature.EXON, Annotation.Feature.INTRON, Annotation.Feature.PROMOTER);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aMutatedFileGivesAnAnnotationOrAnInputError(String text) throws IOException {
        Random random = new Random(text.length());
        for (int trial = 0; trial < 150; trial++) {
            StringBuilder changed = new StringBuilder(text + "~" + text);
            changed.setCharAt(random.nextInt(changed.length()), "|~,; -.+09x".charAt(random.nextInt(11)));
            try {
                assertThat(load("genes.txt", changed.toString()).isEmpty()).isFalse();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(folder.toString());
            }
        }
    }

    @Test
    void ucscIslandsAreReadWithTheirBin() throws IOException {
        assertThat(load("cpgIslandExt.txt", "585|chr1|33000|34000|CpG: 111|1075|111|787|20.7|73.2|0.83")
                        .at("chr1", 33_000, 33_001)
                        .islandContext())
                .isEqualTo(Annotation.IslandContext.ISLAND);
    }
}
