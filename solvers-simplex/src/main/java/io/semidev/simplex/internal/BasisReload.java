package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.basis.Basis;
import io.semidev.simplex.internal.basis.DualPivots;
import io.semidev.simplex.internal.basis.Items;
import io.semidev.simplex.internal.basis.PeriodView;
import io.semidev.simplex.internal.basis.RowStates;
import io.semidev.simplex.internal.basis.Tableau;
import io.semidev.simplex.internal.basis.WorkingSet;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Sets a saved basis up for the next problem: the same variables are basic, and the same rows and hinges are tight. The point
 * follows them to where they now are, so it may break other limits until {@link DualPivots} have run.
 *
 * <p>New bounds, ends, costs or a new constant shift leave the tableau as it is. A new floor, or a radius that is a coefficient,
 * costs one update of it. It is factorised again only for other returns, or if a variable or a tight row is gone.
 */
final class BasisReload {
    /** An update with a smaller pivot would lose digits that a factorisation keeps. */
    private static final double LEAST_PIVOT = 1e-6;

    private final Run run;
    private final SavedBasis saved;
    private final Polytope polytope;
    private final Renumbering renumbering;
    private final Loss loss;
    private final double[] slopes;

    /** By saved slot: what its row or hinge is now, or {@link Items#NONE}. A variable keeps its saved position. */
    private final int[] fixed;

    private BasisReload(Run run, SavedBasis saved, Loss loss) {
        this.run = run;
        this.saved = saved;
        this.loss = loss;
        polytope = run.set().polytope();
        renumbering = new Renumbering(saved.polytope(), polytope);
        slopes = Arrays.copyOfRange(saved.slopes(), saved.slid(), saved.slid() + saved.slopes().length);
        fixed = new int[saved.variables().length];
        for (int slot = 0; slot < fixed.length; slot++) {
            fixed[slot] = renumber(saved.factors().fixed()[slot]);
        }
    }

    /**
     * The basis is priced with each hinge on the side that it had, which is what keeps it optimal.
     *
     * @param arrivals further variables for the working set
     */
    static Basis of(Run run, SavedBasis saved, Loss loss, int[] arrivals) {
        BasisReload reload = new BasisReload(run, saved, loss);
        Basis basis = reload.unfactorised(arrivals);
        if (!reload.keepsItsTableau()) {
            reload.factorise(basis);
        } else if (!reload.update(basis)) {
            basis = reload.unfactorised(arrivals);
            reload.factorise(basis);
        }
        basis.jumpToTargets();
        basis.price(reload.slopes, Double.POSITIVE_INFINITY);
        return basis;
    }

    private int renumber(int item) {
        if (Items.isVariable(item)) {
            return item;
        }
        int index = Items.index(item);
        if (Items.isRow(item)) {
            int row = renumbering.row(index, saved.variables());
            boolean held = row != Polytope.NONE && Double.isFinite(polytope.rows.end(row, saved.rowSides()[index]));
            return held ? Items.ofRow(row) : Items.NONE;
        }
        boolean remains = index % slopes.length >= saved.slid() && (index < slopes.length || loss.upside() > 0);
        return remains ? Items.ofHinge(index - saved.slid()) : Items.NONE;
    }

    private Basis unfactorised(int[] arrivals) {
        int[] kept = renumbering.variables(saved.variables());
        int[] wanted = Arrays.copyOf(kept, kept.length + arrivals.length);
        System.arraycopy(arrivals, 0, wanted, kept.length, arrivals.length);
        double[] point = renumbering.point(saved.point());
        if (polytope.rows.count() - polytope.limitRows > saved.rowSides().length - saved.polytope().limitRows) {
            polytope.restOnLinks(point);
        }
        WorkingSet working = new WorkingSet(run, PeriodView.all(run), point, wanted);
        return new Basis(run, working, loss);
    }

    private boolean keepsItsTableau() {
        boolean keeps = saved.hasReturnsOf(run);
        for (int slot = 0; keeps && slot < fixed.length; slot++) {
            keeps = fixed[slot] != Items.NONE && renumbering.variable(saved.variables()[slot]) != Polytope.NONE;
        }
        return keeps;
    }

    /** False if a change has made the basis all but singular. */
    private boolean update(Basis basis) {
        Tableau tableau = basis.tableau;
        WorkingSet working = basis.working;
        tableau.load(saved.factors(), fixed);
        double[] shiftChanges = new double[working.size];
        boolean shiftHasChanged = false;
        for (int position = 0; position < fixed.length; position++) {
            shiftChanges[position] = working.shifts[position] - saved.polytope().shifts[saved.variables()[position]];
            shiftHasChanged |= shiftChanges[position] != 0;
        }
        if (shiftHasChanged && !tableau.addToShift(shiftChanges, LEAST_PIVOT)) {
            return false;
        }
        for (int slot = 0; slot < fixed.length; slot++) {
            if (Items.isRow(fixed[slot]) && !holdRow(basis, slot)) {
                return false;
            }
        }
        for (int position = fixed.length; position < working.size; position++) {
            tableau.enter(position, position);
        }
        return true;
    }

    /** A row whose entries have changed is exchanged for its new self. */
    private boolean holdRow(Basis basis, int slot) {
        int earlierRow = Items.index(saved.factors().fixed()[slot]);
        int row = Items.index(fixed[slot]);
        basis.rowStates.sides[row] = saved.rowSides()[earlierRow];
        if (renumbering.hasSameEntries(earlierRow, row, saved.variables())) {
            return true;
        }
        boolean sound = Math.abs(basis.tableau.express(fixed[slot])[slot]) > LEAST_PIVOT;
        if (sound) {
            basis.tableau.exchangeUnpriced(slot, fixed[slot]);
        }
        return sound;
    }

    /** A basic variable that finds no row or hinge stays fixed where it is, and a row or hinge that finds none is let go. */
    private void factorise(Basis basis) {
        WorkingSet working = basis.working;
        Tableau.Factors factors = saved.factors();
        boolean[] wasBasic = new boolean[polytope.variables()];
        for (int row = 0; row < factors.rows().length; row++) {
            int variable = renumbering.variable(saved.variables()[factors.basics()[row]]);
            if (variable != Polytope.NONE) {
                wasBasic[variable] = true;
            }
        }
        IntPredicate eligible = position -> wasBasic[working.variables[position]] || working.isFree(position);
        if (!basis.fixRow(Polytope.BUDGET, RowStates.AT_LOW, eligible)) {
            basis.fixRow(Polytope.BUDGET, RowStates.AT_LOW, position -> true);
        }
        for (int slot = 0; slot < fixed.length; slot++) {
            if (fixed[slot] != Items.NONE
                    && Items.isRow(fixed[slot])
                    && basis.rowStates.sides[Items.index(fixed[slot])] == RowStates.SLACK) {
                basis.fixRow(Items.index(fixed[slot]), saved.rowSides()[Items.index(factors.fixed()[slot])], eligible);
            }
        }
        for (int item : fixed) {
            if (Items.isHinge(item)) {
                basis.fixHinge(Items.index(item), eligible);
            }
        }
    }
}
