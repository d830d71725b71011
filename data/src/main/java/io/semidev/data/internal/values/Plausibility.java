package io.semidev.data.internal.values;

import io.semidev.data.internal.dates.Frequency;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns of returns that are possible but more likely an error in the data. */
final class Plausibility {
    /** A fall as far as an unadjusted ten-for-one split, or as French's -99.99 once divided by 100. */
    private static final double SUSPECT_LOSS = -0.89;

    /** Fewer equal returns than this could be chance. */
    private static final int CONVINCING_PERIODS = 5;

    /** Below this chance, a run of zeros is no accident of an asset that often stands still. */
    private static final double PADDING_CHANCE = 1e-6;

    /** Of an asset's returns. A shorter run of zeros changes its risk by a twentieth at most. */
    private static final double PADDED_SHARE = 0.1;

    /** No crisis makes an asset's usual move so many times as large. */
    private static final double OTHER_UNITS = 40;

    /** Allows for totals that were rounded for display. */
    private static final double TOTAL_TOLERANCE = 1e-3;

    /** From one period to the next. Even appraised property returns stay below it. */
    private static final double DRIFT_CORRELATION = 0.8;

    private static final int PERIODS_TO_SEE_DRIFT = 20;
    private static final int PERIODS_TESTED_FOR_DRIFT = 200;
    private static final int ASSETS_TESTED_FOR_DRIFT = 25;

    private final Grid grid;
    private final Source source;

    /** For the returns that are kept. */
    Plausibility(Grid grid) {
        this.grid = grid;
        this.source = grid.source();
    }

    /** {@code leaving} are the assets whose last return is a delisting. */
    void warn(Frequency frequency, boolean fromPrices, Set<String> leaving) {
        warnOfExtremes(frequency, fromPrices);
        Splits.warn(grid, fromPrices, leaving);
        warnOfStillAssets();
        if (!fromPrices) {
            warnOfTotalRow();
            warnOfCumulativeReturns();
            warnOfChangingUnits();
        }
        if (grid.assets() == 1) {
            source.warn(ReadCode.ONE_ASSET, grid.name(0));
        }
    }

    private void warnOfExtremes(Frequency frequency, boolean fromPrices) {
        long count = 0;
        int worstAsset = 0;
        int worstPeriod = 0;
        double worst = 0;
        for (int asset = 0; asset < grid.assets(); asset++) {
            for (int period : grid.outside(asset, SUSPECT_LOSS, frequency.suspectGain)) {
                count++;
                if (Math.abs(grid.column(asset)[period]) > Math.abs(worst)) {
                    worst = grid.column(asset)[period];
                    worstAsset = asset;
                    worstPeriod = period;
                }
            }
        }
        if (count > 0) {
            String label = grid.timeline().label(worstPeriod);
            Place place = grid.place(worstPeriod, worstAsset);
            source.warn(
                    ReadCode.EXTREME_RETURN,
                    grid.name(worstAsset),
                    100 * worst,
                    label,
                    place,
                    fromPrices,
                    count > 1 ? count : 0);
        }
    }

