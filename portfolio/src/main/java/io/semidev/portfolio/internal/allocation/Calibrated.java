package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Problem;
import java.util.List;
import java.util.stream.Stream;

/**
 * A problem that has a portfolio, and what gave way so that it would.
 *
 * @param feasiblePoint weights that meet it, which are the answer if a solver finds none in time
 */
@SuppressWarnings("ArrayRecordComponent")
public record Calibrated(Problem problem, double[] feasiblePoint, List<Relaxation> relaxations) {
    /** Under a floor that {@code meeting} reaches. */
    Calibrated withFloor(double floor, double[] meeting) {
        return new Calibrated(problem.withReturnFloor(floor), meeting, relaxations);
    }

    Calibrated relaxing(Relaxation relaxation) {
        return new Calibrated(
                problem,
                feasiblePoint,
                Stream.concat(relaxations.stream(), Stream.of(relaxation)).toList());
    }
}
