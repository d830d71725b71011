package io.semidev.core;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Small seeded problems with and without caps and floors, for property tests. */
public final class RandomProblems {
    private RandomProblems() {}

    public static double[] normals(SplittableRandom random, int length, double scale) {
        double[] values = new double[length];
        Arrays.setAll(values, index -> scale * random.nextGaussian());
        return values;
    }

    public static double[][] columns(SplittableRandom random, int count, int length) {
        double[][] columns = new double[count][];
        Arrays.setAll(columns, column -> normals(random, length, 0.05));
        return columns;
    }

    /** A third have rounded returns, whose means tie; some have the floor at the best mean or the cap at 1/m. */
    public static Problem feasible(SplittableRandom random) {
        int assets = random.nextInt(1, 14);
        double[][] returns = columns(random, assets, random.nextInt(2, 14));
        if (random.nextInt(3) == 0) {
            for (double[] column : returns) {
                Arrays.setAll(column, period -> Math.rint(10 * column[period]) / 10);
            }
        }
        double[] caps = {1, 1, 1.0 / assets, 1 / (1 + (assets - 1) * random.nextDouble())};
        Problem problem = Problem.of(
                        Sample.adoptColumns(returns), random.nextBoolean() ? 0 : 0.02 * random.nextDouble())
                .withMaxWeight(caps[random.nextInt(caps.length)])
                .withModel(random.nextBoolean() ? Model.PAPER : Model.EXACT);
        double best = problem.bestMean().orElseThrow();
        return switch (random.nextInt(4)) {
            case 0 -> problem;
            case 1 -> problem.withReturnFloor(best);
            default -> problem.withReturnFloor(best - 0.02 * random.nextDouble());
        };
    }
}
