package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.simplex.internal.basis.Basis;
import org.jspecify.annotations.Nullable;

/**
 * Where {@link InitialBasis} leaves the method: all that a first basis is built from.
 *
 * @param point feasible, by variable
 * @param slopes by period: a hint of which hinges are tight
 * @param loss with the weight θ to begin at
 * @param near by variable: whether it should be worked on although it rests; empty if nothing is known of that
 * @param rowPrices not zero for rows that are probably tight; empty if the point itself shows which are
 * @param basis the first basis itself, if it was kept from an earlier solve
 */
@SuppressWarnings("ArrayRecordComponent")
record Start(
        Origin origin,
        double[] point,
        double[] slopes,
        Loss loss,
        boolean[] near,
        double[] rowPrices,
        @Nullable Basis basis) {
    /** What a start has come from. */
    enum Origin {
        VERTEX,
        EARLIER_ANSWER,
        PIVOTS,
        EARLIER_BASIS,
        DESCENT,
        /** A descent that began at an earlier basis. */
        RESUMED_DESCENT,
        /** A descent that showed the basis to be too large. Its point need not be feasible. */
        ABANDONED_DESCENT,
        /** The run is certified, and needs no basis. */
        CERTIFICATE
    }

    static Start at(Origin origin, double[] point, double[] slopes, Loss loss) {
        return new Start(origin, point, slopes, loss, new boolean[0], new double[0], null);
    }

    static Start of(Basis basis, double[] slopes, Loss loss) {
        return new Start(Origin.EARLIER_BASIS, basis.working.point, slopes, loss, new boolean[0], new double[0], basis);
    }

    static Start withoutPoint(Origin origin, Loss loss) {
        return at(origin, new double[0], new double[0], loss);
    }

    boolean isWarm() {
        return origin == Origin.EARLIER_BASIS || origin == Origin.RESUMED_DESCENT || origin == Origin.EARLIER_ANSWER;
    }

    /** About how many variables a basis at this point has. */
    int basisSize(Polytope polytope) {
        int free = 0;
        for (int variable = 0; variable < point.length; variable++) {
            free += polytope.isFree(variable, point[variable]) || polytope.signs[variable] == 0 ? 1 : 0;
        }
        return free;
    }
}
