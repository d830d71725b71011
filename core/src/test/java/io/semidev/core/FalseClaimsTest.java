package io.semidev.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Stop;
import io.semidev.core.method.Verification;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that a solver says, rightly or wrongly, decides a status. */
class FalseClaimsTest {
    /** Two assets that move against each other. Two thirds in the first cancel every move but the last two. */
    private static final double[][] RETURNS = {
        {0.01, -0.02}, {-0.01, 0.02}, {0.01, -0.02}, {-0.01, 0.02}, {0.003, 0.003}, {-0.003, -0.003}
    };

    private static final double[] BEST = {2.0 / 3, 1.0 / 3};
    private static final double[] POOR = {0.1, 0.9};
    private static final double LEAST_RISK = 0.003 / 6;

    private final Problem problem = Problem.of(Sample.ofRows(RETURNS), 0);
    private final Solution optimal = certify(Answer.of(BEST));

    private Solution certify(Answer answer) {
        return answer.certify("outside", problem, Settings.defaults());
    }

    @Test
    void optimalWeightsNeedNoDuals() {
        assertThat(optimal.status()).isEqualTo(Status.OPTIMAL);
        assertThat(optimal.lowerBound()).isCloseTo(LEAST_RISK, within(1e-15));
    }

    @Property(tries = 300, seed = "1")
    void theWeightsOfAnotherSolverAreCertifiedWithoutItsDuals(@ForAll long seed) {
        Problem random = RandomProblems.feasible(new SplittableRandom(seed));
        Solution solution = Answer.of(PlainLp.optimalWeights(random))
                .certify("outside", random, Settings.defaults().withTolerance(1e-7));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void wrongWeightsAreCaught() {
        for (Answer answer : List.of(Answer.of(POOR), Answer.of(POOR).withDuals(optimal.duals()))) {
            assertThat(certify(answer).status()).isEqualTo(Status.APPROXIMATE);
            assertThat(certify(answer).lowerBound()).isLessThan(LEAST_RISK + 1e-15);
        }
    }

    @Test
    void weightsThatAreNoPortfolioAreJudgedAsTheNearestOne() {
        // As they stand, these would have half the least risk.
        Solution solution = certify(Answer.of(new double[] {1.0 / 3, 1.0 / 6}));
        assertThat(solution.weights()).containsExactly(BEST, within(1e-15));
        assertThat(solution.objective()).isCloseTo(LEAST_RISK, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1e9, Double.NaN, Double.POSITIVE_INFINITY})
    void wrongDualsCertifyNothing(double dual) {
        Solution solution = certify(Answer.of(BEST).withDuals(new double[] {dual, 0, 0, 0, 0, dual}));
        assertThat(solution.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(solution.lowerBound()).isLessThan(LEAST_RISK);
    }

    @Test
    void onlyTheCertificateSaysOptimalOrInfeasible() {
        assertThat(certify(Answer.of(POOR).stoppedAs(Status.TIME_LIMIT)).status())
                .isEqualTo(Status.TIME_LIMIT);
        assertThatThrownBy(() -> Answer.of(POOR).stoppedAs(Status.OPTIMAL))
                .hasMessageContaining("only the certificate");
        assertThat(Answer.of(BEST)
                        .certify("outside", problem.withReturnFloor(1), Settings.defaults())
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"OPTIMAL, APPROXIMATE", "INFEASIBLE, FAILED"})
    void aLyingSolverIsCaught(Status claim, Status truth) {
        Solution lie = (Solution) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Solution.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "status" -> claim;
                    case "weights" -> POOR;
                    default -> method.invoke(optimal, arguments);
                });
        Solution verdict = Verification.unlessCertified(problem, Settings.defaults(), lie);
        assertThat(verdict.status()).isEqualTo(truth);
        assertThat(verdict.objective()).isGreaterThan(2 * LEAST_RISK);
    }

    @Test
    void aBoundAboveTheObjectiveEndsAsFailed() {
        Solution solution = CertifiedSolver.ofPaperModel("faulty", run -> {
                    run.certifier().offerWeights(BEST);
                    // A fault that writes to the shared data makes the later bound one of another problem.
                    for (double[] column : run.data().columns()) {
                        Arrays.setAll(column, period -> 1.001 * column[period]);
                    }
                    run.certifier().offerSlopes(Loss.toSlopes(optimal.duals()));
                    return Stop.CONVERGED;
                })
                .solve(problem);

        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.gap()).isInfinite();
        assertThat(solution.warnings()).singleElement().asString().contains("lies above the objective");
    }

    @Test
    void aBoundFromElsewhereThatLiesTooHighLeavesNoGap() {
        Certificate certificate = Certificate.of(problem, BEST, optimal.duals());
        assertThat(certificate.gapTo(LEAST_RISK * (1 + 1e-13))).isZero();
        assertThat(certificate.gapTo(LEAST_RISK * 1.001)).isInfinite();
    }

    @Test
    void aFaultyShortcutCannotPutWeightsOutsideTheSet() {
        Problem uneven = Problem.of(Sample.ofRows(new double[][] {{0.01, 0.02}, {0.02, 0.04}}), 0)
                .withReturnFloor(0.02);
        FeasibleSet set = FeasibleSet.of(uneven).orElseThrow();
        Arrays.fill(set.plainShape().excess(), 1);

        assertThat(set.repair(new double[] {0.9, 0.1})).containsExactly(new double[] {2.0 / 3, 1.0 / 3}, within(1e-14));
    }
}
