package io.semidev.core.internal.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.semidev.core.kernels.Kernels;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Hands out kernels. Whether the vector ones can run is decided once, and only when somebody wants them. */
public final class KernelProvider {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    /** Scalar kernels lose about as much time on this many multiply-adds as vector ones do until they are compiled. */
    private static final long WORTH_COMPILING = 10_000_000_000L;

    private static final AtomicLong SCALAR_WORK = new AtomicLong();

    private KernelProvider() {}

    /** Whether this JVM has done so much work on the default kernels that they are now the vector ones. */
    public static boolean defaultsToVector() {
        return SCALAR_WORK.get() >= WORTH_COMPILING;
    }

    public static void countScalarWork(long multiplyAdds) {
        SCALAR_WORK.addAndGet(multiplyAdds);
    }

    /** Either the way to the vector kernels, or why there is none. */
    private record Probe(
            @Nullable Constructor<? extends Kernels> constructor,
            @Nullable String obstacle) {
        static final Probe RESULT = findVectorKernels();
    }

    public static boolean vectorAvailable() {
        return Probe.RESULT.constructor != null;
    }

    public static Optional<String> whyNoVectors() {
        return Optional.ofNullable(Probe.RESULT.obstacle);
    }

    /** New kernels for one thread: vector ones if they are wanted and available, and scalar ones otherwise. */
    public static Kernels create(boolean wantVector) {
        Constructor<? extends Kernels> vector = wantVector ? Probe.RESULT.constructor : null;
        try {
            return vector == null ? new ScalarKernels() : vector.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernels loaded once and then failed", e);
        }
    }

    private static Probe findVectorKernels() {
        try {
            if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty() && !loadVectorModule()) {
                return new Probe(null, "java was started without --add-modules " + VECTOR_MODULE);
            }
            if (!hasOptimisingCompiler()) {
                return new Probe(null, "this JVM runs without the C2 compiler; see -Xint and -XX:TieredStopAtLevel");
            }
            Constructor<? extends Kernels> constructor = Class.forName(
                            KernelProvider.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor();
            constructor.newInstance();
            return new Probe(constructor, null);
        } catch (InvocationTargetException e) {
            return new Probe(null, Objects.requireNonNullElse(e.getCause(), e).toString());
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
            return new Probe(null, "they do not load on this kind of JVM (" + e + ")");
        }
    }

    /**
     * A JVM that starts with an incubator module prints a warning that nothing turns off. So the launcher instead opens the
     * way by which the JDK loads a module later. For any other program that way is closed.
     */
    private static boolean loadVectorModule() throws ReflectiveOperationException {
        if (!Object.class.getModule().isExported("jdk.internal.module", KernelProvider.class.getModule())) {
            return false;
        }
        Class.forName("jdk.internal.module.Modules")
                .getMethod("loadModule", String.class)
                .invoke(null, VECTOR_MODULE);
        return true;
    }

    /** Without C2, vector code runs many times slower than plain loops. */
    private static boolean hasOptimisingCompiler() {
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return jvm != null
                && jvm.getVMOption("UseCompiler").getValue().equals("true")
                && jvm.getVMOption("TieredStopAtLevel").getValue().equals("4");
    }
}
