package io.semidev.core.internal.feasible;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A problem's restrictions as a {@link Polytope}, and the way back from its rows to them. Each row is measured in the unit of
 * its restriction, so that one tolerance serves all.
 *
 * <p>Purchases equal sales, so the turnover is twice what is not kept of the holdings. That is linear once a held asset is
 * split into the part that is kept and the part that is bought on top. Under the l1 norm the shift is the radius times one
 * more variable, the peak, which a link for each asset keeps at or above its weight.
 */
public final class Formulation {
    private final StatedLimits limits;
    private final Restrictions problem;
    private final Constraints constraints;
    private final int assetCount;
    private final Variables variables;

    /** By asset: the variable that is bought on top of its holding, or {@link Polytope#NONE}. */
    private final int[] purchases;

    private final List<SparseRows.Draft> drafts = new ArrayList<>();
    private final List<Double> units = new ArrayList<>();
    private final int peak;

    /** The rows of the floors and the turnover limit, or {@link Polytope#NONE}. The k-th linear limit is row k + 1. */
    public final int floorRow;

    public final int worstFloorRow;
    public final int turnoverRow;
    public final Polytope polytope;

    public Formulation(Restrictions problem) {
        this(new StatedLimits(problem));
    }

    Formulation(StatedLimits limits) {
        this.limits = limits;
        problem = limits.problem;
        constraints = problem.constraints();
        assetCount = problem.sample().assets();
        purchases = new int[assetCount];
        int others = limits.hasPeak() ? 1 : 0;
        for (int asset = 0; asset < assetCount; asset++) {
            others += isSplit(asset) ? 1 : 0;
        }
        variables = new Variables(assetCount, problem.maxWeight(), others);
        for (int asset = 0; asset < assetCount; asset++) {
            layOut(asset);
        }

        peak = limits.hasPeak() ? variables.add(Polytope.NONE, 0, 1, 0, problem.radius()) : Polytope.NONE;
        double[] ones = new double[assetCount];
        Arrays.fill(ones, 1);
        addRow(LinearLimit.between(1, ones, 1), 1, 0);
        for (int index = 0; index < limits.limitUnits.length; index++) {
            addRow(uncrossed(constraints.limits().get(index)), limits.limitUnits[index], 0);
        }
        floorRow = addFloor(problem.returnFloor(), 0, limits.floorUnit());
        worstFloorRow = addFloor(problem.worstReturnFloor(), problem.radius(), limits.worstFloorUnit());

        turnoverRow = addTurnoverLimit();
        int limitRows = drafts.size();
        addLinks();
        polytope = new Polytope(
                problem.sample().internal(),
                variables,
                2 * constraints.tradePenalty() * sellable(),
                limits.hasPeak() ? 0 : problem.radius(),
                SparseRows.of(variables.assets.length, drafts),
                limitRows);
    }

    /** Whether the asset's first variable is what is kept of a holding that could be sold. */
    private boolean isKept(int asset) {
        return constraints.restrainsTrades() && constraints.holding(asset) > constraints.lowerBound(asset);
    }

    /** All but the holdings that a lower bound keeps whole. */
    private double sellable() {
        double sellable = 1;
        for (int asset = 0; constraints.restrainsTrades() && asset < assetCount; asset++) {
            sellable -= isKept(asset) ? 0 : constraints.holding(asset);
        }
        return sellable;
    }

    /** Whether more of it can be bought on top of what is kept. */
    private boolean isSplit(int asset) {
        return isKept(asset) && constraints.holding(asset) < limits.most(asset);
    }

    private void layOut(int asset) {
        boolean split = isSplit(asset);
        variables.lower[asset] = constraints.lowerBound(asset);
        variables.upper[asset] = split ? constraints.holding(asset) : limits.most(asset);
        variables.costs[asset] = isKept(asset) ? -2 * constraints.tradePenalty() : 0;
        purchases[asset] =
                split ? variables.add(asset, 1, limits.most(asset) - constraints.holding(asset), 0, 0) : Polytope.NONE;
    }

    /** Ends that cross by rounding make an equality. Any that cross by more are refuted before a row is read. */
    private static LinearLimit uncrossed(LinearLimit limit) {
        return limit.least() > limit.most() ? limit.withEnds(limit.most(), limit.most()) : limit;
    }

