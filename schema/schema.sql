-- kijun's database, whole: the tables, and then the views that users query. The views' names and
-- columns are a promise, and dictionary.sql says what each column means. All else is internal, has
-- a name that begins with an underscore, and may change in a later format.
--
-- Dates are ISO text. An absent label is '' where a key must compare it; the views make it NULL.

----------------------------------------------------------------------------------------------------
-- Areas
----------------------------------------------------------------------------------------------------

-- An area under its newest name and code. One that a retirement or a provisional ratio names is
-- here even without a sheet; if it has no name either, its code stands for both names.
CREATE TABLE _area (
    id                INTEGER PRIMARY KEY,
    name              TEXT NOT NULL CHECK (name <> ''),
    forecast_area     TEXT NOT NULL CHECK (forecast_area <> ''),  -- 府県予報区
    -- The two names with variant characters made one (ヶ and ケ), which is what identifies an area.
    name_key          TEXT NOT NULL,
    forecast_area_key TEXT NOT NULL,
    code              TEXT UNIQUE CHECK (length(code) = 7 AND code NOT GLOB '*[^0-9]*'),
    UNIQUE (name_key, forecast_area_key)
) STRICT;

-- These two are worked out from the revisions, and let an earlier name or code find the area.
CREATE TABLE _former_name (
    name_key          TEXT NOT NULL,
    forecast_area_key TEXT NOT NULL,
    area_id           INTEGER NOT NULL REFERENCES _area ON DELETE CASCADE,
    PRIMARY KEY (name_key, forecast_area_key)
) STRICT, WITHOUT ROWID;

