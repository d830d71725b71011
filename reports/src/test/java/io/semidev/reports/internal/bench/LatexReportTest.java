package io.semidev.reports.internal.bench;

import static io.semidev.reports.internal.bench.Fixtures.peer;
import static io.semidev.reports.internal.bench.Fixtures.results;
import static io.semidev.reports.internal.bench.Fixtures.resultsOn;
import static io.semidev.reports.internal.bench.Fixtures.solved;
import static io.semidev.reports.internal.bench.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles report.tex with pdflatex, alone and inside a paper. */
class LatexReportTest {
    @TempDir
    Path folder;

    static Stream<Named<List<Results>>> benchmarks() {
        Row awkward = with(
                solved(
                        "Zürich_株式_WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW&%$#{}~^\\.csv",
                        "class:com.example.research.MirrorDescent", 1),
                Map.of(
                        "workload",
                        "--limit each sector <= 20% ".repeat(20),
                        "note",
                        "/".repeat(300),
                        "kkt",
                        1e-9,
                        "gap",
                        1e-9));
        Row flagged = with(solved("market:360x30", "class:Mine", 0.1), Map.of("workload", "--target-return none"));
        return Stream.of(
                Named.of("no rows", List.of(results())),
                Named.of(
                        "the tutorial's run, which has no summary",
                        List.of(results(flagged, with(flagged, Map.of("solver", "auto"))))),
                Named.of(
                        "awkward names on two machines",
                        List.of(
                                results(awkward, with(awkward, Map.of("seed", 2))),
                                resultsOn("another", peer(with(awkward, Map.of("solver", "sift")))))),
                Named.of("the published run", List.of(ResultsFile.read(Path.of("published")))));
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void compilesWithNothingOverTheMargin(List<Results> parts) throws Exception {
        new BenchReport(parts).writeAll(folder);
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass[12pt]{article}\\usepackage{booktabs}\\begin{document}a\\input{report}b\\end{document}");
        for (String file : List.of("report", "paper")) {
            assertThat(compiled(file)).contains("Output written").doesNotContain("Overfull", "Missing character");
        }
    }

    @Test
    void theResidualAndTheGapStandBesideTheTime() throws IOException {
        new BenchReport(List.of(ResultsFile.read(Path.of("published")))).writeAll(folder);
        assertThat(folder.resolve("report.tex"))
                .content()
                .contains("instance & solver & iterations & time & KKT & gap");
    }

    private String compiled(String name) throws IOException, InterruptedException {
        Process latex = new ProcessBuilder(
                        Programs.required("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", name)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(latex.waitFor()).as(log).isZero();
        return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
    }
}
