package io.semidev.portfolio.internal.backtest;

import io.semidev.core.Sample;
import io.semidev.data.History;
import io.semidev.portfolio.internal.allocation.ActiveReturns;
import io.semidev.portfolio.internal.rules.Universe;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source's history as a backtest meets it, by asset of the universe. Periods count from the start of the history. */
public final class Market {
    private static final int NEVER = -1;

    public final Universe universe;
    private final History history;

    private final boolean dropsPeriods;
    /** Whether every asset can be traded in every period, and its returns are used as they are. */
    private final boolean isComplete;

    /** By asset: the last period in which it has a price. */
    private final int[] lastPriced;

    /** An asset with a price in this period or later may just be on holiday when the history ends. */
    private final int lastHoliday;

    /** The dates are those of the periods, if they have any. */
    public Market(History history, Universe universe, List<LocalDate> dates, boolean dropsPeriods) {
        this.history = history;
        this.universe = universe;
        this.dropsPeriods = dropsPeriods;
        isComplete = universe.benchmark == Universe.NO_BENCHMARK
                && history.isComplete()
                && IntStream.range(0, assets()).noneMatch(this::isDelisted);
        lastPriced = IntStream.range(0, assets())
                .map(asset -> lastPriced(periods(), asset))
                .toArray();
        lastHoliday = dates.isEmpty()
                ? periods()
                : (int) dates.stream()
                        .takeWhile(dates.get(dates.size() - 1).minusDays(YearLength.LONGEST_HOLIDAY_DAYS)::isAfter)
                        .count();
    }

    int assets() {
        return universe.assets.size();
    }

    public int periods() {
        return history.labels().size();
    }

    public List<String> labels() {
        return history.labels();
    }

    String label(int period) {
        return period == NEVER ? "" : history.labels().get(period);
    }

    boolean hasPrice(int period, int asset) {
        return asset == universe.cashAsset || history.hasPrice(period, universe.column(asset));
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
        return asset == universe.cashAsset ? cashRate() : history.move(period, universe.column(asset));
    }

    double cashRate() {
        return universe.mandate.cashRate().orElse(0);
    }

    private boolean isDelisted(int asset) {
        return asset != universe.cashAsset && history.isDelisted(universe.column(asset));
    }

    /** Whether it has no price from this period on, for longer than a holiday. It stands for the news that an asset has left the market. */
    boolean hasLeft(int period, int asset) {
        return period > lastPriced[asset] && (lastPriced[asset] < lastHoliday || isDelisted(asset));
    }

    /** Whether its move in this period includes its delisting return, after which it can no longer be bought. */
    boolean isDelisted(int period, int asset) {
        return period == lastPriced[asset] && isDelisted(asset);
    }

    boolean canTrade(int period, int asset) {
        return hasPrice(period, asset) && !isDelisted(period, asset);
    }

    /**
     * Puts each trade off while one of its window's markets is closed, since the others would otherwise get all the money. A trade
     * that reaches the next one is dropped. Each is given by the first period of its window.
     */
    public int[] whenOpen(int[] trades, int length) {
        return IntStream.range(0, trades.length)
                .flatMap(index -> IntStream.range(
                                trades[index], index + 1 < trades.length ? trades[index + 1] : periods() - length)
                        .dropWhile(first -> !isComplete && isPartlyClosed(first, length))
                        .limit(1))
                .toArray();
    }

    /** An asset without a price has no gap in the window only if cleaning took that date for a closure. */
    private boolean isPartlyClosed(int first, int length) {
        int last = first + length - 1;
        int[] unpriced = IntStream.range(0, assets())
                .filter(asset -> !hasPrice(last, asset) && lastPriced(last, asset) >= first)
                .toArray();
        if (unpriced.length == 0) {
            return false;
        }
        double[][] returns = history.window(first, length, dropsPeriods);
        return IntStream.of(unpriced).anyMatch(asset -> DoubleStream.of(returns[universe.column(asset)])
                .noneMatch(Double::isNaN));
    }

    /** What is known at the end of these periods, about those of the chosen assets that can be traded. */
    public Window window(int first, int length, int[] chosen) {
        if (isComplete && length > 1) {
            return new Window(
                    chosen,
                    () -> {
                        Sample all = ActiveReturns.of(history.sample(first, length), universe);
                        return chosen.length == assets() ? all : all.select(chosen);
                    },
                    length);
        }
        return Window.of(this, history.window(first, length, dropsPeriods), dropsPeriods, first, length, chosen);
    }

    /**
     * A benchmark, by test period.
     *
     * @param moves since its last price, or 0 where it has none
     * @param unmatched the periods at whose end it has no price, or no asset has one
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Tracked(String name, double[] moves, BitSet unmatched) {}

    /** Null if there is none. */
    public @Nullable Tracked benchmarkFrom(int first) {
        if (universe.benchmark == Universe.NO_BENCHMARK) {
            return null;
        }
        double[] moves = new double[periods() - first];
        BitSet unmatched = new BitSet();
        for (int step = 0; step < moves.length; step++) {
            int period = first + step;
            moves[step] = history.move(period, universe.benchmark);
            boolean anyPriced = IntStream.range(0, assets())
                    .anyMatch(asset -> asset != universe.cashAsset && hasPrice(period, asset));
            unmatched.set(step, !anyPriced || !history.hasPrice(period, universe.benchmark));
        }
        return new Tracked(universe.names.get(universe.benchmark), moves, unmatched);
    }
}
