package io.semidev.data.internal.notation;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** What a title or a heading may say about the numbers. The expressions are in {@code vocabulary.properties}. */
public enum Phrase {
    LOG_RETURNS,
    LOG,
    RATE,
    INDEX,
    RETURNS,
    PRICES,
    IN_PERCENT,
    PERCENT_ENDING,
    FRENCH_LIBRARY,
    FRENCH_RETURNS,
    FUND_CALLED_TOTAL,
    CASH,
    PENCE,
    PERCENT_HEADING;

    /** Most files have no title, and need none compiled. */
    private static final Map<Phrase, Pattern> COMPILED = new ConcurrentHashMap<>();

    public boolean isIn(String text) {
        return !text.isBlank()
                && COMPILED.computeIfAbsent(
                                this, phrase -> Pattern.compile(Lexicon.entry("phrase." + phrase), Pattern.DOTALL))
                        .matcher(text.toLowerCase(Locale.ROOT))
                        .find();
    }
}
