/** Reports and comparisons, made from results.json alone. Not public API. */
@NullMarked
package io.semidev.reports.internal.bench;

import org.jspecify.annotations.NullMarked;
