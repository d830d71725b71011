package io.semidev.portfolio.internal.backtest;

import io.semidev.data.internal.values.History;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.stream.IntStream;

/** A source's history as a backtest meets it, by asset of the universe. Periods count from the start of the history. */
public final class Market {
    private static final int NEVER = -1;

    public final Universe universe;
    private final History history;

    /** By asset: the last period in which it has a price. */
    private final int[] lastPriced;

    public Market(History history, Universe universe) {
        this.history = history;
        this.universe = universe;
        lastPriced = IntStream.range(0, assets())
                .map(asset -> lastPriced(periods(), asset))
                .toArray();
    }

    int assets() {
        return universe.assets.size();
    }

    int periods() {
        return history.labels().size();
    }

    String label(int period) {
        return period == NEVER ? "" : history.labels().get(period);
    }

    boolean hasPrice(int period, int asset) {
        return history.hasPrice(period, universe.column(asset));
    }

    /** The last period before this one in which the asset had a price. */
    int lastPriced(int before, int asset) {
        int period = before - 1;
        while (period > NEVER && !hasPrice(period, asset)) {
            period--;
        }
        return period;
    }

    double move(int period, int asset) {
        return history.move(period, universe.column(asset));
    }

    /** Whether it has no price in this period or any later one. It stands for the news that an asset has left the market. */
    boolean hasLeft(int period, int asset) {
        return period > lastPriced[asset];
    }

    /** Whether its move in this period includes its delisting return, after which it can no longer be bought. */
    boolean isDelisted(int period, int asset) {
        return period == lastPriced[asset] && history.isDelisted(universe.column(asset));
    }

    boolean canTrade(int period, int asset) {
        return hasPrice(period, asset) && !isDelisted(period, asset);
    }

    /** What is known at the end of these periods. */
    Window window(int first, int length) {
        return Window.of(this, history.window(first, length), history.dropsPeriods(), first, length);
    }
}
