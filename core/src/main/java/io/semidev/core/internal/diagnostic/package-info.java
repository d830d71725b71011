/** Warnings and refusals as data, and the one place where they become sentences. */
@NullMarked
package io.semidev.core.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
