package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table of rows.
 *
 * @param meaning the sentence that explains it, or nothing if its title does
 */
record Column(String title, boolean isText, String meaning, Function<Row, String> cell) {
    static Column text(String title, Function<Row, @Nullable String> cell) {
        return new Column(title, true, "", row -> Objects.toString(cell.apply(row), ""));
    }

    static Column figures(String title, Function<Row, @Nullable Object> cell) {
        return new Column(title, false, "", row -> Objects.toString(cell.apply(row), ""));
    }

    /** For a table with a line for each instance: what {@code cell} says of this solver's row on it. */
    static Column ofSolver(Runs runs, String solver, Function<Row, String> cell) {
        return figures(solver, any -> runs.find(any.label(), solver).map(cell).orElse(""));
    }

    Column meaning(String sentence) {
        return new Column(title, isText, sentence, cell);
    }

    static Table table(List<Column> columns, List<Row> rows) {
        Table table = new Table();
        for (Column column : columns) {
            if (column.isText) {
                table.text(column.title);
            } else {
                table.numbers(column.title);
            }
        }
        rows.forEach(row ->
                table.add(columns.stream().map(column -> column.cell.apply(row)).toList()));
        return table;
    }
}
