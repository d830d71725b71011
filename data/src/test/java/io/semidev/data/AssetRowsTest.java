package io.semidev.data;

import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.xlsx;
import static io.semidev.data.InputFixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.Statement;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssetRowsTest {
    /** The first row of each asset. Rows and columns count from 0, without the header and the assets' column. */
    private record Table(AssetRows found, List<String> assets) {
        static Table read(Path file) {
            return read(file, ReadOptions.defaults());
        }

        static Table read(Path file, ReadOptions options) {
            AssetRows found = AssetFinder.read(file, options).get(0);
            return new Table(found, names(found).distinct().toList());
        }

        private static Stream<String> names(AssetRows found) {
            return found.rows().stream().map(row -> found.name(row, found.key()));
        }

        CellRow row(int row) {
            return found.rows().get(names(found).toList().indexOf(assets.get(row)));
        }

        List<String> headings() {
            return found.otherColumns().stream().map(ColumnProfile::heading).toList();
        }

        String text(int row, int column) {
            return found.text(row(row), found.otherColumns().get(column).index());
        }

        OptionalDouble number(int row, int column) {
            return DoubleStream.of(found.number(
                            row(row), found.otherColumns().get(column).index()))
                    .filter(Double::isFinite)
                    .findAny();
        }
    }

    @TempDir
    Path folder;

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("side.csv"), content);
    }

    private Table table(String text) throws IOException {
        return Table.read(file(text.getBytes(UTF_8)));
    }

    private static void assertHoldings(Table table) {
        assertThat(table.assets()).containsExactly("X", "Y");
        assertThat(table.headings()).containsExactly("sector", "value");
        assertThat(table.text(1, 0)).isEqualTo("Real Estate");
        assertThat(table.number(0, 1)).hasValue(1200.5);
        assertThat(table.number(1, 1)).hasValue(0.25);
        assertThat(table.number(0, 0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "asset,sector,value\nX,Tech,1200.5\nY,Real Estate,0.25",
                ",sector,value\nX,,\"$1,200.50\"\nY,Real Estate,25%\n\nSource: us",
                "My fund\nAs of;2024-01-31\n\nsector;Ticker;value\nTech;X;1.200,50 €\n;;\nReal Estate;Y;25 %\nTotal;;1.200,75",
                "asset,sector,value\nX,Tech,1200.5\nX,Tech,1200.5\nY,Real Estate,0.25",
                "asset,sector,value\nX,Tech,1200.5\nY,Real Estate,0.25\nAccount Total,--,1200.75",
                "asset,sector,value\nTotal,,1201\nX,Tech,1200.5\nY,Real Estate,0.25",
                "asset,sector,value\nX,Tech,1200.5\nY,Real Estate,0.25\n,,1200.75",
                ",Papier,sector,value\n0,X,Tech,1200.5\n1,Y,Real Estate,0.25",
                "```csv\nasset,sector,value\nX,Tech,1200.5\nY,Real Estate,0.25\n```",
                "sector,value\nX,Tech,1200.5\nY,Real Estate,0.25",
                "asset sector value\nX Tech 1200.5\nY \"Real Estate\" 0.25",
                "# notes, more, more\n,Papier,sector,value\n,X,Tech,1200.5\n,Y,Real Estate,.25"
            })
    void readsTheUsualForms(String text) throws IOException {
        assertHoldings(table(text));
        assertHoldings(Table.read(file(text.getBytes(StandardCharsets.UTF_16))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"X,Y,Z\n.2,.3,.5", ",X,Y,Z\nweight,.2,.3,.5", "weight\nX,.2\nY,.3\nZ,.5"})
    void weightsMayRunAcrossOrLackAHeadingForTheirAssets(String text) throws IOException {
        Table table = table(text);
        assertThat(table.assets()).containsExactly("X", "Y", "Z");
        assertThat(table.headings()).containsExactly("weight");
        assertThat(table.number(1, 0)).hasValue(0.3);
    }

    @Test
    void wordsAloneMayBeSeparatedBySpaces() throws IOException {
        assertThat(table("asset sector\nX Tech\nY Oil").text(1, 0)).isEqualTo("Oil");
        assertThat(table("asset  sector\nX      Real Estate\nY      Oil").text(0, 0))
                .isEqualTo("Real Estate");
    }

    @Test
    void pointsThatMaySeparateThousandsAreNamed() throws IOException {
        Table table = table("asset;shares\nX;12.000\nY;26.000");

        assertThatThrownBy(() -> table.number(0, 0)).hasMessageContainingAll("12.000", "withDecimalMark(',')");
    }

    @Test
    void aFundMayBeCalledTotal() throws IOException {
        assertThat(table("asset,value\nX,1\nY,2\nTotal Return,4").assets()).hasSize(3);
    }

    @Test
    void aMarkOfAGapIsBlankUnlessItCouldBeAGroup() throws IOException {
        Table table = table("asset,region,esg\nX,NA,NA\nY,#N/A,5\nZ,EU,-");
        assertThat(List.of(table.text(0, 0), table.text(0, 1), table.text(1, 0), table.text(2, 1)))
                .containsExactly("NA", "", "", "");
    }

    @Test
    void aNamedEncodingSparesAFileThatIsPlainlyUtf8() throws IOException {
        ReadOptions options = ReadOptions.defaults().withEncoding("KOI8-R");
        for (String charset : List.of("KOI8-R", "UTF-8")) {
            Path file = file("asset,value\nгазпром,1\nY,2".getBytes(Charset.forName(charset)));
            assertThat(Table.read(file, options).assets()).containsExactly("газпром", "Y");
            assertThat(ReturnFiles.readText(file, options)).contains("газпром");
        }
    }

    @Test
    void readsTheFirstSheetWithATable() throws IOException {
        Table table = Table.read(file(xlsx(book -> {
            book.newWorksheet("Cover").value(0, 0, "Report");
            Worksheet sheet = book.newWorksheet("Held");
            String[][] rows = {{"symbol", "sector", "value"}, {"X", "Tech"}, {"Y", "Real Estate"}};
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < rows[row].length; column++) {
                    sheet.value(row + 2, column, rows[row][column]);
                }
            }
            sheet.value(3, 2, 1200.5);
            sheet.value(4, 2, 0.25);
        })));
        assertHoldings(table);
        assertThat(table.found().source().name()).endsWith("side.csv, sheet \"Held\"");
        assertThat(table.row(1).line()).isEqualTo(5);
    }

    @Test
    void aSheetWithTheNeededHeadingsComesBeforeOneOfFacts() throws IOException {
        Path file = file(xlsx(book -> {
            Map<String, List<String>> sheets = new TreeMap<>(Map.of(
                    "About",
                    List.of("Name", "Ours", "Launched", "2001"),
                    "Held",
                    List.of("Ticker", "Weight", "X", "1")));
            sheets.forEach((name, cells) -> {
                Worksheet sheet = book.newWorksheet(name);
                IntStream.range(0, cells.size()).forEach(cell -> sheet.value(cell / 2, cell % 2, cells.get(cell)));
            });
        }));
        assertThat(AssetFinder.read(file, ReadOptions.defaults(), Lexicon.WEIGHT)
                        .get(0)
                        .source()
                        .name())
                .endsWith("sheet \"Held\"");
        assertThat(AssetFinder.read(file, ReadOptions.defaults(), Lexicon.QUOTE)
                        .get(0)
                        .source()
                        .name())
                .endsWith("sheet \"About\"");
    }

    @Test
    void refusalsNameTheFileAndTheLine() {
        assertRefused(() -> table(""), "side.csv, line 1", "empty");
        assertRefused(() -> table("X,0.5\nY,0.5"), "line 1", "no header");
        assertRefused(() -> table("asset\nX\nY"), "one column");
        assertRefused(() -> table("asset,weight"), "no row follows");
        assertRefused(
                () -> GroupTable.read(file("asset,weight\nX,1\nX,2".getBytes(UTF_8)), ReadOptions.defaults())
                        .matchedTo(List.of("X"), Set.of("X")),
                "line 3",
                "also on line 2");
        assertRefused(() -> table("asset,weight\nX,1\nY,2,5"), "line 3, column 3");
        assertRefused(() -> table("asset,weight\nX,1\n,2"), "line 3", "names no asset");
    }

    @Test
    void textIsDecodedWhateverItsEncoding() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            assertThat(ReturnFiles.readText(file("Nestlé <= 5%\n".getBytes(Charset.forName(charset)))))
                    .isEqualTo("Nestlé <= 5%\n");
        }
        assertRefused(() -> ReturnFiles.readText(file(zip("a", "b"))), "not a text file");
    }

    @Test
    void aDoubtAboutFurtherSheetsNamesNoOptionOfTheSource() throws IOException {
        Path file = file(xlsx(book -> {
            for (String account : List.of("Pension", "Savings")) {
                Worksheet sheet = book.newWorksheet(account);
                List<String> cells = List.of("Ticker", "Value", account + "1", "500", account + "2", "700");
                IntStream.range(0, cells.size()).forEach(cell -> sheet.value(cell / 2, cell % 2, cells.get(cell)));
            }
        }));
        assertThat(Statement.read(file, ReadOptions.defaults()).apply(List.of()).warnings())
                .singleElement()
                .satisfies(doubt -> {
                    assertThat(doubt.code()).isEqualTo("only-first-part");
                    assertThat(doubt.severity()).isEqualTo(Diagnostic.Severity.DOUBT);
                    assertThat(doubt.message())
                            .contains("Pension", "a file of one table")
                            .doesNotContain("withTable");
                });
    }
}
