package io.semidev.portfolio.mandate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.semidev.core.Constraints;
import io.semidev.core.Sample;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.InputException;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.ReturnFloor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitTest {
    private static final List<String> ASSETS =
            List.of("BRK", "B", "BRK-B", "^GSPC", "7203.T", "7203", "Big \"Co\"", "Other", "1");

    private static final Groups GROUPS = Groups.none()
            .withClassification(
                    "sector",
                    byAsset("Tech", "tech", "Real Estate", "Tech", "Other", "Other", "Other", "Other", "Other"))
            .withAttribute("esg", byAsset(10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0, 90.0));

    @TempDir
    Path folder;

    @SafeVarargs
    private static <T> Map<String, T> byAsset(T... values) {
        return IntStream.range(0, values.length).boxed().collect(Collectors.toMap(ASSETS::get, asset -> values[asset]));
    }

    private static Optimizer.NamedProblem named(Mandate mandate) {
        return Optimizer.defaults()
                .withRadius(0)
                .withFloor(ReturnFloor.none())
                .withMandate(mandate)
                .problem(Sample.ofColumns(new double[ASSETS.size()][2]), ASSETS);
    }

    private static String meaning(Limit limit) {
        Constraints constraints = named(Mandate.none().withGroups(GROUPS).withLimit(limit))
                .problem()
                .constraints();
        Stream<String> bounds = IntStream.range(0, ASSETS.size())
                .filter(asset -> constraints.lowerBound(asset) > 0 || constraints.upperBound(asset) < 1)
                .mapToObj(asset -> constraints.lowerBound(asset) + " x" + asset + " " + constraints.upperBound(asset));
        Stream<String> rows = constraints.limits().stream()
                .map(row -> row.least()
                        + IntStream.range(0, row.terms())
                                .mapToObj(term -> " " + row.coefficient(term) + "x" + row.asset(term))
                                .collect(Collectors.joining())
                        + " " + row.most());
        return Stream.concat(bounds, rows)
                .collect(Collectors.joining("; "))
                .replace("Infinity", "inf")
                .replaceAll("\\.0(?!\\d)", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "BRK-B <= 5%                    | 0 x2 0.05",
                "BRK - B<=5 %                   | -inf 1x0 -1x1 0.05",
                "2% ≤ ^gspc ≤ 8%                | 0.02 x3 0.08",
                "8% >= 7203.T >= 2%             | 0.02 x4 0.08",
                "7203 == .03                    | 0.03 x5 0.03",
                "-2 * B >= -1e-1                | 0 x1 0.05",
                "\"Big \"\"Co\"\"\" <= 0        | 0 x6 0",
                "B + 10% <= 35%                 | 0 x1 0.24999999999999997",
                "Real Estate <= 8%              | -inf 1x2 0.08",
                "'Real Estate' <= 0.5 * Tech    | -inf -0.5x0 -0.5x1 1x2 -0.5x3 0",
                "B <= BRK <= 30%                | 0 x0 0.3; -inf -1x0 1x1 0",
                "asset:Other <= 1%              | 0 x7 0.01",
                "sector:\"Real Estate\" >= 1%   | 0.01 1x2 inf",
                "Each Sector >= 5%              | 0.05 1x2 inf; 0.05 1x4 1x5 1x6 1x7 1x8 inf; 0.05 1x0 1x1 1x3 inf",
                "esg - 10 * Tech >= 65          | 65 10x1 30x2 30x3 50x4 60x5 70x6 80x7 90x8 inf"
            })
    void aRuleMeansWhatItSays(String rule, String meaning) {
        assertThat(meaning(Limit.of(rule)).split("; ", -1)).containsExactlyInAnyOrder(meaning.split("; ", -1));
    }

    @Test
    void buildersSayTheSameAsText() {
        assertThat(meaning(Limit.on("Real Estate").plus(-0.5, "Tech").atMost(0)))
                .isEqualTo(meaning(Limit.of("Real Estate <= 0.5 * Tech")));
        assertThat(meaning(Limit.on("Big \"Co\"", "1").exactly(1))).isEqualTo("1 1x6 1x8 1");
        assertThat(meaning(Limit.onEach("sector").between(0.05, 0.5)))
                .isEqualTo(meaning(Limit.of("5% <= each sector <= 50%")));
        assertThat(meaning(Limit.onEachAsset().atLeast(1e-4))).isEqualTo(meaning(Limit.of("each asset >= 0.01%")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Tech <= 30                 | 11 | did you mean 30%?",
                "Tehc <= 30%                | 3  | the nearest known names are tech",
                "BRK + BRKB <= 30%          | 9  | \"BRKB\"; the nearest",
                "Other <= 30%               | 3  | ambiguous; write one of asset:Other, sector:Other",
                "B <= 1                     | 8  | ambiguous",
                "sector <= 30%              | 3  | each sector",
                "each secter <= 30%         | 8  | the nearest known names are sector",
                "each sector <= each asset  | 23 | only one column",
                "Tech < 30%                 | 8  | write <= or >=",
                "Tech 30%                   | 8  | expected <=",
                "Tech <=                    | 10 | the rule ends",
                "Tech + <= 5%               | 10 | expected a name or a number",
                "Tech <= 0,5                | 12 | decimal point",
                "Tech * 2 <= 5%             | 8  | the number first",
                "5% <= Tech >= 1%           | 14 | two rules",
                "\"Tech <= 5%               | 3  | never closed",
                "Tech <= 1e999              | 11 | too large",
                "5% <= 6%                   | 3  | two numbers"
            })
    void aFaultIsGivenWithItsPlace(String rule, int column, String cause) throws IOException {
        Path file = Files.writeString(
                folder.resolve("limits.txt"),
                "# first\r\nB <= 50% # fine\r\n\r\n  " + rule + "\r\n",
                StandardCharsets.UTF_16);
        assertThatThrownBy(() -> named(Mandate.none().withGroups(GROUPS).withLimits(Limit.read(file))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file + ", line 4, column " + column + ": ", cause);
    }

    @Test
    void assetsThatTheGroupsLeaveOutAreNamed() throws IOException {
        String rows = ASSETS.stream()
                .skip(1)
                .map(asset -> '"' + asset.replace("\"", "\"\"").toLowerCase(Locale.ROOT) + "\";Banks;5\n")
                .collect(Collectors.joining());
        Path file = folder.resolve("groups.csv");
        Mandate missing =
                Mandate.none().withGroups(Groups.read(Files.writeString(file, "Ticker;Sector;Beta\n" + rows)));
        assertThatThrownBy(() -> named(missing.withLimit("banks >= 5%"))).hasMessageContaining("has no row for BRK;");
        assertThat(Wording.messages(named(missing.withLimit("B <= 5%")).diagnostics()))
                .singleElement()
                .asString()
                .endsWith("has no row for BRK");

        Mandate blank = Mandate.none()
                .withGroups(Groups.read(Files.writeString(file, "Ticker;Sector;Beta\nBRK;;n/a\n" + rows)));
        assertThatThrownBy(() -> named(blank.withLimit("beta <= 6")))
                .hasMessageContaining("no number under Beta for BRK");
        assertThatThrownBy(() -> named(blank.withLimit("banks >= 5%")))
                .hasMessageContainingAll("no Sector for BRK", "assets-without-group");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "asset,cost/B,5 | headed weight, value or shares",
                "asset,value/B,5/BRK,-1 | the position in BRK is negative, and a short position needs",
                "asset,value/B,5/BRK,lots | not a number",
                "asset,weight/B,0 | all zero",
                "asset,shares/B,5 | no price for the shares of \"B\""
            })
    void faultyHoldingsAreRefused(String lines, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("holdings.csv"), lines.replace('/', '\n'));
        assertThatThrownBy(() -> named(Mandate.none().withHoldings(Holdings.read(file))))
                .hasMessageContaining(cause);
    }

    @Test
    void tooManyRulesAreRefused() {
        assertThatThrownBy(() ->
                        Mandate.none().withLimits(Collections.nCopies(Mandate.MAX_RULES + 1, Limit.of("B <= 5%"))))
                .hasMessageContaining("at most 50000 rules");
        Mandate most = Mandate.none().withLimits(Collections.nCopies(Mandate.MAX_SUMS, Limit.of("B + BRK <= 5%")));
        assertThat(named(most).problem().constraints().limits()).hasSize(Mandate.MAX_SUMS);
        assertThatThrownBy(() -> named(most.withLimit("B + BRK <= 6%"))).hasMessageContaining("at most 1000 limits");
    }
}
