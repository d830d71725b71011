package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SharedDataTest {
    private final String shared = System.getProperty("semidev.shared", "");

    @BeforeEach
    void needsTheSharedFolder() {
        assumeFalse(shared.isBlank(), "set -Dsemidev.shared to the folder of market data");
    }

    @Test
    void everyFileHasTheShapeOfItsExpectedOptimum() throws IOException {
        List<List<String>> cases = Files.readAllLines(Path.of(shared, "expected/optima.csv")).stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)).subList(0, 5))
                .distinct()
                .toList();
        assertThat(cases).isNotEmpty();
        for (List<String> row : cases) {
            ReadOptions options = row.get(1).isEmpty()
                    ? ReadOptions.defaults()
                    : ReadOptions.defaults().withFrom(row.get(1)).withTo(row.get(2));
            ReturnTable table = ReturnFiles.read(
                            Path.of(shared, "data", row.get(0)), options.withMissing(ReadOptions.Missing.DROP_ASSETS))
                    .table();
            assertThat(table.periods() + " x " + table.assets())
                    .as("%s", row)
                    .isEqualTo(row.get(3) + " x " + row.get(4));
        }
    }

    /** They hold real crashes of a half, and NASDAQ's hundreds of them. */
    @Test
    void noFileIsSuspectedOfAFaultThatItDoesNotHave() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(shared, "data"))) {
            assertThat(paths.filter(Files::isRegularFile)
                            .flatMap(file ->
                                    ReturnFiles.read(file, DEFAULTS.withAccepted("missing-data")).warnings().stream()))
                    .isNotEmpty()
                    .allMatch(warning -> warning.startsWith("There are gaps")
                            || warning.startsWith("PFBC (2004-05-03 to 2005-01-17) did not move")
                            || warning.startsWith("\"DARA\" returns 2333%"));
        }
    }

    @Test
    void theCrashesOfAShortWindowAreNoSplits() {
        Path nasdaq = Path.of(shared, "data/stocks/nasdaq_weekly_prices.csv");
        assertThat(ReturnFiles.read(nasdaq, DEFAULTS.withFrom("2007-04"))
                        .table()
                        .periods())
                .isEqualTo(52);
    }

    @Test
    void findsThePapersSixDataSets() {
        for (String name : FrenchLibrary.shortNames()) {
            Path file = FrenchLibrary.find(name, Path.of(shared, "data")).orElseThrow();
            assertThat(ReturnFiles.read(file).table().assets()).isEqualTo(Integer.parseInt(name.replaceAll("\\D", "")));
        }
    }

    @Test
    void noWindowOfFrenchsPortfoliosIsABar() {
        ReturnTable all = ReturnFiles.read(Path.of(shared, "data/french/25_Portfolios_ME_OP_5x5.csv"))
                .table();
        for (int start = 0; start + 36 < all.periods(); start += 3) {
            Prices funds = Prices.of(
                    1,
                    13 + start % 24,
                    all.assetNames().subList(start % 16, start % 16 + 10).toArray(String[]::new));
            for (int fund = 0; fund < 10; fund++) {
                for (int day = 0; day < funds.dates.size(); day++) {
                    funds.closes[fund][day] = day == 0
                            ? 100
                            : funds.closes[fund][day - 1] * (1 + all.get(start + day, start % 16 + fund));
                }
            }
            assertThat(InputFixtures.read(funds.csv()).table().assets())
                    .as("from period %d", start)
                    .isEqualTo(10);
        }
    }
}
