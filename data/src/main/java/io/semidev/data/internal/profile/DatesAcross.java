package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises a header of dates, above rows that are assets. */
public final class DatesAcross {
    /** Tickers such as CRSP's have five digits too, but not so many of them in so close a run. */
    private static final int FEWEST_DAY_NUMBERS = 8;

    private static final int LONGEST_STEP_DAYS = 35;

    private DatesAcross() {}

    /** Whether the row is mostly dates, above a row of numbers that has a name and no date. */
    public static boolean head(CellRow row, @Nullable CellRow next, boolean underHeader) {
        Cell middle = row.at(row.filled() / 2 + 1);
        if (next == null || row.filled() < 3 || !middle.hasDigit()) {
            return false;
        }
        Cell name = next.at(next.firstFilled());
        if (name.isWord() && !name.isSureDate() && isDayNumbers(row)) {
            return next.hasNumber();
        } else if (name.isSureDate() || name.kind() == Cell.Kind.NUMBER || !isDate(middle)) {
            return false;
        }
        List<Cell> dates = row.from(0).filter(DatesAcross::isDate).toList();
        if (dates.size() < 2 || 2 * dates.size() < row.filled() || !next.hasNumber() || next.hasDate()) {
            return false;
        }
        // Tokyo's tickers look like years, and prices like anything.
        return dates.stream().allMatch(Cell::isSureDate)
                || (!underHeader
                        && !name.isWhole()
                        && IntStream.range(1, dates.size())
                                .allMatch(i -> areNeighbours(dates.get(i - 1), dates.get(i))));
    }

    /** The days of a spreadsheet from 1954 to 2064 that have lost their format, after a heading of assets. */
    private static boolean isDayNumbers(CellRow row) {
        if (row.filled() <= FEWEST_DAY_NUMBERS
                || !Lexicon.ASSET.has(row.cell(0))
                || !row.from(1).allMatch(cell -> cell.text().matches("[2-5]\\d{4}"))) {
            return false;
        }
        int[] days = row.from(1).mapToInt(cell -> Integer.parseInt(cell.text())).toArray();
        return IntStream.range(1, days.length).allMatch(i -> Math.abs(days[i] - days[i - 1]) <= LONGEST_STEP_DAYS);
    }

    public static boolean isDate(Cell cell) {
        return cell.isCompactDate() || cell.isSpelledDate();
    }

    /** Years or months, where 200112 is 89 from 200201, and the fourth quarter 91 from the first. */
    private static boolean areNeighbours(Cell one, Cell other) {
        long step = one.isWhole() && other.isWhole()
                ? Math.abs(Long.parseLong(one.text()) - Long.parseLong(other.text()))
                : 0;
        return step == 1 || (one.text().length() == 6 && (step == 3 || step == 89 || step == 91));
    }
}
