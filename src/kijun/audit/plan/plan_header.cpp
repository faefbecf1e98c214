#include "kijun/audit/plan/plan_header.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/rule/boilerplate.h"
#include "kijun/rule/tokens/dictionary.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

using ColumnRole = PlanColumn::Role;

const Pattern& label_heading() {
    static const Pattern words(
        "(?:(?:気象|予警報|特別警報|警報|注意報|情報|現象|災害|予報|等|及び|"
        "[の・、])*(?:種類|種別|区分|名称|名|項目)|現象|(?:気象|基準)?要素|指標|番号|"
        "No\\.?|(?:対象|発表|細分)?(?:区域|地域)|市町村等?(?:をまとめた地域)?|体制|年月日)+");
    return words;
}

/// The words that say whose criteria, or which, a column has. False if they are not known.
bool read_column_subject(std::string_view key, PlanColumn& column, const PlanArea& area) {
    const grammar::Match unit = grammar::match_number_suffix(key);
    if (key.empty() || key == "気象" || key == "具体的な" || key == "改正後" || key == "新" ||
        boilerplate_of(key) == Boilerplate::remark) {
        return true;
    }
    if (unit.kind == grammar::Kind::number && unit.length == key.size()) {
        column.label.unit = unit.meaning;
        return true;
    }
    if (const auto label = read_plan_label(key)) {
        return column.label.add(*label);
    }
    const PlanArea::Town town = area.town_of(key);
    if (town == PlanArea::Town::other || key == "改正前" || key == "旧") {
        column.role = ColumnRole::not_ours;
        column.other_town = town == PlanArea::Town::other ? key : "";
        return true;
    }
    if (town == PlanArea::Town::none) {
        column.zones = area.zones_of(key);
    }
    return town == PlanArea::Town::ours || !column.zones.empty();
}

PlanColumn read_plan_column(const PlanText& cell, const PlanArea& area) {
    static const Pattern explanation("(?:概要|説明|解説|内容|備考|摘要|定義|意味|注記|[・等])+");
    static const Pattern criterion(
        "の?(?:発[表令]の?)?(?:基準|条件)(?:値|等)?(?:概要|説明|内容|備考|・)*$");
    std::vector<std::string> marks;
    PlanColumn column;
    column.words = without_marks(cell, marks).key();
    const std::string bracketed = replace_all(column.words, ")", "");
    const std::vector<std::string_view> parts = split(bracketed, "(");
    std::string_view head = parts.front();
    bool is_known = true;
    if (is_other_business(head)) {
        column.role = ColumnRole::business;
        return column;
    }
    if (explanation.matches(head)) {
        column.role = ColumnRole::explanation;
    } else if (!head.empty() && !label_heading().matches(head)) {
        const std::string_view word = read_plan_label(head) ? "" : criterion.find_in(head);
        head.remove_suffix(word.size());
        column.role = ColumnRole::criterion;
        is_known = read_column_subject(head, column, area);
        column.role = is_known || !word.empty() ? column.role : ColumnRole::unknown;
    } else if (head.ends_with("名") || head.ends_with("の種類")) {
        // 注意報名
        consume_back(head, "名");
        consume_back(head, "の種類");
        column.label.warning_class = parse_warning_class(head);
    }
    for (std::size_t i = 1; i < parts.size(); ++i) {
        is_known = read_column_subject(parts[i], column, area) && is_known;
    }
    column.is_in_doubt =
        !is_known && (column.role != ColumnRole::unknown || may_qualify(column.words));
    return column;
}

bool is_plain_criterion(const PlanColumn& column) {
    return column.role == ColumnRole::criterion && !column.label.warning_class &&
           column.label.names.empty() && column.zones.empty() && column.label.element.empty() &&
           contains(column.words, "基準");
}

bool is_value_column(const PlanColumn& column) {
    return column.role != ColumnRole::label;
}

} // namespace

bool PlanHeader::declares_criteria() const {
    return business().empty() && std::ranges::any_of(columns, [](const PlanColumn& column) {
               // 発令 is what the town does with an order to evacuate.
               return column.role == ColumnRole::criterion && contains(column.words, "基準") &&
                      !contains(column.words, "発令");
           });
}

bool PlanHeader::is_of_issuing() const {
    return std::ranges::any_of(columns, [](const PlanColumn& column) {
        return has_any_word(column.words, {"発表基準", "発表の基準"});
    });
}

bool PlanHeader::has_names() const {
    return std::ranges::any_of(
        columns, [](const PlanColumn& column) { return !column.label.names.empty(); });
}

std::string PlanHeader::business() const {
    const auto found = std::ranges::find(columns, ColumnRole::business, &PlanColumn::role);
    const bool is_declared = std::ranges::any_of(columns, [&](const PlanColumn& column) {
        return found != columns.begin() && is_plain_criterion(column) &&
               !contains(column.words, "発令");
    });
    return found == columns.end() || is_declared || is_of_issuing() ? "" : found->words;
}

std::vector<const PlanColumn*> PlanHeader::lanes() const {
    std::vector<const PlanColumn*> found;
    std::set<std::string> rivals;
    for (const PlanColumn& column : columns) {
        if (column.role == ColumnRole::criterion) {
            found.push_back(&column);
        }
        if (column.role == ColumnRole::criterion || column.role == ColumnRole::not_ours) {
            rivals.insert(column.words);
        }
    }
    const bool has_choice = rivals.size() > 1 || rivals.size() > found.size();
    return has_choice ? found : std::vector<const PlanColumn*>{nullptr};
}

