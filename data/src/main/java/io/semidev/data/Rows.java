package io.semidev.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A stream of the rows that are not blank, with look-ahead. */
final class Rows {
    /** The delimiter of a sheet, which has none. */
    static final char SHEET = 0;

    private final Supplier<@Nullable Row> supplier;
    private final char delimiter;
    private final Source source;
    private final List<@Nullable Row> ahead = new ArrayList<>();
    private int first;
    private boolean ended;

    /** {@code supplier} gives null at the end. */
    Rows(Supplier<@Nullable Row> supplier, char delimiter, Source source) {
        this.supplier = supplier;
        this.delimiter = delimiter;
        this.source = source;
    }

    char delimiter() {
        return delimiter;
    }

    /** The row {@code distance} rows after the next one, or null beyond the end. */
    @Nullable
    Row peek(int distance) {
        while (first + distance >= ahead.size() && !ended) {
            fetch();
        }
        return first + distance < ahead.size() ? ahead.get(first + distance) : null;
    }

    /** Drops the next row, which must have been peeked at. */
    void advance() {
        ahead.set(first++, null);
        if (first == ahead.size()) {
            ahead.clear();
            first = 0;
        }
    }

    private void fetch() {
        int blanks = 0;
        for (Row row = supplier.get(); row != null; row = supplier.get()) {
            if (row.filled() > 0) {
                if (blanks > 0) {
                    row.markAfterBlank();
                }
                ahead.add(row);
                return;
            }
            if (++blanks > Limits.BLANK_LINES) {
                throw source.error(
                        row.place(0),
                        "more than " + Limits.BLANK_LINES + " blank lines in a row, which is the limit. Remove them.");
            }
        }
        ended = true;
    }
}
