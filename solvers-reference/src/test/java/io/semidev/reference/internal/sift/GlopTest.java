package io.semidev.reference.internal.sift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.reference.CopyClock;
import io.semidev.reference.internal.OrToolsLibrary;
import io.semidev.solvers.ExactModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlopTest {
    /** Empty if the limit passed before the method was called. */
    private static Optional<Run> run(Settings settings) {
        Problem problem = Problem.of(Sample.adoptColumns(new double[][] {{0.01, -0.02, 0.03}, {0.02, 0.01, -0.01}}), 0);
        List<Run> runs = new ArrayList<>();
        ExactModel.solver("probe", run -> {
                    runs.add(run);
                    return Stop.STALLED;
                })
                .solve(problem, settings);
        return runs.stream().findFirst();
    }

    @Test
    void aRoundGetsOnlyWhatIsLeftOfTheLimit() {
        assertThat(Glop.millisLeft(run(Settings.defaults()).orElseThrow())).isZero();
        Run run = run(Settings.defaults().withTimeLimit(Duration.ofHours(1))).orElseThrow();
        double before = run.secondsLeft();
        while (run.secondsLeft() > before - 0.01) {
            LockSupport.parkNanos(1_000_000);
        }
        assertThat(Glop.millisLeft(run)).isBetween(1L, Duration.ofHours(1).toMillis() - 10);
    }

    @Test
    void noRoundStartsOnceTheLimitHasPassed() {
        assumeTrue(OrToolsLibrary.whyUnavailable().isEmpty() || "true".equals(System.getenv("CI")));
        Run run = Stream.iterate(Duration.ofMillis(50), limit -> limit.multipliedBy(2))
                .flatMap(limit -> run(Settings.defaults().withTimeLimit(limit)).stream())
                .findFirst()
                .orElseThrow();
        while (!run.outOfTime()) {
            LockSupport.parkNanos(1_000_000);
        }
        try (Glop glop = new Glop(CopyClock.idle())) {
            glop.model.objective().setCoefficient(glop.model.makeNumVar(0, 1, ""), 1);
            assertThat(glop.solve(run)).isFalse();
        }
    }
}
