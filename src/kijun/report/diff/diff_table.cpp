#include "kijun/report/diff/diff_table.h"

#include "kijun/base/strings.h"
#include "kijun/report/diff/diff_phrases.h"

#include <set>

namespace kijun {
namespace {

/// A row without its area and dates.
struct DiffLine {
    std::string_view subject;
    std::string warning;
    std::string element;
    std::string zone;
    std::string_view kind;
    std::string before;
    std::string after;
    std::set<Reached> reached;
    std::vector<std::string> remarks;
};

DiffLine diff_line_of(const Change& change) {
    DiffLine line{"criterion",
                  change.warning.name(),
                  change.element,
                  change.zone,
                  to_string(change.kind),
                  change.before ? change.before->rule->text : "",
                  change.after ? change.after->rule->text : "",
                  {},
                  remarks_on(change)};
    for (const ThresholdChange& threshold : change.thresholds) {
        line.reached.insert(threshold.reached);
    }
    for (const Detail& detail : change.details) {
        if (detail.reached) {
            line.reached.insert(*detail.reached);
        } else if (detail.kind != Detail::Kind::footnote) {
            // The numbers alone no longer say which way the criterion as a whole has moved.
            line.reached.clear();
            break;
        }
    }
    return line;
}

DiffLine diff_line_of(const ZoneChange& change) {
    DiffLine line{"zones",
                  change.warning.name(),
                  change.element,
                  "",
                  to_string(change.kind),
                  join(change.before, ", "),
                  join(change.after, ", ")};
    for (const ThresholdChange& threshold : change.thresholds) {
        line.reached.insert(threshold.reached);
        line.remarks.push_back(phrase(threshold));
    }
    return line;
}

void add_row(Table& table, const Area& area, std::optional<Date> from, std::optional<Date> to,
             const DiffLine& line) {
    const auto date = [](std::optional<Date> day) {
        return day ? Value(to_string(*day)) : Value();
    };
    const std::string_view reached = line.reached.size() > 1 ? "mixed"
                                     : line.reached.empty()  ? ""
                                                             : to_string(*line.reached.begin());
    table.rows.push_back(
        {text_or_null(area.code), text_or_null(area.name), text_or_null(area.forecast_area),
         date(from), date(to), text_or_null(line.subject), text_or_null(line.warning),
         text_or_null(line.element), text_or_null(line.zone), text_or_null(line.kind),
         text_or_null(line.before), text_or_null(line.after), text_or_null(reached),
         text_or_null(join(line.remarks, "; "))});
}

void add_sheet_rows(Table& table, const SheetDiff& diff) {
    const auto add = [&](const DiffLine& line) {
        add_row(table, diff.area, diff.before ? std::optional(diff.before->as_of) : std::nullopt,
                diff.after ? std::optional(diff.after->as_of) : std::nullopt, line);
    };
    if (std::vector<std::string> caveats = caveats_of(diff); !caveats.empty()) {
        add({.subject = "area", .remarks = std::move(caveats)});
    }
    for (const HeadingChange& heading : diff.headings) {
        add({"area", "", std::string(to_string(heading.kind)), "", "changed", heading.before,
             heading.after});
    }
    for (const Change& change : diff.changes) {
        add(diff_line_of(change));
    }
    for (const ZoneChange& change : diff.zones) {
        add(diff_line_of(change));
    }
}

void add_mesh_rows(Table& table, const AnnexChange& grid) {
    const std::string annex = "別紙" + grid.annex;
    add_row(table, grid.area, grid.before, grid.after,
            {.subject = "annex", .element = annex, .kind = "changed", .remarks = {phrase(grid)}});
    for (const AnnexRowChange& cell : grid.cells) {
        DiffLine line{"cell", "", annex, cell.mesh, to_string(cell.kind)};
        line.remarks = {phrase(cell)};
        if (cell.reached) {
            line.reached = {*cell.reached};
        }
        add_row(table, grid.area, grid.before, grid.after, line);
    }
}

} // namespace

Table diff_table(const Diff& diff) {
    Table table{{"area_code", "area_name", "forecast_area", "from", "to", "subject", "warning",
                 "element", "zone", "kind", "before", "after", "reached", "remarks"},
                {}};
    for (const SheetDiff& area : diff.areas) {
        add_sheet_rows(table, area);
    }
    for (const AnnexChange& grid : diff.grids) {
        add_mesh_rows(table, grid);
    }
    return table;
}

} // namespace kijun
