-- A site's title, for the commands that leave it out.
CREATE TABLE site_titles (
    host TEXT PRIMARY KEY,
    title TEXT NOT NULL -- empty for the usual one
);
