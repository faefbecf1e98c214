// What an import did: labelled counts for a person, and every sheet and warning for a script.
#pragma once

#include "kijun/diff/history/import_changes.h"
#include "kijun/report/diff/import_changes_report.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

#include <string>
#include <vector>

namespace kijun {

/// `warning: file:line: message` for what needs a person. With `is_verbose`, also each repair and
/// each skipped file.
std::vector<std::string> warning_lines(const ImportReport& report, bool is_verbose);

/// A row for each sheet.
Table import_table(const ImportReport& report);

/// A row for each annex file.
Table annex_table(const ImportReport& report);

std::string render_import(const ImportReport& report, const Terminal& terminal);
Json import_json(const ImportReport& report, const Diff& changes, bool is_written);

} // namespace kijun
