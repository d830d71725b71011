package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.gzip;
import static io.semidev.data.InputFixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.internal.dates.Joiner;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.format.TableReader;
import io.semidev.data.internal.format.Unpacker;
import io.semidev.data.internal.series.AssetSeries;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the path that all readers share refuses, keeps and lets go. */
class LimitsTest {
    /** Keeps every row, as the readers of holdings and groups do. */
    private static final class ListReader implements TableReader<List<CellRow>> {
        @Override
        public boolean holdsTable(CellRows rows) {
            return true;
        }

        @Override
        public List<CellRow> read(CellRows rows) {
            return Stream.generate(rows::next).takeWhile(Objects::nonNull).toList();
        }
    }

    /** A gzip that never ends, so that only a refusal can end the test. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    private static InputStream endless(String start, String repeated) {
        byte[] more = gzip(repeated.repeat(1 + 100_000 / repeated.length()).getBytes(UTF_8));
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private byte[] next = gzip(start.getBytes(UTF_8));

            @Override
            public boolean hasMoreElements() {
                return true;
            }

            @Override
            public InputStream nextElement() {
                InputStream member = new ByteArrayInputStream(next);
                next = more;
                return member;
            }
        });
    }

    private static <T> T unpack(InputStream in, TableReader<T> reader) throws IOException {
        return Unpacker.read(in, null, Source.of("test.csv", DEFAULTS, Limits.defaults()), reader);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RETURNS,
                "date,7203,6758\n2001-01-02,0.01,-0.02\n",
                "ticker,2001-01-02,2001-01-03\nX,0.01,-0.02\n"
            })
    void repeatedHeadersAreRefused(String table) {
        String header = table.substring(0, table.indexOf('\n') + 1);

        assertRefused(
                () -> ReturnFiles.read(endless(table, header), "test.csv", DEFAULTS), "repeated headers", "limit");
    }

    @Test
    void blankLinesCountTogetherAndByTheirLength() {
        for (String repeated : List.of("\n".repeat(9999) + "date,X,Y\n", " ".repeat(99_999) + "\n")) {
            assertRefused(
                    () -> ReturnFiles.read(endless(RETURNS, repeated), "test.csv", DEFAULTS), "blank lines", "limit");
        }
    }

    @Test
    void eachRowOfDataMayHaveItsOwnHeader() {
        String table = IntStream.range(0, Limits.TEXT_LINES + 500)
                .mapToObj(row -> "label,X,Y\nT" + row + (row % 2 == 0 ? ",0.01,-0.02\n" : ",-0.01,0.03\n"))
                .collect(Collectors.joining());

        assertThat(read(table).table().periods()).isEqualTo(Limits.TEXT_LINES + 500);
        assertReturns(read(RETURNS + "date,X,Y\n".repeat(100)));
    }

    @Test
    void aListOfAssetsHasALimitOnItsRows() {
        assertRefused(
                () -> unpack(endless("asset,sector\n", "X," + "y".repeat(2000) + "\n"), new ListReader()),
                "more than 1048576 rows");
    }

    @Test
    void plainTextHasALimit(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("limits.txt"), new byte[Limits.defaults().lineLength() + 1]);

        assertRefused(() -> ReturnFiles.readText(file), "longer than 16000000 bytes");
    }

    @Test
    void aSeriesKeepsNothingOfItsReaderAlive() throws IOException {
        InputStream in = new ByteArrayInputStream(RETURNS.getBytes(UTF_8));
        WeakReference<InputStream> stream = new WeakReference<>(in);
        List<AssetSeries> series = unpack(in, Joiner.reader()).series();
        in = null;
        System.gc();

        assertThat(stream.get()).isNull();
        assertThat(series).hasSize(2);
    }

    @Test
    void theNameOfAnAssetMayStartWithAHash() throws IOException {
        String list = "#exported,today\nasset,weight\n#1 Fund,0.4\n# checked, 2001\n#B,0.6\n";

        assertThat(unpack(new ByteArrayInputStream(list.getBytes(UTF_8)), new ListReader()))
                .filteredOn(CellRow::hasValues)
                .extracting(row -> row.cell(0))
                .containsExactly("#1 Fund", "#B");
        Reading across = read("ticker,2001-01-02,2001-01-03,2001-01-04\nX,0.01,-0.03,0.02\n#Y,-0.02,0.01,-0.01\n");
        assertReturns(across);
        assertThat(across.table().assetNames()).containsExactly("X", "#Y");
        assertReturns(read(RETURNS + "#2001-01-05,0.01,0.01\n"));
    }
}
