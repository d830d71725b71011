package io.semidev.data.internal.assets;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.profile.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a small file into its tables. They need no dates, and no numbers either. */
final class Sections {
    private Sections() {}

    /**
     * Reads to the end. Each table has all its rows, notes among them, and takes its first row for its header. So a block
     * of facts above the real table is a table too, and the caller chooses by the profiles.
     */
    static List<FoundTable> of(CellRows rows) {
        int given = rows.source().options().headerRow().orElse(0);
        List<FoundTable> tables = new ArrayList<>();
        List<CellRow> above = new ArrayList<>();
        for (CellRow names = rows.next(); names != null; names = rows.next()) {
            above.add(names);
            boolean heads = !names.isNote() || (names.firstFilled() == 1 && !names.hasValues());
            if (names.line() == given || (names.line() > given && heads)) {
                List<CellRow> body = new ArrayList<>();
                int widest = 0;
                for (CellRow row = rows.peek(0);
                        row != null && !startsAnother(rows, names, widest);
                        row = rows.peek(0)) {
                    body.add(row);
                    widest = Math.max(widest, row.filled());
                    rows.next();
                }
                body.removeIf(names::sameCells);
                tables.add(new FoundTable(new Header(above, List.of(names), names, null), body));
                above = new ArrayList<>();
            }
        }
        return tables;
    }

    /** Whether the next row, or the one below its title, is another header: words alone, set apart or wider than the rest. */
    private static boolean startsAnother(CellRows rows, CellRow names, int widest) {
        List<CellRow> ahead = rows.ahead(3);
        boolean titled = ahead.size() > 1 && ahead.get(0).isNote();
        CellRow row = ahead.get(titled ? 1 : 0);
        if (row.isNote()
                || row.hasValues()
                || row.sameCells(names)
                || row.from(0).anyMatch(Sections::marksGap)) {
            return false;
        }
        boolean numbersFollow =
                ahead.size() > (titled ? 2 : 1) && ahead.get(titled ? 2 : 1).hasNumber();
        boolean wider = row.filled() > Math.max(names.filled(), widest);
        if (row.from(0).anyMatch(Sections::headsTickers)) {
            return true;
        } else if (titled || row.afterBlank()) {
            return wider
                    || (numbersFollow
                            && (namesAssets(row)
                                    || row.filled() != names.filled()
                                    || headsNumbers(row, ahead.get(titled ? 2 : 1))));
        }
        // Stock and Fund may be cells of a table, so such words count only below what is no header itself.
        boolean belowFacts = names.hasValues() || widest == 0;
        return !namesAssets(names)
                && (namesAssets(row) ? wider || numbersFollow || names.hasValues() : wider && belowFacts);
    }

    private static boolean headsNumbers(CellRow row, CellRow next) {
        return IntStream.range(1, row.filled())
                .anyMatch(column -> next.at(column).isNumber()
                        && !row.at(column).isGap()
                        && !row.at(column).hasDigit());
    }

    /** TIC is a ticker itself. */
    private static boolean headsTickers(Cell cell) {
        return Lexicon.TICKER.has(cell.text()) && !cell.text().equals("TIC");
    }

    private static boolean namesAssets(CellRow row) {
        return row.from(0).anyMatch(cell -> AssetHeadings.namesAssets(cell.text()));
    }

    private static boolean marksGap(Cell cell) {
        return cell.isGap() && !cell.text().isEmpty();
    }
}
