package io.semidev.pages;

import static io.semidev.core.diagnostic.Phrases.percent;

import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Weights;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.mandate.ExpectedReturns;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** Short sentences on a portfolio, by their labels: first what an investor asks, and then how it was found. */
final class PortfolioFacts {
    /** Enough to check an objective against the default tolerance. */
    private static final int OBJECTIVE_DIGITS = 11;

    private final PortfolioReport report;
    private final Portfolio portfolio;
    private final Solution solution;
    private final Problem problem;
    private final OptionalDouble perYear;

    PortfolioFacts(PortfolioReport report) {
        this.report = report;
        portfolio = report.portfolio;
        solution = portfolio.solution();
        problem = portfolio.problem();
        perYear = report.origin.calendar().periodsPerYear();
    }

    Map<String, String> forInvestor() {
        Map<String, String> facts = new LinkedHashMap<>();
        String basis = problem.sample().internal().hasForecasts() ? " by the forecasts" : " in the sample";
        double[] own = portfolio.absoluteReturns();
        if (own.length == 0) {
            facts.put("return", rate(solution.mean(), perYear.orElse(1)) + basis);
            facts.put("volatility", spread(portfolio.volatility()));
        } else {
            double mean = Arrays.stream(own).sum() / own.length;
            double squares = Arrays.stream(own)
                    .map(earned -> (earned - mean) * (earned - mean))
                    .sum();
            facts.put("return", rate(mean, perYear.orElse(1)) + " in the sample");
            facts.put("volatility", spread(Math.sqrt(squares / Math.max(1, own.length - 1))));
            facts.put("active return", rate(solution.mean(), perYear.orElse(1)) + report.overBenchmark() + basis);
            facts.put("tracking error", spread(portfolio.volatility()));
        }
        addPositions(facts);
        if (problem.constraints().hasHoldings()) {
            facts.put("turnover", Numbers.percent(portfolio.turnover(), 2) + " of the portfolio is bought or sold");
        }
        Mandate mandate = portfolio.mandate();
        mandate.groups().date().ifPresent(date -> facts.put("groups", "as of " + date));
        mandate.expectedReturns()
                .flatMap(ExpectedReturns::date)
                .ifPresent(date -> facts.put("forecasts", "as of " + date));
        return facts;
    }

    private String rate(double perPeriod, double toYear) {
        return perYear.isPresent()
                ? Numbers.percent(perPeriod * toYear, 2) + " a year"
                : percent(perPeriod) + " per period";
    }

    private String spread(double perPeriod) {
        return rate(report.risk(perPeriod), Math.sqrt(perYear.orElse(1))) + " in the sample";
    }

    private void addPositions(Map<String, String> facts) {
        OptionalDouble cap = portfolio.optimizer().cap();
        boolean hasCash = problem.constraints().hasCash();
        double cash = hasCash ? solution.weights()[problem.constraints().cash()] : 0;
        facts.put(
                "holds",
                (portfolio.weights().size() - (cash != 0 ? 1 : 0)) + " of "
                        + (problem.sample().assets() - (hasCash ? 1 : 0)) + " assets"
                        + (cap.isPresent() ? ", each at most " + percent(cap.getAsDouble()) : "")
                        + (hasCash ? ", and " + Numbers.percent(cash, 2) + " in cash" : ""));
        if (problem.constraints().maxShort() > 0) {
            double shorts = Weights.shortTotal(solution.weights());
            facts.put(
                    "exposure",
                    percent(portfolio.grossExposure() - shorts) + " long and " + percent(shorts) + " short, which is "
                            + percent(portfolio.grossExposure()) + " gross");
        }
    }

    Map<String, String> ofModel() {
        OptionalDouble floor = problem.returnFloor();
        double objective = report.risk(solution.objective());
        double risk = report.risk(solution.risk());
        boolean penalised = problem.constraints().penalisesTrades();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "objective",
                percent(objective) + " (" + Numbers.significant(objective, OBJECTIVE_DIGITS)
                        + "), the " + Remarks.label(problem.model()) + " model's robust lower semi-deviation per period"
                        + (penalised ? " plus the trade penalty" : ""));
        if (penalised) {
            facts.put("risk", percent(risk) + ", without the penalty");
        }
        facts.put(
                "worst case",
                percent(report.risk(solution.worstCase())) + ", over all distributions within the radius");
        facts.put(
                "sample risk",
                percent(report.risk(portfolio.sampleRisk())) + ", the lower semi-deviation per period in the sample");
        facts.put(
                "mean",
                percent(solution.mean())
                        + report.overBenchmark()
                        + (problem.sample().internal().hasForecasts() ? " by the forecasts" : "")
                        + (floor.isPresent()
                                ? ", against a floor of " + percent(floor.getAsDouble())
                                : ", with no floor"));
        perYear.ifPresent(periods -> facts.put("a year", Numbers.significant(periods, 6) + " periods"));
        if (risk > 0) {
            facts.put(
                    "ratio",
                    Numbers.significant(portfolio.ratio(), 5) + ", of the mean above the riskless rate to the risk");
        }
        facts.put(
                "radius",
                percent(problem.radius()) + ", " + portfolio.radiusExplanation()
                        + (problem.norm() == Norm.L1 ? ", in the l1 norm" : ""));
        if (problem.isDiscrete() && solution.status() != Status.OPTIMAL) {
            facts.put(
                    "lower bound",
                    percent(report.risk(solution.lowerBound())) + ", below which no portfolio's objective lies");
        }
        facts.put("status", solution.status().label() + gap());
        facts.put(
                "solver",
                solution.solver() + ", " + (problem.isDiscrete() ? Phrases.count(solution.nodes(), "node") + ", " : "")
                        + solution.iterations()
                        + (solution.innerIterations() > 0 ? "(" + solution.innerIterations() + ")" : "")
                        + " iterations, " + Numbers.duration(solution.seconds())
                        + (problem.isPlain() ? ", KKT residual " + Numbers.scientific(solution.kkt()) : ""));
        return facts;
    }

    private String gap() {
        double gap = solution.gap();
        return !Double.isFinite(gap)
                ? ", with no certified gap"
                : ", with a certified gap " + (gap < PortfolioReport.LEAST_GAP ? "under " : "of ")
                        + Numbers.significant(100 * Math.max(gap, PortfolioReport.LEAST_GAP), 2) + "%";
    }
}
