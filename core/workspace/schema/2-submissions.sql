-- The page that the asset shows; 0 for a source PDF, and where nothing tells.
ALTER TABLE submitted_assets ADD COLUMN page INTEGER NOT NULL DEFAULT 0;
-- Of the page's text, when it was last submitted.
ALTER TABLE submitted_assets ADD COLUMN text_digest TEXT NOT NULL DEFAULT '';
-- The public address at which its ALTO was put, if it had one.
ALTER TABLE submitted_assets ADD COLUMN text_origin TEXT NOT NULL DEFAULT '';
-- Whether its thumbnails wait to be sorted into open and closed.
ALTER TABLE submitted_assets ADD COLUMN needs_reprocessing INTEGER NOT NULL DEFAULT 0;
-- Whether it is files on a site, and no asset of a DLCS.
ALTER TABLE submitted_assets ADD COLUMN is_static INTEGER NOT NULL DEFAULT 0;
-- What a stranger last found, and in words.
ALTER TABLE submitted_assets ADD COLUMN sighting TEXT NOT NULL DEFAULT '';
ALTER TABLE submitted_assets ADD COLUMN sighting_detail TEXT NOT NULL DEFAULT '';

-- An entry may have had these in its intent.
UPDATE submitted_assets
SET page = ifnull(intent ->> 'page', 0),
    text_origin = ifnull(intent ->> 'textOrigin', ''),
    needs_reprocessing = ifnull(intent ->> 'needsReprocessing', 0),
    sighting = ifnull(intent ->> '$.sighting.verdict', ''),
    sighting_detail = ifnull(intent ->> '$.sighting.detail', ''),
    intent = json_remove(intent, '$.page', '$.textOrigin', '$.needsReprocessing', '$.sighting');

-- Otherwise it shows the page whose master was sent: of several alike, the one with its id.
CREATE TEMP TABLE sent_pages AS
SELECT key, item, asset_id, master ->> 'sha256' AS sha256 FROM pages JOIN conversions ON page = key;
CREATE INDEX temp.sent_pages_by_master ON sent_pages (item, sha256);
UPDATE submitted_assets AS sent
SET page = coalesce(
    (SELECT key FROM sent_pages
     WHERE item = sent.item AND sha256 = sent.intent ->> 'sha256' AND asset_id = sent.asset_id),
    (SELECT iif(count(*) = 1, key, 0) FROM sent_pages
     WHERE item = sent.item AND sha256 = sent.intent ->> 'sha256'))
WHERE page = 0;
DROP TABLE sent_pages;
CREATE INDEX submitted_by_page ON submitted_assets (page, item);
