package org.evimeth.output.annotation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.evimeth.genome.BedColumns;
import org.evimeth.genome.BedFile;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigAliases;
import org.evimeth.genome.ContigMatch;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.evimeth.io.UsageException;
import org.evimeth.io.delimited.SplitLine;
import org.evimeth.io.delimited.Spreadsheets;
import org.evimeth.output.annotation.Annotation.IslandContext;

/**
 * The genes and features of the user's GTF, GFF3, BED and UCSC files. Contigs match by {@link ContigNames#key}. Once
 * loaded and renamed, it is safe for any number of threads.
 */
public final class Annotations {
    private static final int NAMES_SHOWN = 5;

    /** Everything on one contig. */
    private record Indexes(GeneIndex genes, FeatureIndex features, Spans islands) {
        Indexes() {
            this(new GeneIndex(), new FeatureIndex(), new Spans());
        }

        Indexes absorb(Indexes other) {
            genes.absorb(other.genes);
            features.absorb(other.features);
            islands.absorb(other.islands);
            return this;
        }
    }

    /** A file, and its contigs as it spells them. */
    private record Source(Path file, Set<String> contigs) {}

    private final Progress progress;
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, Indexes> byContig = new HashMap<>();
    private final List<Partition> featureFiles = new ArrayList<>();
    private final List<Map<String, Spans>> featureSpans = new ArrayList<>();
    private final Indexes nothing = new Indexes();
    private boolean hasGenes;
    private boolean hasFeatures;
    private boolean hasIslands;

    private Annotations(Progress progress) {
        this.progress = progress;
    }

    /**
     * Reads every file. An empty list gives no annotation.
     *
     * @param progress hears what each file was taken for and, later, of files that do not fit the study
     */
    public static Annotations load(List<Path> files, Progress progress) {
        Annotations annotations = new Annotations(progress);
        files.forEach(annotations::read);
        for (Indexes indexes : annotations.byContig.values()) {
            indexes.genes.complete();
            indexes.features.complete();
            indexes.islands.merge();
        }
        return annotations;
    }

    /** Moves what lies on an alias of one of the study's contigs to that contig. Doing so again changes nothing. */
    public void rename(ContigMatch match) {
        sources.replaceAll(source -> {
            ContigMatch.Source names = match.source(source.file.toString());
            Set<String> renamed = new LinkedHashSet<>();
            for (String contig : source.contigs) {
                String name = names.name(contig);
                renamed.add(name);
                if (!name.equals(contig)) {
                    move(byContig, contig, name, Indexes::absorb);
                    featureSpans.forEach(spans -> move(spans, contig, name, Spans::absorb));
                }
            }
            names.report(progress);
            return new Source(source.file, renamed);
        });
    }

    private static <T> void move(Map<String, T> byKey, String from, String to, BinaryOperator<T> join) {
        T moved = byKey.remove(ContigNames.key(from));
        if (moved != null) {
            byKey.merge(ContigNames.key(to), moved, join);
        }
    }

    /** Whether no file was given. */
    public boolean isEmpty() {
        return sources.isEmpty();
    }

    /** What lies at or near the bases from {@code start}, counted from 0, up to {@code end}. */
    public Annotation at(String contig, int start, int end) {
        Indexes indexes = isEmpty() ? nothing : byContig.getOrDefault(ContigNames.key(contig), nothing);
        return new Annotation(
                indexes.genes.nearest(start, end),
                hasGenes ? indexes.genes.feature(start, end) : null,
                hasFeatures ? indexes.features.overlapping(start, end) : null,
                hasIslands ? IslandContext.at(indexes.islands.distance(start, end)) : null);
    }

    /** Whether a file of genes was given. */
    public boolean hasGenes() {
        return hasGenes;
    }

    /** A contig's genes, by the start of their territories. */
    public List<GeneModel> genes(String contig) {
        return byContig.getOrDefault(ContigNames.key(contig), nothing).genes.models();
    }

