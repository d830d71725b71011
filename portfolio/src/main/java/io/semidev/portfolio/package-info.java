/** The library's front door: start at {@link io.semidev.portfolio.Optimizer}. */
@NullMarked
package io.semidev.portfolio;

import org.jspecify.annotations.NullMarked;
