package io.semidev.data.internal.notation;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;

/**
 * A stretch of time as a label gives it: a year, a month, a day or a moment.
 *
 * @param start on the clock of the file, so that a date never moves with a time zone
 * @param unit years, months, days, or milliseconds for a moment
 * @param offsetSeconds from UTC, or 0 when none is written
 */
public record Stamp(LocalDateTime start, ChronoUnit unit, int offsetSeconds) {
    /** The first moment after it. */
    public LocalDateTime end() {
        return start.plus(1, unit);
    }

    public Stamp day() {
        return unit == ChronoUnit.MILLIS ? new Stamp(start.toLocalDate().atStartOfDay(), ChronoUnit.DAYS, 0) : this;
    }

    public Stamp plusYears(int years) {
        return new Stamp(start.plusYears(years), unit, offsetSeconds);
    }

    /** Orders moments rightly even across the hour that is repeated when summer time ends. */
    public long epochMillis() {
        return 1000 * (start.toEpochSecond(ZoneOffset.UTC) - offsetSeconds) + start.get(ChronoField.MILLI_OF_SECOND);
    }

    public String label() {
        String day = start.toLocalDate().toString();
        return switch (unit) {
            case YEARS -> day.substring(0, day.length() - "-01-01".length());
            case MONTHS -> day.substring(0, day.length() - "-01".length());
            case DAYS -> day;
            default -> start.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        };
    }
}
