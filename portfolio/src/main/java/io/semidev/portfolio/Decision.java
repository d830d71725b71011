package io.semidev.portfolio;

import io.semidev.core.Status;
import java.util.List;

/** What a strategy chose at the end of one window. */
final class Decision {
    /** One per asset of the whole table. */
    final double[] weights;

    /** NaN for equal weights. */
    final double radius;

    /** Whether the floor or the cap had to give way. */
    final boolean relaxed;

    final boolean flat;

    /** The statuses of the solves behind the decision that were not optimal. */
    final List<Status> shortfalls;

    Decision(double[] weights, double radius, boolean relaxed, boolean flat, List<Status> shortfalls) {
        this.weights = weights;
        this.radius = radius;
        this.relaxed = relaxed;
        this.flat = flat;
        this.shortfalls = shortfalls;
    }
}
