package io.semidev.portfolio;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.core.internal.Checks;
import io.semidev.data.ReturnTable;
import java.util.List;
import java.util.Objects;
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
    final RadiusRule radius;
    final ReturnFloor floor;
    final double maxWeight;
    final Model model;
    final Solver solver;
    final Settings settings;

    private Optimizer(
            RadiusRule radius, ReturnFloor floor, double maxWeight, Model model, Solver solver, Settings settings) {
        this.radius = Objects.requireNonNull(radius, "radius");
        this.floor = Objects.requireNonNull(floor, "floor");
        this.maxWeight = maxWeight;
        this.model = Objects.requireNonNull(model, "model");
        this.solver = Objects.requireNonNull(solver, "solver");
        this.settings = Objects.requireNonNull(settings, "settings");
    }

    /** The RWPI radius, the paper's rule for the floor, no cap, the paper's model and the {@link Auto} solver. */
    public static Optimizer defaults() {
        return new Optimizer(
                RadiusRule.rwpi(), ReturnFloor.paperRule(), 1, Model.PAPER, Auto.solver(), Settings.defaults());
    }

    public Optimizer withRadius(RadiusRule radius) {
        return new Optimizer(radius, floor, maxWeight, model, solver, settings);
    }

    /** Short for {@link RadiusRule#fixed}. */
    public Optimizer withRadius(double radius) {
        return withRadius(RadiusRule.fixed(radius));
    }

    public Optimizer withFloor(ReturnFloor floor) {
        return new Optimizer(radius, floor, maxWeight, model, solver, settings);
    }

    /** Caps every weight; 1 means no cap. */
    public Optimizer withMaxWeight(double maxWeight) {
        Checks.maxWeight(maxWeight);
        return new Optimizer(radius, floor, maxWeight, model, solver, settings);
    }

    public Optimizer withModel(Model model) {
        return new Optimizer(radius, floor, maxWeight, model, solver, settings);
    }

    /** The solver of the robust problems. The SAA portfolio that calibrates the rules always comes from {@link Auto}. */
    public Optimizer withSolver(Solver solver) {
        return new Optimizer(radius, floor, maxWeight, model, solver, settings);
    }

    /** Their time limit covers all the solves behind one portfolio, one frontier or one window of a backtest. */
    public Optimizer withSettings(Settings settings) {
        return new Optimizer(radius, floor, maxWeight, model, solver, settings);
    }

    /**
     * Chooses the radius and the floor, solves and certifies.
     *
     * @throws InfeasibleException if no portfolio meets the floor and the cap
     * @throws IllegalArgumentException if the table has gaps, or is too short for the radius rule
     */
    public Portfolio optimize(ReturnTable returns) {
        return optimize(sampleOf(returns), returns.assetNames());
    }

    /** The same for {@code returns[period][asset]}, with generated asset names. */
    public Portfolio optimize(double[][] returns) {
        return optimize(ReturnTable.of(returns));
    }

    /** The same for a sample, which is not copied. */
    public Portfolio optimize(Sample sample, List<String> assetNames) {
        Calibration calibration = Calibration.strict(this, sample);
        return new Allocation(calibration, assetNames).portfolio(radius.choose(calibration), null);
    }

    /** The problem that {@link #optimize} would solve, with its radius and floor chosen. */
    public Problem problem(Sample sample) {
        Calibration calibration = Calibration.strict(this, sample);
        return calibration.problem(radius.choose(calibration).radius());
    }

    /**
     * Portfolios for evenly spaced floors, from the least risky one to the best reachable mean, both included. They share
     * one radius, and this optimizer's own floor plays no part.
     */
    public List<Portfolio> frontier(ReturnTable returns, int points) {
        return frontier(sampleOf(returns), returns.assetNames(), points);
    }

    /** The same for a sample, which is not copied. */
    public List<Portfolio> frontier(Sample sample, List<String> assetNames, int points) {
        return Frontier.trace(withFloor(ReturnFloor.none()), sample, assetNames, points);
    }

    /**
     * A centred copy of a table, for use with several optimizers.
     *
     * @throws IllegalArgumentException if the table has gaps
     */
    public static Sample sampleOf(ReturnTable returns) {
        if (returns.hasGaps()) {
            throw new IllegalArgumentException(
                    "the table has gaps (NaN); drop the assets or the periods that have them before solving");
        }
        return Sample.adoptColumns(
                IntStream.range(0, returns.assets()).mapToObj(returns::column).toArray(double[][]::new));
    }
}
