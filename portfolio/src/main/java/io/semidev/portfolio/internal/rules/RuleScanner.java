package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.RuleLine;
import io.semidev.portfolio.mandate.Limit;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the pieces of one rule from left to right. Known names come first, so that {@code BRK-B} is no difference. */
final class RuleScanner {
    private static final Pattern NUMBER = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)(\\h*%)?");
    private static final String OPERATORS = "+-−*<>=≤≥";
    private static final String OPENING_QUOTES = "\"'“‘";
    private static final String CLOSING_QUOTES = "\"'”’";

    private final Limit limit;
    private final String text;
    int position;

    RuleScanner(Limit limit) {
        this.limit = limit;
        this.text = limit.text();
    }

    boolean atEnd() {
        return position == text.length();
    }

    /** Moves here, and on past any spaces. */
    private void moveTo(int index) {
        position = index;
        while (!atEnd() && RuleLine.isSpace(text.charAt(position))) {
            position++;
        }
    }

    /** Passes the first of these symbols that comes next, if one does. */
    boolean accept(String... symbols) {
        for (String symbol : symbols) {
            if (text.startsWith(symbol, position)) {
                moveTo(position + symbol.length());
                return true;
            }
        }
        return false;
    }

    /** Passes this word, if it comes next and a name follows it. */
    boolean acceptKeyword(String word) {
        int start = position;
        int end = start + word.length();
        if (text.regionMatches(true, start, word, 0, word.length())
                && end < text.length()
                && RuleLine.isSpace(text.charAt(end))) {
            moveTo(end);
            position = isBoundary(position) ? start : position;
        }
        return position > start;
    }

    /** A number of a rule: 5% has the value 0.05, and is written 5. */
    record Numeral(double value, double written, boolean percent) {}

    /** The number that comes next, if it ends where a term can end. */
    @Nullable
    Numeral number() {
        Matcher match = NUMBER.matcher(text).region(position, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        boolean percent = match.group(2) != null;
        if (!percent && !isBoundary(match.end())) {
            if (text.charAt(match.end()) == ',') {
                throw error(match.end(), RuleCode.COMMA_IN_RULE.of());
            }
            return null;
        }
        double value = new BigDecimal(match.group(1))
                .scaleByPowerOfTen(percent ? -2 : 0)
                .doubleValue();
        if (!Double.isFinite(value)) {
            throw error(position, RuleCode.HUGE_NUMBER_IN_RULE.of());
        }
        moveTo(match.end());
        return new Numeral(value, Double.parseDouble(match.group(1)), percent);
    }

    /** The longest bare name that comes next and is in the index; null if there is none. */
    @Nullable
    String knownName(NameIndex<?> index) {
        for (int end = Math.min(text.length(), position + index.longestName()); end > position; end--) {
            if (isBoundary(end) && !index.find(text.substring(position, end)).isEmpty()) {
                String name = text.substring(position, end);
                moveTo(end);
                return name;
            }
        }
        return null;
    }

    /** The name that comes next: one of these indices, or else a quoted one, or all up to the next sign. Empty if there is none. */
    String name(NameIndex<?>... indices) {
        for (NameIndex<?> index : indices) {
            String known = knownName(index);
            if (known != null) {
                return known;
            }
        }
        StringBuilder name = new StringBuilder();
        int end = position;
        for (; end < text.length(); end++) {
            char next = text.charAt(end);
            boolean hyphen = next == '-' && end > position && !RuleLine.isSpace(text.charAt(end - 1));
            if (OPENING_QUOTES.indexOf(next) >= 0 && (end == position || text.charAt(end - 1) == ':')) {
                return appendQuoted(end, name);
            }
            if (OPERATORS.indexOf(next) >= 0 && !hyphen) {
                break;
            }
            name.append(next);
        }
        moveTo(end);
        return RuleLine.trim(name.toString());
    }

    /** A quote inside the name is written twice. */
    private String appendQuoted(int start, StringBuilder name) {
        char closing = CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(text.charAt(start)));
        for (int index = start + 1; index < text.length(); index++) {
            if (text.charAt(index) == closing && (++index == text.length() || text.charAt(index) != closing)) {
                moveTo(index);
                return name.toString();
            }
            name.append(text.charAt(index));
        }
        throw error(start, RuleCode.OPEN_QUOTE_IN_RULE.of());
    }

    private boolean isBoundary(int index) {
        return index == text.length()
                || RuleLine.isSpace(text.charAt(index))
                || OPERATORS.indexOf(text.charAt(index)) >= 0;
    }

    String textFrom(int start) {
        return RuleLine.trim(text.substring(start, position));
    }

    InputException expected(String what) {
        return error(position, RuleCode.RULE_EXPECTS.of(what, text.substring(position)));
    }

    InputException error(int index, Diagnostic fault) {
        return InputException.of(fault.at(limit.place(index)));
    }
}
