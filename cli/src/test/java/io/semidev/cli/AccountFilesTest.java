package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.Reading;
import io.semidev.data.ReturnFiles;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holdings, groups and prices as brokers and fund houses export them. All the files are made up. */
class AccountFilesTest {
    private static final Path FILES = Path.of("src/test/resources/accounts");

    /** Its last prices are ALFA 50, BRAV 100 and CHAR 20. */
    private static final Path SOURCE = FILES.resolve("prices.csv");

    @TempDir
    Path folder;

    /** A sample by its name, or else a file of this text, with ~ for the end of a line. */
    private Path file(String sample) throws IOException {
        return sample.endsWith(".csv")
                ? FILES.resolve(sample)
                : Files.writeString(Files.createTempFile(folder, "side", ".csv"), sample.replace('~', '\n'));
    }

    private static Invocation solve(Object... flags) {
        return Invocation.of(Stream.concat(
                        Stream.of("solve", SOURCE, "--radius 0 --target-return none --format json"), Stream.of(flags))
                .toArray());
    }

    /** A path stays one argument. */
    private static Path whole(String rule) {
        return Path.of(rule);
    }

    private static List<String> codes(Invocation run) throws IOException {
        return run.succeeded().json().get("diagnostics").findValuesAsText("code").stream()
                .filter(code -> !Set.of("cash-left", "worst-case-higher").contains(code))
                .toList();
    }

