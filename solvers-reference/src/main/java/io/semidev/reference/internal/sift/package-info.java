/** The peer {@code sift}: GLOP on a shortlist of assets and periods. */
@NullMarked
package io.semidev.reference.internal.sift;

import org.jspecify.annotations.NullMarked;
