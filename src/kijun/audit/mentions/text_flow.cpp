#include "kijun/audit/mentions/text_flow.h"

#include "kijun/audit/mentions/keyed_text.h"
#include "kijun/audit/mentions/succession.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <set>
#include <utility>

namespace kijun {
namespace {

/// Every name has this letter, and few other words do.
constexpr std::string_view name_sign = "報";
/// In bytes: how far a name is followed to either side of a break.
constexpr std::size_t seam_reach = 72;
/// In bytes: a shorter line has not been broken for want of room.
constexpr std::size_t full_line = 60;

/// The words stop inside one of those that end a name.
bool ends_in_cut_name(std::string_view words) {
    return ends_with_any_word(words, {"警", "注", "注意", "特", "特別", "危険", "警戒", "情"});
}

/// A line that was taken from a page has its columns apart by spaces, and may begin with one
/// letter of a label that runs down the margin.
void append_columns(std::string_view line, PlanSpan span, PlanSpans& pieces) {
    for (std::size_t at = line.find_first_not_of(' '); at < line.size();) {
        std::string_view rest = line.substr(at);
        take_code_point(rest);
        const bool is_margin = span.end == 0 && rest.starts_with(' ');
        span.begin = at;
        span.end =
            is_margin ? line.size() - rest.size() : std::min(line.find("  ", at), line.size());
        // A label that fills its narrow column leaves a single space before the next.
        const std::size_t space = line.find(' ', at);
        if (space < span.end && space - at < full_line / 2 &&
            ends_in_cut_name(line.substr(at, space - at))) {
            span.end = space;
        }
        pieces.push_back(span);
        at = line.find_first_not_of(' ', span.end);
    }
}

class FlowJoiner {
public:
    FlowJoiner(const std::vector<Grid>& grids, std::size_t grid) : grids_(grids), grid_(grid) {}

    void add_row(std::size_t index) {
        const Row& row = grids_[grid_].row_at(index);
        const bool is_word = !row.origins.empty();
        const PlanSpans pieces = pieces_of(row, index);
        // A table's cell goes on only where a page of a PDF ends within it.
        if (above_ == nullptr || above_->story != row.story ||
            ((row.table > 0 || above_->table > 0) && (is_word || row.page == above_->page))) {
            open_.clear();
            passed_.clear();
        }
        std::vector<std::size_t> own;
        for (const PlanSpan& piece : pieces) {
            const std::string_view words = words_at(grids_, piece);
            if (!own.empty() && row.table == 0 && goes_on(flows_[own.back()], words, is_word)) {
                append(own.back(), piece);
                continue;
            }
            // The class of a table's row is not the end of a name in the row above.
            const bool is_class = pieces.size() > 1 && parse_warning_class(words).has_value();
            const bool is_prose = !is_word && row.table == 0 && pieces.size() == 1;
            std::optional<std::size_t> found = take_last(open_, [&](const TextFlow& flow) {
                return (!is_class || ends_in_cut_name(flow.text)) && goes_on(flow, words, is_word);
            });
            if (!found) {
                found = take_last(passed_, [words](const TextFlow& flow) {
                    return goes_on_past_label(flow, words);
                });
            }
            if (!found && is_prose && !open_.empty() && wraps(flows_[open_.back()], words)) {
                found = open_.back();
                open_.pop_back();
            }
            own.push_back(found.value_or(flows_.size()));
            if (!found) {
                flows_.emplace_back();
            }
            append(own.back(), piece);
        }
        constexpr std::size_t most_columns = 12;
        own.resize(std::min(own.size(), most_columns));
        passed_ = std::exchange(open_, std::move(own));
        if (is_word || row.table > 0) {
            passed_.clear();
        }
        above_ = &row;
    }

    std::vector<TextFlow> finish() {
        std::erase_if(flows_, [](const TextFlow& flow) { return !contains(flow.text, name_sign); });
        return std::move(flows_);
    }

private:
    PlanSpans pieces_of(const Row& row, std::size_t index) {
        PlanSpans pieces;
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const std::string& cell = row.cells[i];
            const bool repeats =
                row.table > 0 && i < row.origins.size() && !row.origins[i].empty() &&
                !seen_.emplace(row.origins[i][0].text, row.origins[i][0].offset).second;
            if (row.table == 0 && row.origins.empty() && row.cells.size() == 1) {
                append_columns(cell, {grid_, index, i, 0, 0}, pieces);
            } else if (!cell.empty() && !repeats) {
                pieces.push_back({grid_, index, i, 0, cell.size()});
            }
        }
        return pieces;
    }

    template <typename Fits>
    std::optional<std::size_t> take_last(std::vector<std::size_t>& flows, const Fits& fits) const {
        const auto found = std::find_if(flows.rbegin(), flows.rend(),
                                        [&](std::size_t flow) { return fits(flows_[flow]); });
        if (found == flows.rend()) {
            return std::nullopt;
        }
        const std::size_t flow = *found;
        flows.erase(std::next(found).base());
        return flow;
    }

    void append(std::size_t flow, const PlanSpan& piece) {
        flows_[flow].pieces.push_back(piece);
        flows_[flow].text += words_at(grids_, piece);
    }

    static bool is_full(const TextFlow& flow) {
        return flow.pieces.back().end - flow.pieces.back().begin >= full_line;
    }

