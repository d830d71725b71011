/** The windows of a backtest, and what each strategy decides and earns in them. Not part of the public API. */
@NullMarked
package io.semidev.portfolio.internal.backtest;

import org.jspecify.annotations.NullMarked;
