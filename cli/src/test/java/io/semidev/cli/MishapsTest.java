package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A full disk, a closed pipe and Ctrl-C, which the JVM treats as it does the signal that is sent here. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class MishapsTest {
    @TempDir
    Path folder;

    private Path temporary;
    private Path out;
    private Process process;

    @BeforeEach
    void makeFolders() throws IOException {
        temporary = Files.createDirectory(folder.resolve("temporary"));
        out = folder.resolve("out");
    }

    @AfterEach
    void endTheProcess() {
        if (process != null) {
            process.destroyForcibly();
        }
    }

    @Test
    void aReportIsReplacedWholeOrNotAtAll() throws IOException {
        Invocation.of("backtest market:40x4 --strategies equal --out", out).succeeded();
        List<Path> files = Invocation.filesIn(out);
        for (Path full : files) {
            if (full.endsWith(".semidev-files")) {
                continue;
            }
            Map<Path, String> before = new HashMap<>();
            for (Path file : files) {
                before.put(file, Files.readString(file));
            }
            Files.delete(full);
            Files.createSymbolicLink(full, Path.of("/dev/full"));

            Invocation run = Invocation.of("backtest market:40x4 --seed 2 --strategies equal --out", out);

            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).contains("cannot write " + full);
            assertThat(Invocation.filesIn(out)).hasSize(files.size() - 1).allSatisfy(file -> assertThat(file)
                    .hasContent(before.get(file)));
            Files.delete(full);
            Files.writeString(full, before.get(full));
        }
    }

    @Test
    void aFailedExampleCanBeTriedAgain() throws Exception {
        start("ulimit -f 2", "example --stocks 6 --years 1 " + out);

        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(errors()).contains("cannot write");
        assertThat(out).doesNotExist();
        Invocation.of("example --stocks 6 --years 1", out).succeeded();
    }

    @Test
    void aFullTemporaryFolderIsNamedAsTheCause() throws Exception {
        start("ulimit -f 2000", "solve market:20x4 --solver glop");

        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(errors())
                .contains("cannot unpack its native libraries into " + temporary)
                .doesNotContain("UnsatisfiedLinkError");
    }

    @Test
    void aReaderThatLeavesEndsTheCommandInSilence() throws Exception {
        start(":", "generate market:1 -o -");
        assertThat(process.getInputStream().readNBytes(7))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("period,");
        process.getInputStream().close();

        assertThat(process.waitFor()).isEqualTo(141);
        assertThat(errors()).doesNotContain("wrote", "error");
    }

    @Test
    void aFullStandardOutputIsAnError() throws Exception {
        start("exec >/dev/full", "--version");

        assertThat(process.waitFor()).isEqualTo(4);
        assertThat(errors()).contains("standard output could not be written");
    }

    @Test
    void anInterruptedFileLeavesNothing() throws Exception {
        start(":", "generate market:3 -o " + out.resolve("market.csv"));
        interruptOnceThereIs(".part");

        assertThat(out).doesNotExist();
    }

    @Test
    void anInterruptedDownloadLeavesNothing() throws Exception {
        HttpServer stalled =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        CountDownLatch asked = new CountDownLatch(1);
        stalled.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().flush();
            asked.countDown();
        });
        stalled.start();
        try {
            start(
                    ":",
                    "fetch 25MEOP --base-url http://127.0.0.1:"
                            + stalled.getAddress().getPort() + "/ --out " + out);
            while (!asked.await(10, TimeUnit.MILLISECONDS)) {
                assertThat(process.isAlive()).as(errors()).isTrue();
            }
            interrupt();
        } finally {
            stalled.stop(0);
        }

        assertThat(out).doesNotExist();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void anInterruptedBenchmarkLeavesNoFolderAndNoWorker() throws Exception {
        start(":", "bench --instances market:60x20 --solvers auto --out " + out);
        while (process.isAlive() && process.children().findAny().isEmpty()) {
            Thread.sleep(10);
        }
        List<ProcessHandle> workers = process.children().toList();
        interruptOnceThereIs("semidev-fork");

        assertThat(temporary).isEmptyDirectory();
        assertThat(workers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }

    /** A terminal is faked by script, so that the search shows its progress, and Ctrl-C is typed into it. */
    @Test
    void ctrlCKeepsTheBestPortfolioOfASearch() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "script is not installed");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder terminal = new ProcessBuilder(
                "script",
                "-qfec",
                "exec env --default-signal=INT \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName()
                        + " solve market:200x600 --max-assets 12 --node-limit 1000000000 -o best.json",
                "screen");
        terminal.environment()
                .putAll(Map.of("JAVA", java, "CLASSPATH", System.getProperty("java.class.path"), "SHELL", "/bin/sh"));
        process = terminal.directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Path screen = folder.resolve("screen");
        while (!Files.exists(screen) || !Files.readString(screen).contains("Ctrl-C keeps the best")) {
            assertThat(process.isAlive()).isTrue();
            Thread.sleep(20);
        }

        process.getOutputStream().write(3);
        process.getOutputStream().flush();

        assertThat(process.waitFor()).isEqualTo(4);
        assertThat(Files.readString(folder.resolve("best.json")))
                .contains("\"status\": \"time_limit\"", "\"riskContributions\"");
    }

    @Test
    void aNativeSearchLeavesStandardOutputToTheAnswer() throws Exception {
        start(":", "solve market:60x8 --solver highs --max-assets 2 --format json");
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output.strip()).as(errors()).startsWith("{").endsWith("}").contains("\"weights\"");
    }

    @ParameterizedTest
    @CsvSource({"highs, MPSolver_solve", "scip, MPSolver_solve", "ojalgo, IntegerSolver.solve"})
    void ctrlCEndsAnotherSolversSearchInSilence(String solver, String frame) throws Exception {
        Path tool = Path.of(System.getProperty("java.home"), "bin", "jstack");
        start(":", "solve market:200x300 --max-assets 12 --time-limit 1000s --format json --solver " + solver);
        // The tool's signal would kill a JVM that has not started yet.
        while (process.isAlive() && !errors().contains("generated")) {
            Thread.sleep(10);
        }
        String pid = String.valueOf(process.pid());
        while (!new String(
                        new ProcessBuilder(tool.toString(), pid)
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        StandardCharsets.UTF_8)
                .contains(frame)) {
            assertThat(process.isAlive()).as(errors()).isTrue();
        }
        new ProcessBuilder("sh", "-c", "kill -INT " + pid).start().waitFor();
        assertThat(process.waitFor()).as(errors()).isEqualTo(130);
        assertThat(process.getInputStream()).isEmpty();
        assertThat(errors()).doesNotContain("error", "Exception");
    }

    private void interruptOnceThereIs(String name) throws IOException, InterruptedException {
        while (Stream.of(folder, out, temporary)
                .map(place -> place.toFile().list((parent, file) -> file.contains(name)))
                .allMatch(found -> found == null || found.length == 0)) {
            assertThat(process.isAlive()).as(errors()).isTrue();
            Thread.sleep(10);
        }
        interrupt();
    }

    private void interrupt() throws IOException, InterruptedException {
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
        assertThat(errors()).doesNotContain("error", "Exception");
    }

    /** Runs the program in a shell that has first done {@code before}. */
    private void start(String before, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                before + "; exec env --default-signal=INT \"$0\" \"$@\"",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        process = new ProcessBuilder(command)
                .redirectError(folder.resolve("errors").toFile())
                .start();
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve("errors"));
    }
}
