package io.semidev.reference;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.feasible.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the LP that do not hold returns, as the problem states them: the budget, the floors, each end of each
 * limit, the sales and the peak. Each is an equality or has a lower end only. They are written apart from the form that
 * our own solver uses, so that a peer's answer checks that form too.
 *
 * <p>Their columns are the weights, then a sale for each holding if trades count, then the peak under the l1 norm.
 */
final class SideRows {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final int assets;
    private final boolean scaled;
    private final List<SparseRows.Draft> drafts = new ArrayList<>();

    /** The asset of each sale. */
    final int[] sold;

    /** The peak's column, or {@link Polytope#NONE}. */
    final int peak;

    final int columns;
    final List<String> names = new ArrayList<>();
    final SparseRows rows;

    /** Given the problem's {@code set}, the rows are scaled to entries of about 1. */
    SideRows(Problem problem, @Nullable FeasibleSet set) {
        this.problem = problem;
        assets = problem.sample().assets();
        scaled = set != null;
        Constraints constraints = problem.constraints();
        sold = IntStream.range(0, constraints.restrainsTrades() ? assets : 0)
                .filter(asset -> constraints.holding(asset) > 0)
                .toArray();
        peak = problem.norm() == Norm.L1 && problem.radius() > 0 ? assets + sold.length : Polytope.NONE;
        columns = assets + sold.length + (peak == Polytope.NONE ? 0 : 1);

        addDense("budget", asset -> 1, 1, 1);
        PlainShape plain = set != null && problem.isPlain() ? set.plainShape() : null;
        if (plain == null) {
            problem.returnFloor().ifPresent(floor -> addFloor("floor", floor, 0));
            problem.worstReturnFloor().ifPresent(floor -> addFloor("worst_floor", floor, problem.radius()));
        } else if (plain.hasFloor()) {
            addDense("floor", asset -> plain.excess()[asset], 0, OPEN);
        }
        for (int index = 0; index < constraints.limits().size(); index++) {
            addLimit("limit" + (index + 1), constraints.limits().get(index));
        }
        addSales(constraints);
        for (int asset = 0; peak != Polytope.NONE && asset < assets; asset++) {
            add("peak" + (asset + 1), new SparseRows.Draft(0, new int[] {asset, peak}, new double[] {-1, 1}, OPEN));
        }
        rows = SparseRows.of(columns, drafts);
    }

    /** Twice the share of the holdings that lies outside the assets: turnover that no portfolio avoids. */
    double forcedTurnover() {
        return 2
                * Math.max(
                        0,
                        1
                                - Arrays.stream(sold)
                                        .mapToDouble(problem.constraints()::holding)
                                        .sum());
    }

    private void addFloor(String name, double floor, double radius) {
        double least = floor + (peak == Polytope.NONE ? radius : 0);
        double origin = scaled ? least : 0;
        double unit = scaled ? Math.max(problem.sample().internal().typicalSemiDeviation(), Math.abs(least)) : 1;
        addDense(
                name,
                column -> (column < assets ? problem.sample().mean(column) - origin : column == peak ? -radius : 0)
                        / unit,
                columns,
                least - origin,
                OPEN);
    }

    private void addLimit(String name, LinearLimit limit) {
        int[] members = IntStream.range(0, limit.terms()).map(limit::asset).toArray();
        double largest = IntStream.range(0, limit.terms())
                .mapToDouble(term -> Math.abs(limit.coefficient(term)))
                .max()
                .orElse(1);
        double unit = scaled ? largest : 1;
        double[] values = IntStream.range(0, limit.terms())
                .mapToDouble(term -> limit.coefficient(term) / unit)
                .toArray();
        if (limit.least() == limit.most()) {
            add(name, new SparseRows.Draft(limit.least() / unit, members, values, limit.least() / unit));
            return;
        }
        if (Double.isFinite(limit.least())) {
            add(name + "_min", new SparseRows.Draft(limit.least() / unit, members, values, OPEN));
        }
        if (Double.isFinite(limit.most())) {
            add(
                    name + "_max",
                    new SparseRows.Draft(
                            -limit.most() / unit,
                            members,
                            Arrays.stream(values).map(value -> -value).toArray(),
                            OPEN));
        }
    }

    /** Purchases equal sales, so the turnover is twice the sales. */
    private void addSales(Constraints constraints) {
        for (int sale = 0; sale < sold.length; sale++) {
            add(
                    "held" + (sold[sale] + 1),
                    new SparseRows.Draft(
                            constraints.holding(sold[sale]),
                            new int[] {sold[sale], assets + sale},
                            new double[] {1, 1},
                            OPEN));
        }
        if (Double.isFinite(constraints.maxTurnover())) {
            addDense(
                    "turnover",
                    column -> column < assets ? 0 : -2,
                    assets + sold.length,
                    forcedTurnover() - constraints.maxTurnover(),
                    OPEN);
        }
    }

    private void addDense(String name, IntToDoubleFunction entries, double low, double high) {
        addDense(name, entries, assets, low, high);
    }

    private void addDense(String name, IntToDoubleFunction entries, int length, double low, double high) {
        double zero = scaled ? PrimalLp.ROUNDED_ZERO : 0;
        int[] members = IntStream.range(0, length)
                .filter(column -> Math.abs(entries.applyAsDouble(column)) > zero)
                .toArray();
        add(
                name,
                new SparseRows.Draft(
                        low,
                        members,
                        Arrays.stream(members).mapToDouble(entries).toArray(),
                        high));
    }

    private void add(String name, SparseRows.Draft row) {
        names.add(name);
        drafts.add(row);
    }
}
