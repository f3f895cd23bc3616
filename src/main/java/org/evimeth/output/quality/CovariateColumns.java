package org.evimeth.output.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evimeth.study.Design;
import org.evimeth.study.DesignMatrix;
import org.evimeth.study.Omnibus;

/** A design's covariates as columns of numbers, without its groups. */
public final class CovariateColumns {
    private CovariateColumns() {}

    /** None if there is no covariate. In an omnibus design no group counts as a nuisance. */
    public static List<double[]> of(Design design) {
        if (design.covariates().isEmpty()) {
            return List.of();
        }
        DesignMatrix matrix = new DesignMatrix(
                new Design(design.samples(), design.groups(), new Omnibus(Optional.empty()), design.covariates()));
        int[] blocks = matrix.blocks();
        List<double[]> columns = new ArrayList<>();
        for (int sample = 0; sample < blocks.length; sample++) {
            if (blocks[sample] == columns.size()) {
                columns.add(new double[blocks.length]);
            }
            columns.get(blocks[sample])[sample] = 1;
        }
        columns.addAll(matrix.nuisance());
        return columns;
    }
}
