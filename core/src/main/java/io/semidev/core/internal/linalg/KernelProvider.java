package io.semidev.core.internal.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Hands out kernels. Whether the vector ones can run is decided once, and only when somebody wants them. */
public final class KernelProvider {
    /** Vectors of fewer than four doubles gain too little over the scalar loops. */
    private static final int MIN_TILE_COLUMNS = 8;

    private KernelProvider() {}

    private static final class Probe {
        static final @Nullable Constructor<? extends Kernels> VECTOR = findVectorKernels();
    }

    public static boolean vectorAvailable() {
        return Probe.VECTOR != null;
    }

    /** New kernels for one thread: vector ones if they are wanted and available, and scalar ones otherwise. */
    public static Kernels create(boolean wantVector) {
        Constructor<? extends Kernels> vector = wantVector ? Probe.VECTOR : null;
        try {
            return vector == null ? new ScalarKernels() : vector.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernels loaded once and then failed", e);
        }
    }

    private static @Nullable Constructor<? extends Kernels> findVectorKernels() {
        try {
            if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty() || !compilesVectors()) {
                return null;
            }
            Constructor<? extends Kernels> constructor = Class.forName(
                            KernelProvider.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor();
            return constructor.newInstance().tileColumns() >= MIN_TILE_COLUMNS ? constructor : null;
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
            // Another kind of JVM, or a changed incubator API: the scalar kernels give the same answers.
            return null;
        }
    }

    /** Without C2 or hardware FMA, vector code runs many times slower than plain loops. */
    private static boolean compilesVectors() {
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return jvm != null
                && jvm.getVMOption("UseFMA").getValue().equals("true")
                && jvm.getVMOption("UseCompiler").getValue().equals("true")
                && jvm.getVMOption("TieredStopAtLevel").getValue().equals("4");
    }
}
