package org.evimeth.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Study;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.counts.store.CountStore;
import org.evimeth.io.Scratch;
import org.evimeth.output.Heard;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.evimeth.study.TwoGroups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCheckTest {
    @TempDir
    Path folder;

    private MadeStudy study() {
        return new MadeStudy(folder, 1);
    }

    private MadeStudy sound() {
        return study().contig("chr1", 600, sample -> 12, sample -> 0.5);
    }

    @Test
    void aShiftedSampleIsNamedWithItsDirection() throws IOException {
        assertThat(study().contig("chr1", 600, sample -> 12, sample -> 0.5, sample -> sample == 4 ? -1 : 0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("but 't2' would match the rest after a shift of one base up:");
    }

    @Test
    void groupsWithNothingInCommonAreToldOfTheShift() throws IOException {
        Path sheet = study().contig("chr1", 600, sample -> 12, sample -> 0.5, sample -> sample / 3)
                .sheet();
        assertThat(Run.refused("call", "--samples", sheet, "--output", folder.resolve("o")))
                .contains(
                        "no site in common", "'t1', 't2' and 't3' would match the rest after a shift of one base down");
    }

    @Test
    void aSampleOfAnotherAssemblyIsNamed() throws IOException {
        assertThat(study().contig("chr1", 600, sample -> 12, sample -> 0.5, sample -> sample == 1 ? 5 : 0)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("'c2' shares few sites with the rest, and a shift of one base would not fit");
    }

    @Test
    void conversionIsJudgedBySampleAndByGroup() throws IOException {
        assertThat(sound().contig("lambda", 100, sample -> 100, sample -> sample == 0 ? 0.06 : 0.002 * sample)
                        .warnings())
                .singleElement()
                .asString()
                .matches("conversion is poor in 'c1' \\(9[34]\\.\\d%\\), so.*");
        assertThat(sound().contig("lambda", 100, sample -> 100, sample -> sample < 3 ? 0.001 : 0.016)
                        .warnings())
                .singleElement()
                .asString()
                .contains("conversion follows the groups", "hypermethylated in 'treatment'", "t1, t2 and t3");
        assertThat(sound().contig("pUC19", 100, sample -> 100, sample -> sample == 5 ? 0.8 : 0.97)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("over-conversion is high in 't3'");
    }

    @Test
    void depthThatFollowsTheGroupsIsWarnedOf() throws IOException {
        assertThat(study().contig("chr1", 600, sample -> sample < 3 ? 8 : 24, sample -> 0.5)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("depth follows the groups: 24.0 in 'treatment' (t1, t2 and t3) but 8.0 in 'control'");
        assertThat(study().contig("chr1", 600, sample -> sample % 2 == 0 ? 8 : 24, sample -> 0.5)
                        .warnings())
                .isEmpty();
    }

    @Test
    void sexIsSeenOnYOrElseOnX() throws IOException {
        assertThat(sound().contig("chrY", 50, sample -> sample < 3 ? 6 : 0, sample -> 0.5)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("apparent sex follows the groups: 100% male in 'control'");
        assertThat(sound().contig("X", 120, sample -> sample < 3 ? 12 : 6, sample -> 0.5)
                        .warnings())
                .singleElement()
                .asString()
                .contains("100% male in 'treatment'");
        assertThat(sound().contig("chrY", 50, sample -> sample % 2 * 6, sample -> 0.5)
                        .warnings())
                .isEmpty();
        assertThat(sound().contig("chrY", 50, sample -> sample < 3 ? 6 : 0, sample -> 0.5)
                        .warnings("--exclude", "chrY"))
                .isEmpty();
    }

    @Test
    void aWarningOfManyFilesIsSaidOnce() throws IOException {
        MadeStudy unmerged = study().contig("chr1", 300, sample -> 12, sample -> 0.5)
                .contig("chr1", 300, sample -> 12, sample -> 0.5, sample -> 1);
        assertThat(unmerged.warnings())
                .singleElement()
                .asString()
                .contains("look unmerged")
                .contains(MadeStudy.NAMES);
    }

    @ParameterizedTest
    @CsvSource({
        "contol,control,true",
        "Tumour,tumour,true",
        "tumor,tumour,true",
        "treamtent,treatment,true",
        "wild_type,wildtype,true",
        "day1,day2,false",
        "untreated,treated,false",
        "WT,KO,false",
        "groupA,groupB,false",
        "female,male,false",
        "CD4+,CD4-,false"
    })
    void aNearMissIsASlipAndNotALabel(String lone, String other, boolean slip) {
        assertThat(SheetCheck.isNearMiss(lone, other)).isEqualTo(slip);
    }

    @Test
    void slipsInTheSheetNameTheirCell() throws IOException {
        StringBuilder sheet = new StringBuilder("sample,group,file,age,batch\n");
        List<String> ages = List.of("31", "31", "45", "45", "52", "60", ">89", "31", "71");
        for (int i = 0; i < ages.size(); i++) {
            sheet.append("s" + i + "," + (i == 8 ? "contol" : i % 2 == 0 ? "control" : "treatment") + ",f" + i + ","
                    + ages.get(i) + "," + (i < 3 ? "2b" : "1") + "\n");
        }
        SampleSheet read = SampleSheet.read(Files.writeString(folder.resolve("s.csv"), sheet));
        List<String> names = read.samples().stream().map(Sample::name).toList();
        Design design = new Design(
                names,
                read.samples().stream().map(Sample::group).toList(),
                new TwoGroups(new Contrast.Sides("control", "treatment")),
                Stream.of("age", "batch")
                        .map(name -> new Design.Covariate(
                                name,
                                false,
                                read.samples().stream()
                                        .map(sample -> sample.column(name).orElseThrow())
                                        .toList()))
                        .toList());
        Heard heard = new Heard();
        SheetCheck.run(design, List.of("age", "batch"), heard);
        assertThat(heard.warnings()).hasSize(2);
        assertThat(heard.warnings().get(0)).contains("'age'", "'s6' ('>89')");
        assertThat(heard.warnings().get(1)).contains("'s8'", "'contol'", "slip for 'control'", "left out");
        heard.warnings().clear();
        SheetCheck.run(design, List.of("age:factor", "batch"), heard);
        assertThat(heard.warnings()).hasSize(1);
    }

    @Test
    void cleanStudiesRaiseNoWarning() {
        List<String> designs = List.of("1,1", "2,2", "3,3", "6,6", "1,4", "3,3,3");
        for (int seed = 0; seed < 48; seed++) {
            Path study = folder.resolve("study" + seed);
            Run.ok(
                    "simulate",
                    "--output",
                    study,
                    "--seed",
                    seed,
                    "--replicates",
                    designs.get(seed % 6),
                    "--contigs",
                    2,
                    "--sites",
                    300 << (seed % 3),
                    "--depth",
                    List.of(2, 6, 15, 60).get(seed / 6 % 4),
                    "--missing",
                    seed < 24 ? 0 : 0.3);
            SampleSheet sheet = SampleSheet.read(study.resolve("samples.csv"));
            Heard heard = new Heard();
            List<CountStore> stores = new ArrayList<>();
            try (Scratch scratch = new Scratch(study)) {
                for (Sample sample : sheet.samples()) {
                    Path store = scratch.newFile("evc");
                    Ingest.toStore(sample.files(), ReadOptions.DEFAULTS, store, scratch, 1, heard);
                    stores.add(CountStore.open(store));
                }
                Design design = new Design(
                        sheet.samples().stream().map(Sample::name).toList(),
                        sheet.samples().stream().map(Sample::group).toList(),
                        new TwoGroups(new Contrast.Sides("control", "treatment")),
                        List.of());
                SheetCheck.run(design, List.of(), heard);
                heard.warnings()
                        .addAll(StudyCheck.findings(new Study(
                                new ResolvedDesign(design),
                                stores,
                                ContigCatalogue.of(design.samples(), stores, List.of(), List.of(), heard),
                                new Filters(1, Integer.MAX_VALUE, 1, List.of(), List.of()))));
            }
            assertThat(heard.warnings()).as("seed " + seed).isEmpty();
        }
    }
}
