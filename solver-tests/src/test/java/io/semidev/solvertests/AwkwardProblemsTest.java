package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.commands.Solvers;
import io.semidev.core.Certificate;
import io.semidev.core.KernelChoice;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.NativePeers;
import io.semidev.portfolio.Auto;
import io.semidev.reference.Peer;
import io.semidev.reference.Peers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Our exact solvers against GLOP on small problems with awkward traits. The property {@code semidev.awkward} sets how
 * many.
 */
class AwkwardProblemsTest {
    private static final int PROBLEMS = Integer.getInteger("semidev.awkward", 5000);

    @Test
    void everySolverIsOptimalAndAgreesWithAPeer() {
        Peer peer = Peers.glop();
        NativePeers.require();
        IntStream.range(0, PROBLEMS).forEach(seed -> check(seed, peer, "simplex", "ppdssn", "auto"));
        IntStream.range(0, PROBLEMS / 10)
                .forEach(index -> check(AwkwardProblems.FIRST_LARGE_SEED + index, peer, "simplex", "auto"));
    }

    /** Rounded returns tie several means with the floor; a multiplier near 1e16 then magnifies their rounding. */
    @ParameterizedTest
    @ValueSource(ints = {59272, 60202, 63247, 74283})
    void aHugeFloorMultiplierDoesNotInflateTheBound(int seed) {
        Problem problem = AwkwardProblems.problem(seed);
        Solution solution = Auto.solver().solve(problem);
        Certificate certificate = Certificate.of(problem, solution.weights(), solution.duals());
        assertThat(certificate.lowerBound()).isCloseTo(certificate.objective(), withinPercentage(1e-6));
    }

    private static void check(int seed, Peer peer, String... solvers) {
        Problem problem = AwkwardProblems.problem(seed);
        double expected = peer.solve(problem).objective();
        double allowed = 1e-8 * Math.max(expected, problem.sample().internal().gapFloor());
        Settings settings = Settings.defaults().withKernels(seed % 2 == 0 ? KernelChoice.VECTOR : KernelChoice.SCALAR);
        for (String name : solvers) {
            Solution solution = Solvers.named(name).solve(problem, settings);
            String description = name + " on seed " + seed + ", " + AwkwardProblems.traits(seed);
            assertThat(solution.status()).as(description).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).as(description).isCloseTo(expected, within(allowed));
        }
    }
}
