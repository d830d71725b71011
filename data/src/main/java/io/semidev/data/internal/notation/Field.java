package io.semidev.data.internal.notation;

import io.semidev.data.ReadOptions.Input;
import io.semidev.data.internal.source.Text;
import java.util.HashMap;
import java.util.Map;

/** What a column of a download holds, as its heading says. The best source of returns comes first. */
public enum Field {
    TOTAL_RETURN_INDEX,
    ADJUSTED_CLOSE,
    RETURN,
    RETURN_WITHOUT_DIVIDENDS,
    CLOSE,
    /** CRSP writes a minus sign when the price is the middle of the bid and the ask. */
    CRSP_PRICE,
    PRICE,
    /** Prices or returns. */
    VALUE,
    VOLUME,
    OTHER,
    /** The heading is no field's, and may be an asset's name. */
    UNKNOWN;

    private static final Map<String, Field> BY_WORD = new HashMap<>();
    private static final Map<String, Field> BY_SHORT_WORD = new HashMap<>();

    static {
        for (Field field : values()) {
            for (String word : Lexicon.list("field." + field)) {
                BY_WORD.put(word, field);
            }
            for (String word : Lexicon.list("field." + field + ".short")) {
                BY_SHORT_WORD.put(word, field);
            }
        }
    }

    public static Field of(String heading) {
        return BY_WORD.getOrDefault(Text.key(heading), UNKNOWN);
    }

    /** Beside a ticker, where short forms such as P and RI cannot be tickers themselves. */
    public static Field underTicker(String heading) {
        return BY_SHORT_WORD.getOrDefault(Text.key(heading), of(heading));
    }

    public boolean isKnown() {
        return this != UNKNOWN;
    }

    public boolean isPrice() {
        return compareTo(PRICE) <= 0 && !isReturn();
    }

    /** Whether it is a price at which shares change hands, and not one that dividends or splits have been worked into. */
    public boolean isTraded() {
        return isPrice() && !isAdjusted();
    }

    public boolean isAdjusted() {
        return this == TOTAL_RETURN_INDEX || this == ADJUSTED_CLOSE;
    }

    public boolean isReturn() {
        return this == RETURN || this == RETURN_WITHOUT_DIVIDENDS;
    }

    public boolean isUsable() {
        return compareTo(VALUE) <= 0;
    }

    /** Whether it is a better source than {@code other}, given what the user says the numbers are. */
    public boolean beats(Field other, Input input) {
        if (!isUsable() || !other.isUsable()) {
            return isUsable();
        }
        return contradicts(input) == other.contradicts(input) ? compareTo(other) < 0 : other.contradicts(input);
    }

    private boolean contradicts(Input input) {
        return input == Input.PRICES ? isReturn() : input != Input.DETECT && isPrice();
    }
}
