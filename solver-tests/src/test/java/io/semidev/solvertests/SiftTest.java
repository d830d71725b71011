package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.commands.Solvers;
import io.semidev.commands.instances.Family;
import io.semidev.commands.instances.Generated;
import io.semidev.commands.instances.MadeUpMandates;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.NativePeers;
import io.semidev.portfolio.Auto;
import io.semidev.reference.CopyClock;
import io.semidev.reference.Peer;
import io.semidev.reference.Peers;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the contract's small problems do not reach: rosters that leave most out, cutting planes and sessions. */
class SiftTest {
    private static final int AWKWARD_PROBLEMS = Integer.getInteger("semidev.awkward", 1000);

    @BeforeEach
    void needOrTools() {
        NativePeers.require();
    }

    private static Problem market(String shape) {
        return market(shape, 3);
    }

    private static Problem market(String shape, long seed) {
        Sample sample = Generated.parse("market:" + shape).orElseThrow().sample(seed);
        return Problem.of(sample, Family.MARKET.radius()).withReturnFloor(Family.MARKET.floor(sample));
    }

    private static void assertOptimal(Problem problem, Solution solution, String description) {
        double expected = Auto.solver().solve(problem).objective();
        assertThat(solution.status()).as(description).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective())
                .as(description)
                .isCloseTo(
                        expected,
                        within(1e-8
                                * Math.max(expected, problem.sample().internal().gapFloor())));
    }

    @ParameterizedTest
    @CsvSource({"80x1500,0.01", "3000x60,0.05", "6000x5,0.4"})
    void solvesWideAndTallProblemsWithCapsAndInTheExactModel(String shape, double cap) {
        Problem problem = market(shape);
        for (double radius : new double[] {0, 0.0015, 0.01}) {
            for (Problem variant : List.of(problem, problem.withoutReturnFloor().withMaxWeight(cap))) {
                for (Model model : Model.values()) {
                    Problem asked = variant.withRadius(radius).withModel(model);
                    assertOptimal(asked, Peers.sift().solve(asked), radius + " " + model);
                }
            }
        }
    }

    @Test
    void agreesWithAutoOnAwkwardProblems() {
        for (int seed = 0; seed < AWKWARD_PROBLEMS; seed++) {
            Problem problem = AwkwardProblems.problem(seed);
            assertOptimal(problem, Peers.sift().solve(problem), "seed " + seed + ", " + AwkwardProblems.traits(seed));
        }
    }

    @Test
    void agreesWithAutoOnAwkwardMandates() {
        for (int seed = 0; seed < AWKWARD_PROBLEMS; seed++) {
            Problem problem = seed % 3 == 0 ? AwkwardMandates.longShort(seed) : AwkwardMandates.problem(seed);
            if (!AwkwardMandates.isBeyondAnOracle(seed) && problem.isFeasible()) {
                assertOptimal(
                        problem,
                        Peers.sift().solve(problem),
                        "seed " + seed + ", " + AwkwardProblems.traits(seed) + AwkwardMandates.traits(seed));
            }
        }
    }

    static Stream<Problem> workloads() {
        Problem plain = market("60x1200", 1);
        Problem capped = plain.withMaxWeight(MadeUpMandates.CAP);
        return Stream.of(
                plain.withMaxWeight(1.0 / 200),
                plain.withNorm(Norm.L1).withRadius(0.05),
                capped.withConstraints(MadeUpMandates.fund(1200, 1)),
                capped.withConstraints(MadeUpMandates.rebalancing(1200, 1)));
    }

    @ParameterizedTest
    @MethodSource("workloads")
    void oneSessionSolvesAWorkloadInBothModelsAndAtSeveralRadii(Problem problem) {
        try (Peer.Session session = Peers.sift().session(CopyClock.idle())) {
            for (Model model : Model.values()) {
                for (Problem variant : List.of(
                        problem,
                        problem.withRadius(2 * problem.radius()),
                        problem.withoutReturnFloor(),
                        problem.withRadius(0))) {
                    Problem asked = variant.withModel(model);
                    assertOptimal(asked, session.solve(asked, Settings.defaults()), model + " at " + asked.radius());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sift", "glop", "clp"})
    void aSessionSavesPivotsAlongAFrontier(String name) {
        Peer peer = (Peer) Solvers.named(name);
        Problem problem = market("100x300").withMaxWeight(0.1);
        long cold = 0;
        long warm = 0;
        try (Peer.Session session = peer.session(CopyClock.idle())) {
            for (int point = 0; point < 8; point++) {
                Problem next = problem.withReturnFloor(problem.bestMean().orElseThrow() * (0.7 + 0.01 * point));
                Solution solution = session.solve(next, Settings.defaults());
                assertOptimal(next, solution, "point " + point);
                warm += solution.iterations();
                cold += peer.solve(next).iterations();
            }
            Problem other = market("90x300");
            assertOptimal(other, session.solve(other, Settings.defaults()), "another sample");
        }
        assertThat(warm).isLessThan(cold / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sift", "glop", "clp", "highs", "highs-ipm", "pdlp"})
    void measuringTheCopyLeavesTheAnswerAlone(String name) {
        Peer peer = (Peer) Solvers.named(name);
        Problem problem = market("40x120");
        CopyClock clock = CopyClock.probing();
        try (Peer.Prepared probed = peer.prepare(problem, Settings.defaults(), clock)) {
            probed.solve();
            assertThat(probed.solution().weights())
                    .containsExactly(peer.solve(problem).weights());
        }
        assertThat(clock.shareOf((double) Duration.ofDays(1).toSeconds())).isPositive();
    }

    /** Copying is a few percent of such a solve. Noise only adds time, so the least of several probes is far below the bound. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "highs-ipm", "clp"})
    void iterationsAreNotTakenForCopying(String name) {
        Peer peer = (Peer) Solvers.named(name);
        Problem longOnly = market("100x200").withMaxWeight(0.03);
        Problem problem = longOnly.withConstraints(longOnly.constraints().withMaxShort(5));
        DoubleStream shares = DoubleStream.generate(() -> {
            CopyClock clock = CopyClock.probing();
            try (Peer.Prepared probed = peer.prepare(problem, Settings.defaults(), clock)) {
                long start = System.nanoTime();
                probed.solve();
                return clock.shareOf(1e-9 * (System.nanoTime() - start));
            }
        });
        assertThat(shares.limit(10).anyMatch(share -> share < 0.15)).isTrue();
    }
}
