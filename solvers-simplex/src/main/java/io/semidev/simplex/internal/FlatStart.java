package io.semidev.simplex.internal;

import io.semidev.solvers.FlatSearch;

/** Ends the run if the {@link FlatSearch} finds a portfolio whose risk is the radius itself. */
final class FlatStart implements InitialBasis {
    @Override
    public Start open(Workspace workspace, Start from) {
        return FlatSearch.succeeds(workspace.run) ? Start.withoutPoint(Start.Origin.CERTIFICATE, from.loss()) : from;
    }
}
