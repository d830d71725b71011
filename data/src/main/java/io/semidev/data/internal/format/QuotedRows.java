package io.semidev.data.internal.format;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import io.semidev.data.InputException;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Hands the CSV library the lines whose quotes matter, one at a time, and further ones while a quote is open. */
final class QuotedRows extends CsvCallbackHandler<CellRow> {
    private final TextLines lines;
    private final char delimiter;
    private final Source source;
    private final Iterator<CellRow> records;
    private final List<String> cells = new ArrayList<>();
    private String unread = "";
    private int consumed;
    private long line;

    QuotedRows(TextLines lines, char delimiter, Source source) {
        this.lines = lines;
        this.delimiter = delimiter;
        this.source = source;
        this.records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(source.limits().lineLength())
                .build(this, new Feed())
                .iterator();
    }

    /** For the line last given. */
    CellRow parse(String text) {
        unread = text + "\n";
        consumed = 0;
        line = lines.number();
        cells.clear();
        try {
            return records.next();
        } catch (CsvParseException e) {
            // The parser wraps whatever is thrown beneath it.
            if (e.getCause() instanceof InputException ours) {
                throw ours;
            } else if (e.getCause() instanceof UncheckedIOException unreadable) {
                throw unreadable;
            } else if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            } else if (String.valueOf(e.getCause()).contains("buffer size")) {
                throw lines.tooLong(line);
            }
            throw error(ReadCode.UNMATCHED_QUOTES);
        }
    }

    @Override
    protected void beginRecord(long startingLine) {}

    @Override
    protected void addField(char[] buffer, int offset, int count, boolean quoted) {
        String cell = Text.trim(new String(buffer, offset, count));
        if (quoted && swallowsRows(cell)) {
            throw error(ReadCode.OPEN_QUOTE);
        }
        cells.add(cell);
    }

    @Override
    protected CellRow buildRecord() {
        return new CellRow(line, cells.toArray(new String[0]));
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int count) {
        throw new AssertionError("the parser is not asked to find comments");
    }

    @Override
    protected void setEmpty() {}

    /** A title may run over several lines. Rows of numbers inside a cell would vanish without a trace. */
    private boolean swallowsRows(String cell) {
        return cell.indexOf('\n') >= 0
                && cell.lines().anyMatch(part -> part.indexOf(delimiter) >= 0 && Text.isMostlyDigits(part));
    }

    private InputException error(ReadCode problem) {
        return source.error(new Place(line, cells.size()), problem);
    }

    private final class Feed extends Reader {
        private long length;

        @Override
        public int read(char[] into, int offset, int most) {
            if (consumed == 0) {
                length = 0;
            } else if (consumed == unread.length()) {
                byte[] next = lines.next();
                if (next == null) {
                    return -1;
                }
                unread = new String(next, StandardCharsets.UTF_8) + "\n";
                consumed = 0;
            }
            int count = Math.min(most, unread.length() - consumed);
            unread.getChars(consumed, consumed + count, into, offset);
            consumed += count;
            length += count;
            if (length > source.limits().lineLength() + 1L) {
                throw lines.tooLong(line);
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
