package io.semidev.commands;

import io.semidev.core.Solver;
import io.semidev.core.SolverProvider;
import io.semidev.core.diagnostic.BadArgumentException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Every solver that a {@link SolverProvider} on the class path announces, by name. */
public final class Solvers {
    /** Names a {@link Solver} on the class path by its class. */
    private static final String CLASS_PREFIX = "class:";

    private Solvers() {}

    public static List<String> names() {
        return List.copyOf(providersByName().keySet());
    }

    /** Refuses an unknown name with a list of the known ones. */
    public static Solver named(String typed) {
        SolverName name = SolverName.parse(typed);
        Optional<String> className = className(typed);
        if (className.isPresent()) {
            return load(className.get(), name.parameters());
        }
        SolverProvider provider = providersByName().get(name.solver());
        if (provider == null) {
            throw FlagCode.UNKNOWN_SOLVER.refuse(name.solver(), names());
        }
        List<String> known = provider.parameters(name.solver());
        Map<String, Double> values = new HashMap<>();
        name.parameters().forEach((key, text) -> {
            if (!known.contains(key)) {
                throw FlagCode.UNKNOWN_PARAMETER.refuse(name.solver(), key, !known.isEmpty(), known);
            }
            values.put(
                    key, SolverName.number(text).orElseThrow(() -> FlagCode.PARAMETER_IS_NO_NUMBER.refuse(key, text)));
        });
        return provider.solver(name.solver(), values);
    }

    /** The class that a name such as {@code class:Mine} stands for. */
    public static Optional<String> className(String typed) {
        return typed.startsWith(CLASS_PREFIX)
                ? Optional.of(SolverName.parse(typed).solver().substring(CLASS_PREFIX.length()))
                : Optional.empty();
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

    private static Solver load(String className, Map<String, String> parameters) {
        try {
            Class<? extends Solver> type = Class.forName(className).asSubclass(Solver.class);
            return parameters.isEmpty()
                    ? type.getConstructor().newInstance()
                    : type.getConstructor(Map.class).newInstance(parameters);
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new BadArgumentException(
                    FlagCode.BAD_SOLVER_CLASS.of(
                            className,
                            Objects.requireNonNullElse(e.getCause(), e).toString(),
                            !parameters.isEmpty()),
                    e);
        }
    }
}
