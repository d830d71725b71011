package io.semidev.pages;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Builds a table column by column, so that each title stands beside what fills it. NaN is an empty cell. */
final class TableBuilder<T> {
    private final Table table = new Table();
    private final List<Function<T, String>> cells = new ArrayList<>();

    TableBuilder<T> text(String title, Function<T, String> cell) {
        table.text(title);
        cells.add(cell);
        return this;
    }

    TableBuilder<T> number(String title, Function<T, String> cell) {
        table.numbers(title);
        cells.add(cell);
        return this;
    }

    TableBuilder<T> exact(String title, ToDoubleFunction<T> value) {
        return number(title, row -> Numbers.exact(value.applyAsDouble(row)));
    }

    TableBuilder<T> fixed(String title, int decimals, ToDoubleFunction<T> value) {
        return number(title, row -> Numbers.fixed(value.applyAsDouble(row), decimals));
    }

    TableBuilder<T> percent(String title, int decimals, ToDoubleFunction<T> fraction) {
        return number(title, row -> Numbers.percent(fraction.applyAsDouble(row), decimals));
    }

    Table of(Collection<T> rows) {
        rows.forEach(
                row -> table.add(cells.stream().map(cell -> cell.apply(row)).toList()));
        return table;
    }

    /** A CSV with the fields of the first row as its columns. Another row may lack some. */
    static String csv(List<Map<String, Object>> rows) {
        TableBuilder<Map<String, Object>> columns = new TableBuilder<>();
        rows.get(0).forEach((name, first) -> {
            if (first instanceof String) {
                columns.text(name, row -> String.valueOf(row.get(name)));
            } else {
                columns.number(
                        name,
                        row -> row.get(name) instanceof Integer whole
                                ? whole.toString()
                                : Numbers.exact((Double) row.get(name)));
            }
        });
        return columns.of(rows).toCsv();
    }
}
