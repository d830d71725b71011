package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Diagnostic;
import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.discrete.internal.MeanSearch;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.internal.limits.Constraint;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.solvers.FloorSearch;
import java.util.List;
import java.util.Optional;

/** Takes a calibrated problem to a portfolio: solves it, searches for its floor, or breaks a flat model's tie. */
public final class Allocation {
    final Calibration calibration;
    private final Choices choices;
    private final List<String> assetNames;

    /** About the mandate; only the first portfolio carries them. */
    private List<Diagnostic> pendingWarnings;

    public Allocation(Calibration calibration, List<String> assetNames, List<Diagnostic> warnings) {
        this.calibration = calibration;
        this.choices = calibration.choices;
        this.assetNames = assetNames;
        this.pendingWarnings = warnings;
    }

    /** The best portfolio by the objective. */
    public Allocated portfolio(Radius radius, LiveSolver live) {
        return choices.objective().searchesFloor() ? search(radius, live) : safest(radius, live);
    }

    Allocated safest(Radius radius, LiveSolver live) {
        return leastRisk(calibration.problem(radius.value()), radius, live);
    }

    Allocated leastRisk(Calibrated calibrated, Radius radius, LiveSolver live) {
        Problem problem = calibrated.problem();
        Advice advice = advice(problem, radius);
        Solution solution = calibration.solve(calibrated, live);
        Optional<Solution> calmest = calibration.breakTie(problem, solution);
        boolean flat =
                new Ties(problem, solution).areAtRadius(choices.settings().tolerance());
        if (flat) {
            advice.onFlatModel(calmest.isPresent());
        }
        solution = calmest.orElse(solution);
        return new Allocated(
                problem,
                solution,
                assetNames,
                radius,
                flat,
                advice.on(solution, flat),
                calibration.constraintSet(),
                choices,
                calibrated.relaxations());
    }

    private Allocated search(Radius radius, LiveSolver live) {
        Calibrated base = calibration.problem(radius.value());
        Advice advice = advice(base.problem(), radius);
        Goal objective = choices.objective();
        boolean byRatio = objective.kind() == Goal.Kind.MAX_RATIO;
        Optional<FloorSearch.Result> best;
        if (base.problem().isDiscrete()) {
            MeanSearch search = meanSearch(base.problem(), base.feasiblePoint());
            best = byRatio ? search.bestRatio(objective.riskFree()) : search.bestMean(objective.maxRisk());
        } else {
            FloorSearch search = floorSearch(base.problem(), live);
            best = byRatio ? search.bestRatio(objective.riskFree()) : search.bestMean(objective.maxRisk());
        }
        if (best.isEmpty()) {
            Allocated safest = leastRisk(base.relaxing(Relaxation.of(Relaxation.Kind.OBJECTIVE)), radius, live);
            // A discrete search that stopped short can have missed a portfolio within the limit, which this one has
            // found.
            if (!byRatio && base.problem().isDiscrete() && safest.solution().objective() <= objective.maxRisk()) {
                best = meanSearch(base.problem(), safest.solution().weights()).bestMean(objective.maxRisk());
            }
            if (best.isEmpty()) {
                return safest;
            }
        }
        Solution solution = calibration.clock.count(best.get().solution());
        if (!byRatio) {
            advice.onRiskLimit(objective.maxRisk(), solution);
        }
        ConstraintSet constraintSet = byRatio
                ? calibration.constraintSet()
                : calibration.constraintSet().plus(Constraint.risk(objective.maxRisk()));
        return new Allocated(
                best.get().problem(),
                solution,
                assetNames,
                radius,
                false,
                advice.on(solution, false),
                constraintSet,
                choices,
                base.relaxations());
    }

    private MeanSearch meanSearch(Problem base, double[] member) {
        return new MeanSearch(base, member, Auto.solver(), calibration.clock.ofSearch());
    }

    private FloorSearch floorSearch(Problem base, LiveSolver live) {
        double[] maxMean = calibration.clock.maxMean(base);
        return new FloorSearch(
                base,
                calibration.sample.internal().mean(maxMean),
                choices.settings().tolerance(),
                live,
                (problem, tolerance) ->
                        calibration.solve(new Calibrated(problem, maxMean, List.of()), live, tolerance));
    }

    private Advice advice(Problem problem, Radius radius) {
        Advice advice =
                new Advice(problem, radius, assetNames, choices.settings().tolerance(), pendingWarnings);
        pendingWarnings = List.of();
        advice.onEarlierSteps(calibration.clock.shortfalls().size());
        return advice;
    }
}
