package io.semidev.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Stop;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A problem has a portfolio or a proof, and a search that finds neither says so. */
class FeasibilityTest {
    private static final Problem THREE =
            Problem.of(Sample.ofColumns(new double[][] {{0.01, 0.03}, {0.06, 0}, {0.1, 0}}), 0);
    private static final Settings NO_TIME = Settings.defaults().withTimeLimit(Duration.ZERO);

    /** Its answer is whatever portfolio showed the problem to be feasible. */
    private static final Solver IDLE =
            CertifiedSolver.ofAnyModel("idle", run -> Stop.TIME_LIMIT).takingGeneralProblems();

    private static Problem under(LinearLimit... limits) {
        return THREE.withConstraints(Constraints.none().withLimits(List.of(limits)));
    }

    @Test
    void aProofWeighsTheLimitsThatConflictAndNoOthers() {
        Problem problem = under(
                LinearLimit.atLeast(new double[] {1, 0, 0}, 0.7),
                LinearLimit.atMost(new double[] {0, 0, 1}, 0.5),
                LinearLimit.atMost(new double[] {0, -2, 0}, -0.8));

        InfeasibilityProof proof = InfeasibilityProof.of(problem).orElseThrow();

        // (x₁ − 0.7) + (2 x₂ − 0.8) / 2 − (Σx − 1) is −0.1 − x₃.
        double scale = proof.lowerEnd(0);
        assertThat(scale).isPositive();
        assertThat(new double[] {proof.budget(), proof.upperEnd(1), proof.upperEnd(2)})
                .containsExactly(new double[] {-scale, 0, scale / 2}, within(1e-15));
        assertThat(InfeasibilityProof.of(THREE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1e-16, true", "1e-13, true", "1e-11, false", "0.1, false"})
    void endsThatCrossConflictUnlessByRounding(double crossing, boolean feasible) {
        Problem problem = under(LinearLimit.between(0.3 + crossing, new double[] {1, 1, 0}, 0.3));

        assertThat(problem.isFeasible()).isEqualTo(feasible);
        assertThat(problem.bestMean().isPresent()).isEqualTo(feasible);
    }

    @Test
    void boundsHoldExactly() {
        double[] most = {0.3, 1, 1};

        assertThat(THREE.withConstraints(Constraints.none().withBounds(new double[] {0.3, 0, 0}, most))
                        .isFeasible())
                .isTrue();
        assertThat(THREE.withConstraints(Constraints.none().withBounds(new double[] {Math.nextUp(0.3), 0, 0}, most))
                        .isFeasible())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"5e-13, true", "5e-12, false"})
    void aFloorHasOneToleranceWithAndWithoutAMandate(double miss, boolean feasible) {
        double[] maxMean = {0, 0, 1};
        for (Problem base : List.of(THREE, under(LinearLimit.atMost(new double[] {1, 0, 0}, 0.5)))) {
            Problem problem = base.withReturnFloor(0.04);
            double[] weights = {0, 0.5 + miss * 0.04 / 0.02, 0.5 - miss * 0.04 / 0.02};

            assertThat(Certificate.of(problem, maxMean, new double[2]).feasible())
                    .isTrue();
            assertThat(Certificate.of(problem, weights, new double[2]).feasible())
                    .isEqualTo(feasible);
        }
    }

    @Test
    void coefficientsThatBarelyDifferCanStillMeetALimit() {
        assertThat(under(LinearLimit.atLeast(new double[] {1, 1, 1 + 8e-12}, 1 + 6e-12))
                        .isFeasible())
                .isTrue();
    }

    @Test
    void holdingsThatRoundingLiftsAboveOneForceNoTrade() {
        Constraints frozen = Constraints.none()
                .withHoldings(new double[] {0.5, 0.25, 0.25 + 1e-10})
                .withMaxTurnover(0);

        assertThat(THREE.withConstraints(frozen).isFeasible()).isTrue();
    }

    /** Means of a million typical risks cancel, so the last digit of a weight moves the mean by more than the tolerance. */
    @Test
    void withNoProofEitherWayTheStatusIsFailed() {
        double huge = 1e4 * (1 - 0.3) / 0.3;
        Problem limited = Problem.of(Sample.ofColumns(new double[][] {{huge, huge}, {-1e4, -1e4 + 0.02}}), 0)
                .withConstraints(Constraints.none().withLimits(List.of(LinearLimit.atMost(new double[] {1, 0}, 0.3))));
        Problem problem = limited.withReturnFloor(limited.bestMean().orElseThrow() + 1e-13);

        Solution solution = IDLE.solve(problem);

        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.weights()).isEmpty();
        assertThat(solution.diagnostics()).extracting(Diagnostic::code).containsExactly("undecided-limits");
        assertThatThrownBy(problem::isFeasible).isInstanceOf(UnsolvedException.class);
    }

    /** Hundreds of dense equalities, whose first point takes about a billion multiply-adds. */
    private static Problem laborious() {
        SplittableRandom random = new SplittableRandom(1);
        int assets = 800;
        double[][] returns = IntStream.range(0, assets)
                .mapToObj(asset -> RandomProblems.normals(random, 4, 0.02))
                .toArray(double[][]::new);
        List<LinearLimit> limits = IntStream.range(0, 300)
                .mapToObj(limit -> LinearLimit.between(0, RandomProblems.normals(random, assets, 1), 0))
                .toList();
        return Problem.of(Sample.adoptColumns(returns), 0)
                .withConstraints(Constraints.none().withLimits(limits));
    }

    @Test
    void aLongSearchForAFirstPortfolioObeysTheTimeLimit() {
        Solution solution = IDLE.solve(laborious(), NO_TIME);

        assertThat(solution.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(solution.hasPortfolio()).isFalse();
        assertThat(solution.mean()).isNaN();
        assertThat(solution.diagnostics()).extracting(Diagnostic::code).containsExactly("no-portfolio-in-time");
    }

    @Test
    void aLongSearchObeysAnInterruptAndLeavesItSet() {
        Problem problem = laborious();
        Thread.currentThread().interrupt();
        try {
            assertThat(IDLE.solve(problem).hasPortfolio()).isFalse();
            assertThatThrownBy(problem::isFeasible)
                    .isInstanceOfSatisfying(
                            UnsolvedException.class, e -> assertThat(e.status()).isEqualTo(Status.TIME_LIMIT));
            assertThatThrownBy(problem::bestMean).isInstanceOf(UnsolvedException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aShortSearchEndsWithAPortfolioEvenWithNoTime() {
        assertThat(IDLE.solve(under(LinearLimit.atLeast(new double[] {0, 1, 1}, 0.6)), NO_TIME)
                        .hasPortfolio())
                .isTrue();
    }

    @Test
    void aFailureInsideAMethodEndsAsFailed() {
        Solution solution = CertifiedSolver.ofAnyModel("failing", run -> {
                    throw new UnsolvedException(Status.FAILED, CoreCode.UNDECIDED_LIMITS.of());
                })
                .solve(THREE);

        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.hasPortfolio()).isTrue();
        assertThat(solution.diagnostics()).extracting(Diagnostic::code).containsExactly("undecided-limits");
    }
}
