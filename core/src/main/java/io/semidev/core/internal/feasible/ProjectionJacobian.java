package io.semidev.core.internal.feasible;

/**
 * The HS-Jacobian J of the projection. It is zero on assets at a bound. On the free ones it is the orthogonal projector
 * that removes the budget's direction, and the floor's too when the floor binds. Reusable, and not thread-safe.
 */
public final class ProjectionJacobian {
    private final int[] freeAssets;
    private final double[] floorDirection;
    private int freeCount;

    /** For sets of at most this many assets. */
    public ProjectionJacobian(int capacity) {
        freeAssets = new int[capacity];
        floorDirection = new double[capacity];
    }

    /** Moves to the Jacobian at these projected weights. */
    public void update(PlainShape set, double[] weights, boolean floorBinds) {
        freeCount = 0;
        double sum = 0;
        for (int asset = 0; asset < set.assets(); asset++) {
            if (weights[asset] > 0 && weights[asset] < set.bindingCap()) {
                floorDirection[freeCount] = set.excess()[asset];
                sum += set.excess()[asset];
                freeAssets[freeCount++] = asset;
            }
        }
        double mean = sum / freeCount;
        double squares = 0;
        for (int position = 0; position < freeCount; position++) {
            floorDirection[position] -= mean;
            squares += floorDirection[position] * floorDirection[position];
        }
        // When the free assets share one mean, the budget already implies the floor.
        double scale = floorBinds && squares > Projection.EQUAL_EXCESS * mean * mean ? 1 / Math.sqrt(squares) : 0;
        for (int position = 0; position < freeCount; position++) {
            floorDirection[position] *= scale;
        }
    }

    public int freeCount() {
        return freeCount;
    }

    public int freeAsset(int position) {
        return freeAssets[position];
    }

    /** The floor's unit direction among the free assets, orthogonal to the budget's; zeros if it is not removed. */
    public double[] floorDirection() {
        return floorDirection;
    }

    /** Applies J in place to a vector with one entry per free asset. */
    public void apply(double[] vector) {
        double sum = 0;
        double along = 0;
        for (int position = 0; position < freeCount; position++) {
            sum += vector[position];
            along += vector[position] * floorDirection[position];
        }
        double mean = sum / freeCount;
        for (int position = 0; position < freeCount; position++) {
            vector[position] -= mean + along * floorDirection[position];
        }
    }
}
