package io.semidev.portfolio;

import io.semidev.portfolio.calendar.AnnualFigures;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.Evaluation;
import io.semidev.portfolio.internal.backtest.Market;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** What was earned and traded over the test periods of a backtest. Figures are fractions per period. Immutable. */
public sealed class TrackRecord permits StrategyResult {
    /** CVaR is the average of this worst share of the losses. */
    private static final double TAIL = 0.05;

    /**
     * What all the records of one backtest share.
     *
     * @param window the periods of the calendar before the test
     * @param benchmark or null
     */
    record Setting(PeriodCalendar calendar, int window, double riskFree, Market.@Nullable Tracked benchmark) {}

    private final double[] returns;
    private final double[] trades;

    /** The returns up to any ruin. The zeros after it would flatter every figure. */
    private final double[] lived;

    private final Setting setting;

    TrackRecord(double[] returns, double[] trades, int livedPeriods, Setting setting) {
        this.lived = Arrays.copyOf(returns, livedPeriods);
        this.returns = returns;
        this.trades = trades;
        this.setting = setting;
    }

    /** The purchases and sales before each test period, as a share of wealth. A first purchase counts only if it is made from holdings. */
    public double[] trades() {
        return trades.clone();
    }

    /** The return of each test period. */
    public double[] returns() {
        return returns.clone();
    }

    /** Wealth at the end of each test period, from a start of 1. It stays at 0 after a total loss. */
    public double[] wealth() {
        double[] wealth = new double[returns.length];
        for (int period = 0; period < wealth.length; period++) {
            wealth[period] = (period == 0 ? 1 : wealth[period - 1]) * Math.max(0, 1 + returns[period]);
        }
        return wealth;
    }

    /** For each test period, the share of the highest wealth so far that has been lost. */
    public double[] drawdowns() {
        double[] drawdowns = wealth();
        double peak = 1;
        for (int period = 0; period < drawdowns.length; period++) {
            peak = Math.max(peak, drawdowns[period]);
            drawdowns[period] = 1 - drawdowns[period] / peak;
        }
        return drawdowns;
    }

    public double mean() {
        return StatUtils.mean(lived);
    }

    /** The sample variance, with n − 1 as its divisor. */
    public double variance() {
        return StatUtils.variance(lived);
    }

    /** Mean over standard deviation, with no riskless rate and not annualised; NaN if the returns never vary. */
    public double sharpe() {
        return ratio(mean(), Math.sqrt(variance()));
    }

    /** The sum of the changes in weight, averaged over the steps from one test period to the next. */
    public double turnover() {
        return StatUtils.sum(trades) / Math.max(1, lived.length - 1);
    }

    /** The conditional value at risk at 95%: the average of the worst 5% of the losses. */
    public double cvar() {
        double[] worstFirst = lived.clone();
        Arrays.sort(worstFirst);
        double tail = TAIL * worstFirst.length;
        double loss = 0;
        for (int rank = 0; rank < tail; rank++) {
            loss -= Math.min(1, tail - rank) * worstFirst[rank];
        }
        return loss / tail;
    }

    public double maxDrawdown() {
        return StatUtils.max(drawdowns());
    }

    public double finalWealth() {
        return wealth()[returns.length - 1];
    }

    /** The average shortfall below the mean, which is the risk that the model minimises. */
    public double semiDeviation() {
        return Evaluation.semiDeviation(lived);
    }

    /** The standard deviation of the returns less the benchmark's; NaN without a benchmark. */
    public double trackingError() {
        return Math.sqrt(StatUtils.variance(overBenchmark()));
    }

    /** The mean of that difference over the tracking error; NaN without a benchmark, or if it never varies. */
    public double informationRatio() {
        return ratio(StatUtils.mean(overBenchmark()), trackingError());
    }

    /** Both sides compound until both have a price. Otherwise a holiday of one would count as a miss, and its end as another. */
    private double[] overBenchmark() {
        Market.Tracked benchmark = setting.benchmark;
        if (benchmark == null) {
            return new double[0];
        }
        double[] active = new double[lived.length];
        double own = 0;
        double other = 0;
        for (int period = 0; period < lived.length; period++) {
            own += (1 + own) * lived[period];
            other += (1 + other) * benchmark.moves()[period];
            if (!benchmark.unmatched().get(period)) {
                active[period] = own - other;
                own = 0;
                other = 0;
            }
        }
        return active;
    }

    /** With the riskless rate of the optimizer's {@link Objective}. Empty if the periods per year are unknown. */
    public Optional<AnnualFigures> annual() {
        if (setting.calendar.periodsPerYear().isEmpty()) {
            return Optional.empty();
        }
        double perYear = setting.calendar.periodsPerYear().getAsDouble();
        double root = Math.sqrt(perYear);
        double deviation = Math.sqrt(variance());
        double excess = mean() - setting.riskFree;
        double[] shortfalls = Arrays.stream(lived)
                .map(earned -> Math.min(0, earned - setting.riskFree))
                .toArray();
        return Optional.of(new AnnualFigures(
                Math.pow(finalWealth(), perYear / returns.length) - 1,
                root * deviation,
                root * ratio(excess, deviation),
                root * ratio(excess, Math.sqrt(StatUtils.sumSq(shortfalls) / lived.length)),
                perYear * turnover(),
                root * trackingError(),
                root * informationRatio()));
    }

    /** By calendar year: the compounded return of its test periods. Empty without dates. */
    public SortedMap<Integer, Double> returnsByYear() {
        SortedMap<Integer, Double> years = new TreeMap<>();
        List<LocalDate> dates = setting.calendar.dates();
        for (int period = 0; period < lived.length && !dates.isEmpty(); period++) {
            years.merge(
                    dates.get(setting.window + period).getYear(),
                    Math.max(-1, returns[period]),
                    (earlier, later) -> (1 + earlier) * (1 + later) - 1);
        }
        return Collections.unmodifiableSortedMap(years);
    }

    private static double ratio(double gain, double spread) {
        return spread > 0 ? gain / spread : Double.NaN;
    }
}
