#include "kijun/parse/sheet/sheet_builder.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/model/sheet/sheet_layout.h"
#include "kijun/model/zone.h"
#include "kijun/parse/sheet/notes.h"

#include <fmt/core.h>

#include <algorithm>

namespace kijun {
namespace {

bool same_criterion(const Criterion& a, const Criterion& b) {
    return a.warning == b.warning && a.element == b.element && a.zone == b.zone;
}

/// The warnings that every sheet with levels has a row for, blank or not, and this one lacks.
std::vector<std::string> missing_warnings(const Sheet& sheet) {
    std::vector<std::string> missing;
    for (const Phenomenon& phenomenon : phenomena()) {
        for (int level = 5; level >= 2 && phenomenon.name != "洪水"; --level) {
            const WarningClass warning_class = *class_of_level(level);
            const auto is_it = [&](const Criterion& criterion) {
                return criterion.warning.warning_class == warning_class &&
                       criterion.warning.phenomenon == phenomenon.name;
            };
            if (std::ranges::none_of(sheet.criteria, is_it) &&
                phenomenon.has_class(warning_class)) {
                missing.push_back(fmt::format("{}{}", phenomenon.name, to_string(warning_class)));
            }
        }
    }
    return missing;
}

} // namespace

SheetBuilder::SheetBuilder(std::string file, Heading heading, CellCache& cells, RuleCache& rules)
    : file_(std::move(file)), heading_(std::move(heading)), rules_(rules),
      table_(file_, cells, rules, sheet_.notices), last_line_(heading_.line) {}

void SheetBuilder::add_row(const CellRow& row) {
    const std::string& first = row.cells.front()->key;
    if (row.cells.size() == 1 &&
        (first.starts_with(attribution_word) || first.starts_with(correction_word))) {
        follows_note_ = false;
        if (!first.starts_with(attribution_word)) {
            add_stray_row(row);
        }
        return;
    }
    last_line_ = row.line;
    follows_note_ = read_note_row(row, follows_note_, sheet_.footnotes);
    if (!follows_note_) {
        table_.read(row);
    }
    limits::sheet_notices.check(sheet_.notices.size(), file_, row.line);
    if (table_.entries().size() > most_criteria || sheet_.footnotes.size() > most_footnotes) {
        throw InputError({file_, row.line},
                         fmt::format("a sheet may have {} criteria and {} footnotes at most",
                                     most_criteria, most_footnotes));
    }
}

void SheetBuilder::add_stray_row(const CellRow& row) {
    sheet_.notices.push_back(
        {Notice::Kind::unread_row, row.line, "stands outside the table: " + row.text()});
    limits::sheet_notices.check(sheet_.notices.size(), file_, row.line);
}

void SheetBuilder::take_heading(const SheetOptions& options) {
    const int first_row = table_.entries().empty() ? 1 : table_.entries().front().line;
    const Location top{file_, heading_.line > 0 ? heading_.line : first_row};
    if (!heading_.date && !options.as_of) {
        throw InputError(top, "the sheet has no date (such as 令和8年5月28日現在); give one with "
                              "--as-of");
    }
    if (options.as_of_must_agree && heading_.date && options.as_of &&
        heading_.date != options.as_of) {
        throw InputError({file_, heading_.date_line},
                         fmt::format("the sheet is dated {}, but --as-of says {}",
                                     to_string(*heading_.date), to_string(*options.as_of)));
    }
    if (heading_.area.name.empty() || heading_.area.forecast_area.empty()) {
        throw InputError(top, "the sheet does not name its area: above the table it needs a row "
                              "with the area's name, 府県予報区 and that area's name");
    }
    sheet_.area = heading_.area;
    sheet_.as_of = heading_.date ? *heading_.date : *options.as_of;
    sheet_.office = heading_.office;
    sheet_.primary_division = heading_.primary_division;
    sheet_.municipal_group = heading_.municipal_group;
    sheet_.source.name = file_;
}

void SheetBuilder::take_entries() {
    static const std::vector<MarkedText> no_zone(1);
    std::vector<std::vector<std::string>> marks;
    sheet_.criteria.reserve(table_.entries().size() + 8);
    const auto add = [&](const TableEntry& entry, const Warning& warning, const MarkedText& zone) {
        const RuleReading reading =
            entry.problem.empty() ? rules_.read(entry.text, {warning.phenomenon, entry.element})
                                  : unparsed_reading(entry.text, entry.problem);
        Criterion criterion{warning,         std::string(entry.hazard),
                            entry.element,   zone.text,
                            entry.zone_kind, reading.rule,
                            entry.original,  entry.line};
        if (!zone.text.empty() && !criterion.zone_kind) {
            criterion.zone_kind = zone_kind_of(zone.text);
        }
        const auto twin = std::ranges::find_if(sheet_.criteria, [&](const Criterion& other) {
            return same_criterion(other, criterion);
        });
        if (twin != sheet_.criteria.end()) {
            if (wording_key(twin->rule->text) == wording_key(criterion.rule->text)) {
                return;
            }
            throw InputError({file_, entry.line},
                             fmt::format("{} is given twice with different values: '{}' on line {} "
                                         "and '{}' here",
                                         criterion.label(), abbreviate(twin->rule->text),
                                         twin->source_line, abbreviate(criterion.rule->text)));
        }
        if (sheet_.criteria.size() == most_criteria) {
            throw InputError({file_, entry.line},
                             fmt::format("a sheet may have {} criteria at most", most_criteria));
        }
        for (const std::string& repair : reading.repairs) {
            sheet_.notices.push_back({Notice::Kind::repair, entry.line, repair});
        }
        if (!reading.complaint.empty()) {
            sheet_.notices.push_back({Notice::Kind::unparsed, entry.line,
                                      criterion.label() + " is unparsed: " + reading.complaint});
        }
        sheet_.criteria.push_back(std::move(criterion));
        marks.push_back(entry.marks);
        marks.back().insert(marks.back().end(), zone.marks.begin(), zone.marks.end());
    };
    for (const TableEntry& entry : table_.entries()) {
        for (const Warning& warning : entry.warnings) {
            for (const MarkedText& zone : entry.zones.empty() ? no_zone : entry.zones) {
                add(entry, warning, zone);
            }
        }
    }
    attach_footnotes(sheet_, marks, rules_);
}

void SheetBuilder::check_whole(const SheetOptions& options) {
    if (sheet_.criteria.empty()) {
        throw InputError({file_, last_line_}, "the sheet is cut off before its first criterion");
    }
    const auto has = [this](auto predicate) {
        return std::ranges::any_of(sheet_.criteria, predicate, &Criterion::warning);
    };
    const bool has_levels = heading_.titled_layout == Layout::levels ||
                            has([](const Warning& warning) { return warning.level.has_value(); });
    sheet_.layout = has_levels ? Layout::levels : Layout::legacy;

    // The legacy layout leaves out rows at will, so only a whole class missing shows a cut.
    const TableEntry& last = table_.entries().back();
    const bool ends_inside_river_row =
        last.line == last_line_ && std::string_view("別紙").starts_with(last.text);
    sheet_.partial = has_levels ? !table_.river_area() || ends_inside_river_row
                                : !has([](const Warning& warning) {
                                      return warning.warning_class == WarningClass::advisory;
                                  });
    if (sheet_.partial && has_levels && !options.partial) {
        throw InputError({file_, last_line_},
                         "the sheet is cut off: it ends before its river row (別紙3); --partial "
                         "imports what is there");
    }
    if (sheet_.partial) {
        sheet_.notices.push_back({Notice::Kind::incomplete, last_line_,
                                  "the sheet is cut off here, perhaps inside its last row"});
    } else if (const auto missing =
                   has_levels ? missing_warnings(sheet_) : std::vector<std::string>();
               !missing.empty()) {
        sheet_.notices.push_back(
            {Notice::Kind::incomplete, heading_.line, "no row for " + join(missing, ", ")});
    }
    if (const auto& named = table_.river_area(); named && !named->empty() &&
                                                 *named != sheet_.area.name &&
                                                 name_key(*named) != name_key(sheet_.area.name)) {
        sheet_.notices.push_back(
            {Notice::Kind::incomplete, last.line,
             fmt::format("the river row names {}, but the heading {}", *named, sheet_.area.name)});
    }
}

Sheet SheetBuilder::finish(const SheetOptions& options) {
    take_heading(options);
    take_entries();
    check_whole(options);
    std::ranges::stable_sort(sheet_.notices, {}, &Notice::source_line);
    sheet_.notices.erase(std::unique(sheet_.notices.begin(), sheet_.notices.end()),
                         sheet_.notices.end());
    return std::move(sheet_);
}

} // namespace kijun
