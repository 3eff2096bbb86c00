-- What was hidden of a page, by the content of its file. A row outlives its page.
CREATE TABLE hidden_content (
    page INTEGER NOT NULL,
    stamp TEXT NOT NULL,
    name TEXT NOT NULL, -- the file's
    frame INTEGER NOT NULL, -- -1 if the file is one picture
    content TEXT NOT NULL, -- JSON: see FileContent
    bytes INTEGER NOT NULL,
    placement TEXT NOT NULL, -- see placementOf()
    decisions TEXT NOT NULL,
    PRIMARY KEY (page, stamp)
);
CREATE INDEX hidden_content_by_size ON hidden_content (bytes, frame);
CREATE INDEX pages_by_stamp ON pages (stamp, frame);
DROP INDEX pages_by_origin;
CREATE INDEX pages_by_origin ON pages (origin, origin_position) WHERE origin != '';

-- A page that has left an item. Whatever was published of it still counts for its successors.
CREATE TABLE former_pages (
    page INTEGER NOT NULL,
    item INTEGER NOT NULL,
    path TEXT NOT NULL,
    frame INTEGER NOT NULL,
    stamp TEXT NOT NULL,
    sha256 TEXT NOT NULL, -- of its master, if it had one
    PRIMARY KEY (page, item)
);
CREATE INDEX former_pages_by_path ON former_pages (path, frame);
CREATE INDEX former_pages_by_stamp ON former_pages (stamp, frame);
CREATE INDEX former_pages_by_master ON former_pages (sha256);

-- Several pages may hide something of one copy, and a page may be in another item than its copy.
ALTER TABLE revealing_copies RENAME TO revealing_copies_of_format_2;
CREATE TABLE revealing_copies (
    destination TEXT NOT NULL,
    asset_id TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    origin TEXT NOT NULL, -- an address from origin_files; empty for the asset itself
    text_digest TEXT NOT NULL,
    page INTEGER NOT NULL, -- the one that hides something; 0 for any of the item's
    item INTEGER NOT NULL, -- that page's
    PRIMARY KEY (destination, asset_id, sha256, origin, text_digest, page)
);
INSERT INTO revealing_copies
SELECT destination, asset_id, sha256, origin, '', page,
    ifnull((SELECT item FROM pages WHERE key = old.page), old.item)
FROM revealing_copies_of_format_2 AS old;
DROP TABLE revealing_copies_of_format_2;
CREATE INDEX revealing_copies_by_item ON revealing_copies (item);

-- The pages that an item showed when it was put on a site or exported, whichever item has them now.
CREATE TABLE shown_pages (
    key INTEGER PRIMARY KEY,
    host TEXT NOT NULL, -- as in published_books; or an export's target
    item INTEGER NOT NULL,
    page INTEGER NOT NULL,
    sha256 TEXT NOT NULL, -- of its master; empty if the picture is not there
    text_digest TEXT NOT NULL,
    UNIQUE (host, item, page, sha256, text_digest)
);
CREATE INDEX shown_pages_by_page ON shown_pages (page);

-- Those of them that a page has hidden more of since.
CREATE TABLE revealing_pages (
    shown INTEGER NOT NULL REFERENCES shown_pages ON DELETE CASCADE,
    page INTEGER NOT NULL,
    item INTEGER NOT NULL,
    PRIMARY KEY (shown, page)
);
CREATE INDEX revealing_pages_by_item ON revealing_pages (item);

-- What an export wrote of an item.
CREATE TABLE exports (
    host TEXT NOT NULL, -- as in shown_pages: the kind, a colon and the target
    item INTEGER NOT NULL,
    item_id TEXT NOT NULL,
    base_url TEXT NOT NULL,
    page INTEGER NOT NULL, -- 0 for files that belong to the item as a whole
    files TEXT NOT NULL, -- JSON: the stamp of each, by its place in the target
    PRIMARY KEY (host, item, page)
);

-- These go to that destination again only when they are named or chosen.
CREATE TABLE withdrawn_items (
    item INTEGER NOT NULL,
    destination TEXT NOT NULL,
    PRIMARY KEY (item, destination)
);

-- Format 2 kept no such records, so they begin with what its journal tells. A book's page is
-- known by the site's own entry, or by that of the DLCS which has its picture.
INSERT OR IGNORE INTO shown_pages (host, item, page, sha256, text_digest)
SELECT host, book.item, page, iif(is_static, intent ->> 'sha256', ''), text_digest
FROM published_books AS book JOIN submitted_assets AS sent USING (destination, item)
WHERE page != 0 AND (is_static OR link != '');

-- The entries of an item that was joined to another may have passed to that one.
INSERT OR IGNORE INTO shown_pages (host, item, page, sha256, text_digest)
SELECT host, book.item, key, 'unknown', ''
FROM published_books AS book JOIN pages ON origin = item_origin AND origin != ''
WHERE link != '' AND book.item NOT IN (SELECT key FROM items)
    AND NOT EXISTS (SELECT 1 FROM shown_pages AS shown
                    WHERE shown.page = pages.key AND shown.host = book.host AND shown.item = book.item);

INSERT INTO revealing_pages
SELECT shown.key, pages.key, pages.item FROM shown_pages AS shown JOIN pages ON pages.key = page
WHERE sha256 = 'unknown' AND json_array_length(decisions, '$.redactions') > 0
    OR EXISTS (SELECT 1 FROM revealing_copies AS copy
               WHERE copy.item = pages.item AND copy.page = shown.page AND copy.sha256 = shown.sha256);

INSERT OR IGNORE INTO former_pages
SELECT pages.key, items.key, '', -1, '', '' FROM pages JOIN items USING (origin)
WHERE pages.item != items.key;
