package io.semidev.bench.internal.run;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Opens a job inside 1.0.0 or 1.1.0, which have no {@link TurnWorker}. It calls their own benchmark classes by
 * reflection: those were internal, but a release never changes.
 */
final class EarlierRelease {
    private static final String RUN = "io.semidev.bench.internal.run.";

    private EarlierRelease() {}

    /** Whether this class was borrowed, so that the harness around it comes from another jar. */
    static boolean isRunning() throws ClassNotFoundException {
        return !Class.forName(RUN + "Job")
                .getProtectionDomain()
                .getCodeSource()
                .equals(EarlierRelease.class.getProtectionDomain().getCodeSource());
    }

    static TurnWorker.Opened open(String json) throws ReflectiveOperationException {
        Class<?> records = Class.forName("io.semidev.reports.results.ResultsFile");
        Object job = call(records, "fromLine", json, Class.forName(RUN + "Job"));
        // In 1.0.0 every subject is one solve.
        boolean first = !Modifier.isAbstract(Class.forName(RUN + "Subject").getModifiers());
        Class<?> solvers = Class.forName(first ? "io.semidev.bench.internal.Solvers" : "io.semidev.commands.Solvers");
        Object solver = call(solvers, "named", call(first ? job : call(job, "entrant"), "solver"));
        Object instance = call(job, "instance");
        Object seed = call(call(job, "settings"), "seed");
        Object problem = call(instance, "problem", seed);
        Object settings = call(job, "solverSettings");

        Optional<?> missing =
                (Optional<?>) (first ? call(solvers, "whyUnavailable", solver) : call(solver, "whyUnavailable"));
        Optional<?> reason =
                first || missing.isPresent() ? missing : (Optional<?>) call(solver, "whyUnsupported", problem);
        if (reason.isPresent()) {
            Object row = call(job, "without", missing.isPresent() ? "unavailable" : "unsupported", reason.get());
            return new TurnWorker.Opened((String) call(records, "toLine", row), () -> Double.NaN);
        }

        Object subject = !first && isStudy(call(instance, "workload"))
                ? create("Study", solver, call(instance, "study", seed), settings)
                : create(first ? "Subject" : "OneSolve", solver, problem, settings);
        if (!first) {
            call(
                    call(Class.forName("io.semidev.core.kernels.Algebra"), "of", settings),
                    "addWork",
                    TurnWorker.LONG_RUN);
        }
        Method timeOnce = method(subject.getClass(), "timeOnce", 0);
        Object seconds = timeOnce.invoke(subject);
        Object draft = first
                ? call(
                        Class.forName(RUN + "Judge"),
                        "judge",
                        job,
                        problem,
                        call(subject, "solution"),
                        call(subject, "isPeer"))
                : call(subject, "judge", job);
        draft.getClass().getDeclaredField("samples").set(draft, List.of(seconds));
        return new TurnWorker.Opened((String) call(records, "toLine", call(draft, "toRow")), () -> {
            try {
                return (Double) timeOnce.invoke(subject);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(String.valueOf(e.getCause()), e);
            }
        });
    }

    private static boolean isStudy(Object workload) throws ReflectiveOperationException {
        return workload.getClass().getField("shape").get(workload).toString().equals("STUDY");
    }

    private static Object create(String name, Object... arguments) throws ReflectiveOperationException {
        return Class.forName(RUN + name).getDeclaredConstructors()[0].newInstance(arguments);
    }

    /** A class as the target calls a static method. */
    private static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        Class<?> type = target instanceof Class<?> given ? given : target.getClass();
        return method(type, name, arguments.length).invoke(target, arguments);
    }

    private static Method method(Class<?> type, String name, int parameters) throws NoSuchMethodException {
        Method method = Stream.concat(
                        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                                .flatMap(level -> Stream.of(level.getDeclaredMethods())),
                        Stream.of(type.getMethods()))
                .filter(found -> found.getName().equals(name) && found.getParameterCount() == parameters)
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(type.getName() + "." + name));
        method.setAccessible(true);
        return method;
    }
}
