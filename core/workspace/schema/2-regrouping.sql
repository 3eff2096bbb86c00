-- Where a page of an item that was split or joined comes from; empty in any other item.
ALTER TABLE pages ADD COLUMN origin TEXT NOT NULL DEFAULT '';
ALTER TABLE pages ADD COLUMN origin_position INTEGER NOT NULL DEFAULT 0;
CREATE INDEX pages_by_origin ON pages (origin) WHERE origin != '';
