package org.evimeth.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evimeth.call.data.SpikeIn;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreScan;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.ContigNames;
import org.evimeth.io.Progress;

/** Finds a study's spike-ins: lambda and pUC19 by their usual names, and those that the user names. */
final class SpikeIns {
    private static final Pattern REQUEST = Pattern.compile("(?i)(.+?)(?:[=:](methylated|unmethylated))?");
    private static final List<String> LAMBDA_ACCESSIONS = List.of("j02459", "nc_001416");
    private static final List<String> PUC19_ACCESSIONS = List.of("l09137", "m77789");

    private SpikeIns() {}

    /** The spike-ins that have sites, by name. Each request is a contig, perhaps followed by its state. */
    static List<SpikeIn> find(List<CountStore> stores, List<String> requests, Progress progress) {
        Map<String, MatchResult> asked = new HashMap<>();
        for (String request : requests) {
            Matcher parts = REQUEST.matcher(request);
            if (parts.matches()) {
                asked.put(ContigNames.key(parts.group(1)), parts.toMatchResult());
            }
        }
        Map<String, SpikeIn> found = new TreeMap<>();
        Set<String> seen = new HashSet<>(2 * stores.get(0).contigs().size());
        for (CountStore store : stores) {
            for (StoredContig contig : store.contigs()) {
                String name = contig.name();
                if (!seen.add(name)) {
                    continue;
                }
                String key = ContigNames.key(name);
                if ((asked.containsKey(key) || isLambda(name) || isPuc19(name)) && !found.containsKey(key)) {
                    MatchResult request = asked.get(key);
                    String state = request == null ? null : request.group(2);
                    found.put(
                            key,
                            new SpikeIn(
                                    name,
                                    state == null ? isMethylated(name, stores) : state.equalsIgnoreCase("methylated")));
                }
            }
        }
        asked.keySet().removeAll(found.keySet());
        asked.values().stream()
                .map(request -> request.group(1))
                .sorted()
                .forEach(name -> progress.warning("--spike-in " + name + " names no contig that has sites"));
        return List.copyOf(found.values());
    }

    private static boolean isLambda(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.contains("lambda") || name.equals("chrL") || hasAccession(lower, LAMBDA_ACCESSIONS);
    }

    private static boolean isPuc19(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.contains("puc19") || hasAccession(lower, PUC19_ACCESSIONS);
    }

    private static boolean hasAccession(String name, List<String> accessions) {
        for (String accession : accessions) {
            if (name.contains(accession) && name.matches("(.*\\|)?" + accession + "(\\W.*)?")) {
                return true;
            }
        }
        return false;
    }

    /**
     * Bisulphite and enzymatic kits have unmethylated lambda, and pUC19 with methylated CpGs. TAPS uses lambda either
     * way, and other contigs may be anything, so there the reads decide.
     */
    private static boolean isMethylated(String name, List<CountStore> stores) {
        StoreInfo first = stores.get(0).info();
        ReadOptions reading = first.origin().reading();
        boolean inverted = (reading != null && reading.alignments().inverted())
                || first.inputs().stream().anyMatch(input -> input.format().equals("rastair"));
        Modification modification = first.mark().modification();
        boolean usual = !inverted
                && first.context().isCpg()
                && (modification == Modification.MC || modification == Modification.SUM);
        if (usual && (isLambda(name) || isPuc19(name))) {
            return isPuc19(name);
        }
        long[] excess = {0};
        for (CountStore store : stores) {
            for (int contig = 0; contig < store.contigs().size(); contig++) {
                if (ContigNames.key(store.contigs().get(contig).name()).equals(ContigNames.key(name))) {
                    StoreScan.contig(store, contig, new Rows(), (same, rows) -> {
                        for (int i = 0; i < rows.size; i++) {
                            excess[0] += 2L * rows.methylated[i] - rows.depth[i];
                        }
                    });
                }
            }
        }
        return excess[0] > 0;
    }
}
