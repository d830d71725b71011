package io.semidev.core.internal.feasible;

/** The variables of a {@link Polytope} while they are being laid out. It starts with one for each asset, in their order. */
final class Variables {
    final int[] assets;
    final byte[] signs;
    final double[] lower;
    final double[] upper;
    final double[] costs;
    final double[] shifts;
    /** The most that the variables with a minus sign add up to, by a row of the polytope. */
    double mostShort;

    private int count;

    /** Each weight lies between 0 and the cap, and costs nothing. Exactly {@code others} more must be added. */
    Variables(int assetCount, double cap, int others) {
        int total = assetCount + others;
        assets = new int[total];
        signs = new byte[total];
        lower = new double[total];
        upper = new double[total];
        costs = new double[total];
        shifts = new double[total];
        for (; count < assetCount; count++) {
            assets[count] = count;
            signs[count] = 1;
            upper[count] = cap;
        }
    }

    /** Adds a variable that runs from 0 to {@code most}, and returns its number. */
    int add(int asset, int sign, double most, double cost, double shift) {

        assets[count] = asset;
        signs[count] = (byte) sign;
        upper[count] = most;
        costs[count] = cost;
        shifts[count] = shift;
        return count++;
    }
}
