/** One portfolio, or a frontier of them, as text, files and pages. Not part of the public API. */
@NullMarked
package io.semidev.pages.internal.portfolio;

import org.jspecify.annotations.NullMarked;
