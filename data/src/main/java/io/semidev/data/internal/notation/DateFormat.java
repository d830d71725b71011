package io.semidev.data.internal.notation;

import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The meaning of {@code withDateFormat}: an order of day, month and year, or a pattern. */
public final class DateFormat {
    private static final Map<String, String> STRFTIME = Map.of(
            "%Y",
            "yyyy", "%y", "yy", "%m", "MM", "%d", "dd", "%b", "MMM", "%B", "MMMM", "%H", "HH", "%M", "mm", "%S", "ss");

    private final List<DateText.Order> orders;
    private final @Nullable DateTimeFormatter pattern;
    private final boolean shortYear;

    private DateFormat(List<DateText.Order> orders, @Nullable DateTimeFormatter pattern, boolean shortYear) {
        this.orders = orders;
        this.pattern = pattern;
        this.shortYear = shortYear;
    }

    public static DateFormat of(Source source) {
        String given = source.options().dateFormat().map(String::strip).orElse(null);
        if (given == null) {
            return new DateFormat(List.of(DateText.Order.values()), null, false);
        }
        String pattern = javaPattern(given);
        StringBuilder letters = new StringBuilder();
        pattern.replaceAll("'[^']*'|[^dMu]", "")
                .replace('u', 'y')
                .chars()
                .distinct()
                .forEach(letters::appendCodePoint);
        String order = letters.toString().toUpperCase(Locale.ROOT);
        List<DateText.Order> orders = List.of(DateText.Order.values()).stream()
                .filter(known -> known.name().equals(order))
                .toList();
        if (orders.size() == 1 && given.length() == order.length()) {
            return new DateFormat(orders, null, false);
        }
        try {
            if (!order.contains("Y")) {
                throw new IllegalArgumentException("it has no year");
            }
            DateTimeFormatter formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
            return new DateFormat(
                    orders.isEmpty() ? List.of(DateText.Order.YMD) : orders,
                    formatter,
                    !pattern.contains("uuu") && pattern.contains("uu"));
        } catch (IllegalArgumentException e) {
            throw source.error(e, ReadCode.BAD_DATE_FORMAT, given);
        }
    }

    /** Also takes {@code %d/%m/%Y}, and {@code DD/MM/YYYY} or {@code dd/mm/yyyy}, which would mean something else to Java. */
    private static String javaPattern(String given) {
        String pattern = given;
        for (Map.Entry<String, String> code : STRFTIME.entrySet()) {
            pattern = pattern.replace(code.getKey(), code.getValue());
        }
        if (pattern.matches("[dDmMyY\\W&&[^':]]+")) {
            pattern = pattern.toLowerCase(Locale.ROOT).replace('m', 'M');
        }
        // Strict parsing takes u for the year; y would need an era.
        return pattern.replaceAll("y(?=([^']*'[^']*')*[^']*$)", "u");
    }

    /** The orders that a date such as 01/02/2003 may have. */
    public List<DateText.Order> orders() {
        return orders;
    }

    public boolean matchesPattern(String label) {
        return byPattern(label) != null;
    }

    public boolean hasShortYear(String label) {
        if (matchesPattern(label)) {
            return shortYear;
        }
        DateText text = DateText.parse(label);
        return text != null && text.hasShortYear();
    }

    /** Null if the label is no date in this order and language. A null language stands for any. */
    @Nullable
    public Stamp resolve(String label, DateText.Order order, @Nullable MonthNames language) {
        Stamp stamp = byPattern(label);
        if (stamp != null) {
            return stamp;
        }
        DateText text = DateText.parse(label, language);
        return text == null ? null : text.resolve(order);
    }

    private @Nullable Stamp byPattern(String label) {
        if (pattern == null) {
            return null;
        }
        try {
            TemporalAccessor parsed = pattern.parse(label);
            int year = parsed.get(ChronoField.YEAR);
            if (year < 0 || year > 9999) {
                return null;
            }
            LocalDate day = parsed.query(TemporalQueries.localDate());
            LocalTime time = parsed.query(TemporalQueries.localTime());
            if (day != null) {
                return time == null
                        ? new Stamp(day.atStartOfDay(), ChronoUnit.DAYS, 0)
                        : new Stamp(day.atTime(time), ChronoUnit.MILLIS, 0);
            }
            boolean monthly = parsed.isSupported(ChronoField.MONTH_OF_YEAR);
            LocalDate first = LocalDate.of(year, monthly ? parsed.get(ChronoField.MONTH_OF_YEAR) : 1, 1);
            return new Stamp(first.atStartOfDay(), monthly ? ChronoUnit.MONTHS : ChronoUnit.YEARS, 0);
        } catch (DateTimeException otherSpelling) {
            return null;
        }
    }
}
