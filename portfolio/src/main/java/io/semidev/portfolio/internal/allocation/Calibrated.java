package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Problem;
import java.util.List;
import java.util.stream.Stream;

/**
 * A problem that has a portfolio, and what gave way so that it would.
 *
 * @param witness weights that meet it, which are the answer if a solver finds none in time
 */
@SuppressWarnings("ArrayRecordComponent")
public record Calibrated(Problem problem, double[] witness, List<Concession> concessions) {
    /** Under a floor that {@code meeting} reaches. */
    Calibrated withFloor(double floor, double[] meeting) {
        return new Calibrated(problem.withReturnFloor(floor), meeting, concessions);
    }

    Calibrated conceding(Concession concession) {
        return new Calibrated(
                problem,
                witness,
                Stream.concat(concessions.stream(), Stream.of(concession)).toList());
    }
}
