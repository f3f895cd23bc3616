package org.evimeth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Small alignment files on one contig of repeated CpGs. Each file's name seeds its reads. */
public final class MadeReads {
    private static final String UNIT = "ATCGTACAGT";
    private static final int UNITS = 60;
    private static final int READ_UNITS = 4;

    private MadeReads() {}

    /** Writes the contig {@code c}. */
    public static Path reference(Path fasta) throws IOException {
        return Files.writeString(fasta, ">c\n" + UNIT.repeat(UNITS) + "\n");
    }

    /**
     * Bisulphite reads without call tags, of mixed qualities. Some are duplicates, and some are not properly paired.
     */
    public static Path bisulphite(Path sam) throws IOException {
        return write(
                sam,
                random -> {
                    StringBuilder bases = new StringBuilder();
                    for (int unit = 0; unit < READ_UNITS; unit++) {
                        bases.append(random.nextBoolean() ? "ATCGTATAGT" : "ATTGTATAGT");
                    }
                    return bases + "\t" + qualities(random) + "\tYD:Z:f";
                },
                new int[] {0, 1024, 99, 147, 65});
    }

    /** Long reads with the probabilities of 5mC and 5hmC at each CpG. */
    public static Path modified(Path sam) throws IOException {
        return write(
                sam,
                random -> {
                    String skips = ",0" + ",1".repeat(READ_UNITS - 1) + ";";
                    boolean hydroxy = random.nextBoolean();
                    String chances = random.ints(READ_UNITS, 0, 250)
                            .mapToObj(chance -> "," + chance)
                            .collect(Collectors.joining());
                    String none = ",2".repeat(READ_UNITS);
                    return UNIT.repeat(READ_UNITS) + "\t" + qualities(random) + "\tMM:Z:C+m?" + skips + "C+h?" + skips
                            + "\tML:B:C" + (hydroxy ? none + chances : chances + none);
                },
                new int[] {0, 1024, 137});
    }

    private static Path write(Path sam, Function<Random, String> basesOnwards, int[] flags) throws IOException {
        Random random = new Random(sam.getFileName().toString().hashCode());
        StringBuilder text = new StringBuilder("@HD\tVN:1.6\n@SQ\tSN:c\tLN:" + UNITS * UNIT.length() + "\n");
        for (int read = 0; read < 600; read++) {
            int start = 1 + UNIT.length() * random.nextInt(UNITS - READ_UNITS + 1);
            text.append("r%d\t%d\tc\t%d\t%d\t%dM\t=\t1\t0\t%s\tHP:i:%d\n"
                    .formatted(
                            read,
                            flags[read % flags.length],
                            start,
                            20 + random.nextInt(40),
                            READ_UNITS * UNIT.length(),
                            basesOnwards.apply(random),
                            1 + read % 2));
        }
        return Files.writeString(sam, text);
    }

    private static String qualities(Random random) {
        return String.valueOf(random.nextBoolean() ? 'I' : '5').repeat(READ_UNITS * UNIT.length());
    }
}
