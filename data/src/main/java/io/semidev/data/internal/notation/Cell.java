package io.semidev.data.internal.notation;

import io.semidev.data.internal.source.Text;
import org.jspecify.annotations.Nullable;

/** The text of a cell, classified once. The search for a date waits until it is asked for, since it may load languages. */
public final class Cell {
    public enum Kind {
        /** Empty, or a mark such as NA. */
        GAP,
        /** Digits alone, which may be a price, a counter, a date or a ticker. */
        WHOLE,
        NUMBER,
        TEXT
    }

    public static final Cell EMPTY = new Cell("");

    private final String text;
    private final Kind kind;
    private @Nullable Boolean spelledDate;

    public Cell(String text) {
        this.text = text;
        if (Text.isDigits(text)) {
            this.kind = Kind.WHOLE;
        } else if (!DateText.isIso(text) && NumberText.isNumber(text)) {
            this.kind = Kind.NUMBER;
        } else {
            this.kind = NumberText.isMissing(text) ? Kind.GAP : Kind.TEXT;
        }
    }

    public String text() {
        return text;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isGap() {
        return kind == Kind.GAP;
    }

    public boolean isWhole() {
        return kind == Kind.WHOLE;
    }

    public boolean isNumber() {
        return kind == Kind.WHOLE || kind == Kind.NUMBER;
    }

    /** A letter from A to E is CRSP's code for a gap among numbers, and a ticker or a rating elsewhere. */
    public boolean isWord() {
        return kind == Kind.TEXT || (text.length() == 1 && Character.isLetter(text.charAt(0)));
    }

    public boolean hasDigit() {
        return Text.hasDigit(text);
    }

    /** A date that could not also be a number, as 200101 and 2001.01 could. */
    public boolean isSpelledDate() {
        if (kind == Kind.TEXT && spelledDate == null) {
            spelledDate = DateText.parse(text) != null;
        }
        return Boolean.TRUE.equals(spelledDate);
    }

    /** A year, month or day that exists, in digits alone. */
    public boolean isCompactDate() {
        return isWhole() && DateText.isCompactDate(text);
    }

    /** A spelled date, or eight digits that name a day, which a column of prices or volumes does not keep doing. */
    public boolean isSureDate() {
        return isSpelledDate() || (text.length() == 8 && isCompactDate());
    }

    /** Takes a month and a year in English only, since "Russell 2000" must not cost the loading of every language. */
    public boolean isDateAmongNames() {
        int numbers = 0;
        for (int at = 0; kind == Kind.TEXT && at < text.length(); at++) {
            numbers += Text.isDigit(text.charAt(at)) && (at == 0 || !Text.isDigit(text.charAt(at - 1))) ? 1 : 0;
        }
        return numbers > 0 && (numbers > 1 || DateText.parse(text, MonthNames.ENGLISH) != null) && isSpelledDate();
    }
}
