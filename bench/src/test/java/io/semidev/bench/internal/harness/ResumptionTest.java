package io.semidev.bench.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.reports.results.Allowance;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which saved rows stand. Nothing is measured. */
class ResumptionTest {
    private static final RunSettings SETTINGS = new RunSettings(1e-6, 1e-5, 60, 1, 1, "auto", List.of());

    @TempDir
    Path folder;

    private final Fingerprints fingerprints = new Fingerprints("absent", "alone");
    private final List<String> notices = new ArrayList<>();

    private static Job job(String source, String solver, RunSettings settings, double effort, String... flags) {
        return new Job(Suites.ofSources(List.of(source)).get(0).withFlags(List.of(flags)), solver, settings, effort, 1);
    }

    private Row row(Job job, String status) {
        return job.toSave(job.without(status, "invented"), fingerprints.of(job, Optional.empty()));
    }

    private List<Row> standing(Job now, Row... saved) {
        Path file = folder.resolve(ResultsFile.NAME);
        ResultsFile.write(file, Results.of(ThisMachine.describe(), SETTINGS, List.of(saved)));
        return new Resumption(Map.of(now, fingerprints.of(now, Optional.empty())), notices::add)
                .from(file, now.settings())
                .runs();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--groups", "--limits", "--holdings", "--prices"})
    void eachFileOfAMandateCounts(String flag) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "before");
        Job job = job("market:60x20", "auto", SETTINGS, 1, flag, file.toString());
        Row saved = row(job, Row.OPTIMAL);
        assertThat(standing(job, saved)).containsExactly(saved);
        assertThat(notices).isEmpty();
        Files.writeString(file, "after");
        assertThat(standing(job, saved)).isEmpty();
        assertThat(notices.get(0)).contains("measuring again", "groups, limits, holdings or prices changed");
    }

    @Test
    void aRowThatIsNotAskedForLeavesTooIfItsRunWasUnlike() {
        Row other = row(job("market:60x20", "sift", SETTINGS, 1), Row.OPTIMAL);
        assertThat(standing(job("market:60x20", "auto", SETTINGS, 1), other)).containsExactly(other);
        assertThat(standing(job("market:60x20", "auto", SETTINGS, 0.5), other)).isEmpty();
        assertThat(notices.get(0))
                .isEqualTo("setting aside, since --effort changed from '1' to '0.5': sift on market:60x20");
        assertThat(ResultsFile.read(folder.resolve("results-1.json")).runs()).containsExactly(other);
    }

    @ParameterizedTest
    @CsvSource({
        "time_limit, 30, 0, false",
        "time_limit, 60, -1, true",
        "time_limit, 90, 0, true",
        "out_of_memory, 60, -1, false",
        "out_of_memory, 30, 0, true",
        "optimal, 30, -1, true",
        "wrong, 30, -1, true"
    })
    void aRowIsTriedAgainOnlyIfWhatStoppedItHasGrown(String status, double seconds, long heapChange, boolean stands) {
        Job job = job("market:60x20", "auto", SETTINGS, 1);
        Row now = row(job, status);
        Row saved = now.with(copy -> copy.allowance = new Allowance(seconds, ThisMachine.heapBytes() + heapChange));
        assertThat(standing(job, saved)).hasSize(stands ? 1 : 0);
    }
}
