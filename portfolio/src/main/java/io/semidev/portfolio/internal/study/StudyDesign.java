package io.semidev.portfolio.internal.study;

import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.ReturnFloor;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.mandate.Mandate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Which strategies a {@link RobustnessStudy} runs, and which it compares. There are no options, so that a design cannot be tuned
 * to a result.
 *
 * <p>Every data set is used whole and as it is, with a short and a long window: 1 and 3 years of daily or weekly returns, 3 and 10
 * years of slower ones. A window is left out only if less than half a year would remain to test on. All strategies have their
 * default rules. They trade every quarter of a year at a cost of 0.2%, and pay 1% a year for what they borrow.
 */
public enum StudyDesign {
    /** The paper's strategies, with its floor. Each is compared with SAA. */
    LONG_ONLY(
            Contender.of(Strategy.SAA),
            Contender.of(Strategy.RWPI, "saa"),
            Contender.of(Strategy.CV, "saa"),
            Contender.of(Strategy.L1, "saa"),
            Contender.of(Strategy.EQUAL, "saa")),

    /**
     * Whether the radius pays as a price on leverage. Each is compared with SAA under a limit of 30%, and the robust model with
     * room to spare also with SAA in the same room and with none. There is no floor, since the mean of a leveraged SAA portfolio
     * would force leverage on the others.
     */
    LONG_SHORT(
            new Contender("saa-30", Strategy.SAA, 0.3, List.of()),
            new Contender("cv-30", Strategy.CV, 0.3, List.of("saa-30")),
            new Contender("saa-500", Strategy.SAA, 5, List.of("saa-30")),
            new Contender("cv-500", Strategy.CV, 5, List.of("saa-30", "saa-500", "saa-0")),
            new Contender("saa-0", Strategy.SAA, 0, List.of("saa-30")));

    public static final double COST = 0.002;
    public static final double YEARLY_BORROW_COST = 0.01;

    private static final List<Integer> FAST_WINDOW_YEARS = List.of(1, 3);
    private static final List<Integer> SLOW_WINDOW_YEARS = List.of(3, 10);
    private static final int MONTHLY = 12;
    private static final Period HOLDING_TIME = Period.ofMonths(3);
    private static final Period SHORTEST_TEST = Period.ofMonths(6);

    /**
     * A strategy under a limit on shorts.
     *
     * @param baselines the labels of those that it is compared with
     */
    public record Contender(String label, Strategy strategy, double maxShort, List<String> baselines) {
        static Contender of(Strategy strategy, String... baselines) {
            return new Contender(strategy.label(), strategy, 0, List.of(baselines));
        }
    }

    /** The first is the baseline of all the others. */
    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    public final List<Contender> contenders;

    StudyDesign(Contender... contenders) {
        this.contenders = List.of(contenders);
    }

    /** The windows, in years, for which this calendar's table is long enough. */
    public static List<Integer> windowYears(int periods, PeriodCalendar calendar) {
        int shortestTest = Math.max(2, calendar.periodsIn(SHORTEST_TEST));
        return (calendar.periodsPerYear().orElseThrow() > MONTHLY ? FAST_WINDOW_YEARS : SLOW_WINDOW_YEARS)
                .stream()
                        .filter(years -> periods - calendar.periodsIn(Period.ofYears(years)) >= shortestTest)
                        .toList();
    }

    /** The backtests of one trial, by their limit on shorts. */
    public Map<Double, Backtest> backtests(PeriodCalendar calendar, int windowYears) {
        Map<Double, Backtest> backtests = new TreeMap<>();
        contenders.stream()
                .collect(Collectors.groupingBy(
                        Contender::maxShort, Collectors.mapping(Contender::strategy, Collectors.toList())))
                .forEach((maxShort, strategies) -> backtests.put(
                        maxShort,
                        Backtest.of(Optimizer.defaults()
                                        .withFloor(this == LONG_ONLY ? ReturnFloor.paperRule() : ReturnFloor.none())
                                        .withMandate(Mandate.none().withMaxShort(maxShort)))
                                .withStrategies(strategies)
                                .withPeriodsPerYear(calendar.periodsPerYear().orElseThrow())
                                .withWindow(Period.ofYears(windowYears))
                                .withRebalance(Math.max(1, calendar.periodsIn(HOLDING_TIME)))
                                .withCost(COST)
                                .withBorrowCost(calendar.perPeriod(YEARLY_BORROW_COST))));
        return backtests;
    }
}
