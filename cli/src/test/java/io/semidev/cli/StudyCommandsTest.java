package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** backtest, frontier, reproduce and fetch. */
class StudyCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aBacktestWritesItsReport() throws IOException {
        JsonNode json = Invocation.of("backtest market:60x6 --test-periods 12 --cost 0.1% --format json --out", folder)
                .succeeded()
                .json();
        assertThat(json.get("window").asInt()).isEqualTo(48);
        assertThat(json.get("testPeriods").asInt()).isEqualTo(12);
        assertThat(json.get("strategies").fieldNames()).toIterable().containsExactly("rwpi", "cv", "saa", "equal");
        assertThat(json.at("/strategies/rwpi").fieldNames())
                .toIterable()
                .contains("mean", "variance", "sharpe", "turnover", "cvar", "maxDrawdown", "finalWealth");
        assertThat(json.at("/strategies/rwpi/sharpePValues/equal").asDouble()).isStrictlyBetween(0.0, 1.0);

        assertThat(folder.toFile().list()).contains("returns.csv", "backtest.md", "backtest.tex", "backtest.html");
        assertRowsSumToOne(folder.resolve("weights-cv.csv"), 12, 1);
    }

    @Test
    void aRadiusNamesTheRobustStrategy() throws IOException {
        assertThat(Invocation.of("backtest market:60x6 --radius 0.5% --model exact --format json")
                        .succeeded()
                        .json()
                        .get("strategies")
                        .fieldNames())
                .toIterable()
                .containsExactly("fixed", "saa", "equal");
        Invocation.of("backtest market:60x6 --radius 0.5% --strategies saa").assertRefused(2, "add fixed");
    }

    @Test
    void droppingAssetsDoesNotLookAhead() throws IOException {
        Path file = folder.resolve("late-gap.csv");
        Files.writeString(
                file,
                Invocation.of("generate market:30x4 -o -").succeeded().out().replaceFirst("[^,]*\\n$", "\n"));
        Invocation run = Invocation.of("backtest", file, "--strategies equal --missing drop-assets --out", folder)
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("weights-equal.csv")).get(1))
                .endsWith("0.25,0.25,0.25,0.25");
        assertThat(run.err()).contains("A4 left the market while held");
    }

    @Test
    void refusesBeforeTheWorkWhatWouldBeIgnoredOrLost() throws IOException {
        Invocation.of("backtest market:60x5 --strategies saa --folds 3").assertRefused(2, "need the strategy cv");
        Invocation.of("backtest market:60x5 --max-weight 10%").assertRefused(3, "20%");
        Invocation.of("frontier market:60x5 --out", Files.createFile(folder.resolve("taken")))
                .assertRefused(2, "not a folder");
    }

    @Test
    void aBacktestTakesAssetsAsTheyList() throws IOException {
        Path file = Invocation.sharedData().resolve("stocks/ragged_daily_prices.csv");
        Invocation.of("backtest", file, "--window 250 --rebalance 500 --strategies equal --out", folder)
                .succeeded();
        List<String> weights = Files.readAllLines(folder.resolve("weights-equal.csv"));
        assertThat(weights.get(0)).startsWith("period,GOOG,");
        assertThat(weights.get(1).split(",", -1)[1]).isEqualTo("0.0");
        assertThat(Double.parseDouble(weights.get(weights.size() - 1).split(",", -1)[1]))
                .isPositive();
    }

    @Test
    void aFrontierWritesItsReport() throws IOException {
        JsonNode points = Invocation.of("frontier market:60x9 --points 5 --max-weight 0.5 --format json --out", folder)
                .succeeded()
                .json()
                .get("points");
        assertThat(points).hasSize(5);
        assertThat(points.findValues("objective").stream()
                        .map(JsonNode::asDouble)
                        .toList())
                .isSorted();
        assertThat(points.get(4).get("targetReturn").asDouble())
                .isGreaterThan(points.get(0).get("targetReturn").asDouble());
        assertRowsSumToOne(folder.resolve("frontier.csv"), 5, 4);
        assertThat(folder.resolve("frontier.html")).content().contains("SAA frontier", "single assets");
    }

    @Test
    void reproducesThePapersEqualWeightRow() {
        assertThat(Invocation.of("reproduce", Invocation.sharedData(), "--out", folder)
                        .succeeded()
                        .out())
                // These are the paper's digits, but this copy of 100MEOP starts in 1971, so they get no brackets.
                .containsPattern("100MEOP +equal +0.9196 +33.8907 +0.1580 +0.0246 +12.4937")
                .contains("(1.0553)", "May 2023: 6MEOP, 100MEOP, 100MEINV");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        ".semidev-files", "table2.md", "table2.tex", "figure1.html", "tables", "figures");
        assertThat(folder.resolve("tables/table1.tex")).content().contains("10MOM & 10 & 719");
        assertThat(folder.resolve("tables/table2.tex"))
                .content()
                .contains("10MOM & equal & \\textbf{1.04", "& (1.0553) &")
                .doesNotContain("continued");
        assertThat(folder.resolve("figures/figure1-10MOM.csv")).content().hasLineCount(1 + 4 * 90);
    }

    @Test
    void reproduceSaysWhatToFetch() {
        Invocation.of("reproduce", folder).assertRefused(2, "semidev fetch 10MOM");
    }

    @Test
    void fetchesFromAMirror() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("table.csv"));
            Files.copy(Invocation.INPUTS.resolve("same/returns.csv"), zip);
        }
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/25_Portfolios_ME_OP_5x5_CSV.zip", exchange -> {
            exchange.sendResponseHeaders(200, archive.size());
            archive.writeTo(exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        try {
            String mirror = "--base-url http://127.0.0.1:" + server.getAddress().getPort();
            assertThat(Invocation.of("fetch 25MEOP", mirror, "--out", folder)
                            .succeeded()
                            .out())
                    .matches("(?s)[0-9a-f]{64}  .*zip\n");
            assertThat(folder.resolve("25_Portfolios_ME_OP_5x5_CSV.zip")).hasBinaryContent(archive.toByteArray());
            Invocation.of("fetch 6MEOP", mirror, "--out", folder).assertRefused(2, "404");
        } finally {
            server.stop(0);
        }
    }

    private static void assertRowsSumToOne(Path csv, int rows, int otherColumns) throws IOException {
        assertThat(Files.readAllLines(csv).stream().skip(1)).hasSize(rows).allSatisfy(line -> {
            double[] weights = Stream.of(line.split(",", -1))
                    .skip(otherColumns)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(Arrays.stream(weights).min().orElseThrow()).isNotNegative();
            assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
        });
    }
}
