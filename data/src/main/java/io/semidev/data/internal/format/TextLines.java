package io.semidev.data.internal.format;

import io.semidev.data.InputException;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a text in UTF-8, whatever their ends. */
final class TextLines {
    private final TextDecoder text;
    private final Source source;
    private byte[] chunk = {};

    private int at;

    /** The start of a line that began in an earlier chunk. */
    private byte[] begun = {};

    private boolean afterReturn;
    private boolean hasQuote;
    private long number;

    TextLines(TextDecoder text, Source source) {
        this.text = text;
        this.source = source;
    }

    /** Of the line last given, from 1. */
    long number() {
        return number;
    }

    /** Of the line last given. */
    boolean hasQuote() {
        return hasQuote;
    }

    /** Without its end, and null after the last. */
    byte @Nullable [] next() {
        number++;
        hasQuote = false;
        int length = 0;
        while (at < chunk.length || refill()) {
            at += afterReturn && chunk[at] == '\n' ? 1 : 0;
            afterReturn = false;
            int start = at;
            int end = endOfLine(start);
            if (end - start > source.limits().lineLength() - length) {
                throw tooLong(number);
            }
            at = end + 1;
            afterReturn = end < chunk.length && chunk[end] == '\r';
            if (end < chunk.length && length == 0) {
                return Arrays.copyOfRange(chunk, start, end);
            }
            if (length + end - start > begun.length) {
                begun = Arrays.copyOf(begun, 2 * length + end - start);
            }
            System.arraycopy(chunk, start, begun, length, end - start);
            length += end - start;
            if (end < chunk.length) {
                break;
            }
        }
        return length == 0 ? null : Arrays.copyOf(begun, length);
    }

    InputException tooLong(long line) {
        return source.error(
                new Place(line, 0), ReadCode.LINE_TOO_LONG, source.limits().lineLength());
    }

    private int endOfLine(int from) {
        int end = nextSpecial(chunk, from);
        while (end < chunk.length && chunk[end] != '\n' && chunk[end] != '\r') {
            hasQuote |= chunk[end] == '"';
            end = nextSpecial(chunk, end + 1);
        }
        return end;
    }

    /** One comparison finds line ends and quotes, since digits, signs and most separators come after them. */
    private static int nextSpecial(byte[] bytes, int from) {
        int index = from;
        while (index < bytes.length && bytes[index] > '"') {
            index++;
        }
        return index;
    }

    private boolean refill() {
        try {
            chunk = text.nextUtf8();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        at = 0;
        return chunk.length > 0;
    }
}