    /** Means are measured from the floor, so that one which equals it has no entry. */
    private int addFloor(OptionalDouble floor, double radius, double unit) {
        if (floor.isEmpty()) {
            return Polytope.NONE;
        }
        double least = floor.getAsDouble() + (limits.hasPeak() ? 0 : radius);
        double[] excess = new double[assetCount];
        for (int asset = 0; asset < assetCount; asset++) {
            double difference = limits.data.means()[asset] - least;
            excess[asset] = Math.abs(difference) > StatedLimits.EQUAL_MEANS * unit ? difference : 0;
        }
        return addRow(LinearLimit.atLeast(excess, 0), unit, limits.hasPeak() ? -radius : 0);
    }

    private int addTurnoverLimit() {
        if (!Double.isFinite(constraints.maxTurnover())) {
            return Polytope.NONE;
        }
        int[] kept = IntStream.range(0, assetCount).filter(this::isKept).toArray();
        double[] values = new double[kept.length];
        Arrays.fill(values, -1);
        return add(
                new SparseRows.Draft(
                        Double.NEGATIVE_INFINITY, kept, values, constraints.maxTurnover() / 2 - sellable()),
                StatedLimits.TURNOVER_UNIT);
    }

    private void addLinks() {
        double[] whole = {1, -1};
        double[] split = {1, 1, -1};
        for (int asset = 0; peak != Polytope.NONE && asset < assetCount; asset++) {
            drafts.add(
                    purchases[asset] == Polytope.NONE
                            ? new SparseRows.Draft(Double.NEGATIVE_INFINITY, new int[] {asset, peak}, whole, 0)
                            : new SparseRows.Draft(
                                    Double.NEGATIVE_INFINITY, new int[] {asset, purchases[asset], peak}, split, 0));
        }
    }

    private int addRow(LinearLimit limit, double unit, double peakCoefficient) {
        int count = limit.terms() + (peakCoefficient != 0 ? 1 : 0);
        for (int term = 0; term < limit.terms(); term++) {
            count += purchases[limit.asset(term)] != Polytope.NONE ? 1 : 0;
        }
        int[] variables = new int[count];
        double[] values = new double[count];
        int extra = limit.terms();
        for (int term = 0; term < limit.terms(); term++) {
            variables[term] = limit.asset(term);
            values[term] = limit.coefficient(term) / unit;
            if (purchases[variables[term]] != Polytope.NONE) {
                variables[extra] = purchases[variables[term]];
                values[extra++] = values[term];
            }
        }
        if (peakCoefficient != 0) {
            variables[extra] = peak;
            values[extra] = peakCoefficient / unit;
        }
        return add(new SparseRows.Draft(limit.least() / unit, variables, values, limit.most() / unit), unit);
    }

    private int add(SparseRows.Draft row, double unit) {
        drafts.add(row);
        units.add(unit);
        return drafts.size() - 1;
    }

    /** A row's price per unit of its restriction; zero for {@link Polytope#NONE}. */
    public double ownPrice(int row, double[] rowPrices) {
        return row == Polytope.NONE ? 0 : rowPrices[row] / units.get(row);
    }

    /** Multipliers of the rows, positive at a lower end, as those of the restrictions. */
    Multipliers multipliers(double[] byRow) {
        double[] lowerEnds = new double[limits.limitUnits.length];
        double[] upperEnds = new double[lowerEnds.length];
        for (int index = 0; index < lowerEnds.length; index++) {
            lowerEnds[index] = Math.max(0, ownPrice(index + 1, byRow));
            upperEnds[index] = Math.max(0, -ownPrice(index + 1, byRow));
        }
        double floor = ownPrice(floorRow, byRow);
        double worstFloor = ownPrice(worstFloorRow, byRow);
        double turnover = Math.abs(ownPrice(turnoverRow, byRow));
        // The rows of the floors and the turnover each differ from their restriction by a multiple of the budget.
        double budget = byRow[Polytope.BUDGET]
                - floor * problem.returnFloor().orElse(0)
                - worstFloor * (problem.worstReturnFloor().orElse(0) + polytope.fixedShift)
                + turnover;
        return new Multipliers(
                budget, lowerEnds, upperEnds, floor, worstFloor, peakShares(byRow, worstFloor), turnover);
    }

    private double[] peakShares(double[] byRow, double worstFloor) {
        double[] shares = new double[assetCount];
        if (limits.hasPeak() && worstFloor > 0) {
            Arrays.setAll(shares, asset -> Math.abs(byRow[polytope.limitRows + asset]));
            double total = Math.max(
                    worstFloor * problem.radius(), Arrays.stream(shares).sum());
            Arrays.setAll(shares, asset -> shares[asset] / total);
        }
        return shares;
    }

    /** The variable that meets the asset's upper bound. */
    public int topVariable(int asset) {
        return purchases[asset] == Polytope.NONE ? asset : purchases[asset];
    }
}
