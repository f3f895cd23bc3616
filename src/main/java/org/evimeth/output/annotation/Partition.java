package org.evimeth.output.annotation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evimeth.genome.ContigNames;
import org.jspecify.annotations.Nullable;

/**
 * One way to sort every site into classes, such as promoter, exon, intron and intergenic.
 *
 * @param title for people
 * @param layers in order of precedence
 * @param rest the class of the sites in no layer
 */
public record Partition(String title, List<Layer> layers, String rest) {
    /** A class: the bases within {@code reach} of the spans that a contig's key leads to. */
    public record Layer(String name, int reach, Function<String, @Nullable Spans> spans) {}

    /** The names of the classes, by their numbers. */
    public List<String> classes() {
        return Stream.concat(layers.stream().map(Layer::name), Stream.of(rest)).toList();
    }

    /** The number of the class of each of the first {@code size} ascending positions. */
    public byte[] classify(String contig, int[] positions, int size) {
        byte[] codes = new byte[size];
        Arrays.fill(codes, (byte) layers.size());
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            Spans spans = layers.get(layer).spans.apply(ContigNames.key(contig));
            if (spans != null) {
                spans.paint(layers.get(layer).reach, positions, size, codes, layer);
            }
        }
        return codes;
    }

    /** The starts and ends, in turn, of the first layer's spans between two positions. */
    public int[] firstLayer(String contig, int from, int to) {
        Spans spans = layers.get(0).spans.apply(ContigNames.key(contig));
        return spans == null ? new int[0] : spans.bounds(from, to);
    }
}
