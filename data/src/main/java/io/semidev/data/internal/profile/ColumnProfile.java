package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the sampled cells of one column are. All that is decided about a column is decided from this. */
public final class ColumnProfile {
    /** Of so many prices, one may be negative by a slip, or as a code for a gap. */
    private static final int PRICES_PER_SLIP = 5;

    private final int index;
    private final String heading;
    private final Field field;
    private final List<Cell> cells = new ArrayList<>();
    private int gaps;
    private int wholes;
    private int numbers;
    private int negatives;

    ColumnProfile(int index, String heading, List<CellRow> rows) {
        this.index = index;
        this.heading = heading;
        this.field = Field.of(heading);
        for (CellRow row : rows) {
            Cell cell = row.at(index);
            cells.add(cell);
            gaps += cell.isGap() ? 1 : 0;
            wholes += cell.isWhole() ? 1 : 0;
            numbers += cell.isNumber() ? 1 : 0;
            negatives += cell.isNumber() && cell.text().startsWith("-") ? 1 : 0;
        }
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
        return cells;
    }

    public boolean hasNumbers() {
        return numbers > 0;
    }

    /** Whether it has a number that is more than digits. */
    public boolean hasDecimals() {
        return numbers > wholes;
    }

    /** Whether it has numbers, and at most half of it is text. */
    public boolean isNumeric() {
        return numbers > 0 && 2 * (numbers + gaps) >= cells.size();
    }

    public boolean isWhole() {
        return wholes == cells.size();
    }

    /** Whether it has words, and nothing that could be a mistyped number. */
    public boolean isText() {
        return numbers == 0 && gaps < cells.size() && !any(cell -> Text.isMostlyDigits(cell.text()));
    }

    /** Whether it has numbers, and too few negative ones to be returns. */
    public boolean mayBePrices() {
        return numbers > 0 && negatives <= numbers / PRICES_PER_SLIP;
    }

    /** 0, 1, 2, ... or 1, 2, 3, ... */
    public boolean countsRows() {
        return isWhole() && countUp(cells);
    }

    static boolean countUp(List<Cell> cells) {
        int start = !cells.isEmpty() && cells.get(0).text().equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).text().equals(Integer.toString(start + i)));
    }

    public boolean any(Predicate<Cell> test) {
        return cells.stream().anyMatch(test);
    }

    /** Whether more than half of the cells pass, which allows for a footer or a typing error. */
    public boolean most(Predicate<Cell> test) {
        int failures = 0;
        for (int i = 0; i < cells.size() && 2 * failures < cells.size(); i++) {
            failures += test.test(cells.get(i)) ? 0 : 1;
        }
        return 2 * failures < cells.size();
    }
}
