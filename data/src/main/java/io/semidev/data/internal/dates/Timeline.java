package io.semidev.data.internal.dates;

import io.semidev.data.internal.notation.DateFormat;
import io.semidev.data.internal.notation.DateText;
import io.semidev.data.internal.notation.Stamp;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.time.DayOfWeek;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The periods of a table, oldest first, and which of them each label of the file stands for. */
public final class Timeline {
    /** From the price before two weeks of holidays to the price after them. */
    public static final double LONGEST_CLOSURE_DAYS = 17;

    /** A wrong year puts a date at least this far from its neighbour. */
    private static final double MISTYPED_DAYS = 270;

    /** From the last trading day before Easter to the end of March, with a day to spare. */
    private static final double MONTH_END_DAYS = 5;

    /** A step this many times the usual one has skipped a period. */
    private static final double SKIPPED_PERIOD = 1.75;

    /** Friday to Tuesday is short. A holiday takes only a day or two off a week. */
    private static final double SHORT_PERIOD = 0.6;

    private final int[] periodOf;
    private final List<String> labels;

    /** By period: none for plain labels, and several when day and month could be either way round. */
    private final List<Stamp[]> readings;

    private final Source source;
    private double usualDays = -1;

    private Timeline(int[] periodOf, List<String> labels, List<Stamp[]> readings, Source source) {
        this.periodOf = periodOf;
        this.labels = labels;
        this.readings = readings;
        this.source = source;
    }

    /** Labels that are not dates keep the order of the file. */
    static Timeline plain(List<String> labels, Source source) {
        return new Timeline(
                IntStream.range(0, labels.size()).toArray(),
                labels.stream().map(Text::name).toList(),
                List.of(),
                source);
    }

    /** Whole numbers in their own order. */
    static Timeline numbered(List<String> labels, Source source) {
        int[] periodOf = ranks(labels.stream().mapToLong(Long::parseLong).toArray());
        return new Timeline(periodOf, byPeriod(labels, periodOf), List.of(), source);
    }

    static Timeline dated(List<String> labels, IntFunction<Place> places, Source source) {
        List<Stamp[]> readings = new ArrayList<>();
        List<Stamp[]> byLabel = DateColumn.readings(labels, places, source);

        int[] periodOf = ranks(millis(byLabel.get(0)));
        for (Stamp[] stamps : byLabel) {
            if (!Arrays.equals(periodOf, ranks(millis(stamps)))) {
                throw source.error(places.apply(0), ReadCode.UNCLEAR_DATE_ORDER, labels.get(0), false);
            }
            readings.add(byPeriod(List.of(stamps), periodOf).toArray(new Stamp[0]));
        }
        if (readings.size() == 1) {
            return new Timeline(
                    periodOf, Arrays.stream(readings.get(0)).map(Stamp::label).toList(), readings, source);
        }
        source.warn(ReadCode.DATES_AS_WRITTEN, labels.get(0), DateColumn.dependOnOrder(labels));
        return new Timeline(
                periodOf, byPeriod(labels, periodOf).stream().map(Text::name).toList(), readings, source);
    }

    public int periods() {
        return labels.size();
    }

    /** The period of the label with this index. Two spellings of one date share a period. */
    int periodOf(int label) {
        return periodOf[label];
    }

    public String label(int period) {
        return labels.get(period);
    }

    public boolean isDated() {
        return !readings.isEmpty();
    }

    public Frequency frequency() {
        return hasCalendar() ? Frequency.ofDays(usualDays()) : Frequency.UNKNOWN;
    }

    /** For a dated table. If the dates could be read in several ways, the likeliest. */
    public Stamp stamp(int period) {
        return readings.get(0)[period];
    }

