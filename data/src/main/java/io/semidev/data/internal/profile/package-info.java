/** Rows to tables: finds each table and its header, and profiles its columns. Not public API. */
@NullMarked
package io.semidev.data.internal.profile;

import org.jspecify.annotations.NullMarked;
