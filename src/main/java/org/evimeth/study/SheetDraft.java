package org.evimeth.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;

/** Lists files as a sample sheet whose groups are still to be filled in. */
public final class SheetDraft {
    private static final Pattern INDEX = Pattern.compile("(?i).*\\.(bai|crai|csi|tbi|gzi|pbi|md5)");

    private SheetDraft() {}

    /**
     * The sheet's text, with the files in the given order.
     *
     * @param folder where the sheet will lie, which need not exist yet. Files below it get relative paths
     */
    public static String of(List<Path> given, Path folder, Progress progress) {
        List<Path> files = existing(given, progress);
        Map<Path, String> names =
                names(files.stream().map(SheetDraft::sampleOf).distinct().toList(), progress);
        for (Path file : files) {
            if (!sampleOf(file).equals(file) && files.contains(sampleOf(file))) {
                throw new InputException(
                        sampleOf(file),
                        "may hold the lane " + nameOf(file) + ", whose reads would then count twice;"
                                + " give either the lanes or the merged file");
            }
        }
        if (names.size() < files.size()) {
            progress.warning(
                    "files that differ only in a lane such as _L001 are listed as one sample, and will be summed");
        }
        Path base = resolved(folder.toAbsolutePath());
        StringBuilder text = new StringBuilder("sample,group,file\n");
        for (Path file : files) {
            text.append(cell(String.valueOf(names.get(sampleOf(file)))))
                    .append(",,")
                    .append(cell((file.startsWith(base) ? base.relativize(file) : file).toString()))
                    .append('\n');
        }
        return text.toString();
    }

    private static List<Path> existing(List<Path> given, Progress progress) {
        List<Path> files = new ArrayList<>();
        Map<Path, Path> seen = new HashMap<>();
        for (Path file : given) {
            if (!Files.isRegularFile(file)) {
                throw new InputException(
                        file, Files.exists(file) ? "is not an ordinary file; name the samples' files" : "no such file");
            }
            if (file.toString().chars().anyMatch(Character::isISOControl)
                    || !nameOf(file).equals(nameOf(file).strip())) {
                throw new InputException(
                        file, "a sheet cannot hold a name with a control character, or with a space at an end");
            }
            Path earlier = seen.put(resolved(file.toAbsolutePath()), file);
            if (earlier != null) {
                throw new InputException(file, "is the same file as " + earlier + ", so its reads would count twice");
            }
            if (!INDEX.matcher(nameOf(file)).matches()) {
                // A link keeps its own name, which is often the telling one.
                files.add(resolved(file.toAbsolutePath().resolveSibling(".")).resolve(nameOf(file)));
            }
        }
        if (files.isEmpty()) {
            throw new InputException("the files are all indexes or checksums; name those with the counts or the reads");
        }
        if (files.size() < given.size()) {
            progress.notice("Left out " + (given.size() - files.size()) + " indexes and checksums");
        }
        return files;
    }

    /** Without symbolic links, as far as the path exists. */
    private static Path resolved(Path absolute) {
        Path parent = absolute.getParent();
        try {
            return parent == null || Files.exists(absolute)
                    ? absolute.toRealPath()
                    : resolved(parent).resolve(nameOf(absolute)).normalize();
        } catch (IOException e) {
            throw new InputException(absolute, e);
        }
    }

    /** A path that all of a sample's lanes share. */
    private static Path sampleOf(Path file) {
        return file.resolveSibling(SampleNames.withoutLane(nameOf(file)));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static Map<Path, String> names(List<Path> samples, Progress progress) {
        Map<Path, String> names = new HashMap<>();
        Map<String, Path> owners = new HashMap<>();
        Map<String, List<Path>> byName = samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> SampleNames.of(nameOf(sample)), LinkedHashMap::new, Collectors.toList()));
        byName.forEach((shortest, rivals) -> {
            Function<Path, String> naming = rivals.size() == 1 ? sample -> shortest : tellingApart(rivals, progress);
            for (Path sample : rivals) {
                String name = naming.apply(sample).strip();
                Path other = owners.put(name, sample);
                if (other != null) {
                    throw new InputException(other + " and " + sample + " would both be the sample '" + name
                            + "'; give one kind of file for each sample");
                }
                names.put(sample, name);
            }
        });
        return names;
    }

    /** Files of one name are known by the nearest folder in which they all differ, and others by Illumina's numbers. */
    private static Function<Path, String> tellingApart(List<Path> rivals, Progress progress) {
        Function<Path, String> numbered = sample -> SampleNames.numbered(nameOf(sample));
        if (rivals.stream().map(SheetDraft::nameOf).distinct().count() > 1) {
            return numbered;
        }
        int depth = rivals.stream().mapToInt(Path::getNameCount).min().orElse(0);
        for (int up = 2; up <= depth; up++) {
            int level = up;
            Function<Path, String> folder =
                    sample -> sample.getName(sample.getNameCount() - level).toString();
            if (rivals.stream().map(folder).distinct().count() == rivals.size()) {
                progress.warning(rivals.size() + " files are called " + nameOf(rivals.get(0))
                        + ", so their folders name them; if they are lanes of one sample, give their rows one name");
                return sample -> folder.apply(sample) + "_" + numbered.apply(sample);
            }
        }
        return numbered;
    }

    private static String cell(String text) {
        return text.matches("[\\w./+-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
