package org.evimeth.counts.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;

/** The formats of count tables. */
public final class Formats {
    private Formats() {}

    /** Plugins, then the built-in formats. Where two match a file, the earlier one reads it. */
    public static List<CountFormat> all() {
        List<CountFormat> formats = new ArrayList<>();
        try {
            for (CountFormat plugin : ServiceLoader.load(CountFormat.class)) {
                formats.add(plugin);
            }
        } catch (ServiceConfigurationError e) {
            throw new InputException("a format plugin cannot be loaded: " + e.getMessage());
        }
        formats.addAll(List.of(
                new Dss(1),
                new Dss(0),
                new Nanopolish(),
                new Modbam2bed(),
                new Modkit(),
                new MethBat(),
                new Rastair(),
                new EncodeBedMethyl(),
                new PbCpgTools(),
                new CgMap(),
                new AtcgMap(),
                new MethylKit(),
                new Bsmap(),
                new Allc(),
                new BismarkCoverage(),
                new CytosineReport(1),
                new CytosineReport(0),
                new Dnmtools(),
                new MethylDackel(),
                // The formats after this have no mark of their own, so columns that the user has named come first.
                new PlainBed(),
                new BisSnp(),
                new Biscuit(),
                new Wgbstools(),
                new BismarkMergedCoverage(),
                new BismarkZeroCoverage(),
                new AnyTable()));
        return formats;
    }

    /** Refuses columns that are malformed, or missing where they are needed, with a {@link UsageException}. */
    public static void checkColumns(ReadOptions options) {
        String columns = options.bedColumns();
        if (options.columns() != null) {
            if (columns != null) {
                throw new UsageException("give --columns or --bed-columns, not both");
            }
            ColumnChoice.withCounts(options.columns());
        }
        if (columns != null) {
            ColumnChoice.ofBed(columns);
        } else if ("bed".equalsIgnoreCase(options.format())) {
            throw new UsageException("--format bed needs --bed-columns, as in methylated=5,depth=6");
        }
    }
}
