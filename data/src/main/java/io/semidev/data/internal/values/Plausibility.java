package io.semidev.data.internal.values;

import io.semidev.data.ReadOptions.Input;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Warns of returns that are possible but more likely an error in the data. */
final class Plausibility {
    /** A fall as far as an unadjusted ten-for-one split, or as French's -99.99 once divided by 100. */
    private static final double SUSPECT_LOSS = -0.89;

    /** Fewer equal returns than this could be chance. */
    private static final int CONVINCING_PERIODS = 5;

    /** Below this chance, a last run of zeros is no accident of an asset that often stands still. */
    private static final double PADDING_CHANCE = 1e-6;

    /** Allows for totals that were rounded for display. */
    private static final double TOTAL_TOLERANCE = 1e-3;

    /** From one period to the next. Even appraised property returns stay below it. */
    private static final double DRIFT_CORRELATION = 0.8;

    private static final int PERIODS_TO_SEE_DRIFT = 20;
    private static final int PERIODS_TESTED_FOR_DRIFT = 200;
    private static final int ASSETS_TESTED_FOR_DRIFT = 25;

    private final Grid grid;
    private final Source source;
    private final int[] periods;
    private final int[] assets;

    /** For a grid that holds returns by now, and the part of it that is kept. */
    Plausibility(Grid grid, int[] periods, int[] assets) {
        this.grid = grid;
        this.source = grid.source();
        this.periods = periods;
        this.assets = assets;
    }

    void warn(boolean fromPrices) {
        warnOfExtremes(fromPrices);
        Splits.warn(grid, periods, assets, fromPrices);
        warnOfIdleAssets();
        warnOfPaddedAssets();
        RateColumns.warn(grid, periods, assets, fromPrices);
        if (!fromPrices) {
            warnOfTotalRow();
            warnOfCumulativeReturns();
            if (source.options().input() != Input.LOG && UnitDetector.speaksOfLogReturns(grid)) {
                source.warn(ReadCode.LOG_RETURNS);
            }
            FilledDays filled = FilledDays.of(grid, false);
            if (!filled.assets().isEmpty()) {
                source.warn(ReadCode.WEEKENDS_FILLED, filled.assets(), 0, false);
            }
        }
        if (assets.length == 1) {
            source.warn(ReadCode.ONE_ASSET, grid.name(assets[0]));
        }
    }

    private void warnOfExtremes(boolean fromPrices) {
        double suspectGain = grid.timeline().frequency().suspectGain;
        long count = 0;
        int worstAsset = 0;
        int worstPeriod = 0;
        double worst = 0;
        for (int asset : assets) {
            double[] column = grid.column(asset);
            if (Scan.allWithin(column, periods, SUSPECT_LOSS, suspectGain)) {
                continue;
            }
            for (int period : periods) {
                double value = column[period];
                if (value > suspectGain || value < SUSPECT_LOSS) {
                    count++;
                    if (Math.abs(value) > Math.abs(worst)) {
                        worst = value;
                        worstAsset = asset;
                        worstPeriod = period;
                    }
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

    /** A column of zeros has no risk, so it would draw the whole portfolio. */
    private void warnOfIdleAssets() {
        List<String> idle = new ArrayList<>();
        for (int asset : assets) {
            double[] column = grid.column(asset);
            int zeros = 0;
            while (zeros < periods.length && column[periods[zeros]] == 0) {
                zeros++;
            }
            if (zeros == periods.length && zeros >= CONVINCING_PERIODS) {
                idle.add(grid.names().get(asset));
            }
        }
        if (!idle.isEmpty()) {
            source.warn(ReadCode.ALL_ZERO, idle);
        }
    }

    /** Some vendors repeat a dead asset's last price to the end of the file, which looks free of risk too. */
    private void warnOfPaddedAssets() {
        List<String> padded = new ArrayList<>();
        for (int asset : assets) {
            double[] column = grid.column(asset);
            int moves = periods.length;
            while (moves > 0 && column[periods[moves - 1]] == 0) {
                moves--;
            }
            int still = periods.length - moves;
            if (moves > 0 && still >= CONVINCING_PERIODS) {
                long zeros = Arrays.stream(periods, 0, moves)
                        .filter(period -> column[period] == 0)
                        .count();
                if (Math.pow((zeros + 1.0) / (moves + 1), still) < PADDING_CHANCE) {
                    padded.add(grid.names().get(asset) + " (" + grid.timeline().label(periods[moves - 1]) + ")");
                }
            }
        }
        if (!padded.isEmpty()) {
            source.warn(ReadCode.PADDED_PRICES, padded);
        }
    }

    /** Returns forget the period before. Cumulative returns, and prices taken for returns, stay close to it. */
    private void warnOfCumulativeReturns() {
        long drifting = periods.length < PERIODS_TO_SEE_DRIFT
                ? 0
                : Arrays.stream(assets)
                        .limit(ASSETS_TESTED_FOR_DRIFT)
                        .filter(this::drifts)
                        .count();
        if (2 * drifting > Math.min(assets.length, ASSETS_TESTED_FOR_DRIFT)) {
            source.warn(ReadCode.CUMULATIVE_RETURNS);
        }
    }

    private boolean drifts(int asset) {
        double[] column = grid.column(asset);
        double[] values = new double[PERIODS_TESTED_FOR_DRIFT];
        int count = 0;
        double sum = 0;
        for (int i = 0; i < periods.length && count < values.length; i++) {
            if (!Double.isNaN(column[periods[i]])) {
                values[count] = column[periods[i]];
                sum += values[count++];
            }
        }
        double mean = sum / count;
        double squaredSteps = 0;
        double squaredDistances = 0;
        for (int i = 1; i < count; i++) {
            squaredSteps += (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
            squaredDistances += (values[i] - mean) * (values[i] - mean);
        }
        return squaredSteps > 0 && squaredSteps < 2 * (1 - DRIFT_CORRELATION) * squaredDistances;
    }

    /** Without a date or a word to give it away, a total shows only in its numbers. */
    private void warnOfTotalRow() {
        int last = periods.length - 1;
        if (grid.timeline().isDated() || last < CONVINCING_PERIODS || assets.length < 2) {
            return;
        }
        for (int asset : assets) {
            double[] column = grid.column(asset);
            double sum = 0;
            for (int i = 0; i < last; i++) {
                sum += column[periods[i]];
            }
            double value = column[periods[last]];
            double tolerance = TOTAL_TOLERANCE * Math.abs(value);
            if (!(Math.abs(value - sum) <= tolerance || Math.abs(value - sum / last) <= tolerance)) {
                return;
            }
        }
        source.warn(
                ReadCode.TOTAL_AS_PERIOD, grid.place(periods[last], assets[0]).line());
    }
}
