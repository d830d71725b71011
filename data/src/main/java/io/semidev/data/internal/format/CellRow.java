package io.semidev.data.internal.format;

import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.notation.PlainNumbers;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a text file or a sheet, as trimmed cells. Plain text is split only when asked, and its numbers are parsed where
 * they stand, so that this work can be left to another thread.
 */
public final class CellRow {
    /** Finds the place in the file of a cell of a turned table. */
    public interface Locator {
        Place at(long line, int column);
    }

    private static final String[] NO_CELLS = {};
    private static final byte[] NO_TEXT = {};
    private static final int[] NOT_SPLIT = {};
    private static final @Nullable Cell[] UNCLASSIFIED = {};

    private final long line;
    private final String[] cells;

    /** In UTF-8, and empty if the row was given as cells. */
    private final byte[] text;

    private final char delimiter;
    /** Of the cells that have been asked for, and those before them. */
    private int[] ends = NOT_SPLIT;

    private int width;
    private int filled = -1;

    /** A row's label is asked for several times. */
    private int lastColumn = -1;

    private String lastCell = "";
    private @Nullable Cell[] classified = UNCLASSIFIED;
    private boolean afterBlank;
    private @Nullable BitSet uncalculated;
    private @Nullable Boolean hasValues;
    private @Nullable Locator locator;

    public CellRow(long line, String[] cells) {
        this(line, cells, NO_TEXT, CellRows.SHEET);
    }

    /** For text without quotes. */
    CellRow(long line, byte[] text, char delimiter) {
        this(line, NO_CELLS, text, delimiter);
    }

    private CellRow(long line, String[] cells, byte[] text, char delimiter) {
        this.line = line;
        this.cells = cells;
        this.text = text;
        this.delimiter = delimiter;
        this.width = cells.length;
    }

    /** One column of these rows as a row. */
    public static CellRow ofColumn(List<CellRow> rows, int column, long line, Locator locator) {
        CellRow turned =
                new CellRow(line, rows.stream().map(row -> row.cell(column)).toArray(String[]::new));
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
        if (text.length == 0) {
            return column < cells.length ? cells[column] : "";
        }
        if (column != lastColumn) {
            lastColumn = column;
            lastCell = column == 0
                    ? between(0, endFrom(0))
                    : column < width() ? between(endOf(column - 1) + 1, endOf(column)) : "";
        }
        return lastCell;
    }

    /** The cell with its class, which is worked out once. */
    public Cell at(int column) {
        if (column >= width()) {
            return Cell.EMPTY;
        } else if (classified.length == 0) {
            classified = new Cell[width];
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

    private String between(int start, int end) {
        return Text.trim(new String(text, start, end - start, StandardCharsets.UTF_8));
    }

    /** The cells of these ascending columns, with NaN for each that is not a {@linkplain PlainNumbers plain number}. */
    public void plainNumbers(int[] columns, char decimalMark, double[] into) {
        if (text.length == 0) {
            for (int i = 0; i < columns.length; i++) {
                into[i] = isUncalculated(columns[i]) ? Double.NaN : PlainNumbers.parse(cell(columns[i]), decimalMark);
            }
            return;
        }
        PlainNumbers numbers = new PlainNumbers(decimalMark == delimiter ? PlainNumbers.NO_MARK : decimalMark);
        int column = 0;
        int found = 0;
        for (int end = -1; end < text.length; column++) {
            int start = end + 1;
            if (found < columns.length && columns[found] == column) {
                while (start < text.length && text[start] == ' ') {
                    start++;
                }
                double value = numbers.read(text, start);
                end = endFrom(numbers.end());
                into[found++] = end == numbers.end() ? value : Double.NaN;
            } else {
                end = endFrom(start);
            }
        }
        Arrays.fill(into, found, columns.length, Double.NaN);
        width = column;
    }

    public int width() {
        if (width == 0 && text.length > 0) {
            width = 1 + count(text, delimiter);
        }
        return width;
    }

    private static int count(byte[] text, char delimiter) {
        int count = 0;
        for (byte character : text) {
            count += character == delimiter ? 1 : 0;
        }
        return count;
    }

    private int endOf(int column) {
        if (column >= ends.length) {
            int known = ends.length;
            int[] more = Arrays.copyOf(ends, Math.min(width, 2 * column + 8));
            for (int next = known; next < more.length; next++) {
                more[next] = endFrom(next == 0 ? 0 : more[next - 1] + 1);
            }
            ends = more;
        }
        return ends[column];
    }

    private int endFrom(int start) {
        int end = start;
        while (end < text.length && text[end] != delimiter) {
            end++;
        }
        return end;
    }

    boolean isBlank() {
        return !(isFilledAt(0) || filled() > 0);
    }

    /** Spares most lines the splitting or the copying of a cell. */
    private boolean isFilledAt(int index) {
        return text.length > 0 && text[index] != delimiter && text[index] > ' ';
    }

    /** The width without trailing empty cells. */
    public int filled() {
        if (filled < 0) {
            filled = width();
            while (filled > 0
                    && !isFilledAt(text.length - 1)
                    && cell(filled - 1).isEmpty()) {
                filled--;
            }
        }
        return filled;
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
        return endsWithNumber() || any(Cell::isNumber);
    }

    /** Spares most lines the splitting. */
    private boolean endsWithNumber() {
        int start = text.length;
        while (start > 0 && text[start - 1] != delimiter) {
            start--;
        }
        return start < text.length && NumberText.isPlain(between(start, text.length), '.');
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
        return cell(0).equals(other.cell(0)) && filled() == other.filled() && cells(0).equals(other.cells(0));
    }

    /** For a line of one cell in a table that has no numbers to show its separator. */
    public CellRow splitAtSpaces() {
        String whole = cell(0);
        return new CellRow(
                line,
                (whole.contains("  ") ? List.of(whole.split(" {2,}")) : SpacedText.words(whole)).toArray(NO_CELLS));
    }

    public CellRow shiftedRight() {
        String[] shifted = new String[width() + 1];
        Arrays.setAll(shifted, column -> column == 0 ? "" : cell(column - 1));
        return new CellRow(line, shifted);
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

    /** Spreadsheet errors such as {@code #N/A} and a column headed {@code #} start with the same sign. */
    private boolean isComment() {
        String first = cell(0);
        return first.length() > 1 && first.charAt(0) == '#' && !NumberText.isMissing(first);
    }
}
