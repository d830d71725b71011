/** Checks the tree of a discrete search, in plain loops that share nothing with any solver. Not public API. */
@NullMarked
package io.semidev.core.internal.proof;

import org.jspecify.annotations.NullMarked;
