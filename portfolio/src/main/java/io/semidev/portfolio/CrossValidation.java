package io.semidev.portfolio;

import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.radius.FoldedRadius;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the radius whose portfolios have the least lower semi-deviation on held-out periods. Folds are contiguous,
 * and each sets its floor from its own training periods. Of tied radii the smallest wins.
 */
public final class CrossValidation extends RadiusRule {
    static final CrossValidation DEFAULT = new CrossValidation(5, List.of());

    private final int folds;

    /** Ascending; empty for a grid that scales with the data. */
    private final List<Double> grid;

    private CrossValidation(int folds, List<Double> grid) {
        this.folds = folds;
        this.grid = grid;
    }

    public CrossValidation withFolds(int folds) {
        if (folds < 2) {
            throw AllocationCode.BAD_FOLDS.refuse(folds);
        }
        return new CrossValidation(folds, grid);
    }

    /** Tries exactly these radii. */
    public CrossValidation withGrid(double... radii) {
        if (radii.length == 0 || !Arrays.stream(radii).allMatch(radius -> radius >= 0 && Double.isFinite(radius))) {
            throw AllocationCode.BAD_GRID.refuse(Arrays.stream(radii).boxed().toList());
        }
        return new CrossValidation(
                folds, Arrays.stream(radii).sorted().distinct().boxed().toList());
    }

    /** Tries 0.01% to 0.15% in steps of 0.02%, whatever the scale of the data. */
    public CrossValidation withPaperGrid() {
        return new CrossValidation(folds, FoldedRadius.PAPER_GRID);
    }

    @Override
    FoldedRadius chooser(Choices choices) {
        return new FoldedRadius(folds, grid);
    }

    @Override
    public String toString() {
        return "cross-validation in " + folds + " folds";
    }
}
