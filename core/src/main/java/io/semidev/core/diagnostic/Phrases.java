package io.semidev.core.diagnostic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Names, lists and numbers as they appear in messages. */
public final class Phrases {
    /** Enough to recognise a cell or a title, and too little to flood a terminal. */
    private static final int QUOTED_LENGTH = 60;

    private static final int LISTED_ITEMS = 8;
    private static final MathContext NUMBER_DIGITS = new MathContext(3);
    private static final MathContext PERCENT_DIGITS = new MathContext(5);

    private Phrases() {}

    public static String cut(String text) {
        if (text.length() <= QUOTED_LENGTH) {
            return Printable.of(text);
        }
        int end = Character.isLowSurrogate(text.charAt(QUOTED_LENGTH)) ? QUOTED_LENGTH - 1 : QUOTED_LENGTH;
        return Printable.of(text.substring(0, end)) + "...";
    }

    public static String quote(String text) {
        return '"' + cut(text) + '"';
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items) {
        List<String> shown =
                items.stream().limit(LISTED_ITEMS).map(Phrases::cut).toList();
        int more = items.size() - shown.size();
        return String.join(", ", shown) + (more > 0 ? " and " + more + " more" : "");
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Three significant digits, or more for a large whole number. */
    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-9)) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        return Math.abs(value) >= 100
                ? Long.toString(Math.round(value))
                : rounded(BigDecimal.valueOf(value), NUMBER_DIGITS);
    }

    public static String percent(double fraction) {
        return Double.isFinite(fraction)
                ? rounded(BigDecimal.valueOf(fraction).movePointRight(2), PERCENT_DIGITS) + "%"
                : String.valueOf(fraction);
    }

    private static String rounded(BigDecimal value, MathContext digits) {
        return value.round(digits).stripTrailingZeros().toPlainString();
    }
}
