import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.broad.igv.Globals;
import org.broad.igv.feature.BasicFeature;
import org.broad.igv.feature.Chromosome;
import org.broad.igv.feature.genome.Genome;
import org.broad.igv.feature.genome.GenomeManager;
import org.broad.igv.track.DataTrack;
import org.broad.igv.track.FeatureTrack;
import org.broad.igv.track.Track;
import org.broad.igv.track.TrackLoader;
import org.broad.igv.util.ResourceLocator;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Loads each run's tracks as desktop IGV does, and compares them with its calls. Usage: DesktopIgv PREFIX... */
public final class DesktopIgv {
    private static final List<String> CONTIGS = List.of("chr1", "chr2", "chr10");
    private static final int LENGTH = 4_000_000;

    public static void main(String[] prefixes) throws Exception {
        Globals.setHeadless(true);
        List<Chromosome> chromosomes = new ArrayList<>();
        CONTIGS.forEach(name -> chromosomes.add(new Chromosome(chromosomes.size(), name, LENGTH)));
        Genome genome = new Genome("example", chromosomes);
        GenomeManager.getInstance().setCurrentGenome(genome);
        for (String prefix : prefixes) {
            for (String file : files(prefix)) {
                List<Track> tracks = new TrackLoader().load(new ResourceLocator(file), genome);
                require(tracks.size() == 1, file + " gives " + tracks.size() + " tracks");
                if (tracks.get(0) instanceof DataTrack signal) {
                    int values = signal.getSummaryScores("chr1", 0, LENGTH, 12).getFeatures().size();
                    require(values > 10, file + " has no values");
                } else {
                    Path calls = Path.of(file.replaceFirst("\\.(bb|track\\.bed)$", ".bed"));
                    require(loaded((FeatureTrack) tracks.get(0)).equals(written(calls)), file + " is not " + calls);
                }
            }
            System.out.println(prefix + ": desktop IGV loads " + files(prefix).size() + " tracks");
        }
        // IGV leaves threads running.
        System.exit(0);
    }

    private static Set<String> files(String prefix) throws Exception {
        Path session = Path.of(prefix + ".igv.xml");
        NodeList resources = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(session.toFile())
                .getElementsByTagName("Resource");
        Set<String> files = new LinkedHashSet<>();
        for (int i = 0; i < resources.getLength(); i++) {
            files.add(session.resolveSibling(((Element) resources.item(i)).getAttribute("path")).toString());
        }
        for (String kind : List.of(".dmr", ".dmc", ".domains")) {
            files.addAll(List.of(prefix + kind + ".bb", prefix + kind + ".track.bed"));
        }
        return files;
    }

    private static List<String> loaded(FeatureTrack track) {
        List<String> calls = new ArrayList<>();
        for (String contig : CONTIGS) {
            for (Object feature : track.getFeatures(contig, 0, LENGTH)) {
                BasicFeature call = (BasicFeature) feature;
                java.awt.Color colour = call.getColor();
                calls.add(contig + " " + call.getStart() + " " + call.getEnd() + " " + colour.getRed() + ","
                        + colour.getGreen() + "," + colour.getBlue());
            }
        }
        return calls;
    }

    private static List<String> written(Path bed) throws Exception {
        return Files.readAllLines(bed).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .map(cells -> String.join(" ", cells[0], cells[1], cells[2], cells[8]))
                .toList();
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            System.err.println("FAILED: " + problem);
            System.exit(1);
        }
    }
}
