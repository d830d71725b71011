package io.semidev.data.internal.format;

import io.semidev.data.InputException;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stream of the rows that are not blank, with look-ahead. Every table is read through it, so it keeps the {@link Limits} on rows. */
public final class CellRows {
    /** The delimiter of a sheet, which has none. */
    public static final char SHEET = 0;

    /** Two days before the first, since spreadsheets count a 29 February 1900. */
    static final LocalDateTime DAY_ZERO_1900 = LocalDateTime.of(1899, 12, 30, 0, 0);

    private final Supplier<@Nullable CellRow> supplier;
    private final char delimiter;
    private final Source source;
    private final @Nullable DecodedText text;
    private final LocalDateTime dayZero;
    private final List<@Nullable CellRow> ahead = new ArrayList<>();
    private int first;
    private boolean ended;
    private @Nullable InputException failure;

    private boolean ofPeriods;

    // What counts against the limits, in lines of ordinary length.
    private long blank;
    private long skipped;
    private long taken;
    private long listedRows;

    private int listWidth;

    /** {@code supplier} gives null at the end. A sheet has no {@code text}. */
    CellRows(
            Supplier<@Nullable CellRow> supplier,
            char delimiter,
            Source source,
            @Nullable DecodedText text,
            LocalDateTime dayZero) {
        this.supplier = supplier;
        this.delimiter = delimiter;
        this.source = source;
        this.text = text;
        this.dayZero = dayZero;
    }

    /** For a table of prices or returns, whose rows are not kept. Any other is a list of assets, which has lower limits. */
    public CellRows ofPeriods() {
        ofPeriods = true;
        return this;
    }

    public Source source() {
        return source;
    }

    /** The day that a spreadsheet's day number 0 stands for. */
    public LocalDateTime dayZero() {
        return dayZero;
    }

    /** The next {@code count} rows, or all that are left. */
    public List<CellRow> ahead(int count) {
        peek(0);
        glance(count - 1);
        return ahead.subList(first, Math.min(ahead.size(), first + count)).stream()
                .filter(Objects::nonNull)
                .toList();
    }

    /** Other rows from the same file or sheet. */
    public CellRows with(Iterator<CellRow> rows) {
        CellRows others = new CellRows(() -> rows.hasNext() ? rows.next() : null, delimiter, source, text, dayZero);
        others.ofPeriods = ofPeriods;
        return others;
    }

    /** For the names that the user will see. */
    public void warnOfCodePage(List<String> names) {
        requireDecoded(names.stream(), source);
        if (text != null) {
            text.warnOfGuess(names, source);
        }
    }

    /** Only text that matters needs the right encoding. One that was given has been checked already. */
    public static void requireDecoded(Stream<String> texts, Source source) {
        Optional<String> spoilt =
                texts.filter(text -> text.indexOf(DecodedText.UNDECODED) >= 0).findFirst();
        if (spoilt.isPresent() && source.options().encoding().isEmpty()) {
            throw source.error(ReadCode.UNRECOGNISED_ENCODING, spoilt.get());
        }
    }

    public char delimiter() {
        return delimiter;
    }

    /** The row {@code distance} rows after the next one, or null beyond the end. */
    @Nullable
    public CellRow peek(int distance) {
        CellRow row = glance(distance);
        if (row == null && failure != null) {
            throw failure;
        }
        return row;
    }

    /** As {@link #peek}, but a line that cannot be read is the end for now, so that a fault above it is reported first. */
    @Nullable
    public CellRow glance(int distance) {
        try {
            while (first + distance >= ahead.size() && !ended) {
                fetch();
            }
        } catch (InputException e) {
            failure = e;
            ended = true;
        }
        return first + distance < ahead.size() ? ahead.get(first + distance) : null;
    }

    /** Takes the next row off; null at the end. */
    @Nullable
    public CellRow next() {
        CellRow row = peek(0);
        if (row != null) {
            ahead.set(first++, null);
            taken += Limits.lines(row.length());
        }
        if (first == ahead.size()) {
            ahead.clear();
            first = 0;
        }
        return row;
    }

    /** Takes off the next row, which is a note or a repeated header. */
    public void skip() {
        CellRow row = Objects.requireNonNull(next());
        taken -= Limits.lines(row.length());
        skipped += Limits.lines(row.length());
        if (skipped > Limits.TEXT_LINES + Limits.IDLE_LINES_PER_ROW * taken) {
            throw source.error(row.place(0), ReadCode.TOO_MANY_NOTES, Limits.TEXT_LINES);
        }
    }

    /** Refuses a row whose cells would not line up with the header or, if there is none, with the first row. */
    public void checkWidth(CellRow row, int width, boolean headed) {
        if (row.width() > width && row.filled() > width) {
            int column = width;
            while (row.cell(column).isEmpty()) {
                column++;
            }
            throw source.error(row.place(column), ReadCode.ROW_TOO_LONG, row.filled(), headed, width, row.cell(column));
        } else if (row.width() < width && delimiter != SHEET) {
            throw source.error(row.place(row.width()), ReadCode.ROW_TOO_SHORT, row.width(), headed, width);
        }
    }

    private void fetch() {
        long before = blank;
        for (CellRow row = supplier.get(); row != null; row = supplier.get()) {
            if (row.filled() > 0) {
                if (blank > before) {
                    row.markAfterBlank();
                }
                if (!ofPeriods) {
                    list(row);
                }
                ahead.add(row);
                return;
            }
            blank += Limits.lines(row.length());
            if (blank > Limits.BLANK_LINES + Limits.IDLE_LINES_PER_ROW * taken) {
                throw source.error(row.place(0), ReadCode.TOO_MANY_BLANK_LINES, Limits.BLANK_LINES);
            }
        }
        ended = true;
    }

    private void list(CellRow row) {
        listedRows += Limits.lines(row.length());
        if (listedRows > Limits.LISTED_ROWS) {
            throw source.error(row.place(0), ReadCode.LIST_TOO_LONG, Limits.LISTED_ROWS);
        }
        row.allowHashInName(listWidth);
        listWidth = row.isNote() ? listWidth : Math.max(listWidth, row.filled());
    }
}
