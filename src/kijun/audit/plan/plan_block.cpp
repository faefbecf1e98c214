#include "kijun/audit/plan/plan_block.h"

#include "kijun/audit/plan/ownership.h"
#include "kijun/audit/plan/plan_classes.h"
#include "kijun/audit/plan/plan_passage.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/words.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace kijun {
namespace {

bool row_has_measure(const PlanRow& row) {
    return grammar::has_measure(row.whole().text());
}

/// The column at which a second table begins, as in `波浪警報 | 5m | 波浪注意報 | 2.5m`; else 0.
std::size_t second_panel_of(const PlanBlock& block) {
    for (const PlanRow& row : block.rows) {
        bool has_value = false;
        for (std::size_t i = 0; row.has_name() && !row.is_line && i + 1 < row.values.size(); ++i) {
            const auto label = has_value ? read_plan_label(row.values[i].key()) : std::nullopt;
            if (label && (!label->names.empty() || label->warning_class)) {
                return row.first_value + i;
            }
            has_value = has_value || grammar::has_measure(row.values[i].text());
        }
    }
    return 0;
}

template <typename Item>
std::vector<Item> items_between(const std::vector<Item>& items, std::size_t begin,
                                std::size_t end) {
    return {items.begin() + static_cast<std::ptrdiff_t>(std::min(begin, items.size())),
            items.begin() + static_cast<std::ptrdiff_t>(std::min(end, items.size()))};
}

PlanBlock panel_of(const PlanBlock& block, std::size_t begin, std::size_t end,
                   const PlanArea& area) {
    PlanBlock panel{block.section, {items_between(block.header.columns, begin, end)}, {}};
    for (const PlanRow& row : block.rows) {
        PlanRow part;
        part.index = row.index;
        part.cells = items_between(row.cells, begin, end);
        if (!part.whole().empty()) {
            read_row_labels(part, area);
            panel.rows.push_back(std::move(part));
        }
    }
    return panel;
}

/// In a table, words that stand where the names do and are no part of a rule are a name too.
void name_strange_rows(std::vector<PlanRow>& rows) {
    const auto named = std::ranges::find_if(rows, &PlanRow::has_name);
    const std::size_t column = named == rows.end() ? 0 : named->name_cell;
    const PlanName* above = nullptr;
    for (PlanRow& row : rows) {
        const auto first = std::ranges::find_if_not(row.values, &PlanText::empty);
        const auto at = static_cast<std::size_t>(first - row.values.begin());
        if (!row.is_line && !row.has_name() && at + 1 < row.values.size() &&
            row.first_value + at <= column && row.label.element.empty() && row.zones.empty() &&
            !grammar::has_measure(first->text())) {
            row.label.names = {strange_name(first->key())};
            row.values.erase(row.values.begin(), first + 1);
            row.first_value += at + 1;
        }
        // Under 大雨, a bare 土砂災害 is its second hazard.
        if (above != nullptr && above->warning.phenomenon == "大雨" && row.has_name() &&
            row.label.names.front().kind == PlanName::Kind::phenomenon &&
            row.label.names.front().warning.phenomenon == "土砂災害" && !above->warning.level &&
            !row.label.level && contains(row.whole().text(), "土壌")) {
            row.label.names.clear();
            row.label.hazard = "土砂災害";
        }
        above = row.has_name() ? &row.label.names.front() : above;
    }
}

class BlockReader {
public:
    BlockReader(const PlanBlock& block, const PlanArea& area)
        : block_(block), rows_(block.rows), area_(area) {}

    BlockReading read() {
        const std::vector<LabelLine> labels = label_lines();
        if (labels.empty()) {
            return {};
        }
        const auto reads_whole = [&](std::size_t label, std::size_t begin, std::size_t end) {
            return reads_as_criteria(rows_[labels[label].line], rows_.subspan(begin, end - begin));
        };
        const std::vector<OwnedLines> owners = owners_of(labels, rows_.size(), reads_whole);
        town_ = block_.section.town;
        for (std::size_t i = 0; i < labels.size(); ++i) {
            add_label(labels[i].line, owners[i]);
        }
        return std::move(reading_);
    }

private:
    bool reads_as_criteria(const PlanRow& label, std::span<const PlanRow> own) const {
        if (!label.has_name()) {
            return false;
        }
        // Rivers are 大雨's only since there has been no 洪水.
        const auto is_flood = [](const PlanRow& row) {
            return row.has_name() && row.label.names.front().warning.phenomenon == "洪水";
        };
        const bool has_no_rivers = !is_flood(label) && std::ranges::any_of(rows_, is_flood);
        return std::ranges::all_of(
            read_passage(own, label.label.names.front(), {}, nullptr), [&](const PlanEntry& entry) {
                return entry.kind != PlanEntry::Kind::unknown && entry.doubts.empty() &&
                       (entry.kind != PlanEntry::Kind::empty || own.size() == 1) &&
                       !(has_no_rivers &&
                         has_any_word(entry.element + entry.words.text(), {"流域", "複合"}));
            });
    }

