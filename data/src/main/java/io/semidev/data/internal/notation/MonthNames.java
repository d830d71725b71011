package io.semidev.data.internal.notation;

import io.semidev.data.internal.source.Text;
import java.text.DateFormatSymbols;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of dates in one language, from the JDK's locale data: months, weekdays, and fillers such as "de" and "r.". */
public final class MonthNames {
    /** The words hold no month's name, and nothing else that matters. */
    static final int ONLY_FILLERS = 0;

    static final int UNKNOWN = -1;

    private static final int SHORTEST_ABBREVIATION = 3;
    /** English needs none of them. */
    private static final class Patterns {
        static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");
        static final Pattern ACCENTS = Pattern.compile("[\u0300-\u036f]");
    }

    /** It needs no locale data, which takes most of a second to load in full. */
    static final MonthNames ENGLISH = new MonthNames();

    private final Map<String, Integer> months = new HashMap<>();

    private final Set<String> wholeNames = new HashSet<>();

    /** Ordinal endings, and the East Asian signs for year, month and day, the Korean ones as {@link #fold} leaves them. */
    private final Set<String> fillers = new HashSet<>(
            List.of("st nd rd th of den \u5e74 \u6708 \u65e5 \u1102\u1167\u11ab \u110b\u116f\u11af \u110b\u1175\u11af"
                    .split(" ")));

    /** These languages never use one word for two months, so a file may mix them. */
    private static final class Western {
        static final MonthNames NAMES = new MonthNames(Stream.of("en", "de", "de-AT", "fr", "es", "it", "pt", "nl")
                .map(Locale::forLanguageTag)
                .toList());

        static {
            // What Excel and people without umlauts write for March, and the French "1er".
            NAMES.addMonth("mrz", Month.MARCH);
            NAMES.addMonth("maerz", Month.MARCH);
            NAMES.fillers.add("er");
        }
    }

    private static final class All {
        static final List<MonthNames> LANGUAGES = load();

        private static List<MonthNames> load() {
            Set<List<String>> seen = new HashSet<>();
            // As in 27 III 2001.
            MonthNames roman = new MonthNames(List.of());
            words("i ii iii iv v vi vii viii ix x xi xii")
                    .forEach(numeral -> roman.months.put(numeral, roman.months.size() + 1));
            Stream<MonthNames> named = Stream.of(DateFormatSymbols.getAvailableLocales())
                    .sorted(Comparator.comparing(Locale::toLanguageTag))
                    .filter(locale -> {
                        DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
                        return seen.add(List.of(
                                locale.getLanguage(),
                                String.join(" ", symbols.getMonths()),
                                String.join(" ", symbols.getShortMonths())));
                    })
                    .map(locale -> new MonthNames(List.of(locale)));
            return Stream.concat(Stream.of(roman), named).toList();
        }
    }

    private MonthNames() {
        for (Month month : Month.values()) {
            for (String abbreviation : abbreviations(fold(month.name()))) {
                months.put(abbreviation, month.getValue());
            }
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            fillers.addAll(abbreviations(fold(day.name())));
        }
    }

    private MonthNames(List<Locale> locales) {
        for (Locale locale : locales) {
            for (TextStyle style :
                    List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                for (Month month : Month.values()) {
                    addMonth(month.getDisplayName(style, locale), month);
                }
                for (DayOfWeek day : DayOfWeek.values()) {
                    words(day.getDisplayName(style, locale)).forEach(word -> fillers.addAll(abbreviations(word)));
                }
            }
            for (FormatStyle style : List.of(FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM)) {
                String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        style, null, IsoChronology.INSTANCE, locale);
                fillers.addAll(words(pattern.replaceAll("'([^']*)'|[a-zA-Z]", " $1 ")));
            }
        }
    }

    /** The languages in rounds, from the cheapest to load. A later round is needed only if an earlier one fails. */
    public static List<Supplier<List<MonthNames>>> rounds() {
        return List.of(() -> List.of(ENGLISH), () -> List.of(Western.NAMES), () -> All.LANGUAGES);
    }

    /** Lower case, without accents. */
    private static String fold(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Text.isAscii(lower)
                ? lower
                : Patterns.ACCENTS
                        .matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD))
                        .replaceAll("")
                        .replace('\u0131', 'i');
    }

    /** The month from 1 that these lower-case words name. Accents count only where they alone tell two months apart. */
    int month(List<String> words) {
        return month(words, folded(words));
    }

    static List<String> folded(List<String> words) {
        return words.stream().map(MonthNames::fold).toList();
    }

    /** For words that are tried in many languages, and {@link #folded} once. */
    int month(List<String> words, List<String> folded) {
        Integer exact = words.size() == 1 ? months.get(words.get(0)) : null;
        return exact != null ? exact : ofFolded(folded);
    }

    /** A name may be several words; a weekday that looks like a month comes first. */
    private int ofFolded(List<String> words) {
        for (int length = words.size(); length > 0; length--) {
            for (int start = words.size() - length; start >= 0; start--) {
                Integer month = months.get(String.join("", words.subList(start, start + length)));
                if (month != null
                        && fillers.containsAll(words.subList(0, start))
                        && fillers.containsAll(words.subList(start + length, words.size()))) {
                    return month;
                }
            }
        }
        return fillers.containsAll(words) ? ONLY_FILLERS : UNKNOWN;
    }

    /** A whole name wins over another's abbreviation, as the Czech June does over July. Some languages number their months. */
    private void addMonth(String name, Month month) {
        if (name.chars().anyMatch(Character::isDigit)) {
            fillers.addAll(words(name));
            return;
        }
        String key = String.join("", words(name));
        abbreviations(key).forEach(abbreviation -> months.putIfAbsent(abbreviation, month.getValue()));
        String exact = name.toLowerCase(Locale.ROOT);
        months.put(exact, month.getValue());
        if (wholeNames.add(key)) {
            months.put(key, month.getValue());
        }
    }

    /** With the word itself. */
    private static List<String> abbreviations(String word) {
        List<String> all = new ArrayList<>();
        for (int length = Math.min(SHORTEST_ABBREVIATION, word.length()); length <= word.length(); length++) {
            all.add(word.substring(0, length));
        }
        return all;
    }

    private static List<String> words(String text) {
        return Patterns.NOT_LETTERS
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(MonthNames::fold)
                .toList();
    }
}
