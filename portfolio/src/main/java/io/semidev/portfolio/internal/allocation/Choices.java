package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.portfolio.mandate.Mandate;
import java.util.Set;

/** All that an optimizer was told, but for its radius. */
public record Choices(
        StatedFloor floor,
        double maxWeight,
        Model model,
        Norm norm,
        Goal objective,
        Mandate mandate,
        Solver solver,
        Settings settings,
        Set<String> accepted) {
    /** Whether RWPI can be applied to these problems at all. */
    public boolean suitsRwpi() {
        return norm == Norm.MAX && mandate.maxShort() == 0;
    }

    /** Whether they are the problems that it is derived for. */
    public boolean prefersRwpi() {
        return suitsRwpi() && !objective.searchesFloor() && mandate.benchmark().isEmpty();
    }

    /** The problem before any constraint. */
    public Problem free(Sample sample, double radius) {
        return Problem.of(sample, radius).withModel(model).withNorm(norm);
    }

    public Choices withFloor(StatedFloor next) {
        return new Choices(next, maxWeight, model, norm, objective, mandate, solver, settings, accepted);
    }

    public Choices withMaxWeight(double next) {
        return new Choices(floor, next, model, norm, objective, mandate, solver, settings, accepted);
    }

    public Choices withModel(Model next) {
        return new Choices(floor, maxWeight, next, norm, objective, mandate, solver, settings, accepted);
    }

    public Choices withNorm(Norm next) {
        return new Choices(floor, maxWeight, model, next, objective, mandate, solver, settings, accepted);
    }

    public Choices withObjective(Goal next) {
        return new Choices(floor, maxWeight, model, norm, next, mandate, solver, settings, accepted);
    }

    public Choices withMandate(Mandate next) {
        return new Choices(floor, maxWeight, model, norm, objective, next, solver, settings, accepted);
    }

    public Choices withSolver(Solver next) {
        return new Choices(floor, maxWeight, model, norm, objective, mandate, next, settings, accepted);
    }

    public Choices withSettings(Settings next) {
        return new Choices(floor, maxWeight, model, norm, objective, mandate, solver, next, accepted);
    }

    public Choices withAccepted(Set<String> next) {
        return new Choices(floor, maxWeight, model, norm, objective, mandate, solver, settings, next);
    }
}
