// What an import did: labelled counts for a person, and every sheet and warning for a script.
#pragma once

#include "kijun/diff/history/import_changes.h"
#include "kijun/report/diff/import_changes_report.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

#include <string>
#include <vector>

namespace kijun {

/// `warning: file:line: message`. Unless `each_repair`, a repair that many files needed is one
/// line, so that it does not bury the warnings that need a person.
std::vector<std::string> warning_lines(const ImportReport& report, bool each_repair);

/// A row for each sheet.
Table import_table(const ImportReport& report);

/// A row for each annex file.
Table annex_table(const ImportReport& report);

std::string render_import(const ImportReport& report, const Terminal& terminal);
Json import_json(const ImportReport& report, const Diff& changes, bool is_written);

} // namespace kijun
