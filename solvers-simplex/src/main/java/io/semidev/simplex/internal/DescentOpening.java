package io.semidev.simplex.internal;

import io.semidev.simplex.internal.Start.Origin;
import io.semidev.simplex.internal.descent.Approach;
import java.util.Arrays;

/** Finds most of the optimal basis by coordinate descent. */
final class DescentOpening implements Opening {
    /** Where nothing is known of a period, it is as likely to be on one side of its kink as on the other. */
    private static final double UNKNOWN_SLOPE = 0.5;

    @Override
    public Start open(Workshop shop, Start from) {
        double[] point = from.point().clone();
        double[] slopes = from.slopes().clone();
        if (from.origin() == Origin.CORNER) {
            Arrays.fill(slopes, UNKNOWN_SLOPE);
        }
        Approach.Estimate estimate = new Approach(
                        shop.run, shop.sieve(), shop.run.data().typicalSemiDeviation(), from.loss(), point, slopes)
                .estimate();
        return new Start(Origin.DESCENT, point, slopes, estimate.loss(), estimate.near(), estimate.rowPrices(), null);
    }
}
