#include "kijun/audit/plan/plan_columns.h"

#include "kijun/audit/plan/plan_words.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

PlanColumn::Role role_of_heading(std::string_view key) {
    constexpr std::size_t longest = 18;
    key = key.substr(0, key.find('(', 1));
    if (count_letters(key) > longest) {
        return PlanColumn::Role::unknown;
    }
    if (has_any_word(key, {"配備",     "体制",   "態勢", "動員",   "要員", "参集", "伝達", "連絡先",
                           "年月",     "日時",   "回数", "発表時", "動き", "避難", "実績", "観測値",
                           "被害状況", "災害名", "発生", "年度",   "規制", "休校"}) &&
        !has_any_word(key, {"報の", "報等"})) {
        return PlanColumn::Role::business;
    }
    if (key == "旧" || has_any_word(key, {"改正前", "修正前", "変更前", "改定前", "旧基準"}) ||
        ends_with_any_word(key,
                           {"概要", "内容", "説明", "解説", "備考", "摘要", "意味", "行動", "対応",
                            "措置", "参考", "定義", "影響", "目安", "想定される被害"})) {
        return PlanColumn::Role::explanation;
    }
    if (key == "新" || has_any_word(key, {"改正後", "修正後", "変更後", "改定後"}) ||
        ends_with_any_word(key, {"基準", "基準値", "基準等", "指標", "条件"})) {
        return PlanColumn::Role::criterion;
    }
    return ends_with_any_word(key, {"種類", "種別", "区分", "名称", "名", "項目", "現象", "要素",
                                    "区域", "市町村", "市町村等", "市町", "まとめた地域", "番号",
                                    "No", "No."}) ||
                   key == "地域"
               ? PlanColumn::Role::name
               : PlanColumn::Role::unknown;
}

bool may_be_heading(const Cell* cell) {
    return !looks_measured(cell->text) && !is_bare_number(cell->text) &&
           !has_any_word(cell->key, {"場合", "とき", "。", "予想さ"});
}

} // namespace

bool PlanColumn::is_particular() const {
    return warning_class || !town.empty() || label != PlanLabel();
}

bool PlanHeader::has(PlanColumn::Role role) const {
    return std::ranges::count(columns, role, &PlanColumn::role) > 0;
}

bool PlanHeader::is_other_table() const {
    return std::ranges::find(columns, PlanColumn::Role::business, &PlanColumn::role) <
           std::ranges::find(columns, PlanColumn::Role::criterion, &PlanColumn::role);
}

std::vector<const PlanColumn*> PlanHeader::columns_of(const std::vector<const Cell*>& row,
                                                      std::size_t first_value) const {
    std::size_t offset = 0;
    if (row.size() != columns.size()) {
        // A merged cell appears once, so the labels may take more or fewer cells than their
        // heading.
        const auto is_for_labels = [](const PlanColumn& column) {
            return (column.role == PlanColumn::Role::name ||
                    column.role == PlanColumn::Role::unknown) &&
                   !column.is_particular();
        };
        offset = static_cast<std::size_t>(std::ranges::find_if_not(columns, is_for_labels) -
                                          columns.begin());
        if (row.size() - first_value != columns.size() - offset) {
            return {};
        }
    } else {
        first_value = 0;
    }
    std::vector<const PlanColumn*> found(row.size(), &columns.front());
    for (std::size_t i = first_value; i < row.size(); ++i) {
        found[i] = &columns[offset + i - first_value];
    }
    return found;
}

std::optional<PlanHeader> read_plan_header(const std::vector<const Cell*>& row,
                                           const PlanArea& area) {
    if (!std::ranges::all_of(row, may_be_heading)) {
        return std::nullopt;
    }
    PlanHeader header;
    std::set<WarningClass> classes;
    std::optional<WarningClass> running_class;
    std::size_t titles = 0;
    std::size_t particulars = 0;
    for (const Cell* cell : row) {
        PlanColumn& column = header.columns.emplace_back();
        const auto label = read_plan_label(cell->text);
        const bool follows_title = titles > 0 || (cell != row.front() && row.front()->key.empty());
        if (label && label->warning_class) {
            running_class = label->warning_class;
        } else if (label && !follows_title) {
            return std::nullopt;
        } else if (label) {
            column.label = *label;
        } else if (column.role = role_of_heading(cell->key);
                   column.role != PlanColumn::Role::unknown) {
            running_class =
                class_of_heading(cell->text) ? class_of_heading(cell->text) : running_class;
            ++titles;
        } else if (follows_title && area.is_zone(*cell) && !area.is_meant_by(cell->key)) {
            column.label.zone = cell->key;
        } else if (follows_title && !cell->key.empty() &&
                   (area.is_town(*cell) || area.is_meant_by(cell->key))) {
            column.town = cell->key;
        }
        particulars += column.is_particular() ? 1 : 0;
        column.warning_class = running_class;
        if (running_class) {
            classes.insert(*running_class);
        }
    }
    // `| | 注意報 | 着氷 | |` is a row without a value, and `| | 陸上 | 海上 |` a header.
    const bool has_one_kind = std::ranges::none_of(header.columns, [](const PlanColumn& column) {
        return !column.label.element.empty() && column.label.names.empty();
    });
    if (titles == 0 && classes.size() < 2 &&
        (particulars < 2 || !classes.empty() || !has_one_kind)) {
        return std::nullopt;
    }
    const bool has_towns = std::ranges::any_of(
        header.columns, [](const PlanColumn& column) { return !column.town.empty(); });
    for (std::size_t i = 0; i < row.size(); ++i) {
        PlanColumn& column = header.columns[i];
        // Beside the town's own division, 北部 and 紀北 are other divisions.
        if (has_towns && i > 0 && column.role == PlanColumn::Role::unknown &&
            column.label.names.empty()) {
            column = {.town = row[i]->key};
        }
        column.warning_class = classes.size() > 1 ? column.warning_class : std::nullopt;
        if (column.role == PlanColumn::Role::unknown && column.is_particular()) {
            column.role = PlanColumn::Role::criterion;
        }
    }
    header.warning_class = classes.size() == 1 ? running_class : std::nullopt;
    return header;
}

} // namespace kijun
