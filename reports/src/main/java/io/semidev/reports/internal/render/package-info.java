/** Tables, charts and pages in which every name stays text. Not public API. */
@NullMarked
package io.semidev.reports.internal.render;

import org.jspecify.annotations.NullMarked;
