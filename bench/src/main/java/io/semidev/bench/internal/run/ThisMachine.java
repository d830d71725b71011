package io.semidev.bench.internal.run;

import com.sun.management.OperatingSystemMXBean;
import io.semidev.commands.Version;
import io.semidev.core.KernelChoice;
import io.semidev.reports.results.Machine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the hardware, the JVM and the build. */
public final class ThisMachine {
    /** The commit and the libraries' versions, as Maven wrote them down. */
    private static final String BUILD_FACTS = "io/semidev/bench/internal/run/build.properties";

    private static final long MOMENT_NANOS = 100_000_000;
    private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

    private ThisMachine() {}

    public static Machine describe() {
        return describe(build(ThisMachine.class.getClassLoader()), Version.number());
    }

    /** With the build of another package, whose version the record does not state. */
    public static Machine describe(Path jar) {
        try (URLClassLoader other = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            return describe(build(other), null);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + jar + ": " + e.getMessage(), e);
        }
    }

    private static Machine describe(Properties build, @Nullable String version) {
        Map<String, String> libraries = new TreeMap<>();
        if (version != null) {
            libraries.put("semidev", version);
        }
        Stream.of("jmh", "ojalgo", "ortools")
                .filter(build::containsKey)
                .forEach(name -> libraries.put(name, build.getProperty(name)));
        // Outside a git checkout the build leaves the placeholder.
        String commit = build.getProperty("commit", "$").startsWith("$") ? "unknown" : build.getProperty("commit");
        return new Machine(
                cpu(),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize(),
                system(),
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
                KernelChoice.vectorAvailable() ? "vector" : "scalar",
                commit + ("true".equals(build.getProperty("dirty")) ? "-dirty" : ""),
                libraries);
    }

    public static String hardware() {
        return cpu() + ", " + Runtime.getRuntime().availableProcessors() + " cores, " + system();
    }

    private static String system() {
        return System.getProperty("os.name") + " " + System.getProperty("os.arch");
    }

    /** The options of this JVM that the JVMs which it starts take over: all but agents and those of modules. */
    public static List<String> jvmOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-X") || option.startsWith("-D"))
                .toList();
    }

    /** Taken once, since what the JVM says moves with the collector's spaces. */
    public static long heapBytes() {
        return HEAP_BYTES;
    }

    /** The most resident memory that a process has had, native allocations included. Only Linux tells, and only while it lives. */
    public static @Nullable Long peakBytes(ProcessHandle process) {
        String kilobytes = procFile(process.pid() + "/status").get("VmHWM");
        return kilobytes == null ? null : 1024 * Long.parseLong(kilobytes.replaceAll("\\D", ""));
    }

    /** The share of the processors that other programs use during the next moment; null if the system does not tell. */
    public static @Nullable Double otherLoad() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        // Each is the average since it was last asked for.
        system.getCpuLoad();
        system.getProcessCpuLoad();
        LockSupport.parkNanos(MOMENT_NANOS);
        double all = system.getCpuLoad();
        return all >= 0 ? Math.max(0, all - Math.max(0, system.getProcessCpuLoad())) : null;
    }

    /** The first value of each name in a file of Linux's /proc; empty elsewhere. */
    static Map<String, String> procFile(String name) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", name))) {
            return lines.map(line -> line.split(":", 2))
                    .filter(pair -> pair.length == 2)
                    .collect(Collectors.toMap(
                            pair -> pair[0].strip(), pair -> pair[1].strip(), (first, later) -> first));
        } catch (IOException | UncheckedIOException e) {
            return Map.of();
        }
    }

    private static Properties build(ClassLoader loader) {
        try (InputStream in = loader.getResourceAsStream(BUILD_FACTS)) {
            Properties properties = new Properties();
            if (in != null) {
                properties.load(in);
            }
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cpu() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        Map<String, String> fields = procFile("cpuinfo");
        String family = fields.containsKey("cpu family")
                ? " (family " + fields.get("cpu family") + ", model " + fields.get("model") + ")"
                : fields.containsKey("CPU part")
                        ? " (implementer " + fields.get("CPU implementer") + ", part " + fields.get("CPU part") + ")"
                        : "";
        return fields.getOrDefault("model name", fallback) + family;
    }
}
