package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubt;

/** What is said about a mandate: its rules, its groups and its benchmark. */
public enum RuleCode implements Code {
    TOO_MANY_RULES,
    TOO_MANY_SUMS,
    TURNOVER_IS_A_FRACTION,
    RULE_NEEDS_SHORTS,

    LIMIT_NOT_FINITE,
    ONLY_THE_BENCHMARK,
    AMBIGUOUS_BENCHMARK,
    UNKNOWN_BENCHMARK,
    DROPPED_FOR_GAPS,
    RULE_EXPECTS,
    MIXED_CHAIN,
    STRICT_COMPARISON,
    NUMBER_AFTER_NAME,
    COMMA_IN_RULE,
    HUGE_NUMBER_IN_RULE,
    OPEN_QUOTE_IN_RULE,
    NUMBERS_COMPARED,
    WEIGHT_IS_A_FRACTION,
    NUMBER_OR_NAME,
    UNKNOWN_NAME,
    AMBIGUOUS_NAME,
    COLUMN_AS_GROUP,
    UNKNOWN_EACH,
    AMBIGUOUS_EACH,
    SECOND_EACH,
    EMPTY_EACH,
    BENCHMARK_IN_RULE,
    ASSETS_NOT_IN_GROUPS,
    RULE_NEEDS_ALL_ASSETS,
    @Doubt
    ASSETS_WITHOUT_GROUP,
    ASSETS_WITHOUT_ATTRIBUTE,
    EMPTY_GROUP,
    BAD_CASH_RATE,
    CASH_IS_AN_ASSET,
    RULE_NEEDS_CASH,
    UNKNOWN_COST_COLUMN,
    ASSETS_WITHOUT_COST,
    BAD_ASSET_COST,
    @Doubt
    COSTS_MAY_BE_PERCENT,
    @Doubt
    ATTRIBUTE_SCALE,
    @Doubt
    ATTRIBUTE_IS_NO_WEIGHT
}
