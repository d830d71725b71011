package io.semidev.commands;

import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.CrossValidation;
import io.semidev.portfolio.Objective;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.RadiusRule;
import io.semidev.portfolio.ReturnFloor;
import io.semidev.portfolio.Rwpi;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that define the problem. */
public final class ModelOptions {
    /** A year. Above these, a rate per period is more likely to be a yearly one. */
    private static final double HIGHEST_RISKLESS_RATE = 0.1;

    private static final double HIGHEST_TARGET = 0.55;

    private static final double LOWEST_YEARLY_TARGET = 0.02;

    /** Periods in a year, until the dates are known: enough that no yearly rate is refused as one per period. */
    private static final double DRAFT_YEAR = 252;

    private static final String PAPER = "paper";

    @Option(
            names = "--radius",
            paramLabel = "RULE",
            description =
                    "rwpi, cv, or a number such as 0.15%%. Default: rwpi, but cv with shorts, cash, a benchmark, the l1 norm, another objective or a flat model. An instance has its own.")
    private @Nullable String radius;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            converter = Converters.Fraction.class,
            description = "Of rwpi. Default: 95%%.")
    private @Nullable Double confidence;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Of rwpi: a count, or paper for a fifth of the periods. Default: 1000.")
    private @Nullable String draws;

    @Option(names = "--folds", paramLabel = "N", description = "Of cv. Default: 5.")
    private @Nullable Integer folds;

    @Option(
            names = "--grid",
            split = ",",
            paramLabel = "RADIUS",
            description = "Of cv: radii, or paper. Default: a grid for the norm, scaled to the data.")
    private List<String> grid = new ArrayList<>();

    @Option(
            names = "--target-return",
            paramLabel = "MEAN",
            description =
                    "The floor on the mean return, such as 0.1%% or 8%%/y, or none. Default: the SAA portfolio's mean; outside a backtest, an instance's own.")
    private @Nullable String targetReturn;

    @Option(
            names = "--worst-return",
            paramLabel = "MEAN",
            converter = Converters.Rates.class,
            description =
                    "Instead, a floor on the worst-case mean, which is the mean less the shift that the radius allows.")
    private Converters.@Nullable Rate worstReturn;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "exact, the true worst case, or paper. Default: exact, but paper for an instance and for a solver that takes no other.")
    private @Nullable Model model;

    @Option(
            names = "--max-weight",
            paramLabel = "CAP",
            converter = Converters.Fraction.class,
            description = "The most that any asset may weigh, such as 25%%.")
    private @Nullable Double maxWeight;

    @Option(
            names = "--norm",
            paramLabel = "NAME",
            description = "How a move is measured: max (the default), or l1, which rewards spreading the weights.")
    private Norm norm = Norm.MAX;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "min-risk (the default), max-ratio of mean to risk, or max-return within --max-risk.")
    private @Nullable String objective;

    @Option(
            names = "--max-risk",
            paramLabel = "RISK",
            converter = Converters.Rates.class,
            description = "Of max-return: per period, or such as 5%%/y, which is scaled as a volatility is.")
    private Converters.@Nullable Rate maxRisk;

    @Option(
            names = "--cash",
            paramLabel = "RATE",
            converter = Converters.Rates.class,
            description = "Add the asset CASH, which earns this for certain, such as 0 or 3%%/y. Rules can name it.")
    private Converters.@Nullable Rate cash;

    @Option(
            names = "--risk-free",
            paramLabel = "RATE",
            converter = Converters.Rates.class,
            description = "The riskless rate for ratios, per period or such as 3%%/y. Default: 0.")
    private Converters.Rate riskFree = new Converters.Rate(0, false);

    @Option(
            names = "--periods-per-year",
            paramLabel = "N",
            description = "For yearly rates and figures. Default: from the dates, such as 252, 52 or 12.")
    private @Nullable Double periodsPerYear;

    /** For a benchmark, whose subject is the paper, and whose returns have no dates. */
    public Optimizer optimizer(long seed, Mandate mandate) {
        return withRates(draft(seed, mandate, true), calendar(PeriodCalendar.undated()));
    }

    /** Checks every flag, so that a slip is reported before a large file is read. It still needs {@link #withRates}. */
    public Optimizer draft(long seed, Mandate mandate, boolean followsPaper) {
        boolean allowsShorts = mandate.maxShort() > 0;
        // To the library a cap of 1 is none, but with shorts a user who types it means it.
        boolean capsAtOne = allowsShorts && maxWeight != null && maxWeight == 1;
        Optimizer optimizer = Optimizer.defaults()
                .withRadius(radiusRule(seed, allowsShorts))
                .withNorm(norm)
                .withMaxWeight(maxWeight == null ? 1 : maxWeight)
                .withMandate(capsAtOne ? mandate.withLimit("each asset <= 100%") : mandate);
        optimizer =
                model != null || followsPaper ? optimizer.withModel(model != null ? model : Model.PAPER) : optimizer;
        return withRates(optimizer, calendar(PeriodCalendar.undated().withPeriodsPerYear(DRAFT_YEAR)));
    }

    /** Sets the floor, the objective, the cash and the forecasts, whose rates may be yearly. */
    public Optimizer withRates(Optimizer optimizer, PeriodCalendar calendar) {
        Mandate mandate =
                cash == null ? optimizer.mandate() : optimizer.mandate().withCash(cash.perPeriod(calendar));
        return optimizer
                .withMandate(mandate.expectedReturns()
                        .map(forecasts -> mandate.withExpectedReturns(forecasts.on(calendar)))
                        .orElse(mandate))
                .withObjective(objective(riskFree.perPeriod(calendar), calendar))
                .withFloor(floor(calendar));
    }

    /** Doubts if the riskless rate or that of cash would make more sense per year, or in percent. */
    public List<Diagnostic> doubtsOfRates(PeriodCalendar calendar) {
        List<Diagnostic> doubts = new ArrayList<>();
        riskFree.doubt("--risk-free", HIGHEST_RISKLESS_RATE, calendar).ifPresent(doubts::add);
        if (cash != null) {
            cash.doubt("--cash", HIGHEST_RISKLESS_RATE, calendar).ifPresent(doubts::add);
        }
        return doubts;
    }

    /** The same for the floor. Nobody aims at a yearly return below {@link #LOWEST_YEARLY_TARGET}, so such a floor is meant per period. */
    public Optional<Diagnostic> doubtOfFloor(PeriodCalendar calendar) {
        return statedFloor()
                .filter(rate -> Math.abs(rate.value()) >= LOWEST_YEARLY_TARGET)
                .flatMap(rate -> rate.doubt(
                        targetReturn != null ? "--target-return" : "--worst-return", HIGHEST_TARGET, calendar));
    }

    private Optional<Converters.Rate> statedFloor() {
        if (targetReturn != null && worstReturn != null) {
            throw FlagCode.TWO_FLOORS.refuse();
        }
        return targetReturn == null || targetReturn.equalsIgnoreCase("none")
                ? Optional.ofNullable(worstReturn)
                : Optional.of(Words.rate("--target-return", targetReturn, "none"));
    }

    public PeriodCalendar calendar(PeriodCalendar calendar) {
        return periodsPerYear == null ? calendar : calendar.withPeriodsPerYear(periodsPerYear);
    }

    /** Sets an instance's own radius, which is for the paper's norm, and its floor, where the flags are silent. */
    public Optimizer withDefaults(Optimizer optimizer, double defaultRadius, ReturnFloor defaultFloor) {
        Optimizer withRadius = radius == null && norm == Norm.MAX ? optimizer.withRadius(defaultRadius) : optimizer;
        return statesFloor() || goal() != Objective.Kind.MIN_RISK ? withRadius : withRadius.withFloor(defaultFloor);
    }

    /** Refuses flags of a rule that is not in use, which would otherwise be ignored in silence. */
    public void requireRulesAmong(List<Strategy> used, String flag) {
        if (tunesRwpi() && !used.contains(Strategy.RWPI)) {
            throw FlagCode.FLAGS_NEED_RWPI.refuse(flag);
        }
        if ((folds != null || !grid.isEmpty()) && !used.contains(Strategy.CV) && !used.contains(Strategy.L1)) {
            throw FlagCode.FLAGS_NEED_CV.refuse(flag);
        }
    }

    private boolean tunesRwpi() {
        return confidence != null || draws != null;
    }

    public boolean statesFloor() {
        return targetReturn != null || worstReturn != null;
    }

    /** The strategy of a backtest that --radius names, if it was given. */
    public Optional<Strategy> strategy() {
        return Optional.ofNullable(radius).map(rule -> switch (rule.toLowerCase(Locale.ROOT)) {
            case "rwpi" -> Strategy.RWPI;
            case "cv" -> Strategy.CV;
            default -> Strategy.FIXED;
        });
    }

    /** The rules that may choose the radius. A generated instance has a radius of its own, which is for the paper's norm. */
    public List<Strategy> rulesInUse(boolean generated, boolean allowsShorts) {
        if (radius != null || (generated && norm == Norm.MAX)) {
            return List.of(strategy().orElse(Strategy.FIXED));
        }
        if (norm == Norm.L1 || allowsShorts || (cash != null && !tunesRwpi())) {
            return List.of(Strategy.CV);
        }
        return tunesRwpi() ? List.of(Strategy.RWPI) : List.of(Strategy.RWPI, Strategy.CV);
    }

    private Objective.Kind goal() {
        return objective == null
                ? Objective.Kind.MIN_RISK
                : Words.choose("--objective", objective, List.of(Objective.Kind.values()));
    }

    private Objective objective(double riskFree, PeriodCalendar calendar) {
        if ((goal() == Objective.Kind.MAX_RETURN) != (maxRisk != null)) {
            throw (maxRisk == null ? FlagCode.OBJECTIVE_NEEDS_RISK : FlagCode.RISK_NEEDS_OBJECTIVE).refuse();
        }
        if (maxRisk != null) {
            // Risk grows with the root of time.
            double root = maxRisk.yearly() ? Math.sqrt(calendar.perPeriod(1)) : 1;
            return Objective.maxReturn(maxRisk.value() * root).withRiskFree(riskFree);
        }
        return goal() == Objective.Kind.MAX_RATIO
                ? Objective.maxRatio(riskFree)
                : Objective.minRisk().withRiskFree(riskFree);
    }

    public double fixedRadius() {
        return Words.fraction("--radius", String.valueOf(radius), "rwpi, cv");
    }

    private RadiusRule radiusRule(long seed, boolean allowsShorts) {
        // A flag of RWPI asks for that rule, where it can be applied.
        if (radius == null && !(tunesRwpi() && norm == Norm.MAX && !allowsShorts)) {
            return RadiusRule.either(rwpi(seed), crossValidation());
        }
        return switch (strategy().orElse(Strategy.RWPI)) {
            case RWPI -> rwpi(seed);
            case CV -> crossValidation();
            default -> RadiusRule.fixed(fixedRadius());
        };
    }

    public Rwpi rwpi(long seed) {
        Rwpi rule = RadiusRule.rwpi().withSeed(seed);
        rule = confidence == null ? rule : rule.withConfidence(confidence);
        if (draws == null || draws.equals(PAPER)) {
            return draws == null ? rule : rule.withPaperDraws();
        }
        if (!draws.matches("\\d{1,9}")) {
            throw FlagCode.BAD_DRAWS_FLAG.refuse(draws);
        }
        return rule.withDraws(Integer.parseInt(draws));
    }

    public CrossValidation crossValidation() {
        CrossValidation rule = folds == null
                ? RadiusRule.crossValidation()
                : RadiusRule.crossValidation().withFolds(folds);
        if (grid.isEmpty() || grid.equals(List.of(PAPER))) {
            return grid.isEmpty() ? rule : rule.withPaperGrid();
        }
        return rule.withGrid(grid.stream()
                .mapToDouble(text -> Words.fraction("--grid", text, PAPER))
                .toArray());
    }

    private ReturnFloor floor(PeriodCalendar calendar) {
        return statedFloor()
                .map(rate -> rate.perPeriod(calendar))
                .map(targetReturn == null ? ReturnFloor::worstReturn : ReturnFloor::target)
                .orElse(targetReturn == null ? ReturnFloor.paperRule() : ReturnFloor.none());
    }
}
