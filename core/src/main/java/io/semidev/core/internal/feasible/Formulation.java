package io.semidev.core.internal.feasible;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.internal.Multipliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/**
 * A problem's restrictions as a {@link Polytope}, and the way back from its rows to them. Each row is measured in the unit of
 * its restriction, so that one tolerance serves all.
 *
 * <p>{@link VariableLayout} chooses the variables. Under the l1 norm the shift is the radius times the peak, which a link for
 * each asset keeps at or above the size of its position.
 */
public final class Formulation {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final StatedLimits limits;
    private final Restrictions problem;
    private final Constraints constraints;
    private final int assetCount;
    private final Variables variables;
    private final List<SparseRows.Draft> drafts = new ArrayList<>();
    private final List<Double> units = new ArrayList<>();

    public final VariableLayout layout;

    /** The rows of the floors and of the limits on turnover and shorts, or {@link Polytope#NONE}. The k-th linear limit is row k + 1. */
    public final int floorRow;

    public final int worstFloorRow;
    public final int turnoverRow;
    public final int shortRow;
    public final Polytope polytope;

    public Formulation(Restrictions problem) {
        this(new StatedLimits(problem));
    }

    Formulation(StatedLimits limits) {
        this.limits = limits;
        problem = limits.problem;
        constraints = problem.constraints();
        assetCount = problem.sample().assets();
        layout = new VariableLayout(limits);
        variables = layout.variables;
        addDenseRow(1, variable -> variables.signs[variable], 1, 1);
        for (int index = 0; index < limits.limitUnits.length; index++) {
            addLimit(uncrossed(constraints.limits().get(index)), limits.limitUnits[index]);
        }
        floorRow = addFloor(problem.returnFloor(), false, limits.floorUnit());
        worstFloorRow = addFloor(problem.worstReturnFloor(), true, limits.worstFloorUnit());
        turnoverRow = Double.isFinite(constraints.maxTurnover())
                ? addDenseRow(
                        -OPEN,
                        variable -> layout.sales[variable],
                        constraints.maxTurnover() / 2 - layout.fixedSales,
                        StatedLimits.TURNOVER_UNIT)
                : Polytope.NONE;
        shortRow = limits.allowsShorts()
                ? addDenseRow(-OPEN, variable -> variables.signs[variable] < 0 ? 1 : 0, constraints.maxShort(), 1)
                : Polytope.NONE;
        int limitRows = drafts.size();
        addLinks();
        polytope = new Polytope(
                problem.sample().internal(),
                variables,
                2 * constraints.tradePenalty() * layout.fixedSales + layout.fixedPenalties,
                limits.fixedShift(),
                SparseRows.of(variables.assets.length, drafts),
                limitRows);
    }

    /** Ends that cross by rounding make an equality. Any that cross by more are refuted before a row is read. */
    private static LinearLimit uncrossed(LinearLimit limit) {
        return limit.least() > limit.most() ? limit.withEnds(limit.most(), limit.most()) : limit;
    }

    /** Means are measured from the floor, so that one which equals it has no entry. */
    private int addFloor(OptionalDouble floor, boolean afterShift, double unit) {
        if (floor.isEmpty()) {
            return Polytope.NONE;
        }
        double least = floor.getAsDouble() + (afterShift ? limits.fixedShift() : 0);
        double[] means = limits.data.means();
        return addDenseRow(
                0,
                variable -> {
                    int sign = variables.signs[variable];
                    double excess = sign == 0 ? 0 : sign * (means[variables.assets[variable]] - least);
                    return ((Math.abs(excess) > StatedLimits.EQUAL_MEANS * unit ? excess : 0)
                                    - (afterShift ? variables.shifts[variable] : 0))
                            / unit;
                },
                OPEN,
                unit);
    }

    private void addLinks() {
        for (int asset = 0; layout.peak != Polytope.NONE && asset < assetCount; asset++) {
            int others = others(asset);
            int[] members = new int[others + 2];
            double[] values = new double[members.length];
            members[0] = asset;
            for (int other = 0; other < others; other++) {
                members[other + 1] = layout.firstOther[asset] + other;
            }
            members[others + 1] = layout.peak;
            Arrays.fill(values, 1);
            values[others + 1] = -1;
            // Methods count on one link for each asset, so cash has one that cannot bind.
            double room = asset == constraints.cash() ? 2 + constraints.maxShort() : 0;
            drafts.add(new SparseRows.Draft(-OPEN, members, values, room));
        }
    }

    private int others(int asset) {
        return layout.firstOther[asset + 1] - layout.firstOther[asset];
    }

    private void addLimit(LinearLimit limit, double unit) {
        int count = limit.terms();
        for (int term = 0; term < limit.terms(); term++) {
            count += others(limit.asset(term));
        }
        int[] members = new int[count];
        double[] values = new double[count];
        int next = limit.terms();
        for (int term = 0; term < limit.terms(); term++) {
            int asset = limit.asset(term);
            members[term] = asset;
            values[term] = limit.coefficient(term) / unit;
            for (int other = layout.firstOther[asset]; other < layout.firstOther[asset + 1]; other++) {
                members[next] = other;
                values[next++] = variables.signs[other] * values[term];
            }
        }
        add(new SparseRows.Draft(limit.least() / unit, members, values, limit.most() / unit), unit);
    }

    /** Its entries and ends are already in its unit. */
    private int addDenseRow(double low, IntToDoubleFunction entries, double high, double unit) {
        int[] members = new int[variables.assets.length];
        double[] values = new double[members.length];
        int count = 0;
        for (int variable = 0; variable < members.length; variable++) {
            members[count] = variable;
            values[count] = entries.applyAsDouble(variable);
            count += values[count] != 0 ? 1 : 0;
        }
        return add(new SparseRows.Draft(low, Arrays.copyOf(members, count), Arrays.copyOf(values, count), high), unit);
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

    /** Multipliers of the rows, positive at a lower end, as those of the restrictions. The objective pays {@code shiftPrice} for the shift. */
    Multipliers multipliers(double[] byRow, double shiftPrice) {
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
                budget,
                lowerEnds,
                upperEnds,
                floor,
                worstFloor,
                peakShares(byRow, worstFloor + shiftPrice),
                turnover,
                Math.abs(ownPrice(shortRow, byRow)));
    }

    private double[] peakShares(double[] byRow, double shiftPrice) {
        double[] shares = new double[assetCount];
        if (limits.hasPeak() && shiftPrice > 0) {
            Arrays.setAll(
                    shares, asset -> asset == constraints.cash() ? 0 : Math.abs(byRow[polytope.limitRows + asset]));
            double total = Math.max(
                    shiftPrice * problem.radius(), Arrays.stream(shares).sum());
            Arrays.setAll(shares, asset -> shares[asset] / total);
        }
        return shares;
    }
}
