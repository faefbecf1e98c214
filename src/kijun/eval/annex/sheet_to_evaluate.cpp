#include "kijun/eval/annex/sheet_to_evaluate.h"

#include "kijun/base/error.h"
#include "kijun/store/annex/annex_loader.h"

namespace kijun {
namespace {

std::shared_ptr<const Rule> rule_of_soil_annex() {
    const std::string annex(to_string(Annex::soil));
    const std::string text = annex + "の格子ごとの基準値";
    return std::make_shared<Rule>(
        Rule{.text = text, .condition = Condition{.node = AnnexReference{annex}, .words = text}});
}

Sheet sheet_of_soil_annex(const Area& area, Date as_of) {
    Sheet sheet{.area = area, .as_of = as_of, .layout = Layout::legacy};
    for (const WarningClass each : {WarningClass::warning, WarningClass::advisory}) {
        sheet.criteria.push_back({.warning = {.warning_class = each, .phenomenon = "大雨"},
                                  .element = std::string(mesh_columns(Annex::soil)[0].element),
                                  .rule = rule_of_soil_annex()});
    }
    return sheet;
}

} // namespace

Sheet sheet_to_evaluate(const Database& database, SheetLoader& loader, const StoredArea& area,
                        const Question& question) {
    const auto soil_annex = [&] {
        return AnnexLoader(database).revision_at(area, Annex::soil, question.day);
    };
    Sheet sheet;
    try {
        sheet = loader.load(area, question.day);
    } catch (const Error&) {
        const auto annex = soil_annex();
        if (!annex || area.is_retired_at(question.day)) {
            throw;
        }
        return sheet_of_soil_annex(area, annex->as_of);
    }
    if (sheet.layout == Layout::legacy && (question.mesh || question.mesh_values) && soil_annex()) {
        for (Criterion& criterion : sheet.criteria) {
            for (const MeshColumn& column : mesh_columns(Annex::soil)) {
                if (column.warning == criterion.warning.name() &&
                    column.element == criterion.element) {
                    criterion.rule = rule_of_soil_annex();
                }
            }
        }
    }
    return sheet;
}

} // namespace kijun
