package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.linalg.Kernels;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.solve.Run;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The periods that a basis pivots on. It is all of them, or a few whose columns are copied out; the others then enter
 * as a linear term, chosen so that the gradient is exact at the point where the view was taken.
 */
final class PeriodView {
    private final Run run;

    /** Null for all periods. */
    private final int @Nullable [] periods;

    /** By variable: its price over all periods where the view was taken. */
    private final IntToDoubleFunction wholePrices;

    private final double[] ownSlopes;

    /** For how many periods each one in the view stands; 1 makes the view exact until an outside period crosses its kink. */
    final double multiplicity;

    PeriodView(
            Run run, int @Nullable [] periods, double multiplicity, double[] slopes, IntToDoubleFunction wholePrices) {
        this.run = run;
        this.periods = periods;
        this.multiplicity = multiplicity;
        this.wholePrices = wholePrices;
        this.ownSlopes = restrict(slopes);
    }

    static PeriodView all(Run run, double[] slopes) {
        return new PeriodView(run, null, 1, slopes, variable -> 0);
    }

    int size() {
        return ownSlopes.length;
    }

    /** The slopes at which the view was taken. */
    double[] slopes() {
        return ownSlopes;
    }

    /** The view's entries of an array that has one per period. */
    double[] restrict(double[] byPeriod) {
        if (periods == null) {
            return byPeriod;
        }
        double[] own = new double[periods.length];
        for (int index = 0; index < own.length; index++) {
            own[index] = byPeriod[periods[index]];
        }
        return own;
    }

    /** Overwrites the view's entries of an array that has one per period. */
    void scatter(double[] own, double[] byPeriod) {
        for (int index = 0; index < own.length; index++) {
            byPeriod[periods == null ? index : periods[index]] = own[index];
        }
    }

    /** What trading and the periods outside add to a variable's price, given its restricted column. */
    double outsidePrice(int variable, double[] own) {
        Polytope polytope = run.set().polytope();
        if (periods == null) {
            return own.length * polytope.costs[variable];
        }
        Kernels kernels = run.algebra().kernels();
        run.algebra().addWork(own.length);
        double inside = kernels.dot(own, ownSlopes, own.length);
        if (polytope.shifts[variable] != 0) {
            inside += polytope.shifts[variable] * Loss.shiftPrice(ownSlopes, kernels);
        }
        return wholePrices.applyAsDouble(variable) / multiplicity - inside;
    }
}
