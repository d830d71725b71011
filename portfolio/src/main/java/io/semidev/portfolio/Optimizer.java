package io.semidev.portfolio;

import io.semidev.core.Diagnostic;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.diagnostic.Wording;
import io.semidev.core.internal.Checks;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.allocation.Frontier;
import io.semidev.portfolio.internal.allocation.Goal;
import io.semidev.portfolio.internal.allocation.StrictAllocation;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Mandate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * From returns to a certified robust portfolio. Immutable and thread-safe. Returns, radii and floors are fractions per
 * period.
 *
 * <pre>{@code
 * ReturnTable returns = ReturnFiles.read(Path.of("prices.csv")).table();
 * Portfolio portfolio = Optimizer.defaults().withMaxWeight(0.25).optimize(returns);
 * System.out.println(portfolio.weights());
 * }</pre>
 */
public final class Optimizer {
    private static final Problem SMALLEST = Problem.of(Sample.ofRows(new double[][] {{0}, {1}}), 1);

    /** As they were given. */
    final Choices stated;

    /** What is solved, once the defaults that depend on other choices are settled. */
    final Choices choices;

    private final RadiusRule radius;

    /** Empty for the exact model, or the paper's if the solver takes no other. */
    private final Optional<Model> model;

    private Optimizer(Choices stated, RadiusRule radius, Optional<Model> model) {
        this.stated = stated;
        this.radius = radius;
        this.model = model;
        Goal goal = stated.objective();
        // A return over a benchmark has no riskless part: the rate cancels in the difference.
        double riskFree = stated.mandate().benchmark().isPresent() ? 0 : goal.riskFree();
        choices = stated.withModel(model.orElse(takesPaperAlone(stated.solver()) ? Model.PAPER : Model.EXACT))
                .withObjective(new Goal(goal.kind(), riskFree, goal.maxRisk()));
    }

    /**
     * The least risk in the exact model, with the radius of {@link RadiusRule#either}, the paper's rule for the floor, no limits and the {@link
     * Auto} solver.
     */
    public static Optimizer defaults() {
        return new Optimizer(
                new Choices(
                        ReturnFloor.paperRule().stated,
                        1,
                        Model.EXACT,
                        Norm.MAX,
                        Objective.minRisk().goal,
                        Mandate.none(),
                        Auto.solver(),
                        Settings.defaults(),
                        Set.of()),
                RadiusRule.either(RadiusRule.rwpi(), RadiusRule.crossValidation()),
                Optional.empty());
    }

    public Optimizer withRadius(RadiusRule radius) {
        return new Optimizer(stated, Objects.requireNonNull(radius, "radius"), model);
    }

    /** Short for {@link RadiusRule#fixed}. */
    public Optimizer withRadius(double radius) {
        return withRadius(RadiusRule.fixed(radius));
    }

    public Optimizer withFloor(ReturnFloor floor) {
        return with(stated.withFloor(Objects.requireNonNull(floor, "floor").stated));
    }

    /** Caps every weight from above. 1 means no cap, also where short positions let a weight exceed 1. */
    public Optimizer withMaxWeight(double maxWeight) {
        Checks.maxWeight(maxWeight);
        return with(stated.withMaxWeight(maxWeight));
    }

    /** The default is {@link Model#EXACT}, unless the solver takes only the paper's. */
    public Optimizer withModel(Model model) {
        return new Optimizer(stated, radius, Optional.of(model));
    }

    /** Under {@link Norm#L1} the default radius comes from cross-validation, and RWPI is refused. */
    public Optimizer withNorm(Norm norm) {
        return with(stated.withNorm(Objects.requireNonNull(norm, "norm")));
    }

    /** A radius rule chooses as it would for the least risk, whatever the objective. Under a benchmark the riskless rate plays no part. */
    public Optimizer withObjective(Objective objective) {
        return with(stated.withObjective(Objects.requireNonNull(objective, "objective").goal));
    }

    /** The default floor and the radius rules work under the same mandate. */
    public Optimizer withMandate(Mandate mandate) {
        return with(stated.withMandate(Objects.requireNonNull(mandate, "mandate")));
    }

    /** The solver of the robust problems. The SAA portfolio that calibrates the rules always comes from {@link Auto}. */
    public Optimizer withSolver(Solver solver) {
        return with(stated.withSolver(Objects.requireNonNull(solver, "solver")));
    }

    /** Their time limit covers all the solves behind one portfolio, one frontier or one window of a backtest. */
    public Optimizer withSettings(Settings settings) {
        return with(stated.withSettings(Objects.requireNonNull(settings, "settings")));
    }

    /**
     * Goes on past the doubts with these {@linkplain Diagnostic#code() codes}, which become warnings. It holds for the mandate and its
     * files, for orders and for a backtest.
     */
    public Optimizer withAccepted(String... codes) {
        return with(stated.withAccepted(Set.copyOf(List.of(codes))));
    }

    public Mandate mandate() {
        return choices.mandate();
    }

