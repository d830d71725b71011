package io.semidev.core;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.CoreCode;
import java.util.StringJoiner;

/**
 * Limits on how many positions and trades there may be, and on how small. They make a problem a choice among intervals for each
 * weight, which takes a search. Immutable and thread-safe.
 */
public final class DiscreteLimits {
    /** A count that limits nothing. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private static final DiscreteLimits NONE = new DiscreteLimits(UNLIMITED, 0, UNLIMITED, 0);

    private final int maxAssets;
    private final double minWeight;
    private final int maxTrades;
    private final double minTrade;

    private DiscreteLimits(int maxAssets, double minWeight, int maxTrades, double minTrade) {
        this.maxAssets = maxAssets;
        this.minWeight = minWeight;
        this.maxTrades = maxTrades;
        this.minTrade = minTrade;
    }

    public static DiscreteLimits none() {
        return NONE;
    }

    /** At most this many weights are not zero. */
    public DiscreteLimits withMaxAssets(int count) {
        if (count < 1) {
            throw CoreCode.BAD_MAX_ASSETS.refuse(count);
        }
        return new DiscreteLimits(count, minWeight, maxTrades, minTrade);
    }

    /** Each weight is zero, or at least this large in size. */
    public DiscreteLimits withMinWeight(double size) {
        if (!(size >= 0 && size <= 1)) {
            throw CoreCode.BAD_MIN_WEIGHT.refuse(size);
        }
        return new DiscreteLimits(maxAssets, size, maxTrades, minTrade);
    }

    /** At most this many weights differ from the holdings. */
    public DiscreteLimits withMaxTrades(int count) {
        if (count < 0) {
            throw CoreCode.BAD_MAX_TRADES.refuse(count);
        }
        return new DiscreteLimits(maxAssets, minWeight, count, minTrade);
    }

    /** Each weight is its holding, or differs from it by at least this much, or is zero. */
    public DiscreteLimits withMinTrade(double size) {
        if (!(size >= 0 && size <= 1)) {
            throw CoreCode.BAD_MIN_TRADE.refuse(size);
        }
        return new DiscreteLimits(maxAssets, minWeight, maxTrades, size);
    }

    public int maxAssets() {
        return maxAssets;
    }

    public double minWeight() {
        return minWeight;
    }

    public int maxTrades() {
        return maxTrades;
    }

    public double minTrade() {
        return minTrade;
    }

    /** Whether they need holdings. */
    public boolean restrainsTrades() {
        return maxTrades != UNLIMITED || minTrade > 0;
    }

    public boolean isEmpty() {
        return maxAssets == UNLIMITED && minWeight == 0 && !restrainsTrades();
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner("; ").setEmptyValue("any count and size");
        if (maxAssets != UNLIMITED) {
            parts.add("at most " + Phrases.count(maxAssets, "asset"));
        }
        if (minWeight > 0) {
            parts.add("no position under " + Phrases.percent(minWeight));
        }
        if (maxTrades != UNLIMITED) {
            parts.add("at most " + Phrases.count(maxTrades, "trade"));
        }
        if (minTrade > 0) {
            parts.add("no trade under " + Phrases.percent(minTrade));
        }
        return parts.toString();
    }
}
