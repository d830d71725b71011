package io.semidev.core;

import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.feasible.Formulation;
import io.semidev.core.internal.feasible.LagrangianBound;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the least objective changes per unit by which a limit's binding end rises: negative for an upper end, positive for
 * a lower one, and zero for a limit that does not bind. A price holds until the next limit binds; where several limits
 * say the same, one of them carries it. Under discrete limits the prices hold while the same assets are held and
 * traded. Immutable.
 */
public final class ShadowPrices {
    private final Problem problem;
    /** With the bounds that keep the chosen positions and trades, whose prices are not those of the stated ones. */
    private final Constraints pinned;

    private final Formulation formulation;
    private final @Nullable LagrangianBound lagrangian;

    private ShadowPrices(
            Problem problem, Constraints pinned, Formulation formulation, @Nullable LagrangianBound lagrangian) {
        this.problem = problem;
        this.pinned = pinned;
        this.formulation = formulation;
        this.lagrangian = lagrangian;
    }

    /** The prices that go with the duals of a solution to the problem. It costs a pass over the data and a small LP. Should that LP fail or be interrupted, all prices are NaN. */
    public static ShadowPrices of(Problem problem, Solution solution) {
        Deviations data = problem.sample().internal();
        double[] slopes = Loss.toSlopes(solution.duals());
        data.checkShape(solution.weights(), slopes, "the solution");
        Algebra algebra = Algebra.of(Settings.defaults());
        double[] prices = new double[data.assets()];
        data.prices(algebra, slopes, prices);
        Problem pinned = problem.isDiscrete() ? Cells.pinned(problem, solution.weights()) : problem;
        Formulation formulation = new Formulation(pinned);
        double[] costs = formulation.polytope.variablePrices(prices, Loss.shiftPrice(slopes, algebra.kernels()));
        Arrays.setAll(costs, variable -> costs[variable] / slopes.length);
        return new ShadowPrices(
                problem,
                pinned.constraints(),
                formulation,
                LagrangianBound.bestPrices(formulation.polytope, costs, Deadline.onInterrupt())
                        .map(best -> new LagrangianBound(formulation.polytope, costs, best))
                        .orElse(null));
    }

    private double ofRow(int row) {
        return lagrangian == null ? Double.NaN : formulation.ownPrice(row, lagrangian.rowPrices());
    }

    private double ofWeight(int variable) {
        return lagrangian == null
                ? Double.NaN
                : formulation.polytope.signs[variable] * lagrangian.reducedCost(variable);
    }

    /** Of {@code constraints.limits().get(index)}. */
    public double limit(int index) {
        return ofRow(index + 1);
    }

    public double lowerBound(int asset) {
        boolean stated = pinned.lowerBound(asset) == problem.constraints().lowerBound(asset);
        return stated ? Math.max(0, ofWeight(formulation.layout.bottomVariable(asset))) : 0;
    }

    /** Of the asset's own upper bound or the cap, whichever is lower. */
    public double upperBound(int asset) {

        boolean stated = pinned.upperBound(asset) >= problem.upperBound(asset);
        return stated ? Math.min(0, ofWeight(formulation.layout.topVariable(asset))) : 0;
    }

    /** It includes the prices of the bounds that this limit implies, which bind when one asset takes all the room. */
    public double maxShort() {
        Constraints constraints = problem.constraints();
        double price = ofRow(formulation.shortRow);
        for (int asset = 0; constraints.maxShort() > 0 && asset < formulation.polytope.assetCount; asset++) {
            price -= constraints.lowerBound(asset) == -constraints.maxShort() ? lowerBound(asset) : 0;
            price += problem.upperBound(asset) == 1 + constraints.maxShort() ? upperBound(asset) : 0;
        }
        return price;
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
