-- The numbers that changed between successive revisions. kijun pairs them with the code of
-- `kijun diff` whenever revisions come or go, so that the view cannot give another answer.

DROP VIEW IF EXISTS threshold_changes;

-- The steps from one revision to the next whose numbers have been paired.
CREATE TABLE paired_step (
    revision_id INTEGER PRIMARY KEY REFERENCES revision ON DELETE CASCADE,
    previous_id INTEGER NOT NULL REFERENCES revision ON DELETE CASCADE
) STRICT;
CREATE INDEX paired_step_by_previous ON paired_step (previous_id);

-- A number has no operator and no value on the side that lacks it.
CREATE TABLE paired_number (
    revision_id     INTEGER NOT NULL REFERENCES paired_step ON DELETE CASCADE,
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

-- One row for each number that differs from the revision before: `changed` with both values, or
-- `added` or `removed` with one. `kijun diff` reports every other kind of change too.
CREATE VIEW threshold_changes AS
SELECT r.area_code, r.area_name, r.forecast_area, o.as_of AS previous_as_of, r.as_of, r.is_latest,
       w.class, w.level, w.phenomenon, w.name AS warning, nullif(e.hazard, '') AS hazard,
       nullif(e.element, '') AS element, coalesce(p.zone, nullif(e.zone, '')) AS zone,
       p.season, p.station, p.river, p.quantity, p.unit,
       CASE WHEN p.before IS NULL THEN 'added' WHEN p.after IS NULL THEN 'removed'
            ELSE 'changed' END AS kind,
       p.before, p.after, p.reached, p.op_before, p.op_after, p.value_to_before, p.value_to_after,
       r.is_current
FROM paired_step s
JOIN revisions r ON r.revision_id = s.revision_id
JOIN revision o ON o.id = s.previous_id
JOIN paired_number p ON p.revision_id = s.revision_id
JOIN criterion c ON c.revision_id = iif(p.after IS NULL, s.previous_id, s.revision_id)
                AND c.position = p.position
JOIN entry e ON e.id = c.entry_id
JOIN warning w ON w.id = e.warning_id;
