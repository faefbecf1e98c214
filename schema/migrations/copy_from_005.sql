-- From format 5 to today's. kijun runs schema.sql beside the old tables, and then this, which copies
-- the rows across and drops those. By then the table `unpacked_line` has each old line as it is
-- kept today.

INSERT INTO _area (id, name, forecast_area, name_key, forecast_area_key, code)
SELECT * FROM area;
INSERT INTO _former_name (name_key, forecast_area_key, area_id) SELECT * FROM former_name;
INSERT INTO _former_code (code, area_id, since) SELECT * FROM former_code;
INSERT INTO _retirement (area_id, as_of) SELECT * FROM retirement;
INSERT INTO _successor (area_id, successor_id) SELECT * FROM successor;
INSERT INTO _area_table SELECT * FROM area_table;
INSERT INTO _former_listing SELECT * FROM former_listing;
INSERT INTO _area_table_edition (codes) SELECT * FROM area_table_edition;

-- Format 5 had a cause as JSON: ["code", {"name": text, number or cause}]. Format 4 had only the
-- English, of which a repair's is the one that kijun needs as data.
UPDATE notice
SET cause = json_array('sheet.read_as', json_object(
    'written', substr(message, 7, instr(message, ''' as ''') - 7),
    'standard', rtrim(substr(message, instr(message, ''' as ''') + 6), '''')))
WHERE cause = '' AND kind = 'repair' AND message GLOB 'read ''*'' as ''*'''
  AND length(message) - length(replace(message, '''', '')) = 4;
-- Earlier releases quoted hidden text and the titles of hidden worksheets, for all to query.
UPDATE notice
SET message = 'something hidden here was left out, and is not stored',
    cause = json_array('sheet.left_out', json_object())
WHERE kind = 'unseen' AND message GLOB '*hidden*left out*';
CREATE TEMP TABLE old_cause (id INTEGER PRIMARY KEY, json TEXT UNIQUE);
INSERT INTO old_cause (json)
SELECT cause FROM notice WHERE json_valid(cause)
UNION SELECT cause FROM rule WHERE json_valid(cause);
INSERT INTO _cause SELECT id, coalesce(json_extract(json, '$[0]'), '') FROM old_cause;
INSERT INTO _cause_argument
SELECT c.id, row_number() OVER (PARTITION BY c.id ORDER BY a.id) - 1,
       length(a.fullkey) - length(replace(a.fullkey, '[', '')), a.key,
       iif(a.type = 'text', a.value, NULL), iif(a.type = 'integer', a.value, NULL),
       iif(a.type = 'array', json_extract(a.value, '$[0]'), NULL)
FROM old_cause c JOIN json_tree(c.json) a WHERE typeof(a.key) = 'text';

INSERT INTO _source (id, name, sha256, imported_at, zstd) SELECT * FROM source;
INSERT INTO _revision (id, area_id, as_of, layout, office, primary_division, municipal_group,
                      is_partial, source_id, parser_version, area_name, forecast_area, code,
                      has_own_code)
SELECT * FROM revision;
INSERT INTO _warning SELECT * FROM warning;
INSERT INTO _rule (id, text, status, reading, correction, parser_version, cause_id)
SELECT id, text, status, reading, correction, parser_version,
       (SELECT id FROM old_cause WHERE json = cause)
FROM rule;
INSERT INTO _condition SELECT * FROM condition;
INSERT INTO _condition_term SELECT * FROM condition_term;
INSERT INTO _entry SELECT * FROM entry;
INSERT INTO _criterion SELECT * FROM criterion;
INSERT INTO _footnote SELECT * FROM footnote;
INSERT INTO _criterion_footnote SELECT * FROM criterion_footnote;
INSERT INTO _station_value SELECT * FROM station_value;
INSERT INTO _notice (revision_id, position, kind, source_line, message, cause_id)
SELECT revision_id, position, kind, source_line, message,
       (SELECT id FROM old_cause WHERE json = cause)
FROM notice;
INSERT INTO _correction SELECT * FROM correction;
INSERT INTO _paired_step SELECT * FROM paired_step;
INSERT INTO _paired_number SELECT * FROM paired_number;

INSERT INTO _annex_source (id, name, sha256, imported_at, annex, as_of, set_name, row_count, is_cut)
SELECT * FROM annex_source;
INSERT INTO _annex_key (key, code, area_id, owner) SELECT * FROM annex_key;
INSERT INTO _annex_revision (id, key, annex, as_of, base_id, row_count, name, name_key,
                            municipal_group)
SELECT * FROM annex_revision;
INSERT INTO _annex_part (revision_id, source_id, row_keys) SELECT * FROM annex_part;
INSERT INTO _river_row SELECT * FROM river_row;
INSERT INTO _surge_row SELECT * FROM surge_row;

-- Format 5 had a character for each mesh of a block and another for its entry, 35 where the mesh
-- was removed. A revision had only the meshes in which it differed from its base.
CREATE TEMP TABLE old_own_row AS
SELECT b.revision_id,
       CAST(b.block * 100 + unicode(substr(b.meshes, n.millimetres + 1, 1)) - 35 AS TEXT) AS mesh,
       b.first_id - 36 + nullif(unicode(substr(b.entries, n.millimetres + 1, 1)), 35) AS entry_id
FROM mesh_block b JOIN _rain n ON n.millimetres < length(b.meshes);
CREATE INDEX old_own_row_by_mesh ON old_own_row (revision_id, mesh, entry_id);
CREATE TEMP VIEW old_row AS
SELECT r.id AS revision_id, r.key, r.annex, o.mesh, o.entry_id
FROM annex_revision r JOIN old_own_row o ON o.revision_id IN (r.id, r.base_id)
WHERE o.entry_id IS NOT NULL
  AND (o.revision_id = r.id
       OR NOT EXISTS (SELECT 1 FROM old_own_row WHERE revision_id = r.id AND mesh = o.mesh));

INSERT OR IGNORE INTO _area_mesh (key, mesh) SELECT key, mesh FROM old_row;

-- 流域雨量指数 was ten times its value. The left joins let a damaged row fail, and not vanish.
INSERT INTO _mesh_value
SELECT o.revision_id, iif(e.id IS NULL, NULL, o.mesh),
       iif(e.river IS NULL, '', printf('%08d', e.river)),
       (SELECT name FROM river_name WHERE id = e.name_id),
       iif(o.annex = '別添', NULL, e.value_0 / iif(o.annex = '1-2', 10, 1)),
       iif(o.annex = '別添', NULL, e.value_1 / iif(o.annex = '1-2', 10, 1)),
       iif(o.annex = '別添', e.value_0, e.value_2 / iif(o.annex = '1-2', 10, 1)),
       iif(o.annex = '別添', e.value_1, e.value_3 / iif(o.annex = '1-2', 10, 1)),
       e.value_4 / 10, e.value_5, e.value_6 / 10, e.value_7
FROM old_row o LEFT JOIN grid_entry e ON e.id = o.entry_id
WHERE o.annex IN ('1-1', '1-2', '別添');

INSERT INTO _mesh_scope
SELECT o.revision_id, iif(e.id IS NULL, NULL, o.mesh),
       iif(e.river IS NULL, '', printf('%08d', e.river))
FROM old_row o LEFT JOIN grid_entry e ON e.id = o.entry_id WHERE o.annex IN ('1-3', '1-4');

-- Lines were shared between revisions.
CREATE TEMP TABLE old_line_use (id INTEGER PRIMARY KEY, revision_id INTEGER, entry_id INTEGER,
                                UNIQUE (revision_id, entry_id));
INSERT OR IGNORE INTO old_line_use (revision_id, entry_id)
SELECT revision_id, entry_id FROM old_row
WHERE annex GLOB '2-*' AND entry_id NOT IN (SELECT id FROM line WHERE steps = x'');
INSERT INTO _line (id, revision_id, first_rain, last_rain, zero_from, width, scale, has_gap, points)
SELECT u.id, u.revision_id, l.first_rain, l.last_rain, l.zero_from, l.width, l.scale, l.has_gap,
       l.points
FROM old_line_use u LEFT JOIN unpacked_line l ON l.id = u.entry_id;
INSERT INTO _mesh_line
SELECT o.revision_id, o.mesh,
       (SELECT id FROM old_line_use WHERE revision_id = o.revision_id AND entry_id = o.entry_id)
FROM old_row o WHERE o.annex GLOB '2-*';

DROP VIEW old_row;
DROP TABLE old_own_row;
DROP TABLE old_line_use;
DROP TABLE old_cause;
DROP TABLE unpacked_line;

-- Each before those that it refers to.
DROP TABLE mesh_block;
DROP TABLE mesh;
DROP TABLE grid_entry;
DROP TABLE grid_column;
DROP TABLE river_name;
DROP TABLE line;
DROP TABLE line_code;
DROP TABLE line_step;
DROP TABLE river_row;
DROP TABLE surge_row;
DROP TABLE annex_part;
DROP TABLE annex_revision;
DROP TABLE annex_key;
DROP TABLE annex_source;
DROP TABLE paired_number;
DROP TABLE paired_step;
DROP TABLE correction;
DROP TABLE notice;
DROP TABLE station_value;
DROP TABLE criterion_footnote;
DROP TABLE footnote;
DROP TABLE criterion;
DROP TABLE entry;
DROP TABLE condition_term;
DROP TABLE condition;
DROP TABLE rule;
DROP TABLE warning;
DROP TABLE revision;
DROP TABLE source;
DROP TABLE area_table_edition;
DROP TABLE former_listing;
DROP TABLE area_table;
DROP TABLE successor;
DROP TABLE retirement;
DROP TABLE former_code;
DROP TABLE former_name;
DROP TABLE area;
