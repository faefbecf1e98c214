#include "kijun/report/audit/plan_quotes.h"

#include "kijun/base/strings.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace kijun {
namespace {

bool in_one_cell(const PlanSpan& one, const PlanSpan& other) {
    return one.grid == other.grid && one.row == other.row && one.cell == other.cell;
}

/// The spaces that set a line's columns apart on the page.
std::string without_padding(std::string_view text) {
    std::string tight(text);
    tight.erase(std::unique(tight.begin(), tight.end(),
                            [](char a, char b) { return a == ' ' && b == ' '; }),
                tight.end());
    return tight;
}

} // namespace

std::string citation_lines(const Citation& citation) {
    std::vector<std::string> lines = citation.sections;
    if (const std::string& heading = citation.place.heading;
        !heading.empty() && std::ranges::count(lines, heading) == 0) {
        lines.push_back(heading);
    }
    if (citation.story != Story::body) {
        lines.push_back(story_phrase(citation.story).text());
    }
    if (citation.page > 0) {
        lines.insert(lines.begin(), worded("audit.place.page", {{"page", citation.page}}));
    }
    if (!citation.place.worksheet.empty()) {
        lines.insert(lines.begin(), citation.place.worksheet);
    }
    return lines.empty() ? worded("audit.place.line", {{"line", citation.place.line}})
                         : join(lines, "\n");
}

PlanSpans whole_sentences(const std::vector<Grid>& grids, PlanSpans spans) {
    std::ranges::sort(spans);
    PlanSpans whole;
    for (PlanSpan span : spans) {
        const Row& row = grids[span.grid].row_at(span.row);
        // In a line that was taken from a page, what stands beside may be another column.
        if (const std::string& cell = row.cells[span.cell];
            !contains(cell, "  ") || !row.origins.empty()) {
            std::tie(span.begin, span.end) = sentence_around(cell, span.begin, span.end);
        }
        if (!whole.empty() && in_one_cell(whole.back(), span) && span.begin <= whole.back().end) {
            whole.back().end = std::max(whole.back().end, span.end);
        } else {
            whole.push_back(span);
        }
    }
    return whole;
}

EditedQuote quote_edited(const std::vector<Grid>& grids, const PlanSpans& spans,
                         const std::vector<const PlanEdit*>& edits) {
    std::map<PlanSpan, std::string_view> cuts;
    for (const PlanEdit* edit : edits) {
        for (const PlanSpan& span : edit->spans) {
            cuts[span] = span == edit->spans[0] ? std::string_view(edit->replacement) : "";
        }
    }
    EditedQuote quote;
    const auto keep = [&quote](std::string_view words) {
        append_run(quote.before, without_padding(words));
        append_run(quote.after, without_padding(words));
    };
    for (std::size_t i = 0; i < spans.size(); ++i) {
        PlanSpan rest = spans[i];
        // A long line that ends no sentence was only broken by the page's edge.
        constexpr std::size_t full_line = 60;
        if (i > 0) {
            const std::string_view above = words_at(grids, spans[i - 1]);
            const bool wraps = above.size() >= full_line && !above.ends_with("。") &&
                               grids[rest.grid].row_at(rest.row).origins.empty();
            keep(wraps ? "" : "\n");
        }
        for (const auto& [cut, replacement] : cuts) {
            if (in_one_cell(cut, rest) && cut.begin >= rest.begin && cut.end <= rest.end) {
                keep(words_at(grids, {rest.grid, rest.row, rest.cell, rest.begin, cut.begin}));
                append_run(quote.before, words_at(grids, cut), true);
                append_run(quote.after, replacement, true);
                rest.begin = cut.end;
            }
        }
        keep(words_at(grids, rest));
    }
    return quote;
}

} // namespace kijun
