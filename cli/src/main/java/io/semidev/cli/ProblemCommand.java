package io.semidev.cli;

import io.semidev.bench.BenchProblem;
import io.semidev.cli.options.CommandCode;
import io.semidev.cli.options.SolverOptions;
import io.semidev.cli.options.SourceOptions;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.Converters;
import io.semidev.commands.FlagCode;
import io.semidev.commands.MandateOptions;
import io.semidev.commands.ModelOptions;
import io.semidev.commands.instances.Generated;
import io.semidev.core.Settings;
import io.semidev.core.Status;
import io.semidev.pages.Remarks;
import io.semidev.pages.Report;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.ReturnFloor;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.ReportFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;

/** A command that makes a problem of a source and the model flags. */
abstract class ProblemCommand extends BaseCommand {
    private static final double HIGHEST_COST = 0.05;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    MandateOptions mandate = new MandateOptions();

    /** How the source was read, for outputs that keep it. */
    final List<String> notes = new ArrayList<>();

    final void note(String note) {
        notes.add(note);
        tell(note);
    }

    final Remarks remarks() {
        return new Remarks(warnings(), spelling());
    }

    /** The optimizer of the flags, for a command that uses one radius rule. */
    final Optimizer optimizer() {
        model.requireRulesAmong(model.rulesInUse(source.generated().isPresent(), mandate.allowsShorts()), "--radius");
        return anyRuleOptimizer();
    }

    /** The same without checking that the flags of a radius rule are in use. */
    final Optimizer anyRuleOptimizer() {
        source.alsoReads(mandate.files(), mandate.benchmark());
        Mandate stated = mandate.mandate(source.forAnyFile());
        if (!stated.prices().isEmpty() && !stated.holdsShares() && !buysShares()) {
            throw CommandCode.PRICES_UNUSED.refuse();
        }
        return model.draft(source.seed, stated, source.generated().isPresent()).withAccepted(source.accept.checked());
    }

    /** Whether the command has a use for prices beside valuing the holdings. */
    boolean buysShares() {
        return false;
    }

    /** Completes the optimizer with what only the source can tell. */
    final Optimizer completed(Optimizer optimizer, SourceOptions.Data data) {
        PeriodCalendar calendar = model.calendar(data.calendar());
        Optimizer timed = withRates(optimizer.withMandate(optimizer.mandate().asOf(data.periodLabels())), calendar);
        Optimizer completed = source.inform(source.generated()
                .map(Generated::family)
                .map(family ->
                        model.withDefaults(timed, family.radius(), ReturnFloor.target(family.floor(data.sample()))))
                .orElse(timed));
        model.doubtOfFloor(calendar).ifPresent(doubt -> {
            // A floor that is out of reach has an error of its own, and no answer that could be wrong.
            if (doubts().isEmpty() && isOutOfReach(completed, data)) {
                tell(doubt);
            } else {
                warn(doubt);
            }
        });
        stopAtDoubts(
                completed, data.assetNames(), universe -> universe.checkForecasts(data.sample(), data.assetNames()));
        return completed;
    }

    /** The problem that {@code solve} would solve, or the one that {@code bench} would time. */
    final Optimizer.NamedProblem problem(BenchProblem bench, boolean inBenchsUnit) {
        if (bench.isGiven()) {
            return bench.problem(source.forBench(), spec(), source.seed, inBenchsUnit);
        }
        Optimizer optimizer = optimizer();
        if (!optimizer.mandate().discreteLimits().isEmpty()) {
            // Finding the floor of an objective takes a search, which may never end.
            optimizer = optimizer.withSettings(Settings.defaults().withTimeLimit(SolverOptions.DEFAULT_TIME_LIMIT));
        }
        SourceOptions.Data data = source.load(this::note, this::warn);
        Optimizer.NamedProblem named = completed(optimizer, data).problem(data.sample(), data.assetNames());
        named.diagnostics().forEach(this::warn);
        return named;
    }

    private static boolean isOutOfReach(Optimizer optimizer, SourceOptions.Data data) {
        try {
            optimizer.withRadius(0).problem(data.sample(), data.assetNames());
            return false;
        } catch (InfeasibleException e) {
            return true;
        }
    }

    /** Doubts a cost that was typed without a percent sign, and is more than any broker takes. */
    private void checkCost() {
        OptionSpec cost = spec().findOption("--cost");
        for (String typed : cost == null ? List.<String>of() : cost.originalStringValues()) {
            double share = new Converters.Costs().convert(typed).share();
            if (!typed.endsWith("%") && share >= HIGHEST_COST) {
                warn(FlagCode.RATE_IS_A_FRACTION.of("--cost", share, share / 100, false));
            }
        }
    }

    /** If the source or the flags are in doubt, nothing is solved, and the error has the mandate's doubts too. */
    final void stopAtDoubts(Optimizer optimizer, List<String> assetNames, Consumer<Universe> furtherChecks) {
        if (doubts().isPresent()) {
            if (!optimizer.mandate().isDated()) {
                Universe universe = new Universe(optimizer.mandate(), assetNames);
                furtherChecks.accept(universe);
                universe.warnings().forEach(this::warn);
            }
            stopAtDoubts();
        }
    }

    final Optimizer withRates(Optimizer optimizer, PeriodCalendar calendar) {
        model.doubtsOfRates(calendar).forEach(this::warn);
        checkCost();
        return model.withRates(optimizer, calendar);
    }

    static int exitCode(Status status) {
        return status == Status.OPTIMAL || status == Status.APPROXIMATE ? Commands.DONE : Commands.UNFINISHED;
    }

    /** Writes the report's files, if a folder was given. */
    final void publish(Report report, @Nullable Path folder, String page) {
        if (folder != null) {
            Map<String, String> files = report.files();
            files.keySet().forEach(name -> source.protect(folder.resolve(name)));
            ReportFolder.write(folder, spec().name(), files);
            tell("the report is in " + folder.resolve(page));
        }
    }
}
