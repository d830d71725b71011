package io.semidev.data.internal.format;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.Inspection.Choice;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meaning of {@code withTable}: a number from 1, or words that all occur in a title. */
public final class TableChoice {
    /** More than any of French's files holds. */
    private static final int LISTED_TABLES = 20;

    private TableChoice() {}

    /** The index of the chosen title, where an exact name wins over a number and a number over words. */
    static int among(List<String> titles, Source source) {
        String wanted = source.options().table().orElse(titles.isEmpty() ? "" : titles.get(0));
        return IntStream.concat(
                        IntStream.range(0, titles.size())
                                .filter(i -> titles.get(i).strip().equalsIgnoreCase(wanted.strip())),
                        IntStream.range(0, titles.size()).filter(i -> matches(wanted, i + 1, titles.get(i))))
                .findFirst()
                .orElseThrow(() -> notFound(wanted, titles, source));
    }

    /** The source for what lies inside one of these sheets or files. */
    static Source enter(String kind, List<String> titles, int index, Source source) {
        String next = index + 1 < titles.size() ? Integer.toString(index + 2) : "";
        source.journal()
                .plan()
                .put(
                        Setting.TABLE,
                        new Choice(
                                Setting.TABLE,
                                Integer.toString(index + 1),
                                ReadCode.TABLE_FOUND.of(titles.get(index)),
                                next));
        return source.inner(kind, titles.get(index)).with(source.options().withTable(null));
    }

    public static boolean matches(String wanted, int number, String title) {
        if (wanted.strip().matches("\\d{1,3}")) {
            return Integer.parseInt(wanted.strip()) == number;
        }
        return Stream.of(wanted.toLowerCase(Locale.ROOT).split("[\\s-]+"))
                .allMatch(title.toLowerCase(Locale.ROOT)::contains);
    }

    public static InputException notFound(String wanted, List<String> titles, Source source) {
        return source.error(ReadCode.NO_SUCH_TABLE, wanted, list(titles));
    }

    static Diagnostic list(List<String> titles) {
        List<Diagnostic> items = IntStream.range(0, Math.min(titles.size(), LISTED_TABLES))
                .mapToObj(i -> ReadCode.TABLE_TITLE.of(i + 1, titles.get(i)))
                .toList();
        return ReadCode.TABLE_LIST.of(items, titles.size() - items.size());
    }
}
