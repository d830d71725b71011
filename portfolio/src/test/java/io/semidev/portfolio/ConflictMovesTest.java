package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.semidev.core.Norm;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Makes each move that a refusal offers, as a user would, and asks again. */
class ConflictMovesTest {
    private static final int SEEDS = 800;

    /** From here on, shorts are allowed. */
    private static final int FIRST_SHORT_SEED = 600;

    private static final int ASSETS = 6;
    private static final String MORE_REMAIN = "other limits conflict as well";

    /** One rule or option, which can be set with its end moved outwards. */
    private record Wish(String name, BiFunction<Optimizer, Double, Optimizer> set) {}

    @Test
    void aMoveIsEnoughOrTheMessageSaysThatMoreConflictsRemain() {
        int enough = 0;
        int flagged = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ReturnTable returns = ReturnTable.of(Synthetic.rows(30, ASSETS, seed));
            Optimizer base = base(random, seed >= FIRST_SHORT_SEED);
            List<Wish> wishes = wishes(random);
            if (seed >= FIRST_SHORT_SEED) {
                double most = random.nextInt(1, 30) / 100.0;
                // It comes first, since it decides how much turnover there can be.
                wishes.add(
                        0,
                        new Wish(
                                "Mandate.withMaxShort(" + most + ")",
                                (to, move) -> to.withMandate(to.mandate().withMaxShort(most + move))));
            }
            InfeasibleException refusal = refusal(base, wishes, "", 0, returns).orElse(null);
            if (refusal == null) {
                continue;
            }
            String description = "seed " + seed + ": " + refusal.getMessage();
            assertThat(refusal.moves().keySet())
                    .as(description)
                    .isNotEmpty()
                    .isSubsetOf(wishes.stream().map(Wish::name).toList());
            if (refusal.getMessage().contains(MORE_REMAIN)) {
                flagged++;
                continue;
            }
            enough += refusal.moves().size();
            refusal.moves().forEach((name, move) -> assertThat(
                            refusal(base, wishes, name, move, returns).map(Throwable::getMessage))
                    .as(description)
                    .isEmpty());
        }
        assertThat(enough).isGreaterThan(SEEDS / 3);
        assertThat(flagged).isBetween(SEEDS / 20, SEEDS / 2);
    }

    private static Optional<InfeasibleException> refusal(
            Optimizer base, List<Wish> wishes, String moved, double move, ReturnTable returns) {
        Optimizer optimizer = base;
        for (Wish wish : wishes) {
            optimizer = wish.set.apply(optimizer, wish.name.equals(moved) ? move : 0);
        }
        try {
            optimizer.optimize(returns);
            return Optional.empty();
        } catch (InfeasibleException e) {
            return Optional.of(e);
        }
    }

    private static Optimizer base(SplittableRandom random, boolean longShort) {
        Optimizer held = Optimizer.defaults()
                .withMandate(Mandate.none().withHoldings(Holdings.of(Map.of("A1", 3.0, "A2", 1.0))));
        return switch (random.nextInt(longShort ? 1 : 0, 6)) {
            case 0 -> held.withRadius(RadiusRule.rwpi().withDraws(50));
            case 1 -> held.withRadius(RadiusRule.crossValidation().withFolds(2).withGrid(0.001, 0.003));
            case 2 -> held.withRadius(0.01).withNorm(Norm.L1);
            default -> held.withRadius(0.002);
        };
    }

    private static List<Wish> wishes(SplittableRandom random) {
        List<Wish> wishes = new ArrayList<>();
        IntStream.range(0, random.nextInt(4)).forEach(index -> wishes.add(rule(random, index + 1)));
        if (random.nextInt(3) == 0) {
            double cap = random.nextInt(10, 60) / 100.0;
            wishes.add(new Wish(
                    "Optimizer.withMaxWeight(" + cap + ")", (to, move) -> to.withMaxWeight(Math.min(1, cap + move))));
        }
        if (random.nextInt(3) == 0) {
            double turnover = random.nextDouble(1.5);
            wishes.add(new Wish(
                    "Mandate.withMaxTurnover(" + turnover + ")",
                    (to, move) -> to.withMandate(to.mandate().withMaxTurnover(turnover + move))));
        }
        double floor = random.nextDouble(-0.005, 0.012);
        switch (random.nextInt(3)) {
            case 0 ->
                wishes.add(new Wish(
                        "ReturnFloor.target(" + floor + ")",
                        (to, move) -> to.withFloor(ReturnFloor.target(floor - move))));
            case 1 ->
                wishes.add(new Wish(
                        "ReturnFloor.worstReturn(" + floor + ")",
                        (to, move) -> to.withFloor(ReturnFloor.worstReturn(floor - move))));
            default -> {}
        }
        double level = random.nextDouble(0.015);
        switch (random.nextInt(6)) {
            case 0 ->
                wishes.add(new Wish(
                        "Objective.maxReturn(" + level + ")",
                        (to, move) -> to.withObjective(Objective.maxReturn(level + move))));
            case 1 ->
                wishes.add(new Wish(
                        "Objective.maxRatio(" + level + ")",
                        (to, move) -> to.withObjective(Objective.maxRatio(level - move))));
            default -> {}
        }
        return wishes;
    }

    /** Some ends lie just past a round number, where a move that is shown too short would not do. */
    private static Wish rule(SplittableRandom random, int asset) {
        String sum = "A" + asset + (random.nextBoolean() ? "" : " + A" + random.nextInt(4, ASSETS + 1));
        boolean atMost = random.nextInt(3) == 0;
        double end = random.nextInt(5, 80) / 100.0 + (random.nextInt(4) == 0 ? 1e-8 : 0);
        DoubleFunction<String> text =
                move -> sum + (atMost ? " <= " : " >= ") + 100 * (atMost ? end + move : end - move) + "%";
        return new Wish(
                text.apply(0), (to, move) -> to.withMandate(to.mandate().withLimit(Limit.of(text.apply(move)))));
    }

    @Test
    void aWorstReturnThatIsOutOfReachAtAnyRadiusIsQuotedAsItWasGiven() {
        Optimizer optimizer = Optimizer.defaults().withFloor(ReturnFloor.worstReturn(0.5));

        assertThatThrownBy(() -> optimizer.optimize(Synthetic.rows(30, ASSETS, 1)))
                .hasMessageContaining("a mean return of 50% per period");
    }
}
