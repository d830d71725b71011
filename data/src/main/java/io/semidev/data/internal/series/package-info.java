/** A plan to series: reads the rows of a table as the plan says. Not public API. */
@NullMarked
package io.semidev.data.internal.series;

import org.jspecify.annotations.NullMarked;
