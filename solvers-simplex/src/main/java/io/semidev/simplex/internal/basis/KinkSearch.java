package io.semidev.simplex.internal.basis;

import io.semidev.core.kernels.PivotKernels;

/**
 * The ratio test over the hinges. A step passes through kinks for as long as the objective still falls, so the stopping
 * kink is a weighted median. A few vector sweeps bracket it and a selection finds it; nothing is sorted.
 */
final class KinkSearch {
    static final int NONE = -1;

    /** Stops at the kink where the slope reaches zero, even if rounding leaves it a hair below. */
    private static final double SLOPE_ROUNDING = 1e-10;

    /** Selecting among this many kinks costs less than another sweep. */
    private static final int FEW_KINKS = 20;

    /** Many kinks can tie, and then no bracket separates them. */
    private static final int MAX_SWEEPS = 8;

    /** Aiming past the estimate makes the bracket close from both ends. */
    private static final double OVERSHOOT = 0.1;

    private final Hinges hinges;
    private final PivotKernels kernels;
    private final double[] steps;
    private final double[] gains;
    private final int[] reached;

    private int crossed;
    private double step;

    KinkSearch(Hinges hinges, PivotKernels kernels) {
        this.hinges = hinges;
        this.kernels = kernels;
        steps = new double[hinges.count()];
        gains = new double[hinges.count()];
        reached = new int[hinges.count() + 1];
    }

    /**
     * Crosses every kink before the objective's minimum along the edge.
     *
     * @param descent how fast the objective falls at the start
     * @param limit the step at which a bound is met
     * @param typicalRate the usual size of the rates
     * @return the hinge at whose kink the minimum lies, or {@link #NONE} if the limit comes first
     */
    int advance(double[] rates, double descent, double limit, double typicalRate) {
        kernels.breakpoints(hinges.residuals, rates, hinges.sides, Tableau.NOISE * typicalRate, steps, gains);
        double needed = descent * (1 - SLOPE_ROUNDING);
        double highGain = kernels.gainUpTo(steps, gains, limit);
        int stop = NONE;
        if (highGain < needed) {
            crossed = kernels.indicesUpTo(steps, limit, reached);
            step = limit;
        } else {
            stop = bracketAndSelect(needed, limit, highGain, FEW_KINKS * typicalRate);
            step = steps[stop];
        }
        for (int index = 0; index < crossed; index++) {
            hinges.cross(reached[index]);
        }
        return stop;
    }

    /** The length of the last step. */
    double step() {
        return step;
    }

    private int bracketAndSelect(double needed, double limit, double limitGain, double narrowGain) {
        double low = -1;
        double lowGain = 0;
        double high = limit;
        double highGain = limitGain;
        for (int sweep = 0; sweep < MAX_SWEEPS && highGain - lowGain > narrowGain && high > 0; sweep++) {
            double share = (needed - lowGain) / (highGain - lowGain);
            share += share < 0.5 ? Math.min(share, OVERSHOOT) : -Math.min(1 - share, OVERSHOOT);
            double start = Math.max(low, 0);
            double trial = start + share * (high - start);
            double gain = kernels.gainUpTo(steps, gains, trial);
            if (gain < needed) {
                low = trial;
                lowGain = gain;
            } else {
                high = trial;
                highGain = gain;
            }
        }
        int count = kernels.indicesUpTo(steps, high, reached);
        int passed = 0;
        for (int index = 0; index < count; index++) {
            if (steps[reached[index]] <= low) {
                swap(index, passed++);
            }
        }
        crossed = select(passed, count - 1, needed - lowGain);
        return reached[crossed];
    }

    /** Quickselect by gain. Returns the place of the stopping kink, with the kinks before it in front. */
    private int select(int first, int last, double neededGain) {
        int from = first;
        int to = last;
        double needed = neededGain;
        while (from < to) {
            swap((from + to) >>> 1, to);
            int pivot = reached[to];
            int split = from;
            double gainBefore = 0;
            for (int index = from; index < to; index++) {
                if (precedes(reached[index], pivot)) {
                    gainBefore += gains[reached[index]];
                    swap(index, split++);
                }
            }
            swap(split, to);
            if (gainBefore >= needed && split > from) {
                to = split - 1;
            } else if (gainBefore + gains[pivot] >= needed || split == to) {
                return split;
            } else {
                needed -= gainBefore + gains[pivot];
                from = split + 1;
            }
        }
        return from;
    }

    /** Among tied kinks the larger gains come first, since they make the more stable pivots. */
    private boolean precedes(int hinge, int other) {
        if (steps[hinge] != steps[other]) {
            return steps[hinge] < steps[other];
        }
        return gains[hinge] != gains[other] ? gains[hinge] > gains[other] : hinge < other;
    }

    private void swap(int first, int second) {
        int hinge = reached[first];
        reached[first] = reached[second];
        reached[second] = hinge;
    }
}
