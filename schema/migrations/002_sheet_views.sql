-- Sheets: the views. They are the SQL interface, and work in the stock sqlite3 shell.

-- One row for each area and date.
CREATE VIEW revisions AS
SELECT a.code AS area_code, a.name AS area_name, a.forecast_area, r.as_of,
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
       r.parser_version, r.id AS revision_id
FROM revision r JOIN area a ON a.id = r.area_id;

-- One row for each area, with the hierarchy that its newest revision gives.
CREATE VIEW areas AS
SELECT a.code AS area_code, a.name AS area_name, a.forecast_area,
       nullif(r.primary_division, '') AS primary_division,
       nullif(r.municipal_group, '') AS municipal_group,
       nullif(r.office, '') AS office,
       (SELECT count(*) FROM revision WHERE area_id = a.id) AS revisions,
       (SELECT min(as_of) FROM revision WHERE area_id = a.id) AS first_as_of,
       r.as_of AS latest_as_of
FROM area a
JOIN revision r ON r.area_id = a.id
               AND r.as_of = (SELECT max(as_of) FROM revision WHERE area_id = a.id);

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
       c.revision_id, c.position, e.rule_id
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
       c.revision_id, c.position, n.position AS node
FROM criteria c
JOIN condition n ON n.rule_id = c.rule_id AND n.kind = 'comparison';

-- One row for each node of each criterion's condition tree.
CREATE VIEW conditions AS
SELECT c.area_code, c.area_name, c.forecast_area, c.as_of, c.is_latest, c.warning, c.element,
       coalesce(n.zone, c.zone) AS zone, n.season, n.station, n.river,
       n.position AS node, n.parent, n.kind, n.name, n.op, n.value, n.value_to, n.unit,
       n.annex_warning, n.annex_scope, n.min_cells, n.lead_kind, n.lead_from_hours,
       n.lead_to_hours, n.words, c.revision_id, c.position
FROM criteria c
JOIN condition n ON n.rule_id = c.rule_id;

-- One row for each footnote and criterion that carries its mark; a footnote that none carries
-- has one row, without a warning.
CREATE VIEW footnotes AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       w.name AS warning, nullif(e.element, '') AS element, nullif(e.zone, '') AS zone,
       f.mark, f.text, f.source_line, f.revision_id, c.position, f.position AS footnote
FROM revisions r
JOIN footnote f ON f.revision_id = r.revision_id
LEFT JOIN criterion_footnote cf ON cf.revision_id = f.revision_id AND cf.footnote = f.position
LEFT JOIN criterion c ON c.revision_id = cf.revision_id AND c.position = cf.criterion
LEFT JOIN entry e ON e.id = c.entry_id
LEFT JOIN warning w ON w.id = e.warning_id;

-- One row for each value that a footnote gives one station, and criterion that carries it.
CREATE VIEW station_values AS
SELECT f.area_code, f.area_name, f.forecast_area, f.as_of, f.is_latest,
       f.warning, f.element, f.zone, s.station, s.quantity, s.value
FROM footnotes f
JOIN station_value s ON s.revision_id = f.revision_id AND s.footnote = f.footnote;

-- One row for each thing that was repaired or not understood.
CREATE VIEW import_warnings AS
SELECT r.area_code, r.area_name, r.forecast_area, r.as_of, r.is_latest,
       r.source, n.source_line, n.kind, n.message
FROM revisions r
JOIN notice n ON n.revision_id = r.revision_id;

-- One row for each of the user's corrections, with the number of criteria read through it.
CREATE VIEW corrections AS
SELECT k.text, k.wording, nullif(k.note, '') AS note, k.source, k.imported_at,
       (SELECT count(*) FROM criteria WHERE correction = k.wording) AS criteria
FROM correction k;
