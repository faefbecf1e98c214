-- Annexes as JMA publishes them: the 別添 from before 2026, which has names and no codes; areas
-- whose code has changed; which file gave which rows; and rows packed by blocks of 10 km.

DROP VIEW grid_thresholds;
DROP VIEW landslide_lines;
DROP VIEW forecast_rivers;
DROP VIEW surge_thresholds;
DROP VIEW annex_revisions;

-- annex_revision must be made anew to lose its checks, and would take with it all that refers to
-- it. A revision that differs from its base in one row of a mesh now has all rows of that mesh.
CREATE TEMP TABLE old_revision AS SELECT * FROM annex_revision;
CREATE TEMP TABLE old_part AS SELECT * FROM annex_part;
CREATE TEMP TABLE old_river AS SELECT * FROM river_row;
CREATE TEMP TABLE old_surge AS SELECT * FROM surge_row;
CREATE TEMP TABLE old_grid AS
SELECT *, row_number() OVER (PARTITION BY revision_id, mesh ORDER BY is_removed, river) - 1 AS layer
FROM (SELECT * FROM grid_row
      UNION ALL
      SELECT r.id, g.mesh, g.river, 0, g.name_id, g.level_5, g.level_4, g.level_3, g.level_2,
             g.runoff_3, g.surface_3, g.runoff_2, g.surface_2
      FROM annex_revision r JOIN grid_row g ON g.revision_id = r.base_id
      WHERE r.id <> r.base_id
        AND EXISTS (SELECT 1 FROM grid_row WHERE revision_id = r.id AND mesh = g.mesh)
        AND NOT EXISTS (SELECT 1 FROM grid_row
                        WHERE revision_id = r.id AND mesh = g.mesh AND river = g.river));
INSERT INTO line SELECT 0, 0, 1, x''
WHERE EXISTS (SELECT 1 FROM line_row WHERE line_id IS NULL AND NOT is_removed);
CREATE TEMP TABLE old_block AS
SELECT revision_id, mesh / 100 AS block, layer * 1000000 + id / 2000 AS layer,
       id / 2000 * 2000 AS first_id,
       group_concat(char(35 + mesh % 100), '') AS meshes,
       group_concat(char(iif(is_removed, 35, 36 + id % 2000)), '') AS entries
FROM (SELECT revision_id, mesh, layer, is_removed, rowid AS id FROM old_grid
      WHERE layer = 0 OR NOT is_removed
      UNION ALL
      SELECT revision_id, mesh, 0, is_removed, coalesce(line_id, 0) FROM line_row)
GROUP BY 1, 2, 3;