    /// The rows that begin a passage. In a table, each stands at the top of its own.
    std::vector<LabelLine> label_lines() const {
        std::vector<LabelLine> labels;
        const PlanRow* last = nullptr;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const PlanRow& row = rows_[i];
            const bool is_merged =
                last != nullptr && !row.is_line && row.town == last->town &&
                (!row.has_name() || row.label.names == last->label.names) &&
                (!row.label.warning_class || row.label.warning_class == last->label.warning_class);
            const bool heads_columns =
                !row.is_line &&
                (!row.town.empty() || (row.label.warning_class && block_.header.has_names()));
            if ((row.has_name() || heads_columns) && !is_merged) {
                labels.push_back({i, !row.has_values(), row.is_listed || !row.is_line});
                last = &row;
            }
        }
        return labels;
    }

    void add_label(std::size_t line, const OwnedLines& owned) {
        const PlanRow& row = rows_[line];
        town_ = row.town.empty() ? town_ : row.town;
        names_ = row.has_name() ? row.label.names : names_;
        const auto own = rows_.subspan(owned.begin, owned.end - owned.begin);
        // A title only names the table below it.
        if (row.is_line && own.size() == 1 && !rows_.back().is_line) {
            return;
        }
        // 第1配備 | 暴風警報 | …, 2018/9/4 | 暴風警報 | …
        for (const PlanText& cell : row.strangers) {
            if (is_other_business(cell.key()) || looks_like_date(cell.key())) {
                return;
            }
        }
        const bool is_ours = town_.empty() || area_.town_of(town_) == PlanArea::Town::ours;
        const bool is_other_system =
            !names_.empty() && names_.front().kind == PlanName::Kind::other_system;
        for (const PlanRow& each : own) {
            if (!is_other_system) {
                reading_.read_rows.insert(each.index);
            }
            set_aside_of(each, is_ours, is_other_system);
        }
        if (!is_ours || is_other_system) {
            return;
        }
        for (const PlanColumn* lane : block_.header.lanes()) {
            const bool is_of_column = lane != nullptr && !lane->label.names.empty();
            const std::vector<PlanName> names =
                whole_names(is_of_column ? lane->label.names : names_, line, lane);
            for (const PlanName& name : names) {
                const bool has_rival = std::ranges::any_of(names, [&name](const PlanName& other) {
                    return other.warning.warning_class != name.warning.warning_class &&
                           name.warning.phenomenon != "氾濫";
                });
                for (PlanEntry& entry : read_passage(own, name, block_.header, lane)) {
                    add_doubts(entry, owned.is_certain, has_rival);
                    entry.is_class_inferred =
                        row.is_line && row.has_name() &&
                        row.label.names.front().kind == PlanName::Kind::phenomenon;
                    reading_.entries.push_back(std::move(entry));
                }
            }
        }
    }

    void set_aside_of(const PlanRow& row, bool is_ours, bool is_other_system) {
        const std::string warning =
            names_.empty() ? "" : PlanEntry{.name = names_.front()}.warning_name();
        if (!is_ours) {
            reading_.other_towns.insert(town_);
        }
        if ((!is_ours || is_other_system) && row_has_measure(row)) {
            reading_.set_aside.push_back(
                {warning, row.whole(),
                 is_ours ? Phrase("plan.aside.not_in_sheets", {{"name", warning}})
                         : Phrase("plan.aside.other_town", {{"town", town_}})});
            if (!contains(row.whole().text(), "。")) {
                reading_.read_rows.insert(row.index);
            }
            return;
        }
        for (const PlanColumn& column : block_.header.columns) {
            if (!column.other_town.empty()) {
                reading_.other_towns.insert(column.other_town);
            }
        }
        for (const auto& [words, heading] : block_.header.share_of(row, nullptr).not_ours) {
            if (grammar::has_measure(words.text())) {
                reading_.set_aside.push_back(
                    {warning, words, Phrase("plan.aside.column", {{"words", heading}})});
            }
        }
    }

