-- AUTOINCREMENT, because the journal and undo refer to keys that are gone.
-- A path that starts with "@/" is within the workspace.
CREATE TABLE items (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    source TEXT NOT NULL,
    origin TEXT NOT NULL UNIQUE,
    uuid TEXT NOT NULL UNIQUE,
    record TEXT, -- JSON: [resource, id]
    source_asset_id TEXT UNIQUE, -- if the source PDF is published too
    revision INTEGER NOT NULL DEFAULT 0, -- rises with each change, for other programs to notice
    settings TEXT NOT NULL -- JSON: the rest of the item
);
CREATE INDEX items_by_record ON items (record);

CREATE TABLE pages (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
    sequence INTEGER NOT NULL,
    position INTEGER NOT NULL,
    file TEXT NOT NULL,
    frame INTEGER,
    label TEXT NOT NULL,
    stamp TEXT NOT NULL,
    excluded INTEGER NOT NULL,
    rotation INTEGER NOT NULL,
    extras TEXT, -- JSON: overrides, media type, metadata and sidecars, if it has any
    -- These two follow from the rest. They let one asset be found without reading its item.
    asset_id TEXT UNIQUE,
    recipe TEXT NOT NULL
);
CREATE INDEX pages_in_order ON pages (item, sequence);

-- A conversion counts only while its recipe is its page's.
CREATE TABLE conversions (
    page INTEGER PRIMARY KEY REFERENCES pages ON DELETE CASCADE,
    recipe TEXT NOT NULL,
    master TEXT, -- JSON, with "file" relative to the workspace
    error TEXT NOT NULL
);

CREATE TABLE page_texts (
    page INTEGER PRIMARY KEY REFERENCES conversions ON DELETE CASCADE,
    folded TEXT NOT NULL, -- as it is searched
    lines TEXT NOT NULL -- JSON: lines of words, each [text, x, y, width, height]
);
