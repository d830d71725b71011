package io.semidev.portfolio;

import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.internal.feasible.Vertex;
import io.semidev.core.internal.linalg.KernelProvider;
import io.semidev.core.internal.risk.Risk;
import io.semidev.core.kernels.Algebra;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A distribution within the radius under which a portfolio's lower semi-deviation is greatest. It is the sample, with some of one period's
 * probability moved to a point where every asset's return differs by the same shift, or by its opposite if the asset is held short.
 *
 * @param period the period that moves, counted from 0
 * @param mass the probability that moves: the period's whole 1/N if the worst case is attained
 * @param shift what is added to each return that moves, unless the asset is held short. Its size times the mass is the radius
 * @param risk the supremum of the lower semi-deviation over the ball
 * @param isAttained false if the supremum is only approached, by moving ever less mass ever further; this is then a near point
 * @param asset under the l1 norm, the one asset whose return moves, which is the largest position; empty if all of them move
 * @param directions by asset: 1, −1 if it is held short, and 0 for cash
 */
public record WorstCaseDistribution(
        int period,
        double mass,
        double shift,
        double risk,
        boolean isAttained,
        OptionalInt asset,
        List<Integer> directions) {
    /** Where the supremum is only approached, this share of the period moves; the risk falls short by about as much. */
    private static final double VANISHING_SHARE = 1e-9;

    /** The worst case of any weights of a problem, at its radius and in its norm. */
    public static WorstCaseDistribution of(Problem problem, double[] weights) {
        double[] deviations = new double[problem.sample().periods()];
        problem.sample().internal().times(Algebra.of(Settings.defaults()), weights, deviations);
        int cash = problem.constraints().cash();
        List<Integer> directions = IntStream.range(0, weights.length)
                .mapToObj(held -> held == cash ? 0 : weights[held] < 0 ? -1 : 1)
                .toList();
        double[] sizes = new double[weights.length];
        Arrays.setAll(sizes, held -> directions.get(held) * weights[held]);
        OptionalInt asset = problem.norm() == Norm.MAX
                ? OptionalInt.empty()
                : OptionalInt.of(Vertex.dearest(sizes, 1).marginalAsset());

        double radius = problem.radius();
        double reach = problem.shift(weights);
        Risk risk = Risk.of(deviations, reach, KernelProvider.create(false));
        // Either the best period rises and lifts the mean, or the worst one falls and drags it down.
        boolean upwards = risk.upside() > risk.downside();
        int period = (upwards ? Vertex.cheapest(deviations, 1) : Vertex.dearest(deviations, 1)).marginalAsset();
        boolean attained = upwards || radius == 0 || deviations[period] >= reach;
        double mass = (attained ? 1 : VANISHING_SHARE) / deviations.length;
        return new WorstCaseDistribution(
                period, mass, (upwards ? radius : -radius) / mass, risk.worstCase(), attained, asset, directions);
    }

    /** The worst-case risk of one asset held alone. That of cash does not move. */
    public static double riskOfAsset(Problem problem, int asset) {
        double radius = asset == problem.constraints().cash() ? 0 : problem.radius();
        return Risk.of(problem.sample().internal().column(asset), radius, KernelProvider.create(false))
                .worstCase();
    }

    /** What is added to this asset's return. */
    public double shift(int moved) {
        return asset.orElse(moved) != moved ? 0 : directions.get(moved) * shift;
    }
}
