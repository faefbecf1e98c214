#include "kijun/audit/plan/plan.h"

#include "kijun/audit/mentions/warning_names.h"
#include "kijun/audit/plan/broken_labels.h"
#include "kijun/audit/plan/plan_prose.h"
#include "kijun/audit/plan/plan_sections.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/formats/limits.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/read/sheet/table/labels.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace kijun {
namespace {

/// Enough for a prefecture's plan with the sheets of all its towns.
constexpr Limit plan_passages{50'000, "plan.limit.passages"};
constexpr Limit plan_entries{2'000, "plan.limit.entries"};

/// A note that names some phenomena or indices is not about the others.
bool note_may_touch(const std::string& key, const PlanEntry& entry) {
    const std::string& own = entry.name.warning.phenomenon;
    const bool is_of_rain = is_measured_by(own, "runoff_index");
    if (contains(key, own) || (is_of_rain && contains(key, "雨量")) ||
        has_any_word(key, {"以外", "除", "他", "ほか", "等", "など", "全", "すべて"})) {
        return true;
    }
    const auto is_named = [&key](const Phenomenon& each) {
        return contains(key, std::string(each.name) + "警報") ||
               contains(key, std::string(each.name) + "注意報");
    };
    return !contains(key, "雨量指数") && std::ranges::none_of(phenomena(), is_named);
}

/// A note is of the entries above it that carry its mark, however far; else of its section's.
void attach_notes(const std::vector<PlanNote>& notes, std::span<PlanEntry> entries) {
    constexpr std::size_t most_notes = 20;
    std::multimap<std::size_t, PlanEntry*> by_row;
    for (PlanEntry& entry : entries) {
        by_row.emplace(entry.words.spans().at(0).row, &entry);
    }
    std::map<std::string, std::size_t> answered;
    for (const PlanNote& note : notes) {
        std::vector<PlanEntry*> touched;
        const auto end = by_row.lower_bound(note.row);
        for (auto at = by_row.lower_bound(std::exchange(answered[note.mark], note.row)); at != end;
             ++at) {
            if (std::ranges::count(at->second->marks, note.mark) > 0) {
                touched.push_back(at->second);
            }
        }
        const bool is_general = touched.empty();
        const std::string key = note.words.key();
        for (auto at = by_row.lower_bound(note.section_row); is_general && at != end; ++at) {
            if (at->second->notes.size() < most_notes && note_may_touch(key, *at->second)) {
                touched.push_back(at->second);
            }
        }
        const std::string unknown = touched.empty() ? "" : unknown_words_of(note.words);
        for (PlanEntry* entry : unknown.empty() ? std::vector<PlanEntry*>() : touched) {
            entry->notes.push_back(unknown);
        }
    }
}

class GridReader {
public:
    GridReader(const std::vector<Grid>& grids, std::size_t index, const std::string& file,
               const PlanArea& area, Plan& plan)
        : grids_(grids), grid_(grids[index]), area_(area), plan_(plan),
          places_(grid_, worksheet_of(grids, index, file)),
          rows_(plan_rows_of(grid_, index, places_)) {}

    void read() {
        join_broken_labels(rows_);
        PlanParts parts = part_into_blocks(rows_, grid_, area_);
        const std::size_t first = plan_.entries.size();
        for (PlanBlock& block : parts.blocks) {

            // The warnings for flood fighting and for ships have 発表基準 of their own.
            const bool is_declared = block.header.declares_criteria() &&
                                     !has_any_word(block.section.business, {"水防", "海上"});
            if (block.header.business().empty() &&
                (is_declared || block.section.business.empty())) {
                plan_entries.check(static_cast<std::size_t>(
                                       std::ranges::count_if(block.rows, &PlanRow::has_name)) /
                                       4,
                                   grid_.name, grid_.rows[block.rows.front().index].line);
                add(read_block(std::move(block), area_));
            }
        }
        read_running_text(parts);
        attach_notes(parts.notes, std::span(plan_.entries).subspan(first));
    }

private:
    void add(BlockReading reading) {
        const int block = plan_.entries.empty() ? 1 : plan_.entries.back().block + 1;
        for (PlanEntry& entry : reading.entries) {
            entry.block = block;
            entry.place = places_.of(entry.words.spans().at(0).row);
            plan_entries.check(plan_.entries.size() + 1, grid_.name, entry.place.line);
            plan_.entries.push_back(std::move(entry));
        }
        for (SetAside& aside : reading.set_aside) {
            const std::vector<PlanSpan> spans = aside.words.spans();
            plan_.other_numbers.push_back({std::move(aside.warning), quoted_from(grids_, spans),
                                           aside.reason, places_.of(spans.front().row), spans});
            plan_passages.check(plan_.other_numbers.size(), grid_.name);
        }
        read_rows_.merge(reading.read_rows);
        plan_.other_towns.merge(reading.other_towns);
    }

    /// Each row of a table, and each paragraph, that no block has accounted for.
    void read_running_text(const PlanParts& parts) {
        constexpr std::size_t longest_paragraph = 1500;
        const auto is_titled_row = [&](std::size_t i) {
            return i < rows_.size() && !parts.contexts[i].title.empty() &&
                   !read_rows_.contains(rows_[i].index) && is_tabular(rows_[i]) &&
                   find_warning_names(rows_[i].whole().key()).empty();
        };
        PlanText paragraph;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const RowContext& context = parts.contexts[i];
            if (read_rows_.contains(rows_[i].index)) {
                continue;
            }
            paragraph.append(rows_[i].whole(), '\n');
            if (is_titled_row(i)) {
                if (!is_titled_row(i + 1) || paragraph.text().size() >= longest_paragraph) {
                    add(read_titled_rows(std::exchange(paragraph, {}), context, area_));
                }
                continue;
            }
            if (i + 1 < rows_.size() && !is_titled_row(i + 1) &&
                paragraph.text().size() < longest_paragraph &&
                !read_rows_.contains(rows_[i + 1].index) &&
                !std::ranges::binary_search(parts.notes, rows_[i + 1].index, {}, &PlanNote::row) &&
                runs_on(rows_[i], rows_[i + 1])) {
                continue;
            }
            if ((contains(paragraph.text(), "報") || !context.title.empty()) &&
                grammar::has_measure(paragraph.text())) {
                add(read_prose(paragraph, context, area_));
            }
            paragraph = {};
        }
    }

    /// In a PDF's line, only a space may part a table's cells.
    static bool is_tabular(const PlanRow& row) {
        const std::string& text = row.cells.front().text();
        return !row.is_line || row.cells.size() > 1 ||
               (contains(text, " ") && is_digit(text.back()));
    }

    static bool runs_on(const PlanRow& row, const PlanRow& next) {
        const std::string& text = next.cells.front().text();
        if (!row.is_line || !next.is_line) {
            return false;
        }
        if (row.cells.back().text().ends_with("。")) {
            return starts_with_any_word(text,
                                        {"ただし", "但し", "なお", "具体的", "その", "この"}) ||
                   (grammar::has_measure(text) && !contains(text, "報") &&
                    numbering_length(text) == 0);
        }
        // An item of a list has no full stop either.
        const std::string line = row.whole().line();
        const std::vector<NameInText> names = find_warning_names(next.cells.front().key());
        const bool opens_item =
            !names.empty() && names.front().begin == 0 && row.cells.size() == 1 &&
            !ends_with_any_word(line, {"、", "は", "に", "で", "て", "の", "び", "が", "と"});
        // What stands under a warning's name speaks of that warning.
        return !opens_item &&
               (!looks_like_heading(line) || !find_warning_names(row.whole().key()).empty()) &&
               (numbering_length(text) == 0 || is_digit(text.front())) &&
               !looks_like_heading(next.whole().line());
    }

    const std::vector<Grid>& grids_;
    const Grid& grid_;
    const PlanArea& area_;
    Plan& plan_;
    PlanPlaces places_;
    std::vector<PlanRow> rows_;
    std::set<std::size_t> read_rows_;
};

/// A table of what each warning is for often stands some pages before that of the numbers.
void drop_explanations(std::vector<PlanEntry>& entries) {
    std::set<std::string> measured_names;
    std::set<int> measured_blocks;
    for (const PlanEntry& entry : entries) {
        if (grammar::has_measure(entry.words.text()) ||
            (entry.condition && !quantities_of(*entry.condition).empty())) {
            measured_names.insert(entry.warning_name());
            measured_blocks.insert(entry.block);
        }
    }
    std::erase_if(entries, [&](const PlanEntry& entry) {
        const bool explains = entry.kind == PlanEntry::Kind::general ||
                              (entry.condition && is_feared_damage(*entry.condition));
        return explains && !measured_blocks.contains(entry.block) &&
               measured_names.contains(entry.warning_name());
    });
}

} // namespace

Plan read_plan(const std::vector<Grid>& grids, const AuditBasis& basis, const std::string& file) {
    const PlanArea area(basis);
    Plan plan;
    for (std::size_t i = 0; i < grids.size(); ++i) {
        for (const GridWarning& warning : grids[i].warnings) {
            plan.warnings.push_back(located({grids[i].name, warning.line}, warning.cause));
        }
        GridReader(grids, i, file, area, plan).read();
    }
    drop_explanations(plan.entries);
    std::ranges::stable_sort(plan.other_numbers, {}, &OtherNumber::spans);
    return plan;
}

std::string other_town_of_title(const std::vector<Grid>& grids, const AuditBasis& basis) {
    constexpr std::size_t longest_title = 200;
    const PlanArea area(basis);
    std::map<std::string, int> titles;
    for (const Grid& grid : grids) {
        for (const Row& row : grid.rows) {
            if (row.cells.size() != 1 || row.cells.front().size() > longest_title ||
                !contains(row.cells.front(), "画")) {
                continue;
            }
            const std::string key = without_spaces(normalize(row.cells.front()));
            const std::size_t at = std::min(key.find("地域防災計画"), key.find("水防計画"));
            if (at != std::string::npos && !contains(key, "。")) {
                ++titles[area.town_ending(key.substr(0, at))];
            }
        }
    }
    titles.erase("");
    const bool names_ours = std::ranges::any_of(titles, [&area](const auto& title) {
        return area.town_of(title.first) == PlanArea::Town::ours;
    });
    return titles.empty() || names_ours
               ? ""
               : std::ranges::max_element(titles, {}, [](const auto& title) {
                     return title.second;
                 })->first;
}

} // namespace kijun
