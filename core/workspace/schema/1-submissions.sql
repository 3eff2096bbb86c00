-- What was sent where. A row outlives its page and item, since the asset is still out there.
CREATE TABLE submitted_assets (
    destination TEXT NOT NULL, -- the space's URL
    asset_id TEXT NOT NULL,
    item INTEGER NOT NULL,
    state TEXT NOT NULL, -- sending, accepted, published or failed
    is_ours INTEGER NOT NULL, -- whether the DLCS's asset is known to have come from here
    intent TEXT NOT NULL, -- JSON: what the DLCS is to hold
    known_ingest TEXT NOT NULL, -- the DLCS's last ingest when sending began, or once published
    batch INTEGER NOT NULL,
    service TEXT NOT NULL,
    width INTEGER NOT NULL,
    height INTEGER NOT NULL,
    text_sha256 TEXT NOT NULL, -- of the ALTO attached
    error TEXT NOT NULL,
    updated TEXT NOT NULL,
    PRIMARY KEY (destination, asset_id)
);
CREATE INDEX submitted_by_item ON submitted_assets (item);

-- A PDF that a composite handler is working on.
CREATE TABLE composite_jobs (
    destination TEXT NOT NULL,
    item INTEGER NOT NULL,
    request_sha256 TEXT NOT NULL,
    member_url TEXT NOT NULL,
    PRIMARY KEY (destination, item)
);
