package io.semidev.data.internal.source;

import io.semidev.core.diagnostic.Printable;
import java.text.Normalizer;

/** Text from a file, made fit for comparisons and for names. */
public final class Text {

    private Text() {}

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
}
