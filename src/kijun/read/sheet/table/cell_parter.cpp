#include "kijun/read/sheet/table/cell_parter.h"

#include "kijun/read/sheet/table/zone_cell.h"

#include <algorithm>

namespace kijun {
namespace {

/// Labels and zones stand at the front of a cell, so later gaps need no look.
constexpr std::size_t most_gaps = 8;

using Halves = std::pair<std::string_view, std::string_view>;

/// The text on either side of each of its first gaps.
std::vector<Halves> cuts_of(std::string_view text) {
    std::vector<Halves> cuts;
    for (std::string_view rest = text; !rest.empty() && cuts.size() < most_gaps;) {
        const std::string_view front = text.substr(0, text.size() - rest.size());
        bool is_gap = false;
        while (consume(rest, " ") || consume(rest, "\n") || consume(rest, "　")) {
            is_gap = true;
        }
        if (is_gap && !front.empty() && !rest.empty()) {
            cuts.emplace_back(front, rest);
        }
        rest.remove_prefix(std::min<std::size_t>(rest.size(), 1));
    }
    return cuts;
}

} // namespace

CellRow CellParter::part_labels(const CellRow& row) const {
    CellRow parted{row.line, {}};
    parted.cells.reserve(row.cells.size());
    const Phenomenon* phenomenon = labels_.phenomenon();
    bool has_phenomenon = false;
    bool has_element = false;
    const auto fits = [&](const Label& label) {
        if (!label.element.empty()) {
            return !has_element && phenomenon != nullptr && phenomenon->has_element(label.element);
        }
        return !has_element && (!has_phenomenon || label.phenomena.empty());
    };
    const auto keep = [&](const Cell* cell) {
        parted.cells.push_back(cell);
        if (cell->label && !cell->label->phenomena.empty()) {
            phenomenon = cell->label->phenomena.front();
            has_phenomenon = true;
        }
        has_element = has_element || !cell->label || !cell->label->element.empty();
    };
    for (const Cell* cell : row.cells) {
        while (!cell->label && !has_element && cell->has_gap) {
            // The longest label wins: `暴風 雪` is one word, and a mark stays with its label.
            const std::vector<Halves> cuts = cuts_of(cell->original);
            const auto cut = std::find_if(cuts.rbegin(), cuts.rend(), [&](const Halves& halves) {
                const Cell& front = cells_.read(halves.first);
                return front.label && fits(*front.label);
            });
            if (cut == cuts.rend() ||
                (!has_phenomenon && parted.cells.empty() && row.cells.size() == 1 &&
                 !labels_.warnings().empty() && entries_.is_completed_by(*cell))) {
                break;
            }
            keep(&cells_.read(cut->first));
            cell = &cells_.read(cut->second);
        }
        keep(cell);
    }
    return parted;
}

std::vector<const Cell*> CellParter::part_zone(const Cell& cell) const {
    if (cell.has_gap && !labels_.element().empty() && !probe_.is_rule_without_zone(cell.text)) {
        for (const auto& [front, back] : cuts_of(cell.original)) {
            const Cell& zone = cells_.read(front);
            const Cell& rule = cells_.read(back);
            const bool is_zone =
                has_zone_shape(zone) &&
                (probe_.is_rule(cell.text) || !zone.marks.empty() || entries_.is_known_zone(zone));
            const bool opens_with_mark = cells_.read(back.substr(0, back.find(' '))).key.empty();
            if (is_zone && !opens_with_mark && probe_.is_rule_without_zone(rule.text)) {
                return {&zone, &rule};
            }
        }
    }
    return {&cell};
}

std::vector<const Cell*> CellParter::part_values(const Cell& cell, std::size_t count) const {
    std::vector<const Cell*> values;
    if (probe_.is_rule(cell.text)) {
        return values;
    }
    const std::string_view text = cell.original;
    for (const std::string_view part : split(text, contains(text, "\n") ? "\n" : " ")) {
        values.push_back(&cells_.read(part));
    }
    const auto is_whole = [this](const Cell* value) {
        return probe_.is_rule_without_zone(value->text);
    };
    if (values.size() != count || !std::ranges::all_of(values, is_whole)) {
        values.clear();
    }
    return values;
}

} // namespace kijun
