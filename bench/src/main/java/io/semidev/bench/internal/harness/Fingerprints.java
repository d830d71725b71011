package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out all that decides a row, as named parts. Two rows with equal parts may be rounds of one another. */
public final class Fingerprints {
    /** A part's name in the record, and in a message. */
    enum Part {
        CODE("code", "the code on the class path"),
        RESOURCES("resources", "another file in a folder of the class path"),
        SETTINGS("settings", "the settings"),
        EFFORT(Row.EFFORT, "--effort"),
        MACHINE("machine", "the machine"),
        JVM("jvm", "the JVM"),
        JVM_OPTIONS("jvmOptions", "the JVM's options"),
        DATA(Row.DATA, "the data"),
        MANDATE(Row.MANDATE, "a file of groups, limits, holdings or prices"),
        UNIT("unit", "the unit"),
        PACKAGE("package", "the package that runs the command"),
        JVM_USE("jvmUse", "the use of JVMs"),
        EXTERNAL("external", "the external solver");

        /** These are the same for every row of a run, so they can be checked on a row that it was not asked for. */
        static final Set<Part> OF_THE_RUN = Set.of(CODE, RESOURCES, SETTINGS, EFFORT, MACHINE, JVM, JVM_OPTIONS);

        final String key;
        final String wording;

        Part(String key, String wording) {
            this.key = key;
            this.wording = wording;
        }
    }

    private final Digests digests = new Digests();
    private final String machine = ThisMachine.hardware();
    private final String classPath;
    private final String jvmUse;

    /** The {@code jvmUse} says in a few words how rows get their JVMs. */
    public Fingerprints(String classPath, String jvmUse) {
        this.classPath = classPath;
        this.jvmUse = jvmUse;
    }

    /** As things are now. A whole command also depends on the package that runs it. */
    public Map<String, String> of(Job job, Optional<Launcher> runner) {
        RunSettings settings = job.settings();
        Instance instance = job.instance();
        Map<String, String> parts = new TreeMap<>();
        parts.put(Part.CODE.key, digests.ofClassPath(classPath, true));
        parts.put(Part.RESOURCES.key, digests.ofClassPath(classPath, false));
        parts.put(
                Part.SETTINGS.key,
                settings.description() + ", " + settings.kernelsAsked() + " kernels, seed " + settings.seed());
        parts.put(Part.EFFORT.key, Numbers.significant(job.effort(), 6));
        parts.put(Part.MACHINE.key, machine);
        parts.put(Part.JVM.key, System.getProperty("java.vm.vendor") + " " + Runtime.version());
        // Options may hold paths and passwords, and records are published.
        parts.put(Part.JVM_OPTIONS.key, Digests.of(ThisMachine.jvmOptions()));
        instance.dataFile()
                .ifPresent(file -> parts.put(
                        Part.DATA.key,
                        Digests.of(List.of(digests.ofFiles(List.of(file)), String.valueOf(instance.paperDates())))));
        instance.givenUnit().ifPresent(unit -> parts.put(Part.UNIT.key, unit.label()));
        List<Path> mandate = instance.mandateFiles();
        if (!mandate.isEmpty()) {
            parts.put(Part.MANDATE.key, digests.ofFiles(mandate));
        }
        if (job.external() != null) {
            parts.put(Part.EXTERNAL.key, "unknown");
        }
        if (instance.isCommand()) {
            runner.ifPresent(launcher -> parts.put(
                    Part.PACKAGE.key,
                    Digests.of(List.of(
                            digests.ofClassPath(launcher.jar().toString(), true),
                            digests.ofFiles(List.of(launcher.script()))))));
        } else {
            parts.put(Part.JVM_USE.key, jvmUse);
        }
        return parts;
    }

    /** A row must not be stored under a fingerprint that held for only a part of its measuring. A class path of "." may hold the run's own log. */
    public static void requireUnchanged(Map<String, String> before, Map<String, String> now) {
        change(before, now, EnumSet.complementOf(EnumSet.of(Part.RESOURCES))).ifPresent(change -> {
            throw BenchCode.CHANGED_WHILE_MEASURING.refuse(change);
        });
    }

    /** In words, which of these parts differ; empty if none does. */
    static Optional<String> change(Map<String, String> before, Map<String, String> now, Set<Part> parts) {
        return Stream.of(Part.values())
                .filter(part -> parts.contains(part) && !Objects.equals(before.get(part.key), now.get(part.key)))
                .map(part -> part.wording + " changed" + values(before.get(part.key), now.get(part.key)))
                .reduce((left, right) -> left + ", and " + right);
    }

    private static String values(@Nullable String before, @Nullable String now) {
        return before == null || now == null || now.startsWith(Digests.MARK)
                ? ""
                : " from '" + before + "' to '" + now + "'";
    }
}
