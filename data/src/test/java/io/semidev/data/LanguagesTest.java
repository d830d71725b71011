package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.Statement;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DateFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
    /** Spread over a year, newest first. */
    private static final List<LocalDate> DAYS = IntStream.range(0, 26)
            .mapToObj(step -> LocalDate.of(2001, 12, 28).minusWeeks(2L * step))
            .toList();

    private static List<String> labels(DateTimeFormatter format) {
        return read(DAYS.stream()
                        .map(day -> day.format(format) + ";0.01;-0.02\n")
                        .collect(Collectors.joining("", "?;X;Y\n", "")))
                .table()
                .periodLabels();
    }

    @Test
    void readsTheMonthsOfEveryLanguageThatTheJdkKnows() {
        List<String> expected = DAYS.stream().map(LocalDate::toString).sorted().toList();
        List<String> failed = new ArrayList<>();
        List<String> languages = Stream.of(DateFormatSymbols.getAvailableLocales())
                .map(Locale::getLanguage)
                .distinct()
                .sorted()
                .toList();
        for (String language : languages) {
            for (String pattern : List.of("d MMM yyyy", "d MMMM yyyy")) {
                DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
                try {
                    if (!labels(format).equals(expected)) {
                        failed.add(language + " " + DAYS.get(0).format(format));
                    }
                } catch (InputException e) {
                    failed.add(language + " " + e.getMessage());
                }
            }
        }
        assertThat(languages).hasSizeGreaterThan(100);
        assertThat(failed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2001年1月@日",
                "２００１年１月@日",
                "2001년 1월 @일",
                "2001. 1. @.",
                "平成13年1月@日",
                "H13.1.@",
                "民國90年1月@日",
                "2001/01/@(月)",
                "2001年01月@日 下午3:00",
                "@ января 2001 г.",
                "@012001",
                "@ I 2001",
                "@ ม.ค. 2544"
            })
    void readsOtherCalendarsAndScripts(String date) {
        String text = Stream.of("15", "14", "13")
                .map(day -> date.replace("@", day) + ";0.01;-0.02\n")
                .collect(Collectors.joining("", "?;X;Y\n", ""));
        assertThat(read(text).table().periodLabels()).containsExactly("2001-01-13", "2001-01-14", "2001-01-15");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Газпром, Сбербанк",
        "IBM866, Газпром, Сбербанк",
        "GBK, 贵州茅台, 招商银行",
        "GBK, 万科A, 中国平安",
        "Big5, 台積電, 鴻海",
        "Shift_JIS, トヨタ自動車, ソニー",
        "Shift_JIS, 任天堂, 三菱商事",
        "EUC-JP, トヨタ自動車, ソニー",
        "EUC-KR, 삼성전자, 현대차",
        "EUC-KR, SK하이닉스, LG화학",
        "windows-1252, Nestlé, Société Générale",
        "windows-1252, Telefónica, Münchener Rück"
    })
    void detectsTheCodePageFromAFewNames(String charset, String first, String second, @TempDir Path folder)
            throws IOException {
        Reading reading =
                read(RETURNS.replace("X", first).replace("Y", second).getBytes(Charset.forName(charset)), DEFAULTS);
        assertThat(reading.table().assetNames()).containsExactly(first, second);
        assertWarns(reading, "--encoding");
        String table = "asset,weight\n" + first + ",1\n" + second + ",2\n";
        Path file = Files.writeString(folder.resolve("holdings.csv"), table, Charset.forName(charset));
        assertThat(GroupTable.read(file, ReadOptions.defaults()).assets()).containsExactly(first, second);
        assertThat(ReturnFiles.readText(file)).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250, Żywiec, Kęty",
        "windows-1250, ČEZ, Komerční banka",
        "windows-1250, Győr, Műszer",
        "windows-1252, Hermès, Ørsted",
        "windows-1253, ΟΠΑΠ, ΔΕΗ",
        "windows-1253, Αεγεαν, Σαράντης",
        "windows-1256, سابك أرامكو معادن, المراعي الراجحي",
        "windows-1254, Şişecam, Ereğli",
        "windows-1256, أرامكو, سابك",
        "windows-1257, Rīgas, Klaipėdos nafta",
        "KOI8-R, Газпром, Сбербанк",
        "Big5, 聯發科, 中華電 台積電 鴻海"
    })
    void aGuessThatMayGarbleANameStopsTheReading(String charset, String first, String second) {
        byte[] bytes = RETURNS.replace("X", first).replace("Y", second).getBytes(Charset.forName(charset));
        assertRefused(() -> read(bytes, DEFAULTS), "--encoding");
        assertThat(read(bytes, DEFAULTS.withEncoding(charset)).table().assetNames())
                .containsExactly(first, second);
    }

    @Test
    void onlyTheWordsThatAreUsedNeedASureCodePage(@TempDir Path folder) throws IOException {
        Charset polish = Charset.forName("windows-1250");
        Path list =
                Files.writeString(folder.resolve("a.csv"), "ticker,name,weight\nX,Kęty,0.4\nY,Żywiec,0.6\n", polish);
        assertThat(Statement.read(list, DEFAULTS).apply(List.of("X", "Y")).warnings())
                .isEmpty();
        assertThat(GroupTable.read(list, DEFAULTS).warnings()).singleElement().satisfies(doubt -> {
            assertThat(doubt.code()).isEqualTo("unclear-encoding");
            assertThat(doubt.message()).contains("withEncoding");
        });
        String download =
                "Date,Open,High,Low,Close,Révisé\n2001-01-02,9,11,9,10,\n2001-01-03,10,12,9,11,\n2001-01-04,11,12,9,9.9,\n";

        assertThat(ReturnFiles.read(new ByteArrayInputStream(download.getBytes(polish)), "Kęty.csv", DEFAULTS)
                        .table()
                        .assetNames())
                .containsExactly("Kęty");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Itaú, Hermès, true",
        "IBM866, Газпром, Сбербанк, true",
        "IBM850, Itaú, Hermès, false",
        "IBM852, Kęty, Żywiec, false"
    })
    void theNamesOfAZipsFilesFollowTheSameRule(String charset, String first, String second, boolean isSure)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName(charset))) {
            for (String name : List.of(first, second)) {
                zip.putNextEntry(new ZipEntry(name + ".csv"));
                zip.write("Date,Close\n2001-01-02,10\n2001-01-03,11\n2001-01-04,9.9\n"
                        .getBytes(StandardCharsets.US_ASCII));
            }
        }
        if (!isSure) {
            assertRefused(() -> read(bytes.toByteArray(), DEFAULTS), "--encoding");
        }
        assertThat(read(bytes.toByteArray(), DEFAULTS.withEncoding(isSure ? null : charset))
                        .table()
                        .assetNames())
                .containsExactly(first, second);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, IBM850, Nestlé", "UTF-8, windows-1252, Kęty", "windows-1252, windows-1252, NESCAFÉ®"})
    void aGivenCodePageYieldsOnlyToTrueUtf8(String written, String given, String name) {
        byte[] bytes = RETURNS.replace("X", name).getBytes(Charset.forName(written));

        assertThat(read(bytes, DEFAULTS.withEncoding(given)).table().assetNames())
                .containsExactly(name, "Y");
    }

    @Test
    void utf8StaysUtf8BesideFilesThatNeedAWesternCodePage() {
        assertThat(read(RETURNS.replace("X", "Hermès"), DEFAULTS.withEncoding("windows-1252"))
                        .table()
                        .assetNames())
                .containsExactly("Hermès", "Y");
    }

    @Test
    void anUnrecognisedCodePageNeedsItsNameUnlessOnlyTheTitleIsInIt() {
        Charset polish = Charset.forName("windows-1250");
        byte[] names =
                RETURNS.replace("X", "Żywiec Spółka").replace("Y", "Łódź Śląsk").getBytes(polish);

        assertRefused(() -> read(names, DEFAULTS), "not recognised", "--encoding");
        assertThat(read(names, DEFAULTS.withEncoding("cp1250")).table().assetNames())
                .containsExactly("Żywiec Spółka", "Łódź Śląsk");
        InputFixtures.assertReturns(read(("Żywiec Spółka Łódź Śląsk\n" + RETURNS).getBytes(polish), DEFAULTS));
    }

    @Test
    void aCodePageMayFirstShowFarDownTheFile() {
        String text = ("# " + "x".repeat(90) + "\n").repeat(2000) + RETURNS.replace("X", "Nestlé");

        assertThat(read(text.getBytes(Charset.forName("windows-1252")), DEFAULTS.withDelimiter(','))
                        .table()
                        .assetNames())
                .containsExactly("Nestlé", "Y");
    }

    @Test
    void aPoundSignTakesNoDigitWithIt() {
        byte[] text =
                "date,X\n2001-01-02,£10\n2001-01-03,£11\n2001-01-04,£9.9\n".getBytes(Charset.forName("windows-1252"));

        InputFixtures.assertColumn(read(text, DEFAULTS), 0, 0.1, -0.1);
    }

    @Test
    void utf16WithoutItsMarkNeedsItsName() {
        byte[] text = RETURNS.getBytes(Charset.forName("UTF-16LE"));

        assertRefused(() -> read(text, DEFAULTS), "--encoding UTF-16LE");
        InputFixtures.assertReturns(read(text, DEFAULTS.withEncoding("UTF-16LE")));
    }

    @Test
    void aNamedEncodingIsObeyedAndChecked() {
        byte[] greek = RETURNS.replace("X", "ΟΠΑΠ").getBytes(Charset.forName("windows-1253"));
        Reading reading = read(greek, DEFAULTS.withEncoding("cp1253"));
        assertThat(reading.table().assetNames()).containsExactly("ΟΠΑΠ", "Y");
        assertThat(reading.warnings()).isEmpty();
        assertRefused(() -> read(greek, DEFAULTS.withEncoding("utf-8")), "not valid UTF-8", "--encoding");
        assertRefused(() -> read(greek, DEFAULTS.withEncoding("greekish")), "--encoding \"greekish\"");
    }
}
