package io.semidev.core.internal.feasible;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.internal.Deviations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A problem's restrictions as a {@link Polytope}, and the way back from its rows to them. Each row is scaled to entries of
 * about 1, so that one tolerance serves all.
 *
 * <p>Purchases equal sales, so the turnover is twice what is not kept of the holdings. That is linear once a held asset is
 * split into the part that is kept and the part that is bought on top.
 */
public final class CompiledMandate {
    /** A mean this close to a floor, beside the size of the returns, differs from it by rounding alone. */
    private static final double MEAN_ROUNDING = 1e-12;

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

    public CompiledMandate(Restrictions problem) {
        this.problem = problem;
        constraints = problem.constraints();
        assetCount = problem.sample().assets();
        purchases = new int[assetCount];
        variables = new Variables(assetCount, problem.maxWeight());
        for (int asset = 0; asset < assetCount; asset++) {
            layOut(asset);
        }
        boolean peaked = problem.norm() == Norm.L1 && problem.radius() > 0;
        peak = peaked ? variables.add(Polytope.NONE, 0, 1, 0, problem.radius()) : Polytope.NONE;
        double[] ones = new double[assetCount];
        Arrays.fill(ones, 1);
        addRow(LinearLimit.between(1, ones, 1), 1, 0);
        constraints.limits().forEach(limit -> addRow(limit, largestCoefficient(limit), 0));
        floorRow = addFloor(problem.returnFloor(), 0);
        worstFloorRow = addFloor(problem.worstReturnFloor(), problem.radius());
        int[] kept = IntStream.range(0, assetCount).filter(this::isKept).toArray();
        turnoverRow = addTurnoverLimit(kept);
        int limitRows = drafts.size();
        addPeakRows();
        polytope = new Polytope(problem.sample().internal(), variables, 2 * constraints.tradePenalty() * sellable(),
           peaked ? 0 : problem.radius(), SparseRows.of(variables.count(), drafts), limitRows);
    }

    /** The asset's upper bound, with the cap. */
    double most(int asset) {
        return Math.min(problem.maxWeight(), constraints.upperBound(asset));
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

    private void layOut(int asset) {
        boolean split = isKept(asset) && constraints.holding(asset) < most(asset);
        variables.lower[asset] = constraints.lowerBound(asset);
        variables.upper[asset] = split ? constraints.holding(asset) : most(asset);
        variables.costs[asset] = isKept(asset) ? -2 * constraints.tradePenalty() : 0;
        purchases[asset] = split ? variables.add(asset, 1, most(asset) - constraints.holding(asset), 0, 0) : Polytope.NONE;
    }

    private static double largestCoefficient(LinearLimit limit) {
        double largest = 0;
        for (int term = 0; term < limit.terms(); term++) {
            largest = Math.max(largest, Math.abs(limit.coefficient(term)));
        }
        return largest > 0 ? largest : 1;
    }

    /** Means are measured from the floor, in its size or a typical risk: an outlying mean must not set the scale. */
    private int addFloor(OptionalDouble floor, double radius) {
        if (floor.isEmpty()) {
            return Polytope.NONE;
        }
        Deviations data = problem.sample().internal();
        double least = floor.getAsDouble() + (peak == Polytope.NONE ? radius : 0);
        double[] excess = new double[assetCount];
        for (int asset = 0; asset < assetCount; asset++) {
            double difference = data.means()[asset] - least;
            excess[asset] = Math.abs(difference) > MEAN_ROUNDING * (Math.abs(least) + data.semiDeviations()[asset])
                    ? difference
                    : 0;
        }
        return addRow(
                LinearLimit.atLeast(excess, 0),
                Math.max(data.typicalSemiDeviation(), Math.abs(least)),
                peak == Polytope.NONE ? 0 : -radius);
    }

    private int addTurnoverLimit(int[] kept) {
        if (!Double.isFinite(constraints.maxTurnover())) {
            return Polytope.NONE;
        }
        double[] values = new double[kept.length];
        Arrays.fill(values, -1);
        return add(
                new SparseRows.Draft(
                        Double.NEGATIVE_INFINITY, kept, values, constraints.maxTurnover() / 2 - sellable()),
                2);
    }

    private void addPeakRows() {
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

    /** How much of the restriction, in its own unit, one unit of its row is. */
    public double unit(int row) {
        return units.get(row);
    }

    /** A row's price per unit of its restriction; zero for {@link Polytope#NONE}. */
    public double ownPrice(int row, double[] rowPrices) {
        return row == Polytope.NONE ? 0 : rowPrices[row] / unit(row);
    }

    /** The variable that meets the asset's upper bound. */
    public int topVariable(int asset) {
        return purchases[asset] == Polytope.NONE ? asset : purchases[asset];
    }
}
