package io.semidev.core.internal.feasible;

import java.util.Arrays;

/** The variables of a {@link Polytope} while they are being laid out. It starts with one for each asset, in their order. */
final class Variables {
    int[] assets;
    byte[] signs;
    double[] lower;
    double[] upper;
    double[] costs;
    double[] shifts;
    private int count;

    /** Each weight lies between 0 and the cap, and costs nothing. */
    Variables(int assetCount, double cap) {
        count = assetCount;
        assets = new int[count];
        signs = new byte[count];
        lower = new double[count];
        upper = new double[count];
        costs = new double[count];
        shifts = new double[count];
        for (int asset = 0; asset < count; asset++) {
            assets[asset] = asset;
        }
        Arrays.fill(signs, (byte) 1);
        Arrays.fill(upper, cap);
    }

    /** Adds a variable that runs from 0 to {@code most}, and returns its number. */
    int add(int asset, int sign, double most, double cost, double shift) {
        if (count == assets.length) {
            resize(2 * count);
        }
        assets[count] = asset;
        signs[count] = (byte) sign;
        upper[count] = most;
        costs[count] = cost;
        shifts[count] = shift;
        return count++;
    }

    int count() {
        return count;
    }

    /** Cuts the arrays to one entry per variable. */
    void trim() {
        if (count < assets.length) {
            resize(count);
        }
    }

    private void resize(int length) {
        assets = Arrays.copyOf(assets, length);
        signs = Arrays.copyOf(signs, length);
        lower = Arrays.copyOf(lower, length);
        upper = Arrays.copyOf(upper, length);
        costs = Arrays.copyOf(costs, length);
        shifts = Arrays.copyOf(shifts, length);
    }
}
