#include "kijun/audit/plan/plan.h"

#include "kijun/audit/plan/drawn_tables.h"
#include "kijun/audit/plan/passage_finder.h"
#include "kijun/audit/plan/plan_notes.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"
#include "kijun/read/sheet/table/zone_cell.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace kijun {
namespace {

/// Enough for a prefecture's plan with the sheets of all its towns.
constexpr Limit plan_passages{50'000, "plan.limit.passages"};
constexpr Limit plan_entries{2'000, "plan.limit.entries"};

bool is_line_of_text(const Row& row) {
    return row.cells.size() < 2 ||
           std::ranges::all_of(std::span(row.cells).subspan(1), &std::string::empty);
}

/// The lines that every page repeats at its top or bottom, and that so break into a table.
std::vector<bool> old_running_heads(const std::vector<Row>& rows) {
    constexpr std::size_t edge = 2;
    std::vector<bool> repeats(rows.size());
    std::map<std::string_view, std::size_t> last_seen;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Row& row = rows[i];
        const bool is_at_edge = i < edge || i + edge >= rows.size() ||
                                rows[i - edge].page != row.page || rows[i + edge].page != row.page;
        if (row.page == 0 || !is_at_edge || row.cells.size() != 1) {
            continue;
        }
        const auto [seen, is_new] = last_seen.try_emplace(row.cells.front(), i);
        const int distance = row.page - rows[seen->second].page;
        if (distance == 1 || distance == 2) {
            const std::string text = normalize(row.cells.front());
            repeats[i] = repeats[seen->second] =
                text.starts_with("第") || (!looks_measured(text) && !read_plan_label(text));
        }
        seen->second = i;
    }
    return repeats;
}

std::vector<PlanPlace> places_of(const std::vector<Row>& rows) {
    std::vector<PlanPlace> places;
    places.reserve(rows.size());
    int table = 0;
    int in_table = 0;
    const Row* above = nullptr;
    for (const Row& row : rows) {
        table = above != nullptr && above->page == row.page ? table : 0;
        in_table = table > 0 && above->table == row.table ? in_table : 0;
        // Text and worksheets do not mark their tables.
        const bool is_outside =
            row.table == 0 && (row.cells.size() < 2 || (in_table == 0 && is_line_of_text(row)));
        in_table = is_outside ? 0 : in_table + 1;
        table += in_table == 1 ? 1 : 0;
        places.push_back(
            {.page = row.page, .table = is_outside ? 0 : table, .row = in_table, .line = row.line});
        above = &row;
    }
    return places;
}

/// A warning's row in a table counts whatever it says; a line of text may only talk of it.
bool counts_without_number(const Passage& passage, const Rule& rule) {
    if (!passage.unknown_name.empty() && !is_like_weather_warning(passage.unknown_name)) {
        return false;
    }
    return passage.is_declared || !passage.parts.front().is_prose || rule.condition ||
           has_any_word(rule.text, {"おそれ", "恐れ", "予想"});
}

class PlanBuilder {
public:
    PlanBuilder(const Sheet& sheet, std::string file)
        : area_(sheet), file_(std::move(file)), rules_({}) {}

    void add(const Grid& given, bool is_one_of_several) {
        drawn_ = with_drawn_tables(given, area_);
        const Grid& grid = drawn_ ? *drawn_ : given;
        grid_ = &grid;
        worksheet_ = is_one_of_several
                         ? grid.name.substr(grid.name.starts_with(file_) ? file_.size() : 0)
                         : "";
        heads_ = old_running_heads(grid.rows);
        places_ = places_of(grid.rows);
        for (const GridWarning& warning : grid.warnings) {
            plan_.warnings.push_back(located({grid.name, warning.line}, warning.cause));
        }
        PassageFinder finder(area_);
        for (std::size_t i = 0; i < grid.rows.size(); ++i) {
            if (!heads_[i]) {
                finder.read(grid.rows[i], i);
                plan_passages.check(finder.passages().size() + finder.notes().size(), grid.name,
                                    grid.rows[i].line);
            }
        }
        const std::vector<Passage>& passages = finder.passages();
        for (auto first = passages.begin(); first != passages.end();) {
            const auto end = std::find_if(first, passages.end(), [first](const Passage& next) {
                return next.block != first->block;
            });
            add_block({first, end}, finder.notes());
            first = end;
        }
    }

    Plan finish() {
        // A table of what each warning is for often stands some pages before that of the numbers.
        std::set<std::string> measured;
        for (const PlanEntry& entry : plan_.entries) {
            measured.insert(entry.is_vague ? "" : entry.name);
        }
        std::erase_if(plan_.entries, [&measured](const PlanEntry& entry) {
            return entry.is_vague && entry.criterion.element.empty() &&
                   measured.contains(entry.name);
        });
        return std::move(plan_);
    }

private:
    using Notes = std::vector<PassageFinder::Note>;

    void add_block(std::span<const Passage> passages, const Notes& notes) {
        const std::size_t first = plan_.entries.size();
        ++block_;
        rules_.trim();
        std::set<std::string> marks;
        for (const Passage& passage : passages) {
            marks.insert(passage.marks.begin(), passage.marks.end());
            if (passage.town.empty() || area_.is_meant_by(passage.town)) {
                add_passage(passage, notes);
            } else if (std::ranges::any_of(passage.parts.front().cells, looks_measured) ||
                       passage.is_declared) {
                if (towns_.insert(passage.town).second) {
                    plan_.other_towns.push_back(passage.town);
                }
            }
        }
        // Words without a number are criteria among criteria, and elsewhere only talk of warnings.
        const auto own = std::span(plan_.entries).subspan(first);
        if (std::ranges::all_of(own, &PlanEntry::is_vague) &&
            std::ranges::none_of(passages, &Passage::is_declared)) {
            plan_.entries.resize(first);
        }
        for (const PassageFinder::Note& note : notes) {
            if (note.block == passages.front().block && plan_.entries.size() > first &&
                !marks.contains(note.mark) && looks_measured(note.text)) {
                plan_.warnings.push_back(
                    located({grid_->name, places_[note.row].line},
                            Phrase("plan.loose_note", {{"text", abbreviate(note.text, 80)}})));
            }
        }
    }

    void add_passage(const Passage& passage, const Notes& notes) {
        std::vector<NamedWarning> warnings =
            warnings_named(passage.label.names, passage.column_class, passage.class_above);
        if (warnings.empty()) {
            warnings.push_back({{.phenomenon = passage.unknown_name},
                                Phrase("plan.no_such_warning", {{"name", passage.unknown_name}})});
        }
        std::vector<MarkedText> zones = read_zones(cells_.read(passage.label.zone));
        zones.resize(std::max<std::size_t>(zones.size(), 1));
        for (const auto& [warning, doubt] : warnings) {
            for (const PassageRule& found : read_passage(passage, warning, rules_)) {
                const std::string& text = found.rule->text;
                if (found.is_vague && !counts_without_number(passage, *found.rule)) {
                    continue;
                }
                const bool lacks_class =
                    !passage.unknown_name.empty() || doubt.code() == "plan.no_class";
                PlanEntry entry{
                    .name = lacks_class ? warning.phenomenon : warning.name(),
                    .criterion = {.warning = warning,
                                  .hazard = passage.label.hazard,
                                  .element = found.element,
                                  .rule = doubt.empty() ? found.rule : doubted_rule(text, doubt)},
                    .is_unplaced = !doubt.empty() || !passage.doubt.empty(),
                    .is_vague = found.is_vague,
                    .notes = notes_of(passage, warning.phenomenon, found.element, notes),
                    .block = block_,
                    .place = place_of(found.row)};
                for (const MarkedText& zone : zones) {
                    entry.criterion.zone = zone.text;
                    plan_.entries.push_back(entry);
                    plan_entries.check(plan_.entries.size(), grid_->name, entry.place.line);
                }
            }
        }
    }

    std::vector<PlanNote> notes_of(const Passage& passage, std::string_view phenomenon,
                                   std::string_view element, const Notes& notes) {
        const auto known = std::ranges::find(phenomena(), phenomenon, &Phenomenon::name);
        element = element.empty() && known != phenomena().end() ? known->elements : element;
        std::vector<PlanNote> own;
        for (const PassageFinder::Note& note : notes) {
            if (note.block != passage.block || std::ranges::count(passage.marks, note.mark) == 0 ||
                only_explains(note.text)) {
                continue;
            }
            const FootnoteMeaning& meaning = rules_.read_footnote(note.text, {phenomenon, element});
            const bool is_of_zones = meaning.marked_zone_kind || !meaning.zone_kinds.empty();
            if (!is_of_zones || looks_measured(note.text)) {
                own.push_back({note.text, meaning.station_values});
            }
        }
        return own;
    }

    PlanPlace place_of(std::size_t row) {
        constexpr std::size_t heading_sight = 300;
        PlanPlace place = places_[row];
        place.worksheet = worksheet_;
        for (std::size_t i = row; i > 0 && row - i < heading_sight && place.heading.empty(); --i) {
            const Row& above = grid_->rows[i - 1];
            if (!heads_[i - 1] && !above.cells.empty() && is_line_of_text(above) &&
                above.cells.front().size() < 200) {
                const std::string& text = cells_.read(above.cells.front()).normalized;
                const auto label = read_plan_label(text);
                const bool is_own_name = label && !label->names.empty() && place.table == 0;
                place.heading = (looks_like_heading(text) || label) && !is_own_name ? text : "";
            }
        }
        return place;
    }

    PlanArea area_;
    std::string file_;
    RuleCache rules_;
    CellCache cells_;
    Plan plan_;
    std::set<std::string> towns_;
    int block_ = 0;

    std::optional<Grid> drawn_;
    const Grid* grid_ = nullptr;
    std::string worksheet_;
    /// For each row of the grid.
    std::vector<bool> heads_;
    std::vector<PlanPlace> places_;
};

} // namespace

Plan read_plan(const std::vector<Grid>& grids, const Sheet& sheet, const std::string& file) {
    PlanBuilder builder(sheet, file);
    for (const Grid& grid : grids) {
        builder.add(grid, grids.size() > 1);
    }
    return builder.finish();
}

} // namespace kijun
