-- What the automation API's queue has accepted. A Composite is a batch of its own.
CREATE TABLE queue_members (
    uuid TEXT PRIMARY KEY,
    job TEXT NOT NULL, -- the UUID of the request that brought it
    batch INTEGER NOT NULL,
    customer INTEGER NOT NULL,
    payload TEXT NOT NULL, -- JSON, as it was posted
    state TEXT NOT NULL, -- pending, fetching, added or failed
    item INTEGER NOT NULL, -- 0 until it is added
    error TEXT NOT NULL,
    created TEXT NOT NULL,
    updated TEXT NOT NULL
);
CREATE INDEX queue_by_job ON queue_members (job);
CREATE INDEX queue_by_batch ON queue_members (batch);
CREATE INDEX queue_by_state ON queue_members (state);
