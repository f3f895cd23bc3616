package org.evimeth.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.evimeth.call.Model;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Filters;
import org.evimeth.check.RepeatedWarnings;
import org.evimeth.check.StoreMatch;
import org.evimeth.counts.store.StoreOrigin;
import org.evimeth.genome.Reference;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.io.UsageException;
import org.evimeth.option.OptionValues;
import org.evimeth.option.Provenance;
import org.evimeth.stages.Decision;
import org.evimeth.stages.Fit;
import org.evimeth.stages.Migration;
import org.evimeth.stored.ModelFile;
import org.evimeth.stored.Shard;
import org.evimeth.stored.ShardHeader;
import org.evimeth.stored.ShardSet;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;

/**
 * Runs a study from files to files: whole with {@link #call}, or as the stages {@link #fit}, {@link #scan} and
 * {@link #gather}, which give the same tables and tracks. Bad input raises {@link org.evimeth.io.InputException}, and
 * bad options {@link UsageException}; either way no output is left.
 */
public final class Pipeline {
    private Pipeline() {}

    /** Reads the samples, tests sites and regions, and writes the outputs that begin with {@code prefix}. */
    public static Summary call(SampleSheet sheet, CallOptions options, Path prefix, Progress progress) {
        Remarks remarks = new Remarks(progress);
        options.checkReading();
        Request request = Request.of(sheet, options, remarks);
        options.requireFiles(sheet);
        IdleAliases.warn(options, remarks);
        Publisher publisher = new Publisher(options, request.exclusions().aliases(), remarks);
        try (OutputSet outputs = publisher.open(prefix, List.of(sheet.files()), request.design(), options.values);
                Scratch scratch = new Scratch(options.tmpDirOr(outputs.folder()));
                Stores stores = Stores.read(sheet, options, scratch, remarks)) {
            Contrasts contrasts = new Contrasts(fit(request, stores, options, remarks), options.values, stores.all());
            publisher.checkDisks(outputs, contrasts, options.tmpDirOr(outputs.folder()));
            // Each contrast is written before the next is scanned, so one file serves them all.
            Path shard = scratch.newFile("evs");
            return publisher.publish(
                    outputs,
                    contrasts,
                    provenance(options, contrasts.model(0), remarks),
                    number -> new Decision(
                            contrasts.model(number),
                            List.of(Shard.open(
                                    contrasts.scan(number, Shard.Label.WHOLE, shard, options.threads(), remarks))),
                            scratch.newFile("regions"),
                            options.threads(),
                            remarks));
        }
    }

    /**
     * Writes a count store for each of a sheet's samples from the table of the option {@code count-matrix}, as
     * {@code PREFIX.1.evc} onwards. Of the other options, those of reading apply, with the threads.
     *
     * @return the stores, in the sheet's order, which is also that of their names
     */
    public static List<Path> split(SampleSheet sheet, CallOptions options, Path prefix, Progress progress) {
        if (options.countMatrix().isEmpty()) {
            throw new UsageException("split needs --count-matrix");
        }
        options.checkReading();
        sheet.warnings().forEach(progress::warning);
        int samples = sheet.samples().size();
        String pattern = ".%0" + String.valueOf(samples).length() + "d.evc";
        List<String> suffixes = IntStream.rangeClosed(1, samples)
                .mapToObj(number -> String.format(Locale.ROOT, pattern, number))
                .toList();
        try (OutputSet outputs = OutputSet.reserving(prefix, options.inputs(List.of(sheet.files())), suffixes);
                Scratch scratch = new Scratch(options.tmpDirOr(outputs.folder()))) {
            Stores.write(sheet, options, suffixes.stream().map(outputs::stage).toList(), scratch, progress);
            return outputs.commit();
        }
    }

    /**
     * Fits a study and writes its model, which holds every option that affects the results.
     *
     * @param counts each sample's count store, matched by the files that it was read from, or else in the sheet's
     *     order; if empty, the sheet's own files are the stores
     */
    public static void fit(SampleSheet sheet, List<Path> counts, CallOptions options, Path model, Progress progress) {
        if (!options.countMatrix().isEmpty()) {
            throw new UsageException("fit reads only stores; make them from --count-matrix with 'evimeth split'");
        }
        Remarks remarks = new Remarks(progress);
        options.checkReadingOfStores();
        Request request = Request.of(sheet, options, remarks);
        String fasta = options.reading().reference();
        try (OutputSet outputs = OutputSet.file(model, options.inputs(List.of(sheet.files(), counts)));
                Stores given = Stores.open(
                        storeFiles(sheet, counts), fasta == null ? List.of() : Reference.contigs(Path.of(fasta)))) {
            Stores stores =
                    counts.isEmpty() ? given : given.picked(StoreMatch.order(sheet, counts, given.infos(), remarks));
            RepeatedWarnings.of(stores.infos()).forEach(remarks::warning);
            CallOptions recorded =
                    options.copy().reading(StoreOrigin.reconcile(options.reading(), stores.infos(), remarks));
            Model fitted = fit(request, stores, options, remarks);
            ModelFile.write(outputs, fitted, provenance(recorded, fitted, remarks));
            outputs.commit();
        }
    }

