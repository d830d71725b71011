package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.commands.instances.Generated;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.internal.proof.Region;
import io.semidev.core.internal.proof.RegionDuals;
import io.semidev.core.internal.proof.TreeProof;
import io.semidev.core.method.TreeCertifier;
import io.semidev.core.method.Verification;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds trees by hand, honest ones and others. The problem is to choose the best single asset, so a leaf for each asset is a proof. */
class TreeProofTest {
    private static final int ASSETS = 6;
    private static final int NOT_HELD = 0b00010;

    private final Sample sample =
            Generated.parse("market:40x" + ASSETS).orElseThrow().sample(3);
    private final Problem problem =
            Problem.of(sample, 0).withDiscreteLimits(DiscreteLimits.none().withMaxAssets(1));
    private final TreeCertifier certifier = new TreeCertifier(problem, Settings.defaults(), null);
    private final List<Integer> calmestFirst = IntStream.range(0, ASSETS)
            .boxed()
            .sorted(Comparator.comparingDouble(sample::semiDeviation))
            .toList();

    @Test
    void acceptsAWholeTree() {
        assertThat(conclude(calmestFirst.get(0), this::witness).status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void rejectsATreeWithALeafRemoved(int removed) {
        Solution solution = conclude(calmestFirst.get(0), asset -> asset == removed ? null : witness(asset));

        assertThat(solution.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(solution.lowerBound()).isZero();
    }

    /** The second best asset would be optimal, if only the bound of the best could be raised. */
    @ParameterizedTest
    @CsvSource({
        "2, 0, 0",
        "1, 1, 0",
        "1, -1, 0",
        "1, 0, -1",
        "1, 0, 1e300",
        "1, 1e17, 0",
        "NaN, 0, 0",
        "Infinity, 0, 0",
        "1, NaN, NaN"
    })
    void rejectsARaisedBound(double scale, double budget, double assetPrice) {
        int best = calmestFirst.get(0);
        double[] inflated =
                Arrays.stream(witness(best).duals()).map(dual -> scale * dual).toArray();
        RegionDuals forged = new RegionDuals(inflated, multipliers(budget), assetPrice);

        Solution solution = conclude(calmestFirst.get(1), asset -> asset == best ? forged : witness(asset));

        assertThat(solution.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(solution.lowerBound()).isLessThanOrEqualTo(sample.semiDeviation(best) + 1e-15);
    }

    @Test
    void rejectsAConflictThatIsNone() {
        Solution solution = conclude(
                calmestFirst.get(1),
                asset -> asset == calmestFirst.get(0)
                        ? new RegionDuals(new double[0], multipliers(1), 0)
                        : witness(asset));

        assertThat(solution.status()).isEqualTo(Status.APPROXIMATE);
    }

    /** @param witnesses by the asset that a leaf holds; null leaves the leaf out */
    private Solution conclude(int held, IntFunction<RegionDuals> witnesses) {
        TreeProof proof = certifier.proof;
        Region rest = proof.root();
        for (int asset = 0; asset < ASSETS; asset++) {
            List<Region> parts = proof.split(rest, asset, NOT_HELD);
            rest = parts.get(0);
            RegionDuals witness = witnesses.apply(asset);
            if (witness != null) {
                proof.raise(parts.get(1), witness);
                proof.close(parts.get(1));
            }
        }
        proof.raise(rest, new RegionDuals(new double[0], multipliers(1), 0));
        proof.close(rest);
        double[] weights = new double[ASSETS];
        weights[held] = 1;
        certifier.offer(weights, witness(held).duals());
        return certifier.conclude(
                "by hand", Status.APPROXIMATE, Double.POSITIVE_INFINITY, new Verification.Cost(0, 0, 0, 0), 0);
    }

    private RegionDuals witness(int asset) {
        double[] duals = IntStream.range(0, sample.periods())
                .mapToDouble(period -> sample.deviation(period, asset) > 0 ? 1.0 / sample.periods() : 0)
                .toArray();
        return new RegionDuals(duals, multipliers(sample.semiDeviation(asset)), 0);
    }

    private static Multipliers multipliers(double budget) {
        return new Multipliers(budget, new double[0], new double[0], 0, 0, new double[0], 0, 0);
    }
}
