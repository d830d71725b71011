/** Backtests, and the studies that are made of them, as text, files and pages. Not part of the public API. */
@NullMarked
package io.semidev.pages.internal.backtest;

import org.jspecify.annotations.NullMarked;
