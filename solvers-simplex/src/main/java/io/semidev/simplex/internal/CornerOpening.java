package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.FeasibleSet;

/** Starts at a corner whose assets have little risk on their own, with no hint of the slopes. */
final class CornerOpening implements Opening {
    @Override
    public Start open(Workshop shop, Start from) {
        FeasibleSet set = shop.run.set();
        return Start.at(
                Start.Origin.CORNER,
                set.polytope().toPoint(set.calmCorner()),
                new double[shop.run.data().periods()],
                from.loss());
    }
}
