package io.semidev.data.internal.format;

import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet. No number in the file decides how much memory is taken, unless it has been checked. */
final class SheetRows {
    /** Column XFD. */
    private static final int MOST_COLUMNS = 16_384;

    /** A cell far to the right costs a few bytes in the file, and memory for all the empty ones before it. */
    private static final int FREE_EMPTY_CELLS = 4_000_000;

    private static final int EMPTY_CELLS_PER_VALUE = 500;

    private final XmlPart xml;
    private final SheetCells speller;
    private final IntPredicate neverCalculated;
    private final Source source;

    /** By column: how many formulas gave 0, and whether any gave something else. */
    private final Map<Integer, Integer> zeroResults = new HashMap<>();

    private final BitSet otherResults = new BitSet();
    private long line;
    private long emptyCellsLeft = FREE_EMPTY_CELLS;

    /** {@code neverCalculated} tells whether the zeros that the formulas of a column give are placeholders. */
    SheetRows(XmlPart xml, SheetCells speller, IntPredicate neverCalculated, Source source) {
        this.xml = xml;
        this.speller = speller;
        this.neverCalculated = neverCalculated;
        this.source = source;
    }

    /** Reads to the end, and gives the columns that have at least this many formulas, all with the result 0. */
    BitSet columnsOfZeroFormulas(int fewest) {
        CellRow row = next();
        while (row != null) {
            row = next();
        }
        BitSet columns = new BitSet();
        zeroResults.forEach((column, count) -> columns.set(column, count >= fewest && !otherResults.get(column)));
        return columns;
    }

    @Nullable
    CellRow next() {
        if (!xml.find("row", "sheetData")) {
            return null;
        }
        String number = xml.attribute("r");
        long previous = line;
        line = Math.max(line + 1, Text.isDigits(number) && number.length() < 10 ? Long.parseLong(number) : 0);
        List<String> cells = new ArrayList<>();
        BitSet uncalculated = new BitSet();
        int column = -1;
        long length = 0;
        while (xml.find("c", "row")) {
            column = column(xml.attribute("r"), column);
            String cell = cell(column, uncalculated);
            if (!cell.isEmpty()) {
                emptyCellsLeft += EMPTY_CELLS_PER_VALUE - Math.max(0, column - cells.size());
                length += cell.length();
                if (emptyCellsLeft < 0) {
                    throw source.error(new Place(line, column), ReadCode.STRAY_CELLS);
                } else if (length > source.limits().lineLength()) {
                    throw source.error(
                            new Place(line, column),
                            ReadCode.SHEET_ROW_TOO_LONG,
                            source.limits().lineLength());
                }
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, cell);
            }
        }
        CellRow row = new CellRow(line, cells);
        uncalculated.stream().forEach(row::markUncalculated);
        // A sheet leaves its blank rows out.
        if (line > previous + 1) {
            row.markAfterBlank();
        }
        return row;
    }

    private int column(String reference, int previous) {
        int number = 0;
        for (int at = 0;
                at < reference.length() && Character.isLetter(reference.charAt(at)) && number <= MOST_COLUMNS;
                at++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        int column = number == 0 ? previous + 1 : number - 1;
        if (column >= MOST_COLUMNS) {
            throw XmlPart.damaged(source, "row " + line + " has a cell beyond the last column, XFD");
        }
        return column;
    }

    private String cell(int column, BitSet uncalculated) {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        boolean formula = false;
        String value = null;
        for (String name = xml.nextIn("c"); name != null; name = xml.nextIn("c")) {
            switch (name) {
                case "f" -> formula = true;
                case "v" -> value = Text.trim(xml.text());
                case "is" -> value = xml.richText(name);
                default -> {}
            }
        }
        if (formula && isPlaceholder(value, type, column)) {
            uncalculated.set(column);
            return "0";
        }
        String cell = speller.spell(type, style, value == null ? "" : value);
        if (cell == null) {
            throw XmlPart.damaged(source, "row " + line + " refers to a shared string that does not exist");
        }
        return cell;
    }

    /** In place of a result, openpyxl saves an empty value and XlsxWriter a zero. An empty string is a true result. */
    private boolean isPlaceholder(@Nullable String value, String type, int column) {
        if (value == null || value.isEmpty()) {
            return value == null || !type.equals("str");
        }
        if (value.equals("0") && (type.isEmpty() || type.equals("n"))) {
            zeroResults.merge(column, 1, Integer::sum);
            return neverCalculated.test(column);
        }
        otherResults.set(column);
        return false;
    }
}
