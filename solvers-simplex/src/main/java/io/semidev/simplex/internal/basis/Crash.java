package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Selection;
import io.semidev.core.method.Run;
import java.util.Arrays;

/**
 * Builds a basis from a feasible point and a hint of its slopes. That one routine is the cold start, the warm start and
 * the refactorisation.
 *
 * <p>Rows at an end are tight. Hinges whose hinted slope is fractional were tight, so they are fixed again and then moved
 * back onto their kinks. Variables that find neither stay fixed between their bounds, from where a pivot can move them
 * either way.
 */
public final class Crash {
    /** A slope this close to the end of its range does not mark a tight hinge. */
    private static final double FRACTIONAL_MARGIN = 1e-9;

    /** A row this close to an end counts as being there. */
    private static final double AT_END = 1e-10;

    private final Run run;
    private final Basis basis;
    private final WorkingSet working;
    private final Tableau tableau;
    private final Hinges hinges;
    private final RowStates rowStates;
    private final double[] restingDeviations;

    /** Free variables that no row or hinge has made basic yet. */
    private int unfixed;

    private Crash(Run run, WorkingSet working, Loss loss) {
        this.run = run;
        this.working = working;
        this.basis = new Basis(run, working, loss);
        this.tableau = basis.tableau;
        this.hinges = basis.hinges;
        this.rowStates = basis.rowStates;
        this.restingDeviations = working.restingDeviations();
    }

    /**
     * The working set's point must be feasible, and may move a little.
     *
     * @param hintedRowPrices not zero for rows that are probably tight; empty if the point itself shows which are
     */
    public static Basis build(Run run, WorkingSet working, Loss loss, double[] slopes, double[] hintedRowPrices) {
        double[] hintedSlopes = working.view.restrictSlopes(slopes);
        Crash crash = new Crash(run, working, loss);
        crash.fixBudget();
        crash.fixRows(hintedRowPrices);
        crash.fixHintedHinges(hintedSlopes);
        if (hintedRowPrices.length == 0) {
            crash.fixNearestRow();
        }
        crash.moveOntoTargets();
        crash.basis.measureHinges(crash.restingDeviations);
        crash.measureRows();
        crash.basis.price(hintedSlopes);
        assert Invariants.hold(crash.basis);
        return crash.basis;
    }

    private void fixBudget() {
        int best = Polytope.NONE;
        for (int position = 0; position < working.size; position++) {
            boolean inBudget = working.polytope.signs[working.variables[position]] != 0;
            best = inBudget && (best == Polytope.NONE || hasMoreRoom(position, best)) ? position : best;
            unfixed += working.isFree(position) ? 1 : 0;
        }
        unfixed -= working.isFree(best) ? 1 : 0;
        tableau.express(Items.ofRow(Polytope.BUDGET));
        tableau.exchangeUnpriced(best, Items.ofRow(Polytope.BUDGET));
        rowStates.sides[Polytope.BUDGET] = RowStates.AT_LOW;
    }

    private boolean hasMoreRoom(int position, int other) {
        return working.isFree(position) == working.isFree(other)
                ? working.values[position] > working.values[other]
                : working.isFree(position);
    }

    private void fixRows(double[] hintedPrices) {
        for (int row = Polytope.BUDGET + 1; row < rowStates.sides.length && unfixed > 0; row++) {
            boolean hinted = hintedPrices.length > 0 && hintedPrices[row] != 0;
            if (hinted || rowStates.room(row) <= AT_END) {
                fixRow(row);
            }
        }
    }

    /** If there are more than the free variables can hold, those whose slopes are nearest to an end are left out. */
    private void fixHintedHinges(double[] hintedSlopes) {
        if (unfixed == 0) {
            return;
        }
        // The range comes from the hint itself, which may belong to another weighting of the two risk terms.
        Loss range = run.loss().fittedTo(hintedSlopes);
        int[] fractional = new int[hinges.count()];
        double[] outerness = new double[hinges.count()];
        int count = 0;
        for (int hinge = 0; hinge < hinges.count(); hinge++) {
            double slope = hinges.sign(hinge) * hintedSlopes[hinges.period(hinge)];
            double end = hinges.sign(hinge) > 0 ? range.downside() : range.upside();
            if (slope > FRACTIONAL_MARGIN && slope < end - FRACTIONAL_MARGIN && hinges.weight(hinge) > 0) {
                fractional[count] = hinge;
                outerness[count++] = Math.max(-slope, slope - end);
            }
        }
        int[] chosen = new int[Math.min(count, unfixed)];
        Selection.smallest(outerness, count, chosen.length, chosen);
        for (int index : chosen) {
            unfixed -= basis.fixHinge(fractional[index], working::isFree) ? 1 : 0;
        }
    }

    /** A variable left over usually means that a row has just moved away from the point, as a lowered floor does. */
    private void fixNearestRow() {
        int nearest = Polytope.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < rowStates.sides.length && unfixed > 0; row++) {
            if (rowStates.sides[row] == RowStates.SLACK && rowStates.room(row) < least) {
                nearest = row;
                least = rowStates.room(row);
            }
        }
        if (nearest != Polytope.NONE) {
            fixRow(nearest);
        }
    }

    private void fixRow(int row) {
        unfixed -= basis.fixRow(row, rowStates.nearerEnd(row), working::isFree) ? 1 : 0;
    }

    /** Moves all fixed items to their targets together. Whenever something blocks the way, one is given up for it. */
    private void moveOntoTargets() {
        if (tableau.basicCount == 1) {
            return;
        }
        basis.measureHinges(restingDeviations);
        double[] remaining = new double[tableau.slots()];
        Arrays.setAll(remaining, basis::distanceToTarget);
        Edge edge = basis.edge;
        while (true) {
            edge.clear();
            for (int row = 0; row < tableau.basicCount; row++) {
                edge.add(
                        tableau.basics[row],
                        run.algebra().kernels().dot(tableau.rows[row], remaining, remaining.length));
            }
            edge.findLimit();
            double[] entries = edge.limit >= 1 ? null : tableau.express(edge.blocker);
            int culprit = entries == null ? Tableau.NO_SLOT : culprit(entries, remaining);
            if (culprit == Tableau.NO_SLOT) {
                edge.move(Math.min(1, edge.limit));
                return;
            }
            edge.moveToLimit();
            Arrays.setAll(remaining, slot -> slot == culprit ? 0 : (1 - edge.limit) * remaining[slot]);
            int givenUp = tableau.fixed[culprit];
            tableau.exchangeUnpriced(culprit, edge.blocker);
            if (Items.isRow(givenUp)) {
                rowStates.sides[Items.index(givenUp)] = RowStates.SLACK;
                measureRows();
            }
        }
    }

    /** The slot that pushes hardest against the blocker, of those that make a sound pivot.  */
    private int culprit(double[] entries, double[] remaining) {
        int culprit = Tableau.NO_SLOT;
        double hardest = 0;
        for (int slot = 0; slot < remaining.length; slot++) {
            double entry = Math.abs(entries[slot]) * (Items.isHinge(tableau.fixed[slot]) ? working.typicalRisk : 1);
            if (Math.abs(entries[slot] * remaining[slot]) > hardest && entry > Tableau.NOISE) {
                culprit = slot;
                hardest = Math.abs(entries[slot] * remaining[slot]);
            }
        }
        return culprit;
    }

    private void measureRows() {
        working.store();
        rowStates.rows.measure(working.point, rowStates.activities);
    }
}
