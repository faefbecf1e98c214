-- Sheets: the tables. Users query the views of 002_sheet_views.sql, whose names and columns are
-- a promise; these tables may change in a later format.
--
-- Dates are ISO text. In these tables an absent label is '', so that UNIQUE can compare it; the
-- views turn it into NULL.

-- An imported file, kept so that `kijun reparse` can read it again.
CREATE TABLE source (
    id          INTEGER PRIMARY KEY,
    name        TEXT NOT NULL,
    sha256      TEXT NOT NULL CHECK (length(sha256) = 64),
    imported_at TEXT NOT NULL,  -- UTC
    zstd        BLOB NOT NULL   -- the file's bytes, as one Zstandard frame
) STRICT;

CREATE TABLE area (
    id                INTEGER PRIMARY KEY,
    name              TEXT NOT NULL CHECK (name <> ''),
    forecast_area     TEXT NOT NULL CHECK (forecast_area <> ''),  -- 府県予報区
    -- The two names with variant characters made one (ヶ and ケ), which is what identifies an area.
    name_key          TEXT NOT NULL,
    forecast_area_key TEXT NOT NULL,
    code              TEXT UNIQUE CHECK (length(code) = 7 AND code NOT GLOB '*[^0-9]*'),
    UNIQUE (name_key, forecast_area_key)
) STRICT;

-- One area's sheet at one date.
CREATE TABLE revision (
    id               INTEGER PRIMARY KEY,
    area_id          INTEGER NOT NULL REFERENCES area,
    as_of            TEXT NOT NULL CHECK (as_of IS date(as_of)),
    layout           TEXT NOT NULL CHECK (layout IN ('levels', 'legacy')),
    office           TEXT NOT NULL,  -- 発表官署
    primary_division TEXT NOT NULL,  -- 一次細分区域
    municipal_group  TEXT NOT NULL,  -- 市町村等をまとめた地域
    is_partial       INTEGER NOT NULL CHECK (is_partial IN (0, 1)),
    source_id        INTEGER NOT NULL REFERENCES source,
    parser_version   INTEGER NOT NULL,
    UNIQUE (area_id, as_of)
) STRICT;
CREATE INDEX revision_by_source ON revision (source_id);

CREATE TABLE warning (
    id         INTEGER PRIMARY KEY,
    name       TEXT NOT NULL,
    class      TEXT NOT NULL CHECK (class IN ('特別警報', '危険警報', '警報', '注意報', '情報')),
    level      INTEGER CHECK (level BETWEEN 2 AND 5),
    phenomenon TEXT NOT NULL,
    UNIQUE (name, class, phenomenon)
) STRICT;

-- A cell's text and how it was read. However many areas have it, it is stored once.
CREATE TABLE rule (
    id             INTEGER PRIMARY KEY,
    text           TEXT NOT NULL,
    status         TEXT NOT NULL CHECK (status = 'rule' OR status IN ('blank', 'unparsed')),
    reading        TEXT NOT NULL,  -- the condition in one line; for an unparsed rule, the cause
    correction     TEXT NOT NULL,  -- the wording that a user's correction put in the text's place
    parser_version INTEGER NOT NULL,
    CHECK ((status = 'blank') = (reading = '')),
    UNIQUE (text, reading, correction, parser_version)
) STRICT;

-- The nodes of a rule's condition tree, parents before their children.
CREATE TABLE condition (
    rule_id     INTEGER NOT NULL REFERENCES rule ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    parent      INTEGER CHECK (parent < position),
    -- all, any, comparison, flag, judgement, reference, annex, season, zone, station, river,
    -- duration or remark
    kind        TEXT NOT NULL CHECK (kind <> ''),
    -- The quantity, judgement, warning, annex, season, zone, station, river or remark.
    name        TEXT,
    op          TEXT CHECK (op = '>=' OR op = '<=' OR op = '>' OR op = '<'),
    value       REAL,  -- of a comparison; or the length of a duration, if the sheet gives one
    value_to    REAL,  -- of a band: the end from which it holds for certain
    unit        TEXT,
    approximate INTEGER CHECK (approximate IN (0, 1)),
    -- A reference to an annex: whose values, in which cells, how many of them, and how early.
    annex_warning   TEXT,
    annex_scope     TEXT,
    min_cells       INTEGER CHECK (min_cells > 0),
    lead_kind       TEXT CHECK (lead_kind = 'within' OR lead_kind = 'between'
                                OR lead_kind = 'before'),
    lead_from_hours REAL,
    lead_to_hours   REAL,
    words       TEXT NOT NULL,  -- the source's words for this node
    -- Copied down from the nodes above, so that SQL needs no recursion to qualify a number.
    zone        TEXT,
    season      TEXT,
    station     TEXT,
    river       TEXT,
    PRIMARY KEY (rule_id, position),
    FOREIGN KEY (rule_id, parent) REFERENCES condition (rule_id, position),
    CHECK ((parent IS NULL) = (position = 0)),
    CHECK ((kind = 'comparison') = (op IS NOT NULL AND value IS NOT NULL AND name IS NOT NULL))
) STRICT, WITHOUT ROWID;

