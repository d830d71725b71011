package io.semidev.reports.render;

import io.semidev.core.diagnostic.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under titled columns, in five formats. */
public final class Table {
    private final List<String> titles = new ArrayList<>();
    private final List<Boolean> numeric = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** By row, the titles of the columns in which it is the best. */
    private final Map<Integer, Set<String>> best = new HashMap<>();

    /** Adds left-aligned columns, whose cells may come from users. */
    public Table text(String... columnTitles) {
        return addColumns(columnTitles, false);
    }

    /** Adds right-aligned columns, whose cells must come from {@link Numbers}. */
    public Table numbers(String... columnTitles) {
        return addColumns(columnTitles, true);
    }

    private Table addColumns(String[] columnTitles, boolean isNumeric) {
        titles.addAll(List.of(columnTitles));
        numeric.addAll(Collections.nCopies(columnTitles.length, isNumeric));
        return this;
    }

    public void add(String... cells) {
        add(List.of(cells));
    }

    public void add(List<String> cells) {
        if (cells.size() != titles.size()) {
            throw new IllegalStateException(cells.size() + " cells for " + titles.size() + " columns");
        }
        rows.add(List.copyOf(cells));
    }

    /** Marks a column's lowest score among the rows that have the same first cell, for LaTeX. A row with NaN takes no part. */
    public void markLowest(String title, List<Double> scores) {
        Map<String, Double> lowest = new HashMap<>();
        int[] scored = IntStream.range(0, scores.size())
                .filter(row -> !scores.get(row).isNaN())
                .toArray();
        Arrays.stream(scored).forEach(row -> lowest.merge(rows.get(row).get(0), scores.get(row), Math::min));
        Arrays.stream(scored)
                .filter(row -> scores.get(row).equals(lowest.get(rows.get(row).get(0))))
                .forEach(
                        row -> best.computeIfAbsent(row, key -> new HashSet<>()).add(title));
    }

    public List<String> titles() {
        return List.copyOf(titles);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** A copy without the columns that no row fills. */
    public Table withoutEmptyColumns() {
        int[] kept = columns()
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        Table table = new Table();
        table.best.putAll(best);
        for (int column : kept) {
            table.addColumns(new String[] {titles.get(column)}, numeric.get(column));
        }
        rows.forEach(row -> table.add(Arrays.stream(kept).mapToObj(row::get).toList()));
        return table;
    }

    public String toTerminal() {
        int[] widths = new int[titles.size()];
        Stream.concat(Stream.of(titles), rows.stream())
                .forEach(row -> Arrays.setAll(
                        widths,
                        c -> Math.max(widths[c], Printable.of(row.get(c)).length())));
        Cell padded = (column, text) -> {
            String safe = Printable.of(text);
            String padding = " ".repeat(widths[column] - safe.length());
            return numeric.get(column) ? padding + safe : safe + padding;
        };
        String rule = line(titles, (column, text) -> "-".repeat(widths[column]), "", "  ", "");
        return line(titles, padded, "", "  ", "") + rule + body(padded, "", "  ", "");
    }

    public String toMarkdown() {
        Cell cell = (column, text) -> Escape.markdown(text);
        String rule = line(titles, (column, text) -> numeric.get(column) ? "---:" : "---", "|", "|", "|");
        return line(titles, cell, "| ", " | ", " |") + rule + body(cell, "| ", " | ", " |");
    }

    public String toCsv() {
        Cell cell = (column, text) -> numeric.get(column) ? text : Escape.csv(text);
        return line(titles, (column, text) -> Escape.csv(text), "", ",", "") + body(cell, "", ",", "");
    }

    /** Tabulars for the booktabs package, as many as it takes to fit the page. Each repeats the first {@code keys} columns. */
    List<String> tabulars(int keys) {
        return new LatexTable(titles, numeric, rows, (row, column) -> best.getOrDefault(row, Set.of())
                        .contains(titles.get(column)))
                .write(keys);
    }

    /** The same with the leading columns of text as keys. */
    public String toLatex() {
        return tabulars(Math.max(1, numeric.indexOf(true))).stream()
                .map(tabular -> "\\par\\noindent" + tabular + "\\par\\bigskip\n")
                .collect(Collectors.joining());
    }

    String toHtml() {
        return "<div class=\"scroll\"><table>\n" + line(titles, htmlCell("th"), "<thead><tr>", "", "</tr></thead>")
                + "<tbody>\n" + body(htmlCell("td"), "<tr>", "", "</tr>") + "</tbody></table></div>\n";
    }

    private Cell htmlCell(String tag) {
        return (column, text) ->
                "<" + tag + (numeric.get(column) ? " class=\"number\">" : ">") + Escape.html(text) + "</" + tag + ">";
    }

    private interface Cell {
        String render(int column, String text);
    }

    private IntStream columns() {
        return IntStream.range(0, titles.size());
    }

    private String body(Cell cell, String start, String separator, String end) {
        return rows.stream().map(row -> line(row, cell, start, separator, end)).collect(Collectors.joining());
    }

    private String line(List<String> row, Cell cell, String start, String separator, String end) {
        String line = columns()
                .mapToObj(column -> cell.render(column, row.get(column)))
                .collect(Collectors.joining(separator, start, end));
        return line.stripTrailing() + "\n";
    }
}
