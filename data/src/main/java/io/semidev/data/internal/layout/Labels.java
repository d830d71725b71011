package io.semidev.data.internal.layout;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.DateFormat;
import io.semidev.data.internal.notation.DateText;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.notation.Stamp;
import io.semidev.data.internal.source.Text;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/** How a row says which period it is. */
public final class Labels {
    public enum Kind {
        NONE,
        TEXT,
        /** Such as T1, T2, which a footer lacks the digits of. */
        TEXT_WITH_DIGITS,
        NUMBERS,
        /** Whole numbers without a heading, which could be prices that happen to rise. */
        NUMBERS_IN_ORDER,
        DATES,
        /** 200101 or 20010102 in the format of a number, such as 200101.0 or 20,010,102. */
        FORMATTED_DATES,
        /** 010131 or 310101. */
        SHORT_DATES,
        /** Days since 1900, which a spreadsheet shows when a date loses its format. */
        SERIAL_DAYS,
        /** Seconds or milliseconds since 1970. */
        UNIX_TIME
    }

    /** Centuries of days. Times of day are seldom met twice, and must not fill the memory. */
    private static final int MOST_KNOWN_DATES = 100_000;

    private static final LocalDateTime UNIX_ZERO = LocalDateTime.of(1970, 1, 1, 0, 0);

    private final Kind kind;
    private final int column;
    private final int extraColumns;
    private final DateFormat format;
    private final CellRows rows;

    /** {@code extraColumns} to the right belong to the label: a time, or a month and a day. */
    Labels(Kind kind, int column, int extraColumns, DateFormat format, CellRows rows) {
        this.kind = kind;
        this.column = column;
        this.extraColumns = extraColumns;
        this.format = format;
        this.rows = rows;
    }

    /** Dates of the same kind in another column. */
    Labels movedTo(int other) {
        return new Labels(kind, other, 0, format, rows);
    }

    Kind kind() {
        return kind;
    }

    /** From 0, or -1 when rows have no labels. */
    public int column() {
        return column;
    }

    public boolean isDated() {
        return kind.compareTo(Kind.DATES) >= 0;
    }

    boolean covers(int other) {
        return other >= column && other <= column + extraColumns;
    }

    public boolean isData(CellRow row) {
        return switch (kind) {
            case DATES -> isDate(text(row));
            case NUMBERS, NUMBERS_IN_ORDER, FORMATTED_DATES, SHORT_DATES, SERIAL_DAYS, UNIX_TIME ->
                NumberText.isNumber(row.cell(column));
            case TEXT, TEXT_WITH_DIGITS -> isLabelled(row, row.cell(column));
            case NONE ->
                (row.hasValues() && !isSummary(row.cell(0))) || row.from(0).allMatch(Cell::isGap);
        };
    }

    private boolean isLabelled(CellRow row, String label) {
        if (label.isEmpty() || isSummary(label) || (kind == Kind.TEXT_WITH_DIGITS && !Text.hasDigit(label))) {
            return false;
        }
        return row.hasValues()
                || (row.width() > column + 1
                        && label.indexOf(' ') < 0
                        && row.from(column + 1).allMatch(Cell::isGap));
    }

    private static boolean isSummary(String label) {
        int end = 0;
        while (end < label.length() && Character.isLetter(label.charAt(end))) {
            end++;
        }
        return Lexicon.TOTAL.has(label.substring(0, end)) || Lexicon.SUMMARY.has(label.substring(0, end));
    }

    /** Whether the row's date is left out, as below the end of an asset that has a column of dates to itself. */
    public boolean isMissingIn(CellRow row) {
        return isDated() && !Text.hasDigit(row.cell(column)) && NumberText.isMissing(row.cell(column));
    }

    /** The row's label, spelled so that a date can be read from it. */
    public String of(CellRow row) {
        String text = text(row);
        return rows.source().journal().knownDates().getOrDefault(text, text);
    }

    /** Positive if the second row is later in time, negative if it is earlier, and 0 for plain labels. */
    int direction(CellRow first, CellRow second) {
        int balance = 0;
        for (DateText.Order order : isDated() ? format.orders() : List.<DateText.Order>of()) {
            Stamp from = format.resolve(text(first), order, null);
            Stamp to = format.resolve(text(second), order, null);
            balance += from == null || to == null ? 0 : Long.signum(to.epochMillis() - from.epochMillis());
        }
        return balance;
    }

    private boolean isDate(String label) {
        Map<String, String> known = rows.source().journal().knownDates();
        if (known.containsKey(label)) {
            return true;
        }
        boolean isDate = format.matchesPattern(label) || DateText.parse(label) != null;
        if (isDate && known.size() < MOST_KNOWN_DATES) {
            known.put(label, label);
        }
        return isDate;
    }

    private String text(CellRow row) {
        String cell = row.cell(column);
        return switch (kind) {
            case SERIAL_DAYS, UNIX_TIME -> spelled(cell);
            case SHORT_DATES -> parted(cell);
            case FORMATTED_DATES -> unformatted(cell);
            default -> extraColumns == 0 ? cell : joined(cell, row);
        };
    }

    private String joined(String cell, CellRow row) {
        String next = row.cell(column + 1);
        if (next.indexOf(':') >= 0) {
            // A sheet gives every date a time of its own.
            return cell.replace("T00:00:00", "") + " " + next;
        }
        return cell + "-" + next + (extraColumns == 2 ? "-" + row.cell(column + 2) : "");
    }

    /** A number out of range stays as it is, to be refused with the other bad dates. */
    private String spelled(String cell) {
        double value = NumberText.parse(cell.replace(',', '.'), '.');
        if (kind == Kind.SERIAL_DAYS) {
            LocalDateTime zero = rows.dayZero();
            return value > 0 && value < 1e6
                    ? zero.plusSeconds(Math.round(value * 86_400)).toString()
                    : cell;
        }
        long millis = Math.round(value < 1e11 ? 1000 * value : value);
        return millis > 0 && millis < 1e14
                ? UNIX_ZERO.plus(millis, ChronoUnit.MILLIS).toString()
                : cell;
    }

    /** The digits of a whole number that has six to eight, and otherwise the cell as it is. */
    static String unformatted(String cell) {
        for (char mark : new char[] {'.', ','}) {
            double value = NumberText.parse(cell, mark);
            if (value >= 1e5 && value < 1e8 && value == Math.rint(value)) {
                return Long.toString((long) value);
            }
        }
        return cell;
    }

    static String parted(String cell) {
        return cell.length() == 6 ? cell.substring(0, 2) + "/" + cell.substring(2, 4) + "/" + cell.substring(4) : cell;
    }
}
