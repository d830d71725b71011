package io.semidev.oracles;

import io.semidev.core.Constraints;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.LinearLimit;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded problems of a few assets, made of round numbers so that much ties, and so tight that many have no portfolio. */
public final class SmallDiscreteProblems {
    private SmallDiscreteProblems() {}

    public static Problem problem(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean shorts = random.nextInt(4) == 0;
        boolean trades = random.nextInt(3) == 0;
        int assets = random.nextInt(2, shorts && trades ? 5 : shorts || trades ? 6 : 8);
        Sample sample = sample(random, assets);
        Constraints constraints = constraints(random, assets, shorts, trades);
        DiscreteLimits limits = DiscreteLimits.none();
        while (limits.isEmpty()) {
            limits = random.nextBoolean() ? limits.withMaxAssets(random.nextInt(1, assets)) : limits;
            limits = random.nextInt(3) == 0 ? limits.withMinWeight(0.05 * random.nextInt(1, 9)) : limits;
            limits = trades && random.nextBoolean() ? limits.withMaxTrades(random.nextInt(assets)) : limits;
            limits = trades && random.nextBoolean() ? limits.withMinTrade(0.05 * random.nextInt(1, 7)) : limits;
        }
        Problem problem = Problem.of(sample, new double[] {0, 0.001, 0.005, 0.03}[random.nextInt(4)])
                .withModel(random.nextInt(3) == 0 ? Model.EXACT : Model.PAPER)
                .withNorm(random.nextInt(4) == 0 ? Norm.L1 : Norm.MAX)
                .withMaxWeight(random.nextInt(3) == 0 ? 0.05 * random.nextInt(5, 16) : 1)
                .withConstraints(constraints)
                .withDiscreteLimits(limits);
        double mean = sample.mean(random.nextInt(assets));
        return switch (random.nextInt(6)) {
            case 0, 1 -> problem.withReturnFloor(mean);
            case 2 -> problem.withWorstReturnFloor(mean - problem.radius());
            default -> problem;
        };
    }

    /** Some assets repeat the one before, and some are riskless. */
    private static Sample sample(SplittableRandom random, int assets) {
        int periods = random.nextInt(3, 30);
        double[][] columns = new double[assets][];
        for (int asset = 0; asset < assets; asset++) {
            int kind = random.nextInt(16);
            columns[asset] = kind < 3 && asset > 0
                    ? columns[asset - 1]
                    : random.ints(periods, -5, 8)
                            .mapToDouble(percent -> kind == 3 ? 0.001 : percent / 100.0)
                            .toArray();
        }
        return Sample.ofColumns(columns);
    }

    private static Constraints constraints(SplittableRandom random, int assets, boolean shorts, boolean trades) {
        Constraints constraints = Constraints.none().withMaxShort(shorts ? 0.1 * random.nextInt(1, 8) : 0);
        if (trades || random.nextInt(5) == 0) {
            int[] twentieths = new int[assets];
            random.ints(random.nextInt(4) == 0 ? 15 : 20, 0, random.nextInt(1, assets + 1))
                    .forEach(asset -> twentieths[asset]++);
            int lent = shorts ? random.nextInt(3) : 0;
            twentieths[0] += lent;
            twentieths[assets - 1] -= lent;
            constraints = constraints.withHoldings(
                    IntStream.of(twentieths).mapToDouble(count -> count / 20.0).toArray());
            constraints =
                    random.nextInt(3) == 0 ? constraints.withMaxTurnover(0.1 * random.nextInt(1, 16)) : constraints;
            constraints = random.nextInt(3) == 0 ? constraints.withTradePenalty(0.002) : constraints;
        }
        List<LinearLimit> limits = new ArrayList<>();
        int groups = random.nextInt(3) == 0 ? random.nextInt(2, 4) : 0;
        for (int group = 0; group < groups; group++) {
            int own = group;
            double[] members = IntStream.range(0, assets)
                    .mapToDouble(asset -> asset % groups == own ? 1 : 0)
                    .toArray();
            limits.add(LinearLimit.between(0.1 * random.nextInt(-1, 3), members, 0.1 * random.nextInt(4, 11)));
        }
        if (random.nextInt(6) == 0) {
            limits.add(LinearLimit.atMost(
                    random.ints(assets, -3, 4).asDoubleStream().toArray(), random.nextInt(-1, 2)));
        }
        if (random.nextInt(6) == 0) {
            constraints = constraints.withBounds(
                    random.ints(assets, -6, 2)
                            .mapToDouble(tenths -> shorts || tenths > 0 ? tenths / 10.0 : 0)
                            .toArray(),
                    random.ints(assets, 1, 12)
                            .mapToDouble(tenths -> tenths / 10.0)
                            .toArray());
        }
        return constraints.withLimits(limits);
    }
}
