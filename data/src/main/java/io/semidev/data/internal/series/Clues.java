package io.semidev.data.internal.series;

import io.semidev.core.diagnostic.Phrases;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a file says about its numbers, apart from their size.
 *
 * @param origin where in the file they come from, for the summary; may be empty
 * @param title the text above the table
 * @param currencies the signs and codes that stand at or beside the numbers
 */
public record Clues(Says says, String origin, String title, Set<String> currencies) {
    private static final int LISTED_ORIGINS = 3;

    public enum Says {
        NOTHING,
        PRICES,
        /** As fractions or in percent. */
        RETURNS,
        PERCENT,
        /** Each number carries the sign, and has been divided by 100 already. */
        PERCENT_SIGNS
    }

    /** What all of several files say. */
    public static Clues common(List<Clues> all, String parts) {
        Says first = all.get(0).says();
        List<String> origins = all.stream()
                .map(Clues::origin)
                .filter(origin -> !origin.isEmpty())
                .distinct()
                .toList();
        return new Clues(
                all.stream().allMatch(clues -> clues.says() == first) ? first : Says.NOTHING,
                (origins.isEmpty()
                                ? ""
                                : String.join(" and ", origins.subList(0, Math.min(origins.size(), LISTED_ORIGINS)))
                                        + " of ")
                        + parts,
                all.get(0).title(),
                all.stream().flatMap(clues -> clues.currencies().stream()).collect(Collectors.toSet()));
    }

    Clues fromFrench(String table) {
        return new Clues(
                says == Says.PERCENT_SIGNS ? says : Says.PERCENT,
                "French's " + (table.isEmpty() ? "first table" : "table " + Phrases.quote(table)),
                "",
                Set.of());
    }
}
