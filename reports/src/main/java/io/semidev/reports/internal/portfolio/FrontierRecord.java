package io.semidev.reports.internal.portfolio;

import java.util.List;
import java.util.Map;

/**
 * A traced frontier. All figures are fractions per period, and every worst case is taken at the one radius.
 *
 * @param saa the frontier of radius 0, for comparison; it may be empty
 */
public record FrontierRecord(
        String source,
        String model,
        double radius,
        List<Point> points,
        List<Point> saa,
        List<Asset> assets,
        List<String> warnings) {

    /** One portfolio. Its weights are those of the held assets, largest first. */
    public record Point(
            double targetReturn,
            double mean,
            double objective,
            double worstCase,
            String status,
            double gap,
            Map<String, Double> weights) {}

    /** An asset held alone. */
    public record Asset(String name, double mean, double worstCase) {}
}
