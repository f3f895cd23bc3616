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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.Region;
import org.evimeth.io.InputException;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.evimeth.io.UsageException;
import org.evimeth.io.delimited.SplitLine;
import org.evimeth.io.delimited.Spreadsheets;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.RegionRow;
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
     * Tests every set, and returns them by ascending p-value of the {@link GeneSetResult#leading} test.
     *
     * @param genes those with a tested site, in genome order
     * @param calls the called regions and domains; the genes along a domain are hit together, whatever hits them
     */
    public List<GeneSetResult> test(List<GeneHits> genes, List<Dmrs> calls, boolean broad, int threads) {
        Map<String, List<Integer>> byAlias = new HashMap<>();
        IntStream.range(0, genes.size())
                .forEach(gene -> genes.get(gene)
                        .gene()
                        .aliases()
                        .forEach(alias -> byAlias.computeIfAbsent(alias, key -> new ArrayList<>())
                                .add(gene)));
        List<int[]> members = sets.stream()
                .map(set -> set.members.stream()
                        .flatMap(name -> byAlias.getOrDefault(name, List.of()).stream())
                        .mapToInt(Integer::intValue)
                        .distinct()
                        .sorted()
                        .toArray())
                .toList();
        List<GeneSetResult.Test> any = test(genes, members, GeneHits::isHit, sites(calls, Region::called), threads);
        List<GeneSetResult.Test> focal = test(
                genes,
                members,
                hits -> hits.focal().isPresent(),
                sites(calls, call -> call.local().focal()),
                threads);
        return IntStream.range(0, sets.size())
                .mapToObj(i -> new GeneSetResult(sets.get(i), members.get(i).length, any.get(i), focal.get(i)))
                .sorted(Comparator.comparingDouble(
                        result -> result.leading(broad).tail().logP()))
                .toList();
    }

    private static int[] sites(List<Dmrs> calls, Predicate<Region> counts) {
        return calls.stream()
                .flatMap(list -> list.rows().stream())
                .map(RegionRow::region)
                .filter(counts)
                .mapToInt(Region::sites)
                .toArray();
    }

    private static List<GeneSetResult.Test> test(
            List<GeneHits> genes, List<int[]> members, Predicate<GeneHits> isHit, int[] callSites, int threads) {
        Enrichment enrichment = new Enrichment(
                genes.stream()
                        .map(hits -> new Enrichment.Unit(hits.firstSite(), hits.sites(), isHit.test(hits)))
                        .toList(),
                callSites);
        List<Enrichment.Tail> tails = Parallel.map(threads, members.size(), set -> enrichment.test(members.get(set)));
        double[] logP = tails.stream()
                .mapToDouble(Enrichment.Tail::logP)
                .filter(p -> !Double.isNaN(p))
                .sorted()
                .toArray();
        double[] logQ = StepUp.logQValues(logP);
        return IntStream.range(0, members.size())
                .mapToObj(set -> new GeneSetResult.Test(
                        Arrays.stream(members.get(set))
                                .mapToObj(genes::get)
                                .filter(isHit)
                                .map(hits -> hits.gene().name())
                                .toList(),
                        tails.get(set),
                        Double.isNaN(tails.get(set).logP())
                                ? Double.NaN
                                : logQ[Arrays.binarySearch(logP, tails.get(set).logP())]))
                .toList();
    }
}
