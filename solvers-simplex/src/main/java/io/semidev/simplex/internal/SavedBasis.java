package io.semidev.simplex.internal;

import io.semidev.core.Norm;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Selection;
import io.semidev.core.method.KeptBasis;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.basis.Basis;
import io.semidev.simplex.internal.basis.Items;
import io.semidev.simplex.internal.basis.RowStates;
import io.semidev.simplex.internal.basis.Tableau;
import io.semidev.simplex.internal.basis.WorkingSet;
import io.semidev.solvers.PartialPricing;
import java.util.Arrays;

/**
 * The basis with which a solve ended, for a later {@link BasisReload}. It takes the arrays over, and nobody writes to them again.
 *
 * @param point by variable
 * @param variables by position: the working set
 * @param rowSides as in {@link RowStates}
 * @param slopes by period, which tell the side of each hinge that is not tight
 * @param objective the least that was found
 * @param slid by how many periods the window has moved since
 */
@SuppressWarnings("ArrayRecordComponent")
record SavedBasis(
        Deviations data,
        Polytope polytope,
        Loss loss,
        double[] point,
        int[] variables,
        Tableau.Factors factors,
        int[] rowSides,
        double[] rowPrices,
        double[] slopes,
        PartialPricing.Memory partialPricing,
        double objective,
        int slid)
        implements KeptBasis {
    /** Pivots are the slower way to follow a window once the periods that it has moved, times k² / N, exceed this. */
    private static final double FAR_SLIDE = 20;

    static SavedBasis of(Workspace workspace, Basis basis, Loss loss) {
        Run run = workspace.run;
        WorkingSet working = basis.working;
        working.store();
        return new SavedBasis(
                run.data(),
                working.polytope,
                loss,
                working.point,
                Arrays.copyOf(working.variables, working.size),
                basis.tableau.factors(),
                basis.rowStates.sides,
                basis.rowPrices(),
                basis.hinges.slopes,
                workspace.partialPricing().memory(),
                run.certifier().objective(),
                0);
    }

    @Override
    public KeptBasis slide(int periods) {
        int moved = (int) Math.min((long) slid + periods, slopes.length);
        return new SavedBasis(
                data,
                polytope,
                loss,
                point,
                variables,
                factors,
                rowSides,
                rowPrices,
                slopes,
                partialPricing,
                objective,
                moved);
    }

    /**
     * A basis of radius 0 as the start of the exact model. Deviations sum to zero, so all slopes may move by one amount. The least radius then
     * prefers the move that puts their median at zero, and the periods whose slopes turn negative go over to the hinges of the upside.
     *
     * @param allSlopes with those of the tight hinges
     */
    SavedBasis withBothTerms(double[] allSlopes) {
        int periods = slopes.length;
        double median = Math.max(0, Math.min(1, Selection.atRank(allSlopes.clone(), periods, periods / 2)));
        int[] fixed = factors.fixed().clone();
        double[][] rows = Arrays.stream(factors.rows()).map(double[]::clone).toArray(double[][]::new);
        for (int slot = 0; slot < variables.length; slot++) {
            if (Items.isHinge(fixed[slot]) && allSlopes[Items.index(fixed[slot])] < median) {
                fixed[slot] = Items.ofHinge(periods + Items.index(fixed[slot]));
                for (double[] row : rows) {
                    row[slot] = -row[slot];
                }
            }
        }
        return new SavedBasis(
                data,
                polytope,
                new Loss(0, 1 - median),
                point,
                variables,
                new Tableau.Factors(fixed, factors.basics(), rows),
                rowSides,
                rowPrices,
                Arrays.stream(allSlopes).map(slope -> slope - median).toArray(),
                partialPricing,
                objective,
                slid);
    }

    /** Whether the least risk was the radius itself. */
    boolean wasFlat(Run run) {
        return !run.problem().constraints().hasCash()
                && Gap.excess(objective, loss.radius(), data.gapFloor())
                        <= run.settings().tolerance();
    }

    /** A radius that has grown by more than the whole risk leaves hardly a hinge where it was. The old weights are then the better start. */
    boolean isOutgrownBy(Run run) {
        return run.problem().norm() == Norm.MAX && run.loss().radius() - loss.radius() > objective;
    }

    /** Whether caps have been lifted from more variables than the basis has, each of which would cost a pivot. */
    boolean isUncappedBy(Run run) {
        double[] upper = run.set().polytope().upper;
        int freed = 0;
        for (int asset = 0; asset < polytope.assetCount; asset++) {
            freed += point[asset] > 0 && point[asset] >= polytope.upper[asset] && upper[asset] > 2 * point[asset]
                    ? 1
                    : 0;
        }
        return freed > Math.max(Basis.LARGE, factors.rows().length);
    }

    /** Whether the returns have changed so much, for a basis of this size, that a descent finds the new optimum sooner than pivots. */
    boolean isLeftBehindBy(Run run) {
        double size = factors.rows().length;
        return !hasReturnsOf(run)
                && size >= Basis.LARGE
                && Math.max(1, slid) * size * size >= FAR_SLIDE * slopes.length;
    }

    boolean hasReturnsOf(Run run) {
        return run.data().sharesMatrixWith(data) && slid == 0;
    }

    /** Whether the run has these assets, and a window of this length that shares periods with this one. */
    boolean fits(Run run) {
        return run.data().assets() == data.assets() && run.data().periods() == slopes.length && slid < slopes.length;
    }
}
