package io.semidev.commands.instances;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Daily prices of made-up stocks: a market whose volatility comes in spells, six sectors, and heavy tails. */
public final class ExampleMarket {
    private static final LocalDate END = LocalDate.of(2025, 1, 1);
    private static final Set<MonthDay> HOLIDAYS = Set.of(MonthDay.of(1, 1), MonthDay.of(5, 1), MonthDay.of(12, 25));
    private static final int MOST_STOCKS = 10_000;
    private static final int MOST_YEARS = 100;

    /** All per day. */
    private static final double MARKET_MEAN = 0.0003;

    private static final double MARKET_RISK = 0.008;
    private static final double SECTOR_RISK = 0.006;
    private static final double OWN_RISK = 0.011;
    private static final double OWN_MEAN = 0.0001;
    private static final double WORST_RETURN = -0.25;

    /** The logarithm of the market's volatility keeps this share from one day to the next, and gets a shock of that size. */
    private static final double PERSISTENCE = 0.98;

    private static final double VOLATILITY_SHOCK = 0.07;

    /** The smallest of each so many stocks is not in the index. */
    private static final int OUTSIDE_INDEX = 6;

    private static final double FIRST_LEVEL = 1000;

    private record Sector(String name, String prefix, double beta) {}

    private static final List<Sector> SECTORS = List.of(
            new Sector("Tech", "TECH", 1.3),
            new Sector("Health", "HLTH", 0.8),
            new Sector("Finance", "FINA", 1.15),
            new Sector("Energy", "ENGY", 1.05),
            new Sector("Consumer", "CONS", 0.75),
            new Sector("Utilities", "UTIL", 0.55));

    private static final List<String> REGIONS = List.of("America", "Europe", "America", "Asia", "Europe");

    /** Has a price for each of the days. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stock(String ticker, String sector, String region, int esg, double[] prices) {}

    private final List<LocalDate> days;
    private final double[] market;
    private final double[][] sectorMoves = new double[SECTORS.size()][];
    private final List<Stock> stocks;

    public ExampleMarket(int count, int years, long seed) {
        if (count < SECTORS.size() || count > MOST_STOCKS || years < 1 || years > MOST_YEARS) {
            throw InstanceCode.BAD_EXAMPLE_SIZE.refuse(SECTORS.size(), MOST_STOCKS, MOST_YEARS, count, years);
        }
        days = END.minusYears(years)
                .datesUntil(END)
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                .filter(day -> !HOLIDAYS.contains(MonthDay.from(day)))
                .toList();
        Family.Draws draws = new Family.Draws(seed, -1);
        market = new double[days.size()];
        double stress = 0;
        for (int day = 0; day < market.length; day++) {
            stress = PERSISTENCE * stress + VOLATILITY_SHOCK * draws.normal();
            market[day] = MARKET_MEAN + MARKET_RISK * StrictMath.exp(stress) * draws.student();
        }
        Arrays.setAll(sectorMoves, sector -> draws.series(market.length, () -> SECTOR_RISK * draws.student()));
        stocks = IntStream.range(0, count)
                .mapToObj(number -> stock(number, new Family.Draws(seed, number)))
                .toList();
    }

    private Stock stock(int number, Family.Draws draws) {
        Sector sector = SECTORS.get(number % SECTORS.size());
        double[] sectorMove = sectorMoves[number % SECTORS.size()];
        double beta = sector.beta * draws.uniform(0.8, 1.2);
        double ownRisk = OWN_RISK * draws.uniform(0.6, 1.4);
        double[] returns = new double[market.length];
        Arrays.setAll(returns, day -> OWN_MEAN + beta * market[day] + sectorMove[day] + ownRisk * draws.student());
        double[] prices = pricesEndingAt(draws.uniform(20, 200), returns);

        return new Stock(
                sector.prefix + (number / SECTORS.size() + 1),
                sector.name,
                REGIONS.get(number % REGIONS.size()),
                (int) draws.uniform(30, 90),
                prices);
    }

    /** Backwards from the last price, as adjusted closes are. */
    private static double[] pricesEndingAt(double last, double[] returns) {
        double[] prices = new double[returns.length];
        prices[prices.length - 1] = last;
        for (int day = prices.length - 1; day > 0; day--) {
            prices[day - 1] = prices[day] / (1 + Math.max(WORST_RETURN, returns[day]));
        }
        return prices;
    }

    public List<LocalDate> days() {
        return days;
    }

    public List<Stock> stocks() {
        return stocks;
    }

    /** The level of the market itself on each day. */
    public double[] index() {
        return pricesEndingAt(5000, market);
    }

    /** By the last day of each month, and by the first day of all: the weight of each stock in an index of the largest, which is 0 unless it is a member. */
    public SortedMap<Integer, double[]> indexWeights() {
        SortedMap<Integer, double[]> snapshots = new TreeMap<>();
        for (int day = 0; day < days.size(); day++) {
            if (day == 0
                    || day + 1 == days.size()
                    || days.get(day + 1).getMonth() != days.get(day).getMonth()) {
                snapshots.put(day, weightsOfLargest(day));
            }
        }
        return snapshots;
    }

    /** All stocks begin at one market value. */
    private double[] weightsOfLargest(int day) {
        double[] values = stocks.stream()
                .mapToDouble(stock -> stock.prices[day] / stock.prices[0])
                .toArray();
        double least = Arrays.stream(values).sorted().toArray()[values.length / OUTSIDE_INDEX];
        double total = Arrays.stream(values).filter(value -> value >= least).sum();
        return Arrays.stream(values)
                .map(value -> value >= least ? value / total : 0)
                .toArray();
    }

    /** The level of that index on each day. */
    public double[] indexOfLargest() {
        SortedMap<Integer, double[]> snapshots = indexWeights();
        double[] levels = new double[days.size()];
        levels[0] = FIRST_LEVEL;
        for (int day = 1; day < levels.length; day++) {
            int since = snapshots.headMap(day).lastKey();
            double[] weights = Objects.requireNonNull(snapshots.get(since));
            for (int stock = 0; stock < weights.length; stock++) {
                double[] prices = stocks.get(stock).prices;
                levels[day] += levels[since] * weights[stock] * prices[day] / prices[since];
            }
        }
        return levels;
    }
}
