package io.semidev.core;

import io.semidev.core.internal.Checks;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Bounds, linear limits, room for short positions and current holdings, by the index of the asset. They apply beside a {@link Problem}'s cap and
 * floor. Immutable and thread-safe.
 */
public final class Constraints {
    /** What {@link #cash()} is without any. */
    public static final int NO_CASH = -1;

    private static final double[] UNSET = {};
    private static final Constraints NONE = new Constraints(new Terms());

    /** Reached only through a final field and never changed afterwards, which makes sharing it safe. */
    private static final class Terms extends Fields<Terms> {
        double[] lower = UNSET;
        double[] upper = UNSET;
        List<LinearLimit> limits = List.of();
        double[] holdings = UNSET;
        double maxTurnover = Double.POSITIVE_INFINITY;
        double tradePenalty;
        double[] ownPenalties = UNSET;
        double maxShort;
        int cash = NO_CASH;
        double[] costs = UNSET;
    }

    private final Terms terms;

    private Constraints(Terms terms) {
        this.terms = terms;
    }

    private Constraints changed(Consumer<Terms> change) {
        return new Constraints(terms.with(change));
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
        return changed(next -> {
            next.lower = least.clone();
            next.upper = most.clone();
        });
    }

    /** The most that the negative weights may add up to: 0.3 allows 130% long and 30% short. It is 0 by default, and at most 100. */
    public Constraints withMaxShort(double share) {
        Checks.maxShort(share);
        return changed(next -> next.maxShort = share);
    }

    /** Replaces the linear limits. They may repeat, or depend on one another. */
    public Constraints withLimits(List<LinearLimit> limits) {
        return changed(next -> next.limits = List.copyOf(limits));
    }

    /** The weights held now. What they leave of 1 is held outside these assets, and is sold in full. What they exceed 1 by is taken out, and is no turnover. Negative ones need {@link #withMaxShort}. */
    public Constraints withHoldings(double[] weights) {
        for (double weight : weights) {
            Checks.finite("a holding", weight);
        }
        return changed(next -> next.holdings = weights.clone());
    }

    /** Limits the {@link #turnover}, which is 2 for a complete change of a long-only portfolio. It needs holdings. */
    public Constraints withMaxTurnover(double turnover) {
        Checks.amount("the turnover limit", turnover);
        return changed(next -> next.maxTurnover = turnover);
    }

    /** Adds this times the {@link #turnover} to the objective. It needs holdings. */
    public Constraints withTradePenalty(double penalty) {
        Checks.amount("the trade penalty", penalty);
        return changed(next -> next.tradePenalty = penalty);
    }

    /** Adds each asset's own penalty times what is bought or sold of it, beside any {@link #withTradePenalty}. It needs holdings. */
    public Constraints withTradePenalties(double[] byAsset) {
        Arrays.stream(byAsset).forEach(penalty -> Checks.amount("the trade penalty", penalty));
        return changed(next ->
                next.ownPenalties = Arrays.stream(byAsset).anyMatch(penalty -> penalty > 0) ? byAsset.clone() : UNSET);
    }

    /**
     * Makes this asset cash. The radius does not move it, it is never negative, and it is outside the cap, the discrete limits, the
     * turnover and the trade penalties. Bounds and linear limits apply to it. Its holding may be negative, for money that is owed.
     */
    public Constraints withCash(int asset) {
        return changed(next -> next.cash = asset);
    }

    /** The asset that is cash, or {@link #NO_CASH}. */
    public int cash() {
        return terms.cash;
    }

    public boolean hasCash() {
        return terms.cash != NO_CASH;
    }

    /** Whether {@link #withBounds} has been called. */
    public boolean hasBounds() {
        return terms.lower.length > 0;
    }

    /** The asset's own bound, or what the limit on shorts implies if that is higher. */
    public double lowerBound(int asset) {
        double implied = asset == terms.cash ? 0 : 0 - terms.maxShort;
        return terms.lower.length == 0 || terms.lower[asset] <= implied ? implied : terms.lower[asset];
    }

    /** The asset's own bound, or 1 plus the limit on shorts if that is lower. */
    public double upperBound(int asset) {
        double implied = 1 + terms.maxShort;
        return terms.upper.length == 0 || terms.upper[asset] >= implied ? implied : terms.upper[asset];
    }

    /** The same under a problem's cap, of which 1 is none. */
    public double upperBound(int asset, double cap) {
        double own = upperBound(asset);
        return own < cap || cap == 1 || asset == terms.cash ? own : cap;
    }

