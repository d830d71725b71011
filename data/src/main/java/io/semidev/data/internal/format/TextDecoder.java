package io.semidev.data.internal.format;

import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Turns bytes into text. ASCII is the same in every code page, so the encoding is chosen at the first byte that is not ASCII,
 * wherever in the file that is: by a byte-order mark, as UTF-8, or by juniversalchardet.
 */
final class TextDecoder extends Reader {
    /** Stands for bytes that could not be decoded. */
    static final char UNDECODED = '\ufffd';

    private static final int CHUNK = 1 << 16;

    /** The library answers only when it has seen some hundreds of letters, and a table may have a few names. */
    private static final int DETECTOR_BYTES = 2000;

    /** Different characters. Fewer in a Chinese code page can be valid UTF-8 by chance. */
    private static final int PROOF_OF_UTF8 = 4;

    /** Windows writes supersets of the standards that the library names. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949",
            "BIG5",
            "x-windows-950",
            "MACCYRILLIC",
            "windows-1251");

    private final InputStream in;
    private final Source source;
    private Charset charset = StandardCharsets.UTF_8;
    private boolean guessed;

    /** Null as long as all has been ASCII. */
    private @Nullable Reader decoded;

    private String chunk = "";
    private int consumed;

    TextDecoder(InputStream in, Source source) throws IOException {
        this.in = in;
        this.source = source;
        refill();
        while (chunk.startsWith("\ufeff", consumed)) {
            consumed++;
        }
    }

    /** The first tens of thousands of characters, without consuming them. Call it before reading. */
    String start() {
        return chunk.substring(consumed);
    }

    /** As far as the text has shown it. */
    Charset charset() {
        return charset;
    }

    /** The code page that had to be guessed, if any. */
    @Nullable
    Charset codePage() {
        return guessed ? charset : null;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (consumed == chunk.length()) {
            refill();
        }
        int count = Math.min(length, chunk.length() - consumed);
        chunk.getChars(consumed, consumed + count, into, offset);
        consumed += count;
        return chunk.isEmpty() ? -1 : count;
    }

    /** The stream belongs to whoever opened it. */
    @Override
    public void close() {}

    private void refill() throws IOException {
        consumed = 0;
        if (decoded == null) {
            byte[] bytes = in.readNBytes(CHUNK);
            chunk = new String(bytes, StandardCharsets.US_ASCII);
            if (chunk.indexOf(UNDECODED) < 0 && source.options().encoding().isEmpty()) {
                return;
            }
            decoded = new InputStreamReader(
                    new SequenceInputStream(new ByteArrayInputStream(bytes), in), decoderFor(bytes));
        }
        CharBuffer chars = CharBuffer.allocate(CHUNK);
        try {
            for (int count = 0; count >= 0 && chars.hasRemaining(); ) {
                count = decoded.read(chars);
            }
        } catch (CharacterCodingException e) {
            throw source.error(e, ReadCode.WRONG_ENCODING, charset.name());
        }
        chunk = chars.flip().toString();
    }

    private CharsetDecoder decoderFor(byte[] sample) {
        Optional<Charset> given = source.options().encoding().map(this::named);
        String marked = UniversalDetector.detectCharsetFromBOM(sample);
        long inUtf8 = charactersInUtf8(sample);
        if (marked != null && Charset.isSupported(marked)) {
            charset = Charset.forName(marked);
        } else if (given.isPresent()) {
            // One encoding is given for all files, of which some may be UTF-8 all the same.
            charset = inUtf8 < PROOF_OF_UTF8 ? given.get() : charset;
            return charset.newDecoder();
        } else if (inUtf8 < 0) {
            charset = detect(sample);
            guessed = !charset.equals(StandardCharsets.UTF_8);
        }
        return charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    /** How many different ones there are beyond ASCII; -1 if the bytes are not UTF-8. */
    private static long charactersInUtf8(byte[] sample) {
        CharBuffer text = CharBuffer.allocate(sample.length);
        return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(sample), text, false)
                        .isError()
                ? -1
                : text.flip().chars().filter(c -> c >= 0x80).distinct().count();
    }

    /** UTF-8 if the library has no answer. It is shown the words alone, since it takes £1 for a Chinese character. */
    private static Charset detect(byte[] sample) {
        String words = new String(sample, StandardCharsets.ISO_8859_1).replaceAll("[\\x00-\\x3f]+", " ") + " ";
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(words.repeat(1 + DETECTOR_BYTES / words.length()).getBytes(StandardCharsets.ISO_8859_1));
        detector.dataEnd();
        String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "UTF-8");
        return Charset.forName(SUPERSETS.getOrDefault(name, Charset.isSupported(name) ? name : "UTF-8"));
    }

    /** Takes Windows's numbers too, some of which Java would take for IBM's, and Python's names. */
    private Charset named(String name) {
        String number = name.strip().replaceFirst("(?i)^(cp|windows)[ -]?(?=\\d)", "");
        return Stream.of("windows-" + number, "ms" + number, name.strip().replaceAll("(?i)-sig$|(?<=^latin)-", ""))
                .filter(candidate -> candidate.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(candidate))
                .map(Charset::forName)
                .findFirst()
                .orElseThrow(() -> source.error(ReadCode.UNKNOWN_ENCODING, name));
    }

    /** Decodes a zip's name for a file, which was read as Latin-1 unless the zip marks it as Unicode. */
    static String fileName(String name) {
        if (Text.isAscii(name) || !StandardCharsets.ISO_8859_1.newEncoder().canEncode(name)) {
            return name;
        }
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, charactersInUtf8(bytes) > 0 ? StandardCharsets.UTF_8 : detect(bytes));
        return text.indexOf(UNDECODED) < 0 ? text : name;
    }
}
