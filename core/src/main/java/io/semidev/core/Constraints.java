package io.semidev.core;

import io.semidev.core.internal.Checks;
import io.semidev.core.internal.CoreCode;
import java.util.List;

/**
 * Bounds, linear limits and current holdings, by the index of the asset. They apply beside a {@link Problem}'s cap and
 * floor. Immutable and thread-safe.
 */
public final class Constraints {
    private static final double[] UNSET = {};
    private static final Constraints NONE =
            new Constraints(UNSET, UNSET, List.of(), UNSET, Double.POSITIVE_INFINITY, 0);

    /** Holdings that were scaled to sum to 1 may exceed it by this much. */
    private static final double SUM_ROUNDING = 1e-9;

    private final double[] lower;
    private final double[] upper;
    private final List<LinearLimit> limits;
    private final double[] holdings;
    private final double maxTurnover;
    private final double tradePenalty;

    private Constraints(
            double[] lower,
            double[] upper,
            List<LinearLimit> limits,
            double[] holdings,
            double maxTurnover,
            double tradePenalty) {
        this.lower = lower;
        this.upper = upper;
        this.limits = limits;
        this.holdings = holdings;
        this.maxTurnover = maxTurnover;
        this.tradePenalty = tradePenalty;
    }

    public static Constraints none() {
        return NONE;
    }

    /** The least and the most that each asset may weigh. No bound lets a weight leave [0, 1]. */
    public Constraints withBounds(double[] least, double[] most) {
        if (least.length != most.length) {
            throw CoreCode.UNPAIRED_BOUNDS.refuse(least.length, most.length);
        }
        double[] newLower = new double[least.length];
        double[] newUpper = new double[least.length];
        for (int asset = 0; asset < least.length; asset++) {
            if (Double.isNaN(least[asset]) || Double.isNaN(most[asset])) {
                throw CoreCode.BAD_BOUND.refuse(asset + 1);
            }
            newLower[asset] = Math.max(0, least[asset]);
            newUpper[asset] = Math.min(1, most[asset]);
        }
        return new Constraints(newLower, newUpper, limits, holdings, maxTurnover, tradePenalty);
    }

    /** Replaces the linear limits. They may repeat, or depend on one another. */
    public Constraints withLimits(List<LinearLimit> limits) {
        return new Constraints(lower, upper, List.copyOf(limits), holdings, maxTurnover, tradePenalty);
    }

    /** The weights held now. What they leave of 1 is held outside these assets, and is sold in full. */
    public Constraints withHoldings(double[] weights) {
        double sum = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            Checks.amount("a holding", weights[asset]);
            sum += weights[asset];
        }
        if (sum > 1 + SUM_ROUNDING) {
            throw CoreCode.HOLDINGS_ABOVE_ONE.refuse(sum);
        }
        return new Constraints(lower, upper, limits, weights.clone(), maxTurnover, tradePenalty);
    }

    /** Limits the {@link #turnover}, which is 2 for a complete change of portfolio. It needs holdings. */
    public Constraints withMaxTurnover(double turnover) {
        Checks.amount("the turnover limit", turnover);
        return new Constraints(lower, upper, limits, holdings, turnover, tradePenalty);
    }

    /** Adds this times the {@link #turnover} to the objective. It needs holdings. */
    public Constraints withTradePenalty(double penalty) {
        Checks.amount("the trade penalty", penalty);
        return new Constraints(lower, upper, limits, holdings, maxTurnover, penalty);
    }

    public double lowerBound(int asset) {
        return lower.length == 0 ? 0 : lower[asset];
    }

    public double upperBound(int asset) {
        return upper.length == 0 ? 1 : upper[asset];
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
        return hasHoldings() ? traded + Math.max(0, 1 - held) : Double.NaN;
    }

    /** What trading to these weights adds to the objective. */
    public double penalty(double[] weights) {
        return tradePenalty > 0 ? tradePenalty * turnover(weights) : 0;
    }

    /** Whether trades are limited or charged for. Holdings alone change no answer. */
    public boolean restrainsTrades() {
        return Double.isFinite(maxTurnover) || tradePenalty > 0;
    }

    boolean isEmpty() {
        return lower.length == 0 && limits.isEmpty() && !restrainsTrades();
    }

    void checkFits(int assets) {
        if (restrainsTrades() && !hasHoldings()) {
            throw CoreCode.TRADING_WITHOUT_HOLDINGS.refuse();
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
