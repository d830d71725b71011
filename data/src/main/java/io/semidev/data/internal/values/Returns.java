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
import java.util.stream.IntStream;

/** Turns the numbers of a file into the table of returns that was asked for. */
public final class Returns {
    private final Source source;
    private Grid grid;
    private Timeline timeline;

    private Returns(Grid grid) {
        this.grid = grid;
        this.source = grid.source();
        this.timeline = grid.timeline();
    }

    /**
     * The returns, by asset and then by period, and what there is to say about them.
     *
     * @param lastPrices by asset; empty unless the file has prices
     */
    public record Result(
            List<String> assets,
            List<String> periods,
            List<String> elapsed,
            List<double[]> columns,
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
        boolean[] wanted = timeline.range();

        List<String> totals = NonAssets.totals(grid);
        Prices lastPrices = LastPrices.of(grid, wanted, prices);

        BitSet leaving = Delistings.stated(grid);
        BitSet delisted;
        Optional<SourceHistory> uncleaned;
        int rows = grid.periods();
        if (prices) {
            Events.apply(grid);
            delisted = Delistings.book(grid, true, 1);
            uncleaned = SourceHistory.of(grid, wanted, true);
            uncleaned.ifPresent(SourceHistory::requirePositivePrices);
            wanted = keepOnly(new ClosedMarkets(grid, wanted).open(), wanted);
            wanted[0] = false;
            convertPrices(wanted);
        } else {
            convertReturns(indices(wanted), units, logarithms);
            delisted = Delistings.book(grid, false, units == Input.PERCENT ? 100 : 1);
            wanted = withoutFilledDays(wanted);
            uncleaned = SourceHistory.of(grid, wanted, false);
        }
        int[] inRange = indices(wanted);
        if (source.options().from().isPresent() || source.options().to().isPresent()) {
            requireTwo(
                    inRange.length,
                    ReadCode.RANGE_TOO_SHORT.of(inRange.length, timeline.label(0), timeline.label(grid.periods() - 1)));
        }
        requireTwo(inRange.length, ReadCode.TOO_FEW_RETURNS.of(inRange.length, true));

        Gaps gaps = new Gaps(grid, inRange, prices, prices && grid.periods() < rows);
        gaps.resolve();
        int[] periods = gaps.periods();
        requireTwo(periods.length, ReadCode.TOO_FEW_RETURNS.of(periods.length, false));

        timeline.warnOfJumps(inRange, prices);
        timeline.warnIfShort(periods[periods.length - 1]);
        new Plausibility(grid, periods, gaps.assets()).warn(prices, leaving);
        NonAssets.warn(grid, periods, gaps.assets(), totals);

        List<String> names =
                IntStream.of(gaps.assets()).mapToObj(grid.names()::get).toList();
        List<String> labels = timeline.labels(IntStream.of(periods));
        List<String> elapsed = timeline.labels(IntStream.of(inRange));
        List<double[]> columns = IntStream.of(gaps.assets())
                .mapToObj(asset -> grid.release(asset, periods))
                .toList();
        History history = uncleaned
                .map(all -> all.only(gaps.assets()))
                .orElseGet(() -> new SourceHistory(labels, elapsed, columns.toArray(double[][]::new)))
                .withDelisted(asset -> delisted.get(gaps.assets()[asset]));
        return new Result(
                names,
                labels,
                elapsed,
                columns,
                summary(labels, names.size(), units, logarithms),
                lastPrices,
                gaps.droppedAssets(),
                history);
    }

    private static int[] indices(boolean[] wanted) {
        return IntStream.range(0, wanted.length)
                .filter(period -> wanted[period])
                .toArray();
    }

    private boolean[] withoutFilledDays(boolean[] wanted) {
        FilledDays filled = FilledDays.of(grid, false);
        long count = filled.periods().stream().filter(period -> wanted[period]).count();
        if (count == 0) {
            return wanted;
        }
        source.warn(ReadCode.WEEKENDS_FILLED, filled.assets(), count);
        return keepOnly(filled.bridge(grid), wanted);
    }

    /** Returns which of the periods kept are wanted. */
    private boolean[] keepOnly(int[] periods, boolean[] wanted) {
        requireTwo(periods.length, ReadCode.TOO_FEW_COMMON_DATES.of(periods.length));
        if (periods.length < grid.periods()) {
            grid = grid.only(periods);
            timeline = grid.timeline();
        }
        boolean[] stillWanted = new boolean[periods.length];
        for (int kept = 0; kept < periods.length; kept++) {
            stillWanted[kept] = wanted[periods[kept]];
        }
        return stillWanted;
    }

    /** Replaces each wanted price by the return up to it. */
    private void convertPrices(boolean[] wanted) {
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            int period = convert(column, wanted);
            if (period > 0) {
                int wrong = column[period] <= 0 || column[period - 1] > 0 ? period : period - 1;
                throw column[wrong] <= 0
                        ? source.error(
                                grid.place(wrong, asset), ReadCode.PRICE_NOT_POSITIVE, grid.name(asset), column[wrong])
                        : source.error(grid.place(wrong, asset), ReadCode.PRICE_STEP_TOO_LARGE, grid.name(asset));
            }
        }
    }

    /** Backwards, so that each price is still there when the return after it needs it. Stops at a bad step, or else at 0. */
    private static int convert(double[] column, boolean[] wanted) {
        for (int period = wanted.length - 1; period > 0; period--) {
            if (wanted[period]) {
                double growth = column[period] / column[period - 1];
                if (column[period] <= 0 || column[period - 1] <= 0 || growth == Double.POSITIVE_INFINITY) {
                    return period;
                }
                column[period] = growth - 1;
            }
        }
        return 0;
    }

    /** A loss above 100% shows that detection went wrong or the data is bad, so it passes only with {@code withInput}. */
    private void convertReturns(int[] periods, Input units, boolean logarithms) {
        double lowest = source.options().input() == Input.DETECT ? -1 : Double.NEGATIVE_INFINITY;

        double divisor = units == Input.PERCENT ? 100 : 1;
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            for (int period = 0; period < column.length && (logarithms || divisor != 1); period++) {
                column[period] = logarithms ? Math.expm1(column[period] / divisor) : column[period] / divisor;
            }
            for (int at = Scan.nextOutside(column, periods, 0, lowest, Double.MAX_VALUE);
                    at < periods.length;
                    at = Scan.nextOutside(column, periods, at + 1, lowest, Double.MAX_VALUE)) {
                if (!Double.isNaN(column[periods[at]])) {
                    throw impossibleReturn(periods[at], asset);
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
