/** The codes of this module's messages. */
@NullMarked
package io.semidev.reports.internal;

import org.jspecify.annotations.NullMarked;