CREATE TABLE _former_code (
    code    TEXT PRIMARY KEY,
    area_id INTEGER NOT NULL REFERENCES _area ON DELETE CASCADE,
    since   TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- From `as_of` on, the area has no criteria.
CREATE TABLE _retirement (
    area_id INTEGER PRIMARY KEY REFERENCES _area ON DELETE CASCADE,
    as_of   TEXT NOT NULL CHECK (as_of IS date(as_of))
) STRICT;

CREATE TABLE _successor (
    area_id      INTEGER NOT NULL REFERENCES _retirement ON DELETE CASCADE,
    successor_id INTEGER NOT NULL REFERENCES _area,
    PRIMARY KEY (area_id, successor_id)
) STRICT, WITHOUT ROWID;

-- 暫定基準: from `starts` until the day before `ends`, the area's thresholds of this quantity are
-- multiplied by the ratio. A ratio of 1 records that there is none. Periods do not overlap.
CREATE TABLE _provisional (
    area_id  INTEGER NOT NULL REFERENCES _area,
    quantity TEXT NOT NULL,
    ratio    REAL NOT NULL CHECK (ratio > 0),
    starts   TEXT NOT NULL CHECK (starts IS date(starts)),
    ends     TEXT CHECK (ends IS date(ends) AND ends > starts),
    reason   TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (area_id, quantity, starts)
) STRICT, WITHOUT ROWID;

-- JMA's area table (area.json). The keys are names as they are matched.
CREATE TABLE _area_table (
    code             TEXT PRIMARY KEY CHECK (length(code) = 7),
    name             TEXT NOT NULL,
    kana             TEXT NOT NULL,
    english          TEXT NOT NULL,
    municipal_group  TEXT NOT NULL,
    primary_division TEXT NOT NULL,
    region           TEXT NOT NULL,  -- mostly the 府県予報区
    region_english   TEXT NOT NULL,
    name_key         TEXT NOT NULL,
    kana_key         TEXT NOT NULL,
    english_key      TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX _area_table_by_name ON _area_table (name_key);

-- Entries of the area table that another edition has overwritten, for the sheets of their time.
CREATE TABLE _former_listing (
    code             TEXT NOT NULL,
    name             TEXT NOT NULL,
    kana             TEXT NOT NULL,
    english          TEXT NOT NULL,
    municipal_group  TEXT NOT NULL,
    primary_division TEXT NOT NULL,
    region           TEXT NOT NULL,
    region_english   TEXT NOT NULL,
    name_key         TEXT NOT NULL,
    kana_key         TEXT NOT NULL,
    english_key      TEXT NOT NULL,
    PRIMARY KEY (name_key, code, region)
) STRICT, WITHOUT ROWID;

-- The area table has no date, so an edition is known by its codes, with a space between them.
CREATE TABLE _area_table_edition (
    codes TEXT NOT NULL
) STRICT;

-- An imported area table, and the entries that it added or overwrote, so that it can be taken back.
CREATE TABLE _area_table_file (
    id             INTEGER PRIMARY KEY,
    name           TEXT NOT NULL,
    imported_at    TEXT NOT NULL,
    area_count     INTEGER NOT NULL,
    is_new_edition INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE _area_table_change (
    code             TEXT NOT NULL,
    file_id          INTEGER NOT NULL REFERENCES _area_table_file ON DELETE CASCADE,
    -- The entry as it was before; NULL where there was none.
    name             TEXT,
    kana             TEXT,
    english          TEXT,
    municipal_group  TEXT,
    primary_division TEXT,
    region           TEXT,
    region_english   TEXT,
    was_former       INTEGER NOT NULL,            -- it was in _former_listing already
    gave_code        INTEGER NOT NULL DEFAULT 0,  -- an area has taken its code from the new entry
    PRIMARY KEY (code, file_id)
) STRICT, WITHOUT ROWID;

----------------------------------------------------------------------------------------------------
-- Sheets
----------------------------------------------------------------------------------------------------

-- What was read of an imported file, kept so that `kijun reparse` can read it again.
CREATE TABLE _source (
    id          INTEGER PRIMARY KEY,
    name        TEXT NOT NULL,
    sha256      TEXT NOT NULL CHECK (length(sha256) = 64),
    imported_at TEXT NOT NULL,  -- UTC
    zstd        BLOB NOT NULL,  -- one Zstandard frame
    -- Of what `zstd` holds, where that is not the whole file.
    stored_sha256 TEXT CHECK (length(stored_sha256) = 64)
) STRICT;

-- One area's sheet at one date, with the names and the code that it was published under.
CREATE TABLE _revision (
    id               INTEGER PRIMARY KEY,
    area_id          INTEGER NOT NULL REFERENCES _area,
    as_of            TEXT NOT NULL CHECK (as_of IS date(as_of)),
    layout           TEXT NOT NULL CHECK (layout IN ('levels', 'legacy')),
    office           TEXT NOT NULL,  -- 発表官署
    primary_division TEXT NOT NULL,  -- 一次細分区域
    municipal_group  TEXT NOT NULL,  -- 市町村等をまとめた地域
    is_partial       INTEGER NOT NULL CHECK (is_partial IN (0, 1)),
    source_id        INTEGER NOT NULL REFERENCES _source,
    parser_version   INTEGER NOT NULL,
    area_name        TEXT NOT NULL,
    forecast_area    TEXT NOT NULL,
    code             TEXT,
    -- 0 where the sheet came without a code, and takes that of the revision before it.
    has_own_code     INTEGER NOT NULL,
    -- A provisional sheet has values that are lowered already. From `ends` on it is passed over.
    is_provisional   INTEGER NOT NULL DEFAULT 0,
    ends             TEXT CHECK (ends IS date(ends)),
    UNIQUE (area_id, as_of)
) STRICT;
CREATE INDEX _revision_by_source ON _revision (source_id);
CREATE INDEX _revision_by_code ON _revision (code);
CREATE INDEX _revision_by_name ON _revision (area_name);
CREATE INDEX _revision_by_forecast_area ON _revision (forecast_area);

CREATE TABLE _warning (
    id         INTEGER PRIMARY KEY,
    name       TEXT NOT NULL,
    class      TEXT NOT NULL CHECK (class IN ('特別警報', '危険警報', '警報', '注意報', '情報')),
    level      INTEGER CHECK (level BETWEEN 2 AND 5),
    phenomenon TEXT NOT NULL,
    UNIQUE (name, class, phenomenon)
) STRICT;

-- What a notice says, or why a rule was not understood, in no language: a message's code, and
-- then its arguments in order. An argument is a text, a number, or a message with its own code,
-- whose arguments follow it one deeper.
CREATE TABLE _cause (
    id   INTEGER PRIMARY KEY,
    code TEXT NOT NULL
) STRICT;

CREATE TABLE _cause_argument (
    cause_id INTEGER NOT NULL REFERENCES _cause ON DELETE CASCADE,
    position INTEGER NOT NULL,
    depth    INTEGER NOT NULL CHECK (depth > 0),
    name     TEXT NOT NULL,
    text     TEXT,
    number   INTEGER,
    code     TEXT,
    PRIMARY KEY (cause_id, position)
) STRICT, WITHOUT ROWID;

-- A cell's text and how it was read. However many areas have it, it is stored once.
CREATE TABLE _rule (
    id             INTEGER PRIMARY KEY,
    text           TEXT NOT NULL,
    status         TEXT NOT NULL CHECK (status = 'rule' OR status IN ('blank', 'unparsed')),
    reading        TEXT NOT NULL,  -- the condition in one line; for an unparsed rule, the cause
    correction     TEXT NOT NULL,  -- the wording that a user's correction put in the text's place
    parser_version INTEGER NOT NULL,
    cause_id       INTEGER REFERENCES _cause,
    CHECK ((status = 'blank') = (reading = '')),
    UNIQUE (text, reading, correction, parser_version)
) STRICT;
CREATE INDEX _rule_by_cause ON _rule (cause_id) WHERE cause_id IS NOT NULL;

-- The nodes of a rule's condition tree, parents before their children.
CREATE TABLE _condition (
    rule_id     INTEGER NOT NULL REFERENCES _rule ON DELETE CASCADE,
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
    -- A reference to an annex: whose values, in which meshes, how many of them, and how early.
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
    FOREIGN KEY (rule_id, parent) REFERENCES _condition (rule_id, position),
    CHECK ((parent IS NULL) = (position = 0)),
    CHECK ((kind = 'comparison') = (op IS NOT NULL AND value IS NOT NULL AND name IS NOT NULL))
) STRICT, WITHOUT ROWID;
CREATE INDEX _condition_by_name ON _condition (name);
CREATE INDEX _condition_by_rule ON _condition (rule_id, name, value, kind) WHERE kind = 'comparison';

-- Each zone that a 'zone' node lists, and each period of a 'season' node.
CREATE TABLE _condition_term (
    rule_id  INTEGER NOT NULL,
    position INTEGER NOT NULL,
    ordinal  INTEGER NOT NULL,
    name     TEXT NOT NULL,
    from_day INTEGER CHECK (from_day BETWEEN 101 AND 1231),  -- month * 100 + day
    to_day   INTEGER CHECK (to_day BETWEEN 101 AND 1231),
    PRIMARY KEY (rule_id, position, ordinal),
    FOREIGN KEY (rule_id, position) REFERENCES _condition ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- A rule with the labels of its row. Shared as rules are, which leaves a criterion four integers.
CREATE TABLE _entry (
    id         INTEGER PRIMARY KEY,
    rule_id    INTEGER NOT NULL REFERENCES _rule,
    warning_id INTEGER NOT NULL REFERENCES _warning,
    hazard     TEXT NOT NULL,  -- 浸水害 or 土砂災害, in the legacy layout
    element    TEXT NOT NULL,
    zone       TEXT NOT NULL,
    zone_kind  TEXT NOT NULL CHECK (zone_kind = '' OR zone_kind IN ('land', 'sea')),
    original   TEXT NOT NULL,  -- the cell before normalization and repair
    UNIQUE (rule_id, warning_id, hazard, element, zone, zone_kind, original)
) STRICT;
CREATE INDEX _entry_by_warning ON _entry (warning_id);

-- The keys of the large tables are deferred: SQLite then needs no journal to insert many rows.
CREATE TABLE _criterion (
    revision_id INTEGER NOT NULL REFERENCES _revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    position    INTEGER NOT NULL,
    entry_id    INTEGER NOT NULL REFERENCES _entry DEFERRABLE INITIALLY DEFERRED,
    source_line INTEGER NOT NULL,
    PRIMARY KEY (revision_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX _criterion_by_entry ON _criterion (entry_id, source_line);

CREATE TABLE _footnote (
    revision_id INTEGER NOT NULL REFERENCES _revision ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    mark        TEXT NOT NULL,
    text        TEXT NOT NULL,
    source_line INTEGER NOT NULL,
    PRIMARY KEY (revision_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE _criterion_footnote (
    revision_id INTEGER NOT NULL,
    criterion   INTEGER NOT NULL,
    footnote    INTEGER NOT NULL,
    PRIMARY KEY (revision_id, criterion, footnote),
    FOREIGN KEY (revision_id, criterion) REFERENCES _criterion ON DELETE CASCADE,
    FOREIGN KEY (revision_id, footnote) REFERENCES _footnote ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- A value that a footnote gives one station in place of the rule's own.
CREATE TABLE _station_value (
    revision_id INTEGER NOT NULL,
    footnote    INTEGER NOT NULL,
    ordinal     INTEGER NOT NULL,
    station     TEXT NOT NULL,
    quantity    TEXT NOT NULL,
    value       REAL NOT NULL,
    PRIMARY KEY (revision_id, footnote, ordinal),
    FOREIGN KEY (revision_id, footnote) REFERENCES _footnote ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- What was repaired or not understood when the revision was read.
CREATE TABLE _notice (
    revision_id INTEGER NOT NULL REFERENCES _revision ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    kind        TEXT NOT NULL,
    source_line INTEGER NOT NULL,
    -- The English of the time, for SQL users. kijun shows it only where it has no cause to word.
    message     TEXT NOT NULL,
    cause_id    INTEGER REFERENCES _cause,
    PRIMARY KEY (revision_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX _notice_by_cause ON _notice (cause_id);

-- A user's wording for a cell that the grammar cannot read.
CREATE TABLE _correction (
    text_key    TEXT PRIMARY KEY,  -- the text without its spacing and spelling variants
    text        TEXT NOT NULL,
    wording     TEXT NOT NULL CHECK (wording <> ''),
    note        TEXT NOT NULL,
    source      TEXT NOT NULL,
    imported_at TEXT NOT NULL
) STRICT;

-- The steps from one revision to the next whose numbers have been paired. kijun pairs them with
-- the code of `kijun diff` at each commit, so that the view cannot give another answer.
CREATE TABLE _paired_step (
    revision_id INTEGER PRIMARY KEY REFERENCES _revision ON DELETE CASCADE,
    previous_id INTEGER NOT NULL REFERENCES _revision ON DELETE CASCADE
) STRICT;
CREATE INDEX _paired_step_by_previous ON _paired_step (previous_id);

-- A number has no operator and no value on the side that lacks it.
CREATE TABLE _paired_number (
    revision_id     INTEGER NOT NULL REFERENCES _paired_step ON DELETE CASCADE,
    ordinal         INTEGER NOT NULL,
    -- The criterion's position: in the previous revision for a removed number, else in this one.
    position        INTEGER NOT NULL,
    zone            TEXT,
    season          TEXT,
    station         TEXT,
    river           TEXT,
    quantity        TEXT NOT NULL,
    unit            TEXT,
    reached         TEXT CHECK (reached IN ('sooner', 'later')),
    op_before       TEXT,
    before          REAL,
    value_to_before REAL,
    op_after        TEXT,
    after           REAL,
    value_to_after  REAL,
    PRIMARY KEY (revision_id, ordinal)
) STRICT, WITHOUT ROWID;

----------------------------------------------------------------------------------------------------
-- Annexes (別紙 and 別添)
----------------------------------------------------------------------------------------------------

-- An imported annex file. Its bytes are not kept.
CREATE TABLE _annex_source (
    id          INTEGER PRIMARY KEY,
    name        TEXT NOT NULL,
    sha256      TEXT NOT NULL CHECK (length(sha256) = 64),
    imported_at TEXT NOT NULL,
    annex       TEXT NOT NULL,
    as_of       TEXT NOT NULL,
    set_name    TEXT NOT NULL,     -- the <area> of 1_1_<area>.csv
    row_count   INTEGER NOT NULL,  -- of those that were stored from it
    -- 1 once an area has been taken out of the file, which then no longer speaks for any others.
    is_cut      INTEGER NOT NULL DEFAULT 0
) STRICT;

-- An annex may arrive before its sheet, so it is filed under a key: the code that its file gives,
-- or for a 別添 its 市町村等をまとめた地域 and name (紀中/広川町). The other columns are worked out.
CREATE TABLE _annex_key (
    key     TEXT PRIMARY KEY,
    code    TEXT,  -- NULL until a 別添's is known
    area_id INTEGER REFERENCES _area ON DELETE SET NULL,
    -- The same for all keys of one area: its newest code, else '@' and area_id, else the key.
    owner   TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX _annex_key_by_code ON _annex_key (code);
CREATE INDEX _annex_key_by_owner ON _annex_key (owner);

-- One annex of one area at one date.
CREATE TABLE _annex_revision (
    id              INTEGER PRIMARY KEY,
    key             TEXT NOT NULL REFERENCES _annex_key,
    annex           TEXT NOT NULL CHECK (annex GLOB '1-[1-4]' OR annex GLOB '2-[1-3]'
                                         OR annex GLOB '[34]' OR annex = '別添'),
    as_of           TEXT NOT NULL CHECK (as_of IS date(as_of)),
    row_count       INTEGER NOT NULL,
    -- As the file has them, where it does.
    name            TEXT NOT NULL DEFAULT '',
    name_key        TEXT NOT NULL DEFAULT '',
    municipal_group TEXT NOT NULL DEFAULT '',
    -- As for a sheet.
    is_provisional  INTEGER NOT NULL DEFAULT 0,
    ends            TEXT CHECK (ends IS date(ends)),
    -- The revision that an earlier format stored this one against. Only the view shows it.
    base_id         INTEGER REFERENCES _annex_revision ON DELETE SET NULL,
    UNIQUE (key, annex, as_of)
) STRICT;
CREATE INDEX _annex_revision_by_base ON _annex_revision (base_id) WHERE base_id IS NOT NULL;

-- The files that gave a revision its rows: one, unless the area is spread over several. Then
-- `row_keys` has a line for each row of this file's; format 4 did not record those.
CREATE TABLE _annex_part (
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE,
    source_id   INTEGER NOT NULL REFERENCES _annex_source,
    row_keys    TEXT,
    PRIMARY KEY (revision_id, source_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX _annex_part_by_source ON _annex_part (source_id);

-- The meshes that any annex under a key has at any date, with their centres (JIS X 0410).
CREATE TABLE _area_mesh (
    key       TEXT NOT NULL REFERENCES _annex_key ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    mesh      TEXT NOT NULL,
    latitude  REAL AS ((mesh / 1000000 * 80 + mesh / 1000 % 10 * 10 + mesh / 10 % 10 + 0.5)
                       / 120) STORED,
    longitude REAL AS ((mesh / 10000 % 100 * 80 + mesh / 100 % 10 * 10 + mesh % 10 + 0.5)
                       / 80 + 100) STORED,
    PRIMARY KEY (key, mesh)
) STRICT, WITHOUT ROWID;
CREATE INDEX _area_mesh_by_mesh ON _area_mesh (mesh);

-- A row of 別紙1-1 (表面雨量指数), of 1-2 (流域雨量指数) or of a 別添 (土壌雨量指数, with its 警報 in
-- level_3 and its 注意報 in level_2). NULL is no criterion.
CREATE TABLE _mesh_value (
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    mesh        TEXT NOT NULL,
    river_code  TEXT NOT NULL,  -- '' except in 1-2
    river_name  TEXT,
    level_5     REAL,
    level_4     REAL,           -- applies only where 1-3 or 1-4 lists the row
    level_3     REAL,
    level_2     REAL,
    runoff_3    REAL,           -- the pairs of 複合基準
    surface_3   REAL,
    runoff_2    REAL,
    surface_2   REAL,
    PRIMARY KEY (revision_id, mesh, river_code)
) STRICT, WITHOUT ROWID;
CREATE INDEX _mesh_value_by_mesh ON _mesh_value (mesh);

-- A row of 別紙1-3 or 1-4: レベル4 applies here.
CREATE TABLE _mesh_scope (
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    mesh        TEXT NOT NULL,
    river_code  TEXT NOT NULL,  -- '' in 1-3
    PRIMARY KEY (revision_id, mesh, river_code)
) STRICT, WITHOUT ROWID;

-- A critical line of 別紙2, shared by the meshes of a revision that have it. `points` has the
-- 土壌雨量指数 for each millimetre of 60分雨量 from `first_rain` to `last_rain`; before and after
-- those the line is level, until it drops to 0 at `zero_from`. Each point takes `width` characters,
-- so that one is found without reading the others: '250249247'. They are written times `scale`,
-- and as -1 where there is no criterion.
CREATE TABLE _line (
    id          INTEGER PRIMARY KEY,
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    first_rain  INTEGER NOT NULL,
    last_rain   INTEGER NOT NULL,
    zero_from   INTEGER NOT NULL,  -- 151 if it never does
    width       INTEGER NOT NULL,
    scale       INTEGER NOT NULL,
    has_gap     INTEGER NOT NULL,  -- some point is -1
    points      TEXT NOT NULL,
    UNIQUE (revision_id, id)
) STRICT;

-- A row of 別紙2.
CREATE TABLE _mesh_line (
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    mesh        TEXT NOT NULL,
    line_id     INTEGER,  -- NULL where every value is missing
    PRIMARY KEY (revision_id, mesh),
    FOREIGN KEY (revision_id, line_id) REFERENCES _line (revision_id, id)
        DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
CREATE INDEX _mesh_line_by_mesh ON _mesh_line (mesh);

-- A row of 別紙3.
CREATE TABLE _river_row (
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE,
    river       TEXT NOT NULL,
    station     TEXT NOT NULL,
    PRIMARY KEY (revision_id, river, station)
) STRICT, WITHOUT ROWID;

-- A row of 別紙4, in metres.
CREATE TABLE _surge_row (
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE,
    place       TEXT NOT NULL,
    quantity    TEXT NOT NULL CHECK (quantity IN ('tide_level', 'water_level')),
    level_5     REAL,
    level_4     REAL,
    PRIMARY KEY (revision_id, place, quantity)
) STRICT, WITHOUT ROWID;

-- What each column of values in an annex stands for. In 別紙1 and 別添, `position` counts the
-- columns from level_5 to surface_2.
CREATE TABLE _annex_column (
    annex    TEXT NOT NULL,
    position INTEGER NOT NULL,
    level    INTEGER,
    warning  TEXT NOT NULL,
    element  TEXT,
    quantity TEXT,
    PRIMARY KEY (annex, position)
) STRICT, WITHOUT ROWID;
INSERT INTO _annex_column VALUES
    ('1-1', 0, 5, 'レベル5大雨特別警報', '表面雨量指数基準', 'surface_rain_index'),
    ('1-1', 1, 4, 'レベル4大雨危険警報', '表面雨量指数基準', 'surface_rain_index'),
    ('1-1', 2, 3, 'レベル3大雨警報', '表面雨量指数基準', 'surface_rain_index'),
    ('1-1', 3, 2, 'レベル2大雨注意報', '表面雨量指数基準', 'surface_rain_index'),
    ('1-2', 0, 5, 'レベル5大雨特別警報', '流域雨量指数基準', 'runoff_index'),
    ('1-2', 1, 4, 'レベル4大雨危険警報', '流域雨量指数基準', 'runoff_index'),
    ('1-2', 2, 3, 'レベル3大雨警報', '流域雨量指数基準', 'runoff_index'),
    ('1-2', 3, 2, 'レベル2大雨注意報', '流域雨量指数基準', 'runoff_index'),
    ('1-2', 4, 3, 'レベル3大雨警報', '複合基準', 'runoff_index'),
    ('1-2', 5, 3, 'レベル3大雨警報', '複合基準', 'surface_rain_index'),
    ('1-2', 6, 2, 'レベル2大雨注意報', '複合基準', 'runoff_index'),
    ('1-2', 7, 2, 'レベル2大雨注意報', '複合基準', 'surface_rain_index'),
    ('2-1', 0, 5, 'レベル5土砂災害特別警報', NULL, 'soil_water_index'),
    ('2-2', 0, 4, 'レベル4土砂災害危険警報', NULL, 'soil_water_index'),
    ('2-3', 0, 2, 'レベル2土砂災害注意報', NULL, 'soil_water_index'),
    ('4', 0, 5, 'レベル5高潮特別警報', NULL, NULL),
    ('4', 1, 4, 'レベル4高潮危険警報', NULL, NULL),
    ('別添', 2, NULL, '大雨警報', '土壌雨量指数基準', 'soil_water_index'),
    ('別添', 3, NULL, '大雨注意報', '土壌雨量指数基準', 'soil_water_index');

-- The 60分雨量 at which a critical line has a point.
CREATE TABLE _rain (
    millimetres INTEGER PRIMARY KEY
) STRICT;
WITH RECURSIVE step (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM step WHERE n < 150)
INSERT INTO _rain SELECT n FROM step;

----------------------------------------------------------------------------------------------------
-- Names and dates of annexes. Each commit works these four tables out from those above
-- (annex_dates.sql), so that a view does not do it again for each of a million rows.
----------------------------------------------------------------------------------------------------

-- A key under its area's newest name. Of an area's keys, the one with rank 1 comes first.
CREATE TABLE _named_key (
    key           TEXT PRIMARY KEY REFERENCES _annex_key ON DELETE CASCADE,
    owner         TEXT NOT NULL,
    rank          INTEGER NOT NULL,
    area_id       INTEGER,
    area_code     TEXT,
    area_name     TEXT,
    forecast_area TEXT
) STRICT, WITHOUT ROWID;
CREATE INDEX _named_key_by_code ON _named_key (area_code);

-- A revision under the names of its time.
CREATE TABLE _named_revision (
    revision_id   INTEGER PRIMARY KEY REFERENCES _annex_revision ON DELETE CASCADE,
    area_id       INTEGER,
    area_code     TEXT,
    area_name     TEXT,
    forecast_area TEXT,
    is_latest     INTEGER NOT NULL
) STRICT;
CREATE INDEX _named_revision_by_code ON _named_revision (area_code);

-- From `starts` until the day before `ends`, a revision is in force together with the 1-3 or 1-4
-- that is `scope_id`. `as_of` is the later of their dates.
CREATE TABLE _annex_span (
    revision_id INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE,
    starts      TEXT NOT NULL,
    ends        TEXT NOT NULL,
    scope_id    INTEGER,
    as_of       TEXT NOT NULL,
    is_latest   INTEGER NOT NULL,
    PRIMARY KEY (revision_id, starts)
) STRICT, WITHOUT ROWID;

-- A column of a revision's values, with all that its rows in a view have in common. What applies
-- changes with 1-3 or 1-4 as well as with the values, so it is here once for each of those.
CREATE TABLE _revision_column (
    revision_id    INTEGER NOT NULL REFERENCES _annex_revision ON DELETE CASCADE,
    position       INTEGER NOT NULL,
    scope_id       INTEGER,
    area_id        INTEGER,
    area_code      TEXT,
    area_name      TEXT,
    forecast_area  TEXT,
    annex          TEXT NOT NULL,
    as_of          TEXT NOT NULL,
    is_latest      INTEGER NOT NULL,
    is_provisional INTEGER NOT NULL,
    level          INTEGER,
    warning        TEXT NOT NULL,
    element        TEXT,
    quantity       TEXT NOT NULL,
    -- From the start of its first span to the end of its last. It has several only where a
    -- provisional revision came between.
    starts         TEXT NOT NULL,
    ends           TEXT NOT NULL,
    spans          INTEGER NOT NULL,
    has_ratio      INTEGER NOT NULL,  -- a provisional ratio applies to it at some time
    UNIQUE (revision_id, position, scope_id)
) STRICT;
CREATE INDEX _revision_column_by_code ON _revision_column (area_code);

----------------------------------------------------------------------------------------------------
-- What the views are built with
----------------------------------------------------------------------------------------------------

-- ODBC takes a column's type from its declaration, and SQLite declares none for an expression. So
-- the views write one as (SELECT expression UNION ALL SELECT real FROM _declared), which is the
-- expression's value with that column's type. This table stays empty.
CREATE TABLE _declared (
    integer INTEGER,
    real    REAL,
    text    TEXT
) STRICT;

-- Filled by dictionary.sql.
CREATE TABLE _view_column (
    id             INTEGER PRIMARY KEY,
    view           TEXT NOT NULL,
    name           TEXT NOT NULL,
    type           TEXT NOT NULL,
    label_ja       TEXT,
    description_ja TEXT,
    description_en TEXT
) STRICT;

-- Every code that an area has had.
CREATE VIEW _area_code AS
SELECT code, id AS area_id FROM _area WHERE code IS NOT NULL
UNION ALL SELECT code, area_id FROM _former_code;

CREATE VIEW _retired_code AS
SELECT c.code, t.as_of FROM _area_code c JOIN _retirement t ON t.area_id = c.area_id;

-- The revision before each, or NULL. Before a successor's first comes its predecessor's last, and
-- of several that were merged, the first's by code. But an area that stood beside the retired one,
-- and then took it in, has a past of its own.
CREATE VIEW _revision_step AS
SELECT r.id AS revision_id, coalesce(
    (SELECT id FROM _revision WHERE area_id = r.area_id AND as_of < r.as_of ORDER BY as_of DESC),
    (SELECT p.id FROM _successor s JOIN _retirement t USING (area_id) JOIN _area a ON a.id = s.area_id
     JOIN _revision p ON p.area_id = s.area_id AND p.as_of < r.as_of
     WHERE s.successor_id = r.area_id
       AND (t.as_of <= r.as_of
            OR NOT EXISTS (SELECT 1 FROM _revision WHERE area_id = s.area_id AND as_of >= r.as_of))
     ORDER BY a.code IS NULL, a.code, a.name, p.as_of DESC)) AS previous_id
FROM _revision r;

-- One row for each area that has annexes, named by its sheet, the area table or an annex.
CREATE VIEW _annex_area AS
SELECT k.owner AS key, iif(k.code IS NULL, NULL, k.owner) AS code,
       coalesce(a.name, t.name, n.name) AS name,
       coalesce(a.forecast_area, t.region) AS forecast_area,
       coalesce(a.name_key, t.name_key, n.name_key) AS name_key, k.area_id
FROM _annex_key k
LEFT JOIN _area a ON a.id = k.area_id AND a.name IS NOT a.code
LEFT JOIN _area_table t ON t.code = k.owner
LEFT JOIN _annex_revision n ON a.id IS NULL AND t.code IS NULL AND n.id = (
    SELECT r.id FROM _annex_key o JOIN _annex_revision r ON r.key = o.key
    WHERE o.owner = k.owner AND r.name <> '' ORDER BY r.as_of DESC, r.annex)
WHERE k.key = (SELECT min(key) FROM _annex_key WHERE owner = k.owner);

-- The next four hold today. Japan is nine hours ahead of UTC, and has no summer time.
CREATE VIEW _current_revision AS
SELECT id FROM (SELECT id, area_id, max(as_of) FROM _revision
                WHERE as_of <= date('now', '+9 hours')
                  AND (ends IS NULL OR ends > date('now', '+9 hours')) GROUP BY area_id)
WHERE area_id NOT IN (SELECT area_id FROM _retirement WHERE as_of <= date('now', '+9 hours'));

CREATE VIEW _current_ratio AS
SELECT area_id, quantity, ratio FROM _provisional
WHERE starts <= date('now', '+9 hours') AND (ends IS NULL OR ends > date('now', '+9 hours'));

CREATE VIEW _current_span AS
SELECT revision_id, scope_id FROM _annex_span
WHERE starts <= date('now', '+9 hours') AND ends > date('now', '+9 hours');

CREATE VIEW _column_today AS
SELECT *, starts <= date('now', '+9 hours') AND ends > date('now', '+9 hours')
          AND (spans = 1 OR EXISTS (SELECT 1 FROM _current_span
                                    WHERE revision_id = c.revision_id AND scope_id IS c.scope_id))
          AS is_current
FROM _revision_column c;

----------------------------------------------------------------------------------------------------
-- The views for users: areas and sheets
----------------------------------------------------------------------------------------------------

-- One row for each area and date.
CREATE VIEW revisions AS
SELECT r.code AS area_code, r.area_name, r.forecast_area, r.as_of,
       (SELECT NOT EXISTS (SELECT 1 FROM _revision WHERE area_id = r.area_id AND as_of > r.as_of)
        UNION ALL SELECT integer FROM _declared) AS is_latest,
       r.layout,
       (SELECT r.office WHERE r.office <> '') AS office,
       (SELECT r.primary_division WHERE r.primary_division <> '') AS primary_division,
       (SELECT r.municipal_group WHERE r.municipal_group <> '') AS municipal_group,
       r.is_partial,
       (SELECT name FROM _source WHERE id = r.source_id) AS source,
       (SELECT sha256 FROM _source WHERE id = r.source_id) AS sha256,
       (SELECT imported_at FROM _source WHERE id = r.source_id) AS imported_at,
       r.parser_version, r.id AS revision_id,
       (SELECT r.id IN _current_revision UNION ALL SELECT integer FROM _declared) AS is_current,
       r.area_id, r.is_provisional, r.ends
FROM _revision r;

-- One row for each area with a sheet, with the hierarchy that its newest revision gives.
CREATE VIEW areas AS
SELECT a.code AS area_code, a.name AS area_name, a.forecast_area,
       r.primary_division, r.municipal_group, r.office,
       (SELECT count(*) FROM _revision WHERE area_id = a.id
        UNION ALL SELECT integer FROM _declared) AS revisions,
       (SELECT as_of FROM _revision WHERE area_id = a.id ORDER BY as_of) AS first_as_of,
       r.as_of AS latest_as_of,
       (SELECT as_of FROM _retirement WHERE area_id = a.id) AS retired_as_of, a.id AS area_id
FROM _area a JOIN revisions r ON r.area_id = a.id AND r.is_latest;

-- One row for each retired area and successor; one without a successor has a row too.
CREATE VIEW retirements AS
SELECT a.code AS area_code, (SELECT a.name WHERE a.name IS NOT a.code) AS area_name,
       (SELECT a.forecast_area WHERE a.forecast_area IS NOT a.code) AS forecast_area, t.as_of,
       n.code AS successor_code, (SELECT n.name WHERE n.name IS NOT n.code) AS successor_name,
       (SELECT n.forecast_area WHERE n.forecast_area IS NOT n.code) AS successor_forecast_area
FROM _retirement t JOIN _area a ON a.id = t.area_id
LEFT JOIN _successor s ON s.area_id = t.area_id
LEFT JOIN _area n ON n.id = s.successor_id;

-- One row for each period in which an area's thresholds of one quantity are lowered.
CREATE VIEW provisionals AS
SELECT a.code AS area_code, (SELECT a.name WHERE a.name IS NOT a.code) AS area_name,
       (SELECT a.forecast_area WHERE a.forecast_area IS NOT a.code) AS forecast_area,
       p.quantity, p.ratio, p.starts, p.ends, (SELECT p.reason WHERE p.reason <> '') AS reason,
       (SELECT p.starts <= date('now', '+9 hours')
               AND (p.ends IS NULL OR p.ends > date('now', '+9 hours'))
        UNION ALL SELECT integer FROM _declared) AS is_current,
       p.area_id
FROM _provisional p JOIN _area a ON a.id = p.area_id;

-- One row for each criterion and zone of each revision.
CREATE VIEW criteria AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       w.class, w.level, w.phenomenon, w.name AS warning,
       (SELECT e.element WHERE e.element <> '') AS element,
       (SELECT e.zone WHERE e.zone <> '') AS zone,
       (SELECT e.zone_kind WHERE e.zone_kind <> '') AS zone_kind,
       u.status, u.text, c.source_line,
       (SELECT e.hazard WHERE e.hazard <> '') AS hazard,
       e.original,
       (SELECT u.reading WHERE u.status = 'rule') AS reading,
       (SELECT u.reading WHERE u.status = 'unparsed') AS problem,
       (SELECT u.correction WHERE u.correction <> '') AS correction,
       c.revision_id, c.position, e.rule_id, r.is_current, r.area_id, r.is_provisional
FROM revisions r
JOIN _criterion c ON c.revision_id = r.revision_id
JOIN _entry e ON e.id = c.entry_id
JOIN _warning w ON w.id = e.warning_id
JOIN _rule u ON u.id = e.rule_id;

-- One row for each comparison of a quantity with a number. A lowered value is rounded to four
-- decimals, since 170 * 0.7 would otherwise fall just short of 119.
CREATE VIEW thresholds AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       w.class, w.level, w.phenomenon, w.name AS warning,
       (SELECT e.element WHERE e.element <> '') AS element,
       (SELECT coalesce(n.zone, nullif(e.zone, '')) UNION ALL SELECT text FROM _declared) AS zone,
       n.season, n.name AS quantity, n.op, n.value, n.unit, n.value_to,
       n.approximate AS is_approximate, n.station, n.river,
       (SELECT e.hazard WHERE e.hazard <> '') AS hazard,
       (SELECT correction FROM _rule WHERE id = e.rule_id AND correction <> '') AS correction,
       c.revision_id, c.position, n.position AS node, r.is_current, r.area_id,
       (SELECT iif(r.area_id IN (SELECT area_id FROM _current_ratio) AND NOT r.is_provisional,
                   coalesce((SELECT round(n.value * ratio * 1e4) / 1e4 FROM _current_ratio
                             WHERE area_id = r.area_id AND quantity = n.name), n.value),
                   n.value)
        WHERE r.revision_id IN _current_revision
        UNION ALL SELECT real FROM _declared) AS value_in_force,
       r.is_provisional
FROM revisions r
JOIN _criterion c ON c.revision_id = r.revision_id
JOIN _entry e ON e.id = c.entry_id
JOIN _warning w ON w.id = e.warning_id
JOIN _condition n ON n.rule_id = e.rule_id AND n.kind = 'comparison';

-- One row for each node of each criterion's condition tree.
CREATE VIEW conditions AS
SELECT c.area_code, c.area_name, c.forecast_area, c.as_of, c.is_latest, c.warning, c.element,
       (SELECT coalesce(n.zone, c.zone) UNION ALL SELECT text FROM _declared) AS zone,
       n.season, n.station, n.river,
       n.position AS node, n.parent, n.kind, n.name, n.op, n.value, n.value_to, n.unit,
       n.annex_warning, n.annex_scope, n.min_cells, n.lead_kind, n.lead_from_hours,
       n.lead_to_hours, n.words, c.revision_id, c.position, c.is_current
FROM criteria c
JOIN _condition n ON n.rule_id = c.rule_id;

-- One row for each footnote and criterion that carries its mark; a footnote that none carries
-- has one row, without a warning.
CREATE VIEW footnotes AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest, w.name AS warning,
       (SELECT e.element WHERE e.element <> '') AS element,
       (SELECT e.zone WHERE e.zone <> '') AS zone,
       f.mark, f.text, f.source_line, f.revision_id, c.position, f.position AS footnote,
       r.is_current
FROM revisions r
JOIN _footnote f ON f.revision_id = r.revision_id
LEFT JOIN _criterion_footnote cf ON cf.revision_id = f.revision_id AND cf.footnote = f.position
LEFT JOIN _criterion c ON c.revision_id = cf.revision_id AND c.position = cf.criterion
LEFT JOIN _entry e ON e.id = c.entry_id
LEFT JOIN _warning w ON w.id = e.warning_id;

-- One row for each note that no criterion carries, and so speaks of the whole sheet.
CREATE VIEW notes AS
SELECT f.area_code, f.area_name, f.forecast_area, f.as_of, f.is_latest, f.is_current,
       (SELECT f.mark WHERE f.mark <> '') AS mark, f.text, f.source_line, f.revision_id
FROM footnotes f WHERE f.position IS NULL;

-- One row for each value that a footnote gives one station, and criterion that carries it.
CREATE VIEW station_values AS
SELECT f.area_code, f.area_name, f.forecast_area, f.as_of, f.is_latest,
       f.warning, f.element, f.zone, s.station, s.quantity, s.value, f.is_current
FROM footnotes f
JOIN _station_value s ON s.revision_id = f.revision_id AND s.footnote = f.footnote;

-- One row for each number that differs from the revision before: `changed` with both values, or
-- `added` or `removed` with one. `kijun diff` reports every other kind of change too.
CREATE VIEW threshold_changes AS
SELECT r.area_code, r.area_name, r.forecast_area, o.as_of AS previous_as_of, r.as_of, r.is_latest,
       w.class, w.level, w.phenomenon, w.name AS warning,
       (SELECT e.hazard WHERE e.hazard <> '') AS hazard,
       (SELECT e.element WHERE e.element <> '') AS element,
       (SELECT coalesce(p.zone, nullif(e.zone, '')) UNION ALL SELECT text FROM _declared) AS zone,
       p.season, p.station, p.river, p.quantity, p.unit,
       (SELECT CASE WHEN p.before IS NULL THEN 'added' WHEN p.after IS NULL THEN 'removed'
                    ELSE 'changed' END UNION ALL SELECT text FROM _declared) AS kind,
       p.before, p.after, p.reached, p.op_before, p.op_after, p.value_to_before, p.value_to_after,
       r.is_current
FROM _paired_step s
JOIN revisions r ON r.revision_id = s.revision_id
JOIN _revision o ON o.id = s.previous_id
JOIN _paired_number p ON p.revision_id = s.revision_id
JOIN _criterion c ON c.revision_id = iif(p.after IS NULL, s.previous_id, s.revision_id)
                AND c.position = p.position
JOIN _entry e ON e.id = c.entry_id
JOIN _warning w ON w.id = e.warning_id;

-- One row for each thing that was repaired or not understood.
CREATE VIEW import_warnings AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       r.source, n.source_line, n.kind, n.message, r.is_current,
       (SELECT code FROM _cause WHERE id = n.cause_id) AS code,
       (SELECT text FROM _cause_argument
        WHERE cause_id = n.cause_id AND depth = 1 AND name = 'written') AS written,
       (SELECT text FROM _cause_argument
        WHERE cause_id = n.cause_id AND depth = 1 AND name = 'standard') AS standard
FROM revisions r
JOIN _notice n ON n.revision_id = r.revision_id;

-- One row for each of the user's corrections, with the number of criteria read through it.
CREATE VIEW corrections AS
SELECT k.text, k.wording, (SELECT k.note WHERE k.note <> '') AS note, k.source, k.imported_at,
       (SELECT count(*) FROM _rule u JOIN _entry e ON e.rule_id = u.id
        JOIN _criterion c ON c.entry_id = e.id WHERE u.correction = k.wording
        UNION ALL SELECT integer FROM _declared) AS criteria
FROM _correction k;

----------------------------------------------------------------------------------------------------
-- The views for users: annexes
----------------------------------------------------------------------------------------------------

-- One row for each area, annex and date.
CREATE VIEW annex_revisions AS
SELECT n.area_code, r.annex, r.as_of, n.is_latest, r.row_count,
       (SELECT group_concat(name, ', ') FROM _annex_part JOIN _annex_source ON id = source_id
        WHERE revision_id = r.id UNION ALL SELECT text FROM _declared) AS source,
       (SELECT group_concat(sha256, ', ') FROM _annex_part JOIN _annex_source ON id = source_id
        WHERE revision_id = r.id UNION ALL SELECT text FROM _declared) AS sha256,
       r.id AS revision_id,
       (SELECT coalesce(r.base_id, r.id) UNION ALL SELECT integer FROM _declared) AS base_id,
       n.area_name,
       (SELECT EXISTS (SELECT 1 FROM _current_span WHERE revision_id = r.id)
        UNION ALL SELECT integer FROM _declared) AS is_current,
       n.area_id, n.forecast_area, r.is_provisional, r.ends
FROM _annex_revision r JOIN _named_revision n ON n.revision_id = r.id;

-- One row for each mesh and area.
CREATE VIEW meshes AS
SELECT m.mesh, k.area_code, k.area_name, k.forecast_area, m.latitude, m.longitude,
       (SELECT EXISTS (SELECT 1 FROM _annex_key o JOIN _annex_revision r ON r.key = o.key
                       JOIN _current_span s ON s.revision_id = r.id WHERE o.owner = k.owner)
        UNION ALL SELECT integer FROM _declared) AS is_current,
       k.area_id
FROM _named_key k JOIN _area_mesh m ON m.key = k.key
WHERE k.rank = 1 OR NOT EXISTS (SELECT 1 FROM _area_mesh same JOIN _named_key o ON o.key = same.key
                                WHERE same.mesh = m.mesh AND o.owner = k.owner AND o.rank < k.rank);

-- 別紙1 and 別添: one row for each value that applies.
CREATE VIEW grid_thresholds AS
SELECT g.area_code, g.mesh, (SELECT g.river_code WHERE g.river_code <> '') AS river_code,
       g.river_name, g.as_of, g.is_latest, g.warning, g.element, g.quantity,
       (SELECT g.value UNION ALL SELECT real FROM _declared) AS value, g.level, g.annex, g.area_name,
       (SELECT g.is_current UNION ALL SELECT integer FROM _declared) AS is_current,
       g.area_id, g.forecast_area,
       (SELECT iif(g.has_ratio,
                   coalesce((SELECT round(g.value * ratio * 1e4) / 1e4 FROM _current_ratio
                             WHERE area_id = g.area_id AND quantity = g.quantity), g.value),
                   g.value)
        WHERE g.is_current UNION ALL SELECT real FROM _declared) AS value_in_force,
       g.is_provisional
FROM (SELECT c.*, v.mesh, v.river_code, v.river_name,
             CASE c.position WHEN 0 THEN v.level_5 WHEN 1 THEN v.level_4 WHEN 2 THEN v.level_3
                             WHEN 3 THEN v.level_2 WHEN 4 THEN v.runoff_3 WHEN 5 THEN v.surface_3
                             WHEN 6 THEN v.runoff_2 ELSE v.surface_2 END AS value
      FROM _column_today c JOIN _mesh_value v ON v.revision_id = c.revision_id
      WHERE c.level IS NOT 4
         OR EXISTS (SELECT 1 FROM _mesh_scope WHERE revision_id = c.scope_id AND mesh = v.mesh
                                               AND river_code = v.river_code)) g
WHERE g.value IS NOT NULL;

-- 別紙2: one row for each point of each line. As a BLOB, `points` is cut by bytes, in one step.
CREATE VIEW landslide_lines AS
SELECT p.area_code, p.mesh, p.as_of, p.is_latest, p.warning, p.rain_1h,
       (SELECT p.value UNION ALL SELECT real FROM _declared) AS soil_water_index,
       p.annex, p.area_name,
       (SELECT p.is_current UNION ALL SELECT integer FROM _declared) AS is_current,
       p.area_id, p.forecast_area, p.level,
       (SELECT iif(p.has_ratio,
                   coalesce((SELECT round(p.value * ratio * 1e4) / 1e4 FROM _current_ratio
                             WHERE area_id = p.area_id AND quantity = p.quantity), p.value),
                   p.value)
        WHERE p.is_current UNION ALL SELECT real FROM _declared) AS value_in_force,
       p.is_provisional
FROM (SELECT c.*, m.mesh, r.millimetres AS rain_1h, l.has_gap,
             iif(r.millimetres >= l.zero_from, 0.0,
                 CAST(substr(CAST(l.points AS BLOB),
                             (min(max(r.millimetres, l.first_rain), l.last_rain) - l.first_rain)
                                 * l.width + 1,
                             l.width) AS REAL) / l.scale) AS value
      FROM _column_today c
      JOIN _mesh_line m ON m.revision_id = c.revision_id
      JOIN _line l ON l.id = m.line_id
      JOIN _rain r) p
WHERE NOT p.has_gap OR p.value >= 0;

-- 別紙3: one row for each river forecast area and gauge.
CREATE VIEW forecast_rivers AS
SELECT r.area_code, r.as_of, r.is_latest, v.river,
       (SELECT v.station WHERE v.station <> '') AS station,
       r.area_name, r.is_current, r.area_id, r.forecast_area
FROM annex_revisions r JOIN _river_row v ON v.revision_id = r.revision_id;

-- 別紙4: one row for each level in metres.
CREATE VIEW surge_thresholds AS
SELECT r.area_code, r.as_of, r.is_latest, c.warning, (SELECT v.place WHERE v.place <> '') AS place,
       v.quantity,
       (SELECT iif(c.level = 5, v.level_5, v.level_4) UNION ALL SELECT real FROM _declared) AS value,
       r.area_name, r.is_current, r.area_id, r.forecast_area
FROM annex_revisions r
JOIN _surge_row v ON v.revision_id = r.revision_id
JOIN _annex_column c ON c.annex = '4'
WHERE iif(c.level = 5, v.level_5, v.level_4) IS NOT NULL;

-- One row for each column of each view for users.
CREATE VIEW dictionary AS
SELECT view, name AS column, type, label_ja, description_ja, description_en FROM _view_column;
