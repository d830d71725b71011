package io.semidev.core.internal.feasible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.PlainLp;
import io.semidev.core.Problem;
import io.semidev.core.RandomProblems;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProjectionTest {
    /** x is the projection of z exactly when x minimises (x − z)ᵀy over the set. */
    @Property(seed = "3", tries = 1500)
    void findsTheNearestFeasiblePoint(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = RandomProblems.feasible(random);
        PlainShape set = FeasibleSet.of(problem).orElseThrow().plainShape();
        Projection projection = new Projection(set);
        double[] nearest = new double[set.assets()];
        for (double scale : new double[] {0.1, 10, 1}) {
            double[] point = RandomProblems.normals(random, set.assets(), scale);
            projection.project(point, nearest);
            double[] costs = IntStream.range(0, point.length)
                    .mapToDouble(j -> nearest[j] - point[j])
                    .toArray();
            double cost = IntStream.range(0, point.length)
                    .mapToDouble(j -> costs[j] * nearest[j])
                    .sum();

            assertThat(FeasibleSet.of(problem).orElseThrow().contains(nearest)).isTrue();
            assertThat(cost).isCloseTo(PlainLp.minimumCost(problem, costs), within(1e-7));
        }
    }

    @Property(seed = "4", tries = 1500)
    void staysFeasibleForDistantPoints(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = RandomProblems.feasible(random);
        PlainShape set = FeasibleSet.of(problem).orElseThrow().plainShape();
        double[] nearest = new double[set.assets()];
        new Projection(set).project(RandomProblems.normals(random, set.assets(), 1e7), nearest);

        assertThat(FeasibleSet.of(problem).orElseThrow().contains(nearest)).isTrue();
    }

    @Property(seed = "5", tries = 500)
    void jacobianMatchesFiniteDifferences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainShape set =
                FeasibleSet.of(RandomProblems.feasible(random)).orElseThrow().plainShape();
        int assets = set.assets();
        double[] point = RandomProblems.normals(random, assets, 0.2);
        double[] nudge = RandomProblems.normals(random, assets, 1e-8);
        double[] before = new double[assets];
        double[] after = new double[assets];
        Projection projection = new Projection(set);
        projection.project(point, before);
        ProjectionJacobian jacobian = new ProjectionJacobian(assets);
        jacobian.update(set, before, projection.floorBinds());
        projection.project(
                IntStream.range(0, assets).mapToDouble(j -> point[j] + nudge[j]).toArray(), after);

        double[] free = IntStream.range(0, jacobian.freeCount())
                .mapToDouble(p -> nudge[jacobian.freeAsset(p)])
                .toArray();
        jacobian.apply(free);
        for (int position = 0; position < free.length; position++) {
            before[jacobian.freeAsset(position)] += free[position];
        }
        assertThat(after).containsExactly(before, within(1e-11));
    }
}
