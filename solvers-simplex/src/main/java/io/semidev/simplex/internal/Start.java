package io.semidev.simplex.internal;

import io.semidev.core.internal.risk.Loss;

/**
 * Where an {@link Opening} leaves the method: all that a first basis is built from.
 *
 * @param point feasible, by variable
 * @param slopes by period: a hint of which hinges are tight
 * @param loss with the weight θ to begin at
 * @param near by variable: whether it should be worked on although it rests; empty if nothing is known of that
 * @param rowPrices not zero for rows that are probably tight; empty if the point itself shows which are
 */
@SuppressWarnings("ArrayRecordComponent")
record Start(Origin origin, double[] point, double[] slopes, Loss loss, boolean[] near, double[] rowPrices) {
    /** What a start has come from. */
    enum Origin {
        /** There is no point yet. */
        NOTHING,
        CORNER,
        EARLIER_ANSWER,
        PIVOTS,
        DESCENT,
        /** The run is certified, and needs no basis. */
        CERTIFICATE
    }

    static Start at(Origin origin, double[] point, double[] slopes, Loss loss) {
        return new Start(origin, point, slopes, loss, new boolean[0], new double[0]);
    }

    static Start withoutPoint(Origin origin, Loss loss) {
        return at(origin, new double[0], new double[0], loss);
    }
}
