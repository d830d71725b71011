package io.semidev.simplex.internal;

import io.semidev.core.internal.solve.FlatSearch;

/** Ends the run if the {@link FlatSearch} finds a portfolio whose risk is the radius itself. */
final class FlatOpening implements Opening {
    @Override
    public Start open(Workshop shop, Start from) {
        return FlatSearch.succeeds(shop.run) ? Start.withoutPoint(Start.Origin.CERTIFICATE, from.loss()) : from;
    }
}