    /** Whether the asset was given a negative bound that counts as 0, since no shorts are allowed. */
    public boolean isClamped(int asset) {
        return terms.maxShort == 0
                && terms.lower.length > 0
                && terms.lower[asset] < 0
                && Double.isFinite(terms.lower[asset]);
    }

    public double maxShort() {
        return terms.maxShort;
    }

    public List<LinearLimit> limits() {
        return terms.limits;
    }

    public boolean hasHoldings() {
        return terms.holdings.length > 0;
    }

    public double holding(int asset) {
        return hasHoldings() ? terms.holdings[asset] : 0;
    }

    /** Infinite if there is no limit. */
    public double maxTurnover() {
        return terms.maxTurnover;
    }

    public double tradePenalty() {
        return terms.tradePenalty;
    }

    /** That of {@link #withTradePenalties}; zero for cash. */
    public double ownPenalty(int asset) {
        return hasOwnPenalties() && asset != terms.cash ? terms.ownPenalties[asset] : 0;
    }

    public boolean hasOwnPenalties() {
        return terms.ownPenalties.length > 0;
    }

    /** Whether the objective charges for trades. */
    public boolean penalisesTrades() {
        return terms.tradePenalty > 0 || hasOwnPenalties();
    }

    /** How much of the asset is bought or sold to reach this weight. Moving cash is no trade. */
    public double trade(int asset, double weight) {
        return asset == terms.cash ? 0 : Math.abs(weight - holding(asset));
    }

    /** The sum of all purchases and sales that lead from the holdings to these weights; NaN without holdings. */
    public double turnover(double[] weights) {
        double traded = 0;
        double held = 0;
        for (int asset = 0; asset < terms.holdings.length; asset++) {
            traded += trade(asset, weights[asset]);
            held += terms.holdings[asset];
        }
        return hasHoldings() ? traded + (1 - held) : Double.NaN;
    }

    /** What trading to these weights adds to the objective. */
    public double penalty(double[] weights) {
        double penalty = terms.tradePenalty > 0 ? terms.tradePenalty * turnover(weights) : 0;
        for (int asset = 0; asset < terms.ownPenalties.length; asset++) {
            penalty += terms.ownPenalties[asset] * trade(asset, weights[asset]);
        }
        for (int asset = 0; asset < terms.costs.length; asset++) {
            penalty += terms.costs[asset] * weights[asset];
        }
        return penalty;
    }

    /** Whether trades are limited or charged for. Holdings alone change no answer. */
    public boolean restrainsTrades() {
        return Double.isFinite(terms.maxTurnover) || penalisesTrades();
    }

    /**
     * Adds a cost per unit of each weight to the penalty, by which a search rewards the mean. No portfolio's may be negative. Not part of the public API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on methods; Error Prone does not know it.
    public Constraints internal(double[] assetCosts) {
        return changed(next -> next.costs = assetCosts);
    }

    /**
     * Those costs, read-only; usually empty. Not part of the public API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag")
    public double[] internal() {
        return terms.costs;
    }

    boolean isEmpty() {
        return terms.lower.length == 0
                && terms.limits.isEmpty()
                && !restrainsTrades()
                && terms.maxShort == 0
                && terms.costs.length == 0
                && !hasCash();
    }

    void checkFits(int assets) {
        if (restrainsTrades() && !hasHoldings()) {
            throw CoreCode.TRADING_WITHOUT_HOLDINGS.refuse();
        }
        for (int asset = 0; terms.maxShort == 0 && asset < terms.holdings.length; asset++) {
            if (terms.holdings[asset] < 0 && asset != terms.cash) {
                throw CoreCode.HOLDING_NEEDS_SHORTS.refuse(asset + 1, terms.holdings[asset]);
            }
        }
        if (terms.cash < NO_CASH || terms.cash >= assets) {
            throw CoreCode.BAD_CASH.refuse(terms.cash, assets);
        }
        checkLength("trade penalties", hasOwnPenalties() ? terms.ownPenalties.length : assets, assets);
        checkLength("bounds", terms.lower.length == 0 ? assets : terms.lower.length, assets);
        checkLength("holdings", hasHoldings() ? terms.holdings.length : assets, assets);
        for (LinearLimit limit : terms.limits) {
            checkLength("coefficients in a limit", limit.assetCount(), assets);
        }
    }

    private static void checkLength(String noun, int length, int assets) {
        if (length != assets) {
            throw CoreCode.WRONG_LENGTH.refuse(length, noun, assets);
        }
    }
}
