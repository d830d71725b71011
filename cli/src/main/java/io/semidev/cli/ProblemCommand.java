package io.semidev.cli;

import io.semidev.commands.internal.BaseCommand;
import io.semidev.commands.internal.Commands;
import io.semidev.commands.internal.MandateOptions;
import io.semidev.commands.internal.ModelOptions;
import io.semidev.core.Status;
import io.semidev.pages.internal.Remarks;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Mixin;

/** A command that makes a problem of a source and the model flags. */
abstract class ProblemCommand extends BaseCommand {
    @Mixin
    SourceOptions source = new SourceOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    MandateOptions mandate = new MandateOptions();

    /** How the source was read, for outputs that keep it. */
    final List<String> notes = new ArrayList<>();

    @Override
    protected final Set<String> accepted() {
        return source.accept.codes();
    }

    final void note(String note) {
        notes.add(note);
        tell(note);
    }

    final Remarks remarks() {
        return new Remarks(warnings(), spelling());
    }

    /** The optimizer of the flags, for a command that uses one radius rule. */
    final Optimizer optimizer() {
        Strategy byDefault = model.defaultStrategy(source.generated().isPresent(), mandate.allowsShorts());
        model.requireRulesAmong(List.of(model.strategy().orElse(byDefault)), "--radius");
        return anyRuleOptimizer();
    }

    /** The same without checking that the flags of a radius rule are in use. */
    final Optimizer anyRuleOptimizer() {
        source.alsoReads(mandate.files(), mandate.benchmark());
        Mandate stated = mandate.mandate(source.forAnyFile());
        if (!stated.prices().isEmpty() && !stated.holdsShares() && !buysShares()) {
            throw CommandCode.PRICES_UNUSED.refuse();
        }
        return model.draft(source.seed, stated).withAccepted(source.accept.checked());
    }

    /** Whether the command has a use for prices beside valuing the holdings. */
    boolean buysShares() {
        return false;
    }

    /** Completes the optimizer with what only the source can tell. */
    final Optimizer fitted(Optimizer optimizer, SourceOptions.Data data) {
        Optimizer timed = withRates(optimizer, model.calendar(data.periodLabels()));
        Optimizer fitted = source.inform(model.withDefaultsOf(source.generated(), data.sample(), timed));
        stopAtDoubts(fitted, data.assetNames());
        return fitted;
    }

    /** If the source or the flags are in doubt, nothing is solved, and the error has the mandate's doubts too. */
    final void stopAtDoubts(Optimizer optimizer, List<String> assetNames) {
        if (doubts().isPresent()) {
            new Universe(optimizer.mandate(), assetNames).warnings().forEach(this::warn);
            stopAtDoubts();
        }
    }

    final Optimizer withRates(Optimizer optimizer, PeriodCalendar calendar) {
        model.absurdRates(calendar).forEach(this::warn);
        return model.withRates(optimizer, calendar);
    }

    static int exitCode(Status status) {
        return status == Status.OPTIMAL || status == Status.APPROXIMATE ? Commands.DONE : Commands.UNFINISHED;
    }
}