    /// With their classes where those can be told. Of `暴風・強風`, each class has its own.
    std::vector<PlanName> whole_names(std::vector<PlanName> names, std::size_t line,
                                      const PlanColumn* lane) const {
        const PlanRow& row = rows_[line];
        std::optional<WarningClass> of_column =
            lane != nullptr ? lane->label.warning_class : std::nullopt;
        for (const PlanColumn& column : block_.header.columns) {
            if (!of_column && (lane == nullptr || column.role == PlanColumn::Role::label)) {
                of_column = column.label.warning_class;
            }
        }
        const std::optional<WarningClass> given = of_column ? of_column : row.settled_class;
        const auto misfits = [&](const PlanName& name) {
            return name.kind == PlanName::Kind::whole
                       ? lane != nullptr && of_column && name.warning.warning_class != of_column
                       : given && !has_warning_class(name.warning.phenomenon, *given);
        };
        const bool is_of_lane = lane != nullptr && lane->label.warning_class;
        if (!std::ranges::all_of(names, misfits) ||
            (is_of_lane && std::ranges::none_of(block_.header.share_of(row, lane).values,
                                                [](const PlanText& value) {
                                                    return grammar::has_measure(value.text());
                                                }))) {
            std::erase_if(names, misfits);
        }
        for (PlanName& name : names) {
            const auto known = given ? given : only_class_of(name.warning.phenomenon);
            if (name.kind == PlanName::Kind::phenomenon && known) {
                name.kind = PlanName::Kind::whole;
                name.warning.warning_class = *known;
                name.warning.level = row.label.level;
            }
        }
        return names;
    }

    void add_doubts(PlanEntry& entry, bool is_certain, bool has_rival) const {
        if (has_rival) {
            entry.doubts.emplace_back("plan.several_names");
        }
        if (!is_certain) {
            entry.doubts.emplace_back("plan.whose_line");
        }
        if (!block_.section.doubt.empty()) {
            entry.doubts.push_back(block_.section.doubt);
        }
        if (!block_.header.is_of_issuing()) {
            entry.stand_under(block_.section.other_topic);
        }
    }

    const PlanBlock& block_;
    std::span<const PlanRow> rows_;
    const PlanArea& area_;

    BlockReading reading_;
    /// Those of the last row that gave any.
    std::string town_;
    std::vector<PlanName> names_;
};

/// Whether the entries are criteria, and not a list of names or words that only talk of warnings.
bool gives_criteria(const PlanBlock& block, const std::vector<PlanEntry>& entries) {
    const bool is_declared = block.header.declares_criteria() || block.section.declares_criteria;
    const bool is_table = !block.rows.back().is_line;
    return std::ranges::any_of(entries, [&](const PlanEntry& entry) {
        const std::string key = entry.words.key();
        const auto fits = [&entry](const grammar::Numeral& number) {
            return number.is_measure &&
                   (entry.name.kind == PlanName::Kind::unknown ||
                    is_measured_in(entry.name.warning.phenomenon, number.unit));
        };
        const bool has_value = std::ranges::any_of(grammar::find_numerals(key), fits);
        if (entry.name.kind != PlanName::Kind::whole) {
            return entry.name.kind == PlanName::Kind::unknown
                       ? has_value && (is_declared || is_table) &&
                             ends_with_any_word(entry.warning_name(), {"警報", "注意報"})
                       : (is_declared || is_table) && entry.condition && has_value;
        }
        if (is_declared || (entry.condition && !is_feared_damage(*entry.condition))) {
            return is_table || entry.kind != PlanEntry::Kind::empty;
        }
        return (has_value && !tells_of_action(key)) ||
               (is_table && (grammar::has_measure(key) || key.ends_with("基準なし")));
    });
}

} // namespace

BlockReading read_block(PlanBlock block, const PlanArea& area) {
    if (const std::size_t column = second_panel_of(block)) {
        BlockReading left = read_block(panel_of(block, 0, column, area), area);
        BlockReading right = read_block(panel_of(block, column, std::string::npos, area), area);
        std::ranges::move(right.entries, std::back_inserter(left.entries));
        std::ranges::move(right.set_aside, std::back_inserter(left.set_aside));
        left.read_rows.merge(right.read_rows);
        left.other_towns.merge(right.other_towns);
        return left;
    }

    const bool is_declared = block.header.declares_criteria() || block.section.declares_criteria;
    if (block.rows.empty() ||
        (!is_declared && std::ranges::none_of(block.rows, &PlanRow::has_name) &&
         !block.header.has_names())) {
        return {};
    }
    name_strange_rows(block.rows);
    const auto classes = classes_of_rows(block.rows, block.section.warning_class);
    for (std::size_t i = 0; i < classes.size(); ++i) {
        block.rows[i].settled_class = classes[i];
    }
    // A line with only the margin's label is no row, and must not count in finding a row's middle.
    std::erase_if(block.rows, [](const PlanRow& row) {
        return row.is_line && !row.has_name() && !row.has_values() && row.label.element.empty() &&
               row.label.hazard.empty();
    });
    if (block.rows.empty()) {
        return {};
    }
    BlockReading reading = BlockReader(block, area).read();
    const bool is_of_others =
        reading.entries.empty() && !reading.other_towns.empty() && !reading.set_aside.empty();
    return is_of_others || gives_criteria(block, reading.entries) ? reading : BlockReading();
}

} // namespace kijun
