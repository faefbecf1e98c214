#include "kijun/eval/annex/sheet_to_evaluate.h"

#include "kijun/base/error.h"
#include "kijun/model/provisional/in_force.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr int no_source_line = -1;

std::shared_ptr<const Rule> rule_of_annex(Annex annex, std::optional<Annex> scope = {}) {
    const std::string text = annex_name(annex) + "の格子ごとの基準値";
    const AnnexReference reference{.annex = std::string(to_string(annex)),
                                   .scope = std::string(scope ? to_string(*scope) : "")};
    return std::make_shared<Rule>(
        Rule{.text = text, .condition = Condition{.node = reference, .words = text}});
}

Criterion row_of_annex(Warning warning, std::string_view element,
                       std::shared_ptr<const Rule> rule) {
    return {.warning = std::move(warning),
            .element = std::string(element),
            .rule = std::move(rule),
            .source_line = no_source_line};
}

/// Only a sheet says how many meshes レベル5 takes, and when レベル3 of 土砂災害 holds.
std::vector<Criterion> rows_of_numbered_annexes() {
    std::vector<Criterion> rows;
    for (const int level : {4, 3, 2}) {
        const WarningClass of_level = class_of_level(level).value_or(WarningClass::advisory);
        for (const Annex annex : {Annex::surface, Annex::runoff}) {
            for (const MeshColumn& column : mesh_columns(annex)) {
                // 複合基準 has two columns.
                if (column.level == level &&
                    (rows.empty() || rows.back().element != column.element)) {
                    rows.push_back(row_of_annex(
                        {of_level, level, "大雨"}, column.element,
                        rule_of_annex(annex, level == 4 ? scope_of(annex) : std::nullopt)));
                }
            }
        }
        if (level != 3) {
            rows.push_back(
                row_of_annex({of_level, level, "土砂災害"}, "60分雨量及び土壌雨量指数基準",
                             rule_of_annex(level == 4 ? Annex::landslide_4 : Annex::landslide_2)));
        }
    }
    return rows;
}

/// The date of the area's newest annex stands for the sheet's.
Sheet sheet_of_annexes(AnnexShelf& shelf, const Area& area, bool has_current) {
    Sheet sheet{.area = area, .layout = has_current ? Layout::levels : Layout::legacy};
    for (const AnnexRevision& revision : shelf.in_force(area)) {
        if ((revision.annex != Annex::soil) == has_current) {
            sheet.as_of = std::max(sheet.as_of, revision.as_of);
        }
    }
    if (has_current) {
        sheet.criteria = rows_of_numbered_annexes();
        return sheet;
    }
    for (const WarningClass each : {WarningClass::warning, WarningClass::advisory}) {
        sheet.criteria.push_back(row_of_annex({.warning_class = each, .phenomenon = "大雨"},
                                              mesh_columns(Annex::soil)[0].element,
                                              rule_of_annex(Annex::soil)));
    }
    return sheet;
}

/// So that they are answered as unknown, and not passed over as if the area had no such warning.
void add_missing_rows(Sheet& sheet) {
    const auto rule = std::make_shared<const Rule>(Rule{.cause = Phrase("eval.no_row")});
    for (const Warning& warning : sheet.missing_warnings()) {
        const auto milder = std::ranges::find_if(sheet.criteria, [&](const Criterion& each) {
            return each.warning.warning_class > warning.warning_class;
        });
        sheet.criteria.insert(milder, Criterion{.warning = warning, .rule = rule});
    }
}

} // namespace

bool is_of_annex_alone(const Criterion& criterion) {
    return criterion.source_line == no_source_line;
}

Sheet sheet_to_evaluate(AnnexShelf& shelf, SheetLoader& loader, const StoredArea& area,
                        const Question& question) {
    const bool is_by_mesh = question.mesh || question.mesh_values;
    Sheet sheet;
    try {
        sheet = loader.load(area, question.day);
    } catch (const Error&) {
        const bool has_current = shelf.has_numbered_annex(area);
        if ((has_current ? !is_by_mesh : !shelf.find(area, Annex::soil)) ||
            area.is_retired_at(question.day)) {
            throw;
        }
        sheet = sheet_of_annexes(shelf, area, has_current);
        apply_ratios(sheet, shelf.loader().provisionals(area), question.day);
        return sheet;
    }
    add_missing_rows(sheet);
    if (sheet.layout != Layout::legacy || !is_by_mesh) {
        return sheet;
    }
    for (Criterion& criterion : sheet.criteria) {
        for (const MeshColumn& column : mesh_columns(Annex::soil)) {
            if (column.warning == criterion.warning.name() && column.element == criterion.element &&
                shelf.find(area, Annex::soil)) {
                criterion.rule = rule_of_annex(Annex::soil);
                criterion.normal.reset();
            }
        }
    }
    if (shelf.has_numbered_annex(area)) {
        const std::vector<Criterion> current = rows_of_numbered_annexes();
        sheet.criteria.insert(sheet.criteria.begin(), current.begin(), current.end());
    }
    return sheet;
}

} // namespace kijun