RowShare PlanHeader::share_of(const PlanRow& row, const PlanColumn* lane) const {
    RowShare share;
    share.sides = row.strangers;
    const auto first_column =
        static_cast<std::size_t>(std::ranges::find_if(columns, is_value_column) - columns.begin());
    const bool has_criterion = std::ranges::any_of(columns, [](const PlanColumn& column) {
        return column.role == ColumnRole::criterion || column.role == ColumnRole::not_ours;
    });
    // A cell that is merged over columns appears once, and blanks at a row's end not at all.
    const bool is_in_line = !row.is_line && row.cells.size() <= columns.size() &&
                            (row.first_value <= first_column || lane == nullptr);
    const bool fills_columns = row.values.size() + first_column == columns.size();
    for (const PlanColumn& column : columns) {
        const bool is_over_values = lane == nullptr ? !has_criterion || !is_in_line : false;
        if ((column.is_in_doubt &&
             (lane == nullptr || lane == &column || !is_value_column(column))) ||
            (column.role == ColumnRole::unknown && is_over_values)) {
            share.doubt = Phrase("plan.heading_unknown", {{"words", column.words}});
        }
    }
    if (!has_criterion || !(is_in_line || (lane != nullptr && fills_columns))) {
        share.values = row.values;
        if (lane != nullptr && row.has_values()) {
            share.doubt = Phrase("plan.columns_unclear");
        }
        return share;
    }
    for (std::size_t i = 0; i < row.values.size(); ++i) {
        const PlanColumn& column = columns[(is_in_line ? row.first_value : first_column) + i];
        if (column.role == ColumnRole::not_ours) {
            share.not_ours.emplace_back(row.values[i], column.words);
        } else if (column.role != ColumnRole::label && column.role != ColumnRole::criterion) {
            share.sides.push_back(row.values[i]);
        } else if (lane == nullptr || lane == &column || column.role == ColumnRole::label) {
            share.values.push_back(row.values[i]);
        }
    }
    // 発表基準 | 種類
    if (std::ranges::all_of(share.values, &PlanText::empty) && lane == nullptr &&
        columns.front().role == ColumnRole::criterion) {
        std::swap(share.values, share.sides);
    }
    return share;
}

void PlanHeader::add_lower(PlanHeader lower) {
    std::vector<PlanColumn> upper = std::move(columns);
    columns = std::move(lower.columns);
    std::vector<PlanColumn*> below;
    // Over `種類 | 基準 | 種類 | 基準`, the upper headings span the labels too.
    const bool spans_labels = std::ranges::all_of(
        upper, [](const PlanColumn& column) { return column.label.warning_class.has_value(); });
    if (upper.size() != columns.size() && !spans_labels) {
        std::erase_if(upper, [](const PlanColumn& column) { return !is_value_column(column); });
    }
    for (PlanColumn& column : columns) {
        if (upper.size() == columns.size() || spans_labels || is_value_column(column)) {
            below.push_back(&column);
        }
    }
    for (std::size_t i = 0; i < below.size() && !upper.empty(); ++i) {
        PlanColumn& column = *below[i];
        const PlanColumn& above = upper[i * upper.size() / below.size()];
        if (column.words.empty()) {
            column = above;
        } else if (column.words != above.words) {
            column.words = above.words + column.words;
            column.is_in_doubt =
                column.is_in_doubt || above.is_in_doubt || below.size() % upper.size() != 0 ||
                !column.label.add(above.label) || above.role == ColumnRole::unknown;
            column.zones = column.zones.empty() ? above.zones : column.zones;
            column.other_town = column.other_town.empty() ? above.other_town : column.other_town;
            const bool is_decided =
                above.role == ColumnRole::not_ours || above.role == ColumnRole::business;
            column.role = is_decided ? above.role : column.role;
        }
    }
}

std::optional<PlanHeader> read_plan_header(const PlanRow& row, bool is_first,
                                           const PlanArea& area) {
    constexpr std::size_t longest_line = 150;
    constexpr std::size_t most_columns = 200;
    if (contains(row.cells.front().text(), "。")) {
        return std::nullopt;
    }
    std::vector<PlanText> cells = row.cells;
    const std::string key = row.whole().key();
    if (cells.size() > most_columns || contains(key, "。") ||
        (grammar::has_measure(key) && !contains(key, "発表基準(")) ||
        (row.is_line && key.size() > longest_line)) {
        return std::nullopt;
    }
    const auto first = std::ranges::find_if_not(cells, &PlanText::empty);
    const bool opens_as_one = first != cells.end() && label_heading().matches(first->key());
    if (const std::size_t length = label_heading().prefix_of(key); cells.size() == 1) {
        // A PDF's line has no wide gaps.
        const std::size_t at = cells.front().offset_of(length);
        if (length == 0 || length == key.size() || cells.front().text()[at - 1] != ' ') {
            return std::nullopt;
        }
        cells = {cells.front().part(0, at), cells.front().part(at)};
    } else if (!opens_as_one && !is_first &&
               !has_any_word(key, {"発表基準", "配備", "警報注意報"})) {
        return std::nullopt;
    }
    PlanHeader header;
    for (const PlanText& cell : cells) {
        header.columns.push_back(read_plan_column(cell, area));
    }
    std::vector<PlanColumn>& columns = header.columns;
    const auto has_name = [](const PlanColumn& column) { return !column.label.names.empty(); };
    const auto names = std::ranges::count_if(columns, has_name);
    if (!opens_as_one && names > 0 && (names == 1 || has_name(columns.front()))) {
        return std::nullopt;
    }
    // In `警報 | 基準`, the names stand under the class.
    for (std::size_t i = 0; i + 1 < columns.size(); ++i) {
        if (parse_warning_class(columns[i].words) && is_plain_criterion(columns[i + 1])) {
            columns[i].role = ColumnRole::label;
        }
    }
    return header;
}

} // namespace kijun
