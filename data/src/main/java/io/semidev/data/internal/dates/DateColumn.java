package io.semidev.data.internal.dates;

import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.notation.DateFormat;
import io.semidev.data.internal.notation.DateText;
import io.semidev.data.internal.notation.MonthNames;
import io.semidev.data.internal.notation.Stamp;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads a whole column of dates, which is the only way to tell day-first from month-first, and Polish "lip" from Croatian. */
final class DateColumn {
    /** A two-digit year is placed so that the table ends before this one. The clock plays no part. */
    private static final int PIVOT_YEAR = 2050;

    /** Read the wrong way round, monthly dates are runs of 12 days a year apart. No market closes for so long. */
    private static final int IMPLAUSIBLE_JUMP = 20;

    /** New Zealand's in summer, as an hour of UTC. */
    private static final int EARLIEST_MIDNIGHT = 11;

    private DateColumn() {}

    /** Every way to read the labels that the column itself does not rule out: at least one, and all different. */
    static List<Stamp[]> readings(List<String> labels, IntFunction<Place> places, Source source) {
        DateFormat format = DateFormat.of(source);
        boolean byOrder = dependOnOrder(labels);
        List<DateText.Order> orders =
                byOrder ? format.orders() : format.orders().subList(0, 1);
        IdentityHashMap<Stamp[], String> orderOf = new IdentityHashMap<>();
        List<Stamp[]> readings = new ArrayList<>();
        int furthest = 0;
        List<MonthNames> tried = new ArrayList<>();
        for (Supplier<List<MonthNames>> round : MonthNames.rounds()) {
            // Another language helps only if the label at which the reading stopped has words that it alone knows.
            String obstacle = labels.get(furthest);
            if (!tried.isEmpty()
                    && (!readings.isEmpty()
                            || DateText.parse(obstacle) == null
                            || DateText.parse(obstacle, tried.get(0)) != null)) {
                break;
            }
            for (MonthNames language : round.get()) {
                tried.add(language);
                for (DateText.Order order : orders) {
                    List<Stamp> stamps = resolve(labels, format, order, language);
                    furthest = Math.max(furthest, Math.min(stamps.size(), labels.size() - 1));
                    if (stamps.size() == labels.size()) {
                        Stamp[] reading = withoutNeedlessTimes(withCenturies(stamps, labels, format));
                        if (readings.stream().noneMatch(other -> Arrays.equals(other, reading))) {
                            readings.add(reading);
                            orderOf.put(reading, order.name().toLowerCase(Locale.ROOT));
                        }
                    }
                }
            }
        }
        if (readings.isEmpty()) {
            boolean given = source.options().dateFormat().isPresent();
            throw source.error(
                    places.apply(furthest), ReadCode.INVALID_DATE, labels.get(furthest), given, furthest > 0);
        }
        List<Stamp[]> best = readings.size() == 1
                ? readings
                : prefer(prefer(readings, DateColumn::isMonotonic), DateColumn::isSteady);
        if (byOrder) {
            String order = best.size() == 1 ? orderOf.getOrDefault(best.get(0), "") : "";
            String other = readings.stream()
                    .map(reading -> orderOf.getOrDefault(reading, ""))
                    .filter(name -> !name.equals(order))
                    .findFirst()
                    .orElse("");
            source.decide(
                    Setting.DATE_FORMAT,
                    order,
                    ReadCode.ORDER_FOUND.of(order.isEmpty(), labels.get(0), best.get(0)[0].label()),
                    other);
        }
        return best;
    }

    static boolean dependOnOrder(List<String> labels) {
        return labels.stream().map(DateText::parse).anyMatch(text -> text != null && text.dependsOnOrder());
    }

    /** Stops at the first label that is no date in this order. */
    private static List<Stamp> resolve(
            List<String> labels, DateFormat format, DateText.Order order, MonthNames language) {
        List<Stamp> stamps = new ArrayList<>();
        for (String label : labels) {
            Stamp stamp = format.resolve(label, order, language);
            if (stamp == null) {
                break;
            }
            stamps.add(stamp);
        }
        return stamps;
    }

