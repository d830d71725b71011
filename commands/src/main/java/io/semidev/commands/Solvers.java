package io.semidev.commands;

import io.semidev.core.Solver;
import io.semidev.core.SolverProvider;
import io.semidev.core.diagnostic.BadArgumentException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Every solver that a {@link SolverProvider} on the class path announces, by name. */
public final class Solvers {
    /** Names a {@link Solver} on the class path by its class, which needs a public constructor with no arguments. */
    private static final String CLASS_PREFIX = "class:";

    private Solvers() {}

    public static List<String> names() {
        return List.copyOf(providersByName().keySet());
    }

    /** Refuses an unknown name with a list of the known ones. */
    public static Solver named(String name) {
        Optional<String> className = className(name);
        if (className.isPresent()) {
            return load(className.get());
        }
        SolverProvider provider = providersByName().get(name);
        if (provider == null) {
            throw FlagCode.UNKNOWN_SOLVER.refuse(name, names());
        }
        return provider.solver(name);
    }

    /** The class that a name such as {@code class:Mine} stands for. */
    public static Optional<String> className(String name) {
        return name.startsWith(CLASS_PREFIX) ? Optional.of(name.substring(CLASS_PREFIX.length())) : Optional.empty();
    }

    private static Map<String, SolverProvider> providersByName() {
        List<SolverProvider> providers = new ArrayList<>();
        try {
            ServiceLoader.load(SolverProvider.class).forEach(providers::add);
        } catch (ServiceConfigurationError e) {
            throw new BadArgumentException(FlagCode.BAD_SOLVER_PROVIDER.of(String.valueOf(e.getMessage())), e);
        }
        providers.sort(Comparator.comparingInt(SolverProvider::rank));
        Map<String, SolverProvider> byName = new LinkedHashMap<>();
        for (SolverProvider provider : providers) {
            for (String name : provider.names()) {
                SolverProvider earlier = byName.putIfAbsent(name, provider);
                if (earlier != null) {
                    throw FlagCode.SOLVER_ANNOUNCED_TWICE.refuse(
                            earlier.getClass().getName(), provider.getClass().getName(), name);
                }
            }
        }
        return byName;
    }

    private static Solver load(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Solver.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new BadArgumentException(FlagCode.BAD_SOLVER_CLASS.of(className, e.toString()), e);
        }
    }
}
