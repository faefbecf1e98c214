-- Areas over the years: the names and codes that each has had, its end, and its successors.
--
-- `area` has an area's newest name and code, and each revision those that it was published under.
-- An area that a retirement names has a row there even without a sheet; if it has no name either,
-- its code stands for both names.

DROP VIEW revisions;
DROP VIEW areas;
DROP VIEW criteria;
DROP VIEW thresholds;
DROP VIEW conditions;
DROP VIEW footnotes;
DROP VIEW station_values;
DROP VIEW import_warnings;

ALTER TABLE revision ADD COLUMN area_name TEXT NOT NULL DEFAULT '';
ALTER TABLE revision ADD COLUMN forecast_area TEXT NOT NULL DEFAULT '';
ALTER TABLE revision ADD COLUMN code TEXT;
-- 0 where the sheet came without a code, and takes that of the revision before it.
ALTER TABLE revision ADD COLUMN has_own_code INTEGER NOT NULL DEFAULT 0;
UPDATE revision SET (area_name, forecast_area, code, has_own_code) = (
    SELECT a.name, a.forecast_area, a.code,
           a.code IS NOT NULL AND NOT EXISTS (SELECT 1 FROM revision r
                                              WHERE r.area_id = a.id AND r.as_of < revision.as_of)
    FROM area a WHERE a.id = revision.area_id);
CREATE INDEX revision_by_code ON revision (code);

-- The cause of an unparsed rule, and a notice, for any language: a code with arguments, as JSON.
ALTER TABLE rule ADD COLUMN cause TEXT NOT NULL DEFAULT '';
ALTER TABLE notice ADD COLUMN cause TEXT NOT NULL DEFAULT '';

-- These two are worked out from the revisions, and let an earlier name or code find the area.
CREATE TABLE former_name (
    name_key          TEXT NOT NULL,
    forecast_area_key TEXT NOT NULL,
    area_id           INTEGER NOT NULL REFERENCES area ON DELETE CASCADE,
    PRIMARY KEY (name_key, forecast_area_key)
) STRICT, WITHOUT ROWID;

