package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where the next table of numbers starts, among the titles, facts and notes of a file or sheet. */
public final class TableFinder {
    /** How far a header may lie below a line of facts such as "Assets, 5". */
    private static final int PREAMBLE_REACH = 30;

    /** Enough rows to tell what each column holds, and fewer when they are very wide. */
    public static final int SAMPLE_ROWS = 60;

    private static final int SAMPLE_CELLS = 20_000;
    private static final int FEWEST_SAMPLE_ROWS = 8;

    private final CellRows rows;
    private final Source source;
    private final List<CellRow> above = new ArrayList<>();
    private long cellsAbove;

    private TableFinder(CellRows rows) {
        this.rows = rows;
        this.source = rows.source();
    }

    /** Leaves {@code rows} at the table's first row of data. Null if no table is left. */
    public static @Nullable FoundTable next(CellRows rows) {
        return new TableFinder(rows).find();
    }

    private @Nullable FoundTable find() {
        int given = source.options().headerRow().orElse(-1);
        CellRow names = given > 0 ? passLine(given) : null;
        for (CellRow row = rows.peek(0); row != null; row = rows.peek(0)) {
            CellRow previous = above.isEmpty() ? null : above.get(above.size() - 1);
            boolean underHeader = previous != null
                    && !previous.isNote()
                    && previous.filled() >= row.filled()
                    && (!previous.hasValues() || previous.equals(names));
            if (names == null && given < 0 && DatesAcross.head(row, rows.peek(1), underHeader)) {
                pass(row);
                return sampled(row);
            } else if (given >= 0 ? row.hasValues() || isRowOfGaps(row) : startsData(row, underHeader)) {
                return given == 0
                        ? new FoundTable(new Header(above, List.of(), null, null), sample(rows))
                        : sampled(names);
            }
            pass(row);
        }
        return null;
    }

    private FoundTable sampled(@Nullable CellRow names) {
        List<CellRow> sample = sample(rows);
        return new FoundTable(HeaderFinder.find(above, names, sample), sample);
    }

    private CellRow passLine(int line) {
        for (CellRow row = rows.peek(0); row != null && row.line() <= line; row = rows.peek(0)) {
            pass(row);
            if (row.line() == line) {
                return row;
            }
        }
        throw source.error(ReadCode.EMPTY_HEADER_ROW, line);
    }

    private void pass(CellRow row) {
        above.add(row);
        rows.next();
        cellsAbove += row.width();
        if (above.size() > Limits.TEXT_LINES
                || cellsAbove > 10L * source.limits().columns()) {
            throw source.error(row.place(0), ReadCode.TOO_MUCH_TEXT);
        }
    }

    /** The next row, and those with values after it. */
    public static List<CellRow> sample(CellRows rows) {
        List<CellRow> sample = new ArrayList<>();
        long cells = 0;
        for (int i = 0; i < SAMPLE_ROWS && (cells < SAMPLE_CELLS || sample.size() < FEWEST_SAMPLE_ROWS); i++) {
            CellRow row = rows.peek(i);
            if (row == null || (i > 0 && row.afterBlank() && !row.hasValues())) {
                break;
            } else if (i == 0 || row.hasValues()) {
                sample.add(row);
                cells += row.width();
            }
        }
        return sample;
    }

    private boolean startsData(CellRow row, boolean underHeader) {
        if (!row.hasValues()) {
            return underHeader && isRowOfGaps(row);
        }
        CellRow next = rows.peek(1);
        if (next != null && next.hasValues() && isHeaderOf(row, next, underHeader)) {
            return false;
        }
        return (underHeader && row.filled() > 2) || !isFact(row, next);
    }

    /** As the first row of returns is when pandas computes them. */
    private static boolean isRowOfGaps(CellRow row) {
        return row.filled() > 1
                && (row.at(0).hasDigit() || row.at(0).isGap())
                && row.from(1).allMatch(cell -> cell.isGap() && cell.text().length() != 1);
    }

    /** Assets can be named by numbers, as in Tokyo, in CRSP and by default in pandas, or by dates, as futures are. */
    private static boolean isHeaderOf(CellRow row, CellRow next, boolean underHeader) {
        Cell corner = row.at(next.firstFilled());
        Cell below = next.at(next.firstFilled());
        boolean labelsBelow = below.hasDigit() && !corner.hasDigit();
        if (IntStream.range(0, row.filled())
                .anyMatch(i -> row.at(i).isSureDate() && next.at(i).isSureDate())) {
            return false;
        } else if (labelsBelow
                && (underHeader ? Lexicon.namesPeriods(corner.text()) : Lexicon.namesLabels(corner.text()))) {
            return true;
        } else if (!row.hasNumber()) {
            return !next.hasDate() && !corner.isSpelledDate();
        } else if (row.from(0).anyMatch(cell -> cell.kind() == Cell.Kind.NUMBER)
                || (underHeader && (corner.isGap() || corner.hasDigit()))) {
            return false;
        }
        boolean named = !underHeader && !corner.text().isEmpty() && !corner.hasDigit();
        boolean numbered = row.filled() > 1 && ColumnProfile.countUp(row.from(0).toList());
        return (isValue(below) ? !isValue(corner) : labelsBelow)
                || ((named || numbered) && !next.at(row.filled() - 1).isWhole());
    }

    private static boolean isValue(Cell cell) {
        return cell.isNumber() || cell.isSpelledDate();
    }

    /** A line such as "As of, 2024-01-31" is no data if a header and real data follow. */
    private boolean isFact(CellRow row, @Nullable CellRow next) {
        boolean alone = next != null && !next.hasValues();
        if (!alone && isValue(row.at(row.firstFilled())) && !row.isNote()) {
            return false;
        }
        int narrowestHeader = row.filled() + (alone || !row.at(0).hasDigit() ? 0 : 1);
        boolean headerSeen = false;
        for (int i = 1; i <= PREAMBLE_REACH; i++) {
            CellRow later = rows.peek(i);
            if (later == null || (later.hasValues() && headerSeen)) {
                return later != null;
            }
            headerSeen |= !later.hasValues() && !later.isNote() && later.filled() >= narrowestHeader;
        }
        return false;
    }
}