    /** The contigs that any file names, each under one of its names, in natural order. */
    public List<String> contigs() {
        Map<String, String> names = new TreeMap<>(ContigNames.NATURAL_ORDER);
        sources.forEach(source -> source.contigs.forEach(name -> names.putIfAbsent(ContigNames.key(name), name)));
        return List.copyOf(names.values());
    }

    /**
     * The bases of the gene that a name or an identifier means, and of its promoters, under the gene's name. Letter
     * case matters only if several genes differ in it.
     */
    public Interval locate(String word) {
        if (!hasGenes) {
            throw new UsageException("--gene needs the genes' places; give a GTF or GFF3 file to --annotate");
        }
        List<Interval> found = locate(word::equals);
        found = found.isEmpty() ? locate(word::equalsIgnoreCase) : found;
        if (found.isEmpty()) {
            List<String> names = contigs().stream()
                    .flatMap(contig -> genes(contig).stream())
                    .map(GeneModel::name)
                    .distinct()
                    .limit(3)
                    .toList();
            throw new InputException("no gene of the annotation has the name or identifier '" + word
                    + "'; its names are like " + String.join(", ", names)
                    + (names.stream().allMatch(name -> name.matches("(ENS\\w*T\\d|[NX][MR]_|uc\\d).*"))
                            ? ", which are transcripts. Give one of those, or annotate with a GTF or GFF3"
                                    + " file, which has the genes' symbols"
                            : ""));
        }
        if (found.size() > 1) {
            throw new InputException("'" + word + "' names " + found.size()
                    + " genes; give one's identifier, or its place to --range: "
                    + some(found.stream()
                            .map(at -> at.contig() + ":" + (at.start() + 1) + "-" + at.end())
                            .toList()));
        }
        return found.get(0);
    }

    private List<Interval> locate(Predicate<String> wanted) {
        return contigs().stream()
                .flatMap(contig -> genes(contig).stream()
                        .filter(gene -> gene.aliases().stream().anyMatch(wanted))
                        .map(gene -> new Interval(contig, gene.from(), gene.to(), gene.name())))
                .distinct()
                .toList();
    }

    /** The ways in which the files sort sites: by part of a gene, by distance from an island, and by each other BED. */
    public List<Partition> partitions() {
        List<Partition> partitions = new ArrayList<>();
        if (hasGenes) {
            partitions.add(new Partition(
                    "Genes",
                    List.of(
                            layer("promoter", 0, indexes -> indexes.genes.transcriptPromoters()),
                            layer("exon", 0, indexes -> indexes.genes.exons()),
                            layer("intron", 0, indexes -> indexes.genes.bodies())),
                    "intergenic"));
        }
        partitions.addAll(featureFiles());
        return partitions;
    }

    /** Those of the partitions that come from BED files. */
    public List<Partition> featureFiles() {
        List<Partition> partitions = new ArrayList<>();
        if (hasIslands) {
            partitions.add(new Partition(
                    "CpG islands",
                    List.of(
                            layer("island", 0, Indexes::islands),
                            layer("shore", IslandContext.SHORE_WIDTH, Indexes::islands),
                            layer("shelf", 2 * IslandContext.SHORE_WIDTH, Indexes::islands)),
                    "open sea"));
        }
        partitions.addAll(featureFiles);
        return partitions;
    }

    private Partition.Layer layer(String name, int reach, Function<Indexes, Spans> spans) {
        return new Partition.Layer(name, reach, key -> spans.apply(byContig.getOrDefault(key, nothing)));
    }

    /** Warns of each file that shares no contig with the study. */
    public void warnIfForeign(List<Contig> contigs) {
        for (Source source : sources) {
            Set<String> keys = new HashSet<>();
            source.contigs.forEach(name -> keys.add(ContigNames.key(name)));
            if (contigs.stream().noneMatch(contig -> keys.contains(ContigNames.key(contig.name())))) {
                progress.warning(source.file + " shares no contig with the study, so it annotates nothing: it has "
                        + some(source.contigs) + "; the study has "
                        + some(contigs.stream().map(Contig::name).toList()) + ContigAliases.ADVICE);
            }
        }
    }

