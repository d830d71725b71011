package io.semidev.reference;

import io.semidev.core.Constraints;
import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.Polytope;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The problem as min cᵀz subject to Gz ≥ h and l ≤ z ≤ u, column by column and with no copy of the data.
 *
 * <p>Columns are those of the {@link SideRows}, then a shortfall for each hinge, then for the exact model the larger mean
 * shortfall. Rows are the hinges (N, or 2N for the exact model), the side rows, and for the exact model the two mean
 * shortfalls. What every portfolio pays alike is a cost on every weight, which spares a constant term.
 */
final class PrimalLp {
    interface EntryVisitor {
        void visit(int row, double value);
    }

    /** Deviations this small beside their column are rounded zeros, which derail the solvers' scaling. */
    static final double ROUNDED_ZERO = 1e-14;

    private final Problem problem;
    private final SideRows sides;
    private final int periods;
    private final int assets;
    private final int hinges;
    private final boolean exact;
    private final double unit;
    private final double shortfallCost;

    /** The part of the shift δ that does not depend on the exposure. */
    private final double fixedShift;

    private final double commonCost;

    private PrimalLp(Problem problem, SideRows sides, double unit, double shortfallCost) {
        this.problem = problem;
        this.sides = sides;
        this.periods = problem.sample().periods();
        this.assets = problem.sample().assets();
        this.exact = problem.model() == Model.EXACT;
        this.hinges = exact ? 2 * periods : periods;
        this.unit = unit;
        this.shortfallCost = shortfallCost;
        this.fixedShift = sides.exposure == Polytope.NONE ? problem.radius() : 0;
        this.commonCost = fixedShift
                + problem.constraints().tradePenalty() * sides.forcedTurnover()
                - IntStream.range(0, assets)
                        .mapToDouble(asset -> problem.constraints().ownPenalty(asset)
                                * problem.constraints().holding(asset))
                        .sum();
    }

    /** In the unit of the returns, with the problem's own objective. */
    static PrimalLp asStated(Problem problem) {
        return new PrimalLp(
                problem, new SideRows(problem, null), 1, 1.0 / problem.sample().periods());
    }

    /** With entries and duals of about 1, so that a solver's absolute tolerances mean the same for all data. */
    static PrimalLp scaled(Problem problem, FeasibleSet set) {
        return new PrimalLp(
                problem, new SideRows(problem, set), problem.sample().internal().typicalSemiDeviation(), 1);
    }

    int assets() {
        return assets;
    }

    int columns() {
        return sides.columns + hinges + (exact ? 1 : 0);
    }

    int rows() {
        return firstMeanRow() + (exact ? 2 : 0);
    }

    private int firstMeanRow() {
        return hinges + sides.rows.count();
    }

    boolean holdsReturn(int row, int column) {
        return row < hinges && column < assets;
    }

    boolean isEquality(int row) {
        return row >= hinges && row < firstMeanRow() && Double.isFinite(sides.rows.high[row - hinges]);
    }

    double rightSide(int row) {
        return row < hinges ? -fixedShift / unit : row < firstMeanRow() ? sides.rows.low[row - hinges] : 0;
    }

    double cost(int column) {
        if (column >= sides.columns) {
            return exact && column < sides.columns + hinges ? 0 : shortfallCost;
        }
        // An asset's trade is its change in weight plus twice its sale.
        Constraints constraints = problem.constraints();
        double cost = constraints.tradePenalty() * sides.turnover(column)
                + (column < assets
                        ? commonCost + constraints.ownPenalty(column)
                        : column == sides.exposure
                                ? problem.radius()
                                : column < sides.firstShort()
                                        ? 2 * constraints.ownPenalty(sides.sold[column - assets])
                                        : 0);
        return shortfallCost * periods * cost / unit;
    }

    boolean isBinary(int column) {
        return column >= sides.firstSwitch && column < sides.columns;
    }

    /** The problem's objective at this value of the program's. */
    double objective(double value) {
        return value * unit / (shortfallCost * periods);
    }

    /** Of a discrete problem, from the values of all columns. */
    double[] switchedWeights(double[] values) {
        return Objects.requireNonNull(sides.switches).weights(values);
    }

    double lowerBound(int column) {
        return column < assets ? problem.constraints().lowerBound(column) : 0;
    }

    double upperBound(int column) {
        if (column >= assets) {
            return isBinary(column) ? 1 : Double.POSITIVE_INFINITY;
        }
        double most = problem.upperBound(column);
        // The other rows imply any larger bound.
        return most < 1 + problem.constraints().maxShort() ? most : Double.POSITIVE_INFINITY;
    }

    /** The row in which this column has its only entry, a 1; or −1 if it has others. */
    int onlyRow(int column) {
        return !exact && column >= sides.columns ? column - sides.columns : -1;
    }

    /** Visits the column's non-zero entries in the order of their rows. */
    void forEachEntry(int column, EntryVisitor visitor) {
        if (column < sides.columns) {
            visitHinges(column, visitor);
            for (int entry = sides.rows.starts[column]; entry < sides.rows.starts[column + 1]; entry++) {
                visitor.visit(hinges + sides.rows.entryRows[entry], sides.rows.entryValues[entry]);
            }
        } else if (column < sides.columns + hinges) {
            visitor.visit(column - sides.columns, 1);
            if (exact) {
                visitor.visit(firstMeanRow() + (column - sides.columns) / periods, -1);
            }
        } else {
            visitor.visit(firstMeanRow(), 1);
            visitor.visit(firstMeanRow() + 1, 1);
        }
    }

    private void visitHinges(int column, EntryVisitor visitor) {
        for (int hinge = 0; column == sides.exposure && hinge < hinges; hinge++) {
            visitor.visit(hinge, problem.radius() / unit);
        }
        if (column >= assets) {
            return;
        }
        Sample sample = problem.sample();
        double zero = ROUNDED_ZERO * (sample.semiDeviation(column) + Math.abs(sample.mean(column)));
        for (int hinge = 0; hinge < hinges; hinge++) {
            double deviation = sample.deviation(hinge % periods, column);
            if (Math.abs(deviation) > zero) {
                visitor.visit(hinge, (hinge < periods ? -deviation : deviation) / unit);
            }
        }
    }

    /** The slope of each period, from the multipliers of the rows. */
    double[] slopes(double[] multipliers) {
        double[] slopes = new double[periods];
        for (int hinge = 0; hinge < hinges; hinge++) {
            slopes[hinge % periods] += (hinge < periods ? 1 : -1) * multipliers[hinge] / shortfallCost;
        }
        return slopes;
    }

    String rowName(int row) {
        if (row < hinges) {
            return hingeName(row);
        }
        return row < firstMeanRow() ? sides.names.get(row - hinges) : row == firstMeanRow() ? "downside" : "upside";
    }

    String auxiliaryName(int column) {
        if (column < sides.columns) {
            return sides.columnName(column);
        }
        return column < sides.columns + hinges ? "s_" + hingeName(column - sides.columns) : "larger_side";
    }

    private String hingeName(int hinge) {
        return (hinge < periods ? "down" : "up") + (hinge % periods + 1);
    }
}
