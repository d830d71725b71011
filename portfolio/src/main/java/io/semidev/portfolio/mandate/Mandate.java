package io.semidev.portfolio.mandate;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Checks;
import io.semidev.core.internal.Fields;
import io.semidev.data.Reading;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.Prices;
import io.semidev.data.accounts.Snapshots;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.rules.RuleCode;
import io.semidev.portfolio.internal.trading.TradingCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a portfolio may hold and trade. Names are matched to a table of returns when it is optimised. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Mandate mandate = Mandate.none()
 *         .withGroups(Groups.read(Path.of("sectors.csv")))
 *         .withLimit("5% <= each sector <= 20%")
 *         .withHoldings(Holdings.read(Path.of("holdings.csv")))
 *         .withMaxTurnover(0.3);
 * }</pre>
 */
public final class Mandate {
    /** Room for both bounds of every asset of a world index, each as a rule of its own. */
    public static final int MAX_RULES = 50_000;

    /** Limits on several assets, after {@code each} is spelt out. Solvers hold a dense matrix of those that bind. */
    public static final int MAX_SUMS = 1000;

    /** The name of the asset that {@link #withCash} adds. */
    public static final String CASH = "CASH";

    /** Selling everything and buying something else. */
    private static final double FULL_TURNOVER = 2;

    private static final class Terms extends Fields<Terms> {
        List<Limit> limits = List.of();
        Groups groups = Groups.none();
        Optional<Holdings> holdings = Optional.empty();
        OptionalDouble maxTurnover = OptionalDouble.empty();
        double tradePenalty;
        Optional<String> penaltyColumn = Optional.empty();
        OptionalDouble cashRate = OptionalDouble.empty();
        double maxShort;
        DiscreteLimits discreteLimits = DiscreteLimits.none();
        Optional<ExpectedReturns> expectedReturns = Optional.empty();
        boolean buysOnly;
        OptionalDouble budget = OptionalDouble.empty();
        Optional<String> benchmark = Optional.empty();
        Prices prices = Prices.of(Map.of());
        List<String> droppedAssets = List.of();
    }

    private final Terms terms;

    private Mandate(Terms terms) {
        this.terms = terms;
    }

    public static Mandate none() {
        return new Mandate(new Terms());
    }

    /** Adds a rule in the syntax of {@link Limit#of}. */
    public Mandate withLimit(String rule) {
        return withLimit(Limit.of(rule));
    }

    /** Adds a limit. */
    public Mandate withLimit(Limit limit) {
        return withLimits(List.of(limit));
    }

    /** Adds limits, up to {@link #MAX_RULES} in all. */
    public Mandate withLimits(List<Limit> limits) {
        int count = terms.limits.size() + limits.size();
        if (count > MAX_RULES) {
            throw RuleCode.TOO_MANY_RULES.refuse(MAX_RULES, count);
        }
        return changed(next -> next.limits =
                Stream.concat(terms.limits.stream(), limits.stream()).toList());
    }

    public Mandate withGroups(Groups groups) {
        return changed(next -> next.groups = Objects.requireNonNull(groups, "groups"));
    }

    /**
     * Allows short positions that add up to at most this share of the portfolio: 0.3 for 130% long and 30% short. Rules and holdings
     * may then be negative, and the default radius comes from cross-validation.
     */
    public Mandate withMaxShort(double share) {
        Checks.maxShort(share);
        return changed(next -> next.maxShort = share);
    }

    /**
     * Limits how many positions and trades there may be, and how small. A radius rule and the default floor take no account of these
     * limits. Those on trades need holdings, except in a backtest.
     */
    public Mandate withDiscreteLimits(DiscreteLimits limits) {
        return changed(next -> next.discreteLimits = Objects.requireNonNull(limits, "limits"));
    }

    /** Takes these in place of the sample's means in the floor, the objective and the reported mean. A backtest takes only {@linkplain ExpectedReturns#dated dated} ones. */
    public Mandate withExpectedReturns(ExpectedReturns forecasts) {
        return changed(next -> next.expectedReturns = Optional.of(forecasts));
    }

    /** What is held but cannot be invested in is sold in full, which counts as turnover. */
    public Mandate withHoldings(Holdings holdings) {
        return changed(next -> next.holdings = Optional.of(holdings));
    }

