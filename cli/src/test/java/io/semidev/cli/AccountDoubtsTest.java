package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holdings, groups, forecasts, rules and prices give the answer of their clean twin, or stop and say why. */
class AccountDoubtsTest {
    private static final Path FILES = Path.of("src/test/resources/defaults/accounts");

    /** A word, or a phrase in single quotes. */
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");

    @TempDir
    Path folder;

    /** An argument with a ~ is the text of a file, in which that sign ends a line. */
    private Invocation solve(String arguments) throws IOException {
        List<Object> parts = new ArrayList<>(List.of("solve --radius 0 --format json"));
        for (MatchResult match : ARGUMENT.matcher(arguments).results().toList()) {
            String word = match.group(1) == null ? match.group() : match.group(1);
            parts.add(
                    word.contains("~")
                            ? Files.writeString(Files.createTempFile(folder, "side", ".csv"), word.replace('~', '\n'))
                            : word.endsWith(".csv") ? FILES.resolve(word) : Path.of(word));
        }
        return Invocation.of(parts.toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        index_only.csv --budget 100000 | --prices | index-prices
        pounds_and_pence.csv --budget 100000 | --prices | foreign-prices
        date,ticker,close,currency~2021-01-04,A,10,USD~2021-01-04,B,900,JPY~2021-01-05,A,11,USD~2021-01-05,B,890,JPY~2021-01-06,A,10.5,USD~2021-01-06,B,910,JPY --budget 1e5 | JPY | foreign-prices
        index_only.csv --holdings asset,shares~ALFA(RI),5 | --prices | index-prices
        prices.csv --holdings misspelt.csv | VARB | holdings-sold
        prices.csv --holdings misspelt.csv --buy-only --budget 20000 | VARB | holdings-sold
        prices.csv --holdings list_of_trades.csv | trades | holdings-may-be-trades
        prices.csv --holdings Symbol,Type,Quantity~ALFA,BUY,3~BRAV,SELL,2 | trades | holdings-may-be-trades
        prices.csv --holdings currency_column.csv | JPY | values-may-be-in-currencies
        prices.csv --holdings asset,shares,ccy~ALFA,6,USD~BRAV,4,JPY | JPY | values-may-be-in-currencies
        prices.csv --holdings asset,shares~ALFA,6~USD,100~JPY,9000 | JPY | values-may-be-in-currencies
        prices.csv --holdings rows_missing_from_total.csv | Total | total-differs
        prices.csv --holdings asset,shares~ALFA,6~BRAV,4~Total,15 | Total | total-differs
        prices.csv --holdings asset,weight~ALFA,60%~BRAV,38% | 0.98 | weights-scaled
        prices.csv --holdings asset,value~ALFA,900~BRAV,600~Cash,-500 | -500 | cash-overdrawn
        prices.csv --holdings asset,value~ALFA,900~BRAV,600~Margin,-500 | -500 | cash-overdrawn
        prices.csv --holdings Symbol,Value,Qty~ALFA,6,1~BRAV,4,1~~Ticker,Amount~ALFA,3~CHAR,2 | line 5 | other-table-ignored
        prices.csv --holdings asset,shares,value~ALFA,100,70 --budget 9000 | --prices | holdings-mispriced
        prices.csv --holdings weights.csv --budget 110000 --buy-only | --buy-only | new-money-unknown
        prices.csv --groups groups.csv --limit 'esg >= 60%' | esg | attribute-scale
        prices.csv --groups groups.csv --limit 'esg >= 80%' | mean 80 | attribute-scale
        prices.csv --groups groups.csv --limit 'each asset <= esg' | esg | attribute-is-no-weight
        prices.csv --groups blank_sector.csv --limit 'Banks <= 20%' | DELT | assets-without-group
        prices.csv --groups blank_sector.csv --limit 'each sector <= 50%' | DELT | assets-without-group
        prices.csv --expected-returns yearly_unlabelled.csv --target-return 0.04% | /y | forecasts-absurd
        monthly.csv --expected-returns asset,return~ALFA,5%~BRAV,4%~CHAR,6%~DELT,5%~ECHO,4% | /y | forecasts-absurd
        """)
    void aDoubtStopsTheRunUnlessItIsAccepted(String arguments, String cause, String code) throws IOException {
        solve(arguments).assertRefused(2, cause, "--accept " + code);
        assertThat(solve(arguments + " --accept " + code)
                        .succeeded()
                        .json()
                        .get("diagnostics")
                        .findValuesAsText("code"))
                .containsOnlyOnce(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        --holdings point_for_thousands.csv --account-decimal-mark comma | --holdings shares.csv
        --holdings asset;shares~ALFA;12,345~BRAV;150 --account-decimal-mark comma | --holdings fraction.csv
        --holdings asset,shares~ALFA,"5,000"~BRAV,"2,000"~CHAR,50 | --holdings shares.csv
        --holdings asset;shares;note~ALFA;5000;1.000~BRAV;2000;~CHAR;50; | --holdings shares.csv
        --holdings two_equal_lots.csv | --holdings shares.csv
        --holdings blank_total.csv | --holdings values.csv
        --holdings pending.csv | --holdings values.csv
        --holdings asset,value~ALFA,6000~Subtotal,--~BRAV,4000~CHAR, | --holdings values.csv
        --holdings asset,value~ALFA,6000~BRAV,4000~Total,10080 | --holdings values.csv
        --holdings asset,value,rating~ALFA,6000,Buy~BRAV,4000,Sell | --holdings values.csv
        --holdings asset,value,side~ALFA,6000,Long~BRAV,4000,Long | --holdings values.csv
        --holdings asset,value~ALFA,0.9~BRAV,0.1 --budget 1e6 --max-trades 2 | --holdings weights.csv --budget 1e6 --max-trades 2
        --expected-returns pandas_series.csv --target-return 0.04% | --expected-returns forecasts.csv --target-return 0.04%
        --groups groups.csv --limit '-2% <= each asset - bench <= 2%' | --limit '0.38 <= ALFA <= 0.42' --limit '0.28 <= BRAV <= 0.32' --limit '0.13 <= CHAR <= 0.17' --limit '0.08 <= DELT <= 0.12' --limit '0.03 <= ECHO <= 0.07'
        --groups groups.csv --limit '-3% <= each sector - bench <= 3%' | --groups groups.csv --limit '0.22 <= Banks <= 0.28' --limit '0.02 <= Food <= 0.08' --limit '0.67 <= Tech <= 0.73'
        --groups groups.csv --limit 'bench - 2% <= each asset <= bench + 2%' | --groups groups.csv --limit '-2% <= each asset - bench <= 2%'
        --groups groups.csv --limit 'each asset <= 2 * bench' | --limit 'CHAR <= 30%' --limit 'DELT <= 20%' --limit 'ECHO <= 10%' --limit 'BRAV <= 60%'
        --groups asset,b%~ALFA,40~BRAV,30~CHAR,15~DELT,10~ECHO,5 --limit 'each asset - b% <= 2%' | --groups groups.csv --limit 'each asset - bench <= 2%'
        --groups groups.csv --exclude BRAV --limit 'each sector >= bench - 3%' | --groups groups.csv --exclude BRAV --limit 'ALFA >= 67%' --limit 'Banks >= 22%' --limit 'Food >= 2%'
        """)
    void theAnswerIsThatOfTheCleanTwin(String flags, String twin) throws IOException {
        JsonNode answer = solve("prices.csv " + flags).succeeded().json();
        JsonNode clean = solve("prices.csv " + twin).succeeded().json();

        for (String field : List.of("/objective", "/mean", "/turnover", "/weights/ALFA", "/weights/CHAR")) {
            assertThat(answer.at(field).asDouble())
                    .as(field)
                    .isCloseTo(clean.at(field).asDouble(), within(1e-8));
        }
    }

    @Test
    void aBandIsReportedAsTheDistanceFromTheMembersOwnValue() throws IOException {
        JsonNode json = solve(
                        "prices.csv --groups groups.csv --limit 'each asset - bench <= 2%' --limit 'each sector - bench <= 3%'")
                .succeeded()
                .json();

        assertThat(json.at("/limits/0/value").asDouble()).isCloseTo(0.02, within(1e-9));
        assertThat(json.at("/limits/1/rule").asText()).endsWith("(Tech)");
        assertThat(json.at("/limits/1/value").asDouble())
                .isCloseTo(
                        json.at("/weights/ALFA").asDouble()
                                + json.at("/weights/BRAV").asDouble()
                                - 0.7,
                        within(1e-9));
    }

    @Test
    void whatCouldNeverBeRightIsRefusedOutright() throws IOException {
        solve("prices.csv --holdings point_for_thousands.csv")
                .assertRefused(2, "5.000", "thousands, give --account-decimal-mark comma");
        solve("prices.csv --holdings asset,value~ALFA,5~BRAV,#N/A").assertRefused(2, "BRAV", "not a number");
        solve("prices.csv --holdings asset,shares,value~ALFA,1,5~BRAV,3,").assertRefused(2, "BRAV", "not a number");
        solve("prices.csv --groups groups.csv --limit 'each asset - bench <= 2'")
                .assertRefused(2, "did you mean 2%");
    }

    @Test
    void oneRunReportsAllDoubts() throws IOException {
        solve("index_only.csv --budget 1e5 --buy-only --holdings asset,weight~ALFA(RI),50%~VARB,30%")
                .assertRefused(2, "index-prices", "weights-scaled", "holdings-sold", "new-money-unknown");
        solve("../sources/split.csv --expected-returns yearly_unlabelled.csv --target-return 0.04%")
                .assertRefused(2, "possible-split", "forecasts-absurd");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ALFA,BRAV.DE,CHAR,DELT,ECHO | EUR", "ALFA.L,BRAV.L,CHAR.L,DELT.L,ECHO.L | pence"})
    void theMarketsOfTheTickersShowTheirCurrencies(String names, String currency) throws IOException {
        String history = Files.readString(FILES.resolve("prices.csv"))
                .replace("ALFA,BRAV,CHAR,DELT,ECHO", names)
                .replaceAll("\\R", "~");

        solve(history).succeeded();
        solve(history + " --budget 1e5").assertRefused(2, currency, "--prices", "foreign-prices");
        solve(history + " --budget 1e5 --prices asset,price~ALFA,1~BRAV,2~CHAR,3~DELT,4~ECHO,5")
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"split.csv, possible-split", "index_column.csv, index-column", "mistyped_year.csv, dates-jump"})
    void aDoubtAboutAHistoryOfPricesNamesItsFileAndNoFlagOfTheSource(String file, String code) throws IOException {
        Path history = FILES.resolveSibling("sources").resolve(file);
        Invocation run = Invocation.of("solve", FILES.resolve("prices.csv"), "--budget 9000 --prices", history);

        run.assertRefused(2, file + ": ", "a row for each asset", code);
        assertThat(run.err().replace("--accept", "")).doesNotContain("--");
    }

    @Test
    void aFileWithoutRulesIsNamedWithoutItsFolder() throws IOException {
        Path empty = Files.writeString(folder.resolve("none.txt"), "# later\n");
        Invocation run = Invocation.of("solve", FILES.resolve("prices.csv"), "--limits", empty);

        run.assertRefused(2, "none.txt holds no rule");
        assertThat(run.err()).doesNotContain(folder.toString());
    }
}
