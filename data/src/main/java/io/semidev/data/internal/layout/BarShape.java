package io.semidev.data.internal.layout;

import java.util.stream.Stream;

/**
 * Tells a bar from four funds of which two happen to lie between the others. The distances between funds wander, while those
 * within a bar are new each day; and an open follows the close before it. The bounds part simulated bars from windows of
 * French's portfolios.
 */
record BarShape(Moves open, Moves high, Moves low, Moves close) {
    /** An open that misses the last close by less than this share of its daily change against the close is no fund. */
    private static final double SURE_OPEN = 0.35;

    /** Bounds on that share times the persistence, for each root of the number of rows, since a walk spreads as the root. */
    private static final double SURE_DRIFT = 0.2;

    private static final double DOUBTFUL_DRIFT = 0.34;

    /** Without an open that follows the close, it takes this many pairs of rows and this much renewal. */
    private static final int PAIRS_WITHOUT_OPEN = 19;

    private static final double SURE_RENEWAL = 1.5;
    private static final double DOUBTFUL_RENEWAL = 1.25;

    /** Of the range, in usual steps of the close. */
    private static final double NARROWEST_RANGE = 0.5;

    private static final double WIDEST_RANGE = 5;

    /** Against the close, a real open moves more than this share of its step, and a high that was made up from it less. */
    private static final double LIVELY = 0.15;

    private static final double MADE_UP = 0.01;

    Candidate.Fit fit() {
        double miss = open.stepFrom(close) / open.over(close).step();
        double drift = miss * Math.max(1, persistence()) / Math.sqrt(close.pairs());
        // Indices start from one base, where a bar without a range is rare.
        boolean based = high.over(low).startsLevel();
        double range = high.over(low).size() / close.step();
        boolean shaped = close.pairs() >= PAIRS_WITHOUT_OPEN && range >= NARROWEST_RANGE && range <= WIDEST_RANGE;
        double renewal =
                shaped ? distances().mapToDouble(Moves::renewal).average().orElseThrow() : 0;
        // Funds that track one index differ by a noise that is new each day too, but small.
        boolean noTrackers = open.over(close).step() > LIVELY * close.step()
                || high.over(close).step() < MADE_UP * close.step();
        if (miss < SURE_OPEN
                || (based ? 2 : 1) * drift < SURE_DRIFT
                || (renewal >= SURE_RENEWAL && noTrackers && !based)) {
            return Candidate.Fit.BY_NUMBERS;
        }
        return drift < DOUBTFUL_DRIFT || renewal >= DOUBTFUL_RENEWAL ? Candidate.Fit.PLAUSIBLE : Candidate.Fit.FAINT;
    }

    /** For how many steps the distances to high and low last: about one in a bar. */
    private double persistence() {
        return distances()
                .mapToDouble(distance -> distance.size() / distance.step())
                .filter(Double::isFinite)
                .average()
                .orElse(1);
    }

    private Stream<Moves> distances() {
        return Stream.of(high.over(open), high.over(close), low.over(open), low.over(close));
    }
}
