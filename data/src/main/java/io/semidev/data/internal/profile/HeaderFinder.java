package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Scores the rows above a table's data as its row of names, and finds a row of fields beside that. */
public final class HeaderFinder {
    /** Groups, names, codes and units. */
    private static final int MOST_ROWS = 6;

    private final List<CellRow> sample;
    private final List<CellRow> rows = new ArrayList<>();

    /** The first column of the table, which holds the labels if there are any. */
    private final int corner;

    private HeaderFinder(List<CellRow> sample) {
        this.sample = sample;
        this.corner = FoundTable.margin(sample);
    }

    /** {@code given} is the row of names, if that is known already. */
    public static Header find(List<CellRow> above, @Nullable CellRow given, List<CellRow> sample) {
        HeaderFinder finder = new HeaderFinder(sample);
        finder.gather(above, given);
        boolean single = finder.rows.size() == 1;
        CellRow fields = single ? null : finder.fields(given);
        CellRow names = single ? finder.rows.get(0) : given != null ? given : finder.names(fields);
        if (names != null && finder.lacksCornerCell(names)) {
            int index = finder.rows.indexOf(names);
            names = names.shiftedRight();
            finder.rows.set(index, names);
        }
        return new Header(above, finder.rows, names, fields);
    }

    private void gather(List<CellRow> above, @Nullable CellRow given) {
        for (int i = above.size() - 1; i >= 0 && rows.size() < MOST_ROWS; i--) {
            CellRow row = above.get(i);
            // Across a blank line, only a row that is clearly part of the header belongs to it.
            boolean detached = !rows.isEmpty() && above.get(i + 1).afterBlank();
            boolean ofYfinance =
                    Lexicon.TICKER.has(row.cell(corner)) || row.cell(corner).equals("Price");
            if (detached && !ofYfinance && !rows.stream().allMatch(CellRow::isNote)) {
                break;
            } else if (couldHead(row)) {
                rows.add(row);
            }
        }
        if (given != null && !rows.contains(given)) {
            rows.add(given);
        }
    }

    /** Prose that happens to hold the delimiter is too wide, or does not reach the values. */
    private boolean couldHead(CellRow row) {
        int width = FoundTable.widest(sample);
        if (row.hasValues() && row.filled() <= corner + 2 && width > corner + 2) {
            return false;
        } else if (row.filled() <= corner + 1 && width != corner + 1) {
            return Lexicon.namesLabels(row.cell(corner));
        }
        return rows.isEmpty()
                || row.filled() <= Math.max(sample.get(0).width(), rows.get(0).filled());
    }

    /** Known words win, and then the lowest row. */
    private @Nullable CellRow fields(@Nullable CellRow given) {
        return rows.stream()
                .filter(row -> !row.equals(given) && !Lexicon.TICKER.has(row.cell(corner)))
                .filter(row -> rows.stream()
                        .anyMatch(other -> !other.equals(row) && (namesTickers(other, row) || groups(other, row))))
                .max(Comparator.comparing(this::hasKnownFields))
                .orElse(null);
    }

    private @Nullable CellRow names(@Nullable CellRow fields) {
        List<CellRow> tickers = rows.stream()
                .filter(row -> fields != null && !hasKnownFields(row) && groups(row, fields))
                .toList();
        return (tickers.isEmpty() ? rows : tickers)
                .stream()
                        .filter(row -> !row.equals(fields))
                        .max(Comparator.comparingInt(this::score))
                        .orElse(null);
    }

    /** Names differ from column to column, where groups and units repeat. A tie goes to the row that names the dates. */
    private int score(CellRow row) {
        return 2 * Set.copyOf(headings(row)).size() + (Lexicon.namesLabels(row.cell(corner)) ? 1 : 0);
    }

    private boolean hasKnownFields(CellRow row) {
        List<String> headings = headings(row);
        headings.removeIf(Lexicon::namesPeriods);
        return 2
                        * headings.stream()
                                .map(Field::underTicker)
                                .filter(Field::isKnown)
                                .count()
                > headings.size();
    }

    private List<String> headings(CellRow row) {
        List<String> headings = row.cells(corner + 1);
        headings.removeIf(String::isEmpty);
        return headings;
    }

    /** Tickers start above the first field, where a title starts in the margin or stops short of the fields. */
    private boolean namesTickers(CellRow row, CellRow fields) {
        return !row.cell(corner + 1).isEmpty()
                && Field.underTicker(fields.cell(corner + 1)).isKnown()
                && (row.cell(corner).isEmpty()
                        || Lexicon.TICKER.has(row.cell(corner))
                        || row.filled() >= fields.filled())
                && hasKnownFields(fields);
    }

    /** Whatever the words: whether each of several tickers, written once or over each column, heads the same few fields. */
    private boolean groups(CellRow tickers, CellRow fields) {
        Map<String, Set<String>> fieldsOf = new HashMap<>();
        String ticker = tickers.cell(corner);
        for (int column = corner + 1; column < fields.filled(); column++) {
            ticker = tickers.cell(column).isEmpty() ? ticker : tickers.cell(column);
            String field = fields.cell(column);
            if (!field.isEmpty()
                    && (ticker.isEmpty()
                            || !fieldsOf.computeIfAbsent(ticker, key -> new HashSet<>())
                                    .add(field))) {
                return false;
            }
        }
        boolean several = fieldsOf.size() > 1 && fieldsOf.values().stream().anyMatch(set -> set.size() > 1);
        // A column of dates for each ticker is one of its fields, except for the first ticker's.
        Predicate<String> isDate = field -> field.equals(fields.cell(corner)) || Lexicon.namesPeriods(field);
        fieldsOf.values().forEach(set -> set.removeIf(isDate));
        fieldsOf.values().removeIf(Set::isEmpty);
        return several && Set.copyOf(fieldsOf.values()).size() == 1;
    }

    /** R's write.table gives its row names no heading, so every row is one cell longer than the header. */
    private boolean lacksCornerCell(CellRow names) {
        CellRow first = sample.get(0);
        boolean labelled = DatesAcross.head(names, first, false)
                ? DatesAcross.isDate(names.at(0))
                : first.cell(0).equals("1") || !first.at(0).isNumber();
        return labelled
                && !names.cell(0).isEmpty()
                && (!Lexicon.namesLabels(names.cell(0)) || first.at(1).isSpelledDate())
                && sample.stream().allMatch(row -> row.width() == names.width() + 1)
                && sample.stream().anyMatch(row -> row.filled() == row.width());
    }
}
