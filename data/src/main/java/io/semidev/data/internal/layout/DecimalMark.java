package io.semidev.data.internal.layout;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import org.jspecify.annotations.Nullable;

/** Decides once for a table whether 1,234 is about one or about a thousand. */
public final class DecimalMark {
    /** Cells that only one mark can read. A majority of this many outvotes a typing error. */
    private static final int ENOUGH_VOTES = 25;

    /** Spares the rest of a very wide row. */
    private static final int MOST_VOTES = 4 * ENOUGH_VOTES;

    /** Bounds the text held in memory while no cell decides. */
    private static final int MOST_CELLS = 500_000;

    private int pointVotes;
    private int commaVotes;
    private boolean hundreds;
    private @Nullable Place doubtfulPlace;
    private String doubtful = "";

    private DecimalMark() {}

    /** Polls these columns of the rows ahead. */
    public static char of(CellRows rows, int[] columns) {
        DecimalMark poll = new DecimalMark();
        long cells = 0;
        for (int i = 0; poll.votes() < ENOUGH_VOTES && cells < MOST_CELLS; i++) {
            CellRow row = rows.glance(i);
            if (row == null) {
                break;
            }
            cells += row.width();
            for (int at = 0; at < columns.length && poll.votes() < MOST_VOTES; at++) {
                poll.count(row, columns[at]);
            }
        }
        Source source = rows.source();
        char mark = source.options().decimalMark().orElseGet(() -> poll.decide(rows.delimiter(), source));
        Diagnostic evidence = ReadCode.MARK_FOUND.of(poll.pointVotes, poll.commaVotes);
        source.decide(
                Setting.DECIMAL_MARK, String.valueOf(mark), evidence, poll.votes() > 0 ? "" : mark == '.' ? "," : ".");
        return mark;
    }

    private int votes() {
        return pointVotes + commaVotes;
    }

    private void count(CellRow row, int column) {
        String cell = row.cell(column);
        double withPoint = NumberText.parse(cell, '.');
        double withComma = NumberText.parse(cell, ',');
        if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
            pointVotes += Double.isNaN(withPoint) ? 0 : 1;
            commaVotes += Double.isNaN(withComma) ? 0 : 1;
        } else if (withPoint == withComma) {
            hundreds |= withPoint >= 100 && withPoint < 1000;
        } else if (doubtfulPlace == null) {
            doubtfulPlace = row.place(column);
            doubtful = cell;
        }
    }

    private char decide(char delimiter, Source source) {
        if (votes() > 0 || doubtfulPlace == null) {
            return commaVotes > pointVotes ? ',' : '.';
        }
        boolean comma = doubtful.indexOf(',') >= 0;
        // Where semicolons separate the cells, points often separate thousands.
        if (!comma && (delimiter == ',' || (!hundreds && delimiter != ';'))) {
            return '.';
        }
        // Whole numbers such as 987 beside 1,012 suggest that the mark separates thousands.
        boolean thousands = hundreds || delimiter == ',';
        source.warn(ReadCode.UNCLEAR_DECIMAL_MARK, doubtful, doubtfulPlace, thousands);
        return comma == thousands ? '.' : ',';
    }
}
