/** Profiles to a plan: which column holds the periods, and which layout fits best. Not public API. */
@NullMarked
package io.semidev.data.internal.layout;

import org.jspecify.annotations.NullMarked;
