#include "kijun/audit/plan_place.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"

#include <algorithm>
#include <map>
#include <utility>

namespace kijun {
namespace {

bool is_short_line(const Row& row, std::size_t most_bytes) {
    return row.table == 0 && row.cells.size() == 1 && row.cells.front().size() <= most_bytes;
}

/// Only at a page's edge is a number without dashes surely no value.
bool is_page_number(const Row& row, bool is_at_edge) {
    static const Pattern dashed(R"(-(\p{Han}{1,4}-?)?\d+(-\d+)*-|\p{Han}{1,3}-\d+(-\d+)*)");
    static const Pattern bare(R"(\d+([-/]\d+)*|\(\d+\))");
    if (!is_short_line(row, 30)) {
        return false;
    }
    const std::string key = without_spaces(normalize(row.cells.front()));
    return (contains(key, "-") && !contains(key, "温") && dashed.matches(key)) ||
           (is_at_edge && bare.matches(key));
}

std::vector<bool> running_heads(const std::vector<Row>& rows) {
    constexpr std::size_t edge = 2;
    const auto is_on_other_page = [&rows](std::size_t row, std::size_t other) {
        return rows[row].page > 0 && (other >= rows.size() || rows[other].page != rows[row].page);
    };
    std::vector<bool> numbers(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        numbers[i] =
            is_page_number(rows[i], is_on_other_page(i, i - 1) || is_on_other_page(i, i + 1));
    }
    // The first time, a title is the heading itself.
    std::vector<bool> heads = numbers;
    std::map<std::string, int> seen;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (!is_short_line(rows[i], 240) ||
            !has_any_word(rows[i].cells.front(), {"防災計画", "編", "章", "節"}) ||
            contains(rows[i].cells.front(), "。")) {
            continue;
        }
        bool is_at_edge = is_on_other_page(i, i - edge) || is_on_other_page(i, i + edge);
        for (std::size_t near = i - std::min(i, edge); near <= i + edge; ++near) {
            is_at_edge = is_at_edge || (near < rows.size() && numbers[near]);
        }
        const std::string key = without_spaces(normalize(rows[i].cells.front()));
        const bool repeats = ++seen[key] > 1 || contains(key, "防災計画");
        heads[i] = heads[i] || (repeats && is_at_edge);
    }
    return heads;
}

} // namespace

PlanPlaces::PlanPlaces(const Grid& grid, std::string worksheet)
    : grid_(grid), worksheet_(std::move(worksheet)), heads_(running_heads(grid.rows)) {
    places_.reserve(grid.rows.size());
    int table = 0;
    int in_table = 0;
    const Row* above = nullptr;
    for (const Row& row : grid.rows) {
        table = above != nullptr && above->page == row.page ? table : 0;
        in_table = table > 0 && above->table == row.table ? in_table : 0;
        // Text and worksheets do not mark their tables.
        const bool is_outside = row.table == 0 && row.cells.size() < 2;
        in_table = is_outside ? 0 : in_table + 1;
        table += in_table == 1 ? 1 : 0;
        places_.push_back(
            {.page = row.page, .table = is_outside ? 0 : table, .row = in_table, .line = row.line});
        above = &row;
    }
}

PlanPlace PlanPlaces::of(std::size_t row) const {
    constexpr std::size_t sight = 300;
    PlanPlace place = places_[row];
    place.worksheet = worksheet_;
    for (std::size_t i = row; i > 0 && row - i < sight && place.heading.empty(); --i) {
        if (const Row& above = grid_.rows[i - 1];
            !heads_[i - 1] && is_short_line(above, 200) && !contains(above.cells.front(), "。")) {
            const auto [heading, is_new] = headings_.try_emplace(i - 1);
            if (is_new) {
                std::string text = normalize(above.cells.front());
                heading->second = looks_like_heading(text) ? std::move(text) : "";
            }
            place.heading = heading->second;
        }
    }
    return place;
}

std::string worksheet_of(const std::vector<Grid>& grids, std::size_t grid,
                         const std::string& file) {
    const std::string& name = grids[grid].name;
    return grids.size() > 1 ? name.substr(name.starts_with(file) ? file.size() : 0) : "";
}

} // namespace kijun
