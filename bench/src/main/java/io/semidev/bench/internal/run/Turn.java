package io.semidev.bench.internal.run;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;

/**
 * Some solves in a row.
 *
 * @param seconds of one of them, on average
 * @param compileMillis what the JIT has spent since the JVM started
 */
public record Turn(double seconds, long compileMillis) {
    static Turn of(DoubleSupplier timed, int solves) {
        double seconds = 0;
        for (int solve = 0; solve < solves; solve++) {
            seconds += timed.getAsDouble();
        }
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return new Turn(
                seconds / solves,
                jit != null && jit.isCompilationTimeMonitoringSupported() ? jit.getTotalCompilationTime() : 0);
    }
}
