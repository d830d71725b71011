package io.semidev.bench.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.run.Misbehaving;
import io.semidev.core.Solver;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through real forks, with the least warm-up and the fewest samples. */
class HarnessTest {
    private static final double EFFORT = 0.01;
    private static final List<String> SMALL = List.of("market:60x20");

    @TempDir
    Path folder;

    private Rounds rounds = Rounds.exactly(1);

    private List<Row> run(List<String> sources, List<String> solvers, double limit, Consumer<String> progress) {
        return new Harness(
                        new RunSettings(1e-6, 1e-5, limit, 1, 1, "auto", List.of("semidev bench")),
                        EFFORT,
                        rounds,
                        progress)
                .run(Suites.ofSources(sources), solvers, folder.resolve(ResultsFile.NAME))
                .runs();
    }

    private static List<String> names(Solver... solvers) {
        return Stream.of(solvers).map(Solver::name).toList();
    }

    @Test
    void eachFaultIsARowAndTheRunGoesOn() {
        List<String> solvers = names(new Misbehaving.Crashing(), new Misbehaving.Greedy(), new Misbehaving.Poor());
        List<Row> rows = run(SMALL, solvers, 60, line -> {});
        assertThat(rows).extracting(Row::status).containsExactly(Row.FAILED, Row.OUT_OF_MEMORY, Row.WRONG);
        assertThat(rows.get(0).note()).contains("broken basis");
    }

    @Test
    void aHangingSolverIsKilledAndSkipsOnlyLargerInstancesOfThatFamily() {
        List<String> sources = List.of("market:60x20", "market:120x40", "paper:120x40");
        File temporary = new File(System.getProperty("java.io.tmpdir"));
        String[] litter = temporary.list((parent, name) -> name.startsWith(Misbehaving.Hanging.LITTER));

        assertThat(run(sources, names(new Misbehaving.Hanging()), 0.1, line -> {}))
                .extracting(Row::status)
                .containsExactly(Row.TIME_LIMIT, Row.SKIPPED, Row.TIME_LIMIT);
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThat(temporary.list((parent, name) -> name.startsWith(Misbehaving.Hanging.LITTER)))
                .containsExactlyInAnyOrder(litter);
    }

    @Test
    void aSharedJvmServesOneSolverForOneRoundAndIsReplacedAfterACrash() {
        rounds = Rounds.exactly(2).withSharedJvms(true);
        List<String> solvers = List.of("simplex", new Misbehaving.Crashing().name());
        List<List<ProcessHandle>> alive = new ArrayList<>();
        List<Row> rows = run(
                List.of("market:60x20", "paper:40x30"),
                solvers,
                60,
                line -> alive.add(ProcessHandle.current().children().toList()));

        assertThat(rows).extracting(Row::status).containsExactly(Row.OPTIMAL, Row.FAILED, Row.OPTIMAL, Row.FAILED);
        assertThat(alive).hasSize(6).allMatch(children -> children.size() == 1);
        assertThat(alive.subList(0, 4)).containsOnly(alive.get(0));
        assertThat(alive.subList(4, 6)).doesNotContain(alive.get(0));
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThat(rows.get(2).objective()).isNotEqualTo(rows.get(0).objective());
        assertThat(rows.get(2).peakBytes()).isNull();
    }

    @Test
    void aRunThatStopsHalfWayResumesWithoutRepeatingOrLosingARow() {
        List<String> solvers = List.of("simplex", "ojalgo");
        // The interrupt lands while the second row's fork is running.
        assertThatThrownBy(() ->
                        run(SMALL, solvers, 60, line -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        List<Row> saved = ResultsFile.read(folder).runs();
        assertThat(saved).hasSize(1);

        List<String> progress = new ArrayList<>();
        List<Row> rows = run(SMALL, solvers, 60, progress::add);

        assertThat(rows).extracting(Row::solver).isEqualTo(solvers);
        assertThat(rows.get(0)).isEqualTo(saved.get(0));
        assertThat(progress).noneMatch(line -> line.contains("simplex"));
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.status()).isEqualTo(Row.OPTIMAL);
            assertThat(row.samples()).hasSizeGreaterThanOrEqualTo(3);
            assertThat(row.seconds()).isEqualTo(Row.median(row.samples()));
            assertThat(row.passSeconds()).isPositive();
        });
        assertThat(rows.get(0).work()).isPositive();
        assertThat(rows.get(0).trace()).isNotEmpty();
        assertThat(rows.get(1).buildSeconds()).isPositive();

        assertThat(run(SMALL, solvers, 30, line -> {})).isEqualTo(rows);
    }
}
