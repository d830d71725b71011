package io.semidev.core;

import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.CompiledMandate;
import io.semidev.core.internal.feasible.Relaxation;
import io.semidev.core.internal.linalg.Algebra;
import io.semidev.core.internal.risk.Loss;
import java.util.Arrays;

/**
 * How the least objective changes per unit by which a limit's binding end rises: negative for an upper end, positive for
 * a lower one, and zero for a limit that does not bind. A price holds until the next limit binds; where several limits
 * say the same, one of them carries it. Immutable.
 */
public final class ShadowPrices {
    private final CompiledMandate compiled;
    private final Relaxation relaxation;
    private final double[] rowPrices;

    private ShadowPrices(CompiledMandate compiled, Relaxation relaxation) {
        this.compiled = compiled;
        this.relaxation = relaxation;
        this.rowPrices = relaxation.rowPrices();
    }

    /** The prices that go with the duals of a solution to the problem. It costs a pass over the data and a small LP. */
    public static ShadowPrices of(Problem problem, Solution solution) {
        Deviations data = problem.sample().internal();
        double[] slopes = Loss.toSlopes(solution.duals());
        data.checkShape(solution.weights(), slopes, "the solution");
        Algebra algebra = Algebra.of(Settings.defaults());
        double[] prices = new double[data.assets()];
        algebra.transposeTimes(data.columns(), prices.length, slopes, prices);
        CompiledMandate compiled = new CompiledMandate(problem);
        double[] costs =
                compiled.polytope.variablePrices(prices, Loss.shiftPrice(slopes, algebra.kernels()));
        Arrays.setAll(costs, variable -> costs[variable] / slopes.length);
        return new ShadowPrices(compiled, new Relaxation(compiled.polytope, costs, null));
    }

    /** Of {@code constraints.limits().get(index)}. */
    public double limit(int index) {
        return compiled.ownPrice(index + 1, rowPrices);
    }

    public double lowerBound(int asset) {
        return Math.max(0, relaxation.reducedCost(asset));
    }

    /** Of the asset's own upper bound or the cap, whichever is lower. */
    public double upperBound(int asset) {
        return Math.min(0, relaxation.reducedCost(compiled.topVariable(asset)));
    }

    public double maxTurnover() {
        return compiled.ownPrice(compiled.turnoverRow, rowPrices);
    }

    public double returnFloor() {
        return compiled.ownPrice(compiled.floorRow, rowPrices);
    }

    public double worstReturnFloor() {
        return compiled.ownPrice(compiled.worstFloorRow, rowPrices);
    }
}
