package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import java.util.function.IntPredicate;

/** A feasible point of the working set with its tableau, and the pivot that moves it along one edge. */
public final class Basis {
    /** From this size on, a descent is the faster way to a distant optimum. */
    public static final int LARGE = 30;

    /** A tight row or hinge this far from where it is held, in its own scale, calls for a refactorisation. */
    private static final double MAX_HINGE_DRIFT = 1e-9;

    private static final double MAX_ROW_DRIFT = 1e-11;

    /** Residuals within this share of a typical risk count as being on the kink. */
    static final double ON_KINK = 1e-12;

    /** In building a basis, a smaller pivot means that a row or hinge depends on the others. */
    private static final double LEAST_PIVOT = 1e-7;

    public final WorkingSet working;
    public final Hinges hinges;
    public final RowStates rowStates;
    public final Tableau tableau;
    final Edge edge;

    private final Algebra algebra;
    private final KinkSearch kinks;
    private final double[] rates;
    private boolean broken;

    public Basis(Run run, WorkingSet working, Loss loss) {
        this.algebra = run.algebra();
        this.working = working;

        hinges = new Hinges(loss, working.view.size(), algebra);
        rowStates = new RowStates(working.polytope.rows, working.point);
        tableau = new Tableau(working, hinges, algebra);
        edge = new Edge(working, rowStates);
        kinks = new KinkSearch(hinges, algebra.kernels().pivoting());
        rates = new double[hinges.count()];
    }

    /** Holds a row at one end, by making one of the eligible positions basic. False if it depends on what is tight already. */
    public boolean fixRow(int row, int side, IntPredicate eligible) {
        boolean fixed = fix(Items.ofRow(row), 1, eligible);
        rowStates.sides[row] = fixed ? side : RowStates.SLACK;
        return fixed;
    }

    /** The same for a hinge. */
    public boolean fixHinge(int hinge, IntPredicate eligible) {
        return fix(Items.ofHinge(hinge), working.typicalRisk, eligible);
    }

    /** One step of Gaussian elimination with partial pivoting. */
    private boolean fix(int item, double scale, IntPredicate eligible) {
        double[] entries = tableau.express(item);
        int best = Tableau.NO_SLOT;
        double largest = LEAST_PIVOT * scale;
        for (int slot = 0; slot < tableau.slots(); slot++) {
            if (Math.abs(entries[slot]) > largest
                    && Items.isVariable(tableau.fixed[slot])
                    && eligible.test(tableau.fixed[slot])) {
                best = slot;
                largest = Math.abs(entries[slot]);
            }
        }
        if (best != Tableau.NO_SLOT) {
            tableau.exchangeUnpriced(best, item);
        }
        return best != Tableau.NO_SLOT;
    }

    /** Takes the residuals afresh from the working values, beside what the resting variables add to the deviations. */
    void measureHinges(double[] restingDeviations) {
        double[] deviations = new double[working.view.size()];
        algebra.times(working.columns, working.size, working.values, deviations);
        algebra.kernels().addScaled(1, restingDeviations, restingDeviations.length, deviations);
        hinges.measure(deviations, working.shift());
    }

    /** Puts every tight row and hinge where it is held, whatever that does to the other limits. */
    public void jumpToTargets() {
        measureHinges(working.restingDeviations());
        double[] distances = new double[tableau.slots()];
        for (int slot = 0; slot < distances.length; slot++) {
            distances[slot] = tableau.fixed[slot] == Items.ofRow(Polytope.BUDGET)
                    ? rowStates.distanceTo(Polytope.BUDGET, RowStates.AT_LOW)
                    : distanceToTarget(slot);
        }
        edge.clear();
        for (int row = 0; row < tableau.basicCount; row++) {
            edge.add(tableau.basics[row], algebra.kernels().dot(tableau.rows[row], distances, distances.length));
        }
        followEdge();
        for (int row = 0; row < rowStates.sides.length; row++) {
            rowStates.activities[row] = rowStates.sides[row] == RowStates.SLACK
                    ? rowStates.activities[row]
                    : rowStates.rows.end(row, rowStates.sides[row]);
        }
    }

