package io.semidev.solvertests;

import static io.semidev.oracles.AwkwardMandates.seeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.commands.instances.Family;
import io.semidev.commands.instances.Generated;
import io.semidev.core.Certificate;
import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.interior.Interior;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.portfolio.Auto;
import io.semidev.simplex.Simplex;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The interior-point method on the awkward suites, and the certificate where optima are dense. The property {@code semidev.awkward} scales how many. */
class InteriorTest {
    private static final int PROBLEMS = Integer.getInteger("semidev.awkward", 5000) / 4;

    /** The pivots that finish a stalled run come on top of this many steps. */
    private static final int USUAL_STEPS = 40;

    static Stream<Named<IntFunction<Problem>>> suites() {
        return Stream.of(
                Named.of("plain", AwkwardProblems::problem),
                Named.of("mandates", AwkwardMandates::problem),
                Named.of("shorts", AwkwardMandates::longShort));
    }

    /** Other tests hold the simplex method to GLOP on these seeds. */
    @ParameterizedTest
    @MethodSource("suites")
    void itAgreesWithTheSimplexMethodAndPassesTheChecker(IntFunction<Problem> suite) {
        long slow = IntStream.concat(seeds(0, PROBLEMS), seeds(AwkwardProblems.FIRST_LARGE_SEED, PROBLEMS / 60))
                .filter(seed -> {
                    Problem problem = suite.apply(seed);
                    Solution solution = Interior.solver().solve(problem);
                    Solution vertex = Simplex.solver().solve(problem);
                    assertThat(solution.status()).as("seed %d", seed).isEqualTo(vertex.status());
                    AwkwardMandatesTest.assertTruthful(problem, solution);
                    if (vertex.hasPortfolio()) {
                        double scale = Math.max(
                                vertex.objective(), problem.sample().internal().gapFloor());
                        assertThat(solution.objective())
                                .as("seed %d", seed)
                                .isCloseTo(vertex.objective(), within(1e-8 * scale));
                    }
                    return solution.iterations() > USUAL_STEPS;
                })
                .count();
        assertThat(slow).isLessThan(PROBLEMS / 100);
    }

    @ParameterizedTest
    @CsvSource({"60, 300, EXACT", "400, 50, PAPER"})
    void anAnswerHoldsTheAssetsOfTheVertexAndMeetsTheCapExactly(int periods, int assets, Model model) {
        Problem problem = Problem.of(sample(Family.MARKET, periods, assets), 0.001)
                .withModel(model)
                .withMaxWeight(0.08);
        double[] weights = Interior.solver().solve(problem).weights();
        double[] vertex = Simplex.solver().solve(problem).weights();
        assertThat(vertex).contains(0, 0.08);
        for (int asset = 0; asset < assets; asset++) {
            assertThat(weights[asset])
                    .isCloseTo(vertex[asset], within(vertex[asset] == 0 || vertex[asset] == 0.08 ? 0 : 1e-9));
        }
    }

    /** Most columns leave the Gram matrix of so many periods, and with them all the members of a limit that the optimum hardly uses. */
    @ParameterizedTest
    @CsvSource({"MAX, 0.001, 0.3", "MAX, 0, 0", "L1, 0.05, 0"})
    void aWideProblemWithSmallGroupsNeedsNoPivots(Norm norm, double radius, double maxShort) {
        Problem problem = Problem.of(sample(Family.MARKET, 110, 500), radius)
                .withModel(Model.EXACT)
                .withNorm(norm)
                .withConstraints(Constraints.none()
                        .withMaxShort(maxShort)
                        .withLimits(IntStream.range(1, 7)
                                .mapToObj(group -> {
                                    double[] members = new double[500];
                                    Arrays.fill(members, 4 * group, 4 * group + 4, 1);
                                    return LinearLimit.between(Math.pow(0.1, group), members, Math.pow(0.1, group));
                                })
                                .toList()));
        Solution solution = Interior.solver().solve(problem);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.iterations()).isLessThan(USUAL_STEPS);
        assertThat(solution.objective())
                .isCloseTo(Simplex.solver().solve(problem).objective(), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"NOISE, 74, 800", "MARKET, 49, 1600"})
    void autoReachesARiskOfZeroWithShortsInLessWork(Family family, int periods, int assets) {
        Problem problem = Problem.of(sample(family, periods, assets), 0)
                .withConstraints(Constraints.none().withMaxShort(5));
        Solution solution = Auto.solver().solve(problem);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isLessThan(1e-11);
        assertThat(solution.work()).isLessThan(Interior.solver().solve(problem).work() / 3);
    }

    @Test
    void autoLeavesADenseOptimumToItAtOnce() {
        Problem problem = Problem.of(sample(Family.NOISE, 40, 1500), 0.05)
                .withNorm(Norm.L1)
                .withConstraints(Constraints.none().withMaxShort(5));
        Solution solution = Auto.solver().solve(problem);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.work())
                .isLessThan(2 * Interior.solver().solve(problem).work());
        assertThat(solution.weights())
                .isEqualTo(Auto.solver()
                        .solve(problem, Settings.defaults().withThreads(5))
                        .weights());
    }

    /** The certificate is given only the periods' duals, and must price hundreds of links by itself. */
    @Test
    void theCertificateClosesTheGapUnderManyLinks() {
        // Such problems are too rare for a smaller draw.
        int drawn = Math.max(PROBLEMS, 1250);
        List<Problem> linked = seeds(AwkwardProblems.FIRST_LARGE_SEED, drawn / 12)
                .boxed()
                .flatMap(seed -> Stream.of(AwkwardMandates.problem(seed), AwkwardMandates.longShort(seed)))
                .filter(problem ->
                        problem.norm() == Norm.L1 && problem.sample().assets() >= 200 && problem.isFeasible())
                .toList();
        assertThat(linked).hasSizeGreaterThan(drawn / 100);
        Problem equalWeights = Problem.of(sample(Family.MARKET, 24, 5000), 50).withNorm(Norm.L1);
        Stream.concat(linked.stream(), Stream.of(equalWeights)).forEach(problem -> {
            Solution solution = Auto.solver().solve(problem);
            assertThat(Certificate.of(problem, solution.weights(), solution.duals())
                            .gap())
                    .isLessThanOrEqualTo(1e-8);
        });
    }

    private static Sample sample(Family family, int periods, int assets) {
        return new Generated("", family, periods, assets).sample(3);
    }
}
