package io.semidev.bench.internal.paired;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.run.Entrant;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.Launcher;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.bench.internal.run.TurnWorker;
import io.semidev.bench.internal.run.WorkerJvm;
import io.semidev.commands.Solvers;
import io.semidev.core.SolverProvider;
import io.semidev.reports.results.Machine;
import io.semidev.reports.results.Row;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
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
        if (Launcher.isPackage(place)) {
            return new Build(place, Launcher.of(place));
        }
        if (!holdsClasses(place)) {
            throw BenchCode.NOT_A_BUILD.refuse(place);
        }
        return new Build(place, null);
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

    /** Release 1.0.0 knows plain solves alone, on the vector kernels. */
    boolean isFirstRelease() {
        return launcher != null && Files.exists(launcher.jar().resolveSibling("bench-1.0.0.jar"));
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
        } else if (isFirstRelease() && !instance.workloadLabel().equals(Row.PLAIN)) {
            throw BenchCode.RELEASE_LACKS_WORKLOAD.refuse(place, instance.workloadLabel());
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
        try (URLClassLoader alone = new URLClassLoader(new URL[] {place.toUri().toURL()}, null)) {
            for (String name : classes) {
                if (alone.findResource(name.replace('.', '/') + ".class") == null) {
                    throw BenchCode.BUILD_LACKS_CLASS.refuse(place, name);
                }
            }
            // It may also announce solvers by plain names, or take the place of classes of ours.
            if (classes.isEmpty()
                    && alone.findResource("META-INF/services/" + SolverProvider.class.getName()) == null
                    && alone.findResource("io/semidev") == null) {
                throw BenchCode.CLASSES_NEED_SOLVER.refuse(place);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + place + ": " + e.getMessage(), e);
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

    /** A release that has no worker of its own borrows ours. */
    WorkerJvm start(List<String> options) {
        try {
            Path ours = Path.of(TurnWorker.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new WorkerJvm(classPath() + File.pathSeparator + ours, TurnWorker.class, options);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** This machine, with the commit and libraries of this build. */
    Machine machine() {
        return launcher == null ? ThisMachine.describe() : ThisMachine.describe(launcher.jar());
    }
}
