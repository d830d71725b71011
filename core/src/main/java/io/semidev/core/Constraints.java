package io.semidev.core;

import io.semidev.core.internal.Checks;
import io.semidev.core.internal.CoreCode;
import java.util.List;

/**
 * Bounds, linear limits, room for short positions and current holdings, by the index of the asset. They apply beside a {@link Problem}'s cap and
 * floor. Immutable and thread-safe.
 */
public final class Constraints {
    private static final double[] UNSET = {};
    private static final Constraints NONE =
            new Constraints(UNSET, UNSET, List.of(), UNSET, Double.POSITIVE_INFINITY, 0, 0, UNSET);

    private final double[] lower;
    private final double[] upper;
    private final List<LinearLimit> limits;
    private final double[] holdings;
    private final double maxTurnover;
    private final double tradePenalty;
    private final double maxShort;
    private final double[] costs;

    private Constraints(
            double[] lower,
            double[] upper,
            List<LinearLimit> limits,
            double[] holdings,
            double maxTurnover,
            double tradePenalty,
            double maxShort,
            double[] costs) {
        this.lower = lower;
        this.upper = upper;
        this.limits = limits;
        this.holdings = holdings;
        this.maxTurnover = maxTurnover;
        this.tradePenalty = tradePenalty;
        this.maxShort = maxShort;
        this.costs = costs;
    }

    public static Constraints none() {
        return NONE;
    }

    /**
     * The least and the most that each asset may weigh; an infinite end is open. A negative bound allows a short position only
     * together with {@link #withMaxShort}. Without that it counts as 0, and the solution warns of it.
     */
    public Constraints withBounds(double[] least, double[] most) {
        if (least.length != most.length) {
            throw CoreCode.UNPAIRED_BOUNDS.refuse(least.length, most.length);
        }

        for (int asset = 0; asset < least.length; asset++) {
            if (Double.isNaN(least[asset]) || Double.isNaN(most[asset])) {
                throw CoreCode.BAD_BOUND.refuse(asset + 1);
            }
        }
        return new Constraints(
                least.clone(), most.clone(), limits, holdings, maxTurnover, tradePenalty, maxShort, costs);
    }

    /** The most that the negative weights may add up to: 0.3 allows 130% long and 30% short. It is 0 by default, and at most 100. */
    public Constraints withMaxShort(double share) {
        Checks.maxShort(share);
        return new Constraints(lower, upper, limits, holdings, maxTurnover, tradePenalty, share, costs);
    }

    /** Replaces the linear limits. They may repeat, or depend on one another. */
    public Constraints withLimits(List<LinearLimit> limits) {
        return new Constraints(lower, upper, List.copyOf(limits), holdings, maxTurnover, tradePenalty, maxShort, costs);
    }

    /** The weights held now. What they leave of 1 is held outside these assets, and is sold in full. What they exceed 1 by is taken out, and is no turnover. Negative ones need {@link #withMaxShort}. */
    public Constraints withHoldings(double[] weights) {
        for (double weight : weights) {
            Checks.finite("a holding", weight);
        }
        return new Constraints(lower, upper, limits, weights.clone(), maxTurnover, tradePenalty, maxShort, costs);
    }

    /** Limits the {@link #turnover}, which is 2 for a complete change of a long-only portfolio. It needs holdings. */
    public Constraints withMaxTurnover(double turnover) {
        Checks.amount("the turnover limit", turnover);
        return new Constraints(lower, upper, limits, holdings, turnover, tradePenalty, maxShort, costs);
    }

    /** Adds this times the {@link #turnover} to the objective. It needs holdings. */
    public Constraints withTradePenalty(double penalty) {
        Checks.amount("the trade penalty", penalty);
        return new Constraints(lower, upper, limits, holdings, maxTurnover, penalty, maxShort, costs);
    }

    /** Whether {@link #withBounds} has been called. */
    public boolean hasBounds() {
        return lower.length > 0;
    }

    /** The asset's own bound, or what the limit on shorts implies if that is higher. */
    public double lowerBound(int asset) {
        double implied = 0 - maxShort;
        return lower.length == 0 || lower[asset] <= implied ? implied : lower[asset];
    }

    /** The asset's own bound, or 1 plus the limit on shorts if that is lower. */
    public double upperBound(int asset) {
        double implied = 1 + maxShort;
        return upper.length == 0 || upper[asset] >= implied ? implied : upper[asset];
    }

    /** Whether the asset was given a negative bound that counts as 0, since no shorts are allowed. */
    public boolean isClamped(int asset) {
        return maxShort == 0 && lower.length > 0 && lower[asset] < 0 && Double.isFinite(lower[asset]);
    }

    public double maxShort() {
        return maxShort;
    }

    public List<LinearLimit> limits() {
        return limits;
    }

    public boolean hasHoldings() {
        return holdings.length > 0;
    }

    public double holding(int asset) {
        return hasHoldings() ? holdings[asset] : 0;
    }

    /** Infinite if there is no limit. */
    public double maxTurnover() {
        return maxTurnover;
    }

    public double tradePenalty() {
        return tradePenalty;
    }

    /** The sum of all purchases and sales that lead from the holdings to these weights; NaN without holdings. */
    public double turnover(double[] weights) {
        double traded = 0;
        double held = 0;
        for (int asset = 0; asset < holdings.length; asset++) {
            traded += Math.abs(weights[asset] - holdings[asset]);
            held += holdings[asset];
        }
        return hasHoldings() ? traded + (1 - held) : Double.NaN;
    }

    /** What trading to these weights adds to the objective. */
    public double penalty(double[] weights) {
        double penalty = tradePenalty > 0 ? tradePenalty * turnover(weights) : 0;
        for (int asset = 0; asset < costs.length; asset++) {
            penalty += costs[asset] * weights[asset];
        }
        return penalty;
    }

    /** Whether trades are limited or charged for. Holdings alone change no answer. */
    public boolean restrainsTrades() {
        return Double.isFinite(maxTurnover) || tradePenalty > 0;
    }

    /**
     * Adds a cost per unit of each weight to the penalty, by which a search rewards the mean. No portfolio's may be negative. Not part of the public API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on methods; Error Prone does not know it.
    public Constraints internal(double[] assetCosts) {
        return new Constraints(lower, upper, limits, holdings, maxTurnover, tradePenalty, maxShort, assetCosts);
    }

    /**
     * Those costs, read-only; usually empty. Not part of the public API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag")
    public double[] internal() {
        return costs;
    }

    boolean isEmpty() {
        return lower.length == 0 && limits.isEmpty() && !restrainsTrades() && maxShort == 0 && costs.length == 0;
    }

    void checkFits(int assets) {
        if (restrainsTrades() && !hasHoldings()) {
            throw CoreCode.TRADING_WITHOUT_HOLDINGS.refuse();
        }
        for (int asset = 0; maxShort == 0 && asset < holdings.length; asset++) {
            if (holdings[asset] < 0) {
                throw CoreCode.HOLDING_NEEDS_SHORTS.refuse(asset + 1, holdings[asset]);
            }
        }
        checkLength("bounds", lower.length == 0 ? assets : lower.length, assets);
        checkLength("holdings", hasHoldings() ? holdings.length : assets, assets);
        for (LinearLimit limit : limits) {
            checkLength("coefficients in a limit", limit.assetCount(), assets);
        }
    }

    private static void checkLength(String noun, int length, int assets) {
        if (length != assets) {
            throw CoreCode.WRONG_LENGTH.refuse(length, noun, assets);
        }
    }
}