    /** For a dated table. */
    public boolean isWeekend(int period) {
        return stamp(period).start().getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    public List<String> labels(IntStream periods) {
        return periods.mapToObj(labels::get).toList();
    }

    /** The days from one period of a dated table to another. */
    public double days(int from, int to) {
        return (double) (stamp(to).epochMillis() - stamp(from).epochMillis()) / Frequency.MILLIS_PER_DAY;
    }

    /** Whether it has dates that can be read in one way only. */
    public boolean hasCalendar() {
        return readings.size() == 1;
    }

    boolean hasTimes() {
        return isDated() && Arrays.stream(readings.get(0)).anyMatch(stamp -> stamp.unit() == ChronoUnit.MILLIS);
    }

    /** Counted from 0. */
    int[] dayOfEachPeriod() {
        return ranks(millis(DateColumn.tradingDays(readings.get(0))));
    }

    /** Counted from 0, with one number for dates of one month that are a few days apart. A bare month goes with any of its days. */
    int[] monthEndOfEachPeriod() {
        int[] ends = new int[periods()];
        for (int period = 1; period < ends.length; period++) {
            boolean near = stamp(period - 1).unit() == ChronoUnit.MONTHS || days(period - 1, period) <= MONTH_END_DAYS;
            boolean same = near
                    && YearMonth.from(stamp(period - 1).start())
                            .equals(YearMonth.from(stamp(period).start()));
            ends[period] = ends[period - 1] + (same ? 0 : 1);
        }
        return ends;
    }

    /** With one period for each number in {@code dayOf}, on the last day that has it. */
    Timeline joined(int[] dayOf) {
        List<Stamp[]> days = readings.stream()
                .map(stamps ->
                        byPeriod(List.of(DateColumn.tradingDays(stamps)), dayOf).toArray(new Stamp[0]))
                .toList();
        return new Timeline(
                IntStream.of(periodOf).map(period -> dayOf[period]).toArray(),
                hasCalendar() ? Arrays.stream(days.get(0)).map(Stamp::label).toList() : byPeriod(labels, dayOf),
                days,
                source);
    }

    /** The usual distance between periods, for a table that {@link #hasCalendar}. */
    public double usualDays() {
        if (usualDays < 0) {
            usualDays = Frequency.medianDays(millis(readings.get(0)));
        }
        return usualDays;
    }

    /** These periods alone, in which the file's labels no longer count. */
    Timeline only(int[] periods) {
        return new Timeline(
                new int[0],
                labels(IntStream.of(periods)),
                readings.stream()
                        .map(stamps -> IntStream.of(periods)
                                .mapToObj(period -> stamps[period])
                                .toArray(Stamp[]::new))
                        .toList(),
                source);
    }

    /** Which periods lie between {@code withFrom} and {@code withTo}. */
    public BitSet range() {
        String from = source.options().from().map(Text::trim).orElse(null);
        String to = source.options().to().map(Text::trim).orElse(null);
        if (!isDated()) {
            return labelRange(from, to);
        }
        Stamp first = from == null ? null : bound(true, from);
        Stamp last = to == null ? null : bound(false, to);
        if (first != null && last != null && !first.start().isBefore(last.end())) {
            throw source.error(ReadCode.RANGE_SWAPPED, first.label(), last.label());
        }
        BitSet inside = dateRange(readings.get(0), first, last);
        for (Stamp[] other : readings) {
            if (!inside.equals(dateRange(other, first, last))) {
                throw source.error(ReadCode.UNCLEAR_DATE_ORDER, label(0), true);
            }
        }
        return inside;
    }

    /**
     * Tells where the file lacks rows that its frequency calls for, among these successive periods. Each row of returns stands
     * by itself, so there only a lone date at either end is a doubt.
     */
    public void warnOfJumps(BitSet periods, boolean prices) {
        if (frequency() == Frequency.UNKNOWN) {
            return;
        }
        double longest = Math.max(LONGEST_CLOSURE_DAYS, SKIPPED_PERIOD * usualDays());
        int[] jumps = periods.stream()
                .skip(prices ? 0 : 1)
                .filter(period -> period > 0 && days(period - 1, period) > longest)
                .toArray();
        if (jumps.length > 0) {
            boolean lone = IntStream.of(jumps)
                    .anyMatch(period ->
                            (period == 1 || period == periods() - 1) && days(period - 1, period) > MISTYPED_DAYS);
            source.warn(
                    prices || lone ? ReadCode.DATES_JUMP : ReadCode.PERIODS_LACKING,
                    label(jumps[0] - 1),
                    label(jumps[0]),
                    jumps.length - 1,
                    prices);
        }
    }

    /** A download ends with the week or month under way. */
    public void warnIfShort(int lastPeriod) {
        if (frequency() != Frequency.UNKNOWN
                && frequency().compareTo(Frequency.DAILY) > 0
                && days(lastPeriod - 1, lastPeriod) < SHORT_PERIOD * usualDays()) {
            long days = Math.round(days(lastPeriod - 1, lastPeriod));
            source.warn(
                    ReadCode.SHORT_LAST_PERIOD,
                    label(lastPeriod),
                    days,
                    Math.round(usualDays()),
                    label(lastPeriod - 1));
        }
    }

    private static BitSet dateRange(Stamp[] stamps, @Nullable Stamp first, @Nullable Stamp last) {
        BitSet inside = new BitSet();
        for (int period = 0; period < stamps.length; period++) {
            inside.set(
                    period,
                    (first == null || stamps[period].end().isAfter(first.start()))
                            && (last == null || stamps[period].start().isBefore(last.end())));
        }
        return inside;
    }

    private Stamp bound(boolean isFrom, String text) {
        DateFormat format = DateFormat.of(source);
        Set<Stamp> meanings = new HashSet<>();
        for (DateText.Order order : format.orders()) {
            Stamp stamp = format.resolve(text, order, null);
            if (stamp != null) {
                meanings.add(stamp);
            }
        }
        if (meanings.size() != 1 || format.hasShortYear(text)) {
            throw source.error(ReadCode.BAD_RANGE_DATE, isFrom, text, !meanings.isEmpty());
        }
        return meanings.iterator().next();
    }

    private BitSet labelRange(@Nullable String from, @Nullable String to) {
        int first = from == null ? 0 : indexOf(true, from);
        int last = to == null ? periods() - 1 : indexOf(false, to);
        if (first > last) {
            throw source.error(ReadCode.RANGE_SWAPPED, label(first), label(last));
        }
        BitSet inside = new BitSet();
        inside.set(first, last + 1);
        return inside;
    }

    private int indexOf(boolean isFrom, String label) {
        int period = labels.indexOf(label);
        if (period < 0) {
            throw source.error(ReadCode.NO_SUCH_LABEL, isFrom, label, label(0), label(periods() - 1));
        }
        return period;
    }

    private static long[] millis(Stamp[] stamps) {
        return Arrays.stream(stamps).mapToLong(Stamp::epochMillis).toArray();
    }

    /** The position of each key among the distinct keys. */
    private static int[] ranks(long[] keys) {
        long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
        return Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(distinct, key))
                .toArray();
    }

    private static <T> List<T> byPeriod(List<T> byLabel, int[] periodOf) {
        List<T> sorted =
                new ArrayList<>(byLabel.subList(0, Arrays.stream(periodOf).max().orElse(-1) + 1));
        for (int label = 0; label < periodOf.length; label++) {
            sorted.set(periodOf[label], byLabel.get(label));
        }
        return sorted;
    }
}
