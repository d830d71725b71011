package io.semidev.data.internal.series;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.layout.Labels;
import io.semidev.data.internal.layout.PeriodTable;
import io.semidev.data.internal.source.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of labels in the order of the file, with the line of each. An empty label stands for no row. It outlives its file, and keeps nothing of the reader alive. */
public final class RowLabels {
    public enum Kind {
        DATES,
        /** They keep the order of the file. */
        PLAIN,
        /** Plain labels of a long table, whose rows need not come in the order of their periods. */
        UNORDERED
    }

    private final Kind kind;
    private final boolean ofLongTable;
    private final int column;
    private final String file;
    private final CellRow.@Nullable Locator locator;
    private final List<String> texts = new ArrayList<>();
    private long firstLine;

    /** Empty as long as the rows stand on successive lines. */
    private long[] lines = {};

    RowLabels(PeriodTable table, Labels labels, boolean ofLongTable) {
        this.kind = labels.isDated() ? Kind.DATES : ofLongTable ? Kind.UNORDERED : Kind.PLAIN;
        this.ofLongTable = ofLongTable;
        this.column = Math.max(0, labels.column());
        this.file = table.source().isPart() ? table.source().name() : "";
        this.locator = table.found().rows().get(0).locator();
    }

    void add(String text, long line) {
        int row = texts.size();
        if (row == 0) {
            firstLine = line;
        } else if (lines.length > 0 || line != firstLine + row) {
            if (row >= lines.length) {
                long[] longer = new long[row + 1 + row / 2];
                Arrays.setAll(longer, earlier -> earlier < row ? line(earlier) : 0);
                lines = longer;
            }
            lines[row] = line;
        }
        texts.add(text);
    }

    long line(int row) {
        return lines.length == 0 ? firstLine + row : lines[row];
    }

    public Kind kind() {
        return kind;
    }

    public boolean ofLongTable() {
        return ofLongTable;
    }

    /** Empty unless the reading joins several. */
    public String file() {
        return file;
    }

    /** Not a copy. */
    public List<String> texts() {
        return texts;
    }

    /** Of the label. */
    public Place place(int row) {
        return place(row, column);
    }

    Place place(int row, int otherColumn) {
        Place place = locator == null ? new Place(line(row), otherColumn) : locator.at(line(row), otherColumn);
        return new Place(file, place.line(), place.column());
    }
}
