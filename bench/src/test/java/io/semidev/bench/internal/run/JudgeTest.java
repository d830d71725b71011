package io.semidev.bench.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.portfolio.Auto;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.util.List;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private final Instance instance = Suites.ofSources(List.of("market:120x60")).get(0);
    private final Problem problem = instance.problem(1);
    private final Solution right = Auto.solver().solve(problem);
    private final Solution withoutDuals = Misbehaving.altered(right, right.weights(), new double[120]);

    private String status(Solution solution, boolean peer, double timeLimit) {
        Job job = new Job(instance, "auto", new RunSettings(1e-6, 1e-5, timeLimit, 1, 1, "auto", List.of()), 1, 1);
        return Judge.judge(job, problem, solution, peer).status();
    }

    @Test
    void onlyAPeerMayBorrowABound() {
        assertThat(status(withoutDuals, true, 60)).isEqualTo(Row.OPTIMAL);
        assertThat(status(withoutDuals, false, 60)).isEqualTo(Row.APPROXIMATE);
    }

    @Test
    void aRightAnswerIsNotWrongBecauseTheReferenceRanOutOfTime() {
        assertThat(status(withoutDuals, true, 0)).isNotEqualTo(Row.WRONG);
    }

    @Test
    void poorOrInfeasibleWeightsAreWrong() {
        assertThat(status(new Misbehaving.Poor().solve(problem, Settings.defaults()), true, 60))
                .isEqualTo(Row.WRONG);
        assertThat(status(Misbehaving.altered(right, new double[60], right.duals()), true, 60))
                .isEqualTo(Row.WRONG);
    }

    @Test
    void aRightAnswerThatTookTheWholeLimitIsATimeOut() {
        Job job = new Job(instance, "auto", new RunSettings(1e-6, 1e-5, 20, 1, 1, "auto", List.of()), 1, 1);
        assertThat(Judge.judge(job, problem, right, true)
                        .timed(20.005, List.of(20.005))
                        .heldToLimit()
                        .status())
                .isEqualTo(Row.TIME_LIMIT);
    }
}
