package io.semidev.data.internal.values;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.History;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions.Input;
import io.semidev.data.accounts.Prices;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.dates.Timeline;
import io.semidev.data.internal.series.Clues;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the numbers of a file into the table of returns that was asked for. */
public final class Returns {
    private final Source source;
    private Grid grid;

    /** The periods of the grid that lie in the chosen range. */
    private BitSet wanted = new BitSet();

    private Returns(Grid grid) {
        this.grid = grid;
        this.source = grid.source();
    }

    /**
     * The returns, by asset and then by period, and what there is to say about them.
     *
     * @param lastPrices by asset; empty unless the file has prices
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Result(
            List<String> assets,
            List<String> periods,
            List<String> elapsed,
            double[][] columns,
            String summary,
            Prices lastPrices,
            List<String> droppedAssets,
            History history) {}

    /** Uses the grid up. */
    public static Result from(Grid grid) {
        return new Returns(grid).read();
    }

    private Result read() {
        requireTwo(grid.periods(), ReadCode.TOO_FEW_ROWS.of(grid.periods()));
        Input units = UnitDetector.of(grid);
        boolean prices = units == Input.PRICES;
        boolean logarithms = !prices && UnitDetector.holdsLogReturns(grid);
        wanted = grid.timeline().range();
        List<String> totals = NonAssets.totals(grid);
        Prices lastPrices = LastPrices.of(grid, wanted, prices);
        Set<String> leaving = Delistings.stated(grid);
        Set<String> delisted;
        Optional<SourceHistory> uncleaned;
        int rows = grid.periods();
        if (prices) {
            Events.apply(grid);
            delisted = Delistings.book(grid, true, 1);
            uncleaned = SourceHistory.of(grid, wanted, true);
            keepOnly(new ClosedMarkets(grid, wanted).open());
            wanted.clear(0);
            convertPrices();
        } else {
            convertReturns(units, logarithms);
            delisted = Delistings.book(grid, false, units == Input.PERCENT ? 100 : 1);
            dropFilledDays();
            uncleaned = SourceHistory.of(grid, wanted, false);
        }
        Timeline timeline = grid.timeline();
        int inRange = wanted.cardinality();
        if (source.options().from().isPresent() || source.options().to().isPresent()) {
            requireTwo(
                    inRange,
                    ReadCode.RANGE_TOO_SHORT.of(inRange, timeline.label(0), timeline.label(grid.periods() - 1)));
        }
        requireTwo(inRange, ReadCode.TOO_FEW_RETURNS.of(inRange, true));

        Gaps gaps = new Gaps(grid, wanted, prices, prices && grid.periods() < rows);
        gaps.resolve();
        int[] periods = gaps.periods();
        requireTwo(periods.length, ReadCode.TOO_FEW_RETURNS.of(periods.length, false));
        int last = periods[periods.length - 1];
        timeline.warnOfJumps(wanted, prices);
        timeline.warnIfShort(last);
        Set<String> gone = IntStream.range(0, grid.assets())
                .filter(asset ->
                        leaving.contains(grid.name(asset)) && grid.gaps(asset).nextClearBit(last + 1) >= grid.periods())
                .mapToObj(grid::name)
                .collect(Collectors.toSet());

        Grid kept = grid.only(periods, gaps.assets());
        new Plausibility(kept).warn(timeline.frequency(), prices, gone);
        NonAssets.warn(kept, totals);
        List<String> labels = timeline.labels(IntStream.of(periods));
        List<String> elapsed = timeline.labels(wanted.stream());
        SourceHistory history = uncleaned
                .map(all -> all.only(gaps.assets()))
                .orElseGet(() -> new SourceHistory(labels, elapsed, kept.columns()));
        history.markDelisted(asset -> delisted.contains(kept.name(asset)));
        return new Result(
                kept.names(),
                labels,
                elapsed,
                kept.columns(),
                summary(labels, kept.assets(), units, logarithms),
                lastPrices,
                gaps.droppedAssets(),
                history);
    }

