#include "kijun/audit/mentions/plan_outline.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/unicode/pattern.h"

#include <algorithm>
#include <array>
#include <iterator>

namespace kijun {
namespace {

std::map<std::size_t, std::vector<std::string>> sections_by_row(const Grid& grid,
                                                                const PlanPlaces& places) {
    constexpr std::array<std::string_view, 4> ranks = {"編", "部", "章", "節"};
    constexpr std::size_t longest_title = 150;
    // A reference such as 第2章に定める has a particle after the number.
    static const Pattern number(
        R"(第 ?[\d一二三四五六七八九十]+ ?[編部章節](?![\p{Hiragana}第「、]))");
    std::map<std::size_t, std::vector<std::string>> sections{{0, {}}};
    std::array<std::string, ranks.size()> titles;
    for (std::size_t i = 0; i < grid.rows.size(); ++i) {
        const Row& row = grid.rows[i];
        if (row.cells.empty() || row.cells.size() > (row.table == 0 ? 2 : 1) ||
            row.cells[0].size() > longest_title || !contains(row.cells[0], "第") ||
            contains(row.cells[0], "。") || places.is_running_head(i)) {
            continue;
        }
        const std::string title = normalize(join(row.cells, " "));
        const std::string_view front = std::string_view(title).substr(0, number.prefix_of(title));
        // A line of the contents ends in its page.
        if (front.empty() || contains(title, "参照") || is_digit(title.back())) {
            continue;
        }
        const auto rank =
            std::ranges::find_if(ranks, [front](auto word) { return front.ends_with(word); }) -
            ranks.begin();
        std::fill(titles.begin() + rank, titles.end(), "");
        titles.at(static_cast<std::size_t>(rank)) = title;
        std::ranges::copy_if(titles, std::back_inserter(sections[i]),
                             [](const std::string& each) { return !each.empty(); });
    }
    return sections;
}

} // namespace

Phrase story_phrase(Story story) {
    return story == Story::body ? Phrase()
                                : Phrase(story == Story::note     ? "audit.place.note"
                                         : story == Story::header ? "audit.place.header"
                                                                  : "audit.place.footer");
}

PlanOutline::PlanOutline(const std::vector<Grid>& grids, const std::string& file) : grids_(grids) {
    for (std::size_t i = 0; i < grids.size(); ++i) {
        places_.emplace_back(grids[i], worksheet_of(grids, i, file));
        sections_.push_back(sections_by_row(grids[i], places_.back()));
    }
}

Citation PlanOutline::cite(const PlanSpan& span) const {
    const Grid& grid = grids_[span.grid];
    const Row& own = grid.row_at(span.row);
    if (span.row >= grid.rows.size()) {
        return {.story = own.story};
    }
    std::size_t row = span.row;
    if (own.story == Story::note) {
        const auto anchor = std::ranges::lower_bound(grid.rows, own.anchor, {}, &Row::line);
        row = std::min(row, static_cast<std::size_t>(anchor - grid.rows.begin()));
    }
    const Row& cited = grid.rows[row];
    return {places_[span.grid].of(row), own.story,
            cited.page_number > 0 ? cited.page_number : cited.page,
            std::prev(sections_[span.grid].upper_bound(row))->second};
}

} // namespace kijun
