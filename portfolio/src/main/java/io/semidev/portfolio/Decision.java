package io.semidev.portfolio;

/** What a strategy chose at the end of one window. */
final class Decision {
    /** One per asset of the whole table. */
    final double[] weights;

    /** NaN for equal weights. */
    final double radius;

    /** Whether the floor or the cap had to give way. */
    final boolean relaxed;

    final boolean flat;

    /** Whether every solve behind the decision was certified optimal. */
    final boolean certified;

    Decision(double[] weights, double radius, boolean relaxed, boolean flat, boolean certified) {
        this.weights = weights;
        this.radius = radius;
        this.relaxed = relaxed;
        this.flat = flat;
        this.certified = certified;
    }
}