    /**
     * Chooses the radius and the floor, solves and certifies.
     *
     * @throws InfeasibleException if no portfolio meets the floor, the cap and the mandate
     * @throws io.semidev.core.UnsolvedException if the time limit or rounding leaves that open
     * @throws io.semidev.data.InputException if the mandate does not fit the table's assets
     * @throws IllegalArgumentException if the table has gaps or is too short for the radius rule, or the solver cannot take
     *     the problem
     */
    public Portfolio optimize(ReturnTable returns) {
        return onCalendarOf(returns).optimize(sampleOf(returns), returns.assetNames());
    }

    /** The same for {@code returns[period][asset]}, with generated asset names. */
    public Portfolio optimize(double[][] returns) {
        return optimize(ReturnTable.of(returns));
    }

    /** The same for a sample, which is copied only to subtract a benchmark. */
    public Portfolio optimize(Sample sample, List<String> assetNames) {
        return new Portfolio(
                allocate(sample, assetNames, StrictAllocation::portfolio),
                Optional.of(other -> withMandate(other).optimize(sample, assetNames)));
    }

    /** The problem that {@link #optimize} would solve, with its radius and floor chosen. The assets are named A1, A2, ... */
    public Problem problem(Sample sample) {
        return problem(
                        sample,
                        IntStream.rangeClosed(1, sample.assets())
                                .mapToObj(asset -> "A" + asset)
                                .toList())
                .problem();
    }

    /**
     * A problem with the names of its assets, which leave out a benchmark.
     *
     * @param warnings about how the mandate fits those assets
     */
    public record NamedProblem(Problem problem, List<String> assetNames, List<String> warnings) {
        /** The warnings as data. */
        public List<Diagnostic> diagnostics() {
            return Wording.behind(warnings);
        }
    }

    /** The same for named assets. An objective that searches for its floor is solved for, and the problem has that floor. */
    public NamedProblem problem(Sample sample, List<String> assetNames) {
        return allocate(sample, assetNames, allocation -> {
            StrictAllocation.Posed posed = allocation.pose();
            return new NamedProblem(posed.problem(), posed.assetNames(), Wording.messages(posed.warnings()));
        });
    }

    /**
     * Portfolios for evenly spaced floors, from the least risky one to the best reachable mean, both included. They share
     * one radius, and this optimizer's own floor plays no part. Under {@link Objective#maxReturn} the frontier ends at the
     * risk limit, and under {@link Objective#maxRatio} the best portfolio takes the place of the nearest inner point.
     */
    public List<Portfolio> frontier(ReturnTable returns, int points) {
        return onCalendarOf(returns).frontier(sampleOf(returns), returns.assetNames(), points);
    }

    /** The same for a sample. */
    public List<Portfolio> frontier(Sample sample, List<String> assetNames, int points) {
        Frontier frontier = new Frontier(points);
        return withFloor(ReturnFloor.none())
                .allocate(sample, assetNames, allocation -> allocation.frontier(frontier))
                .stream()
                .map(Portfolio::new)
                .toList();
    }

    /**
     * A centred copy of a table, for use with several optimizers.
     *
     * @throws IllegalArgumentException if the table has gaps
     */
    public static Sample sampleOf(ReturnTable returns) {
        if (returns.hasGaps()) {
            throw AllocationCode.TABLE_HAS_GAPS.refuse();
        }
        return Sample.adoptColumns(
                IntStream.range(0, returns.assets()).mapToObj(returns::column).toArray(double[][]::new));
    }

    private <T> T allocate(Sample sample, List<String> assetNames, Function<StrictAllocation, T> work) {
        if (assetNames.size() != sample.assets() || new HashSet<>(assetNames).size() != assetNames.size()) {
            throw AllocationCode.BAD_ASSET_NAMES.refuse(sample.assets());
        }
        Universe universe = new Universe(choices.mandate(), assetNames);
        try {
            return work.apply(new StrictAllocation(
                    choices.withMandate(universe.mandate), sample, assetNames, universe, radius.chooser(choices)));
        } catch (RuntimeException e) {
            throw Refusals.after(universe.warnings(), e);
        }
    }

    private Optimizer onCalendarOf(ReturnTable returns) {
        return mandate()
                .expectedReturns()
                .filter(forecasts -> !forecasts.internal().hasCalendar())
                .map(forecasts -> withMandate(mandate().withExpectedReturns(forecasts.on(PeriodCalendar.of(returns)))))
                .orElse(this);
    }

    /** The choices, for a person to read. */
    @Override
    public String toString() {
        return Summaries.of(choices, radius);
    }

    private static boolean takesPaperAlone(Solver solver) {
        return solver.whyUnsupported(SMALLEST).isEmpty()
                && solver.whyUnsupported(SMALLEST.withModel(Model.EXACT)).isPresent();
    }

    private Optimizer with(Choices next) {
        return new Optimizer(next, radius, model);
    }
}
