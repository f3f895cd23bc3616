package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.BatchRegression.Regressor;

/**
 * The columns of one regression, and their places: the covariates, the hidden axes as random effects, the contrast and
 * some residual directions. Each decoy branches off before the contrast.
 *
 * @param axes each is allowed for as far as its weight says
 * @param directions how many of the layout's directions are wanted
 */
record Regressors(Layout layout, List<HiddenAxis> axes, int directions, List<List<double[]>> decoys) {
    BatchRegression regression(int capacity) {
        List<Regressor> columns = new ArrayList<>();
        layout.nuisance().forEach(column -> columns.add(new Regressor(column, columns.size() - 1, 0)));
        axes.forEach(axis -> columns.add(
                new Regressor(axis.scores(), columns.size() - 1, 1 / (axis.weight() * axis.variance() + 1e-12))));
        int fork = columns.size() - 1;
        layout.tested().forEach(column -> columns.add(new Regressor(column, columns.size() - 1, 0)));
        layout.directions()
                .subList(0, directions)
                .forEach(column -> columns.add(new Regressor(column, columns.size() - 1, 0)));
        int trunk = columns.size();
        for (List<double[]> decoy : decoys) {
            for (int c = 0; c < decoy.size(); c++) {
                columns.add(new Regressor(decoy.get(c), c == 0 ? fork : columns.size() - 1, 0));
            }
        }
        return new BatchRegression(columns, trunk, layout.blocks(), capacity);
    }

    Regressors withDirections(int count) {
        return new Regressors(layout, axes, count, decoys);
    }

    /** The real contrast and the decoys. */
    int contrasts() {
        return 1 + decoys.size();
    }

    /** The place of a column of the real contrast, which is number 0, or of a decoy. */
    int tested(int contrast, int column) {
        return layout.nuisance().size()
                + axes.size()
                + (contrast == 0 ? 0 : directions)
                + contrast * layout.testedDf()
                + column;
    }

    /** The place of a residual direction. */
    int direction(int direction) {
        return tested(0, layout.testedDf()) + direction;
    }
}
