package io.semidev.data.internal.values;

import io.semidev.data.internal.dates.Frequency;
import io.semidev.data.internal.dates.Grid;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows of a daily table in which some assets merely repeat their last price, because their market was closed. */
record FilledDays(BitSet periods, List<String> assets) {
    /** Fewer unchanged Saturdays than this could be chance. */
    private static final int FEWEST_WEEKS = 3;

    /** Allows for a dividend or a correction that is booked at a weekend. */
    private static final double FILLED_SHARE = 0.9;

    private static final int DAYS = DayOfWeek.values().length;

    /** In a table of returns, such rows hold zeros. */
    static FilledDays of(Grid grid, boolean prices) {
        FilledDays filled = new FilledDays(new BitSet(), new ArrayList<>());
        if (!hasWeekends(grid)) {
            return filled;
        }
        int[] weekday = new int[grid.periods()];
        Arrays.setAll(
                weekday,
                period -> grid.timeline().stamp(period).start().getDayOfWeek().getValue() - 1);

        BitSet moved = new BitSet();
        for (int asset = 0; asset < grid.assets(); asset++) {
            if (filled.mark(grid.column(asset), weekday, prices, moved)) {
                filled.assets.add(grid.names().get(asset));
            }
        }
        // Whoever fills weekends fills holidays too.
        for (int period = 1; period < weekday.length && filled.assets.size() > 1; period++) {
            filled.periods.set(period, filled.periods.get(period) || !moved.get(period));
        }
        return filled;
    }

    /** For a grid of returns: moves what an asset earned in these rows to the next open one, and returns the open rows. */
    int[] bridge(Grid grid) {
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            periods.stream()
                    .filter(period -> period + 1 < column.length && Math.abs(column[period]) > 0)
                    .forEach(period -> {
                        double next =
                                Double.isNaN(column[period + 1]) && periods.get(period + 1) ? 0 : column[period + 1];
                        column[period + 1] = (1 + column[period]) * (1 + next) - 1;
                    });
        }
        return IntStream.range(0, grid.periods())
                .filter(period -> !periods.get(period))
                .toArray();
    }

    /** Returns whether the asset stands still on a day of each weekend, though not on most others. */
    private boolean mark(double[] column, int[] weekday, boolean prices, BitSet moved) {
        int[] rows = new int[DAYS];
        int[] still = new int[DAYS];
        for (int period = 1; period < column.length; period++) {
            double change = column[period] - (prices ? column[period - 1] : 0);
            rows[weekday[period]] += Double.isNaN(change) ? 0 : 1;
            still[weekday[period]] += change == 0 ? 1 : 0;
        }
        IntPredicate closed = day -> rows[day] >= FEWEST_WEEKS && still[day] >= FILLED_SHARE * rows[day];
        if (IntStream.range(0, DAYS).filter(closed).noneMatch(FilledDays::isWeekend)
                || IntStream.range(0, DAYS)
                                .filter(day -> 2 * still[day] < rows[day])
                                .count()
                        < DAYS / 2) {
            return false;
        }
        for (int period = prices ? 1 : 0; period < column.length; period++) {
            double change = column[period] - (prices ? column[period - 1] : 0);
            if (change == 0 && closed.test(weekday[period])) {
                periods.set(period);
            } else if (change != 0) {
                moved.set(period);
            }
        }
        return true;
    }

    private static boolean isWeekend(int weekday) {
        return weekday >= DayOfWeek.SATURDAY.getValue() - 1;
    }

    /**
     * A backtest's dates, which no later row may change, as {@link #of} lets it. A row without a number is no date. Nor is a
     * weekend that repeats every price, or after one such a holiday that does.
     */
    static BitSet datesWithNews(Grid grid, boolean prices) {
        BitSet quoted = new BitSet();
        BitSet moved = new BitSet();
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            for (int row = moved.nextClearBit(0); row < column.length; row = moved.nextClearBit(row + 1)) {
                quoted.set(row, quoted.get(row) || !Double.isNaN(column[row]));
                moved.set(row, !Double.isNaN(column[row]) && !(row > 0 && column[row] == column[row - 1]));
            }
        }
        boolean mayBeFilled = prices && hasWeekends(grid);
        boolean filled = false;
        for (int row = moved.nextClearBit(0); mayBeFilled && row < grid.periods(); row = moved.nextClearBit(row + 1)) {
            filled |= quoted.get(row) && grid.timeline().isWeekend(row);
            quoted.set(row, quoted.get(row) && !filled);
        }
        return quoted;
    }

    static boolean hasWeekends(Grid grid) {
        return grid.timeline().frequency() == Frequency.DAILY
                && IntStream.range(0, grid.periods()).anyMatch(grid.timeline()::isWeekend);
    }
}
