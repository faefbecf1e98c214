#include "kijun/audit/plan/broken_labels.h"

#include "kijun/base/words.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

namespace kijun {
namespace {

constexpr std::size_t cells_with_labels = 3;
constexpr std::size_t lines_of_a_label = 3;

/// A row and a cell.
using LabelPieces = std::vector<std::pair<std::size_t, std::size_t>>;

bool may_be_piece(const PlanRow& row, std::size_t cell) {
    constexpr std::size_t short_piece = 45;
    const std::string& text = row.cells[cell].text();
    return row.is_line && !text.empty() && !contains(text, "。") &&
           (text.size() <= short_piece || contains(text, "氾濫") || contains(text, "河川予報区"));
}

bool is_whole_label(const std::string& key) {
    const std::optional<PlanLabel> label = read_plan_label(key);
    return label &&
           (!label->element.empty() ||
            (!label->names.empty() && label->names.front().kind < PlanName::Kind::other_system));
}

/// A piece that fills its cell has only one space between it and the next cell's words.
void part_piece_from_words(PlanRow& row) {
    for (std::size_t i = 0; row.is_line && i < std::min<std::size_t>(row.cells.size(), 2); ++i) {
        const std::string& text = row.cells[i].text();
        const std::string_view piece = std::string_view(text).substr(0, text.find(' '));
        // A name with spaces between its letters has none so far from its end.
        if (text.size() > piece.size() + 12 && piece.size() > 3 &&
            ends_with_any_word(piece, {"注意", "警"}) && may_begin_plan_label(piece)) {
            PlanText rest = row.cells[i].part(piece.size());
            row.cells[i] = row.cells[i].part(0, piece.size());
            row.cells.insert(row.cells.begin() + static_cast<std::ptrdiff_t>(i) + 1,
                             std::move(rest));
            return;
        }
    }
}

/// Adds the pieces from later lines that make `key` a label.
bool complete_label(const std::vector<PlanRow>& rows, const std::string& key, LabelPieces& pieces) {
    const std::size_t end = std::min(rows.size(), pieces.front().first + lines_of_a_label);
    for (std::size_t row = pieces.back().first + 1; row < end; ++row) {
        for (std::size_t cell = 0; cell < std::min<std::size_t>(rows[row].cells.size(), 2);
             ++cell) {
            const std::string more =
                may_be_piece(rows[row], cell) ? rows[row].cells[cell].key() : "";
            if (more.empty() || is_digit(more.back())) {
                continue;
            }
            pieces.emplace_back(row, cell);
            // 大雨 above 洪水 is two labels.
            if ((is_whole_label(key + more) && (!is_whole_label(more) || more == "大雨情報")) ||
                complete_label(rows, key + more, pieces)) {
                return true;
            }
            pieces.pop_back();
        }
    }
    return false;
}

} // namespace

void join_broken_labels(std::vector<PlanRow>& rows) {
    std::ranges::for_each(rows, part_piece_from_words);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t cell = 0; cell < std::min(rows[row].cells.size(), cells_with_labels);
             ++cell) {
            const std::string key =
                may_be_piece(rows[row], cell) ? rows[row].cells[cell].key() : "";
            LabelPieces pieces{{row, cell}};
            // A name that is whole does not go on in the class that runs down the margin beside it.
            if (!may_begin_plan_label(key) ||
                (is_whole_label(key) && !key.ends_with("指数") && !key.ends_with("予報")) ||
                !complete_label(rows, key, pieces)) {
                continue;
            }
            PlanText label;
            for (const auto& [line, at] : pieces) {
                label.append(std::exchange(rows[line].cells[at], {}), ' ');
            }
            std::vector<PlanText>& middle = rows[(row + pieces.back().first) / 2].cells;
            middle.insert(middle.begin(), std::move(label));
        }
    }
    for (PlanRow& row : rows) {
        std::erase_if(row.cells,
                      [&row](const PlanText& cell) { return row.is_line && cell.empty(); });
    }
    std::erase_if(rows, [](const PlanRow& row) { return row.cells.empty(); });
}

} // namespace kijun
