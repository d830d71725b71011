package io.semidev.portfolio;

/** No portfolio meets the floor or the cap. The message says which, and gives the best reachable value. */
public final class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double bestReachable;

    private InfeasibleException(String message, double bestReachable) {
        super(message);
        this.bestReachable = bestReachable;
    }

    static InfeasibleException ofCap(double cap, int assets) {
        double least = 1.0 / assets;
        return new InfeasibleException(
                "a weight cap of " + Percent.of(cap) + " cannot fill a portfolio of " + assets
                        + " assets; the smallest cap that can is " + Percent.withFraction(least),
                least);
    }

    /** {@code margin} is what the radius adds to a floor that was stated as a worst return. */
    static InfeasibleException ofFloor(double floor, double best, double margin) {
        String reach = margin == 0
                ? ""
                : ", which after the radius is a worst return of " + Percent.withFraction(best - margin);
        return new InfeasibleException(
                "no portfolio has a mean return of " + Percent.of(floor) + " per period; the best reachable is "
                        + Percent.withFraction(best) + reach,
                best);
    }

    /** The smallest cap that fills the budget if the cap is at fault, and otherwise the highest sample mean. */
    public double bestReachable() {
        return bestReachable;
    }
}
