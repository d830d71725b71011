package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.semidev.data.Reading;
import io.semidev.data.ReturnFiles;
import io.semidev.pages.Pages;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens each page in Chromium, with names that would be markup or code if they were not kept as text. */
class PagesInBrowserTest {
    private static final String ASSET = "</script><b>x</b>";
    private static final String GROUP = "<img src=x onerror=document.body.remove()>";

    @TempDir
    Path folder;

    private Path prices;

    @BeforeEach
    void renameAnAsset() throws IOException {
        prices = Files.writeString(
                folder.resolve("a&b.csv"),
                Files.readString(InvestorCommandsTest.PRICES).replace("DELT", ASSET));
    }

    private static String asText(String name) {
        return name.replace("<", "&lt;").replace(">", "&gt;");
    }

    @Test
    void thePortfolioPageHasEveryPart() throws Exception {
        Path groups = Files.writeString(
                folder.resolve("groups.csv"),
                "asset,<i>sector\nALFA,Plain\nBRAV,Plain\nCHAR,Plain\nECHO,Plain\n" + ASSET + "," + GROUP + "\n");
        Path holdings =
                Files.writeString(folder.resolve("now.csv"), "asset,shares\nBRAV,10\n" + ASSET + ",5\nCASH,70\n");
        Invocation run = Invocation.of(
                        "solve",
                        prices,
                        "--groups",
                        groups,
                        "--holdings",
                        holdings,
                        "--limit",
                        CharBuffer.wrap("\"" + GROUP + "\" <= 9%"),
                        "--budget 5000 --out",
                        folder)
                .succeeded();
        String page = rendered("portfolio.html", 4);
        assertThat(page)
                .contains(
                        asText(ASSET) + "</td>",
                        asText(ASSET) + "</text>",
                        asText(GROUP) + "\" &lt;= 9%</td>",
                        "Exposure by &lt;i&gt;sector</h2>",
                        "&lt;img src=x")
                .contains(
                        "held now</text>",
                        "share of risk</text>",
                        "at most</text>",
                        "worst-case move</text>",
                        "one more point saves",
                        "% a year in the sample",
                        "sell 10",
                        "prices turned into returns");
        assertThat(run.err().lines().filter(line -> line.startsWith("warning: ")))
                .hasSizeGreaterThan(1)
                .allSatisfy(line -> assertThat(page).contains("W" + asText(line.substring(1))));
    }

    @Test
    void theBacktestPageMarksLinesThatCoincide() throws Exception {
        Invocation.of(
                        "backtest",
                        prices,
                        "--radius 0 --strategies fixed,saa --window 1m --rebalance weekly --benchmark",
                        ASSET,
                        "--out",
                        folder)
                .succeeded();
        String page = rendered("backtest.html", 7);
        assertThat(page)
                .contains(
                        asText(ASSET) + " (benchmark)</td>",
                        asText(ASSET) + " (benchmark)</text>",
                        "Sortino",
                        "tracking error",
                        "Calendar years");

        // The two strategies are one. What is drawn after the last line is on top of it.
        String wealth = page.substring(page.indexOf("<svg"), page.indexOf("</svg>"));
        String onTop = wealth.substring(wealth.lastIndexOf("fill=\"none\" stroke=\"" + Chart.colour(1)));
        assertThat(Stream.of(0, 1).map(line -> count("fill=\"" + Chart.colour(line) + "\" stroke=\"white\"", onTop)))
                .as("ten marks, and the legend")
                .containsExactly(11L, 11L);
    }

    @Test
    void theFrontierPageKeepsNamesAsText() throws Exception {
        Invocation.of("frontier", prices, "--points 3 --out", folder).succeeded();
        assertThat(rendered("frontier.html", 2)).contains(asText(ASSET) + "</text>");
    }

    @Test
    void javaGivesTheSamePages() throws IOException {
        Reading reading = ReturnFiles.read(prices);
        Pages pages = Pages.about("a&b.csv", reading);
        Portfolio portfolio = Optimizer.defaults().optimize(reading.table());
        Invocation.of("solve", prices, "--budget 5000 --out", folder).succeeded();
        String timing = "iterations, [\\d.]+ m?s";
        assertThat(pages.of(portfolio, portfolio.orders(5000, reading.lastPrices()))
                        .replace("Optimizer.withModel(EXACT)", "--model exact")
                        .replaceFirst(timing, ""))
                .isEqualTo(Files.readString(folder.resolve("portfolio.html")).replaceFirst(timing, ""));
        Invocation.of("backtest", prices, "--window 55 --out", folder).succeeded();
        assertThat(pages.of(Backtest.of(Optimizer.defaults()).withWindow(55).run(reading.table())))
                .isEqualTo(Files.readString(folder.resolve("backtest.html")));
    }

    @Test
    void thePagesFitAPhone() throws Exception {
        Path named = Files.writeString(
                folder.resolve("funds.csv"),
                Files.readString(InvestorCommandsTest.PRICES)
                        .replaceAll(
                                "ALFA|BRAV|CHAR|DELT|ECHO", "$0 Total International Stock Index Fund Accumulating"));
        Invocation.of("solve", named, "--out", folder).succeeded();
        Invocation.of("frontier", named, "--points 9 --out", folder).succeeded();
        Invocation.of("backtest", named, "--window 50 --strategies saa,equal --out", folder)
                .succeeded();
        Files.writeString(folder.resolve("phone.html"), Resources.text(getClass(), "phone.html"));

        assertThat(dom("phone.html"))
                .contains(
                        "portfolio.html: 2 charts; fits",
                        "frontier.html: 2 charts; fits",
                        "backtest.html: 6 charts; fits");
    }

    private static long count(String part, String text) {
        return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
    }

    /** The body after the scripts have drawn this many charts, without the scripts and their data. */
    private String rendered(String file, int charts) throws IOException, InterruptedException {
        String page = dom(file);
        String body = page.substring(page.indexOf("<body>"), page.indexOf("<script>"))
                .replaceAll("data-option=\"[^\"]*+\"", "");
        assertThat(count("<svg", body)).isEqualTo(charts);
        assertThat(body).doesNotContain("<b>", "<i>", "<img", "NaN", "Infinity");
        return body;
    }

    private String dom(String file) throws IOException, InterruptedException {
        boolean inCi = "true".equals(System.getenv("CI"));
        assumeTrue(
                inCi
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "chromium"))),
                "chromium is not on the PATH");
        Path dom = folder.resolve("dom.html");
        // Chromium refuses to sandbox itself as root, and hosted runners forbid it.
        String sandbox = inCi || "root".equals(System.getProperty("user.name")) ? "--no-sandbox" : "--no-first-run";
        List<String> command = List.of(
                "chromium",
                "--headless",
                sandbox,
                "--disable-gpu",
                "--allow-file-access-from-files",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1240,900",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve(file).toUri().toString());
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        boolean ended = browser.waitFor(2, TimeUnit.MINUTES);
        browser.destroyForcibly();
        assertThat(ended).as("chromium ended").isTrue();
        return Files.readString(dom);
    }
}
