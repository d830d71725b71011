package io.semidev.core.internal;

/** Refuses parameters that make no problem, in the same words wherever they are given. */
public final class Checks {
    /** Larger weights would cancel so many digits that the budget could not be checked. */
    public static final double MOST_SHORT = 100;

    private Checks() {}

    public static void radius(double radius) {
        amount("the radius", radius);
        if (radius > Deviations.LARGEST_RETURN) {
            throw CoreCode.RADIUS_TOO_LARGE.refuse(radius);
        }
    }

    public static void amount(String name, double amount) {
        if (!(amount >= 0 && Double.isFinite(amount))) {
            throw CoreCode.BAD_AMOUNT.refuse(name, amount);
        }
    }

    public static void finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw CoreCode.NOT_FINITE.refuse(name, value);
        }
    }

    public static void maxShort(double share) {
        if (!(share >= 0 && share <= MOST_SHORT)) {
            throw CoreCode.BAD_MAX_SHORT.refuse(share);
        }
    }

    public static void floor(double floor) {
        if (!Double.isFinite(floor)) {
            throw CoreCode.BAD_FLOOR.refuse(floor);
        }
    }

    public static void maxWeight(double maxWeight) {
        if (!(maxWeight > 0 && maxWeight <= 1)) {
            throw CoreCode.BAD_CAP.refuse(maxWeight);
        }
    }
}