-- Each zone that a 'zone' node lists, and each period of a 'season' node.
CREATE TABLE condition_term (
    rule_id  INTEGER NOT NULL,
    position INTEGER NOT NULL,
    ordinal  INTEGER NOT NULL,
    name     TEXT NOT NULL,
    from_day INTEGER CHECK (from_day BETWEEN 101 AND 1231),  -- month * 100 + day
    to_day   INTEGER CHECK (to_day BETWEEN 101 AND 1231),
    PRIMARY KEY (rule_id, position, ordinal),
    FOREIGN KEY (rule_id, position) REFERENCES condition ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- A rule with the labels of its row. Shared as rules are, which leaves `criterion` four integers.
CREATE TABLE entry (
    id         INTEGER PRIMARY KEY,
    rule_id    INTEGER NOT NULL REFERENCES rule,
    warning_id INTEGER NOT NULL REFERENCES warning,
    hazard     TEXT NOT NULL,  -- 浸水害 or 土砂災害, in the legacy layout
    element    TEXT NOT NULL,
    zone       TEXT NOT NULL,
    zone_kind  TEXT NOT NULL CHECK (zone_kind = '' OR zone_kind IN ('land', 'sea')),
    original   TEXT NOT NULL,  -- the cell before normalization and repair
    UNIQUE (rule_id, warning_id, hazard, element, zone, zone_kind, original)
) STRICT;

-- Its keys are deferred because SQLite then needs no journal for an INSERT of many rows.
CREATE TABLE criterion (
    revision_id INTEGER NOT NULL REFERENCES revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    position    INTEGER NOT NULL,
    entry_id    INTEGER NOT NULL REFERENCES entry DEFERRABLE INITIALLY DEFERRED,
    source_line INTEGER NOT NULL,
    PRIMARY KEY (revision_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE footnote (
    revision_id INTEGER NOT NULL REFERENCES revision ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    mark        TEXT NOT NULL,
    text        TEXT NOT NULL,
    source_line INTEGER NOT NULL,
    PRIMARY KEY (revision_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE criterion_footnote (
    revision_id INTEGER NOT NULL,
    criterion   INTEGER NOT NULL,
    footnote    INTEGER NOT NULL,
    PRIMARY KEY (revision_id, criterion, footnote),
    FOREIGN KEY (revision_id, criterion) REFERENCES criterion ON DELETE CASCADE,
    FOREIGN KEY (revision_id, footnote) REFERENCES footnote ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- A value that a footnote gives one station in place of the rule's own.
CREATE TABLE station_value (
    revision_id INTEGER NOT NULL,
    footnote    INTEGER NOT NULL,
    ordinal     INTEGER NOT NULL,
    station     TEXT NOT NULL,
    quantity    TEXT NOT NULL,
    value       REAL NOT NULL,
    PRIMARY KEY (revision_id, footnote, ordinal),
    FOREIGN KEY (revision_id, footnote) REFERENCES footnote ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- What was repaired or not understood when the revision was read.
CREATE TABLE notice (
    revision_id INTEGER NOT NULL REFERENCES revision ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    kind        TEXT NOT NULL,
    source_line INTEGER NOT NULL,
    message     TEXT NOT NULL,
    PRIMARY KEY (revision_id, position)
) STRICT, WITHOUT ROWID;

-- A user's wording for a cell that the grammar cannot read.
CREATE TABLE correction (
    text_key    TEXT PRIMARY KEY,  -- the text without its spacing and spelling variants
    text        TEXT NOT NULL,
    wording     TEXT NOT NULL CHECK (wording <> ''),
    note        TEXT NOT NULL,
    source      TEXT NOT NULL,
    imported_at TEXT NOT NULL
) STRICT;
