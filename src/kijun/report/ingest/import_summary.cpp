#include "kijun/report/ingest/import_summary.h"

#include "kijun/base/strings.h"
#include "kijun/report/writers/table_file.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

constexpr std::size_t most_listed_sheets = 20;

struct Totals {
    std::size_t added = 0;
    std::size_t replaced = 0;
    std::size_t unchanged = 0;
    std::size_t rules = 0;
    std::size_t blanks = 0;
    std::size_t unparsed = 0;
};

Totals totals_of(const ImportReport& report) {
    Totals totals;
    for (const ImportedSheet& sheet : report.sheets) {
        ++(sheet.outcome == Outcome::added      ? totals.added
           : sheet.outcome == Outcome::replaced ? totals.replaced
                                                : totals.unchanged);
        totals.rules += sheet.rules;
        totals.blanks += sheet.blanks;
        totals.unparsed += sheet.unparsed;
    }
    return totals;
}

Value count(std::size_t number) {
    return static_cast<std::int64_t>(number);
}

ImportedAnnex annex_totals(const ImportReport& report) {
    ImportedAnnex totals;
    for (const ImportedAnnex& annex : report.annexes) {
        totals.rows += annex.rows;
        totals.repeats += annex.repeats;
        totals.added += annex.added;
        totals.replaced += annex.replaced;
        totals.unchanged += annex.unchanged;
    }
    return totals;
}

} // namespace

std::vector<std::string> warning_lines(const ImportReport& report, bool is_verbose) {
    std::vector<std::string> lines;
    for (const ImportWarning& warning : report.warnings) {
        if (is_verbose || warning.needs_action()) {
            lines.push_back(worded(warning.needs_action() ? "cli.warning" : "import.repaired",
                                   {{"cause", located(warning.location, warning.cause)}}));
        }
    }
    if (is_verbose) {
        for (const std::string& file : report.skipped_files) {
            lines.push_back(worded("import.skipped", {{"file", file}}));
        }
    }
    return lines;
}

Table import_table(const ImportReport& report) {
    Table table{
        {"area_name", "forecast_area", "as_of", "outcome", "rules", "blank", "unparsed", "file"},
        {}};
    for (const ImportedSheet& sheet : report.sheets) {
        table.rows.push_back({sheet.area.name, sheet.area.forecast_area, to_string(sheet.as_of),
                              text_or_null(to_string(sheet.outcome)), count(sheet.rules),
                              count(sheet.blanks), count(sheet.unparsed), sheet.file});
    }
    return table;
}

Table annex_table(const ImportReport& report) {
    Table table{
        {"annex", "as_of", "areas", "added", "replaced", "unchanged", "rows", "repeats", "file"},
        {}};
    for (const ImportedAnnex& annex : report.annexes) {
        table.rows.push_back({text_or_null(to_string(annex.annex)), to_string(annex.as_of),
                              count(annex.areas), count(annex.added), count(annex.replaced),
                              count(annex.unchanged), count(annex.rows), count(annex.repeats),
                              annex.file});
    }
    return table;
}

std::string render_import(const ImportReport& report, const Terminal& terminal) {
    const Totals totals = totals_of(report);
    std::string text;
    if (!report.sheets.empty() && report.sheets.size() <= most_listed_sheets) {
        Table table = import_table(report);
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            table.rows[i][3] =
                worded("import.outcome." + std::string(to_string(report.sheets[i].outcome)));
        }
        text = render_table(with_worded_headings(std::move(table)), terminal) + "\n";
    }
    const auto add = [&text](const Phrase& line) { text += line.text() + "\n"; };
    add(Phrase("import.total.files", {{"read", report.files},
                                      {"skipped", report.skipped_files.size()},
                                      {"refused", report.refusals.size()}}));
    if (!report.sheets.empty()) {
        add(Phrase("import.total.sheets", {{"added", totals.added},
                                           {"replaced", totals.replaced},
                                           {"unchanged", totals.unchanged}}));
        add(Phrase("import.total.criteria",
                   {{"all", totals.rules + totals.blanks + totals.unparsed},
                    {"rules", totals.rules},
                    {"blank", totals.blanks},
                    {"unparsed", totals.unparsed}}));
    }
    if (!report.annexes.empty()) {
        const ImportedAnnex annexes = annex_totals(report);
        add(Phrase("import.total.annexes", {{"added", annexes.added},
                                            {"replaced", annexes.replaced},
                                            {"unchanged", annexes.unchanged}}));
        add(Phrase("import.total.annex_rows",
                   {{"rows", annexes.rows}, {"repeats", annexes.repeats}}));
    }
    if (report.listed_areas > 0) {
        add(Phrase("import.total.area_table",
                   {{"listed", report.listed_areas}, {"changed", report.changed_listed_areas}}));
    }
    if (report.coded_areas > 0) {
        add(Phrase("import.total.codes", {{"count", report.coded_areas}}));
    }
    if (report.corrections > 0) {
        add(Phrase("import.total.corrections", {{"count", report.corrections}}));
    }
    add(Phrase("import.total.warnings",
               {{"count", std::ranges::count_if(report.warnings, &ImportWarning::needs_action)}}));
    return text;
}

Json import_json(const ImportReport& report, const Diff& changes, bool is_written) {
    const Totals totals = totals_of(report);
    const ImportedAnnex annexes = annex_totals(report);
    Table warnings{{"file", "line", "kind", "message"}, {}};
    for (const ImportWarning& warning : report.warnings) {
        warnings.rows.push_back({warning.location.file, std::int64_t{warning.location.line},
                                 warning.kind, warning.cause.text()});
    }
    Table losses{{"file", "message"}, {}};
    for (const ImportLoss& loss : report.losses) {
        losses.rows.push_back({loss.file, loss.what.text()});
    }
    std::vector<std::string> refusals;
    std::ranges::transform(report.refusal_causes, std::back_inserter(refusals), &Phrase::text);
    return {{"written", is_written},
            {"counts",
             {{"files", report.files},
              {"skipped", report.skipped_files.size()},
              {"refused", report.refusals.size()},
              {"added", totals.added},
              {"replaced", totals.replaced},
              {"unchanged", totals.unchanged},
              {"rules", totals.rules},
              {"blank", totals.blanks},
              {"unparsed", totals.unparsed},
              {"annexes_added", annexes.added},
              {"annexes_replaced", annexes.replaced},
              {"annexes_unchanged", annexes.unchanged},
              {"annex_rows", annexes.rows},
              {"annex_repeats", annexes.repeats},
              {"listed_areas", report.listed_areas},
              {"coded_areas", report.coded_areas},
              {"corrections", report.corrections}}},
            {"sheets", json_of(import_table(report))},
            {"annexes", json_of(annex_table(report))},
            {"changes", import_changes_json(changes)},
            {"warnings", json_of(warnings)},
            {"losses", json_of(losses)},
            {"skipped_files", report.skipped_files},
            {"refusals", refusals}};
}

} // namespace kijun
