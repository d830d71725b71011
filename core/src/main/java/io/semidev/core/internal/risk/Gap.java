package io.semidev.core.internal.risk;

import io.semidev.core.Problem;
import java.util.stream.IntStream;

/** The one definition of the relative gap. */
public final class Gap {
    /** Rounding can lift a bound this far above an objective, relatively. Anything more is a fault. */
    private static final double ROUNDING = 1e-9;

    private Gap() {}

    /** The least denominator. Where no return ever varies, the trade penalty is the only scale there is. */
    public static double floor(Problem problem) {
        double floor = problem.sample().internal().gapFloor();
        return floor > 0
                ? floor
                : problem.constraints().tradePenalty()
                        + IntStream.range(0, problem.sample().assets())
                                .mapToDouble(problem.constraints()::ownPenalty)
                                .max()
                                .orElse(0);
    }

    /** Infinite if there is no objective, and also if the bound contradicts it, since then neither can be trusted. */
    public static double of(double objective, double lowerBound, double gapFloor) {
        return contradicts(objective, lowerBound, gapFloor)
                ? Double.POSITIVE_INFINITY
                : excess(objective, lowerBound, gapFloor);
    }

    /** Whether the bound is no number, or lies above the objective by more than rounding. */
    public static boolean contradicts(double objective, double lowerBound, double gapFloor) {
        return !(lowerBound <= objective + ROUNDING * Math.max(objective, gapFloor));
    }

    /** By how much one risk exceeds another, on the gap's scale; zero if it does not. */
    public static double excess(double risk, double other, double gapFloor) {
        if (risk <= other) {
            return 0;
        }
        return Double.isFinite(risk) ? (risk - other) / Math.max(risk, gapFloor) : Double.POSITIVE_INFINITY;
    }
}
