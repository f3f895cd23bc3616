package org.evimeth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Bisulphite reads of a random genome, with the calls that they were made from. */
public final class MadeLibrary {
    public static final int READ = 60;
    private static final int LENGTH = 3000;

    /** One read: whether it shows the bottom strand, its flags, and its tags. */
    public record Plan(boolean bottom, int flags, String tags) {}

    /** The chance of a methylated CpG. */
    public interface Level {
        double at(boolean second, int fromFivePrime);
    }

    private final Random random;
    private final String genome;
    private final StringBuilder sam = new StringBuilder("@HD\tVN:1.6\n@SQ\tSN:c\tLN:" + LENGTH + "\n");
    private final Map<Integer, int[]> counts = new TreeMap<>();
    private int reads;

    public MadeLibrary(long seed) {
        random = new Random(seed);
        genome = new Random(0)
                .ints(LENGTH, 0, 9)
                .mapToObj(i -> i == 8 ? "CG" : "ACGT".substring(i % 4, i % 4 + 1))
                .collect(Collectors.joining())
                .substring(0, LENGTH);
    }

    /** Adds reads whose mates, if they have any, lie elsewhere. */
    public MadeLibrary add(int count, Function<Random, Plan> plans, Level level) {
        for (int i = 0; i < count; i++) {
            Plan plan = plans.apply(random);
            int start = 1 + random.nextInt(LENGTH - READ - 2);
            char[] bases = genome.substring(start, start + READ).toCharArray();
            for (int offset = 0; offset < READ; offset++) {
                if (bases[offset] == (plan.bottom ? 'G' : 'C')) {
                    int cytosine = start + offset - (plan.bottom ? 1 : 0);
                    boolean inCpg = genome.startsWith("CG", cytosine);
                    int cycle = (plan.flags & 16) == 0 ? offset : READ - 1 - offset;
                    boolean methylated = inCpg && random.nextDouble() < level.at((plan.flags & 128) != 0, cycle);
                    bases[offset] = methylated ? bases[offset] : plan.bottom ? 'A' : 'T';
                    if (inCpg) {
                        int[] site = counts.computeIfAbsent(cytosine + 1, key -> new int[2]);
                        site[0] += methylated ? 1 : 0;
                        site[1]++;
                    }
                }
            }
            sam.append("r%d\t%d\tc\t%d\t60\t%dM\t*\t0\t0\t%s\t*\t%s\n"
                    .formatted(reads++, plan.flags, start + 1, READ, new String(bases), plan.tags));
        }
        return this;
    }

    /** Either read of a proper pair of a directional library. */
    public static Plan directional(Random random) {
        boolean bottom = random.nextBoolean();
        boolean second = random.nextBoolean();
        return new Plan(bottom, 3 | (second ? 128 : 64) | (bottom != second ? 16 : 0), "");
    }

    public Path write(Path file) throws IOException {
        return Files.writeString(file, sam);
    }

    public Path reference(Path fasta) throws IOException {
        return Files.writeString(fasta, ">c\n" + genome + "\n");
    }

    /** As in {@code c:101 3/4}, with the strands merged. */
    public List<String> sites() {
        return counts.entrySet().stream()
                .map(site -> "c:" + site.getKey() + " " + site.getValue()[0] + "/" + site.getValue()[1])
                .toList();
    }
}
