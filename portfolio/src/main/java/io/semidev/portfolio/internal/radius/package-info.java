/** The rules that choose a radius. Not part of the public API. */
@NullMarked
package io.semidev.portfolio.internal.radius;

import org.jspecify.annotations.NullMarked;
