package io.semidev.oracles;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded small problems. Each has the awkward trait that its seed selects, and often a second one. */
public final class AwkwardProblems {
    enum Trait {
        PLAIN,
        TWIN_ASSETS,
        RISKLESS_ASSET,
        ROUNDED_RETURNS,
        REPEATED_PERIODS,
        ONE_ASSET,
        TWO_PERIODS,
        FLOOR_AT_BEST_MEAN,
        CAP_OF_ONE_OVER_M,
        EQUAL_MEANS,
        NEGATIVE_MEANS,
        WIDE_WITH_RADIUS_ZERO,
        ENORMOUS_OUTLIER,
        TINY_UNIT,
        HUGE_UNIT
    }

    /** From this seed on there are hundreds of assets, as the coordinate descent and the bounds on prices need. */
    public static final int FIRST_LARGE_SEED = 15_000_000;

    /** From this one on there are 2,000 periods or more, of which the simplex method pivots on a band. */
    public static final int FIRST_TALL_SEED = 30_000_000;

    /** From this one on there are 2 million cells or more, which it prices through a shortlist. */
    public static final int FIRST_VAST_SEED = 45_000_000;

    private static final int VAST_CELLS = 2_000_000;

    private AwkwardProblems() {}

    public static Set<Trait> traits(int seed) {
        Trait[] all = Trait.values();
        int second = new SplittableRandom(-seed).nextInt(2 * all.length);
        return EnumSet.of(all[seed % all.length], second < all.length ? all[second] : Trait.PLAIN);
    }

    public static Problem problem(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Trait> traits = traits(seed);
        boolean wide = traits.contains(Trait.WIDE_WITH_RADIUS_ZERO);
        int periods = traits.contains(Trait.TWO_PERIODS) ? 2 : random.nextInt(3, wide ? 16 : 70);
        int assets = traits.contains(Trait.ONE_ASSET) ? 1 : wide ? random.nextInt(100, 300) : random.nextInt(2, 50);
        if (seed >= FIRST_VAST_SEED) {
            periods = random.nextBoolean() ? random.nextInt(600, 1500) : random.nextInt(2000, 8000);
            assets = VAST_CELLS / periods + 1;
        } else if (seed >= FIRST_TALL_SEED) {
            periods = random.nextInt(2000, 4000);
            assets = random.nextInt(4) == 0 ? random.nextInt(130, 200) : Math.min(assets, 50);
        } else if (seed >= FIRST_LARGE_SEED) {
            periods = periods == 2 ? 2 : periods + random.nextInt(60);
            assets = random.nextInt(130, 400);
        }
        double unit = traits.contains(Trait.TINY_UNIT) ? 1e-6 : traits.contains(Trait.HUGE_UNIT) ? 1e6 : 1;

        double[][] returns = factorReturns(random, periods, assets);
        for (Trait trait : traits) {
            distort(returns, trait, random);
        }
        for (double[] column : returns) {
            Arrays.setAll(column, period -> unit * column[period]);
        }

        double[] radii = {0, 0.0015, 0.01, 0.05 * random.nextDouble()};
        Problem problem = Problem.of(Sample.adoptColumns(returns), wide ? 0 : unit * radii[random.nextInt(4)])
                .withModel(random.nextInt(4) == 0 ? Model.EXACT : Model.PAPER);
        if (traits.contains(Trait.CAP_OF_ONE_OVER_M)) {
            problem = problem.withMaxWeight(1.0 / assets);
        } else if (random.nextInt(3) == 0) {
            double fewestHeld =
                    random.nextBoolean() ? 1 + random.nextInt(assets) : 1 + (assets - 1) * random.nextDouble();
            problem = problem.withMaxWeight(1 / fewestHeld);
        }
        double best = problem.bestMean().orElseThrow();
        if (traits.contains(Trait.FLOOR_AT_BEST_MEAN)) {
            return problem.withReturnFloor(best);
        }
        return random.nextBoolean() ? problem : problem.withReturnFloor(best - unit * 0.02 * random.nextDouble());
    }

    private static double[][] factorReturns(SplittableRandom random, int periods, int assets) {
        double factorRisk = random.nextInt(4) == 0 ? 0 : 0.04;
        double[] factor = new double[periods];
        Arrays.setAll(factor, period -> factorRisk * random.nextGaussian());
        double[][] returns = new double[assets][periods];
        for (double[] column : returns) {
            double beta = 0.5 + random.nextDouble();
            double ownRisk = 0.01 + 0.07 * random.nextDouble();
            Arrays.setAll(column, period -> 0.008 + beta * factor[period] + ownRisk * random.nextGaussian());
        }
        return returns;
    }

    private static void distort(double[][] returns, Trait trait, SplittableRandom random) {
        int assets = returns.length;
        int periods = returns[0].length;
        switch (trait) {
            case TWIN_ASSETS -> {
                for (int asset = 1; asset < assets; asset += 2) {
                    returns[asset] = returns[asset - 1].clone();
                }
            }
            case RISKLESS_ASSET -> Arrays.fill(returns[random.nextInt(assets)], 0.002);
            case ROUNDED_RETURNS -> {
                double grid = random.nextBoolean() ? 0.01 : 0.1;
                for (double[] column : returns) {
                    Arrays.setAll(column, period -> grid * Math.rint(column[period] / grid));
                }
            }
            case REPEATED_PERIODS -> {
                int distinct = 1 + random.nextInt(periods);
                for (double[] column : returns) {
                    Arrays.setAll(column, period -> column[period % distinct]);
                }
            }
            case EQUAL_MEANS, NEGATIVE_MEANS -> {
                for (double[] column : returns) {
                    double mean = trait == Trait.EQUAL_MEANS ? 0.005 : -0.02 * random.nextDouble();
                    double shift = mean - Arrays.stream(column).average().orElseThrow();
                    Arrays.setAll(column, period -> column[period] + shift);
                }
            }
            case ENORMOUS_OUTLIER ->
                returns[random.nextInt(assets)][random.nextInt(periods)] = random.nextBoolean() ? 20 : 1e4;
            default -> {}
        }
    }
}
