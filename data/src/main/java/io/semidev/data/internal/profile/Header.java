package io.semidev.data.internal.profile;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text above a table's first row of data.
 *
 * @param above all of it, from the top
 * @param rows those that head the columns, from the bottom: names, groups, codes and units
 * @param names null for a table without a header
 * @param fields the row that says Close, Volume and so on above or below the tickers, if there is one
 */
public record Header(
        List<CellRow> above,
        List<CellRow> rows,
        @Nullable CellRow names,
        @Nullable CellRow fields) {
    public String name(int column) {
        String name = names == null ? "" : Text.name(names.cell(column));
        // NumPy writes its header as a comment.
        return column == 0 && name.startsWith("# ") ? name.substring(2) : name;
    }

    /** The name of a column of labels, which pandas puts on a row of its own. */
    public String labelName(int column) {
        for (CellRow row : rows) {
            if (!row.equals(names) && Lexicon.namesLabels(row.cell(column))) {
                return row.cell(column);
            }
        }
        return name(column);
    }

    /** Up to the last column that has a heading. */
    public int width() {
        return Math.max(names == null ? 0 : names.filled(), fields == null ? 0 : fields.filled());
    }

    /** Whether a row further down says the same again, as after a page break. */
    public boolean isRepeatedBy(CellRow row) {
        for (CellRow own : rows) {
            if (own.sameCells(row)) {
                return true;
            }
        }
        return false;
    }

    /** The titles and notes above the column names. */
    public List<CellRow> prose() {
        return above.stream().filter(this::isProse).toList();
    }

    /** The last paragraph of the prose. */
    public String title() {
        List<String> lines = new ArrayList<>();
        for (int i = above.size() - 1; i >= 0; i--) {
            if (isProse(above.get(i))) {
                lines.add(0, above.get(i).text());
            }
            if (above.get(i).afterBlank() && !lines.isEmpty()) {
                break;
            }
        }
        return String.join(" ", lines);
    }

    private boolean isProse(CellRow row) {
        return (names == null || row.line() < names.line()) && !row.equals(fields);
    }
}
