package io.semidev.cli;

import io.semidev.cli.options.CommandCode;
import io.semidev.cli.progress.StatusLine;
import io.semidev.commands.Commands;
import io.semidev.commands.Converters;
import io.semidev.commands.FlagCode;
import io.semidev.commands.Words;
import io.semidev.data.InputException;
import io.semidev.data.ReadingCodes;
import io.semidev.data.ReturnTable;
import io.semidev.data.accounts.Prices;
import io.semidev.pages.BacktestReport;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.calendar.CalendarUnit;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.orders.PriceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code semidev backtest}. */
@Command(
        name = "backtest",
        description = "Compare strategies out of sample on a rolling window.",
        footer = {
            "  semidev backtest market:360x30",
            "  semidev backtest prices.csv --window 3y --rebalance monthly --cost 0.1%% --out report",
            "  semidev backtest prices.csv --window 250 --rebalance 20 --benchmark SPY --risk-free 2%%/y"
        })
final class BacktestCommand extends StudyCommand {
    /** A year. Above this, a rate per period is more likely to be a yearly one. */
    private static final double HIGHEST_BORROW_COST = 0.1;

    @Option(
            names = "--window",
            paramLabel = "SPAN",
            converter = Converters.Spans.class,
            description = "What each decision sees: a number of periods, or such as 3y or 18m.")
    private Converters.@Nullable Span window;

    @Option(
            names = "--test-periods",
            paramLabel = "SPAN",
            converter = Converters.Spans.class,
            description = "Instead, the end of the data to test on. Default: 90 periods, and at most a third of all.")
    private Converters.@Nullable Span testPeriods;

