package org.evimeth.stored;

import java.util.List;
import org.evimeth.call.Settings;
import org.evimeth.genome.Contig;
import org.evimeth.option.Provenance;
import org.evimeth.study.Design;

/**
 * The part of a model file that every later release reads: all that is needed to fit it again from the stores.
 *
 * @param checksums each sample's, in the design's order
 */
public record StoredStudy(
        Provenance provenance,
        Settings settings,
        Design design,
        List<String> sheetOrder,
        List<Long> checksums,
        List<Contig> contigs) {}
