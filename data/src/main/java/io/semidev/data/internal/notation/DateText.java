package io.semidev.data.internal.notation;

import io.semidev.data.internal.source.Text;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A label in the shape of a date, split into numbers. What they mean may depend on an {@link Order}. */
public final class DateText {
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    /** Bare digits outside these years are more likely counters or prices than dates. */
    private static final int FIRST_YEAR = 1600;

    private static final int LAST_YEAR = 2199;
    private static final int LONGEST = 80;

    /** Compiled at the first need, which most files never have. */
    private static final class Patterns {
        static final Pattern TIME = Pattern.compile(
                "(?:[t_]|,?\\s+)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?\\s*(?:([ap])\\.?m\\.?)?"
                        + "\\s*(?:[a-z]{1,5}|[a-z_]+/[a-z_/]+)?\\s*(?:([+-])(\\d{1,2}):?(\\d\\d)?)?\\s*(?:[a-z]{3,5}|[\\[(][^\\])]*[\\])])?( \\d{4})?$");
        static final Pattern NUMBERED_PERIOD = Pattern.compile("(\\d{4})[ :-]?([qmw])(\\d{1,2})|q(\\d)[ /-]?(\\d{4})");

        /** "janv. 2001", "enero de 2001" or "2001 m. sausis". */
        static final Pattern FOREIGN_MONTH = Pattern.compile(
                "[^\\d ]+( \\D{1,3})?[ ./_'-]*(19|20)\\d\\d( ?\\D{1,2})?|(19|20)\\d\\d[ ./_-]+(\\D{1,4} )?[^\\d ]+");

        /** "2 sty 01", "sty-01" or "janv. 01". */
        static final Pattern FOREIGN_SHORT_YEAR =
                Pattern.compile("\\d\\d?\\D+\\d\\d|[^\\d ]+([.'/-] ?| ')\\d\\d|\\S*[^\\p{ASCII}]\\S* \\d\\d");
    }

    private final int[] numbers;
    private final @Nullable Order order;
    private final ChronoUnit unit;
    private final boolean shortYear;
    private @Nullable LocalTime time;
    private int offsetSeconds;

    /** {@code order} is null when the text leaves it open. */
    private DateText(@Nullable Order order, ChronoUnit unit, boolean shortYear, int... numbers) {
        this.numbers = numbers;
        this.order = order;
        this.unit = unit;
        this.shortYear = shortYear;
    }

    /** A year, month or day that exists, in digits alone. */
    public static boolean isCompactDate(String cell) {
        DateText date = Text.isDigits(cell) ? compact(cell) : null;
        return date != null && (date.resolve(Order.DMY) != null || date.resolve(Order.MDY) != null);
    }

    /** Null unless it has the shape of a date. 30 February has, and fails in {@link #resolve}. */
    public static @Nullable DateText parse(String cell) {
        return parse(cell, null);
    }

    /** In one language, or with null in the first that fits. */
    public static @Nullable DateText parse(String cell, @Nullable MonthNames language) {
        if (cell.length() > LONGEST || (!Text.hasDigit(cell) && Text.isAscii(cell))) {
            return null;
        }
        if (isIso(cell)) {
            return new DateText(
                    Order.YMD,
                    ChronoUnit.DAYS,
                    false,
                    western(Integer.parseInt(cell, 0, 4, 10)),
                    Integer.parseInt(cell, 5, 7, 10),
                    Integer.parseInt(cell, 8, 10, 10));
        } else if (Text.isDigits(cell)) {
            return compact(cell);
        }
        if (isCode(cell)) {
            return null;
        }

        String text = AsianDates.respell(cell.toLowerCase(Locale.ROOT));
        Matcher clock = text.indexOf(':') < 0 ? null : Patterns.TIME.matcher(text);
        if (clock == null || !clock.find()) {
            return date(text, language);
        }
        // The year comes last in "Tue Jan 2 16:00:00 EST 2001".
        DateText date =
                date(text.substring(0, clock.start()) + (clock.group(9) == null ? "" : clock.group(9)), language);
        return date != null && date.unit == ChronoUnit.DAYS && date.setTime(clock) ? date : null;
    }

    /** The commonest spelling, 2001-01-31, which takes short cuts. */
    static boolean isIso(String cell) {
        boolean iso = cell.length() == 10;
        for (int at = 0; iso && at < cell.length(); at++) {
            iso = (at == 4 || at == 7) ? cell.charAt(at) == '-' : Text.isDigit(cell.charAt(at));
        }
        return iso;
    }

    /** Letters and then digits that cannot be a month and a year, as T1 and FTSE100. Q12001 is a quarter. */
    private static boolean isCode(String cell) {
        int letters = 0;
        while (letters < cell.length() && cell.charAt(letters) < 0x80 && Character.isLetter(cell.charAt(letters))) {
            letters++;
        }
        int digits = cell.length() - letters;
        return (letters < 3 || digits == 3)
                && !(digits == 5 && (cell.charAt(0) | ' ') == 'q')
                && Text.isDigits(cell.substring(letters));
    }

