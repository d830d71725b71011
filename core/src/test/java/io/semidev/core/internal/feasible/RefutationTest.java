package io.semidev.core.internal.feasible;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.internal.Multipliers;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RefutationTest {
    private static final Sample SAMPLE = Sample.ofColumns(new double[][] {{0.01, 0.03}, {0.06, 0}, {0.1, 0}});

    /** Weights of 0.5, 0.25 and 0.25 meet each of these with no room, unless {@code squeeze} takes some away. */
    private static StatedLimits limits(double squeeze) {
        return new StatedLimits(Problem.of(SAMPLE, 0.01)
                .withNorm(Norm.L1)
                .withReturnFloor(0.03)
                .withWorstReturnFloor(0.025)
                .withConstraints(Constraints.none()
                        .withLimits(List.of(LinearLimit.between(0.5, new double[] {1, 0, 0}, 0.5)))
                        .withHoldings(new double[] {0.6, 0.4, 0})
                        .withMaxTurnover(0.5 - squeeze)));
    }

    @Property(seed = "1", tries = 3000)
    void noMultipliersRefuteAProblemThatHasAPortfolio(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] any = random.doubles(9, -0.3, 2)
                .map(value -> random.nextInt(3) == 0 ? 0 : value)
                .toArray();
        Multipliers forged = new Multipliers(
                2 * any[0] - 2,
                new double[] {any[1]},
                new double[] {any[2]},
                50 * any[3],
                50 * any[4],
                new double[] {any[5], any[6], any[7]},
                any[8],
                0);

        assertThat(Refutation.holds(limits(0), forged)).isFalse();
    }

    @Test
    void aProofHoldsOnlyForTheProblemThatItRefutes() {
        StatedLimits squeezed = limits(1e-9);
        Multipliers proof = FeasibleSet.proofOfEmptiness(squeezed.problem).orElseThrow();

        assertThat(Refutation.holds(squeezed, proof)).isTrue();
        assertThat(Refutation.holds(limits(0), proof)).isFalse();
    }
}
