-- Works out the names and dates of annexes, from scratch. It runs before each commit.

DELETE FROM _named_key;
DELETE FROM _named_revision;
DELETE FROM _annex_span;
DELETE FROM _revision_column;

INSERT INTO _named_key
SELECT k.key, k.owner, row_number() OVER (PARTITION BY k.owner ORDER BY k.key <> k.owner, k.key),
       a.area_id, a.code, a.name, a.forecast_area
FROM _annex_area a JOIN _annex_key k ON k.owner = a.key;

-- Named by the sheet of its time, else by its own file, else by whatever names the area.
INSERT INTO _named_revision
SELECT r.id, k.area_id, k.code,
       coalesce(s.area_name, nullif(r.name, ''),
                (SELECT area_name FROM _revision WHERE area_id = k.area_id ORDER BY as_of),
                (SELECT name FROM _area_table WHERE code = k.code),
                (SELECT name FROM _annex_revision WHERE key = r.key AND name <> ''
                 ORDER BY as_of DESC, annex)),
       coalesce(s.forecast_area,
                (SELECT forecast_area FROM _revision WHERE area_id = k.area_id ORDER BY as_of),
                (SELECT forecast_area FROM _named_key WHERE key = r.key)),
       NOT EXISTS (SELECT 1 FROM _annex_key o JOIN _annex_revision later ON later.key = o.key
                   WHERE o.owner = k.owner AND later.annex = r.annex AND later.as_of > r.as_of)
FROM _annex_revision r JOIN _annex_key k ON k.key = r.key
LEFT JOIN _revision s ON s.id = (SELECT id FROM _revision
                                WHERE area_id = k.area_id AND as_of <= r.as_of ORDER BY as_of DESC);

-- What is in force can change only on a day when a revision of the annex, or of its 1-3 or 1-4,
-- starts or ends. Where one date has a revision under an earlier code and the newest, the newest
-- counts. All ends with the area, and a 別添 with the system of warnings that it belonged to.
WITH owned AS (
    SELECT k.owner, r.annex, r.as_of, r.ends
    FROM _annex_key k JOIN _annex_revision r ON r.key = k.key),
turn (owner, annex, day) AS (
    SELECT owner, annex, as_of FROM owned
    UNION SELECT owner, annex, ends FROM owned WHERE ends IS NOT NULL
    UNION SELECT owner, iif(annex = '1-3', '1-1', '1-2'), as_of FROM owned
          WHERE annex IN ('1-3', '1-4')
    UNION SELECT owner, iif(annex = '1-3', '1-1', '1-2'), ends FROM owned
          WHERE annex IN ('1-3', '1-4') AND ends IS NOT NULL),
stretch AS (
    SELECT day, lead(day, 1, '9999-12-31') OVER (PARTITION BY owner, annex ORDER BY day) AS next,
           (SELECT id FROM _annex_key JOIN _annex_revision USING (key)
            WHERE owner = t.owner AND annex = t.annex
              AND as_of <= t.day AND (ends IS NULL OR ends > t.day)
            ORDER BY as_of DESC, key <> owner) AS revision_id,
           (SELECT id FROM _annex_key JOIN _annex_revision USING (key)
            WHERE owner = t.owner
              AND annex = CASE t.annex WHEN '1-1' THEN '1-3' WHEN '1-2' THEN '1-4' END
              AND as_of <= t.day AND (ends IS NULL OR ends > t.day)
            ORDER BY as_of DESC, key <> owner) AS scope_id
    FROM turn t)
INSERT INTO _annex_span
SELECT r.id, t.day,
       min(t.next, coalesce((SELECT as_of FROM _retirement WHERE area_id = n.area_id), t.next),
           iif(r.annex = '別添', '2026-05-28', t.next)),
       t.scope_id, max(r.as_of, coalesce(s.as_of, '')),
       n.is_latest AND coalesce((SELECT is_latest FROM _named_revision WHERE revision_id = s.id),
                                t.next = '9999-12-31' OR t.next IS r.ends)
FROM stretch t
JOIN _annex_revision r ON r.id = t.revision_id
JOIN _named_revision n ON n.revision_id = r.id
LEFT JOIN _annex_revision s ON s.id = t.scope_id;

INSERT INTO _revision_column
SELECT r.id, c.position, s.scope_id, n.area_id, n.area_code, n.area_name, n.forecast_area, r.annex,
       s.as_of, s.is_latest, r.is_provisional, c.level, c.warning, c.element, c.quantity,
       s.starts, s.ends, s.spans,
       NOT r.is_provisional
       AND EXISTS (SELECT 1 FROM _provisional WHERE area_id = n.area_id AND quantity = c.quantity)
FROM (SELECT revision_id, scope_id, as_of, max(is_latest) AS is_latest,
             min(starts) AS starts, max(ends) AS ends, count(*) AS spans
      FROM _annex_span GROUP BY 1, 2) s
JOIN _annex_revision r ON r.id = s.revision_id
JOIN _named_revision n ON n.revision_id = r.id
JOIN _annex_column c ON c.annex = r.annex AND c.quantity IS NOT NULL;
