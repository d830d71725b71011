package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.FeasibleSet;

/** Starts at a corner whose assets have little risk on their own, with no hint of the slopes. */
final class VertexStart implements InitialBasis {
    @Override
    public Start open(Workspace workspace, Start from) {
        FeasibleSet set = workspace.run.set();
        return Start.at(
                Start.Origin.CORNER,
                set.polytope().toPoint(set.initialVertex()),
                new double[workspace.run.data().periods()],
                from.loss());
    }
}
