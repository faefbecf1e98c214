-- Annexes (別紙) and JMA's area table: the tables, then the views.
--
-- An annex names its area by code alone and may arrive before the sheet, so nothing here refers
-- to `area`. The large tables are keyed by revision first, so that an import only appends.

-- JMA's area table (area.json). The keys are names as they are matched.
CREATE TABLE area_table (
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
CREATE INDEX area_table_by_name ON area_table (name_key);

-- An imported annex file. Its bytes are not kept.
CREATE TABLE annex_source (
    id          INTEGER PRIMARY KEY,
    name        TEXT NOT NULL,
    sha256      TEXT NOT NULL CHECK (length(sha256) = 64),
    imported_at TEXT NOT NULL,
    annex       TEXT NOT NULL,
    as_of       TEXT NOT NULL,
    set_name    TEXT NOT NULL,  -- the <area> of 1_1_<area>.csv
    row_count   INTEGER NOT NULL  -- of those that were stored from it
) STRICT;

-- One annex of one area at one date. A revision is whole, and then its own base, or it has only
-- the rows in which it differs from a whole one, which may be older or newer.
CREATE TABLE annex_revision (
    id        INTEGER PRIMARY KEY,
    area_code TEXT NOT NULL CHECK (length(area_code) = 7),
    annex     TEXT NOT NULL CHECK (annex GLOB '1-[1-4]' OR annex GLOB '2-[1-3]'
                                   OR annex GLOB '[34]'),
    as_of     TEXT NOT NULL CHECK (as_of IS date(as_of)),
    base_id   INTEGER NOT NULL,
    row_count INTEGER NOT NULL,
    UNIQUE (area_code, annex, as_of)
) STRICT;

-- The files that gave a revision its rows: one, unless the area is spread over several.
CREATE TABLE annex_part (
    revision_id INTEGER NOT NULL REFERENCES annex_revision ON DELETE CASCADE,
    source_id   INTEGER NOT NULL REFERENCES annex_source,
    PRIMARY KEY (revision_id, source_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX annex_part_by_source ON annex_part (source_id);

-- The cells that an area has in any annex at any date: the index by which the views find rows.
CREATE TABLE area_cell (
    area_code TEXT NOT NULL,
    mesh      TEXT NOT NULL,
    PRIMARY KEY (area_code, mesh)
) STRICT, WITHOUT ROWID;
CREATE INDEX area_cell_by_mesh ON area_cell (mesh);

CREATE TABLE river_name (
    id   INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE
) STRICT;

-- A row of 別紙1, as the file has it: 流域雨量指数 is ten times its value, and NULL is no criterion.
-- The levels are 表面雨量指数 in 1-1 and 流域雨量指数 in 1-2. Rows of 1-3 and 1-4 have no values.
CREATE TABLE grid_row (
    revision_id INTEGER NOT NULL REFERENCES annex_revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    mesh        INTEGER NOT NULL,
    river       INTEGER NOT NULL,  -- -1 in 1-1 and 1-3
    is_removed  INTEGER NOT NULL,  -- the base has this row, and the revision does not
    name_id     INTEGER,           -- in river_name
    level_5     REAL,
    level_4     REAL,
    level_3     REAL,
    level_2     REAL,
    runoff_3    REAL,              -- the pairs of 複合基準
    surface_3   REAL,
    runoff_2    REAL,
    surface_2   REAL,
    PRIMARY KEY (revision_id, mesh, river)
) STRICT, WITHOUT ROWID;

-- A critical line, shared by the cells of one revision that have it. From `start`, each byte of
-- `steps` gives the drops to the next few values; `scale` is the power of ten that makes them whole.
CREATE TABLE line (
    id    INTEGER PRIMARY KEY,
    start INTEGER NOT NULL,
    scale INTEGER NOT NULL,
    steps BLOB NOT NULL
) STRICT;

-- A row of 別紙2. A foreign key on line_id would need an index as large as this table, so
-- `kijun check` verifies it instead.
CREATE TABLE line_row (
    revision_id INTEGER NOT NULL REFERENCES annex_revision ON DELETE CASCADE
                                 DEFERRABLE INITIALLY DEFERRED,
    mesh        INTEGER NOT NULL,
    is_removed  INTEGER NOT NULL,
    line_id     INTEGER,  -- NULL where every value is missing
    PRIMARY KEY (revision_id, mesh)
) STRICT, WITHOUT ROWID;

-- A row of 別紙3.
CREATE TABLE river_row (
    revision_id INTEGER NOT NULL REFERENCES annex_revision ON DELETE CASCADE,
    river       TEXT NOT NULL,
    station     TEXT NOT NULL,
    PRIMARY KEY (revision_id, river, station)
) STRICT, WITHOUT ROWID;

-- A row of 別紙4, in metres.
CREATE TABLE surge_row (
    revision_id INTEGER NOT NULL REFERENCES annex_revision ON DELETE CASCADE,
    place       TEXT NOT NULL,
    quantity    TEXT NOT NULL CHECK (quantity IN ('tide_level', 'water_level')),
    level_5     REAL,
    level_4     REAL,
    PRIMARY KEY (revision_id, place, quantity)
) STRICT, WITHOUT ROWID;

-- What each value of grid_row stands for.
CREATE TABLE grid_column (
    annex    TEXT NOT NULL,
    position INTEGER NOT NULL,
    level    INTEGER NOT NULL,
    warning  TEXT NOT NULL,
    element  TEXT NOT NULL,
    quantity TEXT NOT NULL,
    PRIMARY KEY (annex, position)
) STRICT, WITHOUT ROWID;
INSERT INTO grid_column VALUES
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
    ('1-2', 7, 2, 'レベル2大雨注意報', '複合基準', 'surface_rain_index');

-- What each byte of line.steps stands for: how many millimetres of rain it covers, how far the
-- line falls over them, and in line_step how far it has fallen at each that has a value.
--
--     0-80     four drops of 0 to 2      210-213  8, 16, 32 or 64 points without a drop
--     81-144   three drops of 0 to 3     214-215  1 or 16 points without a value
--     145-193  two drops of -1 to 5      216-255  no point; a drop of 16, -16, 64, -64 ...
--     194-209  one drop of -4 to 11
CREATE TABLE line_code (
    hex    TEXT PRIMARY KEY,
    code   INTEGER NOT NULL,
    points INTEGER NOT NULL,
    fall   INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE line_step (
    code  INTEGER NOT NULL,
    point INTEGER NOT NULL,
    fall  INTEGER NOT NULL,
    PRIMARY KEY (code, point)
) STRICT, WITHOUT ROWID;

WITH RECURSIVE
    family (first, last, points, least, radix) AS (VALUES
        (0, 80, 4, 0, 3), (81, 144, 3, 0, 4), (145, 193, 2, -1, 7), (194, 209, 1, -4, 16),
        (210, 210, 8, 0, 1), (211, 211, 16, 0, 1), (212, 212, 32, 0, 1), (213, 213, 64, 0, 1)),
    byte (code) AS (SELECT 0 UNION ALL SELECT code + 1 FROM byte WHERE code < 213),
    step (code, point, fall, digits, points, least, radix) AS (
        SELECT code, -1, 0, code - first, points, least, radix
        FROM byte JOIN family ON code BETWEEN first AND last
        UNION ALL
        SELECT code, point + 1, fall + least + digits % radix, digits / radix, points, least, radix
        FROM step WHERE point + 1 < points)
INSERT INTO line_step SELECT code, point, fall FROM step WHERE point >= 0 ORDER BY 1, 2;

WITH RECURSIVE jump (code) AS (SELECT 216 UNION ALL SELECT code + 1 FROM jump WHERE code < 255),
    meaning (code, points, fall) AS (
        SELECT code, max(point) + 1, fall FROM line_step GROUP BY code
        UNION ALL VALUES (214, 1, 0), (215, 16, 0)
        UNION ALL SELECT code, 0, (16 << (code - 216) / 2 * 2) * (1 - code % 2 * 2) FROM jump)
INSERT INTO line_code SELECT printf('%02X', code), code, points, fall FROM meaning;

-- One row for each area, annex and date.
CREATE VIEW annex_revisions AS
SELECT r.area_code, r.annex, r.as_of,
       NOT EXISTS (SELECT 1 FROM annex_revision
                   WHERE area_code = r.area_code AND annex = r.annex AND as_of > r.as_of)
           AS is_latest,
       r.row_count,
       (SELECT group_concat(name, ', ') FROM annex_part JOIN annex_source ON id = source_id
        WHERE revision_id = r.id) AS source,
       (SELECT group_concat(sha256, ', ') FROM annex_part JOIN annex_source ON id = source_id
        WHERE revision_id = r.id) AS sha256,
       r.id AS revision_id, r.base_id
FROM annex_revision r;

-- 別紙1: one row for each value that applies. What applies changes with 1-3 or 1-4 as well as with
-- the values, so there is a full set of rows at each date of either: `e` is that date's revision,
-- `r` the values in force then, and `s` the scope of レベル4. CROSS JOIN fixes the order of loops.
CREATE VIEW grid_thresholds AS
SELECT area_code, mesh, river_code, river_name, as_of, is_latest, warning, element, quantity,
       written / iif(quantity = 'runoff_index', 10.0, 1.0) AS value, level, annex
FROM (
    SELECT c.area_code, c.mesh,
           CASE WHEN g.river >= 0 THEN printf('%08d', g.river) END AS river_code,
           (SELECT name FROM river_name WHERE id = g.name_id) AS river_name,
           e.as_of,
           NOT EXISTS (SELECT 1 FROM annex_revision
                       WHERE area_code = e.area_code AND as_of > e.as_of
                         AND annex IN (r.annex, iif(r.annex = '1-1', '1-3', '1-4'))) AS is_latest,
           k.warning, k.element, k.quantity, k.level, r.annex,
           CASE k.position WHEN 0 THEN g.level_5 WHEN 1 THEN g.level_4 WHEN 2 THEN g.level_3
                           WHEN 3 THEN g.level_2 WHEN 4 THEN g.runoff_3 WHEN 5 THEN g.surface_3
                           WHEN 6 THEN g.runoff_2 ELSE g.surface_2 END AS written
    FROM area_cell c
    CROSS JOIN annex_revision e ON e.area_code = c.area_code AND e.annex BETWEEN '1-1' AND '1-4'
    CROSS JOIN annex_revision r
        ON r.id = (SELECT id FROM annex_revision
                   WHERE area_code = e.area_code AND as_of <= e.as_of
                     AND annex = iif(e.annex IN ('1-1', '1-3'), '1-1', '1-2')
                   ORDER BY as_of DESC)
       AND (r.id = e.id OR r.as_of < e.as_of)
    CROSS JOIN grid_row g
        ON g.revision_id IN (r.id, r.base_id) AND g.mesh = CAST(c.mesh AS INTEGER)
       AND NOT g.is_removed
       AND (g.revision_id = r.id
            OR NOT EXISTS (SELECT 1 FROM grid_row
                           WHERE revision_id = r.id AND mesh = g.mesh AND river = g.river))
    CROSS JOIN grid_column k ON k.annex = r.annex
    WHERE k.level <> 4 OR 0 = (
        SELECT coalesce((SELECT is_removed FROM grid_row
                         WHERE revision_id = s.id AND mesh = g.mesh AND river = g.river),
                        (SELECT is_removed FROM grid_row
                         WHERE revision_id = s.base_id AND mesh = g.mesh AND river = g.river))
        FROM annex_revision s
        WHERE s.area_code = e.area_code AND s.as_of <= e.as_of
          AND s.annex = iif(r.annex = '1-1', '1-3', '1-4')
        ORDER BY s.as_of DESC))
WHERE written IS NOT NULL;

-- 別紙2: one row for each point of each line. `walk` goes through a line's bytes, and hands each on
-- as one integer: the level before it, the rain at which it starts (8 bits), and its code (8 bits).
CREATE VIEW landslide_lines AS
SELECT c.area_code, c.mesh, r.as_of, r.is_latest,
       CASE r.annex WHEN '2-1' THEN 'レベル5土砂災害特別警報' WHEN '2-2' THEN 'レベル4土砂災害危険警報'
                    ELSE 'レベル2土砂災害注意報' END AS warning,
       CAST((b.value >> 8 & 255) + s.point AS INTEGER) AS rain_1h,
       CAST(((b.value >> 16) - s.fall) * 1.0 / l.scale AS REAL) AS soil_water_index,
       r.annex
FROM area_cell c
CROSS JOIN annex_revisions r ON r.area_code = c.area_code AND r.annex BETWEEN '2-1' AND '2-3'
CROSS JOIN line l ON l.id = (
    SELECT line_id FROM line_row
    WHERE mesh = CAST(c.mesh AS INTEGER)
      AND revision_id = iif(EXISTS (SELECT 1 FROM line_row WHERE revision_id = r.revision_id
                                                             AND mesh = CAST(c.mesh AS INTEGER)),
                            r.revision_id, r.base_id))
CROSS JOIN json_each((
    WITH RECURSIVE walk (i, level, rain, byte) AS (
        SELECT 1, l.start, 0, NULL
        UNION ALL
        SELECT i + 1, level - k.fall, rain + k.points, level * 65536 + rain * 256 + k.code
        FROM walk JOIN line_code k ON k.hex = hex(substr(l.steps, i, 1)))
    SELECT '[' || group_concat(byte) || ']' FROM walk)) b
CROSS JOIN line_step s ON s.code = b.value & 255;

-- 別紙3: one row for each river forecast area and gauge.
CREATE VIEW forecast_rivers AS
SELECT r.area_code, r.as_of, r.is_latest, v.river, nullif(v.station, '') AS station
FROM annex_revisions r JOIN river_row v ON v.revision_id = r.revision_id;

-- 別紙4: one row for each level in metres.
CREATE VIEW surge_thresholds AS
SELECT r.area_code, r.as_of, r.is_latest, w.column2 AS warning, nullif(v.place, '') AS place,
       v.quantity, iif(w.column1 = 5, v.level_5, v.level_4) AS value
FROM annex_revisions r
JOIN surge_row v ON v.revision_id = r.revision_id
JOIN (VALUES (5, 'レベル5高潮特別警報'), (4, 'レベル4高潮危険警報')) w
WHERE iif(w.column1 = 5, v.level_5, v.level_4) IS NOT NULL;