    /** For text that is no date by the rules here: whether it has a year and more, or several numbers as a date has. */
    public static boolean resemblesDate(String cell) {
        return cell.length() > 4
                && (Text.isDigits(cell) || !NumberText.isPlain(cell, '.'))
                && cell.matches(
                        "(?sU)(.*\\D)?\\d{1,4}\\D+\\d{1,4}(\\D.*)?|.*\\D\\D(19|20)\\d\\d(\\D.*)?|(19|20)\\d\\d\\D.*|\\d\\d?\\W*\\p{L}{3}.*|\\p{L}{3,}[-'./]\\d\\d|\\d{5,}");
    }

    public boolean dependsOnOrder() {
        return order == null;
    }

    /** If so, {@link #resolve} gives a year from 2000 to 2099, and the caller picks the century. */
    public boolean hasShortYear() {
        return shortYear;
    }

    /** The date, or null if there is no such day. {@code assumed} counts only where the text leaves the order open. */
    @Nullable
    public Stamp resolve(Order assumed) {
        if (order == null && assumed == Order.YMD && !shortYear) {
            return null;
        }
        int century = shortYear ? 2000 : 0;
        try {
            LocalDate day =
                    switch (order == null ? assumed : order) {
                        case YMD -> LocalDate.of(century + numbers[0], numbers[1], numbers[2]);
                        case DMY -> LocalDate.of(century + numbers[2], numbers[1], numbers[0]);
                        case MDY -> LocalDate.of(century + numbers[2], numbers[0], numbers[1]);
                    };
            return time == null
                    ? new Stamp(day.atStartOfDay(), unit, 0)
                    : new Stamp(day.atTime(time), ChronoUnit.MILLIS, offsetSeconds);
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private boolean setTime(Matcher clock) {
        int hour = group(clock, 1);
        if (clock.group(5) != null) {
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        if (hour > 23 || group(clock, 2) > 59 || group(clock, 3) > 59) {
            return false;
        }
        int millis = clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00").substring(0, 3));
        time = LocalTime.of(hour, group(clock, 2), group(clock, 3), millis * 1_000_000);
        offsetSeconds = ("-".equals(clock.group(6)) ? -60 : 60) * (60 * group(clock, 7) + group(clock, 8));
        return true;
    }

    private static int group(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }

    /** 2001, 200101, 20010102, or 02012001, where the century stands in the month's place. */
    private static @Nullable DateText compact(String digits) {
        int length = digits.length();
        if (length == 8 && (digits.startsWith("19", 4) || digits.startsWith("20", 4))) {
            return numeric(List.of(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4)));
        }
        int year = length == 4 || length == 6 || length == 8 ? Integer.parseInt(digits, 0, 4, 10) : 0;
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            return null;
        }
        ChronoUnit unit = length == 4 ? ChronoUnit.YEARS : length == 6 ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
        return new DateText(
                Order.YMD,
                unit,
                false,
                year,
                length < 6 ? 1 : Integer.parseInt(digits, 4, 6, 10),
                length < 8 ? 1 : Integer.parseInt(digits, 6, 8, 10));
    }

    private static @Nullable DateText date(String text, @Nullable MonthNames language) {
        List<String> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int start = at;
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c >= '0' && c <= '9') {
                while (at < text.length() && Text.isDigit(text.charAt(at))) {
                    at++;
                }
                numbers.add(text.substring(start, at));
            } else if (isLetter(c)) {
                while (at < text.length() && isLetter(text.codePointAt(at))) {
                    at = text.offsetByCodePoints(at, 1);
                }
                words.add(text.substring(start, at));
            } else if (start == 0 || !isSeparator(c, text.charAt(start - 1))) {
                return numberedPeriod(text);
            }
        }
        if (words.isEmpty()) {
            return numeric(numbers);
        }
        int month = language != null ? language.month(words) : MonthNames.ENGLISH.month(words);
        boolean onlyWeekday = month == MonthNames.ONLY_FILLERS && numbers.size() < 3 && Text.isAscii(text);
        if ((month == MonthNames.UNKNOWN || onlyWeekday) && language == null && !numbers.isEmpty()) {
            month = foreignMonth(words, numbers.size(), roundsFor(text, numbers, words));
        }
        if (month == MonthNames.ONLY_FILLERS) {
            return AsianDates.startsWithYear(text) ? yearFirst(numbers) : numeric(numbers);
        }
        return month == MonthNames.UNKNOWN ? numberedPeriod(text) : named(month, numbers);
    }

    /** Other scripts have their own signs of abbreviation, and Sanskrit uses a colon. */
    private static boolean isSeparator(int c, char previous) {
        return c < 0x80
                ? "-/.,'_ ".indexOf(c) >= 0 || (c == ':' && previous >= 0x80)
                : Character.getType(c) != Character.CURRENCY_SYMBOL;
    }

    /** The vowels of Indian scripts and Thai are marks. */
    private static boolean isLetter(int c) {
        return Character.isLetter(c)
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    /** How many rounds of languages to try. Names such as "Lo 10" must not cost the loading of all, nor pass for a date in one. */
    private static int roundsFor(String text, List<String> numbers, List<String> words) {
        if (words.stream().allMatch(word -> word.length() <= 2 && Text.isAscii(word))
                && numbers.size() < 3
                && !shape(numbers).equals("nY")) {
            return 0;
        }
        int all = MonthNames.rounds().size();
        return switch (shape(numbers)) {
            case "nY", "Yn", "nnY", "Ynn" -> all;
            case "Y" -> Patterns.FOREIGN_MONTH.matcher(text).matches() ? all : all - 1;
            case "n", "nn", "nnn" ->
                Patterns.FOREIGN_SHORT_YEAR.matcher(text).matches()
                        ? all
                        : numbers.get(numbers.size() - 1).length() == 2 ? all - 1 : 0;
            default -> 0;
        };
    }

    /** One language's weekday may be another's month. */
    private static int foreignMonth(List<String> words, int numbers, int rounds) {

        List<String> folded = MonthNames.folded(words);
        for (Supplier<List<MonthNames>> round : MonthNames.rounds().subList(0, rounds)) {
            for (MonthNames language : round.get()) {
                int month = language.month(words, folded);
                if (numbers == 3 ? month == MonthNames.ONLY_FILLERS : month > MonthNames.ONLY_FILLERS) {
                    return month;
                }
            }
        }
        return MonthNames.UNKNOWN;
    }

    private static @Nullable DateText yearFirst(List<String> parts) {
        if (!shape(parts).matches("Yn?n?|nnn?")) {
            return null;
        }
        int[] date = {0, 1, 1};
        System.arraycopy(values(parts), 0, date, 0, parts.size());
        ChronoUnit unit =
                List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS).get(parts.size() - 1);
        return new DateText(Order.YMD, unit, parts.get(0).length() < 4, date);
    }

    private static @Nullable DateText numeric(List<String> parts) {
        return switch (shape(parts)) {
            case "Ynn" -> new DateText(Order.YMD, ChronoUnit.DAYS, false, values(parts));
            case "nnY" -> new DateText(null, ChronoUnit.DAYS, false, values(parts));
            case "nnn" -> parts.get(2).length() == 2 ? new DateText(null, ChronoUnit.DAYS, true, values(parts)) : null;
            case "Yn" -> new DateText(Order.YMD, ChronoUnit.MONTHS, false, values(parts)[0], values(parts)[1], 1);
            case "nY" -> new DateText(Order.YMD, ChronoUnit.MONTHS, false, values(parts)[1], values(parts)[0], 1);
            case "?" -> parts.get(0).length() == 8 ? compact(parts.get(0)) : null;
            default -> null;
        };
    }

    private static @Nullable DateText named(int month, List<String> parts) {
        String shape = shape(parts);
        boolean shortYear = !shape.contains("Y");
        return switch (shape) {
            case "Y", "n" -> new DateText(Order.YMD, ChronoUnit.MONTHS, shortYear, values(parts)[0], month, 1);
            case "Yn" -> new DateText(Order.YMD, ChronoUnit.DAYS, false, values(parts)[0], month, values(parts)[1]);
            case "nY", "nn" ->
                new DateText(Order.YMD, ChronoUnit.DAYS, shortYear, values(parts)[1], month, values(parts)[0]);
            default -> null;
        };
    }

    /** Y for four digits, n for one or two, and ? for any other number. */
    private static String shape(List<String> parts) {
        StringBuilder shape = new StringBuilder();
        for (String part : parts) {
            shape.append(part.length() == 4 ? 'Y' : part.length() <= 2 ? 'n' : '?');
        }
        return shape.toString();
    }

    private static int[] values(List<String> parts) {
        int[] values = new int[parts.size()];
        for (int i = 0; i < values.length; i++) {
            int value = Integer.parseInt(parts.get(i));
            values[i] = parts.size() > 1 ? western(value) : value;
        }
        return values;
    }

    /** Thailand counts from 543 BC, so that 2000 is 2543. */
    private static int western(int year) {
        return year >= 2450 && year < 2650 ? year - 543 : year;
    }

    /** 2001M01, 2001Q1 and Q1 2001 as their last month, and 2001-W05 as its Friday. */
    private static @Nullable DateText numberedPeriod(String text) {
        Matcher period = Patterns.NUMBERED_PERIOD.matcher(text);
        if (!period.matches()) {
            return null;
        }
        int year = group(period, 1) + group(period, 5);
        int number = group(period, 3) + group(period, 4);
        if ("w".equals(period.group(2))) {
            if (number < 1 || number > 53) {
                return null;
            }
            LocalDate inWeek = LocalDate.of(year, 1, 4).with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, number);
            LocalDate friday = inWeek.plusDays(5L - inWeek.getDayOfWeek().getValue());
            return new DateText(
                    Order.YMD,
                    ChronoUnit.DAYS,
                    false,
                    friday.getYear(),
                    friday.getMonthValue(),
                    friday.getDayOfMonth());
        }
        return new DateText(
                Order.YMD, ChronoUnit.MONTHS, false, year, "m".equals(period.group(2)) ? number : 3 * number, 1);
    }
}
