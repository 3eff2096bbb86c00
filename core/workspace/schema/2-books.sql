-- An item's manifest, and its page for people, at one host: a site, a manifest store or a named
-- query. Like an asset's row, it outlives its item.
CREATE TABLE published_books (
    host TEXT NOT NULL,
    item INTEGER NOT NULL,
    destination TEXT NOT NULL, -- as in submitted_assets
    item_id TEXT NOT NULL,
    item_origin TEXT NOT NULL,
    name TEXT NOT NULL, -- its folder or slug there
    manifest TEXT NOT NULL,
    link TEXT NOT NULL,
    digest TEXT NOT NULL, -- of the item's description and order; empty until it is whole there
    may_be_restricted INTEGER NOT NULL,
    card TEXT NOT NULL, -- JSON: how collections list it
    sighting TEXT NOT NULL,
    sighting_detail TEXT NOT NULL,
    PRIMARY KEY (host, item)
);
CREATE INDEX published_books_by_item ON published_books (item);
CREATE INDEX published_books_by_id ON published_books (host, item_id);

-- What Recto has written at a host, noted before writing. Nothing else is replaced or deleted.
CREATE TABLE published_files (
    host TEXT NOT NULL,
    place TEXT NOT NULL,
    item INTEGER NOT NULL, -- 0 for collections and the front page
    sha256 TEXT NOT NULL, -- empty if the place is named by its content
    pending TEXT NOT NULL, -- identifies a write that may or may not have arrived
    etag TEXT NOT NULL,
    width INTEGER NOT NULL, -- of the image, if the place is a folder of tiles
    height INTEGER NOT NULL,
    is_obsolete INTEGER NOT NULL,
    PRIMARY KEY (host, place, item)
);
CREATE INDEX published_files_by_item ON published_files (host, item);
