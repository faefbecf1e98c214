#include "kijun/model/provisional/provisional_notes.h"

#include "kijun/base/strings.h"

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

using QuantityNames = std::set<std::string>;

constexpr std::pair<std::string_view, std::string_view> provisional_subjects[] = {
    {"土壌", "soil_water_index"},   {"土砂", "soil_water_index"}, {"表面", "surface_rain_index"},
    {"浸水", "surface_rain_index"}, {"流域", "runoff_index"},     {"洪水", "runoff_index"},
    {"氾濫", "runoff_index"},       {"高潮", "tide_level"},       {"潮位", "tide_level"},
    {"波浪", "wave_height"},        {"波高", "wave_height"},
};

bool speaks_of_provisional(std::string_view text) {
    const bool lowers = contains(text, "割") || contains(text, "下げ");
    if (contains(text, "暫定")) {
        return lowers || contains(text, "基準") || contains(text, "運用");
    }
    // 当分の間、通常基準の7割で運用する
    return lowers && (contains(text, "通常") || contains(text, "当分") || contains(text, "当面"));
}

QuantityNames quantities_named_in(std::string_view text) {
    QuantityNames named;
    for (const auto& [word, quantity] : provisional_subjects) {
        if (contains(text, word)) {
            named.emplace(quantity);
        }
    }
    return named;
}

std::set<Annex> annexes_behind(const Criterion& criterion) {
    std::set<Annex> annexes;
    if (const auto& condition = criterion.rule->condition) {
        walk(*condition, [&annexes](const Condition& node, const Scope&) {
            const auto* reference = node.as<AnnexReference>();
            if (const auto annex = parse_annex(reference != nullptr ? reference->annex : "")) {
                annexes.insert(*annex);
            }
        });
    }
    return annexes;
}

/// Those that it compares, in the sheet or in an annex.
QuantityNames quantities_behind(const Criterion& criterion) {
    const auto& condition = criterion.rule->condition;
    QuantityNames compared = condition ? quantities_of(*condition) : QuantityNames();
    for (const Annex annex : annexes_behind(criterion)) {
        for (const MeshColumn& column : mesh_columns(annex)) {
            if (column.element == criterion.element || column.element != "複合基準") {
                compared.emplace(column.quantity);
            }
        }
        if (has_lines(annex) || annex == Annex::surge) {
            compared.emplace(has_lines(annex) ? "soil_water_index" : "tide_level");
        }
    }
    return compared;
}

/// What a note may mean besides what it names: the rows that carry its mark or whose warning it
/// mentions, and where nothing narrows it down, the three indices.
QuantityNames quantities_hinted_by(const Sheet& sheet, std::size_t note) {
    const std::string& text = sheet.footnotes[note].text;
    QuantityNames hinted;
    for (const Criterion& criterion : sheet.criteria) {
        const std::string& phenomenon = criterion.warning.phenomenon;
        if (std::ranges::count(criterion.footnotes, note) > 0 ||
            (phenomenon != "大雨" && contains(text, phenomenon))) {
            hinted.merge(quantities_behind(criterion));
        }
    }
    // 大雨 has stood for each of the indices.
    const bool is_any_rain = contains(text, "大雨") && !contains(text, "雨量指数") &&
                             !contains(text, "(土砂災害)") && !contains(text, "(浸水害)");
    if (is_any_rain || (hinted.empty() && quantities_named_in(text).empty())) {
        hinted.insert({"soil_water_index", "surface_rain_index", "runoff_index"});
    }
    return hinted;
}

} // namespace

std::set<std::string> provisional_notes(const Sheet& sheet) {
    std::set<std::string> texts;
    for (const Footnote& note : sheet.footnotes) {
        if (speaks_of_provisional(note.text)) {
            texts.insert(note.text);
        }
    }
    return texts;
}

std::set<std::string> noted_quantities(const Sheet& sheet) {
    QuantityNames named;
    for (const std::string& text : provisional_notes(sheet)) {
        named.merge(quantities_named_in(text));
    }
    return named;
}

void mark_may_be_lowered(Sheet& sheet, std::span<const Provisional> periods,
                         std::span<const Annex> provisional_annexes, Date day) {
    QuantityNames open = noted_quantities(sheet);
    bool is_answered = false;
    for (const Provisional& period : periods) {
        if (period.starts <= day && (!period.ends || *period.ends >= sheet.as_of)) {
            open.erase(period.quantity);
            is_answered = true;
        }
    }
    for (std::size_t i = 0; i < sheet.footnotes.size() && !is_answered; ++i) {
        if (speaks_of_provisional(sheet.footnotes[i].text)) {
            open.merge(quantities_hinted_by(sheet, i));
        }
    }
    // Its title is a note too.
    if (sheet.is_provisional && !is_answered && provisional_notes(sheet).empty()) {
        open.insert({"soil_water_index", "surface_rain_index", "runoff_index"});
    }
    for (Criterion& criterion : sheet.criteria) {
        const std::set<Annex> annexes = annexes_behind(criterion);
        const bool is_lowered_already =
            annexes.empty()
                ? sheet.is_provisional
                : std::ranges::find_first_of(annexes, provisional_annexes) != annexes.end();
        const QuantityNames compared = quantities_behind(criterion);
        criterion.may_be_lowered =
            !is_lowered_already && std::ranges::find_first_of(compared, open) != compared.end();
    }
}

void mark_rows_unlike(Sheet& sheet, const Sheet& provisional) {
    for (Criterion& criterion : sheet.criteria) {
        const auto twin =
            std::ranges::find(provisional.criteria, criterion.label(), &Criterion::label);
        if (twin != provisional.criteria.end() && twin->rule->text != criterion.rule->text) {
            criterion.may_be_lowered = true;
        }
    }
}

void mark_rows_into(Sheet& sheet, Annex annex) {
    for (Criterion& criterion : sheet.criteria) {
        if (annexes_behind(criterion).contains(annex)) {
            criterion.may_be_lowered = true;
        }
    }
}

} // namespace kijun
