package io.semidev.simplex.internal;

import io.semidev.core.internal.solve.FlatSearch;
import io.semidev.core.internal.solve.Run;
import io.semidev.simplex.internal.Start.Origin;
import io.semidev.simplex.internal.descent.Approach;

/** The openings, in the order in which they are tried, and the one place that says when each is taken. */
enum Openings {
    FLAT_SEARCH(new FlatOpening()),
    EARLIER_BASIS(new LiveOpening()),
    WARM_START(new WarmOpening()),
    CALM_CORNER(new CornerOpening()),
    TALL_ROUNDS(new TallOpening()),
    COORDINATE_DESCENT(new DescentOpening());

    private static final Openings[] IN_ORDER = values();

    /** Shorter columns stay in cache, where a pivot on all periods is cheap. */
    private static final int TALL_PERIODS = 2000;

    /** From a basis of this size on, coordinate descent is the faster way to a distant optimum. */
    static final int LARGE_BASIS = 30;

    @SuppressWarnings("ImmutableEnumChecker") // No opening has a field.
    final Opening opening;

    Openings(Opening opening) {
        this.opening = opening;
    }

    /** Takes every opening that suits, from {@code first} on, each from where the last one ended. */
    static Start open(Workshop shop, Openings first) {
        Start start = Start.withoutPoint(Origin.NOTHING, shop.run.loss());
        for (Openings next : IN_ORDER) {
            if (next.compareTo(first) >= 0 && start.origin() != Origin.CERTIFICATE && next.suits(shop, start)) {
                start = next.opening.open(shop, start);
            }
        }
        return start;
    }

    private boolean suits(Workshop shop, Start start) {
        Run run = shop.run;
        return switch (this) {
            case FLAT_SEARCH -> FlatSearch.suits(run);
            case EARLIER_BASIS -> run.earlierBasis() instanceof SavedBasis saved && saved.fits(run) && !isTall(run);
            case WARM_START -> start.origin() == Origin.NOTHING && run.start().isPresent();
            case CALM_CORNER -> start.origin() == Origin.NOTHING;
            case TALL_ROUNDS -> isTall(run);
            case COORDINATE_DESCENT ->
                (isWideCorner(start) || isFarOff(shop, shop.sieve().inUse()))
                        && shop.pace().isWithinLimits();
        };
    }

    static boolean isTall(Run run) {
        return run.data().periods() >= Math.max(TALL_PERIODS, run.data().assets());
    }

    private static boolean isWideCorner(Start start) {
        return start.origin() == Origin.CORNER && start.point().length > Approach.FIRST_ASSETS;
    }

    /** Whether so many variables wait to enter a large basis that pivots would be the slow way. */
    static boolean isFarOff(Workshop shop, int basisSize) {
        return basisSize >= LARGE_BASIS && shop.sieve().improving() > basisSize;
    }
}
