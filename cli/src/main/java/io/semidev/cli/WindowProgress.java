package io.semidev.cli;

import io.semidev.data.ReturnTable;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.BacktestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Runs a backtest under a progress bar on standard error, if a person is watching. */
final class WindowProgress {
    /** Fits every terminal, and spares asking for the real width. */
    private static final int WIDTH = 78;

    private static final int REFRESH_MILLIS = 200;

    private WindowProgress() {}

    static BacktestResult run(Backtest backtest, ReturnTable returns, String title) {
        if (!isTerminal()) {
            return backtest.run(returns);
        }
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(title)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
                .clearDisplayOnFinish()
                .build()) {
            return backtest.withListener((done, total) -> bar.maxHint(total).stepTo(done))
                    .run(returns);
        }
    }

    /** Java only tells whether input and output are a terminal, so standard error is looked up where the system allows. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        try {
            String device = Path.of("/proc/self/fd/2").toRealPath().toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return System.console() != null && !Files.isDirectory(Path.of("/proc/self"));
        }
    }
}
