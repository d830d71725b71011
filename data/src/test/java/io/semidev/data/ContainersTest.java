package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.gzip;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.xlsx;
import static io.semidev.data.InputFixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
    private static final long GB = 1L << 30;

    private static Reading readWithin(Limits limits, byte[] bytes) {
        return ReturnFiles.read(new ByteArrayInputStream(bytes), null, Source.of("test.csv", DEFAULTS, limits));
    }

    private static void fill(Worksheet sheet, String numberFormat) {
        sheet.value(0, 0, "date");
        sheet.value(0, 1, "X");
        sheet.value(0, 2, "Y");
        double[][] values = {{0.01, -0.02}, {-0.03, 0.01}, {0.02, -0.01}};
        for (int row = 1; row <= 3; row++) {
            sheet.value(row, 0, LocalDate.of(2001, 1, 1 + row));
            sheet.style(row, 0).format("d/m/yy").set();
            for (int column = 1; column <= 2; column++) {
                sheet.value(row, column, values[row - 1][column - 1]);
                sheet.style(row, column).format(numberFormat).set();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "X-UTF-32BE-BOM", "windows-1252"})
    void decodesNames(String charset) {
        Reading reading = read(RETURNS.replace("X", "Nestlé €").getBytes(Charset.forName(charset)), DEFAULTS);
        assertReturns(reading);
        assertThat(reading.table().assetNames()).containsExactly("Nestlé €", "Y");
        assertThat(reading.warnings()).hasSize(charset.startsWith("windows") ? 1 : 0);
    }

    @Test
    void countsLinesWhateverTheirEnds() {
        assertRefused("date,X\r\n2001-01-02,0.01\r2001-01-03,-0.01\n\r\n2001-01-04,x", "line 5, column 2");
    }

    @Test
    void picksAFileOfAnArchive() {
        assertThat(read(zip("__MACOSX/._a.csv", "x", "README.txt", "hello", "a.csv", RETURNS), DEFAULTS)
                        .warnings())
                .isEmpty();
        byte[] two = zip("a.csv", RETURNS.replace("0.0", "0.00"), "more/b.csv.gz", gzip(RETURNS.getBytes(UTF_8)));
        assertRefused(() -> read(two, DEFAULTS), "--table", "more/b.csv.gz");
        assertReturns(read(two, DEFAULTS.withTable("b.csv")));
        assertRefused(() -> read(two, DEFAULTS.withTable("c.csv")), "1 \"a.csv\"");
        assertRefused(() -> read(zip(), DEFAULTS), "holds no file");
    }

    @Test
    void readsEveryMemberOfAGzipStreamThatPauses() {
        int cut = RETURNS.indexOf("2001-01-04");
        InputStream pipe = new SequenceInputStream(
                new ByteArrayInputStream(gzip(RETURNS.substring(0, cut).getBytes(UTF_8))),
                new ByteArrayInputStream(gzip(RETURNS.substring(cut).getBytes(UTF_8))));
        assertReturns(ReturnFiles.read(pipe, "standard input", DEFAULTS));
    }

    @Test
    void refusesDamagedArchives() {
        for (byte[] whole : List.of(zip("a.csv", RETURNS), gzip(RETURNS.getBytes(UTF_8)))) {
            assertRefused(() -> read(Arrays.copyOf(whole, whole.length - 5), DEFAULTS), "damaged");
        }
        byte[] wrongChecksum = zip("a.csv", RETURNS);
        int directory = new String(wrongChecksum, Charset.forName("windows-1252")).indexOf("PK\u0001\u0002");
        wrongChecksum[directory + 16] ^= 1;
        assertRefused(() -> read(wrongChecksum, DEFAULTS), "checksum");
    }

    @Test
    void namesWhatItCannotRead(@TempDir Path folder) {
        assertRefused(() -> ReturnFiles.read(folder), "is a folder");
        assertRefused(() -> ReturnFiles.read(folder.resolve("none.csv")), "none.csv: there is no such file");
        assertRefused("%PDF-1.7", "a PDF");
        assertRefused("{\"error\": 429}", "JSON");
        assertRefused(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), DEFAULTS), ".xls");
        assertRefused(() -> read(zip("[Content_Types].xml", "<Types/>"), DEFAULTS), "xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"General", "0.0%", "0.00;[Red]-0.00", "0.0\" days\""})
    void aSheetsFormatsDoNotChangeItsNumbers(String format) {
        Reading reading = read(xlsx(book -> fill(book.newWorksheet("S"), format)), DEFAULTS);
        assertReturns(reading);
        assertThat(reading.table().periodLabels()).startsWith("2001-01-02");
    }

    @Test
    void takesTheFirstVisibleSheetWithATable() {
        byte[] bytes = xlsx(book -> {
            book.newWorksheet("Cover").value(0, 0, "Report");
            Worksheet hidden = book.newWorksheet("Old");
            fill(hidden, "General");
            hidden.value(1, 1, 0.03);
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            fill(book.newWorksheet("Data"), "General");
        });
        assertReturns(read(bytes, DEFAULTS));
        assertThat(read(bytes, DEFAULTS).summary()).startsWith("test.csv, sheet \"Data\": ");
        assertColumn(read(bytes, DEFAULTS.withTable("old")), 0, 0.03, -0.03, 0.02);
        assertRefused(() -> read(bytes, DEFAULTS.withTable("x")), "1 \"Cover\", 2 \"Old\", 3 \"Data\"");
    }

    @Test
    void aFormulaWithoutAResultIsNoGap() {
        byte[] bytes = xlsx(book -> {
            Worksheet sheet = book.newWorksheet("S");
            fill(sheet, "General");
            sheet.formula(2, 1, "B2*2");
        });
        assertRefused(() -> read(bytes, DEFAULTS), "line 3, column 2", "formula");
    }

    @Test
    void stopsAtEachLimit() {
        byte[] plain = RETURNS.getBytes(UTF_8);
        assertRefused(() -> readWithin(new Limits(5, 99, 99, GB, GB), plain), "6 cells", "limit is 5");
        assertRefused(() -> readWithin(new Limits(99, 2, 99, GB, GB), plain), "line 1, column 3", "more than 2 cells");
        assertRefused(() -> readWithin(new Limits(99, 99, 20, GB, GB), plain), "line 2", "longer than 20");
        assertRefused(
                () -> readWithin(
                        new Limits(99, 99, 99, GB, GB), "x".repeat(100_000).getBytes(UTF_8)),
                "longer than 99");
        assertRefused(() -> readWithin(new Limits(99, 99, 99, 50, GB), gzip(plain)), "unpacks to more than");
        byte[] padded = zip("a.csv", RETURNS + "\n".repeat(9000));
        assertRefused(() -> readWithin(new Limits(99, 99, 99, 5000, GB), padded), "unpacks to more than");
        assertRefused(() -> read(gzip(gzip(gzip(gzip(plain)))), DEFAULTS), "nested");
        assertRefused("\n".repeat(Limits.BLANK_LINES + 1), "blank lines");
        assertRefused("text\n".repeat(Limits.TEXT_LINES + 1), "no row of numbers");
    }

    @Test
    void forecastsFromTheStartOfAFileThatItWillNotFit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("big.csv"), ("-.01,".repeat(999) + ".01\n").repeat(4000));
        Source source = Source.of("big.csv", DEFAULTS, new Limits(GB, 9999, 99_999, GB, 32 << 20));
        try (InputStream in = Files.newInputStream(file)) {
            assertRefused(() -> ReturnFiles.read(in, file, source), "needs about 7", "may use 32 MB", "-Xmx1g");
            assertThat((long) in.available()).isGreaterThan(Files.size(file) / 2);
        }
    }
}
