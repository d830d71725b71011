package io.semidev.data.internal.format;

import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a file of delimited text. */
public final class CsvFile {
    private final TextLines lines;
    private final char delimiter;
    private final @Nullable SpacedText spaced;
    private final Source source;
    private @Nullable QuotedRows quoted;

    private CsvFile(TextDecoder text, Source source) {
        String start = text.start();
        source.decide(Setting.ENCODING, text.charset().name(), ReadCode.ENCODING_FOUND.of(text.codePage() != null), "");
        refuseOtherFormats(start, source);
        List<String> first = Delimiter.firstLines(start);
        this.lines = new TextLines(text, source);
        this.delimiter = Delimiter.of(first, source);
        this.spaced = delimiter == ' ' && !first.isEmpty() ? new SpacedText(first) : null;
        this.source = source;
    }

    static CellRows rows(InputStream in, Source source) throws IOException {
        TextDecoder text = new TextDecoder(in, source);
        CsvFile file = new CsvFile(text, source);
        return new CellRows(file::next, file.delimiter, source).decodedWith(text::codePage);
    }

    private @Nullable CellRow next() {
        byte[] line = lines.next();
        if (line == null) {
            return null;
        }
        CellRow row = spaced == null
                ? delimited(line)
                : new CellRow(
                        lines.number(),
                        spaced.cells(new String(line, StandardCharsets.UTF_8)).toArray(new String[0]));
        int most = source.limits().columns();
        if (line.length >= most && row.width() > most) {
            throw source.error(row.place(most), ReadCode.LINE_TOO_WIDE, most);
        }
        return row;
    }

    private CellRow delimited(byte[] bytes) {
        // A row splits its own bytes, at a delimiter of one byte.
        if (!lines.hasQuote() && delimiter < 0x80) {
            return new CellRow(lines.number(), bytes, delimiter);
        }
        String line = new String(bytes, StandardCharsets.UTF_8);
        if (delimiter < 0x80 && quotesAreIdle(line)) {
            return new CellRow(lines.number(), line.replace("\"", "").getBytes(StandardCharsets.UTF_8), delimiter);
        }
        if (quoted == null) {
            quoted = new QuotedRows(lines, delimiter, source);
        }
        return quoted.parse(line);
    }

    /** Whether each pair of quotes wraps a whole cell that needs none. */
    private boolean quotesAreIdle(String line) {
        for (int open = line.indexOf('"'); open >= 0; ) {
            int close = line.indexOf('"', open + 1);
            int end = line.indexOf(delimiter, open);
            if (close + 1 != (end < 0 ? line.length() : end)
                    || close < 0
                    || (open > 0 && line.charAt(open - 1) != delimiter)) {
                return false;
            }
            open = line.indexOf('"', close + 1);
        }
        return true;
    }

    /** The whole file, undivided. */
    public static String text(InputStream in, Source source) throws IOException {
        TextDecoder decoder = new TextDecoder(in, source);
        if (decoder.start().indexOf(0) >= 0) {
            throw source.error(ReadCode.NOT_TEXT);
        }
        StringWriter text = new StringWriter();
        decoder.transferTo(text);
        return text.toString();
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
