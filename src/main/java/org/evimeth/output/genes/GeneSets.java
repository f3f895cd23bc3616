package org.evimeth.output.genes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evimeth.io.InputException;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.evimeth.io.UsageException;
import org.evimeth.io.delimited.SplitLine;
import org.evimeth.io.delimited.Spreadsheets;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.stats.enrichment.Enrichment;
import org.evimeth.stats.fdr.StepUp;

/** The gene sets of the user's GMT files. */
public final class GeneSets {
    private static final int NAMES_SHOWN = 3;

    /** One line of a file. Its members are distinct. */
    public record Listed(String name, String description, List<String> members) {}

    private final List<Listed> sets = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    private GeneSets() {}

    /** Reads every file, and checks that it names the annotation's genes. */
    public static GeneSets load(List<Path> files, Annotations annotations, Progress progress) {
        GeneSets sets = new GeneSets();
        if (files.isEmpty()) {
            return sets;
        }
        if (!annotations.hasGenes()) {
            throw new UsageException("--gene-sets needs the genes' places; give a GTF or GFF3 file to --annotate");
        }
        Set<String> known = new LinkedHashSet<>();
        annotations
                .contigs()
                .forEach(contig -> annotations.genes(contig).forEach(gene -> known.addAll(gene.aliases())));
        for (Path file : files) {
            Set<String> members = sets.read(file, progress);
            long found = members.stream().filter(known::contains).count();
            String mismatch = " of its " + members.size() + " genes are in the annotation: it has "
                    + some(members.stream().filter(name -> !known.contains(name))) + "; the annotation has "
                    + some(known.stream());
            if (found == 0) {
                throw new InputException(file, "none" + mismatch);
            }
            if (2 * found < members.size()) {
                progress.warning(file + ": only " + found + mismatch);
            }
        }
        return sets;
    }

    private static String some(Stream<String> names) {
        return names.limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    }

    /** Returns every gene that the file names. */
    private Set<String> read(Path file, Progress progress) {
        Map<String, String> genes = new LinkedHashMap<>();
        try (TextLines lines = Spreadsheets.open(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                SplitLine row = SplitLine.split(line, '\t');
                if (row.filledCells().isEmpty() || line.startsWith("#")) {
                    continue;
                }
                // A description may begin with a quote that it never closes.
                List<String> fields = row.open()
                        ? Stream.of(line.split("\t", -1)).map(String::strip).toList()
                        : row.cells();
                String name = fields.get(0);
                if (fields.size() < 2 || name.isEmpty()) {
                    throw lines.error("a GMT line needs a name, a description and genes, separated by tabs");
                }
                if (!names.add(name)) {
                    throw lines.error("there is already a gene set named '" + name + "'");
                }
                List<String> members = fields.stream()
                        .skip(2)
                        .filter(gene -> !gene.isEmpty())
                        .distinct()
                        .map(gene -> genes.computeIfAbsent(gene, same -> same))
                        .toList();
                sets.add(new Listed(name, fields.get(1), members));
            }
            Spreadsheets.warnOfEncoding(lines, progress);
        }
        if (genes.isEmpty()) {
            throw new InputException(
                    file, "holds no gene set: a GMT line needs a name, a description and genes, separated by tabs");
        }
        return genes.keySet();
    }

    /** Whether no file was given. */
    public boolean isEmpty() {
        return sets.isEmpty();
    }

    /**
     * Tests every set, and returns them by ascending p-value.
     *
     * @param genes those with a tested site, in genome order
     * @param callSites the tested sites in each called region and domain
     */
    public List<GeneSetResult> test(List<GeneHits> genes, int[] callSites, int threads) {
        Map<String, List<Integer>> byAlias = new HashMap<>();
        List<Enrichment.Unit> units = new ArrayList<>();
        for (GeneHits hits : genes) {
            hits.gene()
                    .aliases()
                    .forEach(alias -> byAlias.computeIfAbsent(alias, key -> new ArrayList<>())
                            .add(units.size()));
            units.add(new Enrichment.Unit(hits.firstSite(), hits.sites(), hits.isHit()));
        }
        Enrichment enrichment = new Enrichment(units, callSites);
        List<GeneSetResult> tested = Parallel.map(threads, sets.size(), index -> {
            int[] members = sets.get(index).members.stream()
                    .flatMap(name -> byAlias.getOrDefault(name, List.of()).stream())
                    .mapToInt(Integer::intValue)
                    .distinct()
                    .sorted()
                    .toArray();
            List<String> hit = Arrays.stream(members)
                    .mapToObj(genes::get)
                    .filter(GeneHits::isHit)
                    .map(hits -> hits.gene().name())
                    .toList();
            return new GeneSetResult(sets.get(index), members.length, hit, enrichment.test(members), Double.NaN);
        });
        tested.sort(Comparator.comparingDouble(result -> result.test().logP()));
        double[] logQ = StepUp.logQValues(tested.stream()
                .mapToDouble(result -> result.test().logP())
                .filter(logP -> !Double.isNaN(logP))
                .toArray());
        for (int i = 0; i < logQ.length; i++) {
            GeneSetResult result = tested.get(i);
            tested.set(i, new GeneSetResult(result.set(), result.tested(), result.hit(), result.test(), logQ[i]));
        }
        return tested;
    }
}