    /// A sentence runs on into the next line.
    static bool wraps(const TextFlow& flow, std::string_view next) {
        static const Pattern item(
            R"([(（第]?[\d①-⑳]+[)）.．編章節\s]|[(（]\p{L}[)）]|[①-⑳・○●◯■□◆◇※*【])");
        static const Pattern label(R"((?!.*合$)[^\p{Hiragana}。]+)");
        return is_full(flow) && !flow.text.ends_with("。") && item.prefix_of(next) == 0 &&
               (next.size() >= full_line / 2 || !label.matches(next)) &&
               (contains(std::string_view(flow.text).substr(flow.text.size() - full_line), "、") ||
                contains(next, "。"));
    }

    /// A label in the middle of another column may take a line between the halves of a name. Only
    /// a full line or a cut word shows that the name is unfinished.
    static bool goes_on_past_label(const TextFlow& flow, std::string_view next) {
        const bool is_cut = flow.text.size() > name_sign.size() && ends_in_cut_name(flow.text);
        return (is_cut || (is_full(flow) && !parse_warning_class(next))) &&
               goes_on(flow, next, true);
    }

    /// A name stands across the break. If `is_apart`, a whole name after the break stands alone.
    static bool goes_on(const TextFlow& flow, std::string_view next, bool is_apart) {
        const std::string_view text = flow.text;
        const PlanSpan& last = flow.pieces.back();
        // Letters that stand alone are a spaced or upright word, whose name shows only at its end.
        if (next.size() == name_sign.size() && last.end - last.begin == name_sign.size()) {
            return true;
        }
        // In a narrow column, a name may be in so many pieces that these two have no 報.
        if (next.size() < seam_reach / 4 && last.end - last.begin < seam_reach / 3) {
            const std::string both =
                std::string(text.substr(text.size() - last.end + last.begin)).append(next);
            if (next == "特別" || next == "危険" ||
                std::ranges::any_of(bulletin_names(),
                                    [&both](auto name) { return contains(name, both); })) {
                return true;
            }
        }
        const std::string_view tail = text.substr(text.size() - std::min(text.size(), seam_reach));
        const std::string_view head = next.substr(0, seam_reach);
        if (tail.ends_with("。") || (!contains(tail, name_sign) && !contains(head, name_sign))) {
            return false;
        }
        const std::string front = KeyedText(tail).key;
        const std::string back = KeyedText(head).key;
        const auto names = find_warning_names(front + back);
        const auto across = std::ranges::find_if(names, [&front](const NameInText& name) {
            return name.begin < front.size() && name.end > front.size();
        });
        if (across == names.end()) {
            return false;
        }
        // `大雨` above `洪水警報` may be two labels, and a lone `レベル3` the town's own step.
        const auto alone = find_warning_names(back);
        const std::size_t own =
            KeyedText(text.substr(text.size() - last.end + last.begin)).key.size();
        return alone.empty() || alone.front().end + front.size() != across->end ||
               (is_full(flow) && !is_apart) ||
               ends_with_any_word(front, {"・", "、", "び", "は"}) ||
               (contains(across->name, "レベル") &&
                (!is_digit(front.back()) || own > front.size() - across->begin));
    }

    const std::vector<Grid>& grids_;
    std::size_t grid_;
    std::vector<TextFlow> flows_;
    /// The flows that end in the row above.
    std::vector<std::size_t> open_;
    /// Those that end in the row before that.
    std::vector<std::size_t> passed_;
    const Row* above_ = nullptr;
    std::set<std::pair<std::size_t, std::size_t>> seen_;
};

} // namespace

std::string_view words_at(const std::vector<Grid>& grids, const PlanSpan& span) {
    return std::string_view(grids.at(span.grid).row_at(span.row).cells.at(span.cell))
        .substr(span.begin, span.end - span.begin);
}

TextOrigins origins_at(const std::vector<Grid>& grids, const PlanSpan& span) {
    const Row& row = grids.at(span.grid).row_at(span.row);
    return span.cell < row.origins.size()
               ? origins_between(row.origins[span.cell], span.begin, span.end)
               : TextOrigins();
}

PlanSpans TextFlow::spans_between(std::size_t begin, std::size_t end) const {
    PlanSpans spans;
    std::size_t at = 0;
    for (auto piece = pieces.begin(); piece != pieces.end() && at < end; ++piece) {
        const std::size_t next = at + piece->end - piece->begin;
        if (next > begin) {
            spans.push_back(*piece);
            spans.back().begin += std::max(begin, at) - at;
            spans.back().end -= next - std::min(end, next);
        }
        at = next;
    }
    return spans;
}

std::vector<TextFlow> flows_with_names(const std::vector<Grid>& grids, std::size_t grid,
                                       const PlanPlaces& places) {
    const std::size_t rows = grids[grid].rows.size();
    FlowJoiner text(grids, grid);
    FlowJoiner heads(grids, grid);
    for (std::size_t row = 0; row < rows + grids[grid].margins.size(); ++row) {
        (row >= rows || places.is_running_head(row) ? heads : text).add_row(row);
    }
    std::vector<TextFlow> flows = text.finish();
    std::ranges::move(heads.finish(), std::back_inserter(flows));
    return flows;
}

} // namespace kijun
