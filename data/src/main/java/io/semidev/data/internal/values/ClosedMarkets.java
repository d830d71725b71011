package io.semidev.data.internal.values;

import io.semidev.data.ReadOptions;
import io.semidev.data.internal.dates.Frequency;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.dates.Timeline;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the rows of a table of prices on which some or all markets were closed. One return spans them, where a gap costs two. */
final class ClosedMarkets {
    /** A weekend with holidays on both sides, or a week of New Year. A longer silence is missing data. */
    static final int LONGEST_HOLIDAY = 10;

    private static final double LONG_WEEKEND_DAYS = 4;

    /** An asset has missed none of its own periods if its prices are at most this many of them apart. */
    private static final double NEXT_PERIOD = 1.5;

    /** Of the rows. Weekends and the holidays of several countries come to about 35%. */
    private static final double HIGHEST_COST = 0.4;

    private final Grid grid;
    private final Source source;
    private final Timeline timeline;

    /** The rows that the wanted returns are made from. */
    private final BitSet needed;

    /** By asset. */
    private final BitSet[] gaps;

    private final BitSet quoted;
    private final BitSet closed = new BitSet();

    ClosedMarkets(Grid grid, BitSet wanted) {
        this.grid = grid;
        this.source = grid.source();
        this.timeline = grid.timeline();
        this.gaps = IntStream.range(0, grid.assets()).mapToObj(grid::gaps).toArray(BitSet[]::new);
        this.needed = wanted.get(1, grid.periods());
        needed.or(wanted);
        this.quoted = quotedBy(IntStream.range(0, gaps.length));
        if (timeline.frequency() == Frequency.DAILY && source.options().missing() != ReadOptions.Missing.ERROR) {
            findHolidays();
        }
        if (timeline.hasCalendar()) {
            findFilledDays();
            findClosures();
        }
        BitSet skipped = within(closed);
        skipped.andNot(quoted);
        if (!skipped.isEmpty()) {
            source.warn(ReadCode.HOLIDAYS_SKIPPED, timeline.labels(skipped.stream()));
        }
    }

    /** The periods to keep. */
    int[] open() {
        return IntStream.range(0, grid.periods())
                .filter(period -> !closed.get(period))
                .toArray();
    }

    /** Short runs of days without any price, which FRED and Yahoo list. */
    private void findHolidays() {
        for (int start = 0, end = quoted.nextSetBit(0); end >= 0; start = end + 1, end = quoted.nextSetBit(start)) {
            closed.set(start, end, end - start <= LONGEST_HOLIDAY);
        }
    }

    private void findFilledDays() {
        FilledDays filled = FilledDays.of(grid, true);
        int count = within(filled.periods()).cardinality();
        if (count > 0) {
            closed.or(filled.periods());
            source.warn(ReadCode.WEEKENDS_FILLED, filled.assets(), count);
        }
    }

    private void findClosures() {
        BitSet[] closures = new BitSet[grid.assets()];
        BitSet voters = new BitSet();
        boolean any = false;
        for (int asset = 0; asset < closures.length; asset++) {
            BitSet lacking = (BitSet) gaps[asset].clone();
            closures[asset] = closures(lacking);
            any |= !closures[asset].isEmpty();
            lacking.andNot(closures[asset]);
            lacking.and(quoted);
            voters.set(asset, !lacking.intersects(needed));
        }
        // An asset that is dropped for a true gap must cost the others no row.
        if (voters.isEmpty() || source.options().missing() != ReadOptions.Missing.DROP_ASSETS) {
            voters.set(0, closures.length);
        }
        if (any) {
            settle(closures, voters);
        }
    }

    private void settle(BitSet[] closures, BitSet voters) {
        BitSet someClosed = new BitSet();
        voters.stream().forEach(asset -> someClosed.or(closures[asset]));
        BitSet someOpen = quotedBy(voters.stream());
        BitSet lost = within(someClosed);
        lost.and(quoted);
        lost.andNot(closed);
        BitSet cost = within(lost);
        cost.and(someOpen);
        int rows = within(someOpen).cardinality();
        int worst = voters.stream()
                .boxed()
                .max(Comparator.comparingInt(asset -> within(closures[asset]).cardinality()))
                .orElseThrow();
        if (cost.cardinality() > HIGHEST_COST * rows) {
            source.warn(ReadCode.COMMON_DATES_TOO_FEW, cost.cardinality(), rows, grid.name(worst));
            someClosed.andNot(someOpen);
        } else if (!lost.isEmpty() && source.options().commonDates()) {
            source.warn(ReadCode.COMMON_DATES_TAKEN, timeline.labels(lost.stream()), grid.name(worst));
        } else if (!lost.isEmpty()) {
            source.warn(ReadCode.MARKETS_CLOSED, lost.cardinality());
        }
        if (source.options().commonDates()) {
            closed.or(someClosed);
        }
    }

    /** The rows in which any of these assets has a price. */
    private BitSet quotedBy(IntStream assets) {
        BitSet rows = new BitSet();
        rows.set(0, grid.periods());
        assets.forEach(asset -> rows.and(gaps[asset]));
        rows.flip(0, grid.periods());
        return rows;
    }

    /** Of the rows that an asset lacks, the short runs. */
    private BitSet closures(BitSet lacking) {
        BitSet closures = new BitSet();
        int first = lacking.nextClearBit(0);
        int last = lacking.previousClearBit(grid.periods() - 1);
        if (lacking.isEmpty() || first >= last) {
            return closures;
        }
        double longest = Math.max(
                Timeline.LONGEST_CLOSURE_DAYS,
                lacking.nextSetBit(first) > last ? 0 : NEXT_PERIOD * usualDays(lacking, first, last));
        double ownClosure = 0;
        for (int start = lacking.nextSetBit(first);
                start >= 0 && start < last;
                start = lacking.nextSetBit(lacking.nextClearBit(start))) {
            int end = lacking.nextClearBit(start);
            double days = timeline.days(start - 1, end);
            closures.set(start, end, days <= longest);
            if (days <= Timeline.LONGEST_CLOSURE_DAYS && quoted.nextSetBit(start) < end) {
                ownClosure = Math.max(ownClosure, Math.max(days, LONG_WEEKEND_DAYS));
            }
        }
        // A table may begin or end while this market is closed. It is a late listing unless the asset closes as long
        // elsewhere.
        boolean daily = timeline.days(first, last) <= LONG_WEEKEND_DAYS * (last - first);
        closures.set(0, first, daily && (timeline.days(0, first) <= ownClosure || isWeekend(0, first)));
        closures.set(
                last + 1,
                grid.periods(),
                daily
                        && (timeline.days(last, grid.periods() - 1) <= ownClosure
                                || isWeekend(last + 1, grid.periods())));
        return closures;
    }

    private boolean isWeekend(int from, int to) {
        return to - from <= 2 && IntStream.range(from, to).allMatch(timeline::isWeekend);
    }

    /** Between an asset's own prices. */
    private double usualDays(BitSet lacking, int first, int last) {
        double[] steps = new double[last - first];
        int count = 0;
        for (int period = first; period < last; period = lacking.nextClearBit(period + 1)) {
            steps[count++] = timeline.days(period, lacking.nextClearBit(period + 1));
        }
        return Profile.median(steps, count);
    }

    private BitSet within(BitSet periods) {
        BitSet copy = (BitSet) periods.clone();
        copy.and(needed);
        return copy;
    }
}