    private void dropFilledDays() {
        FilledDays filled = FilledDays.of(grid, false);
        long count = filled.periods().stream().filter(wanted::get).count();
        if (count > 0) {
            source.warn(ReadCode.WEEKENDS_FILLED, filled.assets(), count);
            keepOnly(filled.bridge(grid));
        }
    }

    private void keepOnly(int[] periods) {
        requireTwo(periods.length, ReadCode.TOO_FEW_COMMON_DATES.of(periods.length));
        BitSet before = wanted;
        wanted = new BitSet();
        IntStream.range(0, periods.length).filter(at -> before.get(periods[at])).forEach(wanted::set);
        grid = grid.only(periods, grid.allAssets());
    }

    /** Replaces each wanted price by the return up to it. It goes backwards, since the return after a price needs it too. */
    private void convertPrices() {
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            for (int period = wanted.length() - 1; period > 0; period = wanted.previousSetBit(period - 1)) {
                double growth = column[period] / column[period - 1];
                if (column[period] <= 0 || column[period - 1] <= 0) {
                    throw notPositive(grid, column[period] <= 0 ? period : period - 1, asset);
                } else if (growth == Double.POSITIVE_INFINITY) {
                    throw source.error(grid.place(period, asset), ReadCode.PRICE_STEP_TOO_LARGE, grid.name(asset));
                }
                column[period] = growth - 1;
            }
        }
    }

    static InputException notPositive(Grid prices, int period, int asset) {
        return prices.source()
                .error(
                        prices.place(period, asset),
                        ReadCode.PRICE_NOT_POSITIVE,
                        prices.name(asset),
                        prices.column(asset)[period]);
    }

    /** A loss above 100% shows that detection went wrong or the data is bad, so it passes only with {@code withInput}. */
    private void convertReturns(Input units, boolean logarithms) {
        double lowest = source.options().input() == Input.DETECT ? -1 : Double.NEGATIVE_INFINITY;
        double divisor = units == Input.PERCENT ? 100 : 1;
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            for (int period = 0; period < column.length && (logarithms || divisor != 1); period++) {
                column[period] = logarithms ? Math.expm1(column[period] / divisor) : column[period] / divisor;
            }
            for (int period : grid.outside(asset, lowest, Double.MAX_VALUE)) {
                if (wanted.get(period)) {
                    throw impossibleReturn(period, asset);
                }
            }
        }
    }

    private InputException impossibleReturn(int period, int asset) {
        double value = grid.column(asset)[period];
        return source.error(
                grid.place(period, asset),
                value > 0
                        ? ReadCode.LOG_RETURN_TOO_LARGE.of(grid.name(asset))
                        : ReadCode.IMPOSSIBLE_LOSS.of(grid.name(asset), -100 * value));
    }

    private String summary(List<String> labels, int assets, Input units, boolean logarithms) {
        Timeline timeline = grid.timeline();
        String span = timeline.isDated()
                ? labels.get(0) + " to " + labels.get(labels.size() - 1)
                : "no dates, first row oldest";
        String numbers = units == Input.PRICES
                ? "prices turned into returns"
                : units == Input.PERCENT || grid.clues().says() == Clues.Says.PERCENT_SIGNS
                        ? "returns in percent"
                        : "returns as fractions";
        String origin = grid.clues().origin();
        return source.name() + ": "
                + Phrases.count(labels.size(), timeline.frequency().describe("period")) + " (" + span + "), "
                + Phrases.count(assets, "asset") + ", " + (logarithms ? "log " : "")
                + numbers
                + (origin.isEmpty() ? "" : ", from " + origin);
    }

    private void requireTwo(int periods, Diagnostic problem) {
        if (periods < 2) {
            throw source.error(grid.place(grid.periods() - 1, 0), problem);
        }
    }
}
