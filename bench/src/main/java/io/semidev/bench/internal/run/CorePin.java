package io.semidev.bench.internal.run;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds the calling thread to one core. Each core of a shared machine has a pace of its own, so two builds must take
 * their turns on the same one. It needs Linux and {@code taskset}, and does nothing elsewhere.
 */
final class CorePin {
    private static final Path THREAD = Path.of("/proc/thread-self");

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final List<Integer> cores = allowedCores();
    private boolean held;
    private long threadsBefore;

    /** The same {@code choice} is the same core in every JVM that was started alike. */
    void hold(int choice) throws InterruptedException {
        if (cores.size() > 1) {
            held = confineTo(List.of(cores.get(Math.floorMod(choice, cores.size()))));
            threadsBefore = threads.getTotalStartedThreadCount();
        }
    }

    /** A new thread inherits the pin, which would make a solver that starts its own threads run them one by one. */
    void releaseIfInherited() throws InterruptedException {
        if (threads.getTotalStartedThreadCount() != threadsBefore) {
            release();
        }
    }

    void release() throws InterruptedException {
        if (held) {
            confineTo(cores);
            held = false;
        }
    }

    private static boolean confineTo(List<Integer> chosen) throws InterruptedException {
        try {
            String thread = String.valueOf(Files.readSymbolicLink(THREAD).getFileName());
            String list = chosen.stream().map(String::valueOf).collect(Collectors.joining(","));
            Process taskset = new ProcessBuilder("taskset", "-pc", list, thread)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return taskset.waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** The system writes them as in {@code 0-3,8}. */
    private static List<Integer> allowedCores() {
        return Stream.ofNullable(ThisMachine.procFile("thread-self/status").get("Cpus_allowed_list"))
                .flatMap(list -> Stream.of(list.split(",")))
                .map(range -> range.split("-", -1))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
                .toList();
    }
}
