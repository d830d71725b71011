package io.semidev.bench.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.semidev.core.Certificate;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.portfolio.Auto;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuitesTest {
    @Test
    void aQuarterOfTheMarketReachesItsFloor() {
        Problem problem = Suites.ofSources(List.of("market:60x40")).get(0).problem(1);
        double floor = problem.returnFloor().orElseThrow();
        assertThat(IntStream.range(0, 40).filter(asset -> problem.sample().mean(asset) >= floor))
                .hasSize(10);
    }

    @Test
    void everyLimitedWorkloadIsFeasibleAndBinds() {
        Instance plain = Suites.ofSources(List.of("market:60x9000")).get(0);
        for (Workload workload : List.of(Workload.CAP200, Workload.CAP2000, Workload.FUND, Workload.HOLDINGS)) {
            Problem problem = plain.as(workload).problem(1);
            Solution solution = Auto.solver().solve(problem);
            assertThat(solution.status()).as(workload.label()).isEqualTo(Status.OPTIMAL);
            double[] free =
                    Auto.solver().solve(plain.as(Workload.CAP).problem(1)).weights();
            assertThat(Certificate.of(problem, free, solution.duals()).feasible())
                    .as(workload.label())
                    .isFalse();
        }
    }

    @Test
    void rangesExpandToScales() {
        assertThat(Suites.ofSources(List.of("paper:2..3", "market:360x30")))
                .extracting(instance -> instance.name() + " " + instance.periods() + " " + instance.assets())
                .containsExactly("paper:2 400 8000", "paper:3 600 12000", "market:360x30 360 30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper:", "paper:0", "market:-1", "market:1x5", "market:5x0", "market:5x", "paper:3..1"})
    void aMisspeltInstanceIsRefusedByName(String source) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Suites.ofSources(List.of(source)))
                .withMessageContaining(source);
    }

    @Test
    void theSweepDrawsAFeasibleProblemForEachSeed() {
        List<Instance> sweep = Suites.of(Suites.Suite.SWEEP, List.of(1L, 2L, 3L, 4L), null, notice -> {});
        assertThat(sweep).extracting(Instance::name).doesNotHaveDuplicates();
        assertThat(sweep).allMatch(instance -> instance.problem(1).isFeasible());
        Instance alone =
                Suites.of(Suites.Suite.SWEEP, List.of(3L), null, notice -> {}).get(0);
        assertThat(alone.workloadLabel()).isEqualTo(sweep.get(2).workloadLabel());
        assertThat(alone.problem(3).sample().mean(0))
                .isEqualTo(sweep.get(2).problem(1).sample().mean(0));
    }
}
