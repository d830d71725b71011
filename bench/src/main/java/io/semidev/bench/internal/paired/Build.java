package io.semidev.bench.internal.paired;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.harness.Launcher;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.run.Entrant;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.bench.internal.run.TurnWorker;
import io.semidev.commands.Solvers;
import io.semidev.core.SolverProvider;
import io.semidev.reports.results.Machine;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One side of a comparison: an unpacked package, or a jar or folder of classes that runs on this package. */
public final class Build {
    private final Path place;
    private final @Nullable Launcher launcher;

    private Build(Path place, @Nullable Launcher launcher) {
        this.place = place;
        this.launcher = launcher;
    }

    public static Build at(Path place) {
        Optional<Launcher> launcher = Launcher.in(place);
        if (launcher.isEmpty() && !holdsClasses(place)) {
            throw BenchCode.NOT_A_BUILD.refuse(place);
        }
        return new Build(place, launcher.orElse(null));
    }

    private static boolean holdsClasses(Path place) {
        if (!Files.isDirectory(place)) {
            return Files.isRegularFile(place) && place.toString().endsWith(".jar");
        }
        try (Stream<Path> files = Files.walk(place)) {
            return files.anyMatch(file -> file.toString().endsWith(".class"));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + place + ": " + e.getMessage(), e);
        }
    }

    Optional<Launcher> launcher() {
        return Optional.ofNullable(launcher);
    }

    /** Refuses a job that this build cannot be given. */
    void requireFitFor(Job job) {
        Instance instance = job.instance();
        if (instance.isCommand()) {
            if (launcher == null) {
                throw BenchCode.COMMANDS_NEED_PACKAGES.refuse(place);
            }
        } else if (launcher != null && !Files.exists(launcher.jar())) {
            throw BenchCode.PACKAGE_LACKS_JAR.refuse(place, launcher.jar());
        } else if (launcher != null
                && !holds(launcher.jar(), TurnWorker.class.getName().replace('.', '/') + ".class")) {
            throw BenchCode.PACKAGE_TOO_OLD.refuse(place);
        }
    }

    /** Otherwise both sides could run the same code from further down the class path, and never differ. */
    void requireOwnCode(List<String> solvers) {
        if (launcher != null) {
            return;
        }
        List<String> classes = solvers.stream()
                .flatMap(name -> Solvers.className(Entrant.named(name).solver()).stream())
                .toList();
        for (String name : classes) {
            if (!holds(place, name.replace('.', '/') + ".class")) {
                throw BenchCode.BUILD_LACKS_CLASS.refuse(place, name);
            }
        }
        // It may also announce solvers by plain names, or take the place of classes of ours.
        if (classes.isEmpty()
                && !holds(place, "META-INF/services/" + SolverProvider.class.getName())
                && !holds(place, "io/semidev")) {
            throw BenchCode.CLASSES_NEED_SOLVER.refuse(place);
        }
    }

    private static boolean holds(Path code, String resource) {
        try (URLClassLoader alone = new URLClassLoader(new URL[] {code.toUri().toURL()}, null)) {
            return alone.findResource(resource) != null;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + code + ": " + e.getMessage(), e);
        }
    }

    /** Its own code comes first. A package gets the user's solvers as its launcher would give them. */
    String classPath() {
        Stream<String> entries = launcher == null
                ? Stream.of(place.toString(), System.getProperty("java.class.path"))
                : Stream.of(launcher.jar().toString(), System.getenv("SEMIDEV_CLASSPATH"));
        return entries.filter(entry -> entry != null && !entry.isEmpty())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** This machine, with the commit and libraries of this build. */
    Machine machine() {
        return launcher == null ? ThisMachine.describe() : ThisMachine.describe(launcher.jar());
    }
}
