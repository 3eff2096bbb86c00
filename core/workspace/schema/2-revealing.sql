-- Each file that was put where a DLCS fetches it from. Later versions do not replace it there.
CREATE TABLE origin_files (
    destination TEXT NOT NULL,
    address TEXT NOT NULL,
    page INTEGER NOT NULL, -- 0 for a source PDF
    item INTEGER NOT NULL,
    asset_id TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    PRIMARY KEY (destination, address, page)
);
CREATE INDEX origin_files_by_page ON origin_files (page, item);

-- What had left before a page was cropped or redacted, and so shows what that hides.
CREATE TABLE revealing_copies (
    destination TEXT NOT NULL,
    asset_id TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    origin TEXT NOT NULL, -- an address from origin_files; empty for the asset itself
    page INTEGER NOT NULL,
    item INTEGER NOT NULL,
    PRIMARY KEY (destination, asset_id, sha256, origin)
);
CREATE INDEX revealing_copies_by_item ON revealing_copies (item);

