package io.semidev.portfolio.internal.allocation;

import io.semidev.core.LiveSolver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Traces risk against the return floor, each point starting from the one before. */
public final class Frontier {
    /** More points than any chart or table can use; each keeps a full set of weights. */
    private static final int MAX_POINTS = 10_000;

    private final int points;

    public Frontier(int points) {
        if (points < 2 || points > MAX_POINTS) {
            throw AllocationCode.BAD_POINTS.refuse(MAX_POINTS, points);
        }
        this.points = points;
    }

    /**
     * @param live stands at the safest portfolio
     * @param best the portfolio of an objective that searches for its floor, or null
     */
    List<Allocated> trace(Allocation allocation, LiveSolver live, Allocated safest, @Nullable Allocated best) {
        boolean endsAtBest = safest.choices().objective().kind() == Goal.Kind.MAX_RETURN;
        double[] maxMean = best != null && endsAtBest
                ? best.solution().weights()
                : allocation.calibration.clock.maxMean(safest.problem());
        double highest = safest.problem().sample().internal().mean(maxMean);
        double lowest = Math.min(safest.solution().mean(), highest);
        long placeOfBest = best == null
                ? 0
                : endsAtBest ? points - 1 : innerPoint((best.solution().mean() - lowest) / (highest - lowest), points);
        List<Allocated> frontier = new ArrayList<>(List.of(safest.atFloor(lowest)));
        for (int point = 1; point < points; point++) {
            allocation.calibration.clock.expectSearches(searchesAmong(points - point));
            double floor = point == points - 1 ? highest : lowest + (highest - lowest) * point / (points - 1);
            frontier.add(
                    best != null && point == placeOfBest
                            ? best
                            : allocation.leastRisk(
                                    new Calibrated(safest.problem().withReturnFloor(floor), maxMean, List.of()),
                                    safest.radius(),
                                    live));
        }
        return List.copyOf(frontier);
    }

    /** Low floors are the hardest to prove, so a point gets twice its share of the time that is left. */
    private static int searchesAmong(int points) {
        return 1 + points / 2;
    }

    int searches() {
        return searchesAmong(points);
    }

    /** The point nearest to this share of the way that is not an end; 0 if there is none. */
    private static long innerPoint(double share, int points) {
        return Math.min(points - 2, Math.max(1, Math.round(share * (points - 1))));
    }
}
