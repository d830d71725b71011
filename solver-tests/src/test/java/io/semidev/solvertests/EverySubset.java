package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.oracles.PlainChecker;
import io.semidev.portfolio.Auto;
import java.util.Arrays;
import java.util.function.Consumer;

/** Solves a small discrete problem by trying every way to hold and trade its assets. It knows nothing of cells or trees. */
final class EverySubset {
    /** Least sizes that miss a bound by this little meet it. */
    private static final double ROUNDING = 1e-13;

    private final Problem problem;
    private final DiscreteLimits limits;
    private final double[] least;
    private final double[] most;
    private final Consumer<Problem> visitor;

    private EverySubset(Problem problem, Consumer<Problem> visitor) {
        this.problem = problem;
        this.visitor = visitor;
        limits = problem.discreteLimits();
        least = new double[problem.sample().assets()];
        most = new double[least.length];
    }

    /** Visits continuous problems whose portfolios together are those of the discrete one. */
    static void forEach(Problem problem, Consumer<Problem> visitor) {
        new EverySubset(problem, visitor).choose(0, 0, 0);
    }

    /** Infinite if there is no portfolio. */
    static double leastObjective(Problem problem) {
        double[] best = {Double.POSITIVE_INFINITY};
        forEach(problem, part -> {
            Solution solution = Auto.solver().solve(part);
            best[0] = solution.hasPortfolio() ? Math.min(best[0], solution.objective()) : best[0];
        });
        return best[0];
    }

    private void choose(int asset, int held, int traded) {
        if (held > limits.maxAssets() || traded > limits.maxTrades()) {
            return;
        }
        if (asset == least.length) {
            if (Arrays.stream(least).sum() <= 1 + 1e-9 && Arrays.stream(most).sum() >= 1 - 1e-9) {
                visitor.accept(problem.continuous()
                        .withConstraints(problem.constraints().withBounds(least, most)));
            }
            return;
        }
        if (asset == problem.constraints().cash()) {
            least[asset] = problem.constraints().lowerBound(asset);
            most[asset] = problem.constraints().upperBound(asset);
            choose(asset + 1, held, traded);
            return;
        }
        double now = limits.restrainsTrades() ? problem.constraints().holding(asset) : 0;
        within(asset, 0, 0, held, traded + (now != 0 ? 1 : 0));
        if (now != 0 && Math.abs(now) >= limits.minWeight() - ROUNDING) {
            within(asset, now, now, held + 1, traded);
        }
        double far = Double.MAX_VALUE;
        for (double[] side : new double[][] {{-far, -limits.minWeight()}, {limits.minWeight(), far}}) {
            for (double[] trade : new double[][] {{-far, now - limits.minTrade()}, {now + limits.minTrade(), far}}) {
                double from = Math.max(side[0], trade[0]);
                double to = Math.min(side[1], trade[1]);
                if ((from != 0 && from != now) || (to != 0 && to != now) || from < to) {
                    within(asset, from, to, held + 1, traded + 1);
                }
            }
        }
    }

    private void within(int asset, double from, double to, int held, int traded) {
        least[asset] = Math.max(from, problem.constraints().lowerBound(asset));
        most[asset] = Math.min(to, PlainChecker.most(problem, asset));
        boolean repeatsZero = least[asset] == 0 && most[asset] == 0 && (from != 0 || to != 0);
        if (least[asset] <= most[asset] + (from == to ? 0 : ROUNDING) && !repeatsZero) {
            least[asset] = Math.min(least[asset], most[asset]);
            choose(asset + 1, held, traded);
        }
    }

    static void assertWithinLimits(Problem problem, double[] weights) {
        DiscreteLimits limits = problem.discreteLimits();
        int held = 0;
        int traded = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            if (asset == problem.constraints().cash()) {
                continue;
            }
            double trade = Math.abs(weights[asset] - problem.constraints().holding(asset));
            traded += trade != 0 ? 1 : 0;
            if (weights[asset] != 0) {
                held++;
                assertThat(Math.abs(weights[asset])).isGreaterThanOrEqualTo(limits.minWeight() - 1e-12);
                assertThat(trade == 0 || trade >= limits.minTrade() - 1e-12)
                        .as("a trade of " + trade)
                        .isTrue();
            }
        }
        assertThat(held).isLessThanOrEqualTo(limits.maxAssets());
        assertThat(traded).isLessThanOrEqualTo(limits.maxTrades());
        PlainChecker.assertFeasible(problem.continuous(), weights);
    }
}
