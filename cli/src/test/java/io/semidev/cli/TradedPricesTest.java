package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders are at prices that one can trade at, or say that they may not be. */
class TradedPricesTest {
    private static final Path FILES = Path.of("src/test/resources/ledger");
    private static final Path BOTH = FILES.resolve("price_and_index.csv");

    @TempDir
    Path folder;

    private static Invocation solve(Path file, Object... flags) {
        return attempt(file, flags).succeeded();
    }

    private static Invocation attempt(Path file, Object... flags) {
        Stream<Object> start = Stream.of("solve --radius 0 --format json", file);
        return Invocation.of(Stream.concat(start, Stream.of(flags)).toArray());
    }

    /** The same numbers under other headings. A row is given as a format of the date and the four columns. */
    private Path rewritten(String name, String header, String row) throws IOException {
        Stream<String> rows =
                Files.readAllLines(BOTH).stream().skip(1).map(line -> row.formatted((Object[]) line.split(",")));
        return Files.write(
                folder.resolve(name), Stream.concat(Stream.of(header), rows).toList());
    }

    private Path indices() throws IOException {
        return rewritten("indices.csv", "date,AAA,BBB", "%1$s,%3$s,%5$s");
    }

    private void assertAtTradedPrices(Invocation run) throws IOException {
        JsonNode json = run.json();
        assertThat(json.get("weights")).isEqualTo(solve(indices()).json().get("weights"));
        assertThat(json.get("orders").findValuesAsText("price")).containsExactlyInAnyOrder("100.52", "96.32");
        assertThat(run.err()).doesNotContain("--prices");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,AAA(P),AAA(RI),BBB(P),BBB(RI)                  | %s,%s,%s,%s,%s",
                "date,BBB.Close,AAA.Close,AAA.Adjusted,BBB.Adjusted | %1$s,%4$s,%2$s,%3$s,%5$s",
                "date,ticker,Close,Adj Close                         | %1$s,AAA,%2$s,%3$s%n%1$s,BBB,%4$s,%5$s"
            })
    void returnsAreOfTheAdjustedSeriesAndOrdersAtTheTradedPrice(String header, String row) throws IOException {
        Path file = rewritten("both.csv", header, row);
        assertAtTradedPrices(solve(file, "--budget 100000"));
        assertAtTradedPrices(solve(indices(), "--budget 100000 --prices", file));
    }

    @Test
    void soItIsInAFolderOfDownloads() throws IOException {
        Files.createDirectory(folder.resolve("downloads"));
        rewritten("downloads/AAA.csv", "Date,Close,Adj Close,Volume", "%1$s,%2$s,%3$s,100");
        rewritten("downloads/BBB.csv", "Date,Close,Adj Close,Volume", "%1$s,%4$s,%5$s,100");
        assertAtTradedPrices(solve(folder.resolve("downloads"), "--budget 100000"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"date,AAA(RI),BBB(RI)  | %1$s,%3$s,%5$s", "date,ticker,Adj Close | %1$s,AAA,%3$s%n%1$s,BBB,%5$s"})
    void anAdjustedSeriesAloneIsDoubtedOnlyWhenItPricesShares(String header, String row) throws IOException {
        Path file = rewritten("adjusted.csv", header, row);
        attempt(file, "--budget 100000").assertRefused(2, "only an index or adjusted prices", "--prices");
        assertThat(solve(file).err()).doesNotContain("--prices");
    }

    @Test
    void aPaddedPriceIsNamedWithItsDate() throws IOException {
        List<String> rows = Files.readAllLines(FILES.resolve("liquid.csv"));
        String[] last = rows.get(rows.size() - 7).split(",", -1);
        for (int row = rows.size() - 6; row < rows.size(); row++) {
            rows.set(row, rows.get(row).replaceFirst(",[^,]*", "," + last[1]));
        }
        Path padded = Files.write(folder.resolve("padded.csv"), rows);

        attempt(padded, "--budget 100000").assertRefused(2, "AAA (" + last[0] + ") is older", "--prices");
    }

    @Test
    void anOldPriceIsNamedWithItsDate() {
        attempt(FILES.resolve("stale_price.csv"), "--budget 100000 --missing drop-periods")
                .assertRefused(2, "(2018-06-15) is older", "--prices", "old-prices");
    }
}
