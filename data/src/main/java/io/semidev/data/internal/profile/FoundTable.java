package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table before it is known what its rows stand for: its header, some rows of data, and the profile of each column. */
public final class FoundTable {
    private final Header header;
    private final List<CellRow> rows;
    private final List<ColumnProfile> columns = new ArrayList<>();
    private final int margin;

    public FoundTable(Header header, List<CellRow> rows) {
        this(header, rows, Math.max(header.width(), widest(rows)));
    }

    /** Of the first {@code width} columns alone. */
    public FoundTable(Header header, List<CellRow> rows, int width) {
        this.header = header;
        this.rows = rows;
        this.margin = margin(rows);

        for (int column = 0; column < width; column++) {
            columns.add(new ColumnProfile(column, header.name(column), rows));
        }
    }

    /** The width of the longest row, without empty cells at its end. */
    public static int widest(List<CellRow> rows) {
        int widest = 0;
        for (CellRow row : rows) {
            widest = Math.max(widest, row.filled());
        }
        return widest;
    }

    static int margin(List<CellRow> rows) {
        int margin = rows.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (CellRow row : rows) {
            margin = Math.min(margin, row.firstFilled());
        }
        return margin;
    }

    public Header header() {
        return header;
    }

    /** Those that were profiled. */
    public List<CellRow> rows() {
        return rows;
    }

    public List<ColumnProfile> columns() {
        return columns;
    }

    /** Beyond the last column, an empty one. */
    public ColumnProfile column(int index) {
        return index < columns.size() ? columns.get(index) : new ColumnProfile(index, "", rows);
    }

    /** How many columns at the left are empty. */
    public int margin() {
        return margin;
    }

    /** The column that an option names by its heading or, failing that, by its number from 1, as 3 or #3. */
    public ColumnProfile named(String name, Source source) {
        String wanted = Text.name(name.strip());
        Stream<Predicate<ColumnProfile>> tests = Stream.of(
                column -> column.heading().equals(wanted),
                column -> column.heading().equalsIgnoreCase(wanted),
                column -> header.labelName(column.index()).equalsIgnoreCase(wanted),
                column -> wanted.replace("#", "").equals(Integer.toString(column.index() + 1)));
        return tests.flatMap(test -> columns.stream().filter(test))
                .findFirst()
                .orElseThrow(() -> source.error(
                        ReadCode.UNKNOWN_COLUMN,
                        name,
                        columns.stream().map(this::nameOf).toList()));
    }

    /** What an option may call the column: its heading, or its number if that says too little. */
    public String nameOf(ColumnProfile column) {
        String heading = header.labelName(column.index());
        boolean shared = false;
        for (int earlier = 0; earlier < column.index(); earlier++) {
            shared |= header.name(earlier).equals(heading);
        }
        return heading.isEmpty() || shared ? "#" + (column.index() + 1) : Text.name(heading);
    }
}
