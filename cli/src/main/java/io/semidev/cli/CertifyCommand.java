package io.semidev.cli;

import io.semidev.bench.BenchProblem;
import io.semidev.cli.options.SolverOptions;
import io.semidev.commands.Commands;
import io.semidev.commands.Converters;
import io.semidev.core.Certificate;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.accounts.WeightTable;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.Optimizer;
import io.semidev.reports.render.Json;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code semidev certify}. */
@Command(
        name = "certify",
        description = "Judge anybody's weights: their risk, and how far that is from the optimum.",
        footer = {
            "  semidev certify returns.csv --radius 0.1%% --target-return none --weights weights.csv",
            "  semidev certify 10MOM --data french --weights problem/weights.f64 --format json"
        })
final class CertifyCommand extends ProblemCommand {
    /** The bound is this much tighter than the tolerance, so that it hardly adds to the gap. */
    private static final double REFERENCE_SHARE = 0.01;

    @Option(
            names = "--weights",
            required = true,
            paramLabel = "FILE",
            description = "A table of assets and weights, as solve -o writes it, or an external solver's weights.f64.")
    private Path weights = Path.of("");

    @Option(
            names = "--tol",
            paramLabel = "GAP",
            converter = Converters.Fraction.class,
            description = "The most that the gap may be, and that a weight may have to move. Default: 1e-6.")
    private double tolerance = 1e-6;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "For finding the lower bound.")
    private Duration timeLimit = SolverOptions.DEFAULT_TIME_LIMIT;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default) or json.")
    private Form form = Form.TABLE;

    @Mixin
    private BenchProblem bench = new BenchProblem();

    private enum Form {
        TABLE,
        JSON
    }

    @Override
    public Integer call() {
        Settings settings = Settings.defaults().withTolerance(tolerance).withTimeLimit(timeLimit);
        Optimizer.NamedProblem named = problem(bench, false);
        double[] given = weights.toString().endsWith(".f64")
                ? BenchProblem.readRaw(weights, named.assetNames().size())
                : WeightTable.read(weights, source.forAnyFile(), named.assetNames());
        Solution reference = Auto.solver().solve(named.problem(), settings.withTolerance(REFERENCE_SHARE * tolerance));
        if (reference.status() == Status.INFEASIBLE) {
            tell("error: no portfolio meets the limits, so there is no answer to certify");
            return Commands.INFEASIBLE;
        }
        Certificate certificate = Certificate.against(named.problem(), given, reference);
        boolean near = certificate.moved() <= tolerance;
        boolean optimal = near && certificate.gap() <= tolerance;
        Map<String, Object> verdict = new LinkedHashMap<>();
        verdict.put("status", optimal ? Status.OPTIMAL.label() : near ? Status.APPROXIMATE.label() : "breaks_limits");
        verdict.put("objective", certificate.objective());
        verdict.put("lowerBound", certificate.lowerBound());
        verdict.put("gap", certificate.gap());
        verdict.put("moved", certificate.moved());
        certificate.whyInfeasible().ifPresent(reason -> verdict.put("movedBecause", reason));
        verdict.put("radius", named.problem().radius());
        verdict.put(
                "warnings",
                warnings().stream()
                        .map(warning -> Wording.of(warning, spelling()))
                        .toList());
        if (form == Form.JSON) {
            print(Json.pretty(verdict));
        } else {
            verdict.remove("warnings");
            verdict.forEach((name, value) -> print(String.format(Locale.ROOT, "%-13s %s\n", name, value)));
        }
        return optimal ? Commands.DONE : Commands.UNFINISHED;
    }
}
