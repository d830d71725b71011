package io.semidev.bench.internal.instance;

import io.semidev.bench.internal.BenchCode;
import io.semidev.commands.Words;
import io.semidev.commands.instances.MadeUpMandates;
import io.semidev.core.Constraints;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** What a solver is asked to do with an instance. */
public enum Workload {
    SOLVE(Shape.ONE_SOLVE),
    /** The cap of the two mandates, alone. */
    CAP(Shape.ONE_SOLVE),
    /** A cap that forces 200 assets into the portfolio. */
    CAP200(Shape.ONE_SOLVE),
    CAP2000(Shape.ONE_SOLVE),
    EXACT(Shape.ONE_SOLVE),
    L1(Shape.ONE_SOLVE),
    FUND(Shape.ONE_SOLVE),
    HOLDINGS(Shape.ONE_SOLVE),
    /** A 130/30 portfolio. */
    SHORT(Shape.ONE_SOLVE),
    ASSETS5(Shape.ONE_SOLVE),
    /** At most 20 assets, none under 1%. */
    ASSETS20(Shape.ONE_SOLVE),
    /** No position under 3%. */
    MIN_WEIGHT(Shape.ONE_SOLVE),
    /** At most 5 trades from 20 holdings. */
    TRADES(Shape.ONE_SOLVE),
    /** A problem that {@link Sweep} drew, and that its flags state. */
    SWEEP(Shape.ONE_SOLVE),
    RWPI(Shape.STUDY),
    CV(Shape.STUDY),
    FRONTIER(Shape.STUDY),
    BACKTEST(Shape.STUDY),
    SOLVE_COMMAND(Shape.COMMAND),
    BACKTEST_COMMAND(Shape.COMMAND),

    /** Any command line, which only {@code ab} asks for. */
    COMMAND(Shape.COMMAND);

    /** How a workload is timed. */
    public enum Shape {
        ONE_SOLVE,
        /** A call of the portfolio library, with the solver behind it. */
        STUDY,
        /** The program, from the start of its JVM to the end. */
        COMMAND
    }

    /** Under the l1 norm a radius counts only times the largest weight; this one spreads a portfolio noticeably. */
    private static final double L1_RADIUS = 0.05;

    private static final double MAX_SHORT = 0.3;

    public final Shape shape;

    Workload(Shape shape) {
        this.shape = shape;
    }

    public static Workload named(String label) {
        return Words.choose("--workloads", label, offered());
    }

    private static List<Workload> offered() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(COMMAND, SWEEP)));
    }

    /** For the shell's completion. */
    public static final class Labels implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return offered().stream().map(Workload::label).iterator();
        }
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Problem applyTo(Problem problem, long seed) {
        int assets = problem.sample().assets();
        return switch (this) {
            case CAP -> capped(problem, MadeUpMandates.CAP);
            case CAP200 -> capped(problem, 1.0 / 200);
            case CAP2000 -> capped(problem, 1.0 / 2000);
            case EXACT -> problem.withModel(Model.EXACT);
            case L1 -> problem.withNorm(Norm.L1).withRadius(L1_RADIUS);
            case FUND -> under(problem, MadeUpMandates.fund(assets, seed));
            case HOLDINGS -> under(problem, MadeUpMandates.rebalancing(assets, seed));
            case SHORT -> problem.withConstraints(problem.constraints().withMaxShort(MAX_SHORT));
            case ASSETS5 -> problem.withDiscreteLimits(problem.discreteLimits().withMaxAssets(5));
            case ASSETS20 ->
                problem.withDiscreteLimits(
                        problem.discreteLimits().withMaxAssets(20).withMinWeight(0.01));
            case MIN_WEIGHT ->
                problem.withDiscreteLimits(problem.discreteLimits().withMinWeight(0.03));
            case TRADES ->
                holding(problem, seed)
                        .withDiscreteLimits(problem.discreteLimits().withMaxTrades(5));
            default -> problem;
        };
    }

    /** Whether it limits counts or least sizes. */
    public boolean isDiscrete() {
        return EnumSet.range(ASSETS5, TRADES).contains(this);
    }

    /** The user's own holdings count, if there are any. */
    private static Problem holding(Problem problem, long seed) {
        Constraints own = problem.constraints();
        return own.hasHoldings()
                ? problem
                : problem.withConstraints(own.withHoldings(
                        MadeUpMandates.holdings(problem.sample().assets(), 20, seed)));
    }

    private static Problem capped(Problem problem, double cap) {
        return problem.withMaxWeight(Math.min(cap, problem.maxWeight()));
    }

    private Problem under(Problem problem, Constraints mandate) {
        if (!problem.withNorm(Norm.MAX).isPlain()) {
            throw BenchCode.WORKLOAD_HAS_MANDATE.refuse(label());
        }
        return capped(problem, MadeUpMandates.CAP).withConstraints(mandate);
    }
}
