-- The clock advances with every transaction. Puzzles carry the tick of their
-- last change, so that a list can be brought up to date without reading it all.
CREATE TABLE clock (tick INTEGER NOT NULL) STRICT;
INSERT INTO clock VALUES (0);

CREATE TABLE collections (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

CREATE TABLE puzzles (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    collection  TEXT NOT NULL,    -- in the trash, perhaps one that was deleted
    trashed     INTEGER NOT NULL DEFAULT 0,
    revision    INTEGER NOT NULL DEFAULT 1,
    tick        INTEGER NOT NULL,
    name        TEXT NOT NULL,
    notes       TEXT NOT NULL,
    tags        TEXT NOT NULL,    -- a JSON list, or empty
    vertices    INTEGER NOT NULL,
    regions     INTEGER NOT NULL,
    colours     INTEGER NOT NULL,
    fingerprint BLOB NOT NULL,    -- hash of structure and colouring
    fixed       TEXT NOT NULL,    -- the question of the summary's fixed figure, or empty
    digest      BLOB NOT NULL,    -- hash of the body
    origin      BLOB NOT NULL     -- the digest when the fingerprint last changed
) STRICT;
CREATE INDEX puzzles_by_name ON puzzles (collection, name);
CREATE INDEX puzzles_by_tick ON puzzles (tick);
CREATE INDEX puzzles_by_fingerprint ON puzzles (fingerprint);

CREATE TABLE bodies (
    id   INTEGER PRIMARY KEY REFERENCES puzzles ON DELETE CASCADE,
    body TEXT NOT NULL            -- JSON: palette, colours, board or graph, root, link
) STRICT;

CREATE TABLE results (
    fingerprint BLOB NOT NULL,
    question    TEXT NOT NULL,
    module      TEXT NOT NULL,
    version     INTEGER NOT NULL,
    lower       INTEGER NOT NULL,
    upper       INTEGER NOT NULL,
    nanoseconds INTEGER NOT NULL,
    answer      TEXT NOT NULL,    -- JSON: overall, then per colour, [lower, vertex, colour, ...]
    UNIQUE (fingerprint, question, module)
) STRICT;

CREATE TABLE bests (
    fingerprint BLOB NOT NULL,
    question    TEXT NOT NULL,
    moves       INTEGER NOT NULL,
    PRIMARY KEY (fingerprint, question)
) STRICT, WITHOUT ROWID;

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

CREATE TRIGGER puzzle_changed AFTER UPDATE OF collection, trashed, revision ON puzzles BEGIN
    UPDATE puzzles SET tick = (SELECT tick FROM clock) WHERE id = new.id;
END;
