package org.evimeth.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** The supported API is what pom.xml gives to Javadoc. */
class SupportedApiTest {
    private static List<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    /** Such as {@code org.evimeth.io.Progress} and {@code org.evimeth.api.*}. */
    private static List<String> included() throws IOException {
        return find("<include>(org/evimeth/.*)\\.java<", Files.readString(Path.of("pom.xml"))).stream()
                .map(match -> match.group(1).replace('/', '.'))
                .toList();
    }

    private static Set<String> supported() throws IOException, ClassNotFoundException {
        Set<String> names = new TreeSet<>();
        for (String entry : included()) {
            if (entry.endsWith("*")) {
                String prefix = entry.replace("*", "");
                try (Stream<Path> files = Files.list(Path.of("src/main/java", prefix.replace('.', '/')))) {
                    files.forEach(file ->
                            names.add(prefix + file.getFileName().toString().replace(".java", "")));
                }
            } else {
                names.add(entry);
            }
        }
        for (String name : List.copyOf(names)) {
            if (name.endsWith("package-info")
                    || !Modifier.isPublic(Class.forName(name).getModifiers())) {
                names.remove(name);
            }
        }
        return names;
    }

    private static List<String> signatures(Class<?> type) {
        List<String> signatures = new ArrayList<>();
        Stream.of(type.getGenericInterfaces()).forEach(parent -> signatures.add(parent.getTypeName()));
        signatures.add(String.valueOf(type.getGenericSuperclass()));
        Stream.of(type.getConstructors()).forEach(constructor -> signatures.add(constructor.toGenericString()));
        Stream.of(type.getMethods()).forEach(method -> signatures.add(method.toGenericString()));
        Stream.of(type.getFields()).forEach(field -> signatures.add(field.toGenericString()));
        Stream.of(type.getClasses()).forEach(nested -> signatures.addAll(signatures(nested)));
        return signatures;
    }

    @Test
    void noSupportedSignatureExposesAnInternalType() throws IOException, ClassNotFoundException {
        Set<String> supported = supported();
        assertThat(supported).contains(Experiment.class.getName());
        List<String> leaks = new ArrayList<>();
        for (String name : supported) {
            for (String signature : signatures(Class.forName(name))) {
                if (find("org\\.evimeth[a-z.]*\\.[A-Z]\\w*", signature).stream()
                        .anyMatch(type -> !supported.contains(type.group()))) {
                    leaks.add(name + ": " + signature);
                }
            }
        }
        assertThat(leaks).isEmpty();
    }

    @Test
    void everythingElseIsMarkedInternal() throws IOException, ClassNotFoundException {
        Set<String> supported = supported();
        List<String> included = included();
        Path root = Path.of("src/main/java");
        List<String> unmarked = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name =
                        root.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.');
                String inPackage = name.substring(0, name.lastIndexOf('.'));
                if (included.contains(inPackage + ".*") || name.endsWith("package-info")) {
                    continue;
                }
                Class<?> type = Class.forName(name, false, getClass().getClassLoader());
                API mark = type.isAnnotationPresent(API.class)
                        ? type.getAnnotation(API.class)
                        : type.getPackage().getAnnotation(API.class);
                API.Status wanted = supported.contains(name) ? API.Status.STABLE : API.Status.INTERNAL;
                if (mark == null || mark.status() != wanted) {
                    unmarked.add((supported.contains(name) ? name : inPackage + ".package-info")
                            + " needs @API(status = " + wanted + ")");
                }
            }
        }
        assertThat(new TreeSet<>(unmarked)).isEmpty();
    }

    @Test
    void theManualListsTheSameClasses() throws IOException {
        List<String> listed = new ArrayList<>();
        for (MatchResult row :
                find("(?m)^\\| `(org\\.evimeth.*?)` \\| (.*)", Files.readString(Path.of("docs/library.md")))) {
            if (row.group(2).startsWith("All")) {
                listed.add(row.group(1) + ".*");
            }
            find("`(\\w+)`", row.group(2)).forEach(type -> listed.add(row.group(1) + "." + type.group(1)));
        }
        assertThat(listed).containsExactlyInAnyOrderElementsOf(included());
    }
}
