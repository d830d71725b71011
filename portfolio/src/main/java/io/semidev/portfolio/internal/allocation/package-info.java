/** From a sample and the choices of an optimizer to a solved problem. Not part of the public API. */
@NullMarked
package io.semidev.portfolio.internal.allocation;

import org.jspecify.annotations.NullMarked;
