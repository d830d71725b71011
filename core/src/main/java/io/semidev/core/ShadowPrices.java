package io.semidev.core;

import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.Deadline;
import io.semidev.core.internal.feasible.Formulation;
import io.semidev.core.internal.feasible.Relaxation;
import io.semidev.core.internal.linalg.Algebra;
import io.semidev.core.internal.risk.Loss;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the least objective changes per unit by which a limit's binding end rises: negative for an upper end, positive for
 * a lower one, and zero for a limit that does not bind. A price holds until the next limit binds; where several limits
 * say the same, one of them carries it. Immutable.
 */
public final class ShadowPrices {
    private final Formulation formulation;
    private final @Nullable Relaxation relaxation;

    private ShadowPrices(Formulation formulation, @Nullable Relaxation relaxation) {
        this.formulation = formulation;
        this.relaxation = relaxation;
    }

    /** The prices that go with the duals of a solution to the problem. It costs a pass over the data and a small LP. Should that LP fail or be interrupted, all prices are NaN. */
    public static ShadowPrices of(Problem problem, Solution solution) {
        Deviations data = problem.sample().internal();
        double[] slopes = Loss.toSlopes(solution.duals());
        data.checkShape(solution.weights(), slopes, "the solution");
        Algebra algebra = Algebra.of(Settings.defaults());
        double[] prices = new double[data.assets()];
        algebra.transposeTimes(data.columns(), prices.length, slopes, prices);
        Formulation formulation = new Formulation(problem);
        double[] costs = formulation.polytope.variablePrices(prices, Loss.shiftPrice(slopes, algebra.kernels()));
        Arrays.setAll(costs, variable -> costs[variable] / slopes.length);
        return new ShadowPrices(
                formulation,
                Relaxation.bestPrices(formulation.polytope, costs, Deadline.onInterrupt())
                        .map(best -> new Relaxation(formulation.polytope, costs, best))
                        .orElse(null));
    }

    private double ofRow(int row) {
        return relaxation == null ? Double.NaN : formulation.ownPrice(row, relaxation.rowPrices());
    }

    private double ofVariable(int variable) {
        return relaxation == null ? Double.NaN : relaxation.reducedCost(variable);
    }

    /** Of {@code constraints.limits().get(index)}. */
    public double limit(int index) {
        return ofRow(index + 1);
    }

    public double lowerBound(int asset) {
        return Math.max(0, ofVariable(asset));
    }

    /** Of the asset's own upper bound or the cap, whichever is lower. */
    public double upperBound(int asset) {
        return Math.min(0, ofVariable(formulation.topVariable(asset)));
    }

    public double maxTurnover() {
        return ofRow(formulation.turnoverRow);
    }

    public double returnFloor() {
        return ofRow(formulation.floorRow);
    }

    public double worstReturnFloor() {
        return ofRow(formulation.worstFloorRow);
    }
}
