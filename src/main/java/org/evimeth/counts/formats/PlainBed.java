package org.evimeth.counts.formats;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.UsageException;

/** Any BED file of single sites, 0-based, whose count columns the user names with {@code --bed-columns}. */
final class PlainBed implements CountFormat {
    private static final int MAX_SITE_BASES = 3;

    private enum Role {
        METHYLATED,
        UNMETHYLATED,
        DEPTH,
        PERCENT,
        FRACTION,
        STRAND
    }

    @Override
    public String name() {
        return "bed";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() >= 5 && preview.most(row -> row.isNumber(1, 2));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        String columns = options.bedColumns();
        if (columns == null) {
            throw preview.error("the format bed needs --bed-columns, as in methylated=5,depth=6");
        }
        Map<Role, Integer> fields = fields(columns);
        int methylated = fields.getOrDefault(Role.METHYLATED, -1);
        int unmethylated = fields.getOrDefault(Role.UNMETHYLATED, -1);
        int depth = fields.getOrDefault(Role.DEPTH, -1);
        int strand = fields.getOrDefault(Role.STRAND, -1);
        int level = fields.getOrDefault(Role.PERCENT, fields.getOrDefault(Role.FRACTION, -1));
        int full = fields.containsKey(Role.PERCENT) ? 100 : 1;
        return (row, site) -> {
            place(row, strand < 0 ? site : site.strand(row.strand(strand)));
            long reads = depth >= 0 ? row.count(depth) : row.count(methylated) + row.count(unmethylated);
            if (level >= 0) {
                site.level(reads == 0 ? 0 : row.fraction(level, full), reads);
            } else {
                site.counts(methylated >= 0 ? row.count(methylated) : reads - row.count(unmethylated), reads);
            }
        };
    }

    /** Places a site by BED's first three columns. One that spans a whole CpG or CHG sums both strands. */
    static void place(Fields row, Site site) {
        long start = row.position(1);
        long bases = row.position(2) - start;
        if (bases < 1 || bases > MAX_SITE_BASES) {
            throw row.error("the row spans " + bases + " bases, but a site in BED, which is 0-based, spans 1 to 3");
        }
        site.at(0, start);
        if (bases > 1) {
            site.merged();
        }
    }

    static void check(String columns) {
        fields(columns);
    }

    private static Map<Role, Integer> fields(String columns) {
        Map<Role, Integer> fields = new EnumMap<>(Role.class);
        for (String entry : columns.toUpperCase(Locale.ROOT).split(",", -1)) {
            String[] parts = entry.strip().split("=", -1);
            try {
                int field = Integer.parseInt(parts[parts.length - 1]) - 1;
                if (parts.length != 2 || field < 3 || fields.containsValue(field)) {
                    throw malformed(columns);
                }
                if (fields.put(Role.valueOf(parts[0]), field) != null) {
                    throw malformed(columns);
                }
            } catch (IllegalArgumentException e) {
                throw malformed(columns);
            }
        }
        Set<Role> roles = fields.keySet();
        boolean hasLevel = roles.contains(Role.PERCENT) || roles.contains(Role.FRACTION);
        if (roles.size() != (roles.contains(Role.STRAND) ? 3 : 2) || (hasLevel && !roles.contains(Role.DEPTH))) {
            throw malformed(columns);
        }
        return fields;
    }

    private static UsageException malformed(String columns) {
        return new UsageException("--bed-columns '" + columns + "' must give different columns, from 4 up, as in"
                + " methylated=5,depth=6: two of methylated, unmethylated and depth, or depth with percent or fraction;"
                + " and perhaps strand");
    }
}
