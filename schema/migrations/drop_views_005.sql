-- Frees the names that today's views take from format 5's. copy_from_005.sql does the rest.

DROP VIEW threshold_changes;
DROP VIEW surge_thresholds;
DROP VIEW forecast_rivers;
DROP VIEW landslide_lines;
DROP VIEW grid_thresholds;
DROP VIEW annex_revisions;
DROP VIEW mesh_entry;
DROP VIEW named_revision;
DROP VIEW annex_area;
DROP VIEW owned_revision;
DROP VIEW corrections;
DROP VIEW import_warnings;
DROP VIEW station_values;
DROP VIEW notes;
DROP VIEW footnotes;
DROP VIEW conditions;
DROP VIEW thresholds;
DROP VIEW criteria;
DROP VIEW retirements;
DROP VIEW areas;
DROP VIEW revisions;
DROP VIEW revision_step;
DROP VIEW retired_code;
DROP VIEW area_code;
