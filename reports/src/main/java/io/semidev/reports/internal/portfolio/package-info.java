/** Recorded backtests and frontiers as tables and pages. Not public API. */
@NullMarked
package io.semidev.reports.internal.portfolio;

import org.jspecify.annotations.NullMarked;
