#include "kijun/report/diff/diff_table.h"

#include "kijun/base/strings.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_caveats.h"
#include "kijun/report/diff/diff_phrases.h"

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
    std::string_view reached;
    std::vector<std::string> remarks;
};

DiffLine diff_line_of(const Change& change) {
    return {"criterion",
            change.warning.name(),
            change.element,
            change.zone,
            to_string(change.kind),
            change.before ? change.before->rule->text : "",
            change.after ? change.after->rule->text : "",
            change.reach ? change.reach->name() : "",
            remarks_on(change)};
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
        const std::string_view reached = to_string(threshold.reached);
        line.reached = line.reached.empty() || line.reached == reached ? reached : "mixed";
        line.remarks.push_back(phrase(threshold));
    }
    return line;
}

void add_row(Table& table, const Area& area, std::optional<Date> from, std::optional<Date> to,
             const DiffLine& line) {
    const auto date = [](std::optional<Date> day) {
        return day ? Value(to_string(*day)) : Value();
    };
    table.rows.push_back(
        {text_or_null(area.code), text_or_null(area.name), text_or_null(area.forecast_area),
         date(from), date(to), text_or_null(line.subject), text_or_null(line.warning),
         text_or_null(line.element), text_or_null(line.zone), text_or_null(line.kind),
         text_or_null(line.before), text_or_null(line.after), text_or_null(line.reached),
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
    for (const GapGroup& gaps : grouped_gaps(diff.annexes_not_compared)) {
        add({.subject = "annex",
             .element = gaps.annexes.english(),
             .kind = "not_compared",
             .remarks = {gaps.sentence().text()}});
    }
}

void add_mesh_rows(Table& table, const AnnexChange& grid) {
    const std::string annex = annex_label(grid.annex);
    add_row(table, grid.area, grid.before, grid.after,
            {.subject = "annex", .element = annex, .kind = "changed", .remarks = {phrase(grid)}});
    for (const AnnexRowChange& cell : grid.cells) {
        DiffLine line{"cell", "", annex, cell.mesh, to_string(cell.kind)};
        line.remarks = {phrase(cell)};
        if (cell.reached) {
            line.reached = to_string(*cell.reached);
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
    for (const Area& area : diff.not_compared) {
        add_row(table, area, {}, {},
                {.subject = "area",
                 .kind = "not_compared",
                 .remarks = {one_sheet_caveat({area}).text()}});
    }
    for (const auto& [area, annex] : diff.left_out) {
        add_row(table, area, {}, {},
                {.subject = "annex",
                 .element = annex_label(annex),
                 .kind = "not_compared",
                 .remarks = {GapGroup{AnnexGap::Reason::missing_after}.why().text()}});
    }
    return table;
}

} // namespace kijun
