package io.semidev.commands;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.reports.render.Numbers;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The spellings of numbers and durations in flags. */
public final class Converters {
    private Converters() {}

    /** A fraction such as 0.0015, or a percentage such as 0.15%. Both give the same double. */
    public static final class Fraction implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            boolean percent = text.endsWith("%");
            try {
                BigDecimal number = new BigDecimal(
                        text.substring(0, text.length() - (percent ? 1 : 0)).strip());
                return number.scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
            } catch (NumberFormatException | ArithmeticException e) {
                throw new TypeConversionException("'" + text + "' is not a number such as 0.0015 or 0.15%");
            }
        }
    }

    /** A cost: one share for all assets, or the column of the groups that has each one's own. */
    public record Cost(double share, Optional<String> column) {
        public static final Cost NONE = new Cost(0, Optional.empty());

        /** As for a {@link Rate}. */
        @Override
        public String toString() {
            return column.orElse(String.valueOf(share));
        }
    }

    /** A {@link Fraction}, or else the name of a column. */
    public static final class Costs implements ITypeConverter<Cost> {
        @Override
        public Cost convert(String text) {
            return text.matches("[-+.\\d].*|(?i)nan|infinity")
                    ? new Cost(new Fraction().convert(text), Optional.empty())
                    : new Cost(0, Optional.of(text));
        }
    }

    /** A return per period, or per year. */
    public record Rate(double value, boolean yearly) {
        private static final double MISSING_PERCENT_SIGN = 4;

        /** Picocli prints every flag's initial value, and a record's own method takes 15 ms to link. */
        @Override
        public String toString() {
            return value + (yearly ? "/y" : "");
        }

        /** A yearly rate needs a calendar that knows its periods per year. */
        public double perPeriod(PeriodCalendar calendar) {
            return yearly ? calendar.perPeriod(value) : value;
        }

        /** A doubt if it is per period and comes to more than {@code highest} in a year, or is yearly and several times that. */
        public Optional<Diagnostic> doubt(String flag, double highest, PeriodCalendar calendar) {
            if (yearly) {
                return Math.abs(value) > MISSING_PERCENT_SIGN * highest
                        ? Optional.of(FlagCode.RATE_IS_A_FRACTION.of(flag, value, value / 100, true))
                        : Optional.empty();
            }
            double periods = calendar.periodsPerYear().orElse(1);
            return periods > 1 && Math.abs(value) * periods > highest
                    ? Optional.of(FlagCode.ABSURD_RATE.of(
                            flag, Numbers.significant(100 * value, 6), Numbers.significant(100 * value * periods, 3)))
                    : Optional.empty();
        }
    }

    /** A {@link Fraction} per period, or one per year such as 8%/y. */
    public static final class Rates implements ITypeConverter<Rate> {
        @Override
        public Rate convert(String text) {
            String number = text.replaceFirst("(?i)/(y|yr|year)$", "");
            try {
                return new Rate(new Fraction().convert(number), !number.equals(text));
            } catch (TypeConversionException e) {
                throw new TypeConversionException("'" + text + "' is not a rate such as 0.0015, 0.15% or 8%/y");
            }
        }
    }

    /** A number of periods, unless it is a time. */
    public record Span(int periods, Optional<Period> time) {}

    /** A count of periods, or years or months such as 3y, 1.5y or 18m. */
    public static final class Spans implements ITypeConverter<Span> {
        private static final Pattern TIME = Pattern.compile("(?i)(\\d{1,4}(?:\\.\\d{1,4})?) ?(y|m)");
        private static final int MONTHS = 12;

        @Override
        public Span convert(String text) {
            Matcher time = TIME.matcher(text);
            try {
                if (!time.matches()) {
                    return new Span(Integer.parseInt(text), Optional.empty());
                }
                BigDecimal months = new BigDecimal(time.group(1))
                        .multiply(BigDecimal.valueOf(time.group(2).equalsIgnoreCase("y") ? MONTHS : 1));
                return new Span(0, Optional.of(Period.ofMonths(months.intValueExact())));
            } catch (NumberFormatException | ArithmeticException e) {
                throw new TypeConversionException(
                        "'" + text + "' is not a number of periods, or whole months such as 3y or 18m");
            }
        }
    }

    /** Such as 500ms, 60s, 2m or 1h; a bare number is seconds. */
    public static final class Time implements ITypeConverter<Duration> {
        private static final Pattern SPELLING = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");
        private static final Map<String, Double> NANOS =
                Map.of("ms", 1e6, "s", 1e9, "", 1e9, "m", 6e10, "min", 6e10, "h", 3.6e12);

        @Override
        public Duration convert(String text) {
            Matcher match = SPELLING.matcher(text);
            if (!match.matches()) {
                throw new TypeConversionException("'" + text + "' is not a time such as 500ms, 60s, 2m or 1h");
            }
            return Duration.ofNanos(
                    Math.round(Double.parseDouble(match.group(1)) * Objects.requireNonNull(NANOS.get(match.group(2)))));
        }
    }
}
