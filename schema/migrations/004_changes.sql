-- What changed between an area's successive revisions, for SQL users.

-- One row for each number that differs from the area's revision before: `changed` with both
-- values, or `added` or `removed` with one. `kijun diff` reports every other kind of change too.
--
-- A number is known by its criterion, zone, season, station, river, quantity and direction, which
-- make its `label`. Several with one label are told apart by their neighbours in the rule, then by
-- an equal value, and last by their order of size.
CREATE VIEW threshold_changes AS
WITH step AS (
    SELECT r.id AS new_id,
           (SELECT id FROM revision WHERE area_id = r.area_id AND as_of < r.as_of
            ORDER BY as_of DESC) AS old_id
    FROM revision r),
number AS (
    SELECT s.new_id, s.old_id, side.is_new, e.warning_id, e.hazard, e.element,
           coalesce(n.zone, nullif(e.zone, '')) AS zone, n.season, n.station, n.river,
           n.name AS quantity, n.unit, n.op, n.value, n.value_to,
           iif(n.op IN ('>=', '>'), 1, -1) AS sign,
           printf('%d|%d|%Q|%Q|%Q|%Q|%Q|%Q|%s|%d', s.new_id, e.warning_id, e.element, e.zone,
                  n.zone, n.season, n.station, n.river, n.name, n.op IN ('>=', '>')) AS label,
           (SELECT group_concat(part) FROM (
                SELECT coalesce(name, kind) AS part FROM condition
                WHERE rule_id = n.rule_id AND (parent = n.parent OR position = n.parent)
                ORDER BY 1)) AS neighbours
    FROM step s
    CROSS JOIN (SELECT 0 AS is_new UNION ALL SELECT 1) side
    CROSS JOIN criterion c ON c.revision_id = iif(side.is_new, s.new_id, s.old_id)
    CROSS JOIN entry e ON e.id = c.entry_id
    CROSS JOIN condition n ON n.rule_id = e.rule_id AND n.kind = 'comparison'
    -- Most criteria are the same row in the same place on both sides, and need no more work.
    WHERE s.old_id IS NOT NULL
      AND c.entry_id IS NOT (SELECT entry_id FROM criterion
                             WHERE revision_id = iif(side.is_new, s.old_id, s.new_id)
                               AND position = c.position)),
-- Neighbours count only where both sides have as many numbers with them.
placed AS (
    SELECT *, iif(sum(is_new * 2 - 1) OVER (PARTITION BY label, neighbours) = 0, neighbours, '')
                  AS place
    FROM number),
compared AS (
    SELECT *, sum(is_new * 2 - 1) OVER (PARTITION BY label, place, op, value, value_to) = 0
                  AS is_kept
    FROM placed),
ranked AS (
    SELECT *, row_number() OVER (PARTITION BY label, place, is_new ORDER BY value) AS rank
    FROM compared WHERE NOT is_kept),
paired AS (
    SELECT new_id, old_id, warning_id, hazard, element, zone, season, station, river, quantity,
           unit, sign,
           max(iif(is_new, NULL, op)) AS op_before, max(iif(is_new, op, NULL)) AS op_after,
           max(iif(is_new, NULL, value)) AS before, max(iif(is_new, value, NULL)) AS after,
           max(iif(is_new, NULL, value_to)) AS value_to_before,
           max(iif(is_new, value_to, NULL)) AS value_to_after
    FROM ranked GROUP BY label, place, rank)
SELECT r.area_code, r.area_name, r.forecast_area, o.as_of AS previous_as_of, r.as_of, r.is_latest,
       w.class, w.level, w.phenomenon, w.name AS warning, nullif(p.hazard, '') AS hazard,
       nullif(p.element, '') AS element, p.zone, p.season, p.station, p.river, p.quantity, p.unit,
       CASE WHEN p.before IS NULL THEN 'added' WHEN p.after IS NULL THEN 'removed'
            ELSE 'changed' END AS kind,
       p.before, p.after,
       -- A band counts from the end at which it holds for certain, and > is later than >=.
       CASE WHEN p.before IS NULL OR p.after IS NULL THEN NULL
            WHEN (sign * coalesce(value_to_after, p.after), sign * p.after, -length(op_after))
               < (sign * coalesce(value_to_before, p.before), sign * p.before, -length(op_before))
            THEN 'sooner' ELSE 'later' END AS reached,
       p.op_before, p.op_after, p.value_to_before, p.value_to_after
FROM paired p
JOIN revisions r ON r.revision_id = p.new_id
JOIN revision o ON o.id = p.old_id
JOIN warning w ON w.id = p.warning_id
-- A number is not added or removed just because the other side is cut off or not understood there.
WHERE (p.before IS NOT NULL OR NOT o.is_partial) AND (p.after IS NOT NULL OR NOT r.is_partial)
  AND (p.before IS NOT NULL AND p.after IS NOT NULL
       OR NOT EXISTS (SELECT 1 FROM criteria
                      WHERE revision_id = iif(p.before IS NULL, p.old_id, p.new_id)
                        AND warning = w.name AND status = 'unparsed'));
