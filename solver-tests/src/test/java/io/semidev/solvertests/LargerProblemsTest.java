package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.commands.Solvers;
import io.semidev.commands.instances.Family;
import io.semidev.commands.instances.Generated;
import io.semidev.core.KernelChoice;
import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.portfolio.Auto;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes that reach what small problems do not: threads, the shortlist, views of the periods and conjugate gradients. */
class LargerProblemsTest {
    private static final Settings THREADED = Settings.defaults().withThreads(2).withKernels(KernelChoice.VECTOR);

    private static Problem instance(String name) {
        Generated instance = Generated.parse(name).orElseThrow();
        Sample sample = instance.sample(3);
        return Problem.of(sample, instance.family().radius())
                .withReturnFloor(instance.family().floor(sample));
    }

    @ParameterizedTest
    @ValueSource(strings = {"market:300x8000", "market:6000x60", "market:800x90", "paper:150x6000"})
    void theExactSolversAgreeAndRepeatTheirBits(String name) {
        Problem base = instance(name);
        for (Problem problem :
                List.of(base, base.withMaxWeight(0.05), base.withRadius(0.02).withModel(Model.EXACT))) {
            double expected = Solvers.named("ppdssn").solve(problem, THREADED).objective();
            for (String solver : List.of("auto", "simplex", "ppdssn")) {
                Solution first = Solvers.named(solver).solve(problem, THREADED);
                assertThat(first.status()).as(solver).isEqualTo(Status.OPTIMAL);
                assertThat(first.objective())
                        .as(solver)
                        .isCloseTo(
                                expected,
                                within(1e-8
                                        * Math.max(
                                                expected,
                                                problem.sample().internal().gapFloor())));
                assertThat(Solvers.named(solver).solve(problem, THREADED).weights())
                        .containsExactly(first.weights());
            }
        }
    }

    @Test
    void tallSamplesWithTiesAreSolvedColdAndWarm() {
        for (int seed = 0; seed < 12; seed++) {
            double[][] returns = new Generated("", Family.MARKET, 2500, 3 + 2 * seed).columns(seed);
            double grid = seed % 2 == 0 ? 0.01 : 0.2;
            int distinct = seed % 3 == 0 ? 50 : 2500;
            for (double[] column : returns) {
                Arrays.setAll(column, period -> grid * Math.rint(column[period % distinct] / grid));
            }
            Problem problem = Problem.of(Sample.adoptColumns(returns), seed % 4 * 0.005);
            Solution cold = Solvers.named("simplex").solve(problem);
            Solution warm = Solvers.named("simplex")
                    .solve(problem.withRadius(0.002), Settings.defaults().withWarmStart(cold.warmStart()));
            assertThat(List.of(cold.status(), warm.status()))
                    .as("seed %d", seed)
                    .containsOnly(Status.OPTIMAL);
        }
    }

    @Test
    void ppdssnSurvivesWarmDualsFarOutsideTheirBox() {
        Problem problem = instance("market:3000x20");
        SplittableRandom random = new SplittableRandom(1);
        WarmStart wild = WarmStart.of(
                random.doubles(20).toArray(), random.doubles(3000, -1, 1).toArray());
        assertThat(Solvers.named("ppdssn")
                        .solve(problem, THREADED.withWarmStart(wild))
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aVeryTightCapCostsLessWorkThanItDoesPpdSsn() {
        Problem problem = instance("market:60x5000").withMaxWeight(0.001);
        Solution solution = Auto.solver().solve(problem);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.work())
                .isLessThan(Solvers.named("ppdssn").solve(problem).work());
    }

    /** The paper reports 2(5), 15 to 18 and 34 to 36. The second shape is long enough for conjugate gradients. */
    @ParameterizedTest
    @ValueSource(strings = {"paper:1", "paper:3"})
    void thePublishedAlgorithmsTakeAboutThePapersIterations(String name) {
        Problem problem = instance(name);
        assertThat(Solvers.named("ppdssn-paper").solve(problem, THREADED).iterations())
                .isEqualTo(2);
        assertThat(Solvers.named("padmm").solve(problem, THREADED).iterations()).isBetween(14L, 19L);
        assertThat(Solvers.named("dadmm").solve(problem, THREADED).iterations()).isBetween(33L, 37L);
    }
}
