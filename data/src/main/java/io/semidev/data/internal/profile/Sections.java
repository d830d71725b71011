package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import java.util.ArrayList;
import java.util.List;

/** Cuts a small file into its tables. They need no dates, and no numbers either. */
public final class Sections {
    private Sections() {}

    /**
     * Reads to the end. Each table has all its rows, notes among them, and takes its first row for its header. So a block
     * of facts above the real table is a table too, and the caller chooses by the profiles.
     */
    public static List<FoundTable> of(CellRows rows) {
        int given = rows.source().options().headerRow().orElse(0);
        List<FoundTable> tables = new ArrayList<>();
        List<CellRow> above = new ArrayList<>();
        for (CellRow names = rows.next(); names != null; names = rows.next()) {
            above.add(names);
            boolean heads = !names.isNote() || (names.firstFilled() == 1 && !names.hasValues());
            if (names.line() == given || (names.line() > given && heads)) {
                List<CellRow> body = new ArrayList<>();
                for (CellRow row = rows.peek(0); row != null && !startsAnother(rows, names, body); row = rows.peek(0)) {
                    body.add(row);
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
    private static boolean startsAnother(CellRows rows, CellRow names, List<CellRow> body) {
        List<CellRow> ahead = rows.ahead(3);
        boolean titled = ahead.size() > 1 && ahead.get(0).isNote();
        CellRow row = ahead.get(titled ? 1 : 0);
        if (row.isNote()
                || row.hasValues()
                || row.sameCells(names)
                || row.from(0).anyMatch(Sections::marksGap)) {
            return false;
        }
        boolean namesAssets = row.from(0).anyMatch(cell -> Lexicon.ASSET.has(cell.text()));
        boolean numbersFollow =
                ahead.size() > (titled ? 2 : 1) && ahead.get(titled ? 2 : 1).hasNumber();
        boolean wider = row.filled() > Math.max(names.filled(), FoundTable.widest(body));
        if (titled || row.afterBlank()) {
            return wider || (numbersFollow && (namesAssets || row.filled() != names.filled()));
        }
        return namesAssets
                && (wider || numbersFollow)
                && names.from(0).noneMatch(cell -> Lexicon.ASSET.has(cell.text()));
    }

    private static boolean marksGap(Cell cell) {
        return cell.isGap() && !cell.text().isEmpty();
    }
}