    /** Moves some slots' items together. Each but that in slot {@code freed} is a variable that goes to its other bound. */
    void moveSlots(int[] slots, double[] moves, int count, int freed) {
        if (count == 0) {
            return;
        }
        if (freed != Tableau.NO_SLOT) {
            release(tableau.fixed[freed], Math.signum(moves[count - 1]));
        }
        edge.clear();
        for (int row = 0; row < tableau.basicCount; row++) {
            double change = 0;
            for (int index = 0; index < count; index++) {
                change += moves[index] * tableau.rows[row][slots[index]];
            }
            edge.add(tableau.basics[row], change);
        }
        for (int index = 0; index < count; index++) {
            if (Items.isVariable(tableau.fixed[slots[index]])) {
                edge.add(tableau.fixed[slots[index]], moves[index]);
            }
        }
        followEdge();
        for (int index = 0; index < count; index++) {
            if (slots[index] != freed) {
                hold(tableau.fixed[slots[index]], moves[index] < 0 ? 1 : -1);
            }
        }
    }

    /** Holds an item exactly on its kink, or on its lower (+1) or upper (−1) bound or end. */
    void hold(int item, int side) {
        if (Items.isVariable(item)) {
            working.values[item] = side > 0 ? working.lower[item] : working.upper[item];
        } else if (Items.isRow(item)) {
            rowStates.sides[Items.index(item)] = side;
        } else {
            hinges.tighten(Items.index(item));
        }
    }

    /** What it costs per unit to leave the item beyond where it belongs, which only a hinge may be. */
    double costOfCrossing(int item) {
        return Items.isHinge(item) ? hinges.weight(Items.index(item)) : Double.POSITIVE_INFINITY;
    }

    private void followEdge() {
        edge.hingeRates(algebra, hinges, rates);
        algebra.kernels().addScaled(1, rates, rates.length, hinges.residuals);
        edge.move(1);
    }

    /** Puts each hinge on its side, where the hinted slopes decide for those on their kinks, and prices all slots afresh. */
    public void price(double[] hintedSlopes) {
        price(hintedSlopes, ON_KINK * working.typicalRisk);
    }

    /** The same, where the hints decide within {@code margin} of a kink. */
    public void price(double[] hintedSlopes, double margin) {
        hinges.assignSides(hintedSlopes, margin);
        for (int slot = 0; slot < tableau.slots(); slot++) {
            if (Items.isHinge(tableau.fixed[slot])) {
                hinges.tighten(Items.index(tableau.fixed[slot]));
            }
        }
        hinges.updatePrices(working);
        tableau.reprice();
    }

    /** How fast the objective falls if the slot's item moves against its gradient; not positive if it cannot. */
    double improvementRate(int slot) {
        int item = tableau.fixed[slot];
        double gradient = tableau.gradient[slot];
        if (Items.isVariable(item)) {
            double value = working.values[item];
            return (gradient < 0 ? value < working.upper[item] : value > working.lower[item])
                    ? Math.abs(gradient)
                    : -Math.abs(gradient);
        }
        int index = Items.index(item);
        if (Items.isHinge(item)) {
            double half = hinges.weight(index) / 2;
            return Math.abs(gradient + half) - half;
        }
        return rowStates.isEquality(index) ? 0 : -rowStates.sides[index] * gradient;
    }

    /** Follows the slot's edge to the objective's minimum on it, and returns the length of that step. */
    double pivot(int slot) {
        int entering = tableau.fixed[slot];
        double descent = improvementRate(slot);
        double direction = tableau.gradient[slot] < 0 ? 1 : -1;
        release(entering, direction);
        traceEdge(slot, direction);
        if (edge.blocker == Items.NONE) {
            broken = true;
            return 0;
        }

        int kink = kinks.advance(rates, descent, edge.limit, Math.sqrt(tableau.norms[slot]));
        algebra.kernels().addScaled(kinks.step(), rates, rates.length, hinges.residuals);
        if (kink == KinkSearch.NONE) {
            edge.moveToLimit();
        } else {
            edge.move(kinks.step());
            hinges.tighten(kink);
        }
        hinges.updatePrices(working);

        int leaving = kink == KinkSearch.NONE ? edge.blocker : Items.ofHinge(kink);
        if (leaving == entering) {
            tableau.reprice();
        } else if (tableau.express(leaving)[slot] != 0) {
            tableau.exchange(slot, leaving);
        } else {
            broken = true;
        }
        return kinks.step();
    }