CREATE TABLE former_code (
    code    TEXT PRIMARY KEY,
    area_id INTEGER NOT NULL REFERENCES area ON DELETE CASCADE,
    since   TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- From `as_of` on, the area has no criteria.
CREATE TABLE retirement (
    area_id INTEGER PRIMARY KEY REFERENCES area ON DELETE CASCADE,
    as_of   TEXT NOT NULL CHECK (as_of IS date(as_of))
) STRICT;

CREATE TABLE successor (
    area_id      INTEGER NOT NULL REFERENCES retirement ON DELETE CASCADE,
    successor_id INTEGER NOT NULL REFERENCES area,
    PRIMARY KEY (area_id, successor_id)
) STRICT, WITHOUT ROWID;

-- Entries of area_table that another edition has overwritten, for the sheets of their time.
CREATE TABLE former_listing (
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
CREATE TABLE area_table_edition (
    codes TEXT NOT NULL
) STRICT;

-- Every code that an area has had. Not part of the SQL interface, nor are the next two.
CREATE VIEW area_code AS
SELECT code, id AS area_id FROM area WHERE code IS NOT NULL
UNION ALL SELECT code, area_id FROM former_code;

CREATE VIEW retired_code AS
SELECT c.code, t.as_of FROM area_code c JOIN retirement t ON t.area_id = c.area_id;

-- The revision before each, or NULL. Before a successor's first comes its predecessor's last, and
-- of several that were merged, the first's by code. But an area that stood beside the retired one,
-- and then took it in, has a past of its own.
CREATE VIEW revision_step AS
SELECT r.id AS revision_id, coalesce(
    (SELECT id FROM revision WHERE area_id = r.area_id AND as_of < r.as_of ORDER BY as_of DESC),
    (SELECT p.id FROM successor s JOIN retirement t USING (area_id) JOIN area a ON a.id = s.area_id
     JOIN revision p ON p.area_id = s.area_id AND p.as_of < r.as_of
     WHERE s.successor_id = r.area_id
       AND (t.as_of <= r.as_of
            OR NOT EXISTS (SELECT 1 FROM revision WHERE area_id = s.area_id AND as_of >= r.as_of))
     ORDER BY a.code IS NULL, a.code, a.name, p.as_of DESC)) AS previous_id
FROM revision r;

-- One row for each area and date. Japan has no summer time.
CREATE VIEW revisions AS
SELECT r.code AS area_code, r.area_name, r.forecast_area, r.as_of,
       NOT EXISTS (SELECT 1 FROM revision later
                   WHERE later.area_id = r.area_id AND later.as_of > r.as_of) AS is_latest,
       r.layout,
       nullif(r.office, '') AS office,
       nullif(r.primary_division, '') AS primary_division,
       nullif(r.municipal_group, '') AS municipal_group,
       r.is_partial,
       (SELECT name FROM source WHERE id = r.source_id) AS source,
       (SELECT sha256 FROM source WHERE id = r.source_id) AS sha256,
       (SELECT imported_at FROM source WHERE id = r.source_id) AS imported_at,
       r.parser_version, r.id AS revision_id,
       r.as_of IS (SELECT max(as_of) FROM revision
                   WHERE area_id = r.area_id AND as_of <= date('now', '+9 hours'))
           AND NOT EXISTS (SELECT 1 FROM retirement
                           WHERE area_id = r.area_id AND as_of <= date('now', '+9 hours'))
           AS is_current,
       r.area_id
FROM revision r;

-- One row for each area, with the hierarchy that its newest revision gives.
CREATE VIEW areas AS
SELECT a.code AS area_code, a.name AS area_name, a.forecast_area,
       nullif(r.primary_division, '') AS primary_division,
       nullif(r.municipal_group, '') AS municipal_group,
       nullif(r.office, '') AS office,
       (SELECT count(*) FROM revision WHERE area_id = a.id) AS revisions,
       (SELECT min(as_of) FROM revision WHERE area_id = a.id) AS first_as_of,
       r.as_of AS latest_as_of,
       (SELECT as_of FROM retirement WHERE area_id = a.id) AS retired_as_of, a.id AS area_id
FROM area a
JOIN revision r ON r.area_id = a.id
               AND r.as_of = (SELECT max(as_of) FROM revision WHERE area_id = a.id);

-- One row for each retired area and successor; one without a successor has a row too.
CREATE VIEW retirements AS
SELECT a.code AS area_code, nullif(a.name, a.code) AS area_name,
       nullif(a.forecast_area, a.code) AS forecast_area, t.as_of,
       n.code AS successor_code, nullif(n.name, n.code) AS successor_name,
       nullif(n.forecast_area, n.code) AS successor_forecast_area
FROM retirement t JOIN area a ON a.id = t.area_id
LEFT JOIN successor s ON s.area_id = t.area_id
LEFT JOIN area n ON n.id = s.successor_id;

-- One row for each criterion and zone of each revision.
CREATE VIEW criteria AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       w.class, w.level, w.phenomenon, w.name AS warning,
       nullif(e.element, '') AS element,
       nullif(e.zone, '') AS zone,
       nullif(e.zone_kind, '') AS zone_kind,
       u.status, u.text, c.source_line,
       nullif(e.hazard, '') AS hazard,
       e.original,
       CASE u.status WHEN 'rule' THEN u.reading END AS reading,
       CASE u.status WHEN 'unparsed' THEN u.reading END AS problem,
       nullif(u.correction, '') AS correction,
       c.revision_id, c.position, e.rule_id, r.is_current, r.area_id
FROM revisions r
JOIN criterion c ON c.revision_id = r.revision_id
JOIN entry e ON e.id = c.entry_id
JOIN warning w ON w.id = e.warning_id
JOIN rule u ON u.id = e.rule_id;

-- One row for each comparison of a quantity with a number.
CREATE VIEW thresholds AS
SELECT c.area_code, c.area_name, c.forecast_area, c.as_of, c.is_latest,
       c.class, c.level, c.phenomenon, c.warning, c.element,
       coalesce(n.zone, c.zone) AS zone, n.season,
       n.name AS quantity, n.op, n.value, n.unit, n.value_to,
       n.approximate AS is_approximate, n.station, n.river, c.hazard, c.correction,
       c.revision_id, c.position, n.position AS node, c.is_current, c.area_id
FROM criteria c
JOIN condition n ON n.rule_id = c.rule_id AND n.kind = 'comparison';

-- One row for each node of each criterion's condition tree.
CREATE VIEW conditions AS
SELECT c.area_code, c.area_name, c.forecast_area, c.as_of, c.is_latest, c.warning, c.element,
       coalesce(n.zone, c.zone) AS zone, n.season, n.station, n.river,
       n.position AS node, n.parent, n.kind, n.name, n.op, n.value, n.value_to, n.unit,
       n.annex_warning, n.annex_scope, n.min_cells, n.lead_kind, n.lead_from_hours,
       n.lead_to_hours, n.words, c.revision_id, c.position, c.is_current
FROM criteria c
JOIN condition n ON n.rule_id = c.rule_id;

-- One row for each footnote and criterion that carries its mark; a footnote that none carries
-- has one row, without a warning.
CREATE VIEW footnotes AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       w.name AS warning, nullif(e.element, '') AS element, nullif(e.zone, '') AS zone,
       f.mark, f.text, f.source_line, f.revision_id, c.position, f.position AS footnote,
       r.is_current
FROM revisions r
JOIN footnote f ON f.revision_id = r.revision_id
LEFT JOIN criterion_footnote cf ON cf.revision_id = f.revision_id AND cf.footnote = f.position
LEFT JOIN criterion c ON c.revision_id = cf.revision_id AND c.position = cf.criterion
LEFT JOIN entry e ON e.id = c.entry_id
LEFT JOIN warning w ON w.id = e.warning_id;

-- One row for each note that no criterion carries, and so speaks of the whole sheet.
CREATE VIEW notes AS
SELECT area_code, area_name, forecast_area, as_of, is_latest, is_current,
       nullif(mark, '') AS mark, text, source_line, revision_id
FROM footnotes WHERE position IS NULL;

-- One row for each value that a footnote gives one station, and criterion that carries it.
CREATE VIEW station_values AS
SELECT f.area_code, f.area_name, f.forecast_area, f.as_of, f.is_latest,
       f.warning, f.element, f.zone, s.station, s.quantity, s.value, f.is_current
FROM footnotes f
JOIN station_value s ON s.revision_id = f.revision_id AND s.footnote = f.footnote;

-- One row for each thing that was repaired or not understood.
CREATE VIEW import_warnings AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       r.source, n.source_line, n.kind, n.message, r.is_current
FROM revisions r
JOIN notice n ON n.revision_id = r.revision_id;
