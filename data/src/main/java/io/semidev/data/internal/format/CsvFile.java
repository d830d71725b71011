package io.semidev.data.internal.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.semidev.data.InputException;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads delimited text with FastCSV. */
public final class CsvFile {
    private final Source source;
    private final char delimiter;
    private final @Nullable SpacedText spaced;
    private final Iterator<CsvRecord> records;

    /** Where the next row starts. */
    private long line = 1;

    private CsvFile(DecodedText text, Source source) {
        String start = text.start();
        source.decide(Setting.ENCODING, text.charset().name(), ReadCode.ENCODING_FOUND.of(text.guessed()), "");
        refuseOtherFormats(start, source);
        List<String> first = Delimiter.firstLines(start);
        Limits limits = source.limits();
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
                .maxBufferSize(limits.lineLength())
                .build(
                        CsvRecordHandler.of(handler -> handler.maxFields(limits.columns())
                                .maxFieldSize(limits.lineLength())
                                .maxRecordSize(limits.lineLength())),
                        text.reader())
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
            return records.hasNext() ? row(records.next()) : null;
        } catch (CsvParseException e) {
            // The parser wraps whatever is thrown beneath it.
            if (e.getCause() instanceof InputException ours) {
                throw ours;
            } else if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            String cause = String.valueOf(e.getCause());
            throw cause.contains(" fields")
                    ? tooWide()
                    : cause.contains(" size") ? tooLong() : source.error(new Place(line, 0), ReadCode.UNMATCHED_QUOTES);
        }
    }

    private CellRow row(CsvRecord record) {
        line = record.getStartingLineNumber();
        String first = Text.trim(record.getField(0));
        CellRow row = new CellRow(line, spaced == null || first.isEmpty() ? record.getFields() : spaced.cells(first));
        if (row.width() > source.limits().columns()) {
            throw tooWide();
        } else if (row.length() - 1 > source.limits().lineLength()) {
            throw tooLong();
        }
        int broken = row.hasLineBreak() ? row.width() : 0;
        for (int column = 0; column < broken; column++) {
            // A title may run over several lines. Rows of numbers inside a cell would vanish without a trace.
            List<String> lines = row.cell(column).lines().toList();
            if (lines.size() > 1
                    && lines.stream().anyMatch(part -> part.indexOf(delimiter) >= 0 && Text.isMostlyDigits(part))) {
                throw source.error(row.place(column), ReadCode.OPEN_QUOTE);
            }
            line += Math.max(0, lines.size() - 1);
        }
        line++;
        return row;
    }

    private InputException tooLong() {
        return source.error(
                new Place(line, 0), ReadCode.LINE_TOO_LONG, source.limits().lineLength());
    }

    private InputException tooWide() {
        int most = source.limits().columns();
        return source.error(new Place(line, most), ReadCode.LINE_TOO_WIDE, most);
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
