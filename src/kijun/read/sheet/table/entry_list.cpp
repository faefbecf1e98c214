#include "kijun/read/sheet/table/entry_list.h"

#include "kijun/base/error.h"
#include "kijun/model/zone.h"
#include "kijun/read/sheet/table/zone_cell.h"

#include <algorithm>
#include <span>

namespace kijun {
namespace {

/// A rule broken over more lines than this is not a rule.
constexpr std::size_t longest_joined_rule = 4000;

/// The `②` or the `冬期:` that opens a further part of a rule; empty if there is none.
std::string_view opening_of(std::string_view text) {
    std::string_view rest = text;
    if (const char32_t first = rest.empty() ? 0 : take_code_point(rest);
        first >= U'②' && first <= U'⑳') {
        return text.substr(0, text.size() - rest.size());
    }
    const auto end = text.find_first_of(":=");
    return end == std::string_view::npos ? "" : text.substr(0, end + 1);
}

bool same_zones(const TableEntry& a, const TableEntry& b) {
    return std::ranges::equal(a.zones, b.zones, {}, &MarkedText::text, &MarkedText::text);
}

} // namespace

bool EntryList::join_row(const TableEntry& entry) {
    const TableEntry* above = last();
    const bool joins = above != nullptr && above->warnings == entry.warnings &&
                       above->element == entry.element && same_zones(*above, entry) &&
                       continues_last(entry.text, true, entry.line);
    if (joins) {
        entries_.back().append(entry.text, entry.original, entry.marks);
    }
    return joins;
}

bool EntryList::join_line(const Cell& cell, int line) {
    const bool joins = continues_last(cell.text, false, line);
    if (joins) {
        entries_.back().append(cell.text, cell.original, cell.marks);
    }
    return joins;
}

/// Text that is a whole rule by itself is a second value for the criterion, unless it opens with
/// a part that the rule above lacks, or is that rule's branch for another zone.
bool EntryList::continues_last(std::string_view text, bool is_labelled, int line) const {
    const std::string& above = entries_.back().text;
    if (above.size() > longest_joined_rule) {
        throw InputError({file_, line}, Phrase("sheet.runs_on"));
    }
    const std::string_view opening = opening_of(text);
    if (above.empty() || (!opening.empty() && !contains(above, opening))) {
        return !(is_labelled && above.empty());
    }
    const Condition* own = probe_.read(text);
    const Condition* before = probe_.read(above);
    if (own == nullptr || before == nullptr) {
        return !is_labelled;
    }
    if (own->as<InZone>() == nullptr || before->as<Comparison>() != nullptr ||
        contains(above, own->as<InZone>()->label)) {
        return false;
    }
    const Condition* joined = probe_.read(above + " " + std::string(text));
    return joined != nullptr && joined->as<AnyOf>() != nullptr;
}

bool EntryList::is_completed_by(const Cell& cell) const {
    const TableEntry* above = last();
    return above != nullptr && !above->text.empty() && !probe_.is_rule(above->text) &&
           probe_.is_rule(above->text + " " + cell.text);
}

bool EntryList::is_known_zone(const Cell& cell) const {
    if (!has_zone_shape(cell)) {
        return false;
    }
    const auto was_seen = [this](const std::string& name) {
        // A sheet has some fifty entries; looking no further back keeps a huge file linear.
        const auto recent = std::span(entries_).last(std::min<std::size_t>(entries_.size(), 100));
        return std::ranges::any_of(recent, [&name](const TableEntry& entry) {
            return std::ranges::find(entry.zones, name, &MarkedText::text) != entry.zones.end();
        });
    };
    return std::ranges::any_of(read_zones(cell), [&was_seen](const MarkedText& zone) {
        return zone_kind_of(zone.text) || !excluded_zone(zone.text).empty() || was_seen(zone.text);
    });
}

} // namespace kijun