    private static String some(Collection<String> names) {
        return names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }

    private void read(Path file) {
        Map<String, Indexes> used = new LinkedHashMap<>();
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(gz|bgz)$", "");
        try (TextLines lines = Spreadsheets.open(file)) {
            String row = firstRow(lines);
            String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
            boolean transcripts = TranscriptTable.isBed12(row) || TranscriptTable.isGenePred(row);
            if (transcripts || holdsGenes(name, row)) {
                Function<String, GeneIndex> index = contig -> indexes(contig, used).genes;
                int genes = transcripts ? TranscriptTable.read(lines, index) : GeneFile.read(lines, index, progress);
                if (TranscriptTable.isBed12(row) && Files.isRegularFile(file)) {
                    addFeatures(file, stem, BedFile.read(file, progress), used);
                }
                hasGenes = true;
                progress.notice(file + ": annotating with " + genes + " genes");
            } else if (Files.isRegularFile(file)) {
                addFeatures(file, stem, BedFile.read(file, progress), used);
            } else {
                throw new InputException(file, "a BED annotation is opened twice, so it cannot be a pipe");
            }
        }
        sources.add(new Source(file, used.keySet()));
    }

    private Indexes indexes(String contig, Map<String, Indexes> used) {
        return used.computeIfAbsent(
                contig, name -> byContig.computeIfAbsent(ContigNames.key(name), key -> new Indexes()));
    }

    /** Moves to the first line that is not blank, a comment or a browser's header, and returns it. */
    private static String firstRow(TextLines lines) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank() && !line.startsWith("#") && !line.matches("(track|browser)( .*)?")) {
                return line;
            }
        }
        throw new InputException(lines.path(), "holds no annotation");
    }

    /** The first row decides, and the file's name where that row fits neither format, so that errors are apt. */
    private static boolean holdsGenes(String fileName, String firstRow) {
        List<String> cells = SplitLine.split(firstRow, '\t').cells();
        if (BedColumns.ofRow(cells) != null
                || BedColumns.ofHeader(cells) != null
                || firstRow.matches("(?i)\\S+\\s+(\\d+\\s+\\d+|\\S*start\\S*\\s+\\S*end\\S*)(\\s.*)?")) {
            return false;
        }
        return fileName.matches("(?i).*\\.(gtf|gff\\d?)")
                || (!fileName.matches("(?i).*\\.bed") && firstRow.split("\t", -1).length >= GffRow.FIELDS);
    }

    private void addFeatures(Path file, String stem, List<Interval> features, Map<String, Indexes> used) {
        boolean islands = areIslands(stem, features.get(0).name());
        Map<String, String> distinctNames = new HashMap<>(Map.of("", stem));
        Map<String, Spans> covered = new HashMap<>();
        for (Interval feature : features) {
            Indexes indexes = indexes(feature.contig(), used);
            indexes.features.add(feature.start(), feature.end(), distinctNames.computeIfAbsent(feature.name(), n -> n));
            if (islands) {
                indexes.islands.add(feature.start(), feature.end());
            } else {
                covered.computeIfAbsent(ContigNames.key(feature.contig()), key -> new Spans())
                        .add(feature.start(), feature.end());
            }
        }
        if (!islands) {
            covered.values().forEach(Spans::merge);
            featureSpans.add(covered);
            featureFiles.add(new Partition(stem, List.of(new Partition.Layer("inside", 0, covered::get)), "outside"));
        }
        hasFeatures = true;
        hasIslands |= islands;
        progress.notice(file + ": annotating with " + features.size() + (islands ? " CpG islands" : " features"));
    }

    /** BED has no mark for CpG islands, so the names of the file and of its first feature must tell. */
    private static boolean areIslands(String stem, String firstName) {
        String names = (stem + "/" + firstName).toLowerCase(Locale.ROOT);
        return names.matches(".*(island|(?<![a-z])cgis?(?![a-z])|/cpg[:_ ]+\\d).*|cpg/.*")
                && !names.matches(".*(shore|shelf|shelves).*");
    }
}
