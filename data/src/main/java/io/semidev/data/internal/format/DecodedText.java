package io.semidev.data.internal.format;

import io.semidev.data.ReadOptions;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A stream as text. Its encoding is the one of its byte-order mark, the one that the user gives, UTF-8, or juniversalchardet's guess.
 *
 * @param start the first lines, which the reader gives too
 */
record DecodedText(Reader reader, String start, Charset charset, boolean guessed) {
    /** Stands for bytes that could not be decoded. */
    static final char UNDECODED = '\ufffd';

    private static final int SAMPLE_BYTES = 1 << 20;
    private static final int START_LENGTH = 1 << 16;

    /** The library answers only when it has seen some hundreds of letters, and a table may have a few names. */
    private static final int DETECTOR_BYTES = 2000;

    /** Different characters. */
    private static final int PROOF_OF_UTF8 = 4;

    static DecodedText of(InputStream in, Source source) throws IOException {
        byte[] sample = in.readNBytes(SAMPLE_BYTES);
        String marked = UniversalDetector.detectCharsetFromBOM(sample);
        Optional<Charset> given = source.options().encoding().map(name -> named(name, source));
        String utf8 = new String(sample, StandardCharsets.UTF_8);
        // The sample may end inside a character.
        boolean isUtf8 = utf8.lastIndexOf(UNDECODED, utf8.length() - 2) < 0;
        Charset charset = StandardCharsets.UTF_8;
        if (marked != null && Charset.isSupported(marked)) {
            charset = Charset.forName(marked);
        } else if (given.isPresent()) {
            // One encoding is given for all files, of which some may be UTF-8 all the same.
            charset = isUtf8 && isNoAccident(utf8, given.get()) ? charset : given.get();
        } else if (!isUtf8) {
            charset = guess(sample);
        }
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(sample), in);
        Reader reader = given.isPresent()
                ? new InputStreamReader(all, charset.newDecoder())
                : new InputStreamReader(all, charset);
        String start = new String(sample, 0, Math.min(sample.length, START_LENGTH), charset);
        int marks = 0;
        while (start.startsWith("\ufeff", marks)) {
            marks += (int) reader.skip(1);
        }
        return new DecodedText(
                reader,
                start.substring(marks),
                charset,
                given.isEmpty() && !charset.name().startsWith("UTF"));
    }

    /** Text in a code page can be valid UTF-8 by chance, but then has only a few characters, and in an alphabet's strange ones. */
    private static boolean isNoAccident(String utf8, Charset given) {
        int[] characters = utf8.chars().filter(c -> c >= 0x80).distinct().toArray();
        return characters.length >= PROOF_OF_UTF8
                || (characters.length > 0
                        && given.canEncode()
                        && given.newEncoder().maxBytesPerChar() == 1
                        && Arrays.stream(characters)
                                .allMatch(c -> c <= 'ž' || given.newEncoder().canEncode((char) c)));
    }

    /** UTF-8 if the library has no answer. It is shown the words alone, since it takes £1 for a Chinese character. */
    private static Charset guess(byte[] sample) {
        String words = new String(sample, StandardCharsets.ISO_8859_1).replaceAll("[\\x00-\\x3f]+", " ") + " ";
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(words.repeat(1 + DETECTOR_BYTES / words.length()).getBytes(StandardCharsets.ISO_8859_1));
        detector.dataEnd();
        String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "UTF-8");
        // Windows writes supersets of the standards that the library names.
        return Charset.forName(
                switch (name) {
                    case "SHIFT_JIS" -> "windows-31j";
                    case "EUC-KR" -> "x-windows-949";
                    case "BIG5" -> "x-windows-950";
                    case "MACCYRILLIC" -> "windows-1251";
                    default -> Charset.isSupported(name) ? name : "UTF-8";
                });
    }

    /**
     * Whether a name is right if the library guesses this code page. It takes every Latin one for 1252, so only what they all share
     * is safe there. It takes Big5 for GB18030, which gives rare characters, and a few names in any script for KOI8-R, Greek or Thai.
     * Arabic that it takes for Cyrillic has pieces of boxes, and Greek has capitals in place of its accented vowels.
     */
    private boolean isSure(String name) {
        return switch (charset.name()) {
            case "UTF-8" -> name.indexOf(UNDECODED) < 0;
            case "windows-1255", "windows-31j", "EUC-JP", "x-windows-949", "x-windows-950" -> true;
            case "windows-1251", "IBM866" ->
                !name.matches(".*(\\p{InBox_Drawing}|\\p{InBlock_Elements}|\\p{Ll}[ЬЭЮЯ]).*");
            case "GB18030" -> Charset.forName("GB2312").newEncoder().canEncode(name);
            case "windows-1252" -> name.matches("[\\p{ASCII}\\p{Z}ÄÉÓÖÜßäéóöü€‘’“”„–—°§©®™]*");
            default -> false;
        };
    }

    /** For the names that the user will see: a doubt if a guess may have garbled one, and else a warning if it has shaped one. */
    void warnOfGuess(List<String> names, Source source) {
        List<String> shaped =
                names.stream().filter(name -> guessed && !Text.isAscii(name)).toList();
        Optional<String> unsure = shaped.stream().filter(name -> !isSure(name)).findFirst();
        if (unsure.isPresent()) {
            source.warn(ReadCode.UNCLEAR_ENCODING, unsure.get(), codePage());
        } else if (!shaped.isEmpty()) {
            source.warn(ReadCode.CODE_PAGE_GUESSED, shaped.get(0), codePage());
        }
    }

    /** Takes Windows's numbers too, some of which Java would take for IBM's, and Python's names. */
    private static Charset named(String name, Source source) {
        String number = name.strip().replaceFirst("(?i)^(cp|windows)[ -]?(?=\\d)", "");
        return Stream.of("windows-" + number, "ms" + number, name.strip().replaceAll("(?i)-sig$|(?<=^latin)-", ""))
                .filter(candidate -> candidate.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(candidate))
                .map(Charset::forName)
                .findFirst()
                .orElseThrow(() -> source.error(ReadCode.UNKNOWN_ENCODING, name));
    }

    /**
     * Decodes the names of a zip's files, which were read as Latin-1 unless they are among those marked as Unicode. Their code page
     * is seldom that of the content, so the user's encoding counts only where the guess is unsure.
     */
    static List<String> fileNames(List<String> names, Set<String> inUnicode, Source source) throws IOException {
        byte[] all = names.stream()
                .filter(name -> !inUnicode.contains(name))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
        DecodedText guess = of(new ByteArrayInputStream(all), source.with(ReadOptions.defaults()));
        Optional<String> unsure =
                guess.start.lines().filter(name -> !guess.isSure(name)).findFirst();
        Optional<String> given = source.options().encoding();
        if (unsure.isPresent() && given.isEmpty() && source.options().table().isEmpty()) {
            source.warn(ReadCode.UNCLEAR_ENCODING, unsure.get(), guess.codePage());
        }
        Charset charset = unsure.isPresent() && given.isPresent() ? named(given.get(), source) : guess.charset;
        return names.stream()
                .map(name -> inUnicode.contains(name)
                        ? name
                        : new String(name.getBytes(StandardCharsets.ISO_8859_1), charset))
                .toList();
    }

    private String codePage() {
        return charset.name().replaceFirst("^(x-)?w", "W");
    }
}
