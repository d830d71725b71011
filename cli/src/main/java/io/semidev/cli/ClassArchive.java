package io.semidev.cli;

import io.semidev.commands.Commands;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The program's side of the launcher's archive of loaded classes. It rehearses the short commands, so that the JVM can list
 * their classes, and it discards an archive that no longer fits, so that the launcher makes a new one.
 */
final class ClassArchive {
    /** Set by the launcher to the archive that it offered to the JVM. */
    private static final String PROPERTY = "semidev.archive";

    /** Wide enough for a solve to start its threads. */
    private static final String WIDE_INSTANCE = "market:60x400";

    private ClassArchive() {}

    /** The arguments are the archive to be, a small file of prices, and a scratch folder. */
    public static void main(String[] args) throws IOException {
        Main.trimPicocli();
        String prices = args[1];
        String returns = Path.of(args[2], "returns.csv").toString();
        String report = Path.of(args[2], "report").toString();
        rehearse("generate", WIDE_INSTANCE, "-o", returns);
        rehearse("solve", returns, "--format", "json");
        rehearse("solve", prices, "--max-weight", "50%", "--limit", "ALFA <= 40%", "--budget", "9000", "--out", report);
        rehearse("solve", prices);
        rehearse("frontier", prices, "--points", "3");
        rehearse("backtest", prices, "--test-periods", "2");
        rehearse("inspect", prices);
        rehearse("solve", "--help");
        Files.writeString(makerOf(Path.of(args[0])), maker());
    }

    private static void rehearse(String... command) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        if (Commands.execute(Main.commandLine(command), nowhere, nowhere, command) != Commands.DONE) {
            throw new IllegalStateException("the rehearsal of " + List.of(command) + " failed");
        }
    }

    /**
     * Only the JVM can tell whether the archive fits, since a link or a version manager can put another Java under the same
     * name. One that was refused merely for this run's options is kept.
     */
    static void discardIfStale() {
        String offered = System.getProperty(PROPERTY);
        if (offered == null || System.getProperty("java.vm.info", "").contains("sharing")) {
            return;
        }
        Path archive = Path.of(offered);
        try {
            Path record = makerOf(archive);
            if (!Files.exists(record) || !Files.readString(record).equals(maker())) {
                Files.deleteIfExists(archive);
            }
        } catch (IOException e) {
            // The package is read-only to this user. The command runs all the same, and only starts slower.
        }
    }

    private static Path makerOf(Path archive) {
        return archive.resolveSibling(archive.getFileName() + ".for");
    }

    /** What the JVM checks an archive against: its own build, and the place, size and date of each jar. */
    private static String maker() {
        File jar = new File(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0]);
        return System.getProperty("java.home") + " " + System.getProperty("java.vm.version") + "\n"
                + Arrays.stream(Objects.requireNonNullElse(jar.getAbsoluteFile().getParentFile(), jar)
                                .listFiles())
                        .filter(file -> file.getName().endsWith(".jar"))
                        .map(file -> file + " " + file.length() + " " + file.lastModified() + "\n")
                        .sorted()
                        .collect(Collectors.joining());
    }
}