    private void release(int item, double direction) {
        if (Items.isHinge(item)) {
            hinges.release(Items.index(item), direction);
        } else if (Items.isRow(item)) {
            rowStates.sides[Items.index(item)] = RowStates.SLACK;
        }
    }

    private void traceEdge(int slot, double direction) {
        edge.clear();
        for (int row = 0; row < tableau.basicCount; row++) {
            edge.add(tableau.basics[row], direction * tableau.rows[row][slot]);
        }
        if (Items.isVariable(tableau.fixed[slot])) {
            edge.add(tableau.fixed[slot], direction);
        }
        edge.findLimit();
        edge.hingeRates(algebra, hinges, rates);
    }

    /** N times the objective, with each hinge counted on its side wherever its residual is. */
    public double totalCost() {
        Polytope polytope = working.polytope;
        double perPeriod = working.shift()
                + polytope.fixedCost
                + algebra.kernels().dot(polytope.costs, working.point, working.point.length);
        for (int position = 0; position < working.size; position++) {
            int variable = working.variables[position];
            perPeriod += polytope.costs[variable] * (working.values[position] - working.point[variable]);
        }
        double total = working.view.size() * perPeriod;
        for (int hinge = 0; hinge < hinges.count(); hinge++) {
            total += Math.max(0, hinges.sides[hinge]) * hinges.residuals[hinge];
        }
        return total;
    }

    /** Writes the slope of each period: fixed by its side, or for a tight hinge by the tableau, within its range. */
    public void copySlopesTo(double[] slopes) {
        double[] own = hinges.slopes.clone();
        for (int slot = 0; slot < tableau.slots(); slot++) {
            if (Items.isHinge(tableau.fixed[slot])) {
                int hinge = Items.index(tableau.fixed[slot]);
                double share = Math.max(0, Math.min(-tableau.gradient[slot], hinges.weight(hinge)));
                own[hinges.period(hinge)] += hinges.sign(hinge) * share;
            }
        }
        working.view.spreadSlopes(own, slopes);
    }

    /** By row: its price, or zero where the tableau's has the wrong sign. */
    public double[] rowPrices() {
        double[] prices = new double[rowStates.sides.length];
        for (int slot = 0; slot < tableau.slots(); slot++) {
            if (Items.isRow(tableau.fixed[slot]) && improvementRate(slot) <= 0) {
                prices[Items.index(tableau.fixed[slot])] = tableau.gradient[slot];
            }
        }
        return prices;
    }

    /** Takes the residuals and the rows afresh from the stored point, whose deviations are given. */
    public void measure(double[] deviations) {
        double shift = working.shift();
        hinges.measure(working.view.restrict(deviations, shift), shift);
        rowStates.rows.measure(working.point, rowStates.activities);
    }

    /** How far the slot's item must rise to be where it is held. */
    double distanceToTarget(int slot) {
        int item = tableau.fixed[slot];
        if (Items.isHinge(item)) {
            return -hinges.residuals[Items.index(item)];
        }
        // The budget is kept by the certifier, which rescales the weights.
        boolean heldRow = Items.isRow(item) && Items.index(item) != Polytope.BUDGET;
        return heldRow ? rowStates.distanceTo(Items.index(item), rowStates.sides[Items.index(item)]) : 0;
    }

    /** Whether the point and the prices are numbers. */
    public boolean isFinite() {
        Kernels kernels = algebra.kernels();
        return Double.isFinite(kernels.dot(working.values, tableau.gradient, working.size));
    }

    /** Whether a pivot met rounding where it needed a number, and left the tableau unusable. */
    public boolean isBroken() {
        return broken;
    }

    /** Whether the last {@link #measure} found the point too far from where the tableau holds it. */
    public boolean hasDrifted() {
        for (int slot = 0; slot < tableau.slots(); slot++) {
            double allowed = Items.isHinge(tableau.fixed[slot]) ? MAX_HINGE_DRIFT * working.typicalRisk : MAX_ROW_DRIFT;
            if (Math.abs(distanceToTarget(slot)) > allowed) {
                return true;
            }
        }
        return false;
    }
}
