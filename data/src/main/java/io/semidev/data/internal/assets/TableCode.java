package io.semidev.data.internal.assets;

import io.semidev.core.internal.diagnostic.Code;

/** What is said about a table of assets. */
public enum TableCode implements Code {
    EMPTY_ASSET_FILE,
    ONE_COLUMN,
    ASSETS_WITHOUT_HEADER,
    NO_ASSET_ROWS,
    ASSET_ROW_REPEATED,
    ASSET_ROW_TWICE,
    OTHER_TABLE_IGNORED
}
