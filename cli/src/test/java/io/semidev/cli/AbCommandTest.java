package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** No verdict here rests on a time: the builds differ in iterations or in how they end. */
@DisabledOnOs(OS.WINDOWS)
class AbCommandTest {
    private static final String MINE = "--instances market:60x20 --solvers class:Mine --effort 0.01 ";

    @TempDir
    Path folder;

    private Path launcher(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve(name).resolve("bin")).resolve("semidev");
        Files.writeString(file, "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        return folder.resolve(name);
    }

    private Path classes(String name, int iterations, String statements) throws IOException {
        return OwnSolver.compile(folder.resolve(name), iterations, statements);
    }

    private Invocation ab(Path base, Path head, String flags) {
        return Invocation.of("ab", base, head, flags + " --out", folder.resolve("out"));
    }

    @Test
    void aJarAndAFolderTakeTurnsInLastingJvmsOnTheFlagsProblem() throws IOException {
        Path log = folder.resolve("log");
        String note = """
                if (problem.maxWeight() != 0.2) throw new AssertionError();
                try (var log = new java.io.FileWriter("%s", true)) { log.write(ProcessHandle.current().pid() + "\\n"); }
                catch (java.io.IOException e) { throw new AssertionError(e); }
                """.formatted(log);
        Path jar = folder.resolve("old.jar");
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        classes("old", 10, note).toString(),
                        ".");
        Invocation run = ab(jar, classes("new", 30, note), MINE + "--rounds 2 --max-weight 20% --threshold 3%");

        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .contains("market:60x20 --max-weight 20%", "10 to 30", "more iterations", "over 3%", "pair of JVMs");
        List<String> solves = Files.readAllLines(log);
        assertThat(Set.copyOf(solves)).as("two pairs of JVMs").hasSize(4);
        assertThat(IntStream.range(1, solves.size())
                        .filter(solve -> !solves.get(solve).equals(solves.get(solve - 1)))
                        .count())
                .as("changes of turn")
                .isGreaterThanOrEqualTo(2 * 7);
        Invocation again =
                Invocation.of("compare --threshold 3%", folder.resolve("out/base"), folder.resolve("out/head"));
        assertThat(again.exitCode()).isEqualTo(1);
        assertThat(again.out()).isEqualTo(run.out());
        ab(jar, jar, MINE.strip()).assertRefused(2, "exists", "another --out");
    }

    @Test
    void aSolverThatNowCrashesIsARegressionAndTheNextRowGetsNewJvms() throws IOException {
        Path head = classes(
                "new", 1, "if (problem.sample().periods() == 50) throw new IllegalStateException(\"broken basis\");");
        Invocation run = ab(classes("old", 1, ""), head, "--instances market:50x20 " + MINE + "--rounds 1");
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .contains("optimal became failed", "broken basis")
                .containsPattern("market:60x20 .* ms .* ms ");
    }

    @Test
    void wholeCommandsTakeTurnsRunByRun() throws IOException {
        String script = "echo %s >>'" + folder.resolve("log") + "'";
        Invocation run = ab(
                launcher("old", script.formatted("old")),
                launcher("new", script.formatted("new")),
                "--command frontier --rounds 4");
        assertThat(run.out()).as(run.err()).contains("| semidev frontier |");
        assertThat(Files.readAllLines(folder.resolve("log")))
                .containsExactly("old", "new", "new", "old", "old", "new", "new", "old");
    }

    @Test
    void aCommandThatNowFailsIsARegression() throws IOException {
        Path head = launcher("new", "[ \"$2\" != 'my file.csv' ]");
        Invocation run = Invocation.of(
                "ab",
                launcher("old", "true"),
                head,
                "--command",
                CharBuffer.wrap("solve 'my file.csv'"),
                "--out",
                folder.resolve("out"));
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("semidev solve my file.csv", "done became failed");
    }

    @Test
    void recordsNameFilesWithoutTheirPaths() throws IOException {
        Path head = launcher("new", "echo \"error: cannot read $1\" >&2; exit 2");
        Invocation run = ab(
                launcher("old", "true"),
                head,
                "--rounds 1 --command " + folder.resolve("us/p.csv") + " --command " + folder.resolve("uk/p.csv"));
        assertThat(run.out()).as(run.err()).contains("| semidev us/p.csv |", "| semidev uk/p.csv |");
        for (String file : List.of("base/results.json", "head/results.json", "comparison.md")) {
            assertThat(folder.resolve("out").resolve(file))
                    .content()
                    .doesNotContain(String.valueOf(folder.getFileName()));
        }
    }

    @Test
    void namesWhatIsWrongWithABuild() throws IOException {
        Path classes = classes("classes", 1, "");
        Path script = launcher("script", "echo 'error: no such flag' >&2; exit 2");
        ab(classes, script.resolve("bin"), "--rounds 1").assertRefused(2, "is not an unpacked package");
        ab(classes, classes, "--rounds 1").assertRefused(2, "--solvers class:Mine");
        ab(classes, classes, "--solvers auto").assertRefused(2, "holds none of these solvers");
        ab(classes, classes, "--solvers class:Yours").assertRefused(2, "does not hold the class Yours");
        ab(classes, script, "--command solve").assertRefused(2, "need two packages");
        ab(script, script, "--rounds 1").assertRefused(2, "semidev.jar");
        ab(script, script, "--command solve").assertRefused(2, "nothing was compared", "no such flag");
        Files.createFile(Files.createDirectory(script.resolve("lib")).resolve("semidev.jar"));
        ab(script, script, "--rounds 1").assertRefused(2, "before release 1.2.0");
    }

    @Test
    void timesAPeerInAStudy() throws IOException {
        Path classes = classes("classes", 1, "");
        Invocation run = ab(
                classes,
                classes,
                "--instances market:60x30 --workloads frontier --solvers sift,class:Mine --rounds 1 --effort 0.01");
        // One short round says nothing about time, so any verdict may come.
        assertThat(run.exitCode()).as(run.err()).isIn(0, 1, 4);
        assertThat(run.out()).contains("| market:60x30 frontier | sift |");
        assertThat(folder.resolve("out/head/results.json"))
                .content()
                .contains("optimal")
                .doesNotContain("failed", "wrong");
    }
}