    /** Puts each two-digit year in the century nearest the row before it, so that 1926 to 2025 stays in order. */
    private static Stamp[] withCenturies(List<Stamp> resolved, List<String> labels, DateFormat format) {
        Stamp[] stamps = resolved.toArray(new Stamp[0]);
        boolean[] shortYear = new boolean[stamps.length];
        int firstFullYear = -1;
        for (int i = stamps.length - 1; i >= 0; i--) {
            shortYear[i] = format.hasShortYear(labels.get(i));
            firstFullYear = shortYear[i] ? firstFullYear : i;
        }
        int previous = stamps[Math.max(firstFullYear, 0)].start().getYear();
        int latest = Integer.MIN_VALUE;
        int[] shifts = new int[stamps.length];
        for (int i = 0; i < stamps.length; i++) {
            int year = stamps[i].start().getYear();
            shifts[i] = shortYear[i] ? 100 * Math.floorDiv(previous - year + 50, 100) : 0;
            previous = year + shifts[i];
            latest = Math.max(latest, previous);
        }
        int anchor = firstFullYear < 0 ? 100 * Math.floorDiv(PIVOT_YEAR - 1 - latest, 100) : 0;
        for (int i = 0; i < stamps.length; i++) {
            // In one step: by way of 2100, 29 February 2000 would lose its day.
            stamps[i] = stamps[i].plusYears(shifts[i] + anchor);
        }
        return stamps;
    }

    /** Times matter only when days commonly have several. Otherwise a second row on one day is a repeated date. */
    private static Stamp[] withoutNeedlessTimes(Stamp[] stamps) {
        Stamp[] days = Arrays.stream(stamps).map(Stamp::day).toArray(Stamp[]::new);
        if (Arrays.equals(days, stamps)) {
            return stamps;
        }
        long moments = Arrays.stream(stamps).map(Stamp::start).distinct().count();
        long[] dates = Arrays.stream(days)
                .mapToLong(Stamp::epochMillis)
                .sorted()
                .distinct()
                .toArray();
        if (4L * dates.length <= 3 * moments) {
            return stamps;
        }
        return Frequency.medianDays(dates) == 1 ? tradingDays(stamps) : days;
    }

    /**
     * The day of each moment. In UTC, midnight east of Greenwich falls on the evening before, which shows in a week that runs
     * from Sunday to Thursday.
     */
    static Stamp[] tradingDays(Stamp[] stamps) {
        Map<LocalTime, Set<DayOfWeek>> weekdays = new HashMap<>();
        for (Stamp stamp : stamps) {
            weekdays.computeIfAbsent(stamp.start().toLocalTime(), time -> EnumSet.noneOf(DayOfWeek.class))
                    .add(stamp.start().getDayOfWeek());
        }
        return Arrays.stream(stamps)
                .map(stamp -> {
                    Set<DayOfWeek> week = weekdays.getOrDefault(stamp.start().toLocalTime(), Set.of());
                    boolean eve = stamp.offsetSeconds() == 0
                            && stamp.start().getHour() >= EARLIEST_MIDNIGHT
                            && stamp.start().getMinute() % 30 == 0
                            && week.contains(DayOfWeek.SUNDAY)
                            && !week.contains(DayOfWeek.FRIDAY)
                            && !week.contains(DayOfWeek.SATURDAY);
                    return (eve ? new Stamp(stamp.start().plusDays(1), stamp.unit(), 0) : stamp).day();
                })
                .toArray(Stamp[]::new);
    }

    private static List<Stamp[]> prefer(List<Stamp[]> readings, Predicate<Stamp[]> test) {
        List<Stamp[]> passing = readings.stream().filter(test).toList();
        return passing.isEmpty() ? readings : passing;
    }

    private static boolean isMonotonic(Stamp[] stamps) {
        boolean rises = false;
        boolean falls = false;
        for (int i = 1; i < stamps.length; i++) {
            rises |= stamps[i].epochMillis() > stamps[i - 1].epochMillis();
            falls |= stamps[i].epochMillis() < stamps[i - 1].epochMillis();
        }
        return !(rises && falls);
    }

    private static boolean isSteady(Stamp[] stamps) {
        long[] days = Arrays.stream(stamps)
                .mapToLong(stamp -> stamp.day().epochMillis())
                .sorted()
                .distinct()
                .toArray();
        double longest = IMPLAUSIBLE_JUMP * Frequency.medianDays(days) * Frequency.MILLIS_PER_DAY;
        for (int i = 1; i < days.length; i++) {
            if ((double) (days[i] - days[i - 1]) > longest) {
                return false;
            }
        }
        return true;
    }
}
