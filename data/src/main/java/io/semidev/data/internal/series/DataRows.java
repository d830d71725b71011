package io.semidev.data.internal.series;

import io.semidev.data.InputException;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.layout.Labels;
import io.semidev.data.internal.layout.PeriodTable;
import io.semidev.data.internal.notation.DateText;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.profile.TableFinder;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of data of one table, as a stream that ends at a footer or at the next table. */
final class DataRows {
    private final PeriodTable table;
    private final CellRows rows;
    private boolean skipping;
    private boolean begun;

    DataRows(PeriodTable table) {
        this.table = table;
        this.rows = table.rows();
    }

    /** Null after the last. */
    @Nullable
    CellRow next() {
        if (!begun) {
            begun = true;
            skipClockRow();
        }
        CellRow row = rows.peek(0);
        return row != null && (table.isData(row) || resumes()) ? rows.next() : null;
    }

    /** Some exchanges put the latest quote on top, with a time in place of its date. */
    private void skipClockRow() {
        CellRow row = rows.peek(0);
        String label = row == null || !table.labels().isDated()
                ? ""
                : row.cell(table.labels().column());
        if (row != null && label.indexOf(':') > 0 && label.matches("\\d\\d?(:\\d\\d){1,2}[ A-Za-z]*")) {
            table.source().warn(ReadCode.CLOCK_ROW_SKIPPED, row.line(), label);
            rows.next();
        }
    }

    void skip() {
        skipping = true;
        CellRow row = next();
        while (row != null) {
            row = next();
        }
    }

    /** Moves past rows that are not data, and returns whether data follows them. */
    private boolean resumes() {
        List<CellRow> passed = new ArrayList<>();
        CellRow row = rows.peek(0);
        while (row != null && !table.isData(row) && !startsTable(row, passed.isEmpty())) {
            if (!table.header().isRepeatedBy(row)) {
                passed.add(row);
            }
            try {
                rows.skip();
            } catch (InputException tooMany) {
                // Rows whose labels are not understood are the likelier cause.
                judge(passed, true);
                throw tooMany;
            }
            row = rows.peek(0);
        }
        boolean resumes = row != null && table.isData(row);
        if (!skipping) {
            judge(passed, resumes);
        }
        return resumes;
    }

    /** Notes may stand anywhere and totals at the end. Anything else is a period that would be lost. */
    private void judge(List<CellRow> passed, boolean resumes) {
        for (CellRow row : passed) {
            boolean looksLikeData =
                    Text.isDigit(row.text().charAt(0)) && (row.hasNumber() || Text.isMostlyDigits(row.text()));
            if (looksLikeData || (resumes && !row.isNote())) {
                throw damaged(row, table.labels());
            }
        }
        passed.stream().filter(CellRow::hasValues).findFirst().ifPresent(row -> table.source()
                .warn(ReadCode.FOOTER_IGNORED, row.line(), row.text()));
    }

    InputException damaged(CellRow row, Labels labels) {
        int column = Math.max(0, labels.column());
        row.requireCalculated(column, table.source());
        CellRows.requireDecoded(Stream.of(row.cell(column)), table.source());
        String noun = labels.isDated() ? "date" : labels.column() < 0 ? "number" : "label";
        return table.source().error(row.place(column), ReadCode.BAD_LABEL, row.cell(column), noun);
    }

    /** Another table has a header with numbers below it, and a blank line or a title above it. */
    private boolean startsTable(CellRow row, boolean directlyAfterData) {
        if (!row.afterBlank() && !directlyAfterData) {
            return false;
        }
        int widest = 0;
        int count = 0;
        boolean allRepeated = true;
        CellRow ahead = row;
        while (ahead != null && !ahead.hasValues() && count < TableFinder.SAMPLE_ROWS) {
            widest = Math.max(widest, ahead.isNote() && ahead.firstFilled() == 0 ? 0 : ahead.filled());
            allRepeated &= table.header().isRepeatedBy(ahead);
            ahead = rows.peek(++count);
        }
        boolean setApart = row.afterBlank() || (count > 1 && directlyAfterData);
        return setApart && !allRepeated && ahead != null && ahead.hasValues() && widest >= ahead.filled();
    }

    /** The number in a label such as 7, T7 or Week 7; else NaN. */
    private static double counter(String label) {
        return NumberText.parse(label.replaceFirst("^\\p{L}+[ _]?", ""), '.');
    }

    /** Labels that are dates of a kind unknown here would leave a newest-first file backwards. */
    void warnIfNotUnderstood(List<String> labels) {
        if (table.labels().isDated() || table.labels().column() < 0 || labels.size() < 2) {
            return;
        }
        String first = labels.get(0);
        double step = counter(labels.get(labels.size() - 1)) - counter(first);
        boolean announced =
                Lexicon.namesDays(table.header().labelName(table.labels().column()));
        if (step < 0 || (announced && !(step > 0 && counter(first) < 10_000)) || DateText.resemblesDate(first)) {
            table.source().warn(ReadCode.LABELS_NOT_DATES, first);
        }
    }
}
