package io.semidev.portfolio;

import io.semidev.core.Sample;
import io.semidev.core.WarmStart;
import java.util.ArrayList;
import java.util.List;

/** Traces risk against the return floor, each point starting from the one before. */
final class Frontier {
    /** More points than any chart or table can use; each keeps a full set of weights. */
    private static final int MAX_POINTS = 10_000;

    private Frontier() {}

    static List<Portfolio> trace(Optimizer optimizer, Sample sample, List<String> assetNames, int points) {
        if (points < 2 || points > MAX_POINTS) {
            throw new IllegalArgumentException("a frontier needs from 2 to " + MAX_POINTS + " points, not " + points);
        }
        Calibration calibration = Calibration.strict(optimizer, sample);
        Allocation allocation = new Allocation(calibration, assetNames);
        RadiusRule.Choice radius = optimizer.radius.choose(calibration);
        Portfolio safest = allocation.portfolio(radius, null);
        double highest = safest.problem().bestMean().orElseThrow();
        double lowest = Math.min(safest.solution().mean(), highest);

        List<Portfolio> frontier = new ArrayList<>(List.of(safest.atFloor(lowest)));
        for (int point = 1; point < points; point++) {
            double floor = point == points - 1 ? highest : lowest + (highest - lowest) * point / (points - 1);
            WarmStart start = frontier.get(point - 1).solution().warmStart();
            frontier.add(allocation.portfolio(safest.problem().withReturnFloor(floor), radius, start));
        }
        return List.copyOf(frontier);
    }
}
