package io.semidev.data.internal.notation;

import io.semidev.data.internal.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;

/** The lists of words that the reader knows. The words, and what each list means, are in the two properties files beside it. */
public enum Lexicon {
    DAY,
    PERIOD,
    COUNTER,
    ASSET,
    TICKER,
    DELISTING_RETURN,
    PERMANENT_KEY,
    TOTAL,
    SUMMARY,
    AMOUNT,
    RATE,
    INDEX,
    AVERAGE,
    COVER,
    DIVIDEND,
    SPLIT,
    HOLDS_EVENTS,
    GAP,
    CURRENCY,
    SECURITY_CODE,
    DESCRIPTION,
    WEIGHT,
    MARKET_VALUE,
    SHARE_OF_TOTAL,
    QUANTITY,
    QUOTE,
    SIDE,
    FORECAST,
    MEAN_RETURN,
    PER_YEAR,
    CURRENCY_HEADING,
    IDENTITY,
    TRADE,
    SCOPE,
    MARKET;

    private static final class Resource {
        static final Properties LISTS = new Properties();

        static {
            for (String file : List.of("vocabulary.properties", "accounts.properties")) {
                try (InputStream in = Lexicon.class.getResourceAsStream(file)) {
                    LISTS.load(new InputStreamReader(Objects.requireNonNull(in), StandardCharsets.UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<String> words = list(name());

    /** The entry of this name, written as a constant is; empty if there is none. */
    public static String entry(String name) {
        return Resource.LISTS.getProperty(name.toLowerCase(Locale.ROOT).replace('_', '-'), "");
    }

    public static List<String> list(String name) {
        return entry(name).isEmpty() ? List.of() : List.of(entry(name).split(" "));
    }

    public List<String> words() {
        return words;
    }

    public boolean has(String heading) {
        return words.contains(Text.key(heading));
    }

    /** Of these things, the one whose heading comes first in the list. */
    public <T> Optional<T> best(Collection<T> things, Function<T, String> heading) {
        return things.stream()
                .filter(thing -> has(heading.apply(thing)))
                .min(Comparator.comparingInt(thing -> words.indexOf(Text.key(heading.apply(thing)))));
    }

    /** Also such as "Trade Date". */
    public static boolean namesPeriods(String heading) {
        String key = Text.key(heading);
        return DAY.words.contains(key)
                || PERIOD.words.contains(key)
                || (key.contains("date") && heading.matches("(?i)(.*[ _.])?date([ _.].*)?"));
    }

    /** Also such as "TradeDate". */
    public static boolean namesDays(String heading) {
        String key = Text.key(heading);
        return DAY.words.contains(key) || key.contains("date") || key.contains("datum");
    }

    /** Whether the heading is one of periods or of row numbers. */
    public static boolean namesLabels(String heading) {
        return namesPeriods(heading) || COUNTER.has(heading);
    }

    /** SUM is a ticker. */
    public static boolean isTotal(String label) {
        return TOTAL.has(label) && !label.equals("SUM");
    }
}
