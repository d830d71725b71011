package io.semidev.reference;

import io.semidev.core.Settings;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo's branch and bound, which needs its modelling layer. */
final class OjAlgoMip implements MipEngine {
    @Override
    public Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    @Override
    public LoadedMip load(PrimalLp program, Settings settings, boolean withBound) {
        ExpressionsBasedModel model = new ExpressionsBasedModel(OjAlgoBackend.options(settings));
        int digits = (int) Math.ceil(-Math.log10(settings.tolerance()));
        // This turns the cuts off, with which ojAlgo 57.1 calls twice as many wrong answers optimal.
        model.options.integer(IntegerStrategy.newConfigurable()
                .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(0.5))
                .withParallelism(settings::threads)
                .withGapTolerance(NumberContext.of(digits, digits)));
        Expression[] rows = new Expression[program.rows()];
        for (int row = 0; row < rows.length; row++) {
            Expression own = model.addExpression();
            rows[row] = program.isEquality(row) ? own.level(program.rightSide(row)) : own.lower(program.rightSide(row));
        }
        for (int column = 0; column < program.columns(); column++) {
            Variable variable = model.addVariable()
                    .lower(program.lowerBound(column))
                    .weight(program.cost(column))
                    .integer(program.isBinary(column));
            if (Double.isFinite(program.upperBound(column))) {
                variable.upper(program.upperBound(column));
            }
            program.forEachEntry(column, (row, value) -> rows[row].set(variable, value));
        }
        return new LoadedMip() {
            private Optimisation.Result result = Optimisation.Result.of(Optimisation.State.UNEXPLORED);

            @Override
            public boolean solve() {
                result = model.minimise();
                return result.getState().isOptimal() || result.getState() == Optimisation.State.INFEASIBLE;
            }

            @Override
            public double[] values() {
                return IntStream.range(0, result.getState().isFeasible() ? program.columns() : 0)
                        .mapToDouble(result::doubleValue)
                        .toArray();
            }

            @Override
            public double bound() {
                return Double.NaN;
            }

            @Override
            public void release() {
                model.dispose();
            }
        };
    }
}