    /**
     * Scans one of a model's shards. Of the options, only the threads apply.
     *
     * @param counts the samples' count stores, in any order
     * @param shard from 1 to {@code shards}
     */
    public static void scan(
            Path model, List<Path> counts, int shard, int shards, CallOptions options, Path output, Progress progress) {
        ModelFile fitted = ModelFile.read(model);
        Shard.Label label = new Shard.Label(fitted.id(), shard, shards);
        try (OutputSet outputs = OutputSet.file(output, options.inputs(List.of(List.of(model), counts)));
                Stores stores = Stores.open(counts, List.of())) {
            Model current = Migration.model(fitted, stores.all(), options.threads(), progress);
            Contrasts contrasts =
                    new Contrasts(current, fitted.study().provenance().options(), stores.all());
            if (contrasts.size() == 1) {
                contrasts.scan(0, label, outputs.stage(""), options.threads(), progress);
            } else {
                try (Scratch scratch = new Scratch(outputs.folder())) {
                    ShardSet.pack(
                            IntStream.range(0, contrasts.size())
                                    .mapToObj(number -> contrasts.scan(
                                            number, label, scratch.newFile("evs"), options.threads(), progress))
                                    .toList(),
                            outputs.stage(""));
                }
            }
            outputs.commit();
        }
    }

    /**
     * Controls the FDR over all of a model's shards, and writes the outputs of {@link #call}. Of the options, the
     * threads, {@code aliases} and those of the outputs apply.
     *
     * @param counts the samples' count stores, in any order
     * @param shards in any order
     */
    public static Summary gather(
            Path model, List<Path> counts, List<Path> shards, CallOptions options, Path prefix, Progress progress) {
        Remarks remarks = new Remarks(progress);
        ModelFile fitted = ModelFile.read(model);
        fitted.study().provenance().warnings().forEach(remarks::warning);
        IdleAliases.warnIfLeftOut(fitted.study().provenance().options(), options.values, remarks);
        Publisher publisher = new Publisher(options, options.aliases(), remarks);
        try (Stores stores = Stores.open(counts, List.of());
                OutputSet outputs = publisher.open(
                        prefix,
                        List.of(List.of(model), counts, shards),
                        fitted.study().design(),
                        fitted.study().provenance().options());
                Scratch scratch = new Scratch(options.tmpDirOr(outputs.folder()))) {
            Model current = Migration.model(fitted, stores.all(), options.threads(), remarks);
            Contrasts contrasts =
                    new Contrasts(current, fitted.study().provenance().options(), stores.all());
            publisher.checkDisks(outputs, contrasts, null);
            return publisher.publish(outputs, contrasts, fitted.study().provenance(), number -> {
                List<Path> own = shards.stream()
                        .map(file ->
                                contrasts.size() == 1 ? file : ShardSet.unpack(file, number, scratch.newFile("evs")))
                        .toList();
                List<Shard> opened = Migration.shards(
                        ShardHeader.readAll(own, fitted.id()),
                        contrasts.model(number),
                        contrasts.study(number),
                        () -> scratch.newFile("evs"),
                        options.threads(),
                        remarks);
                return new Decision(
                        contrasts.model(number), opened, scratch.newFile("regions"), options.threads(), remarks);
            });
        }
    }

    static Model fit(Request given, Stores stores, CallOptions options, Progress progress) {
        Request request = given.matched(stores, options.values, progress);
        Settings asked = request.settings();
        Filters filters =
                request.exclusions().settle(asked.filters(), request.design().samples(), stores.all(), progress);
        return Fit.fit(
                request.design(), stores.all(), stores.reference(), asked.with(filters), options.threads(), progress);
    }

    private static List<Path> storeFiles(SampleSheet sheet, List<Path> counts) {

        for (Sample sample : sheet.samples()) {
            if (counts.isEmpty() && sample.files().size() > 1) {
                throw sheet.error(sample, "'" + sample.name() + "' has several lanes; sum them with 'evimeth counts'");
            }
        }
        return counts.isEmpty()
                ? sheet.samples().stream().map(sample -> sample.files().get(0)).toList()
                : counts;
    }

    static Provenance provenance(CallOptions options, Model model, Remarks remarks) {
        OptionValues applied = AppliedOptions.of(options.recorded(), model, remarks);
        return new Provenance(applied, remarks.warnings());
    }
}
