#include "kijun/read/sheet/table/table_reader.h"

#include "kijun/base/error.h"
#include "kijun/base/words.h"
#include "kijun/model/zone.h"
#include "kijun/read/sheet/table/zone_cell.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

/// Zones and their rules may stand side by side in one row, but not this many.
constexpr std::size_t most_cells_across = 20;

bool sounds_like_a_condition(std::string_view text) {
    constexpr std::string_view words[] = {
        "以上", "以下", "未満", "場合", "とき", "かつ", "又は", "または", "ただし", "除く",
        "伴う", "続",   "限",   "ない", "℃",    "%",    "cm",   "mm",     "m/s",    "="};
    return has_any_word(text, words);
}

} // namespace

TableReader::TableReader(std::string file, CellCache& cells, RuleCache& rules,
                         std::vector<Notice>& notices)
    : file_(std::move(file)), notices_(notices), labels_(file_, notices), probe_(rules, labels_),
      entries_(file_, probe_), parter_(cells, labels_, probe_, entries_) {}

void TableReader::note_repair(const Phrase& what) {
    notices_.push_back({Notice::Kind::repair, line_, what});
}

bool TableReader::read(const CellRow& source) {
    const CellRow row = parter_.part_labels(source);
    line_ = row.line;
    for (const Cell* cell : row.cells) {
        for (const Notice& repair : cell->repairs) {
            notices_.emplace_back(repair).source_line = line_;
        }
    }
    if (const auto& label = row.cells.front()->label; label && !label->river_warnings.empty()) {
        read_river_row(row);
        return true;
    }
    CellSpan cells = row.cells;
    if (!labels_.take(cells, line_)) {
        return cells.empty() || read_unlabelled_row(cells);
    }
    if (labels_.warnings().empty()) {
        throw InputError({file_, line_}, Phrase("sheet.no_phenomenon"));
    }
    if (cells.size() == 1 && row.cells.size() > source.cells.size()) {
        read_values(parter_.part_zone(*cells.front()));
    } else {
        read_values(cells);
    }
    return true;
}

void TableReader::read_river_row(const CellRow& row) {
    const Cell& label = *row.cells.front();
    TableEntry entry{.line = line_, .warnings = label.label->river_warnings, .marks = label.marks};
    for (const Cell* cell : CellSpan(row.cells).subspan(1)) {
        entry.append(cell->text, cell->original, cell->marks);
    }
    entries_.add(std::move(entry));
    river_area_ = label.label->river_area;
    labels_.end_table();
}

/// An unknown word before a rule is another zone of the row above, and not a new phenomenon,
/// only if that row has a zone and both rules measure the same thing.
bool TableReader::is_next_zone(const Cell& zone, const Cell& rule) const {
    if (!has_zone_shape(zone) || entries_.last() == nullptr || entries_.last()->zones.empty()) {
        return false;
    }
    const std::set<std::string> quantities = probe_.compared_in(rule.text);
    const std::set<std::string> above = probe_.compared_in(entries_.last()->text);
    return !quantities.empty() && !labels_.element().empty() &&
           (above.empty() || quantities == above ||
            (quantities.size() == 1 && quantities.begin()->starts_with("snowfall")));
}

bool TableReader::read_unlabelled_row(CellSpan cells) {
    const Cell& first = *cells.front();
    const bool is_alone = cells.size() == 1;
    const bool is_inside_table = !labels_.warnings().empty();
    const TableEntry* above = is_inside_table ? entries_.last() : nullptr;
    if (above != nullptr && !above->zones.empty() && is_alone &&
        parter_.part_zone(first).size() > 1) {
        read_values(parter_.part_zone(first));
    } else if (is_inside_table && (entries_.is_known_zone(first) ||
                                   (!is_alone && is_next_zone(first, *cells.back())))) {
        read_values(cells);
    } else if (labels_.warning_class() && !river_area_ && !is_alone && has_zone_shape(first)) {
        labels_.set_unknown_phenomenon(first);
        read_values(cells.subspan(1));
    } else if (above != nullptr &&
               (!is_alone || sounds_like_a_condition(first.key) || probe_.is_rule(first.text) ||
                probe_.is_rule(above->text + first.text))) {
        if (is_alone && entries_.join_line(first, line_)) {
            note_repair(Phrase("sheet.joined_line"));
        } else {
            read_values(cells);
        }
    } else {
        return false;
    }
    return true;
}

void TableReader::read_values(CellSpan cells) {
    const Phenomenon* phenomenon = labels_.phenomenon();
    const bool lacks_element =
        labels_.element().empty() && phenomenon != nullptr && !phenomenon->elements.empty();
    if (lacks_element && cells.size() > 1 && std::ranges::none_of(cells[0]->key, is_digit) &&
        !entries_.is_known_zone(*cells.front()) &&
        labels_.warning_class() != WarningClass::emergency) {
        labels_.set_element(cells.front()->key);
        cells = cells.subspan(1);
    }
    TableEntry entry = labels_.new_entry(line_);
    if (cells.size() > 2 && (cells[0]->key == "陸上" || cells[0]->key == "海上") &&
        has_zone_shape(*cells[1])) {
        entry.zone_kind = zone_kind_of(cells.front()->key);
        cells = cells.subspan(1);
    }
    if (!cells.empty() && (cells.size() > 1 ? has_zone_shape(*cells.front())
                                            : entries_.is_known_zone(*cells.front()))) {
        entry.zones = read_zones(*cells.front());
        cells = cells.subspan(1);
    }
    if (!entry.zone_kind && entries_.last() != nullptr &&
        entries_.last()->warnings == entry.warnings && entry.zones.size() == 1 &&
        !zone_kind_of(entry.zones.front().text)) {
        entry.zone_kind = entries_.last()->zone_kind; // the 海上 above is merged over this row too
    }
    if (!entry.zones.empty() && cells.size() > 2 && cells.size() < most_cells_across &&
        entries_.is_known_zone(*cells[1]) && probe_.is_rule(cells[0]->text)) {
        read_rule(cells.first(1), std::move(entry));
        read_values(cells.subspan(1));
        return;
    }
    const auto values = entry.zones.size() > 1 && cells.size() == 1
                            ? parter_.part_values(*cells.front(), entry.zones.size())
                            : std::vector<const Cell*>();
    for (std::size_t i = 0; i < values.size(); ++i) {
        TableEntry one = entry;
        one.zones = {entry.zones[i]};
        note_repair(
            Phrase("sheet.paired", {{"zone", entry.zones[i].text}, {"value", values[i]->text}}));
        read_rule(CellSpan(values).subspan(i, 1), std::move(one));
    }
    if (values.empty()) {
        read_rule(cells, std::move(entry));
    }
}

void TableReader::read_rule(CellSpan cells, TableEntry entry) {
    const auto is_a_value = [this](const Cell* cell) {
        return !probe_.compared_in(cell->text).empty();
    };
    if (cells.size() > 1 && std::ranges::count_if(cells, is_a_value) > 1) {
        entry.problem = Phrase("sheet.several_values");
    }
    for (const Cell* cell : cells) {
        const bool heads_the_rest =
            cell != cells.back() && (cell->key.ends_with("期") || cell->key.ends_with("季"));
        entry.append(heads_the_rest ? cell->text + ":" : cell->text, cell->original, cell->marks);
    }
    if (entries_.join_row(entry)) {
        note_repair(Phrase("sheet.joined_row"));
    } else {
        entries_.add(std::move(entry));
    }
}

} // namespace kijun