    private static List<String> words(String text) {
        return text == null ? List.of() : List.of(text.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        names_beside_tickers.csv          | .6 | .4 | 0  |
        cash_row.csv                      | .5 | .4 | 0  |
        sweep_fund.csv                    | .5 | .4 | 0  |
        facts_above.csv                   | .5 | .3 | .2 |
        table_below.csv                   | .5 | .5 | 0  |
        inexact_total.csv                 | .5555555556 | .4444444444 | 0 | total-differs
        vendor_suffix.csv                 | .5 | 0  | .5 | names-respelled
        two_accounts_with_disclaimer.csv  | .5 | .4 | 0  |
        a_table_for_each_account.csv      | .5 | .4 | 0  |
        money_fund_and_trades.csv         | .5 | .4 | 0  |
        statement_in_sections.csv         | .5 | .5 | 0  |
        fund_with_facts_and_overdraft.csv | .5 | .5 | 0  |
        stocks_then_funds.csv             | .5 | .5 | 0  |
        german_depot.csv                  | .5 | .4 | 0  | names-respelled
        indian_holdings.csv               | .5 | .5 | 0  | names-respelled
        subtotals_by_sector.csv           | .5 | .4 | 0  |
        pence_and_footnotes.csv           | .5555555556 | .4444444444 | 0 |
        summary_and_filters_above.csv     | .5 | .4 | 0  |
        accounts_with_subtotals.csv       | .5 | .4 | 0  |
        top_ten_and_sectors_above.csv     | .5 | .3 | .2 |
        fund_with_derivatives.csv         | .499950005 | .4899510049 | 0 | small-shorts-ignored
        lots.csv                          | .5 | .4 | 0  |
        Name,Value~First Co (ALFA),5~Second Co (BRAV),5 | .5 | .5 | 0 | names-respelled
        asset,value~,(USD)~ALFA,5~BRAV,5  | .5 | .5 | 0  |
        asset,value~Cash,100              | 0  | 0  | 0  |
        asset,value~ALFA,5~Total Stock Market,10~BRAV,5 | .25 | .25 | 0 | holdings-sold
        asset,weight,value~ALFA,100%,750~~BRAV,100%,250 | .75 | .25 | 0 |
        asset,value~ALFA,5~ALFA.L,5       | .5 | 0  | 0  | holdings-sold
        asset,value,currency~ALFA,5,USD~BRAV,5,GBP | .5 | .5 | 0 | values-may-be-in-currencies
        """)
    void holdingsAreWhatTheFileMeans(String sample, double alfa, double brav, double charlie, String warnings)
            throws IOException {
        Reading source = ReturnFiles.read(SOURCE);
        Portfolio portfolio = Optimizer.defaults()
                .withAccepted(words(warnings).toArray(String[]::new))
                .withRadius(0)
                .withMandate(
                        Mandate.none().withHoldings(Holdings.read(file(sample))).withPrices(source.lastPrices()))
                .optimize(source.table());
        assertThat(Stream.of("ALFA", "BRAV", "CHAR")
                        .mapToDouble(asset -> portfolio.holdings().getOrDefault(asset, 0.0))
                        .toArray())
                .containsExactly(new double[] {alfa, brav, charlie}, within(1e-9));
        assertThat(portfolio.diagnostics().stream().map(Diagnostic::code).distinct())
                .containsExactlyInAnyOrderElementsOf(words(warnings));
    }

    @ParameterizedTest
    @CsvSource({
        "cash_row.csv, 40", "sweep_fund.csv, 40", "table_below.csv, 50", "two_accounts_with_disclaimer.csv, 40",
                "a_table_for_each_account.csv, 40",
        "money_fund_and_trades.csv, 40", "statement_in_sections.csv, 50", "stocks_then_funds.csv, 50",
                "german_depot.csv, 40", "indian_holdings.csv, 50"
    })
    void ordersTradeFromTheSharesThatAreHeld(String sample, int brav) throws IOException {
        Invocation run = solve("--budget 10000 --holdings", file(sample));
        Map<String, Double> before = new HashMap<>(Map.of("CHAR", 0.0));
        run.succeeded()
                .json()
                .get("orders")
                .forEach(order -> before.put(
                        order.get("asset").asText(),
                        order.get("shares").asDouble() - order.get("change").doubleValue()));
        assertThat(before).isEqualTo(Map.of("ALFA", 100.0, "BRAV", (double) brav, "CHAR", 0.0));
        assertThat(codes(run)).doesNotContain("shares-unknown", "budget-differs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --holdings | name,value~First Co,6~Second Co,4~CASH,1              | none of the holdings is in the source
        --holdings | asset,value~ALFA.L,6~ALFA.AX,4                        | "ALFA.L" is ambiguous
        --holdings | asset,value~ALFA,£6~BRAV,$4                           | GBP (£) for ALFA, USD ($) for BRAV
        --holdings | Symbol,Action,Quantity~ALFA,Buy,10~ALFA,Sell,5        | trades or different days
        --holdings | date,asset,value~2023-01-31,ALFA,5~2023-02-28,ALFA,6  | trades or different days
        --holdings | asset,Betrag~ALFA,5                                   | only Betrag. Name the right one with --holdings-column
        --holdings | asset,value~ALFA,5~BRAV,-1                            | the position in BRAV is negative, and a short position needs --max-short
        --holdings | asset,value~ALFA,1000~BRAV,-1                         | the position in BRAV is negative, and a short position needs --max-short
        --holdings | ticker,location,value~ALFA,Spain,5~ALFA,France,6      | "ALFA" is also on line 2
        --prices   | asset,price,unit~ALFA,5000,GBX~BRAV,100,GBP           | pence (GBX) for ALFA, GBP (£) for BRAV
        --prices   | asset,price~ALFA,0~BRAV,100~CHAR,20                   | not a positive number
        --prices   | quotes_three_currencies.csv                           | pence (GBX) for ALFA, GBP (£) for BRAV, USD ($) for CHAR
        --prices   | asset,price,ccy~ALFA,50,USD~BRAV,100,CAD~CHAR,20,USD  | USD ($) for ALFA, CAD for BRAV
        --prices   | asset,Price (p)~ALFA,5000~BRAV,10000~CHAR,2000        | in pence
        --prices   | asset,price,currency~ALFA,5000,GBp~BRAV,100,GBP       | pence (GBX) for ALFA, GBP (£) for BRAV
        --prices   | asset,price~ALFA,50~BRAV,100~CHAR,20~ALFA,51          | "ALFA" is also on line 2
        --groups   | asset,sector~ALFA,X~BRAV,Y~CHAR,Y~ALFA,Y              | "ALFA" is also on line 2
        """)
    void whatCannotBeKnownIsRefused(String flag, String sample, String message) throws IOException {
        solve("--budget 10000", flag, file(sample)).assertRefused(2, message);
    }

    @Test
    void aFlagNamesAColumnThatIsNotKnown() throws IOException {
        Path file = file("asset,Betrag,Notiz~ALFA,500,50~BRAV,500,100~CHAR,0,20");
        JsonNode json = solve(
                        "--max-turnover 0 --budget 1000 --holdings-column Betrag --price-column 3 --holdings",
                        file,
                        "--prices",
                        file)
                .succeeded()
                .json();
        assertThat(json.get("orders").findValuesAsText("shares")).containsExactlyInAnyOrder("10", "5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        quotes_last_sale.csv |
        facts_above.csv      |
        Symbol,Name,Last Sale,Net Change~ALFA,A,$50,1~BRAV,B,$100,1~CHAR,C,$20,1~ZULU,Z,$1,1~ZULU,Y,$2,1~NA,N,$0,0 |
        Ticker,PX_LAST,CRNCY~ALFA US Equity,50,USD~BRAV UN Equity,100,USD~CHAR UW,20,USD | names-respelled
        Name,Code,Price (USD)~First,ALFA,50~Second,BRAV,100~Third,CHAR,20 |
        prices.csv           |
        """)
    void pricesAreWhatTheFileMeans(String sample, String warnings) throws IOException {
        Invocation run = solve("--budget 30000 --max-weight 40% --prices", file(sample));
        Map<String, Double> prices = new HashMap<>();
        run.succeeded()
                .json()
                .get("orders")
                .forEach(order -> prices.put(
                        order.get("asset").asText(), order.get("price").asDouble()));
        assertThat(prices).isEqualTo(Map.of("ALFA", 50.0, "BRAV", 100.0, "CHAR", 20.0));
        assertThat(codes(run)).isEqualTo(words(warnings));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        groups_unused_twin.csv | X >= 90%       | ALFA | .9  |
        groups_in_percent.csv  | Yield % >= 4%  | CHAR | .75 |
        groups_in_percent.csv  | Yield % >= 4   | CHAR | .75 |
        asset,Yield~ALFA,1%~BRAV,.5%~CHAR,5%     | Yield >= 4%   | CHAR | .75 |
        asset,Yield %~ALFA,1%~BRAV,.5~CHAR,5     | Yield % >= 4% | CHAR | .75 |
        groups_near_twins.csv  | Tech <= 30%    | BRAV | .7  |
        groups_near_twins.csv  | Tech. <= 30%   | BRAV | .7  |
        asset,sector~ALFA,Ｏｉｌ＆Ｇａｓ~BRAV,X~CHAR,oil and gas | oil and gas <= 30% | BRAV | .7 |
        asset,rating~ALFA,A+~BRAV,A-~CHAR,A      | "A-" >= 90%   | BRAV | .9 |
        facts_above.csv        | X >= 90%       | ALFA | .9  |
        Name,RIC,Type~First,ALFA.O,Fund~Second,BRAV.N,Stock~Third,CHAR.K,Stock | Fund >= 90% | ALFA | .9 | names-respelled
        As of,2023-03-24~asset,sector~ALFA,X~BRAV,Y~CHAR,Y | X >= 90% | ALFA | .9 |
        """)
    void aRuleBindsAsTheGroupsMeanIt(String sample, String rule, String asset, double weight, String warnings)
            throws IOException {
        Invocation run = solve("--groups", file(sample), "--limit", whole(rule));
        assertThat(run.succeeded().json().get("weights").path(asset).asDouble()).isCloseTo(weight, within(1e-9));
        assertThat(codes(run)).isEqualTo(words(warnings));
    }

    @Test
    void aLimitThatIsAHundredfoldOffIsNamed() throws IOException {
        Invocation run = solve("--groups", file("asset,Yield~ALFA,1~BRAV,.5~CHAR,5"), "--limit Yield>=4%");
        run.assertRefused(2, "Yield runs from 0.5 to 5; did you mean 4?");
        solve("--groups", file("asset,Fee%~ALFA,.01~BRAV,.005~CHAR,.05"), "--limit Fee%<=4%")
                .assertRefused(2, "did you mean 0.04?");
    }
}
