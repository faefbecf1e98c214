#include "kijun/report/diff/diff_table.h"

#include "kijun/base/number.h"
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

void add_row(Table& table, const Area& area, const DatePair& dates, const DiffLine& line) {
    const auto date = [](std::optional<Date> day) {
        return day ? Value(to_string(*day)) : Value();
    };
    table.rows.push_back(
        {text_or_null(area.code), text_or_null(area.name), text_or_null(area.forecast_area),
         date(dates.before), date(dates.after), text_or_null(line.subject),
         text_or_null(line.warning), text_or_null(line.element), text_or_null(line.zone),
         text_or_null(line.kind), text_or_null(line.before), text_or_null(line.after),
         text_or_null(line.reached), text_or_null(join(line.remarks, "; "))});
}

void add_sheet_rows(Table& table, const SheetDiff& diff) {
    const auto add = [&](const DiffLine& line) { add_row(table, diff.area, dates_of(diff), line); };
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

void add_annex_rows(Table& table, const Area& area, const AnnexChange& change) {
    const std::string annex = annex_name(change.annex);
    const DatePair dates{change.before, change.after};
    DiffLine counts{.subject = "annex", .element = annex, .kind = "changed"};
    counts.remarks = has_meshes(change.annex) ? remarks_on(change) : std::vector<std::string>();
    counts.remarks.insert(counts.remarks.begin(), phrase(change));
    add_row(table, area, dates, counts);
    for (const AnnexRowChange& row : change.rows) {
        DiffLine line{"cell", "", annex, row.mesh, to_string(row.kind)};
        line.remarks = {phrase(row)};
        if (row.reached) {
            line.reached = to_string(*row.reached);
        }
        add_row(table, area, dates, line);
    }
}

DiffLine diff_line_of(const ProvisionalStep& step) {
    return {.subject = "provisional",
            .element = step.quantity,
            .kind = "changed",
            .before = format_number(step.before),
            .after = format_number(step.after),
            .reached = to_string(step.after < step.before ? Reached::sooner : Reached::later),
            .remarks = {provisional_wording(step).text()}};
}

} // namespace

Table diff_table(const Diff& diff) {
    Table table{{"area_code", "area_name", "forecast_area", "from", "to", "subject", "warning",
                 "element", "zone", "kind", "before", "after", "reached", "remarks"},
                {}};
    for (const AreaDiff& area : diff.areas) {
        if (std::vector<std::string> caveats = caveats_of(area); !caveats.empty()) {
            add_row(table, area.area, area.dates(),
                    {.subject = "area", .remarks = std::move(caveats)});
        }
        if (area.sheet) {
            add_sheet_rows(table, *area.sheet);
        }
        for (const AnnexChange& change : area.annexes) {
            add_annex_rows(table, area.area, change);
        }
        for (const ProvisionalStep& step : area.provisionals) {
            add_row(table, area.area, {std::nullopt, step.day}, diff_line_of(step));
        }
        for (const Omission& omission : omissions_of(area)) {
            add_row(table, area.area, area.sheet ? dates_of(*area.sheet) : DatePair(),
                    {.subject = omission.annexes.empty() ? "area" : "annex",
                     .element = omission.annexes.english(),
                     .kind = "not_compared",
                     .remarks = {omission.sentence.text()}});
        }
    }
    return table;
}

} // namespace kijun
