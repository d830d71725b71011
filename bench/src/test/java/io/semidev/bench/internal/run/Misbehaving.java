package io.semidev.bench.internal.run;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.portfolio.Auto;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.Semaphore;

/** Solvers that go wrong in each of the ways that the harness must survive. */
public abstract class Misbehaving implements Solver {
    @Override
    public String name() {
        return "class:" + getClass().getName();
    }

    /** The same claims about other weights and duals. */
    static Solution altered(Solution solution, double[] weights, double[] duals) {
        return (Solution) Proxy.newProxyInstance(
                Solution.class.getClassLoader(),
                new Class<?>[] {Solution.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "weights" -> weights;
                    case "duals" -> duals;
                    default -> method.invoke(solution, arguments);
                });
    }

    /** Calls the single maximum-mean asset optimal: feasible, and far too risky. */
    public static final class Poor extends Misbehaving {
        @Override
        public Solution solve(Problem problem, Settings settings) {
            Solution right = Auto.solver().solve(problem, settings);
            double best = problem.bestMean().orElseThrow();
            double[] weights = new double[problem.sample().assets()];
            Arrays.setAll(weights, asset -> problem.sample().mean(asset) == best ? 1 : 0);
            return altered(right, weights, right.duals());
        }
    }

    /** Ignores the time limit and interrupts, after unpacking a file as native libraries do. */
    public static final class Hanging extends Misbehaving {
        public static final String LITTER = "semidev-litter";

        @Override
        public Solution solve(Problem problem, Settings settings) {
            try {
                Files.createTempFile(LITTER, "").toFile().deleteOnExit();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            new Semaphore(0).acquireUninterruptibly();
            throw new AssertionError("woken");
        }
    }

    public static final class Crashing extends Misbehaving {
        @Override
        public Solution solve(Problem problem, Settings settings) {
            throw new IllegalStateException("broken basis");
        }
    }

    public static final class Greedy extends Misbehaving {
        @Override
        public Solution solve(Problem problem, Settings settings) {
            throw new AssertionError(new long[Integer.MAX_VALUE].length);
        }
    }
}