    @Option(
            names = "--strategies",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Of rwpi, cv, saa, equal, l1 and fixed. Default: the first four, without rwpi under l1, with shorts or with cash; or with --radius that rule, saa and equal.")
    private List<String> strategies = new ArrayList<>();

    @Option(
            names = "--rebalance",
            paramLabel = "WHEN",
            description = "Trade weekly, monthly, quarterly, yearly, or every so many periods. Default: 1.")
    private String rebalance = "1";

    @Option(
            names = "--cost",
            paramLabel = "SHARE",
            converter = Converters.Costs.class,
            description = "Of every amount traded, such as 0.1%%; or a column of --groups. Default: 0.")
    private Converters.Cost cost = Converters.Cost.NONE;

    @Option(
            names = "--borrow-cost",
            paramLabel = "RATE",
            converter = Converters.Rates.class,
            description = "Of the short positions, per period or such as 1%%/y. Default: 0.")
    private Converters.Rate borrowCost = new Converters.Rate(0, false);

    @Override
    public Integer call() {
        requireFolder(out);
        source.protect(out);
        Optimizer optimizer = solver.applyTo(anyRuleOptimizer(), null);

        // A slip in the flags is reported before a large file is read.
        Backtest draft = planned(optimizer).withBorrowCost(borrowCost.value());
        if (borrowCost.value() > 0 && !mandate.allowsShorts()) {
            throw FlagCode.FLAG_NEEDS_FLAG.refuse("--borrow-cost", "--max-short");
        }
        ReturnTable returns = source.table(true, this::note, warning -> {
            // A backtest cleans each window by itself, and says so.
            if (!ReadingCodes.isAboutCleaning(warning)) {
                warn(warning);
            }
        });
        PeriodCalendar calendar = draft.calendarOn(returns);
        borrowCost.doubt("--borrow-cost", HIGHEST_BORROW_COST, calendar).ifPresent(this::warn);
        model.doubtOfFloor(calendar).ifPresent(this::warn);
        Optimizer informed = source.inform(withRates(optimizer, calendar));
        if (optimizer.mandate().holdsShares() && !informed.mandate().prices().isEmpty()) {
            String start = returns.history().labels().get(draft.windowOn(returns) - 1);
            informed = informed.withMandate(informed.mandate()
                    .withPrices(pricesAt(start, informed.mandate().prices())));
        }
        // Forecasts are judged beside the first window, which only the backtest cuts.
        stopAtDoubts(informed, returns.assetNames(), universe -> {});
        BacktestResult result =
                StatusLine.run(planned(informed).withBorrowCost(borrowCost.perPeriod(calendar)), returns, "backtest");
        if (result.calendar().periodsPerYear().isEmpty() && source.generated().isEmpty()) {
            tell("for yearly figures, give --periods-per-year");
        }
        result.diagnostics().forEach(this::warn);
        BacktestReport report = new BacktestReport(source.name(), result, remarks());
        publish(report, "backtest.html");
        return isUnfinished(result) ? Commands.UNFINISHED : Commands.DONE;
    }

    /** Later prices would tell the first decision about its future. A list without dates serves only if the source has no prices. */
    private Prices pricesAt(String start, Prices latest) {
        Optional<Path> file = mandate.pricesFile();
        if (file.isEmpty()) {
            return source.pricesAt(start);
        }
        Prices then = latest;
        try {
            then = PriceFiles.read(file.get(), source.forAnyFile().withTo(start));
        } catch (InputException e) {
            // The file has been read whole, so all that is wrong is that it has no prices for that date.
        }
        if (!then.asMap().equals(latest.asMap())) {
            return then;
        }
        if (source.canLookUpPrices()) {
            note("the shares are valued at the source's prices of " + start + ", when the test starts");

            // Shares of an asset that the source lacks are sold at once, and have no other price.
            return source.pricesAt(start).orElse(latest);
        }
        warn(CommandCode.PRICES_UNDATED.of(file.get().getFileName(), start));
        return latest;
    }

    static boolean isUnfinished(BacktestResult result) {
        return result.strategies().values().stream().anyMatch(strategy -> strategy.unfinishedWindows() > 0);
    }

    private Backtest scheduled(Backtest defaults) {
        if (window != null && testPeriods != null) {
            throw CommandCode.WINDOW_AND_TEST.refuse();
        }
        Backtest backtest = rebalance.matches("[-+]?\\d{1,9}")
                ? defaults.withRebalance(Integer.parseInt(rebalance))
                : defaults.withRebalance(Words.choose(
                        "--rebalance, unless a number of periods,", rebalance, List.of(CalendarUnit.values())));
        if (window != null) {
            backtest = window.time().map(backtest::withWindow).orElse(backtest.withWindow(window.periods()));
        }
        if (testPeriods != null) {
            backtest = testPeriods
                    .time()
                    .map(backtest::withTestPeriods)
                    .orElse(backtest.withTestPeriods(testPeriods.periods()));
        }
        PeriodCalendar calendar = model.calendar(PeriodCalendar.undated());
        return calendar.periodsPerYear().isPresent()
                ? backtest.withPeriodsPerYear(calendar.periodsPerYear().getAsDouble())
                : backtest;
    }

    private Backtest planned(Optimizer optimizer) {
        Backtest backtest = scheduled(Backtest.of(optimizer))
                .withRwpi(model.rwpi(source.seed))
                .withCrossValidation(model.crossValidation())
                .withCost(cost.share())
                .withSeed(source.seed);
        backtest = cost.column().map(backtest::withCost).orElse(backtest);
        backtest = source.dropsPeriods() ? backtest.withDroppedPeriods() : backtest;
        Strategy named = model.strategy().orElse(null);
        backtest = named == Strategy.FIXED ? backtest.withFixedRadius(model.fixedRadius()) : backtest;
        if (strategies.isEmpty() && named == null) {
            return backtest;
        }
        List<Strategy> chosen = named != null && strategies.isEmpty()
                ? List.of(named, Strategy.SAA, Strategy.EQUAL)
                : strategies.stream()
                        .map(word -> Words.choose("--strategies", word, List.of(Strategy.values())))
                        .toList();
        if (named != null && !chosen.contains(named)) {
            throw CommandCode.RADIUS_UNUSED.refuse(named.label());
        }
        model.requireRulesAmong(chosen, "the strategy");
        return backtest.withStrategies(chosen);
    }
}
