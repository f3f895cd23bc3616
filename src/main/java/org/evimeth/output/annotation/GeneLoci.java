package org.evimeth.output.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Makes genes of transcripts: a gene is the span of overlapping ones that share its ID and strand. */
final class GeneLoci {
    private record Key(String contig, String gene, String transcript, boolean reverse) {}

    private final Map<Key, Gene> transcripts = new LinkedHashMap<>();

    /** Widens a transcript to take in a span, which has its gene's ID and name. */
    void widen(String contig, String transcript, Gene span) {
        transcripts.merge(new Key(contig, span.id(), transcript, span.reverse()), span, Gene::spanning);
    }

    /** Passes on each gene with its contig. Copies of a gene at several loci stay apart. */
    void forEach(BiConsumer<String, Gene> sink) {
        Map<Key, List<Gene>> byGene = new LinkedHashMap<>();
        transcripts.forEach((key, span) -> byGene.computeIfAbsent(
                        new Key(key.contig, key.gene, "", key.reverse), unused -> new ArrayList<>())
                .add(span));
        byGene.forEach((key, spans) -> {
            spans.sort(Comparator.comparingInt(Gene::start));
            Gene locus = spans.get(0);
            for (Gene span : spans) {
                if (span.start() < locus.end()) {
                    locus = locus.spanning(span);
                } else {
                    sink.accept(key.contig, locus);
                    locus = span;
                }
            }
            sink.accept(key.contig, locus);
        });
    }
}
