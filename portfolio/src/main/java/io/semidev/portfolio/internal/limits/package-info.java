/** A mandate's constraints on one problem: imposing them, pricing them and finding conflicts. Not part of the public API. */
@NullMarked
package io.semidev.portfolio.internal.limits;

import org.jspecify.annotations.NullMarked;
