#include "kijun/read/sheet/sheet_builder.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/formats/doubt.h"
#include "kijun/formats/limits.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/model/sheet/sheet_layout.h"
#include "kijun/model/zone.h"
#include "kijun/read/sheet/notes.h"

#include <algorithm>

namespace kijun {
namespace {

bool same_criterion(const Criterion& a, const Criterion& b) {
    return a.warning == b.warning && a.element == b.element && a.zone == b.zone;
}

/// 記録的短時間大雨情報, with which the legacy layout ends.
bool is_record_rain(const TableEntry& entry) {
    return entry.warnings.front().warning_class == WarningClass::information;
}

/// Every area has criteria of wind, and no sheet names a zone on land to give it nothing. Where
/// such cells are empty for several warnings, the values are lost, and no empty cell means "none".
bool has_lost_values(const std::vector<TableEntry>& entries) {
    std::set<std::string> emptied;
    for (const TableEntry& entry : entries) {
        if (!entry.text.empty()) {
            continue;
        }
        const std::string name = entry.warnings.front().name();
        const bool needs_value = entry.zones.empty()
                                     ? name == "暴風警報" || name == "強風注意報"
                                     : entry.zone_kind != ZoneKind::sea &&
                                           zone_kind_of(entry.zones.front().text) != ZoneKind::sea;
        if (needs_value) {
            emptied.insert(name);
        }
    }
    return emptied.size() > 1;
}

} // namespace

SheetBuilder::SheetBuilder(std::string file, Heading heading, CellCache& cells, RuleCache& rules)
    : file_(std::move(file)), heading_(std::move(heading)), rules_(rules),
      table_(file_, cells, rules, sheet_.notices), last_line_(heading_.line) {}

void SheetBuilder::notify(Notice::Kind kind, int line, const Phrase& why) {
    sheet_.notices.push_back({kind, line, why});
}

void SheetBuilder::check_size(int line) const {
    limits::sheet_notices.check(sheet_.notices.size() + own_corrections_.size(), file_, line);
    if (table_.entries().size() > most_criteria || sheet_.footnotes.size() > most_footnotes) {
        throw InputError({file_, line}, Phrase("sheet.too_large", {{"criteria", most_criteria},
                                                                   {"footnotes", most_footnotes}}));
    }
}

/// The lines that `kijun export` puts under the footnotes.
bool SheetBuilder::take_export_note(const CellRow& row) {
    const Cell& cell = *row.cells.front();
    if (row.cells.size() > 1) {
        return false;
    }
    if (auto correction = correction_in_note(cell.normalized)) {
        own_corrections_.push_back(std::move(*correction));
    } else if (const auto misprint = misprint_in_note(cell.normalized)) {
        sheet_.notices.emplace_back(misprint->notice()).source_line = row.line;
    } else if (cell.key.starts_with(correction_word)) {
        notify(Notice::Kind::unread_row, row.line,
               Phrase("sheet.stray_row", {{"text", row.text()}}));
    } else {
        return cell.key.starts_with(attribution_word);
    }
    return true;
}

void SheetBuilder::add_row(const CellRow& row) {
    if (take_export_note(row)) {
        follows_note_ = false;
        open_line_ = 0;
    } else {
        last_line_ = open_line_ = row.line;
        if (std::ranges::any_of(row.cells, &Cell::is_in_doubt)) {
            doubtful_lines_.insert(row.line);
        }
        follows_note_ = read_note_row(row, follows_note_, sheet_.footnotes);
        if (!follows_note_ && !table_.read(row)) {
            follows_note_ = read_unmarked_note(row, sheet_.footnotes);
            if (!follows_note_) {
                notify(Notice::Kind::unread_row, row.line,
                       Phrase("sheet.unread_row", {{"text", row.text()}}));
            }
        }
    }
    check_size(row.line);
}

void SheetBuilder::add_stray_row(const CellRow& row) {
    // Above the table, the tag alone on its line is part of the title.
    if (row.cells.size() == 1 && table_.entries().empty() &&
        is_provisional_tag(row.cells.front()->key)) {
        heading_.is_provisional = true;
        return;
    }
    // Only the very next line can be the rest of a note: the heading's rows stand between others.
    follows_note_ =
        read_note_row(row, follows_note_ && sheet_.footnotes.back().source_line + 1 == row.line,
                      sheet_.footnotes) ||
        read_unmarked_note(row, sheet_.footnotes);
    if (!follows_note_) {
        notify(Notice::Kind::unread_row, row.line,
               Phrase("sheet.stray_row", {{"text", row.text()}}));
    }
    check_size(row.line);
}

void SheetBuilder::take_heading(const SheetOptions& options) {
    const int first_row = table_.entries().empty() ? 1 : table_.entries().front().line;
    const Location top{file_, heading_.line > 0 ? heading_.line : first_row};
    if (!heading_.date && !options.as_of) {
        throw InputError(top, Phrase("sheet.no_date"));
    }
    if (heading_.date && heading_.date_is_in_doubt && !options.as_of) {
        throw InputError({file_, heading_.date_line},
                         Phrase("sheet.date_in_doubt", {{"date", to_string(*heading_.date)}}));
    }
    // A provisional sheet may bear the date of the normal one that it was worked out from.
    if (heading_.is_provisional && options.as_of_must_agree && options.as_of) {
        heading_.date = options.as_of;
    }
    if (options.as_of_must_agree && heading_.date && options.as_of &&
        heading_.date != options.as_of) {
        throw InputError({file_, heading_.date_line},
                         Phrase("sheet.other_date", {{"date", to_string(*heading_.date)},
                                                     {"given", to_string(*options.as_of)}}));
    }
    if (heading_.area.name.empty() || heading_.area.forecast_area.empty()) {
        throw InputError(top, Phrase("sheet.no_area"));
    }
    sheet_.area = heading_.area;
    sheet_.as_of = heading_.date ? *heading_.date : *options.as_of;
    sheet_.is_provisional = heading_.is_provisional;
    sheet_.office = heading_.office;
    sheet_.primary_division = heading_.primary_division;
    sheet_.municipal_group = heading_.municipal_group;
    sheet_.source.name = file_;
}

bool SheetBuilder::ends_inside(const TableEntry& entry) const {
    // Each layout's last row has a value whose own last letters show it to be whole.
    const bool is_whole =
        entry.text == "別紙3" || (is_record_rain(entry) && entry.text.ends_with("mm"));
    return open_line_ > 0 && &entry == &table_.entries().back() && !is_whole &&
           (sheet_.footnotes.empty() || sheet_.footnotes.back().source_line < entry.line);
}

/// Why the entry's text may not be what the sheet says; empty if it is.
Phrase SheetBuilder::problem_of(const TableEntry& entry) const {
    if (doubtful_lines_.contains(entry.line) || contains(entry.original, doubt_mark)) {
        return Phrase("sheet.in_doubt");
    }
    if (has_lost_values_ && entry.text.empty()) {
        return Phrase("sheet.emptied");
    }
    return ends_inside(entry) ? Phrase("sheet.ends_in_row") : entry.problem;
}

void SheetBuilder::take_entries() {
    static const std::vector<MarkedText> no_zone(1);
    std::vector<std::vector<std::string>> marks;
    sheet_.criteria.reserve(table_.entries().size() + 8);
    marks.reserve(sheet_.criteria.capacity());
    has_lost_values_ = has_lost_values(table_.entries());
    RuleCache own_rules(own_corrections_);
    RuleReading untrusted;
    // The database's corrections come before those that the sheet names.
    const auto read_entry = [&](const TableEntry& entry,
                                const Warning& warning) -> const RuleReading& {
        if (const Phrase problem = problem_of(entry); !problem.empty()) {
            // The mark keeps it unparsed in an export too.
            const std::string_view mark = problem == entry.problem ? "" : doubt_mark;
            return untrusted = unparsed_reading(entry.text + std::string(mark), problem);
        }
        const RuleContext context{warning.phenomenon, entry.element};
        const RuleReading& known = rules_.read(entry.text, context);
        return known.complaint.empty() || own_corrections_.empty()
                   ? known
                   : own_rules.read(entry.text, context);
    };
    const auto add = [&](const TableEntry& entry, const Warning& warning, const MarkedText& zone) {
        const RuleReading& reading = read_entry(entry, warning);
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
            throw InputError(
                {file_, entry.line},
                Phrase("sheet.given_twice", {{"criterion", criterion.label()},
                                             {"first", abbreviate(twin->rule->text)},
                                             {"line", twin->source_line},
                                             {"second", abbreviate(criterion.rule->text)}}));
        }
        if (sheet_.criteria.size() == most_criteria) {
            throw InputError({file_, entry.line},
                             Phrase("sheet.too_many_criteria", {{"most", most_criteria}}));
        }
        for (const Notice& repair : reading.repairs) {
            sheet_.notices.emplace_back(repair).source_line = entry.line;
        }
        if (!reading.complaint.empty()) {
            notify(Notice::Kind::unparsed, entry.line,
                   Phrase("sheet.unparsed",
                          {{"criterion", criterion.label()}, {"cause", reading.complaint}}));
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
    marks_without_note_ = attach_footnotes(sheet_, marks, rules_);
}

/// What shows that the sheet is cut off; empty if nothing does.
Phrase SheetBuilder::sign_of_cut() const {
    const TableEntry& last = table_.entries().back();
    const bool ends_inside_river_row =
        last.line == last_line_ && std::string_view("別紙").starts_with(last.text);
    if (sheet_.layout == Layout::levels && (!table_.river_area() || ends_inside_river_row)) {
        return Phrase("sheet.cut.no_river_row");
    }
    if (ends_inside(last) && is_record_rain(last)) {
        return Phrase("sheet.ends_in_row");
    }
    if (!marks_without_note_.empty()) {
        const auto& [mark, line] = *marks_without_note_.begin();
        return Phrase("sheet.cut.no_footnote", {{"mark", mark}, {"line", line}});
    }
    if (open_line_ > 0 && follows_note_ &&
        !ends_with_any_word(sheet_.footnotes.back().text, {"。", "。)", "。」", "ます", "です"})) {
        return Phrase("sheet.cut.in_footnote");
    }
    return {};
}

void SheetBuilder::check_whole(const SheetOptions& options) {
    if (sheet_.criteria.empty()) {
        throw InputError({file_, last_line_}, Phrase("sheet.no_criteria"));
    }
    const auto has = [this](auto predicate) {
        return std::ranges::any_of(sheet_.criteria, predicate, &Criterion::warning);
    };
    const bool has_levels = heading_.titled_layout == Layout::levels ||
                            has([](const Warning& warning) { return warning.level.has_value(); });
    sheet_.layout = has_levels ? Layout::levels : Layout::legacy;

    const Phrase sign = sign_of_cut();
    if (!sign.empty() && !options.partial) {
        throw InputError({file_, last_line_}, Phrase("sheet.cut_off", {{"sign", sign}}));
    }
    // The legacy layout leaves out rows at will, so one without 注意報 is only marked.
    sheet_.partial = !sign.empty() || (!has_levels && !has([](const Warning& warning) {
        return warning.warning_class == WarningClass::advisory;
    }));
    if (sheet_.partial) {
        notify(Notice::Kind::incomplete, last_line_, Phrase("sheet.partial"));
    } else if (const std::vector<Warning> lost = sheet_.missing_warnings(); !lost.empty()) {
        std::vector<Phrase> missing(lost.size());
        std::ranges::transform(lost, missing.begin(),
                               [](const Warning& each) { return Phrase::verbatim(each.name()); });
        notify(Notice::Kind::incomplete, heading_.line,
               Phrase("sheet.missing_rows", {{"warnings", Phrase::joined(missing)}}));
    }
}

/// The river row names the area a second time. If that is another, either may own the criteria.
void SheetBuilder::check_river_area(const SheetOptions& options) {
    const std::string named = table_.river_area().value_or("");
    constexpr std::string_view own_town[] = {"", "本市", "本町", "本村", "当市", "当町", "当村"};
    if (named == sheet_.area.name || named.starts_with("当該") ||
        std::ranges::count(own_town, named) > 0) {
        return;
    }
    // A part of a city may go by the city's name, and a name may have its prefecture before it.
    const std::string in_row = name_key(named);
    const std::string in_heading = name_key(sheet_.area.name);
    if (contains(in_row, in_heading) || contains(in_heading, in_row)) {
        return;
    }
    const int line = table_.entries().back().line;
    const Phrase why("sheet.river_row_differs", {{"named", named}, {"area", sheet_.area.name}});
    if (!options.partial) {
        throw InputError({file_, line}, why);
    }
    notify(Notice::Kind::incomplete, line, why);
}

Sheet SheetBuilder::finish(const SheetOptions& options, bool may_be_cut) {
    open_line_ = may_be_cut ? open_line_ : 0;
    take_heading(options);
    take_entries();
    check_whole(options);
    check_river_area(options);
    std::ranges::stable_sort(sheet_.notices, {}, &Notice::source_line);
    sheet_.notices.erase(std::unique(sheet_.notices.begin(), sheet_.notices.end()),
                         sheet_.notices.end());
    return std::move(sheet_);
}

} // namespace kijun
