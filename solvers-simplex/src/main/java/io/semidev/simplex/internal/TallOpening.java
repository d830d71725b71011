package io.semidev.simplex.internal;

import io.semidev.simplex.internal.Start.Origin;

/** Works on a tall sample through a few of its periods, in {@link TallRounds}, which often suffices. */
final class TallOpening implements Opening {
    @Override
    public Start open(Workshop shop, Start from) {
        double[] point = from.point().clone();
        double[] slopes = from.slopes().clone();
        if (new TallRounds(shop, point, slopes).improve(from.origin() == Origin.EARLIER_ANSWER)) {
            return Start.withoutPoint(Origin.CERTIFICATE, from.loss());
        }
        SimplexMethod.repair(shop.run, point);
        return Start.at(Origin.PIVOTS, point, slopes, from.loss());
    }
}
