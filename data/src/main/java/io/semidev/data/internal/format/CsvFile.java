package io.semidev.data.internal.format;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import io.semidev.data.InputException;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads delimited text with FastCSV, which calls back for each cell. Its own handler makes a string of each, which slows a large solve by a third. */
public final class CsvFile extends CsvCallbackHandler<CellRow> {
    private final Source source;
    private final char delimiter;
    private final @Nullable SpacedText spaced;
    private final Iterator<CellRow> records;

    // The row under way.
    private long line;
    private char[] text = new char[256];
    private int length;
    private int[] ends = new int[16];
    private int cells;
    private int padding;

    private CsvFile(DecodedText decoded, Source source) {
        String start = decoded.start();
        source.decide(Setting.ENCODING, decoded.charset().name(), ReadCode.ENCODING_FOUND.of(decoded.guessed()), "");
        refuseOtherFormats(start, source);
        List<String> first = Delimiter.firstLines(start);
        this.source = source;
        this.delimiter = Delimiter.of(first, source);
        this.spaced = delimiter == ' ' && !first.isEmpty() ? new SpacedText(first) : null;
        this.records = CsvReader.builder()
                // Spaced text is taken line by line, with two signs that no text has.
                .fieldSeparator(spaced == null ? delimiter : '\uffff')
                .quoteCharacter(spaced == null ? '"' : '\ufffe')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                // The library needs a slower parser for this, so only padded text gets it.
                .trimWhitespacesAroundQuotes(Stream.of(delimiter + " ", delimiter + "\t", " \"", "\" ")
                        .anyMatch(start::contains))
                .maxBufferSize(source.limits().lineLength())
                .build(this, decoded.reader())
                .iterator();
    }

    static CellRows rows(InputStream in, Source source) throws IOException {
        DecodedText text = DecodedText.of(in, source);
        CsvFile file = new CsvFile(text, source);
        return new CellRows(file::next, file.delimiter, source, text, CellRows.DAY_ZERO_1900);
    }

    /** The whole file, undivided. It may be as long as a line of a table. */
    public static String text(Path file, Source source) throws IOException {
        int most = source.limits().lineLength();
        byte[] bytes;
        try (InputStream in = Opener.open(file, source)) {
            bytes = in.readNBytes(most + 1);
        }
        if (bytes.length > most) {
            throw source.error(ReadCode.TEXT_TOO_LONG, most);
        }
        StringWriter whole = new StringWriter();
        DecodedText.of(new ByteArrayInputStream(bytes), source).reader().transferTo(whole);
        String text = whole.toString();
        if (text.indexOf(0) >= 0) {
            throw source.error(ReadCode.NOT_TEXT);
        }
        CellRows.requireDecoded(text.lines(), source);
        return text;
    }

    private @Nullable CellRow next() {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (CsvParseException e) {
            // The parser wraps whatever is thrown beneath it.
            if (e.getCause() instanceof InputException ours) {
                throw ours;
            } else if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            throw String.valueOf(e.getCause()).contains("buffer size") ? tooLong() : error(ReadCode.UNMATCHED_QUOTES);
        }
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        length = 0;
        cells = 0;
        padding = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int count, boolean quoted) {
        int start = offset;
        int end = offset + count;
        while (start < end && Text.isSpace(buffer[start])) {
            start++;
        }
        while (start < end && Text.isSpace(buffer[end - 1])) {
            end--;
        }
        if (quoted && swallowsRows(new String(buffer, start, end - start))) {
            throw error(ReadCode.OPEN_QUOTE);
        } else if (length + cells + padding + count > source.limits().lineLength()) {
            throw tooLong();
        }
        requireWidth(cells + 1);
        if (length + count > text.length) {
            text = Arrays.copyOf(text, 2 * length + count);
        }
        if (cells == ends.length) {
            ends = Arrays.copyOf(ends, 2 * cells);
        }
        System.arraycopy(buffer, start, text, length, end - start);
        length += end - start;
        ends[cells++] = length;
        padding += count - (end - start);
    }

    @Override
    protected CellRow buildRecord() {
        String all = new String(text, 0, length);
        CellRow row = spaced == null || all.isEmpty()
                ? new CellRow(line, all, Arrays.copyOf(ends, cells), padding)
                : new CellRow(line, spaced.cells(all));
        requireWidth(row.width());
        return row;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int count) {
        throw new AssertionError("the parser is not asked to find comments");
    }

    @Override
    protected void setEmpty() {}

    /** A title may run over several lines. Rows of numbers inside a cell would vanish without a trace. */
    private boolean swallowsRows(String cell) {
        return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                && cell.lines().anyMatch(part -> part.indexOf(delimiter) >= 0 && Text.isMostlyDigits(part));
    }

    private void requireWidth(int width) {
        int most = source.limits().columns();
        if (width > most) {
            throw source.error(new Place(line, most), ReadCode.LINE_TOO_WIDE, most);
        }
    }

    private InputException tooLong() {
        return source.error(
                new Place(line, 0), ReadCode.LINE_TOO_LONG, source.limits().lineLength());
    }

    private InputException error(ReadCode problem) {
        return source.error(new Place(line, cells), problem);
    }

    private static void refuseOtherFormats(String start, Source source) {
        Place first = new Place(1, 0);
        String opening = Text.trim(start.substring(0, Math.min(start.length(), 200)));
        String lower = opening.toLowerCase(Locale.ROOT);
        if (Stream.of("<!doctype", "<html", "<head", "<body", "<table", "<?xml", "<!--")
                .anyMatch(lower::startsWith)) {
            throw source.error(first, ReadCode.WEB_PAGE, opening);
        } else if (Stream.of("{", "[{", "[[", "[\n").anyMatch(lower::startsWith)) {
            throw source.error(first, ReadCode.JSON_FILE, opening);
        } else if (opening.indexOf(0) >= 0) {
            throw source.error(first, ReadCode.BINARY_FILE);
        }
    }
}
