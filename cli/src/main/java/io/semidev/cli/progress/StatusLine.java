package io.semidev.cli.progress;

import io.semidev.core.diagnostic.Printable;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.BacktestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A line on standard error that is redrawn as long work goes on, and erased at its end. Only a terminal shows it. */
public final class StatusLine implements AutoCloseable {
    private static final long REFRESH_NANOS = 200_000_000;

    /** Fits every terminal, and spares asking for the real width. */
    private static final int WIDTH = 78;

    private static final int BAR_WIDTH = 20;

    private final long startNanos = System.nanoTime();
    private long lastNanos = startNanos;

    /** Runs a backtest under a progress bar. */
    public static BacktestResult run(Backtest backtest, ReturnTable returns, String title) {
        try (StatusLine line = new StatusLine()) {
            return (isSeen()
                            ? backtest.withListener((done, total) -> line.show(() -> line.bar(done, total) + title))
                            : backtest)
                    .run(returns);
        }
    }

    private String bar(int done, int total) {
        long secondsLeft = Math.round(1e-9 * (lastNanos - startNanos) * (total - done) / Math.max(1, done));
        int filled = BAR_WIDTH * done / total;
        return "[" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total + ", "
                + secondsLeft + " s left: ";
    }

    /** Java only tells whether input and output are a terminal, so standard error is looked up where the system allows. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isSeen() {
        try {
            String device = Path.of("/proc/self/fd/2").toRealPath().toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return System.console() != null && !Files.isDirectory(Path.of("/proc/self"));
        }
    }

    synchronized void show(Supplier<String> text) {
        if (System.nanoTime() - lastNanos >= REFRESH_NANOS) {
            lastNanos = System.nanoTime();
            draw(Printable.of(text.get()));
        }
    }

    private static void draw(String text) {
        System.err.printf("\r%-" + WIDTH + "." + WIDTH + "s\r", text);
    }

    @Override
    public synchronized void close() {
        if (lastNanos != startNanos) {
            draw("");
        }
    }
}