    /** Vendors repeat a price before a listing and after a delisting. Such zeros have no risk, and draw the whole portfolio. */
    private void warnOfStillAssets() {
        Map<ReadCode, List<String>> found = new EnumMap<>(ReadCode.class);
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            int zeros = zeros(column);
            int[] own = zeros < CONVINCING_PERIODS
                    ? new int[0]
                    : IntStream.range(0, column.length)
                            .filter(period -> !Double.isNaN(column[period]))
                            .toArray();
            for (int start = 0, end; start < own.length; start = end + 1) {
                end = start;
                while (end < own.length && column[own[end]] == 0) {
                    end++;
                }
                ReadCode code = end - start < CONVINCING_PERIODS ? null : judgeStillRun(start, end, own.length, zeros);
                if (code != null) {
                    String dates = code == ReadCode.ALL_ZERO
                            ? ""
                            : " (" + grid.timeline().label(own[start]) + " to "
                                    + grid.timeline().label(own[end - 1]) + ")";
                    found.computeIfAbsent(code, key -> new ArrayList<>()).add(grid.name(asset) + dates);
                }
            }
        }
        found.forEach(source::warn);
    }

    private static int zeros(double[] column) {
        int zeros = 0;
        for (double value : column) {
            zeros += value == 0 ? 1 : 0;
        }
        return zeros;
    }

    /** For a run of zeros among an asset's returns. Null if it is harmless. */
    private static @Nullable ReadCode judgeStillRun(int start, int end, int returns, int zeros) {
        int run = end - start;
        boolean unlikely = Math.pow((zeros - run + 1.0) / (returns - run + 1), run) < PADDING_CHANCE;
        if (run == returns) {
            return ReadCode.ALL_ZERO;
        }
        if (run > PADDED_SHARE * returns && (start == 0 || end == returns)) {
            return ReadCode.PADDED_PRICES;
        }
        return unlikely && (end == returns || run > PADDED_SHARE * returns) ? ReadCode.STILL_PRICES : null;
    }

    /** Two downloads, one in percent and one in fractions, may have been pasted together. */
    private void warnOfChangingUnits() {
        for (int asset = 0; asset < grid.assets() && grid.periods() >= 2 * PERIODS_TO_SEE_DRIFT; asset++) {
            double first = typicalMove(asset, 0);
            double last = typicalMove(asset, grid.periods() - PERIODS_TO_SEE_DRIFT);
            if (Math.max(first / last, last / first) > OTHER_UNITS) {
                source.warn(ReadCode.UNITS_CHANGE, grid.name(asset), 100 * first, 100 * last);
                return;
            }
        }
    }

    /** NaN for a stretch that mostly stands still or never loses, as a rate does. */
    private double typicalMove(int asset, int from) {
        double[] some = Arrays.copyOfRange(grid.column(asset), from, from + PERIODS_TO_SEE_DRIFT);
        Profile profile = Profile.of(some, some.length);
        return profile.isSigned() && 2 * profile.count() > some.length ? profile.typical() : Double.NaN;
    }

    /** Returns forget the period before. Cumulative returns, and prices taken for returns, stay close to it. */
    private void warnOfCumulativeReturns() {
        long drifting = grid.periods() < PERIODS_TO_SEE_DRIFT
                ? 0
                : IntStream.range(0, grid.assets())
                        .limit(ASSETS_TESTED_FOR_DRIFT)
                        .filter(this::drifts)
                        .count();
        if (2 * drifting > Math.min(grid.assets(), ASSETS_TESTED_FOR_DRIFT)) {
            source.warn(ReadCode.CUMULATIVE_RETURNS);
        }
    }

    private boolean drifts(int asset) {
        double[] values = DoubleStream.of(grid.column(asset))
                .filter(Double::isFinite)
                .limit(PERIODS_TESTED_FOR_DRIFT)
                .toArray();
        double mean = DoubleStream.of(values).average().orElse(0);
        double squaredSteps = 0;
        double squaredDistances = 0;
        for (int i = 1; i < values.length; i++) {
            squaredSteps += (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
            squaredDistances += (values[i] - mean) * (values[i] - mean);
        }
        return squaredSteps > 0 && squaredSteps < 2 * (1 - DRIFT_CORRELATION) * squaredDistances;
    }

    /** Without a date or a word to give it away, a total shows only in its numbers. */
    private void warnOfTotalRow() {
        int last = grid.periods() - 1;
        if (grid.timeline().isDated() || last < CONVINCING_PERIODS || grid.assets() < 2) {
            return;
        }
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            double sum = Arrays.stream(column, 0, last).sum();
            double value = column[last];
            double tolerance = TOTAL_TOLERANCE * Math.abs(value);
            if (!(Math.abs(value - sum) <= tolerance || Math.abs(value - sum / last) <= tolerance)) {
                return;
            }
        }
        source.warn(
                ReadCode.TOTAL_AS_PERIOD,
                grid.place(last, 0).line(),
                grid.timeline().label(last - 1));
    }
}
