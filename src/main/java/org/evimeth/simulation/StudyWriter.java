package org.evimeth.simulation;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;

/** Writes a study's files, holding one contig of one sample at a time on each thread. */
final class StudyWriter {
    /** A thread has this many samples' files open at most, and draws each contig once for all of them. */
    private static final int MOST_IN_BATCH = 32;

    private final SimulationSettings settings;
    private final OutputSet outputs;
    private int effectCount;
    private long changedSites;

    private interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private StudyWriter(SimulationSettings settings, OutputSet outputs) {
        this.settings = settings;
        this.outputs = outputs;
    }

    static Simulation.Study write(SimulationSettings settings, Path folder, int threads) {
        List<Subject> subjects = Subject.draw(settings);
        // With "folder/." as the prefix, files are staged inside the folder, and so on its file system.
        try (OutputSet outputs = new OutputSet(folder.resolve("."), List.of())) {
            StudyWriter writer = new StudyWriter(settings, outputs);
            writer.coverage(subjects, threads);
            writer.file("truth.bed", out -> writer.regions(out, true));
            if (settings.design().kind() == StudyKind.INTERACTION) {
                writer.file("main_effects.bed", out -> writer.regions(out, false));
            }
            writer.file("truth_sites.tsv", writer::truthSites);
            writer.file("genes.gtf", writer::genes);
            writer.file("islands.bed", writer::islands);
            writer.file("samples.csv", out -> writer.sheet(out, subjects));
            outputs.commit();
            return new Simulation.Study(folder, subjects.size(), writer.effectCount, writer.changedSites);
        }
    }

    private void file(String name, Content content) {
        try (Writer out = Files.newBufferedWriter(outputs.stage("/" + name))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new InputException(destination(name), e);
        }
    }

    private Path destination(String name) {
        return outputs.destination("/" + name).normalize();
    }

    /** Every sample has random streams of its own, so the batches change no byte. */
    private void coverage(List<Subject> subjects, int threads) {
        int count = subjects.size();
        int batches = Math.min(count, threads * (1 + (count - 1) / (threads * MOST_IN_BATCH)));
        Parallel.all(
                threads,
                IntStream.range(0, batches)
                        .mapToObj(batch -> subjects.subList(
                                (int) ((long) count * batch / batches), (int) (count * (batch + 1L) / batches)))
                        .<Runnable>map(batch -> () -> coverage(batch, new ArrayList<>()))
                        .toArray(Runnable[]::new));
    }

    /** Opens the batch's files one inside the other, so that all are closed whichever fails, and fills them. */
    private void coverage(List<Subject> batch, List<CoverageFile> open) {
        if (open.size() < batch.size()) {
            String name = batch.get(open.size()).fileName();
            try (CoverageFile file = new CoverageFile(outputs.stage("/" + name), destination(name))) {
                open.add(file);
                coverage(batch, open);
            }
            return;
        }
        for (int contig = 0; contig < settings.genome().contigs(); contig++) {
            Landscape landscape = Landscape.draw(settings, contig);
            List<Plan.Effect> effects = Plan.draw(settings, contig, landscape);
            for (int i = 0; i < batch.size(); i++) {
                double[] levels = Methylome.levels(settings, contig, landscape, effects, batch.get(i));
                open.get(i).add(landscape, Sequencer.sequence(settings, contig, landscape, levels, batch.get(i)));
            }
        }
    }

    private List<Plan.Effect> effects(int contig, Landscape landscape, boolean sought) {
        return Plan.draw(settings, contig, landscape).stream()
                .filter(effect -> effect.term().sought() == sought)
                .toList();
    }

    private void regions(Writer out, boolean sought) throws IOException {
        out.write("##format=1\n#chrom\tstart\tend\tshape\tgroup\tn_sites\tn_changed\tdelta\n");
        for (int contig = 0; contig < settings.genome().contigs(); contig++) {
            Landscape landscape = Landscape.draw(settings, contig);
            for (Plan.Effect effect : effects(contig, landscape, sought)) {
                double[] changes =
                        Arrays.stream(effect.deltas()).filter(d -> d != 0).toArray();
                if (sought) {
                    effectCount++;
                    changedSites += changes.length;
                }
                row(
                        out,
                        landscape.name(),
                        landscape.positions()[effect.first()],
                        landscape.positions()[effect.last()] + 1,
                        effect.shape().name().toLowerCase(Locale.ROOT),
                        effect.term().name(),
                        effect.deltas().length,
                        changes.length,
                        Text.plain(Arrays.stream(changes).average().orElseThrow()
                                / effect.term().units()));
            }
        }
    }

    private void truthSites(Writer out) throws IOException {
        out.write("##format=1\n#chrom\tstart\tend\tgroup\tcontrol_level\tdelta\n");
        for (int contig = 0; contig < settings.genome().contigs(); contig++) {
            Landscape landscape = Landscape.draw(settings, contig);
            for (Plan.Effect effect : effects(contig, landscape, true)) {
                for (int i = effect.first(); i <= effect.last(); i++) {
                    double delta =
                            effect.deltas()[i - effect.first()] / effect.term().units();
                    if (delta != 0) {
                        int start = landscape.positions()[i];
                        String group = effect.term().name();
                        String level = Text.plain(landscape.levels()[i]);
                        row(out, landscape.name(), start, start + 1, group, level, Text.plain(delta));
                    }
                }
            }
        }
    }

    private void genes(Writer out) throws IOException {
        for (int contig = 0; contig < settings.genome().contigs(); contig++) {
            out.write(Genes.gtf(settings.seed(), contig, Landscape.draw(settings, contig)));
        }
    }

    private void islands(Writer out) throws IOException {
        int number = 0;
        for (int contig = 0; contig < settings.genome().contigs(); contig++) {
            Landscape landscape = Landscape.draw(settings, contig);
            for (Landscape.Island island : landscape.islands()) {
                number++;
                row(out, landscape.name(), island.start(), island.end(), "island" + number);
            }
        }
    }

    private void sheet(Writer out, List<Subject> subjects) throws IOException {
        SimulationSettings.Design design = settings.design();
        Map<String, Function<Subject, String>> columns = new LinkedHashMap<>();
        columns.put("sample", Subject::name);
        if (design.kind() == StudyKind.TREND) {
            columns.put("dose", subject -> Integer.toString(subject.group()));
        } else {
            columns.put("group", subject -> Subject.groupName(subject.group()));
        }
        columns.put("file", Subject::fileName);
        if (design.kind() == StudyKind.INTERACTION) {
            columns.put("strain", subject -> subject.secondStrain() ? "B" : "A");
        }
        if (design.repeats() > 1) {
            columns.put("subject", subject -> "s" + (subject.individual() + 1));
        } else if (design.paired()) {
            columns.put("pair", subject -> "p" + (subject.individual() + 1));
        }
        if (settings.variation().batch() > 0) {
            columns.put("batch", subject -> subject.secondBatch() ? "B" : "A");
        }
        if (settings.variation().age() > 0) {
            columns.put("age", subject -> Integer.toString(subject.age()));
        }
        out.write(String.join(",", columns.keySet()) + "\n");
        for (Subject subject : subjects) {
            out.write(columns.values().stream()
                    .map(column -> column.apply(subject))
                    .collect(Collectors.joining(",", "", "\n")));
        }
    }

    private static void row(Writer out, Object... cells) throws IOException {
        StringBuilder line = new StringBuilder();
        for (Object cell : cells) {
            line.append(cell).append('\t');
        }
        line.setCharAt(line.length() - 1, '\n');
        out.append(line);
    }
}