-- The meshes that any annex has: the index by which the views find one.
CREATE TABLE mesh (
    code TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;
INSERT INTO mesh SELECT DISTINCT mesh FROM area_cell ORDER BY 1;

DROP TABLE area_cell;
DROP TABLE grid_row;
DROP TABLE line_row;
DROP TABLE river_row;
DROP TABLE surge_row;
DROP TABLE annex_part;
DROP TABLE annex_revision;

-- What annexes are filed under: the code that their file gives, or for a 別添 its 市町村等をまとめた地域
-- and name (紀中/広川町). The other columns are worked out after each change to the database.
CREATE TABLE annex_key (
    key     TEXT PRIMARY KEY,
    code    TEXT,  -- NULL until a 別添's is known
    area_id INTEGER REFERENCES area ON DELETE SET NULL,
    -- The same for all keys of one area: its newest code, else '@' and area_id, else the key.
    owner   TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX annex_key_by_code ON annex_key (code);
CREATE INDEX annex_key_by_owner ON annex_key (owner);

-- One annex of one area at one date. A revision is whole, and then its own base, or it has only
-- the meshes in which it differs from a whole one of its key, which may be older or newer.
CREATE TABLE annex_revision (
    id              INTEGER PRIMARY KEY,
    key             TEXT NOT NULL REFERENCES annex_key,
    annex           TEXT NOT NULL CHECK (annex GLOB '1-[1-4]' OR annex GLOB '2-[1-3]'
                                         OR annex GLOB '[34]' OR annex = '別添'),
    as_of           TEXT NOT NULL CHECK (as_of IS date(as_of)),
    base_id         INTEGER NOT NULL,
    row_count       INTEGER NOT NULL,
    -- As the file has them, where it does.
    name            TEXT NOT NULL DEFAULT '',
    name_key        TEXT NOT NULL DEFAULT '',
    municipal_group TEXT NOT NULL DEFAULT '',
    UNIQUE (key, annex, as_of)
) STRICT;

-- The files that gave a revision its rows: one, unless the area is spread over several. Then
-- `row_keys` has a line for each row of this file's; format 4 did not record those.
CREATE TABLE annex_part (
    revision_id INTEGER NOT NULL REFERENCES annex_revision ON DELETE CASCADE,
    source_id   INTEGER NOT NULL REFERENCES annex_source,
    row_keys    TEXT,
    PRIMARY KEY (revision_id, source_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX annex_part_by_source ON annex_part (source_id);

-- 1 once `remove` has taken an area out of the file, which then no longer speaks for any others.
ALTER TABLE annex_source ADD COLUMN is_cut INTEGER NOT NULL DEFAULT 0;

-- The values of a row of 別紙1 or 別添, shared by the meshes that have them. They are in the order
-- of grid_column and as the file has them: 流域雨量指数 is ten times its value. NULL is no criterion.
CREATE TABLE grid_entry (
    id      INTEGER PRIMARY KEY,
    river   INTEGER,  -- in 1-2 and 1-4
    name_id INTEGER,  -- in river_name
    value_0 REAL, value_1 REAL, value_2 REAL, value_3 REAL,
    value_4 REAL, value_5 REAL, value_6 REAL, value_7 REAL
) STRICT;
INSERT INTO grid_column VALUES
    ('別添', 0, 0, '大雨警報', '土壌雨量指数基準', 'soil_water_index'),
    ('別添', 1, 0, '大雨注意報', '土壌雨量指数基準', 'soil_water_index');

-- A revision's rows within one block of 10 by 10 meshes, a character of each text for each row. In
-- `meshes` it is 35 plus the last two digits of the mesh code. In `entries` it is 36 plus what is
-- added to `first_id` for the row's id in `line` or `grid_entry`, or 35 where the base has the mesh
-- and the revision does not. A mesh with several rivers is in several layers.
CREATE TABLE mesh_block (
    revision_id INTEGER NOT NULL REFERENCES annex_revision ON DELETE CASCADE,
    block       INTEGER NOT NULL,  -- the first six digits of the mesh code
    layer       INTEGER NOT NULL,
    first_id    INTEGER NOT NULL,
    meshes      TEXT NOT NULL,
    entries     TEXT NOT NULL,
    PRIMARY KEY (revision_id, block, layer)
) STRICT, WITHOUT ROWID;
CREATE INDEX mesh_block_by_block ON mesh_block (block);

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

INSERT INTO annex_key
SELECT DISTINCT area_code, area_code, (SELECT id FROM area WHERE code = area_code), area_code
FROM old_revision;
INSERT INTO annex_revision SELECT *, '', '', '' FROM old_revision;
INSERT INTO annex_part SELECT *, NULL FROM old_part;
INSERT INTO river_row SELECT * FROM old_river;
INSERT INTO surge_row SELECT * FROM old_surge;
INSERT INTO mesh_block SELECT * FROM old_block;
INSERT INTO grid_entry
SELECT rowid, nullif(river, -1), name_id, level_5, level_4, level_3, level_2, runoff_3, surface_3,
       runoff_2, surface_2
FROM old_grid WHERE NOT is_removed;
UPDATE annex_source SET is_cut = row_count > (
    SELECT total(r.row_count) FROM annex_part JOIN annex_revision r ON r.id = revision_id
    WHERE source_id = annex_source.id);

DROP TABLE old_revision;
DROP TABLE old_part;
DROP TABLE old_river;
DROP TABLE old_surge;
DROP TABLE old_grid;
DROP TABLE old_block;

-- The next four views are not part of the SQL interface.

-- The revisions of an area, under whichever of its keys.
CREATE VIEW owned_revision AS
SELECT k.owner, r.id, r.key, r.annex, r.as_of
FROM annex_key k CROSS JOIN annex_revision r ON r.key = k.key;

-- One row for each area that has annexes, named by its sheet, the area table or an annex.
CREATE VIEW annex_area AS
SELECT k.owner AS key, iif(k.code IS NULL, NULL, k.owner) AS code,
       coalesce(a.name, t.name, n.name) AS name,
       coalesce(a.forecast_area, t.region) AS forecast_area,
       coalesce(a.name_key, t.name_key, n.name_key) AS name_key, k.area_id
FROM annex_key k
LEFT JOIN area a ON a.id = k.area_id AND a.name IS NOT a.code
LEFT JOIN area_table t ON t.code = k.owner
LEFT JOIN annex_revision n ON a.id IS NULL AND t.code IS NULL AND n.id = (
    SELECT r.id FROM annex_key o CROSS JOIN annex_revision r ON r.key = o.key
    WHERE o.owner = k.owner AND r.name <> '' ORDER BY r.as_of DESC, r.annex)
WHERE k.key = (SELECT min(key) FROM annex_key WHERE owner = k.owner);

-- A revision under the name of its time. `ended` is 1 once its area is retired, and for a 別添 once
-- the area has the criteria of 2026 that took its place. Japan has no summer time.
CREATE VIEW named_revision AS
SELECT r.id, r.key, r.annex, r.as_of, r.base_id, r.row_count, k.code, k.owner, k.area_id,
       coalesce((SELECT area_name FROM revision WHERE area_id = k.area_id AND as_of <= r.as_of
                 ORDER BY as_of DESC),
                nullif(r.name, ''),
                (SELECT area_name FROM revision WHERE area_id = k.area_id ORDER BY as_of),
                (SELECT name FROM area_table WHERE code = k.code),
                (SELECT name FROM annex_revision WHERE key = r.key AND name <> ''
                 ORDER BY as_of DESC, annex)) AS area_name,
       EXISTS (SELECT 1 FROM retirement
               WHERE area_id = k.area_id AND as_of <= date('now', '+9 hours'))
       OR r.annex = '別添' AND (
           EXISTS (SELECT 1 FROM revision WHERE area_id = k.area_id AND layout = 'levels'
                     AND as_of > r.as_of AND as_of <= date('now', '+9 hours'))
           OR EXISTS (SELECT 1 FROM owned_revision WHERE owner = k.owner AND annex < '3'
                        AND as_of > r.as_of AND as_of <= date('now', '+9 hours'))) AS ended
FROM annex_revision r JOIN annex_key k ON k.key = r.key;

-- One row for each row of a revision of 別紙1, 別紙2 or 別添, which is held by `h`: the revision or
-- its base. Each join is indexed both ways, so that a query can start from an area or from a mesh.
-- Without the +, SQLite takes an annex or a date for a narrow filter, and tries every mesh with it.
CREATE VIEW mesh_entry AS
SELECT r.id, r.key, +r.annex AS annex, +r.as_of AS as_of, r.base_id, r.row_count, r.code, r.owner,
       r.area_id, r.area_name, r.ended, m.code AS mesh,
       b.first_id - 36
           + nullif(unicode(substr(b.entries, instr(b.meshes, char(35 + m.code % 100)), 1)), 35)
           AS entry_id
FROM named_revision r
JOIN annex_revision h ON h.key = r.key AND h.annex = r.annex AND h.id IN (r.id, r.base_id)
JOIN mesh_block b ON b.revision_id = h.id
-- With more likely bounds a query by name starts from every mesh, and with less likely ones a join
-- to a list of meshes starts from every area.
JOIN mesh m ON b.block = m.code / 100
           AND likelihood(m.code >= b.block * 100, 0.003)
           AND likelihood(m.code <= b.block * 100 + 99, 0.003)
WHERE instr(b.meshes, char(35 + m.code % 100))
  AND (h.id = r.id OR NOT EXISTS (SELECT 1 FROM mesh_block
                                  WHERE revision_id = r.id AND block = b.block
                                    AND instr(meshes, char(35 + m.code % 100))));

-- One row for each area, annex and date.
CREATE VIEW annex_revisions AS
SELECT r.code AS area_code, r.annex, r.as_of,
       NOT EXISTS (SELECT 1 FROM owned_revision
                   WHERE owner = r.owner AND annex = r.annex AND as_of > r.as_of) AS is_latest,
       r.row_count,
       (SELECT group_concat(name, ', ') FROM annex_part JOIN annex_source ON id = source_id
        WHERE revision_id = r.id) AS source,
       (SELECT group_concat(sha256, ', ') FROM annex_part JOIN annex_source ON id = source_id
        WHERE revision_id = r.id) AS sha256,
       r.id AS revision_id, r.base_id, r.area_name,
       r.as_of IS (SELECT max(as_of) FROM owned_revision WHERE owner = r.owner
                   AND annex = r.annex AND as_of <= date('now', '+9 hours'))
           AND NOT r.ended AS is_current,
       r.area_id
FROM named_revision r;

-- 別紙1 and 別添: one row for each value that applies. What applies changes with 1-3 or 1-4 as well
-- as with the values, so there is a full set of rows at each date of either: `r` has the values,
-- `e` is the revision of that date, and `s` the scope of レベル4 then.
CREATE VIEW grid_thresholds AS
SELECT area_code, mesh, river_code, river_name, as_of, is_latest, warning, element, quantity,
       written / iif(quantity = 'runoff_index', 10.0, 1.0) AS value, level, annex, area_name,
       is_current, area_id
FROM (
    SELECT r.code AS area_code, r.mesh,
           CAST(iif(g.river IS NULL, NULL, printf('%08d', g.river)) AS TEXT) AS river_code,
           (SELECT name FROM river_name WHERE id = g.name_id) AS river_name,
           e.as_of,
           NOT EXISTS (SELECT 1 FROM owned_revision WHERE owner = r.owner AND as_of > e.as_of
                       AND annex IN (r.annex, r.scope)) AS is_latest,
           e.as_of IS (SELECT max(as_of) FROM owned_revision WHERE owner = r.owner
                       AND annex IN (r.annex, r.scope) AND as_of <= date('now', '+9 hours'))
               AND NOT r.ended AS is_current,
           k.warning, k.element, k.quantity, nullif(k.level, 0) AS level, r.annex, r.area_name,
           r.area_id,
           CASE k.position WHEN 0 THEN g.value_0 WHEN 1 THEN g.value_1 WHEN 2 THEN g.value_2
                           WHEN 3 THEN g.value_3 WHEN 4 THEN g.value_4 WHEN 5 THEN g.value_5
                           WHEN 6 THEN g.value_6 ELSE g.value_7 END AS written
    FROM (SELECT *, CASE annex WHEN '1-1' THEN '1-3' WHEN '1-2' THEN '1-4' END AS scope
          FROM mesh_entry WHERE +annex IN ('1-1', '1-2', '別添')) r
    CROSS JOIN grid_entry g ON g.id = r.entry_id
    CROSS JOIN annex_key o ON o.owner = r.owner
    CROSS JOIN annex_revision e
        ON e.key = o.key AND e.annex IN (r.annex, r.scope) AND e.as_of >= r.as_of
       AND (e.id = r.id OR e.annex = r.scope AND e.as_of > r.as_of AND NOT EXISTS (
                SELECT 1 FROM owned_revision WHERE owner = r.owner AND annex = r.annex
                AND as_of > r.as_of AND as_of <= e.as_of))
    CROSS JOIN grid_column k ON k.annex = r.annex
    WHERE k.level <> 4 OR EXISTS (
        SELECT 1 FROM annex_revision s
        CROSS JOIN mesh_block b ON b.block = r.mesh / 100 AND b.revision_id = coalesce(
            (SELECT revision_id FROM mesh_block WHERE revision_id = s.id AND block = r.mesh / 100
                                                  AND instr(meshes, char(35 + r.mesh % 100))),
            s.base_id)
        CROSS JOIN grid_entry v ON v.river IS g.river AND v.id = b.first_id - 36 + nullif(unicode(
            substr(b.entries, nullif(instr(b.meshes, char(35 + r.mesh % 100)), 0), 1)), 35)
        WHERE s.id = (SELECT id FROM owned_revision WHERE owner = r.owner AND annex = r.scope
                      AND as_of <= e.as_of ORDER BY as_of DESC)))
WHERE written IS NOT NULL;

-- 別紙2: one row for each point of each line. `walk` goes through a line's bytes, and hands each on
-- as one integer: the level before it, the rain at which it starts (8 bits), and its code (8 bits).
CREATE VIEW landslide_lines AS
SELECT r.code AS area_code, r.mesh, r.as_of,
       NOT EXISTS (SELECT 1 FROM owned_revision
                   WHERE owner = r.owner AND annex = r.annex AND as_of > r.as_of) AS is_latest,
       CASE r.annex WHEN '2-1' THEN 'レベル5土砂災害特別警報' WHEN '2-2' THEN 'レベル4土砂災害危険警報'
                    ELSE 'レベル2土砂災害注意報' END AS warning,
       CAST((b.value >> 8 & 255) + s.point AS INTEGER) AS rain_1h,
       CAST(((b.value >> 16) - s.fall) * 1.0 / l.scale AS REAL) AS soil_water_index,
       r.annex, r.area_name,
       r.as_of IS (SELECT max(as_of) FROM owned_revision WHERE owner = r.owner
                   AND annex = r.annex AND as_of <= date('now', '+9 hours'))
           AND NOT r.ended AS is_current,
       r.area_id
FROM mesh_entry r
CROSS JOIN line l ON l.id = r.entry_id
CROSS JOIN json_each((
    WITH RECURSIVE walk (i, level, rain, byte) AS (
        SELECT 1, l.start, 0, NULL
        UNION ALL
        SELECT i + 1, level - k.fall, rain + k.points, level * 65536 + rain * 256 + k.code
        FROM walk JOIN line_code k ON k.hex = hex(substr(l.steps, i, 1)))
    SELECT '[' || group_concat(byte) || ']' FROM walk)) b
CROSS JOIN line_step s ON s.code = b.value & 255
WHERE +r.annex BETWEEN '2-1' AND '2-3';

-- 別紙3: one row for each river forecast area and gauge.
CREATE VIEW forecast_rivers AS
SELECT r.area_code, r.as_of, r.is_latest, v.river, nullif(v.station, '') AS station, r.area_name,
       r.is_current, r.area_id
FROM annex_revisions r JOIN river_row v ON v.revision_id = r.revision_id;

-- 別紙4: one row for each level in metres.
CREATE VIEW surge_thresholds AS
SELECT r.area_code, r.as_of, r.is_latest, w.column2 AS warning,
       CAST(nullif(v.place, '') AS TEXT) AS place,
       v.quantity, iif(w.column1 = 5, v.level_5, v.level_4) AS value, r.area_name, r.is_current,
       r.area_id
FROM annex_revisions r
JOIN surge_row v ON v.revision_id = r.revision_id
JOIN (VALUES (5, 'レベル5高潮特別警報'), (4, 'レベル4高潮危険警報')) w
WHERE iif(w.column1 = 5, v.level_5, v.level_4) IS NOT NULL;
