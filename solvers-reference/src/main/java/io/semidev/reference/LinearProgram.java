package io.semidev.reference;

import io.semidev.core.internal.feasible.FeasibleSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What a backend is given to minimise: the {@link PrimalLp} itself, or its dual. */
final class LinearProgram {
    interface MatrixVisitor {
        void visit(int row, int column, double value);
    }

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    final double[] costs;
    final double[] lowerBounds;
    final double[] upperBounds;

    /** Every row is at least its right side, or equal to it. */
    final double[] rightSides;

    final boolean[] equalities;

    private final PrimalLp primal;
    private final boolean dual;

    /** In the dual, by row: the column that prices its upper bound, or −1. */
    private int[] capColumns = {};

    private LinearProgram(PrimalLp primal, boolean dual, int rows, int columns) {
        this.primal = primal;
        this.dual = dual;
        costs = new double[columns];
        lowerBounds = new double[columns];
        upperBounds = new double[columns];
        rightSides = new double[rows];
        equalities = new boolean[rows];
    }

    static LinearProgram primalOf(PrimalLp primal) {
        LinearProgram lp = new LinearProgram(primal, false, primal.rows(), primal.columns());
        Arrays.setAll(lp.costs, primal::cost);
        Arrays.setAll(lp.lowerBounds, primal::lowerBound);
        Arrays.setAll(lp.upperBounds, primal::upperBound);
        Arrays.setAll(lp.rightSides, primal::rightSide);
        IntStream.range(0, primal.rows()).forEach(row -> lp.equalities[row] = primal.isEquality(row));
        return lp;
    }

    /**
     * Minimises uᵀw − hᵀy subject to w − Gᵀy ≥ −c, with the weights measured from their lower bounds. In the paper's model the shortfalls' rows become bounds on y, which
     * leaves one row per asset.
     */
    static LinearProgram dualOf(PrimalLp primal) {
        int rows = (int) IntStream.range(0, primal.columns())
                .filter(column -> primal.onlyRow(column) < 0)
                .count();
        int[] capped = IntStream.range(0, rows)
                .filter(column -> Double.isFinite(primal.upperBound(column)))
                .toArray();
        LinearProgram lp = new LinearProgram(primal, true, rows, primal.rows() + capped.length);
        lp.capColumns = new int[rows];
        Arrays.fill(lp.capColumns, -1);
        IntStream.range(0, primal.rows()).forEach(row -> lp.costs[row] = -primal.rightSide(row));
        for (int rank = 0; rank < capped.length; rank++) {
            lp.capColumns[capped[rank]] = primal.rows() + rank;
            lp.costs[primal.rows() + rank] = primal.upperBound(capped[rank]) - primal.lowerBound(capped[rank]);
        }
        IntStream.range(0, rows)
                .filter(column -> primal.lowerBound(column) != 0)
                .forEach(column -> primal.forEachEntry(
                        column, (row, value) -> lp.costs[row] += value * primal.lowerBound(column)));
        Arrays.setAll(lp.lowerBounds, column -> primal.isEquality(column) ? -INFINITY : 0);
        Arrays.fill(lp.upperBounds, INFINITY);
        Arrays.setAll(lp.rightSides, row -> -primal.cost(row));
        for (int column = rows; column < primal.columns(); column++) {
            lp.upperBounds[primal.onlyRow(column)] = primal.cost(column);
        }
        return lp;
    }

    boolean isBinary(int column) {
        return !dual && primal.isBinary(column);
    }

    /** Visits the non-zero entries; within a row, in the order of their columns. */
    void forEachEntry(MatrixVisitor visitor) {
        for (int index = 0; index < (dual ? rightSides.length : costs.length); index++) {
            int line = index;
            if (!dual) {
                primal.forEachEntry(line, (row, value) -> visitor.visit(row, line, value));
                continue;
            }
            primal.forEachEntry(line, (column, value) -> visitor.visit(line, column, -value));
            if (capColumns[line] >= 0) {
                visitor.visit(line, capColumns[line], 1);
            }
        }
    }

    /** Visits the entries that can differ between two problems on one sample. */
    void forEachEntryButReturns(MatrixVisitor visitor) {
        forEachEntry((row, column, value) -> {
            if (!primal.holdsReturn(dual ? column : row, dual ? row : column)) {
                visitor.visit(row, column, value);
            }
        });
    }

    /** The weights, from the values of the columns and the non-negative multipliers of the rows. */
    double[] weights(double[] values, double[] multipliers) {
        return IntStream.range(0, primal.assets())
                .mapToDouble(asset -> dual ? primal.lowerBound(asset) + multipliers[asset] : values[asset])
                .map(weight -> Math.abs(weight) < FeasibleSet.DUST ? 0 : weight)
                .toArray();
    }

    double[] slopes(double[] values, double[] multipliers) {
        return primal.slopes(dual ? values : multipliers);
    }
}
