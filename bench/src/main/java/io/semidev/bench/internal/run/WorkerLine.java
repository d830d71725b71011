package io.semidev.bench.internal.run;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A worker's end of the line to its {@link WorkerJvm}. It runs beside any release, so it uses the JDK alone. */
final class WorkerLine {
    private final BlockingQueue<String> orders = new LinkedBlockingQueue<>();
    private final PrintStream parent = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    /** Halts the JVM when standard input closes, since the parent is then gone. */
    WorkerLine() {
        Thread reader = new Thread(() -> {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(orders::add);
            Runtime.getRuntime().halt(1);
        });
        reader.setDaemon(true);
        reader.start();
    }

    String nextOrder() throws InterruptedException {
        return orders.take();
    }

    /** The leading line break ends any unfinished line of a native solver's output. */
    void reply(String text) {
        parent.println("\n" + text);
    }
}