    /** Limits the sum of all purchases and sales, as a share of the portfolio. Replacing all of it is 2, or more after {@link #withMaxShort}. */
    public Mandate withMaxTurnover(double turnover) {
        Checks.amount("the turnover limit", turnover);
        if (turnover > FULL_TURNOVER * (1 + 2 * terms.maxShort)) {
            throw RuleCode.TURNOVER_IS_A_FRACTION.refuse(turnover / 100);
        }
        return changed(next -> next.maxTurnover = OptionalDouble.of(turnover));
    }

    /** Adds this times the turnover to the objective. */
    public Mandate withTradePenalty(double penalty) {
        Checks.amount("the trade penalty", penalty);
        return changed(next -> {
            next.tradePenalty = penalty;
            next.penaltyColumn = Optional.empty();
        });
    }

    /** The same with each asset's own penalty on its trades, from this column of the groups. */
    public Mandate withTradePenalty(String column) {
        return changed(next -> {
            next.tradePenalty = 0;
            next.penaltyColumn = Optional.of(column);
        });
    }

    /**
     * Adds the asset {@link #CASH}, which earns this rate per period for certain. Rules can name it, but it is outside {@code each
     * asset}, the cap, all groups, counts and least sizes, and moving it is no trade. The default radius then comes from cross-validation.
     */
    public Mandate withCash(double ratePerPeriod) {
        if (!(Math.abs(ratePerPeriod) < 1)) {
            throw RuleCode.BAD_CASH_RATE.refuse(ratePerPeriod);
        }
        return changed(next -> next.cashRate = OptionalDouble.of(ratePerPeriod));
    }

    /**
     * The same with the snapshots of dated groups and forecasts that are known at the end of these periods, which are a table's labels.
     * {@link io.semidev.portfolio.Optimizer} does this by itself when it is given a table.
     *
     * @throws io.semidev.data.InputException if there is no snapshot yet
     */
    public Mandate asOf(List<String> periods) {
        if (!isDated()) {
            return this;
        } else if (PeriodCalendar.of(periods).dates().isEmpty()) {
            throw AccountCode.SNAPSHOTS_NEED_DATES.refuse();
        }
        String last = periods.get(periods.size() - 1);
        return changed(next -> {
            next.groups = terms.groups.series().map(series -> series.at(last)).orElse(terms.groups);
            next.expectedReturns = terms.expectedReturns.map(forecasts -> forecasts.at(last));
        });
    }

    /** Whether its groups or forecasts are a series of snapshots. */
    public boolean isDated() {
        return series().findAny().isPresent();
    }

    /** Whether each series has a snapshot by the end of the period with this label. */
    public boolean hasSnapshotsAt(String period) {
        return series().allMatch(series -> series.reaches(period));
    }

    private Stream<Snapshots<?>> series() {
        return Stream.concat(
                terms.groups.series().stream(), terms.expectedReturns.flatMap(ExpectedReturns::series).stream());
    }

    /** The dates of the snapshots that {@link #asOf} chose: the groups' and then the forecasts'. */
    public List<String> snapshots() {
        return Stream.concat(
                        terms.groups.date().stream(), terms.expectedReturns.flatMap(ExpectedReturns::date).stream())
                .toList();
    }

    /** Sells nothing that can be invested in. Cash and whatever else is held pay for the purchases. */
    public Mandate withBuyOnly() {
        return changed(next -> next.buysOnly = true);
    }

    /** Short for {@link #withBuyOnly()} and {@link #withBudget}. */
    public Mandate withBuyOnly(double budget) {
        return withBuyOnly().withBudget(budget);
    }

    /**
     * What the portfolio is worth after trading, as in {@link io.semidev.portfolio.Portfolio#orders}. What that differs from the holdings by is
     * cash, to be invested or taken out, and the limits on trades count it.
     */
    public Mandate withBudget(double budget) {
        if (!(budget > 0 && Double.isFinite(budget))) {
            throw TradingCode.BAD_BUDGET.refuse(budget);
        }
        return changed(next -> next.budget = OptionalDouble.of(budget));
    }

    /** Measures all returns over those of this asset, which can then not be held. */
    public Mandate withBenchmark(String asset) {
        return changed(next -> next.benchmark = Optional.of(asset));
    }

    /** The prices that value holdings in shares: the latest, such as {@link Reading#lastPrices()}, or for a backtest those at the end of its first window. */
    public Mandate withPrices(Prices prices) {
        return changed(next -> next.prices = Objects.requireNonNull(prices, "prices"));
    }

    /** The same for prices that the caller vouches for. */
    public Mandate withPrices(Map<String, Double> prices) {
        return withPrices(Prices.of(prices));
    }

