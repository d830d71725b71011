package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.source.Text;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What the sampled cells of one column are. All that is decided about a column is decided from this. Most questions are
 * settled by its first cells, which spares thousands of assets the classing of the rest.
 */
public final class ColumnProfile {
    /** Of so many prices, one may be negative by a slip, or as a code for a gap. */
    private static final int PRICES_PER_SLIP = 5;

    private final int index;
    private final String heading;
    private final Field field;
    private final List<CellRow> rows;

    ColumnProfile(int index, String heading, List<CellRow> rows) {
        this.index = index;
        this.heading = heading;
        this.field = Field.of(heading);
        this.rows = rows;
    }

    /** From 0. */
    public int index() {
        return index;
    }

    /** Empty if it has none. */
    public String heading() {
        return heading;
    }

    public Field field() {
        return field;
    }

    public List<Cell> cells() {
        return rows.stream().map(row -> row.at(index)).toList();
    }

    /** The first cell that is no gap, if there is one. */
    public Cell first() {
        for (CellRow row : rows) {
            if (!row.at(index).isGap()) {
                return row.at(index);
            }
        }
        return Cell.EMPTY;
    }

    public boolean hasNumbers() {
        return any(Cell::isNumber);
    }

    /** Whether it has a number that is more than digits. */
    public boolean hasDecimals() {
        return any(cell -> cell.kind() == Cell.Kind.NUMBER);
    }

    /** Whether it has numbers, and at most half of it is text. */
    public boolean isNumeric() {
        return hasNumbers() && !most(cell -> cell.kind() == Cell.Kind.TEXT);
    }

    public boolean isWhole() {
        return !any(cell -> !cell.isWhole());
    }

    /** Whether it has words, and nothing that could be a mistyped number. */
    public boolean isText() {
        return !hasNumbers() && !first().isGap() && !any(cell -> Text.isMostlyDigits(cell.text()));
    }

    /** Whether it has numbers, and too few negative ones to be returns. */
    public boolean mayBePrices() {
        int negatives = 0;
        for (CellRow row : rows) {
            negatives += row.cell(index).startsWith("-") && row.at(index).isNumber() ? 1 : 0;
        }
        return hasNumbers() && negatives <= rows.size() / PRICES_PER_SLIP;
    }

    /** 0, 1, 2, ... or 1, 2, 3, ... */
    public boolean countsRows() {
        return isWhole() && countUp(cells());
    }

    static boolean countUp(List<Cell> cells) {
        int start = !cells.isEmpty() && cells.get(0).text().equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).text().equals(Integer.toString(start + i)));
    }

    public boolean any(Predicate<Cell> test) {
        for (CellRow row : rows) {
            if (test.test(row.at(index))) {
                return true;
            }
        }
        return false;
    }

    /** Whether more than half of the cells pass, which allows for a footer or a typing error. */
    public boolean most(Predicate<Cell> test) {
        int failures = 0;
        for (int i = 0; i < rows.size() && 2 * failures < rows.size(); i++) {
            failures += test.test(rows.get(i).at(index)) ? 0 : 1;
        }
        return 2 * failures < rows.size();
    }
}
