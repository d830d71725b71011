package io.semidev.portfolio;

import io.semidev.core.LiveSolver;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.internal.Checks;
import io.semidev.core.internal.Fields;
import io.semidev.data.InputException;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.allocation.ActiveReturns;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.SaaTrail;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    /** More points than any chart or table can use; each keeps a full set of weights. */
    private static final int MAX_POINTS = 10_000;

    private static final Problem SMALLEST = Problem.of(Sample.ofRows(new double[][] {{0}, {1}}), 1);

    private static final class Choices extends Fields<Choices> {
        RadiusRule radius = RadiusRule.either(RadiusRule.rwpi(), RadiusRule.crossValidation());
        ReturnFloor floor = ReturnFloor.paperRule();
        OptionalDouble cap = OptionalDouble.empty();
        Optional<Model> model = Optional.empty();
        Norm norm = Norm.MAX;
        Objective objective = Objective.minRisk();
        Mandate mandate = Mandate.none();
        Solver solver = Auto.solver();
        Settings settings = Settings.defaults();
        Set<String> accepted = Set.of();
    }

    private final Choices choices;
    private final Model model;

    private Optimizer(Choices choices) {
        this.choices = choices;
        model = choices.model.orElseGet(() -> takesPaperAlone(choices.solver) ? Model.PAPER : Model.EXACT);
    }

    /**
     * The least risk in the exact model, with the radius of {@link RadiusRule#either}, the paper's rule for the floor, no limits and the {@link
     * Auto} solver.
     */
    public static Optimizer defaults() {
        return new Optimizer(new Choices());
    }

    public Optimizer withRadius(RadiusRule radius) {
        return with(next -> next.radius = Objects.requireNonNull(radius, "radius"));
    }

    /** Short for {@link RadiusRule#fixed}. */
    public Optimizer withRadius(double radius) {
        return withRadius(RadiusRule.fixed(radius));
    }

    public Optimizer withFloor(ReturnFloor floor) {
        return with(next -> next.floor = Objects.requireNonNull(floor, "floor"));
    }

    /** Caps every weight from above. 1 means no cap, also where short positions let a weight exceed 1. */
    public Optimizer withMaxWeight(double maxWeight) {
        Checks.maxWeight(maxWeight);
        return with(next -> next.cap = maxWeight < 1 ? OptionalDouble.of(maxWeight) : OptionalDouble.empty());
    }

    /** The default is {@link Model#EXACT}, unless the solver takes only the paper's. */
    public Optimizer withModel(Model model) {
        return with(next -> next.model = Optional.of(model));
    }

    /** Under {@link Norm#L1} the default radius comes from cross-validation, and RWPI is refused. */
    public Optimizer withNorm(Norm norm) {
        return with(next -> next.norm = Objects.requireNonNull(norm, "norm"));
    }

    /** A radius rule chooses as it would for the least risk, whatever the objective. Under a benchmark the riskless rate plays no part. */
    public Optimizer withObjective(Objective objective) {
        return with(next -> next.objective = Objects.requireNonNull(objective, "objective"));
    }

    /** The default floor and the radius rules work under the same mandate. */
    public Optimizer withMandate(Mandate mandate) {
        return with(next -> next.mandate = Objects.requireNonNull(mandate, "mandate"));
    }

    /** The solver of the robust problems. The SAA portfolio that calibrates the rules always comes from {@link Auto}. */
    public Optimizer withSolver(Solver solver) {
        return with(next -> next.solver = Objects.requireNonNull(solver, "solver"));
    }

    /** Their time limit covers all the solves behind one portfolio, one frontier or one window of a backtest. */
    public Optimizer withSettings(Settings settings) {
        return with(next -> next.settings = Objects.requireNonNull(settings, "settings"));
    }

    /**
     * Goes on past the doubts with these {@linkplain Diagnostic#code() codes}, which become warnings. It holds for the mandate and its
     * files, for orders and for a backtest.
     */
    public Optimizer withAccepted(String... codes) {
        return with(next -> next.accepted = Set.copyOf(List.of(codes)));
    }

    public Mandate mandate() {
        return choices.mandate;
    }

    public Objective objective() {
        return choices.objective;
    }

    public ReturnFloor floor() {
        return choices.floor;
    }

    /** The most that any asset may weigh. Empty without a cap. */
    public OptionalDouble cap() {
        return choices.cap;
    }

    public Model model() {
        return model;
    }

    Norm norm() {
        return choices.norm;
    }

    Solver solver() {
        return choices.solver;
    }

    Settings settings() {
        return choices.settings;
    }

    Set<String> accepted() {
        return choices.accepted;
    }

    /** The rate that a ratio's mean must beat. A return over a benchmark has no riskless part: the rate cancels in the difference. */
    double hurdle() {
        return mandate().benchmark().isPresent() ? 0 : objective().riskFree();
    }

    boolean takesDefaultFloor() {
        return floor().isPaperRule() && !objective().searchesFloor();
    }

    /** Whether RWPI can be applied to these problems at all. */
    boolean suitsRwpi() {
        return norm() == Norm.MAX && mandate().maxShort() == 0;
    }

    /** Whether they are the problems that it is derived for. */
    boolean prefersRwpi() {
        return suitsRwpi()
                && !objective().searchesFloor()
                && mandate().benchmark().isEmpty()
                && mandate().cashRate().isEmpty();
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
        return fittedTo(returns).optimize(sampleOf(returns), returns.assetNames());
    }

    /** The same for {@code returns[period][asset]}, with generated asset names. */
    public Portfolio optimize(double[][] returns) {
        return optimize(ReturnTable.of(returns));
    }

    /** The same for a sample, which is copied only to subtract a benchmark. */
    public Portfolio optimize(Sample sample, List<String> assetNames) {
        return run(sample, assetNames, false, (allocation, checks) -> checks.requireObjective(allocation.best()))
                .chosenOn(sample, assetNames);
    }

    /**
     * The way from returns to an answer. The job is what is done once the problem and its radius are settled. Where a backtest would relax a
     * constraint, {@link Infeasibility} refuses and says what to move.
     */
    private <T> T run(
            Sample sample,
            List<String> assetNames,
            boolean tracesFrontier,
            BiFunction<Allocation, Infeasibility, T> job) {
        if (assetNames.size() != sample.assets() || new HashSet<>(assetNames).size() != assetNames.size()) {
            throw AllocationCode.BAD_ASSET_NAMES.refuse(sample.assets());
        }
        Universe universe = new Universe(mandate(), assetNames);
        try {
            ProblemFamily family = formulate(sample, assetNames, universe);
            if (!tracesFrontier) {
                family.requireRisk();
            }
            Infeasibility checks = new Infeasibility(family, choices.radius);
            checks.requireLimits();
            Radius radius = choices.radius.choose(family.continuous());
            checks.requireFloor(radius.value());
            return job.apply(new Allocation(family, radius, LiveSolver.of(solver()), warnings(universe)), checks);
        } catch (RuntimeException e) {
            throw Refusals.after(warnings(universe), e);
        }
    }

    private ProblemFamily formulate(Sample returns, List<String> assetNames, Universe universe) {
        if (mandate().restrainsTrades() && mandate().holdings().isEmpty()) {
            throw AllocationCode.TRADES_NEED_HOLDINGS.refuse();
        }
        universe.checkForecasts(returns, assetNames);
        InputException.unlessAccepted(universe.warnings(), accepted());
        int[] assets = universe.choices(universe.holdings());
        Sample all = ActiveReturns.of(returns, universe);
        ConstraintSet limits = ConstraintSet.of(universe, assets, cap(), universe.holdings());
        return new ProblemFamily(
                withMandate(universe.mandate),
                universe.withForecasts(assets.length == all.assets() ? all : all.select(assets), assets),
                universe.namesOf(assets),
                floor().addedTo(limits),
                new SolveClock(settings()),
                new SaaTrail());
    }

    private List<Diagnostic> warnings(Universe universe) {
        List<Diagnostic> warnings = new ArrayList<>(universe.warnings());
        boolean choosesRadius = choices.radius.given().isEmpty();
        if ((choosesRadius || takesDefaultFloor())
                && !mandate().discreteLimits().isEmpty()) {
            warnings.add(AllocationCode.RULES_IGNORE_COUNTS.of(choosesRadius, takesDefaultFloor()));
        }
        return warnings;
    }

    /**
     * A problem with the names of its assets, which leave out a benchmark and end with any cash.
     *
     * @param diagnostics the warnings about how the mandate fits those assets
     */
    public record NamedProblem(Problem problem, List<String> assetNames, List<Diagnostic> diagnostics) {}

    /** The problem that {@link #optimize} would solve, with its radius and its floor. An objective that searches for its floor is solved for. */
    public NamedProblem problem(Sample sample, List<String> assetNames) {
        if (objective().searchesFloor()) {
            Portfolio found = optimize(sample, assetNames);
            return new NamedProblem(found.problem(), found.assetNames(), found.diagnostics());
        }
        return run(sample, assetNames, false, (allocation, checks) -> allocation.problem());
    }

    /**
     * Portfolios for evenly spaced floors, from the least risky one to the best reachable mean, both included. They share
     * one radius, and this optimizer's own floor plays no part. Under {@link Objective#maxReturn} the frontier ends at the
     * risk limit, and under {@link Objective#maxRatio} the best portfolio takes the place of the nearest inner point.
     */
    public List<Portfolio> frontier(ReturnTable returns, int points) {
        return fittedTo(returns).frontier(sampleOf(returns), returns.assetNames(), points);
    }

    /** The same for a sample. */
    public List<Portfolio> frontier(Sample sample, List<String> assetNames, int points) {
        if (points < 2 || points > MAX_POINTS) {
            throw AllocationCode.BAD_POINTS.refuse(MAX_POINTS, points);
        }
        BiFunction<Allocation, Infeasibility, List<Portfolio>> job =
                (allocation, checks) -> allocation.frontier(points, checks::requireObjective);
        return withFloor(ReturnFloor.none())
                .run(sample, assetNames, !objective().searchesFloor(), job);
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

    private Optimizer fittedTo(ReturnTable returns) {
        return withMandate(mandate().asOf(returns.periodLabels())).onCalendar(() -> PeriodCalendar.of(returns));
    }

    /** For forecasts that have no calendar of their own. */
    Optimizer onCalendar(Supplier<PeriodCalendar> calendar) {
        return mandate()
                .expectedReturns()
                .filter(forecasts -> !forecasts.hasCalendar())
                .map(forecasts -> withMandate(mandate().withExpectedReturns(forecasts.on(calendar.get()))))
                .orElse(this);
    }

    /** The choices, for a person to read. */
    @Override
    public String toString() {
        return "Optimizer[" + objective() + "; radius " + choices.radius + "; floor: " + floor()
                + (cap().isPresent() ? "; each weight at most " + Phrases.percent(cap().getAsDouble()) : "")
                + "; " + model.name().toLowerCase(Locale.ROOT) + " model; "
                + norm().name().toLowerCase(Locale.ROOT) + " norm; solver " + solver().name() + "; " + mandate() + "]";
    }

    private static boolean takesPaperAlone(Solver solver) {
        return solver.whyUnsupported(SMALLEST).isEmpty()
                && solver.whyUnsupported(SMALLEST.withModel(Model.EXACT)).isPresent();
    }

    private Optimizer with(Consumer<Choices> change) {
        return new Optimizer(choices.with(change));
    }
}
