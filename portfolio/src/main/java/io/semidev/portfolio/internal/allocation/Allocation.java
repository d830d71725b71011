package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.solve.FloorSearch;
import io.semidev.core.internal.solve.Verification;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.Demand;
import io.semidev.portfolio.internal.limits.Demands;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a calibrated problem to a portfolio: solves it, searches for its floor, or breaks a flat model's tie. */
public final class Allocation {
    private final Calibration calibration;
    final Choices choices;
    private final List<String> assetNames;

    /** About the mandate; only the first portfolio carries them. */
    private List<Diagnostic> pendingWarnings;

    private boolean objectiveGaveWay;

    public Allocation(Calibration calibration, List<String> assetNames, List<Diagnostic> warnings) {
        this.calibration = calibration;
        this.choices = calibration.choices;
        this.assetNames = assetNames;
        this.pendingWarnings = warnings;
    }

    /** For one whole sample, whose limits must be met. */
    public static Allocation of(Choices choices, Sample sample, Universe universe) {
        if (choices.mandate().restrainsTrades() && choices.mandate().holdings().isEmpty()) {
            throw AllocationCode.TRADES_NEED_HOLDINGS.refuse();
        }
        Demands demands = Demands.of(
                universe,
                IntStream.range(0, universe.assets.size()).toArray(),
                choices.maxWeight(),
                universe.holdings());
        Calibration calibration = Calibration.strict(choices, overBenchmark(sample, universe), demands);
        requireSupport(choices.solver(), calibration.demands().imposeOn(calibration.free(0)));
        return new Allocation(calibration, universe.assets, universe.warnings());
    }

    /** Before any work is spent on the radius. */
    public static void requireSupport(Solver solver, Problem problem) {
        solver.whyUnsupported(problem).ifPresent(reason -> {
            throw AllocationCode.UNSUPPORTED_PROBLEM.refuse(reason);
        });
    }

    private static Sample overBenchmark(Sample sample, Universe universe) {
        if (universe.benchmark == Universe.NO_BENCHMARK) {
            return sample;
        }
        double[][] excess = new double[universe.assets.size()][sample.periods()];
        for (int asset = 0; asset < excess.length; asset++) {
            int column = universe.column(asset);
            double mean = sample.mean(column) - sample.mean(universe.benchmark);
            Arrays.setAll(
                    excess[asset],
                    period -> mean - (sample.deviation(period, column) - sample.deviation(period, universe.benchmark)));
        }
        return Sample.adoptColumns(excess);
    }

    public Radius choose(Radius.Chooser chooser) {
        return chooser.choose(calibration);
    }

    /** A problem that is yet to be solved. */
    public record Posed(Problem problem, List<String> assetNames, List<Diagnostic> warnings) {}

    /** An objective that searches for its floor is solved for, and the problem has that floor. */
    public Posed pose(Radius radius) {
        if (choices.objective().searchesFloor()) {
            Allocated found = portfolio(radius, null);
            return new Posed(found.problem(), assetNames, found.warnings());
        }
        return new Posed(calibration.problem(radius.value()), assetNames, pendingWarnings);
    }

    /** The best portfolio by the objective. */
    public Allocated portfolio(Radius radius, @Nullable WarmStart start) {
        return choices.objective().searchesFloor() ? search(radius, start) : safest(radius, start);
    }

    Allocated safest(Radius radius, @Nullable WarmStart start) {
        return leastRisk(calibration.problem(radius.value()), radius, start);
    }

    Allocated leastRisk(Problem problem, Radius radius, @Nullable WarmStart start) {
        Advice advice = advice(problem, radius);
        Solution solution = calibration.solve(problem, start);
        boolean flat = advice.isFlat(solution);
        if (flat) {
            double[] saa = calibration.saa(problem.returnFloor()).weights();
            Optional<Solution> tied = Verification.substitute(problem, calibration.clock.settings(), solution, saa);
            solution = tied.orElse(solution);
            advice.onFlatModel(tied.isPresent());
        }
        return new Allocated(
                problem, solution, assetNames, radius, flat, advice.on(solution, flat), calibration.demands(), choices);
    }

    private Allocated search(Radius radius, @Nullable WarmStart start) {
        Problem base = calibration.problem(radius.value());
        Advice advice = advice(base, radius);
        Goal objective = choices.objective();
        FloorSearch search = new FloorSearch(
                base,
                choices.settings().tolerance(),
                calibration.bestStart(start),
                (problem, tolerance, near) -> calibration.clock.solve(choices.solver(), problem, tolerance, near));
        boolean byRatio = objective.kind() == Goal.Kind.MAX_RATIO;
        Demands demands =
                byRatio ? calibration.demands() : calibration.demands().plus(Demand.risk(objective.maxRisk()));
        Optional<FloorSearch.Result> found =
                byRatio ? search.bestRatio(objective.riskFree()) : search.bestMean(objective.maxRisk());
        objectiveGaveWay = found.isEmpty();
        if (objectiveGaveWay && calibration.lenient) {
            return leastRisk(base, radius, search.safest().solution().warmStart());
        }
        FloorSearch.Result best = found.orElseThrow(() -> byRatio
                ? Infeasibility.ofRatio(objective.riskFree(), search.highestMean())
                : Infeasibility.ofRisk(
                        objective.maxRisk(), search.safest().solution().objective(), riskConflict(demands, radius)));
        Solution solution = calibration.clock.count(best.solution());
        return new Allocated(
                best.problem(), solution, assetNames, radius, false, advice.on(solution, false), demands, choices);
    }

    private Conflict riskConflict(Demands demands, Radius radius) {
        return Conflict.among(demands, calibration.free(radius.value()), problem -> Auto.solver()
                .solve(problem)
                .objective());
    }

    private Advice advice(Problem problem, Radius radius) {
        Advice advice =
                new Advice(problem, radius, assetNames, choices.settings().tolerance(), pendingWarnings);
        pendingWarnings = List.of();
        advice.onEarlierSteps(calibration.clock.shortfalls().size());
        return advice;
    }

    /** Whether the last portfolio had to give way on its floor, its cap or its objective. */
    public boolean wasRelaxed() {
        return objectiveGaveWay || calibration.wasRelaxed();
    }
}
