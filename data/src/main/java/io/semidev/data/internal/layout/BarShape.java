package io.semidev.data.internal.layout;

import java.util.stream.Stream;

/**
 * Weighs a bar against four funds of which two happen to lie between the others. The distances between funds wander, while a
 * bar grows anew from the close before it. The bounds part simulated bars from windows of French's portfolios.
 */
record BarShape(Moves open, Moves high, Moves low, Moves close) {
    /** Odds from which a bar is worth a warning, as likely as funds, and beyond doubt. Funds have many ways to be lucky. */
    static final double FAINT = 2;

    static final double DOUBTFUL = 8;
    static final double SURE = 14;

    /** Indices start from one base, where a bar without a range is rare. */
    private static final double AGAINST_A_BASE = 20;

    /** Fewer pairs of rows are worth a warning at most. */
    private static final int PAIRS_TO_DECIDE = 7;

    /** Without an open that follows the close, it takes this many pairs of rows and this much renewal. */
    private static final int PAIRS_WITHOUT_OPEN = 19;

    private static final double RENEWAL = 1.5;

    /** Of the range, in usual steps of the close. */
    private static final double NARROWEST_RANGE = 0.5;

    private static final double WIDEST_RANGE = 5;

    /** Against the close, a real open moves more than this share of its step, and a high that was made up from it less. */
    private static final double LIVELY = 0.15;

    private static final double MADE_UP = 0.01;

    /** The logarithm of the odds for a bar. */
    double odds() {
        boolean based = high.over(low).startsLevel();
        double odds = likelihoodRatio() - (based ? AGAINST_A_BASE : 0);
        double range = high.over(low).size() / close.step();
        if (close.pairs() < PAIRS_TO_DECIDE) {
            return Math.min(odds, FAINT);
        } else if (odds >= SURE
                || close.pairs() < PAIRS_WITHOUT_OPEN
                || range < NARROWEST_RANGE
                || range > WIDEST_RANGE) {
            return odds;
        }
        double renewal = Stream.of(high.over(open), high.over(close), low.over(open), low.over(close))
                .mapToDouble(Moves::renewal)
                .average()
                .orElseThrow();
        if (based || renewal < RENEWAL) {
            return odds;
        } else if (high.over(close).step() < MADE_UP * close.step()) {
            return SURE;
        }
        // Funds that track one index differ by a noise that is new each day too, but mostly small.
        return Math.max(odds, open.over(close).step() > LIVELY * close.step() ? DOUBTFUL : FAINT);
    }

    /**
     * Each view predicts a row from the one before with four errors. If their tails are exponential, a row's likelihood is the
     * inverse of the product of their mean sizes, and twice that for each error that has only one sign.
     */
    private double likelihoodRatio() {
        Moves middle = open.with(close, (one, other) -> (one + other) / 2);
        double asFunds = middle.step()
                * open.over(close).step()
                * high.over(middle).step()
                * low.over(middle).step();
        double upperWick = high.over(open.with(close, Math::max)).size();
        double lowerWick = low.over(open.with(close, Math::min)).size();
        double asBar = open.stepFrom(close) * open.over(close).size() * upperWick / 2 * lowerWick / 2;
        // Columns that are copies of one another show nothing.
        return asFunds > 0 ? close.pairs() * Math.log(asFunds / asBar) : 0;
    }
}
