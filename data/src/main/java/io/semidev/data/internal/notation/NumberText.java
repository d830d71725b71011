package io.semidev.data.internal.notation;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.semidev.data.internal.source.Text;
import java.util.Locale;
import java.util.Set;

/** Numbers as people and spreadsheets write them, and the ways in which they write that there is none. */
public final class NumberText {
    private static final Set<String> MISSING = Set.copyOf(Lexicon.GAP.words());

    /** Longer than any double needs, even when printed in full. */
    private static final int LONGEST = 400;

    private NumberText() {}

    /** Includes Bloomberg's {@code #N/A N/A}, and the letter codes of CRSP ({@code B}, {@code C}) and SAS ({@code .B}). */
    public static boolean isMissing(String cell) {
        if (cell.length() == 1 && cell.charAt(0) >= 'A' && cell.charAt(0) <= 'E') {
            return true;
        }
        if (cell.length() == 2 && cell.charAt(0) == '.' && cell.charAt(1) >= 'A' && cell.charAt(1) <= 'Z') {
            return true;
        }
        return cell.isEmpty() || cell.startsWith("#N/A") || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return isPlain(cell, '.')
                || ((Text.hasDigit(cell) || !Text.isAscii(cell))
                        && !(Double.isNaN(parse(cell, '.')) && Double.isNaN(parse(cell, ','))));
    }

    public static boolean hasPercentSign(String cell) {
        return inAscii(cell).indexOf('%') >= 0;
    }

    public static boolean hasCurrency(String cell) {
        return withoutCurrency(cell).length() < cell.length();
    }

    /** The number as written, so 1.5 for {@code 1.5%}, or NaN if the cell is not a number with this decimal mark. */
    public static double parse(String cell, char decimalMark) {
        double value = parsePlain(cell, decimalMark);
        return !Double.isNaN(value) || cell.length() > LONGEST || isWord(cell)
                ? value
                : parseDecorated(cell, decimalMark);
    }

    /** Spares thousands of tickers the search for signs. Letters come before a number only with a currency's sign or a space. */
    private static boolean isWord(String cell) {
        int at = 0;
        while (at < cell.length() && cell.charAt(at) < 0x80 && Character.isLetter(cell.charAt(at))) {
            at++;
        }
        return at > 0 && (at == cell.length() || Text.isDigit(cell.charAt(at)));
    }

    /** The correctly rounded value, or NaN unless the text is a plain number. */
    private static double parsePlain(String text, char decimalMark) {
        return isPlain(text, decimalMark) ? JavaDoubleParser.parseDouble(text.replace(decimalMark, '.')) : Double.NaN;
    }

    /** A sign, digits with at most one mark, and an exponent. Java would also take 1d, 0x1p3 and NaN. */
    public static boolean isPlain(String text, char decimalMark) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == decimalMark) {
            start = at + 1;
            at = afterDigits(text, start);
            digits += at - start;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            start = afterSign(text, at + 1);
            at = afterDigits(text, start);
            digits = Math.min(digits, at - start);
        }
        return digits > 0 && at == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && Text.isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Peels signs, brackets and units off both ends in any order, as in {@code -$1.5}, {@code $(1.5)} and {@code (1.5)%}. */
    private static double parseDecorated(String cell, char decimalMark) {
        String rest = inAscii(cell);
        int signs = 0;
        int units = 0;
        boolean negative = false;
        while (!rest.isEmpty() && signs <= 1 && units <= 1) {
            String bare = withoutCurrency(rest);
            if (bare.length() < rest.length()) {
                units++;
            } else if (rest.startsWith("(") && rest.endsWith(")")) {
                bare = rest.substring(1, rest.length() - 1);
                negative = true;
                signs++;
            } else if (rest.startsWith("-") || rest.startsWith("+") || rest.endsWith("-")) {
                negative = !rest.startsWith("+");
                bare = afterSign(rest, 0) == 1 ? rest.substring(1) : rest.substring(0, rest.length() - 1);
                signs++;
            } else if (rest.endsWith("%") || rest.startsWith("%")) {
                bare = rest.endsWith("%") ? rest.substring(0, rest.length() - 1) : rest.substring(1);
                units++;
            } else {
                double magnitude = parsePlain(ungrouped(rest, decimalMark), decimalMark);
                return negative ? -magnitude : magnitude;
            }
            rest = Text.trim(bare);
        }
        return Double.NaN;
    }

    /** Respells the digits of any script, dashes, and the wide signs of East Asian keyboards. */
    private static String inAscii(String cell) {
        if (Text.isAscii(cell)) {
            return cell;
        }
        char[] chars = cell.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            if (Character.isDigit(c)) {
                chars[at] = Character.forDigit(Character.digit(c, 10), 10);
            } else if (c >= '\uff01' && c <= '\uff5e') {
                chars[at] = (char) (c - '\uff01' + '!');
            } else if (c == '\u2212' || c == '\u2013') {
                chars[at] = '-';
            }
        }
        return new String(chars);
    }

    private static String withoutCurrency(String text) {
        int last = text.length() - 1;
        if (last > 0 && Character.getType(text.charAt(last)) == Character.CURRENCY_SYMBOL) {
            return text.substring(0, last);
        }
        // London quotes in pence.
        if (last > 0 && text.charAt(last) == 'p' && !Character.isLetter(text.charAt(last - 1))) {
            return text.substring(0, last);
        }
        // The sign may follow a country, as in US$ and R$.
        for (int at = 0; at <= 2 && at < last; at++) {
            if (Character.getType(text.charAt(at)) == Character.CURRENCY_SYMBOL) {
                return text.substring(at + 1);
            } else if (!Character.isUpperCase(text.charAt(at))) {
                break;
            }
        }
        for (String code : Lexicon.CURRENCY.words()) {
            if (last > code.length() && text.startsWith(code) && Text.isSpace(text.charAt(code.length()))) {
                return text.substring(code.length());
            } else if (last >= code.length()
                    && text.endsWith(code)
                    && !Character.isLetter(text.charAt(last - code.length()))) {
                return text.substring(0, text.length() - code.length());
            }
        }
        return text;
    }

    /** Removes thousands separators if they stand where they should: before three digits, or two in India's 12,34,567. */
    private static String ungrouped(String text, char decimalMark) {
        int at = afterDigits(text, 0);
        if (at == 0 || at > 3 || at == text.length() || text.charAt(0) == '0') {
            return text;
        }
        char separator = text.charAt(at);
        if (separator == decimalMark || !(".,'\u2019".indexOf(separator) >= 0 || Character.isSpaceChar(separator))) {
            return text;
        }
        int group = 0;
        while (at < text.length() && text.charAt(at) == separator) {
            int end = afterDigits(text, at + 1);
            group = end - at - 1;
            if (group != 3 && !(group == 2 && separator == ',')) {
                return text;
            }
            at = end;
        }
        return group == 3 ? text.substring(0, at).replace(String.valueOf(separator), "") + text.substring(at) : text;
    }
}
