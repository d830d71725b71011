package io.semidev.commands.instances;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Seeded limits for any universe of a few hundred assets or more. Groups, scores and holdings are drawn at random. */
public final class MadeUpMandates {
    /** The most that one asset may weigh under these mandates. */
    public static final double CAP = 0.06;

    private static final int SECTORS = 11;
    private static final int REGIONS = 3;
    private static final int INDUSTRIES = 50;
    private static final int HOLDINGS = 500;

    /** The assets' own streams count up from −1. */
    private static final int STREAM = -2;

    private MadeUpMandates() {}

    /** A fund's rules: a band on each sector, limits on regions and between them, and a least average score. */
    public static Constraints fund(int assets, long seed) {
        Family.Draws draws = new Family.Draws(seed, STREAM);
        double[][] sectors = groups(draws, SECTORS, assets);
        double[][] regions = groups(draws, REGIONS, assets);
        List<LinearLimit> limits = new ArrayList<>();
        Arrays.stream(sectors).forEach(sector -> limits.add(LinearLimit.between(0.05, sector, 0.2)));
        limits.add(LinearLimit.atMost(sectors[0], 0.08));
        limits.add(LinearLimit.atLeast(combine(sectors[1], 1, sectors[2]), 0.3));
        limits.add(LinearLimit.atLeast(regions[0], 0.55));
        limits.add(LinearLimit.atMost(combine(regions[1], -0.5, regions[2]), 0));
        limits.add(LinearLimit.atLeast(draws.series(assets, () -> draws.uniform(20, 95)), 65));
        return Constraints.none().withLimits(limits);
    }

    /** A band of 1% to 3% on each of 50 industries, and half of 500 holdings to be replaced at most. */
    public static Constraints rebalancing(int assets, long seed) {
        Family.Draws draws = new Family.Draws(seed, STREAM);
        List<LinearLimit> limits = Arrays.stream(groups(draws, INDUSTRIES, assets))
                .map(industry -> LinearLimit.between(0.01, industry, 0.03))
                .toList();
        return Constraints.none()
                .withLimits(limits)
                .withHoldings(holdings(assets, HOLDINGS, draws))
                .withMaxTurnover(1);
    }

    /** Weights of about one size in evenly spaced assets. */
    public static double[] holdings(int assets, int count, long seed) {
        return holdings(assets, count, new Family.Draws(seed, STREAM));
    }

    private static double[] holdings(int assets, int count, Family.Draws draws) {
        double[] values = new double[assets];
        int held = Math.min(count, assets);
        for (int holding = 0; holding < held; holding++) {
            values[(int) ((long) holding * assets / held)] = draws.uniform(0.5, 1.5);
        }
        double total = Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> value / total).toArray();
    }

    /** membership[group][asset]. The first assets go one to each group, so that none is empty. */
    private static double[][] groups(Family.Draws draws, int count, int assets) {
        double[][] membership = new double[count][assets];
        for (int asset = 0; asset < assets; asset++) {
            membership[asset < count ? asset : (int) draws.uniform(0, count)][asset] = 1;
        }
        return membership;
    }

    private static double[] combine(double[] first, double factor, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(asset -> first[asset] + factor * second[asset])
                .toArray();
    }
}
