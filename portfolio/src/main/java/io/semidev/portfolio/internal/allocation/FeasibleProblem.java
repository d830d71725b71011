package io.semidev.portfolio.internal.allocation;

import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.method.Verification;
import java.util.List;
import java.util.stream.Stream;

/**
 * A problem that has a portfolio, and what gave way so that it would.
 *
 * @param feasiblePoint weights that meet it, which are the answer if a solver finds none in time
 */
@SuppressWarnings("ArrayRecordComponent")
public record FeasibleProblem(Problem problem, double[] feasiblePoint, List<Relaxation> relaxations) {
    /** Under a floor that {@code meeting} reaches. */
    public FeasibleProblem withFloor(double floor, double[] meeting) {
        return new FeasibleProblem(problem.withReturnFloor(floor), meeting, relaxations);
    }

    public FeasibleProblem relaxing(Relaxation relaxation) {
        return new FeasibleProblem(
                problem,
                feasiblePoint,
                Stream.concat(relaxations.stream(), Stream.of(relaxation)).toList());
    }

    /** The certificate judges the answer, whoever's solver it is. If that finds no portfolio in time, the feasible point is the answer. */
    public Solution solve(LiveSolver solver, Settings settings) {
        Solution solution = solver.solve(problem, settings);
        return solution.hasPortfolio() ? solution : Verification.fallBack(problem, settings, solution, feasiblePoint);
    }
}
