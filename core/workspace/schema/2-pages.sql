-- A page's number names its canvas. Format 1 used its position, which pages keep as their number.
ALTER TABLE items ADD COLUMN last_page_number INTEGER NOT NULL DEFAULT 0;
UPDATE items SET last_page_number = (SELECT ifnull(max(position), 0) FROM pages WHERE item = items.key);
ALTER TABLE pages ADD COLUMN number INTEGER NOT NULL DEFAULT 0;
UPDATE pages SET number = position;

-- JSON: all that the curator decided about the page, if anything. "extras" is now the source's alone.
ALTER TABLE pages ADD COLUMN decisions TEXT;
UPDATE pages
SET decisions = json_object('excluded', json(iif(excluded, 'true', 'false')), 'turned', rotation,
                            'overrides', extras -> 'overrides'),
    extras = json_remove(extras, '$.overrides')
WHERE excluded OR rotation OR extras IS NOT NULL;
ALTER TABLE pages DROP COLUMN excluded;
ALTER TABLE pages DROP COLUMN rotation;

-- Like "recipe", which is the master's, these follow from the rest.
ALTER TABLE pages ADD COLUMN text_recipe TEXT NOT NULL DEFAULT '';
ALTER TABLE pages ADD COLUMN ocr_recipe TEXT NOT NULL DEFAULT '';

-- The results of the stages after the master. Each counts only while its recipe is its page's.
CREATE TABLE stage_results (
    page INTEGER NOT NULL REFERENCES pages ON DELETE CASCADE,
    stage TEXT NOT NULL,
    recipe TEXT NOT NULL,
    summary TEXT NOT NULL,
    error TEXT NOT NULL,
    PRIMARY KEY (page, stage)
) WITHOUT ROWID;

-- The words belong to the result of the text stage or of OCR, and no longer to the master.
ALTER TABLE page_texts RENAME TO page_texts_of_format_1;
CREATE TABLE page_texts (
    page INTEGER NOT NULL,
    stage TEXT NOT NULL DEFAULT 'text',
    folded TEXT NOT NULL, -- as it is searched
    lines TEXT NOT NULL, -- JSON: lines of words, each [text, x, y, width, height] and any confidence
    PRIMARY KEY (page, stage),
    FOREIGN KEY (page, stage) REFERENCES stage_results ON DELETE CASCADE
);
INSERT INTO page_texts (page, folded, lines) SELECT page, folded, lines FROM page_texts_of_format_1;
DROP TABLE page_texts_of_format_1;

-- The words that each page has, before corrections, by the rule of Item::sourceOfText().
CREATE VIEW current_texts AS
SELECT item, page, folded, lines
FROM pages JOIN page_texts ON page = key AND stage = (
    SELECT iif(count(*) = 1, max(made.stage), iif(decisions ->> 'redoesText', 'ocr', 'text'))
    FROM stage_results AS made
    WHERE made.page = key AND summary != ''
        AND made.recipe = CASE made.stage WHEN 'text' THEN text_recipe WHEN 'ocr' THEN ocr_recipe END
    HAVING count(*) > 0);

-- A master now knows its page's size before the transform.
UPDATE conversions
SET master = json_set(master, '$.decoded',
                      json_object('width', master ->> 'height', 'height', master ->> 'width'))
WHERE master IS NOT NULL AND (recipe LIKE '% turned=90%' OR recipe LIKE '% turned=270%');
