package io.semidev.data.internal.format;

import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a text file or a sheet, as trimmed cells. They share one string, so that millions of numbers need none each. */
public final class CellRow {
    /** Finds the place in the file of a cell of a turned table. */
    public interface Locator {
        Place at(long line, int column);
    }

    private static final @Nullable Cell[] UNCLASSIFIED = {};

    private final long line;
    private final String text;

    /** Where in the text each cell ends, and the next begins. */
    private final int[] ends;

    private final int filled;
    private final int length;
    private @Nullable Cell[] classified = UNCLASSIFIED;
    private boolean afterBlank;
    private boolean named;
    private @Nullable BitSet uncalculated;
    private @Nullable Boolean hasValues;
    private @Nullable Locator locator;

    public CellRow(long line, List<String> cells) {
        this(line, String.join("", cells), ends(cells), 0);
    }

    /** {@code padding} is how many spaces were trimmed. */
    CellRow(long line, String text, int[] ends, int padding) {
        this.length = text.length() + ends.length + padding;
        this.line = line;
        this.text = text;
        this.ends = ends;
        int count = ends.length;
        while (count > 0 && start(count - 1) == ends[count - 1]) {
            count--;
        }
        this.filled = count;
    }

    private static int[] ends(List<String> cells) {
        int[] ends = new int[cells.size()];
        Arrays.setAll(
                ends,
                column ->
                        (column == 0 ? 0 : ends[column - 1]) + cells.get(column).length());
        return ends;
    }

    /** One column of these rows as a row. */
    public static CellRow ofColumn(List<CellRow> rows, int column, long line, Locator locator) {
        CellRow turned =
                new CellRow(line, rows.stream().map(row -> row.cell(column)).toList());
        turned.locator = locator;
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).isUncalculated(column)) {
                turned.markUncalculated(index);
            }
        }
        return turned;
    }

    public long line() {
        return line;
    }

    public Place place(int column) {
        return locator == null ? new Place(line, column) : locator.at(line, column);
    }

    /** Null unless the table was turned. */
    public @Nullable Locator locator() {
        return locator;
    }

    /** Empty beyond the end of the line. */
    public String cell(int column) {
        return column < ends.length ? text.substring(start(column), ends[column]) : "";
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }

    /** The cell with its class, which is worked out once. */
    public Cell at(int column) {
        if (column >= width()) {
            return Cell.EMPTY;
        } else if (classified.length == 0) {
            classified = new Cell[width()];
        }
        Cell cell = classified[column];
        if (cell == null) {
            cell = new Cell(cell(column));
            classified[column] = cell;
        }
        return cell;
    }

    /** From this column to the last that is filled. */
    public Stream<Cell> from(int column) {
        return IntStream.range(column, filled()).mapToObj(this::at);
    }

    public int width() {
        return ends.length;
    }

    /** The width without trailing empty cells. */
    public int filled() {
        return filled;
    }

    /** Of the line, with its separators and padding. */
    int length() {
        return length;
    }

    public int firstFilled() {
        int column = 0;
        while (column < filled() && cell(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** Whether it has the form of a title or a note: one cell, or a comment. */
    public boolean isNote() {
        return filled() - firstFilled() <= 1 || isComment();
    }

    public boolean afterBlank() {
        return afterBlank;
    }

    void markUncalculated(int column) {
        if (uncalculated == null) {
            uncalculated = new BitSet();
        }
        uncalculated.set(column);
    }

    private boolean isUncalculated(int column) {
        return uncalculated != null && uncalculated.get(column);
    }

    /** A formula that was never calculated reads as 0. That does no harm in a total or a column that is not used. */
    public void requireCalculated(int column, Source source) {
        if (isUncalculated(column)) {
            throw source.error(place(column), ReadCode.NEVER_CALCULATED);
        }
    }

    void markAfterBlank() {
        afterBlank = true;
    }

    /** Whether it could be a row of data: it holds a number, or a date with something beside it. */
    public boolean hasValues() {
        if (hasValues == null) {
            hasValues = !isComment() && (hasNumber() || (!isNote() && hasDate()));
        }
        return hasValues;
    }

    public boolean hasNumber() {
        return (filled > 0 && NumberText.isPlain(cell(filled - 1), '.')) || any(Cell::isNumber);
    }

    public boolean hasDate() {
        return any(Cell::isDateAmongNames);
    }

    private boolean any(Predicate<Cell> test) {
        for (int column = filled() - 1; column >= 0; column--) {
            if (test.test(at(column))) {
                return true;
            }
        }
        return false;
    }

    public boolean sameCells(CellRow other) {
        return filled == other.filled
                && text.equals(other.text)
                && Arrays.equals(ends, 0, filled, other.ends, 0, filled);
    }

    /** For a line of one cell in a table that has no numbers to show its separator. */
    public CellRow splitAtSpaces() {
        String whole = cell(0);
        return new CellRow(line, whole.contains("  ") ? List.of(whole.split(" {2,}")) : SpacedText.words(whole));
    }

    public CellRow shiftedRight() {
        return new CellRow(
                line,
                IntStream.rangeClosed(0, width())
                        .mapToObj(column -> column == 0 ? "" : cell(column - 1))
                        .toList());
    }

    /** The line as prose. */
    public String text() {
        return String.join(", ", cells(firstFilled()));
    }

    /** A new list of the texts from this column to the last that is filled. */
    public List<String> cells(int from) {
        List<String> some = new ArrayList<>();
        for (int column = from; column < filled(); column++) {
            some.add(cell(column));
        }
        return some;
    }

    /** Where rows are assets, {@code #1 Fund} is a name and no comment, if the row has cells that fit a table this wide. */
    public void allowHashInName(int tableWidth) {
        if (isComment() && filled > 1 && filled <= tableWidth && "# \t".indexOf(text.charAt(1)) < 0) {
            named = true;
            hasValues = null;
        }
    }

    /** Spreadsheet errors such as {@code #N/A} and a column headed {@code #} start with the same sign. */
    private boolean isComment() {
        return !named && text.startsWith("#") && ends[0] > 1 && !NumberText.isMissing(cell(0));
    }
}
