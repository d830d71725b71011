package io.semidev.data.internal.source;

import io.semidev.core.internal.diagnostic.Printable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Text from a file, made fit for comparisons and for messages. */
public final class Text {
    /** Enough to recognise a cell or a title, and too little to flood a terminal. */
    private static final int QUOTED_LENGTH = 60;

    private static final int LISTED_ITEMS = 8;

    private Text() {}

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
        List<String> shown = items.stream().limit(LISTED_ITEMS).map(Text::cut).toList();
        int more = items.size() - shown.size();
        return String.join(", ", shown) + (more > 0 ? " and " + more + " more" : "");
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Lower-case letters and digits only, so that {@code Adj Close}, {@code adj_close} and {@code Adj. Close*} agree. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** Strips spaces of every kind, including the no-break and zero-width ones that come with pasted text. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isSpace(char c) {
        if (c < 0x80) {
            // 0x1a is the end-of-file mark of DOS.
            return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1a;
        }
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    public static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Tells a damaged row of data from prose that mentions a year. */
    public static boolean isMostlyDigits(String text) {
        return text.chars().filter(c -> isDigit((char) c)).count()
                > 2 * text.chars().filter(Character::isLetter).count();
    }

    /** A cell as the name of an asset or period: on one line, in composed Unicode, and safe to print. */
    public static String name(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
                return Printable.of(
                        Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " "));
            }
        }
        return cell;
    }

    /** Three significant digits, or more for a large whole number. */
    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-9)) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        return Math.abs(value) >= 100
                ? Long.toString(Math.round(value))
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
