package io.semidev.data.internal.format;

import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, in one pass. At the first byte that is not valid UTF-8
 * it guesses a code page from the text around it, wherever in the file that is.
 */
final class TextDecoder extends Reader {
    private static final int BUFFER_SIZE = 1 << 16;

    /** Different characters. Fewer in a Chinese code page can be valid UTF-8 by chance. */
    private static final int PROOF_OF_UTF8 = 4;

    private final InputStream in;
    private final Source source;
    private CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private String chunk = "";
    private int consumed;
    private boolean ended;
    private boolean guessing;
    private @Nullable Charset codePage;

    TextDecoder(InputStream in, Source source) throws IOException {
        this.in = in;
        this.source = source;
        readBytes();
        Charset charset = charset(bytes);
        String given = source.options().encoding().orElse(null);
        if (!charset.equals(StandardCharsets.UTF_8)) {
            decoder = charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        } else {
            boolean marked = bytes.limit() > 2 && bytes.getShort(0) == (short) 0xefbb && bytes.get(2) == (byte) 0xbf;
            Charset named = given == null ? charset : CodePages.named(given, source);
            guessing = given == null || marked || isSurelyUtf8(bytes);
            decoder = (guessing ? charset : named).newDecoder();
        }
        decode();
        while (chunk.startsWith("\ufeff", consumed)) {
            consumed++;
        }
    }

    /** The first tens of thousands of characters, without consuming them. Call it before reading. */
    String start() {
        return chunk.substring(consumed);
    }

    /** The code page that had to be guessed, if any. */
    @Nullable
    Charset codePage() {
        return codePage;
    }

    /** As far as the text has shown it. */
    Charset charset() {
        return codePage == null ? decoder.charset() : codePage;
    }

    /** The next stretch of the text, which is empty only at its end, and valid until the next call. */
    byte[] nextUtf8() throws IOException {
        if (consumed == chunk.length() && decoder.charset().equals(StandardCharsets.UTF_8)) {
            readBytes();
            if (bytes.limit() == BUFFER_SIZE && isAscii(bytes.array())) {
                bytes.position(BUFFER_SIZE);
                return bytes.array();
            }
        }
        String rest = refill() ? chunk.substring(consumed) : "";
        consumed = chunk.length();
        return rest.getBytes(StandardCharsets.UTF_8);
    }

    private static boolean isAscii(byte[] text) {
        int bits = 0;
        for (byte character : text) {
            bits |= character;
        }
        return bits >= 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, chunk.length() - consumed);
        chunk.getChars(consumed, consumed + count, into, offset);
        consumed += count;
        return count;
    }

    private boolean refill() throws IOException {
        while (consumed == chunk.length() && (!ended || bytes.hasRemaining())) {
            readBytes();
            decode();
        }
        return consumed < chunk.length();
    }

    /** The stream belongs to whoever opened it. */
    @Override
    public void close() {}

    private void readBytes() throws IOException {
        bytes.compact();
        if (!ended) {
            bytes.position(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
            ended = bytes.hasRemaining();
        }
        bytes.flip();
    }

    private void decode() {
        consumed = 0;
        if (decoder.charset().equals(StandardCharsets.UTF_8)) {
            // Nearly all text is ASCII, which takes a plain copy.
            chunk = new String(bytes.array(), 0, bytes.limit(), StandardCharsets.US_ASCII);
            if (chunk.indexOf('\ufffd') < 0) {
                bytes.position(bytes.limit());
                return;
            }
        }
        // No byte gives more than one character.
        CharBuffer chars = CharBuffer.allocate(bytes.limit());
        for (CoderResult result = decoder.decode(bytes, chars, ended);
                result.isError();
                result = decoder.decode(bytes, chars, ended)) {
            if (!guessing) {
                throw source.error(ReadCode.WRONG_ENCODING, decoder.charset().name());
            } else if (codePage == null) {
                guessCodePage(chars);
            } else {
                chars.put(new String(new byte[] {bytes.get()}, codePage));
            }
        }
        chunk = chars.flip().toString();
    }

    /** Starts the buffer again. Western text stays with UTF-8 and falls back byte by byte, since files often mix the two. */
    private void guessCodePage(CharBuffer chars) {
        codePage = CodePages.guess(new String(bytes.array(), 0, bytes.limit(), StandardCharsets.ISO_8859_1));
        if (!codePage.equals(CodePages.WESTERN)) {
            decoder = codePage.newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE);
            bytes.rewind();
            chars.clear();
        }
    }

    /** One encoding is given for all files, of which some may be UTF-8 all the same. */
    private static boolean isSurelyUtf8(ByteBuffer start) {
        CharBuffer text = CharBuffer.allocate(start.limit());
        return !StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(start.duplicate(), text, false)
                        .isError()
                && text.flip().chars().filter(c -> c >= 0x80).distinct().count() >= PROOF_OF_UTF8;
    }

    /** A table is mostly digits, so wide encodings show in where the zero bytes fall. */
    private static Charset charset(ByteBuffer start) {
        int[] zeros = new int[4];
        int length = Math.min(start.limit(), 4096);
        for (int i = 0; i < length; i++) {
            zeros[i % 4] += start.get(i) == 0 ? 1 : 0;
        }
        int often = length / 16;
        int mark = length < 2 ? 0 : Short.toUnsignedInt(start.getShort(0));
        if (zeros[1] > often && zeros[2] > often && (zeros[0] > often) != (zeros[3] > often)) {
            return Charset.forName(zeros[3] > often ? "UTF-32LE" : "UTF-32BE");
        } else if (mark == 0xfffe || (zeros[1] > often && zeros[3] > often && zeros[0] <= often)) {
            return StandardCharsets.UTF_16LE;
        } else if (mark == 0xfeff || (zeros[0] > often && zeros[2] > often && zeros[1] <= often)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
