package io.semidev.commands;

import io.semidev.core.DiscreteLimits;
import io.semidev.data.ReadOptions;
import io.semidev.portfolio.mandate.ExpectedReturns;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.portfolio.orders.PriceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a portfolio may hold and trade. */
public final class MandateOptions {
    @Option(
            names = "--limit",
            paramLabel = "RULE",
            description = "Such as 'AMZN <= 5%%', 'Tech + Health >= 30%%' or 'each sector <= 20%%'. Repeatable.")
    private List<String> rules = new ArrayList<>();

    @Option(names = "--limits", paramLabel = "FILE", description = "One rule a line; # starts a comment.")
    private List<Path> ruleFiles = new ArrayList<>();

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description =
                    "A row for each asset: columns of text such as a sector, and of numbers such as beta. With a column date, snapshots.")
    private @Nullable Path groups;

    @Option(
            names = "--holdings",
            paramLabel = "FILE",
            description = "What is held now: asset, and weight, value or shares.")
    private @Nullable Path holdings;

    @Option(
            names = "--holdings-column",
            paramLabel = "NAME",
            description = "Its column of values or shares, by heading or number. Default: detected.")
    private @Nullable String holdingsColumn;

    @Option(
            names = "--prices",
            paramLabel = "FILE",
            description = "Asset and price, for shares. Default: the source's last prices.")
    private @Nullable Path prices;

    @Option(
            names = "--price-column",
            paramLabel = "NAME",
            description = "Its column of prices, by heading or number. Default: detected.")
    private @Nullable String priceColumn;

    @Option(
            names = "--max-turnover",
            paramLabel = "SHARE",
            converter = Converters.Fraction.class,
            description = "The most that purchases and sales may add up to, such as 30%%.")
    private @Nullable Double maxTurnover;

    @Option(
            names = "--trade-penalty",
            paramLabel = "NUMBER",
            converter = Converters.Costs.class,
            description =
                    "Add this times the turnover to the objective; or a column of --groups, with each asset's own.")
    private Converters.Cost tradePenalty = Converters.Cost.NONE;

    @Option(
            names = "--max-short",
            paramLabel = "SHARE",
            converter = Converters.Fraction.class,
            description = "The most that short positions may add up to, such as 30%%. Default: 0.")
    private double maxShort;

    @Option(names = "--max-assets", paramLabel = "K", description = "The most assets that may be held.")
    private @Nullable Integer maxAssets;

    @Option(
            names = "--min-weight",
            paramLabel = "SHARE",
            converter = Converters.Fraction.class,
            description = "The least size of any position, such as 2%%.")
    private double minWeight;

    @Option(names = "--max-trades", paramLabel = "K", description = "The most assets that may be bought or sold.")
    private @Nullable Integer maxTrades;

    @Option(
            names = "--min-trade",
            paramLabel = "SHARE",
            converter = Converters.Fraction.class,
            description = "The least size of any trade, except one that closes a position.")
    private double minTrade;

    @Option(
            names = "--expected-returns",
            paramLabel = "FILE",
            description =
                    "Asset and return, such as 0.2%% or 8%%/y, in place of the sample's means. With a column date, snapshots.")
    private @Nullable Path expectedReturns;

    @Option(
            names = "--forecast-column",
            paramLabel = "NAME",
            description = "Its column of returns, by heading or number. Default: detected.")
    private @Nullable String forecastColumn;

    @Option(
            names = "--benchmark",
            paramLabel = "ASSET",
            description = "Measure all returns over this column, which is then not held.")
    private @Nullable String benchmark;

    @Option(
            names = "--account-decimal-mark",
            paramLabel = "C",
            description = "point or comma, for holdings, groups, prices and forecasts whose numbers leave it open.")
    private @Nullable String decimalMark;

    /** Reads the files. Names are matched once the returns are known. */
    public Mandate mandate(ReadOptions shared) {
        ReadOptions options = decimalMark == null
                ? shared
                : shared.withDecimalMark(
                        switch (decimalMark) {
                            case "point", "." -> '.';
                            case "comma", "," -> ',';
                            default ->
                                throw FlagCode.BAD_WORD.refuse("--account-decimal-mark", "point, comma", decimalMark);
                        });
        if (holdingsColumn != null && holdings == null) {
            throw FlagCode.FLAG_NEEDS_FLAG.refuse("--holdings-column", "--holdings");
        } else if (priceColumn != null && prices == null) {
            throw FlagCode.FLAG_NEEDS_FLAG.refuse("--price-column", "--prices");
        } else if (forecastColumn != null && expectedReturns == null) {
            throw FlagCode.FLAG_NEEDS_FLAG.refuse("--forecast-column", "--expected-returns");
        }
        Mandate mandate = Mandate.none()
                .withTradePenalty(tradePenalty.share())
                .withMaxShort(maxShort)
                .withDiscreteLimits(discreteLimits());
        mandate = tradePenalty.column().map(mandate::withTradePenalty).orElse(mandate);
        for (Path file : ruleFiles) {
            mandate = mandate.withLimits(Limit.read(file, options));
        }
        mandate = rules.isEmpty()
                ? mandate
                : mandate.withLimits(rules.stream().map(Limit::of).toList());
        mandate = groups == null ? mandate : mandate.withGroups(Groups.read(groups, options));
        mandate = holdings == null
                ? mandate
                : mandate.withHoldings(Holdings.read(holdings, options.withValueColumn(holdingsColumn)));
        mandate = prices == null
                ? mandate
                : mandate.withPrices(PriceFiles.read(prices, options.withValueColumn(priceColumn)));
        mandate = expectedReturns == null
                ? mandate
                : mandate.withExpectedReturns(
                        ExpectedReturns.read(expectedReturns, options.withValueColumn(forecastColumn)));
        mandate = maxTurnover == null ? mandate : mandate.withMaxTurnover(maxTurnover);
        return benchmark == null ? mandate : mandate.withBenchmark(benchmark);
    }

    public DiscreteLimits discreteLimits() {
        DiscreteLimits limits = DiscreteLimits.none().withMinWeight(minWeight).withMinTrade(minTrade);
        limits = maxAssets == null ? limits : limits.withMaxAssets(maxAssets);
        return maxTrades == null ? limits : limits.withMaxTrades(maxTrades);
    }

    /** The files that are read, which no output may replace. */
    public List<Path> files() {
        return Stream.concat(
                        ruleFiles.stream(),
                        Stream.of(groups, holdings, prices, expectedReturns).filter(Objects::nonNull))
                .toList();
    }

    public boolean allowsShorts() {
        return maxShort > 0;
    }

    public Optional<Path> pricesFile() {
        return Optional.ofNullable(prices);
    }

    public Optional<String> benchmark() {
        return Optional.ofNullable(benchmark);
    }
}