    /** The assets that were left out for their gaps, so that a message about one of them can say so. */
    public Mandate withDroppedAssets(List<String> assets) {
        return changed(next -> next.droppedAssets = List.copyOf(assets));
    }

    /**
     * The same with its holdings and groups under the names that a source has for their assets. Their warnings say how they were
     * matched. {@link io.semidev.portfolio.Optimizer} does this by itself.
     *
     * @throws io.semidev.data.InputException if a name is ambiguous, or nothing in a file of holdings matches
     */
    public Mandate matchedTo(List<String> assetNames) {
        if (terms.holdings.isEmpty() && terms.groups.table().columns().isEmpty()) {
            return this;
        }
        List<String> known = Stream.concat(assetNames.stream(), terms.droppedAssets.stream())
                .distinct()
                .toList();
        return changed(next -> {
            next.groups = terms.groups.matchedTo(known, Set.copyOf(assetNames));
            next.holdings = terms.holdings.map(holdings -> holdings.matchedTo(known));
        });
    }

    public List<Limit> limits() {
        return terms.limits;
    }

    public Groups groups() {
        return terms.groups;
    }

    public Optional<Holdings> holdings() {
        return terms.holdings;
    }

    public OptionalDouble maxTurnover() {
        return terms.maxTurnover;
    }

    public double tradePenalty() {
        return terms.tradePenalty;
    }

    public Optional<String> penaltyColumn() {
        return terms.penaltyColumn;
    }

    /** Empty without cash. */
    public OptionalDouble cashRate() {
        return terms.cashRate;
    }

    /** Zero for a long-only portfolio. */
    public double maxShort() {
        return terms.maxShort;
    }

    public DiscreteLimits discreteLimits() {
        return terms.discreteLimits;
    }

    public Optional<ExpectedReturns> expectedReturns() {
        return terms.expectedReturns;
    }

    public boolean buysOnly() {
        return terms.buysOnly;
    }

    /** That of {@link #withBudget}. */
    public OptionalDouble budget() {
        return terms.budget;
    }

    /** Whether trades are limited or charged for. */
    public boolean restrainsTrades() {
        return terms.maxTurnover.isPresent()
                || terms.tradePenalty > 0
                || terms.penaltyColumn.isPresent()
                || terms.buysOnly
                || terms.discreteLimits.restrainsTrades();
    }

    /** Whether the holdings are in shares alone, and so need prices. */
    public boolean holdsShares() {
        return terms.holdings
                .filter(holdings -> holdings.positions().values().isEmpty())
                .isPresent();
    }

    public Optional<String> benchmark() {
        return terms.benchmark;
    }

    public Prices prices() {
        return terms.prices;
    }

    public List<String> droppedAssets() {
        return terms.droppedAssets;
    }

    /** What is limited and held, for a person to read. */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        if (!terms.limits.isEmpty()) {
            parts.add(Phrases.list(terms.limits.stream().map(Limit::text).toList()));
        }
        List<String> columns =
                groups().table().columns().stream().map(GroupTable.Column::name).toList();
        if (!columns.isEmpty()) {
            parts.add("groups by " + Phrases.list(columns));
        }
        terms.holdings.ifPresent(
                held -> parts.add(Phrases.count(held.positions().amounts().size(), "holding")));
        terms.maxTurnover.ifPresent(most -> parts.add("turnover at most " + Phrases.percent(most)));
        if (terms.tradePenalty > 0) {
            parts.add("trade penalty " + Phrases.percent(terms.tradePenalty));
        }
        terms.penaltyColumn.ifPresent(column -> parts.add("trade penalty by " + Phrases.cut(column)));
        terms.cashRate.ifPresent(rate -> parts.add("cash at " + Phrases.percent(rate)));
        if (maxShort() > 0) {
            parts.add("short at most " + Phrases.percent(maxShort()));
        }
        if (!terms.discreteLimits.isEmpty()) {
            parts.add(terms.discreteLimits.toString());
        }
        expectedReturns().ifPresent(forecasts -> parts.add("own forecasts"));
        if (terms.buysOnly) {
            parts.add("buys only");
        }
        terms.benchmark.ifPresent(name -> parts.add("benchmark " + Phrases.cut(name)));
        return "Mandate[" + (parts.isEmpty() ? "no limits" : String.join("; ", parts)) + "]";
    }

    private Mandate changed(Consumer<Terms> change) {
        return new Mandate(terms.with(change));
    }
}
