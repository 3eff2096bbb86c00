CREATE TABLE collections (
    id TEXT PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    label TEXT NOT NULL,
    parent TEXT NOT NULL, -- a collection's id, or empty
    statements TEXT NOT NULL -- JSON: further RDF properties, from the automation API
);
