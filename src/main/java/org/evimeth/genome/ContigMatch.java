package org.evimeth.genome;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.evimeth.io.Progress;

/** Translates the contig names of other files into those of the samples, through {@link ContigAliases}. */
public final class ContigMatch {
    private final List<ContigAliases> tables;

    /** The samples' contigs that have aliases, by their keys. */
    private final Map<String, String> own = new HashMap<>();

    ContigMatch(List<ContigAliases> tables, Stream<String> contigs) {
        this.tables = tables;
        contigs.forEach(contig -> {
            String key = ContigNames.key(contig);
            if (hasAliases(key)) {
                own.putIfAbsent(key, contig);
            }
        });
    }

    private boolean hasAliases(String key) {
        return tables.stream().anyMatch(table -> !table.sequences(key).isEmpty());
    }

    /** The samples' name for a contig that they know by one alias; otherwise the name itself. */
    public String name(String contig) {
        Map<String, String> found = candidates(contig);
        return found.size() == 1 ? found.keySet().iterator().next() : contig;
    }

    /** The samples' contigs that a name which they lack may mean, each with the assembly in which it does. */
    private Map<String, String> candidates(String contig) {
        String key = ContigNames.key(contig);
        Map<String, String> found = new LinkedHashMap<>();
        for (int table = 0; table < tables.size() && found.isEmpty() && !own.containsKey(key); table++) {
            for (ContigAliases.Names sequence : tables.get(table).sequences(key)) {
                for (String alias : sequence.names()) {
                    String name = own.get(ContigNames.key(alias));
                    if (name != null) {
                        found.put(name, sequence.assembly());
                    }
                }
            }
        }
        return found;
    }

    /** Starts on the names of one file or option. */
    public Source source(String label) {
        return new Source(label);
    }

    /** The intervals of one file or option under the samples' names. */
    public List<Interval> intervals(String label, List<Interval> intervals, Progress progress) {
        Source source = source(label);
        List<Interval> renamed = intervals.stream().map(source::interval).toList();
        source.report(progress);
        return renamed;
    }

    /** The names of one file, of which it remembers the translated ones. It is for one thread. */
    public final class Source {
        private final String label;
        private final Map<String, Map<String, String>> matched = new LinkedHashMap<>();
        private String last = "";
        private String lastName = "";

        private Source(String label) {
            this.label = label;
        }

        /** As {@link ContigMatch#name}. */
        public String name(String contig) {
            if (!contig.equals(last)) {
                Map<String, String> found = candidates(contig);
                if (!found.isEmpty()) {
                    matched.put(contig, found);
                }
                last = contig;
                lastName = found.size() == 1 ? found.keySet().iterator().next() : contig;
            }
            return lastName;
        }

        /** The interval on the samples' contig. */
        public Interval interval(Interval interval) {
            String name = name(interval.contig());
            return name.equals(interval.contig())
                    ? interval
                    : new Interval(name, interval.start(), interval.end(), interval.name(), interval.strand());
        }

        /** Says what was translated, and warns of what could not be or is doubtful. */
        public void report(Progress progress) {
            List<Map.Entry<String, Map<String, String>>> sure = matched.entrySet().stream()
                    .filter(entry -> entry.getValue().size() == 1)
                    .toList();
            matched.entrySet().stream()
                    .filter(entry -> entry.getValue().size() > 1)
                    .findFirst()
                    .ifPresent(entry -> progress.warning(label + ": '" + entry.getKey() + "' may be the samples' "
                            + String.join(" or ", entry.getValue().keySet()) + ", so it matches none; "
                            + (matched.size() - sure.size()) + " of its contigs have such a name"));
            if (sure.isEmpty()) {
                return;
            }
            Set<String> assemblies = new TreeSet<>();
            sure.forEach(entry -> assemblies.addAll(entry.getValue().values()));
            assemblies.remove("");
            String text = label + ": matched " + sure.size() + " of its contigs by an alias, as '"
                    + sure.get(0).getKey() + "' to '"
                    + ContigMatch.this.name(sure.get(0).getKey()) + "'";
            if (assemblies.size() > 1) {
                progress.warning(
                        text + ", but the accessions are of several assemblies: " + String.join(", ", assemblies));
            } else {
                progress.notice(text
                        + (assemblies.isEmpty()
                                ? ""
                                : ". Both must be of " + assemblies.iterator().next()));
            }
        }
    }
}
