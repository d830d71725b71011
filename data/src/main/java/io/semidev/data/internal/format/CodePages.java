package io.semidev.data.internal.format;

import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode. A table has only a few words, too few for the detection library to be
 * sure of, so its answer and then the common code pages are each tested on whether the words look like words.
 */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset KOREAN = Charset.forName("x-windows-949");
    private static final Charset CHINESE = Charset.forName("GB18030");

    private static final double PLAIN_SYLLABLE_SHARE = 0.85;

    private static final List<String> USUAL = List.of(
            "windows-1251",
            "x-windows-949",
            "GB18030",
            "x-windows-950",
            "windows-31j",
            "EUC-JP",
            "KOI8-R",
            "IBM866",
            "windows-1250");

    /** Windows writes supersets of the standards that the library names. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949",
            "BIG5",
            "x-windows-950",
            "ISO-8859-7",
            "windows-1253",
            "MACCYRILLIC",
            "windows-1251");

    /**
     * To be tried before the library's answer. In a few capitals it often sees the small letters of KOI8, which is far rarer.
     * Chinese often passes for Big5, and Big5 seldom for Chinese.
     */
    private static final Map<String, Charset> LIKELIER = Map.of("KOI8-R", CYRILLIC, "x-windows-950", CHINESE);

    /** The bytes of the everyday characters, which each of these standards keeps apart from its rare ones. */
    private static final Map<String, String> EVERYDAY = Map.of(
            "x-windows-949", "[\\xa1\\xa3\\xb0-\\xc8][\\xa1-\\xfe]",
            "GB18030", "[\\xa1\\xa3\\xb0-\\xd7][\\xa1-\\xfe]",
            "x-windows-950", "[\\xa1\\xa4-\\xc6].",
            "windows-31j", "[\\x81-\\x83\\x88-\\x98].|[\\xa6-\\xdf]",
            "EUC-JP", "[\\xa1\\xa3-\\xa5\\xb0-\\xcf].");

    private static final double EVERYDAY_SHARE = 0.75;

    /** The second byte of an East Asian character may be any ASCII character from @ on. */
    private static final Pattern WORD = Pattern.compile("[\\x40-\\xff]{2,}");

    /** A sign inside a word, a sign that Western text has no use for, or a run of accents. */
    private static final Pattern NOT_LATIN =
            Pattern.compile("\\p{L}[^\\p{L}\\p{ASCII}\u2019\u00b4\u2013\u00b7\u00a0\u00ae]\\p{L}"
                    + "|[^\\p{L}\\p{ASCII}\\p{Sc}\\p{Pd}\u2018\u2019\u201c\u201d\u201e\u00ab\u00bb\u00b4\u00b7\u00a0\u00ae\u00a9\u2122\u00b0\u00a7\u2026\u2022\u00b2]"
                    + "|[^\\p{ASCII}\u00a0]{4}");

    /** A sign, a mix of alphabets, or a capital after a small first letter. */
    private static final Pattern NOT_ALPHABETIC = Pattern.compile(
            "[^\\p{L}\\p{M}\\p{ASCII}\\p{Pd}\u00a0\u00ab\u00bb\u2116]|[a-z][^\\p{ASCII}\u00a0]|[^\\p{ASCII}\u00a0][a-z]|^\\p{Ll}+\\p{Lu}");

    /** What an accent of Central Europe becomes in an East Asian code page. */
    private static final Pattern INSIDE_LATIN_WORD = Pattern.compile("(?<=[a-z])[^\\p{ASCII}]|[^\\p{ASCII}](?=[a-z])");

    /** What Cyrillic becomes in Shift JIS, and Japanese in the Chinese code page. */
    private static final Pattern MIXED_WIDTHS =
            Pattern.compile("[\uff61-\uff9f][\u4e00-\u9fff]|[\u4e00-\u9fff][\uff61-\uff9f]");

    private static final Pattern KANA = Pattern.compile("[\u3041-\u30fa]");

    private static final int MOST_WORDS = 500;

    /** The library answers only when it has seen some hundreds of characters. */
    private static final int DETECTOR_BYTES = 1000;

    private CodePages() {}

    /** Takes Windows's numbers too, some of which Java would take for IBM's. */
    static Charset named(String name, Source source) {
        String number = name.strip().replaceFirst("(?i)^(cp|windows)[ -]?(?=\\d)", "");
        for (String candidate : List.of(
                "windows-" + number,
                "ms" + number,
                name.strip().replaceFirst("(?i)-sig$", "").replaceFirst("(?i)^latin-", "latin"))) {
            if (candidate.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(candidate)) {
                return Charset.forName(candidate);
            }
        }
        throw source.error(ReadCode.UNKNOWN_ENCODING, name);
    }

    /** {@link #WESTERN} also for UTF-8 with a few stray bytes. {@code bytes} holds one byte in each character. */
    static Charset guess(String bytes) {
        List<String> words = WORD.matcher(bytes)
                .results()
                .map(MatchResult::group)
                .filter(word -> !Text.isAscii(word))
                .distinct()
                .limit(MOST_WORDS)
                .toList();
        long unicode = words.stream()
                .filter(word -> isDecoded(decode(word, StandardCharsets.UTF_8)))
                .count();
        String sample = String.join(" ", words) + " ";
        if (2 * unicode > words.size() || isPlausible(sample, WESTERN)) {
            return WESTERN;
        }
        if (isPlausible(sample, KOREAN) && isPlausible(sample, CHINESE) && !isPlausible(sample, CYRILLIC)) {
            return isKorean(decode(sample, KOREAN), bytes) ? KOREAN : CHINESE;
        }
        List<Charset> detected = detect(sample);
        Stream<Charset> first = detected.stream()
                .flatMap(charset -> Stream.concat(Stream.ofNullable(LIKELIER.get(charset.name())), Stream.of(charset)));
        return Stream.concat(first, USUAL.stream().filter(Charset::isSupported).map(Charset::forName))
                .filter(charset -> isPlausible(sample, charset))
                .findFirst()
                .or(() -> detected.stream()
                        .filter(charset -> !isMostlyAscii(sample) && isDecoded(decode(sample, charset)))
                        .findFirst())
                .orElse(WESTERN);
    }

    /**
     * Every Korean syllable is also a common Chinese character. But only Korean has spaces between its words, and its names are
     * made of plain syllables, without a tense consonant or a rare vowel or ending.
     */
    private static boolean isKorean(String text, String bytes) {
        long syllables = text.chars()
                .filter(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL)
                .count();
        long rare = Pattern.compile(
                        "[\u1101\u1104\u1108\u110a\u110d].|[\u1164\u116b\u1170]|[\u11a9\u11aa\u11ac-\u11ae\u11b0-\u11b6\u11b9\u11bb\u11bd-\u11c2]")
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .results()
                .count();
        return syllables - rare >= PLAIN_SYLLABLE_SHARE * (double) syllables
                || Pattern.compile("[\\xa1-\\xfe] [\\xb0-\\xc8]").matcher(bytes).find();
    }

    /** The library's answer, if it has one that Java knows. */
    private static List<Charset> detect(String sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample.repeat(1 + DETECTOR_BYTES / sample.length()).getBytes(StandardCharsets.ISO_8859_1));
        detector.dataEnd();
        return Stream.ofNullable(detector.getDetectedCharset())
                .map(name -> SUPERSETS.getOrDefault(name, name))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    private static boolean isPlausible(String sample, Charset charset) {
        String text = decode(sample, charset);
        String everyday = EVERYDAY.get(charset.name());
        if (!isDecoded(text)) {
            return false;
        } else if (everyday != null
                && 2 * INSIDE_LATIN_WORD.matcher(text).results().count()
                        >= text.chars().filter(c -> c >= 0x80).count()) {
            return false;
        } else if (charset.name().equals("windows-31j")
                ? MIXED_WIDTHS.matcher(text).find()
                : !charset.name().equals("EUC-JP") && KANA.matcher(text).find()) {
            return false;
        } else if (everyday != null) {
            List<String> characters = text.codePoints()
                    .filter(c -> c >= 0x80)
                    .mapToObj(c -> new String(Character.toString(c).getBytes(charset), StandardCharsets.ISO_8859_1))
                    .toList();
            return characters.stream()
                            .filter(Pattern.compile(everyday, Pattern.DOTALL).asMatchPredicate())
                            .count()
                    >= EVERYDAY_SHARE * characters.size();
        } else if (charset.name().matches("windows-125[02]")) {
            return isMostlyAscii(text) && !NOT_LATIN.matcher(text).find();
        }
        // KOI8 turns the capitals of Windows-1251 into small letters.
        return !(charset.name().equals("KOI8-R") && text.equals(text.toLowerCase(Locale.ROOT)))
                && Pattern.compile(" ").splitAsStream(text).noneMatch(NOT_ALPHABETIC.asPredicate());
    }

    /** Of the letters. */
    private static boolean isMostlyAscii(String text) {
        return text.chars()
                        .filter(Character::isLetter)
                        .map(c -> c < 0x80 ? 1 : -1)
                        .sum()
                >= 0;
    }

    private static String decode(String bytes, Charset charset) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
    }

    private static boolean isDecoded(String text) {
        return text.indexOf('\ufffd') < 0;
    }

    /** Decodes a zip's name for a file, which was read as Latin-1 unless the zip marks it as Unicode. */
    static String fileName(String name) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(name)) {
            return name;
        }
        String unicode = decode(name, StandardCharsets.UTF_8);
        return isDecoded(unicode) ? unicode : decode(name, guess(name));
    }
}
