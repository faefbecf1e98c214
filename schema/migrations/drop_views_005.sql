-- Frees the names that today's views take from format 5's. copy_from_005.sql does the rest.

DROP VIEW IF EXISTS threshold_changes;
DROP VIEW IF EXISTS surge_thresholds;
DROP VIEW IF EXISTS forecast_rivers;
DROP VIEW IF EXISTS landslide_lines;
DROP VIEW IF EXISTS grid_thresholds;
DROP VIEW IF EXISTS annex_revisions;
DROP VIEW IF EXISTS mesh_entry;
DROP VIEW IF EXISTS named_revision;
DROP VIEW IF EXISTS annex_area;
DROP VIEW IF EXISTS owned_revision;
DROP VIEW IF EXISTS corrections;
DROP VIEW IF EXISTS import_warnings;
DROP VIEW IF EXISTS station_values;
DROP VIEW IF EXISTS notes;
DROP VIEW IF EXISTS footnotes;
DROP VIEW IF EXISTS conditions;
DROP VIEW IF EXISTS thresholds;
DROP VIEW IF EXISTS criteria;
DROP VIEW IF EXISTS retirements;
DROP VIEW IF EXISTS areas;
DROP VIEW IF EXISTS revisions;
DROP VIEW IF EXISTS revision_step;
DROP VIEW IF EXISTS retired_code;
DROP VIEW IF EXISTS area_code;
