#include "kijun/eval/annex/annex_answer.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/annex/annex.h"
#include "kijun/model/rule/input.h"

#include <cmath>

namespace kijun {

std::string warning_meant(const Criterion& criterion, const AnnexReference& reference) {
    return reference.warning.empty() ? criterion.warning.name() : reference.warning;
}

int level_meant(const Criterion& criterion, const AnnexReference& reference) {
    const std::string warning = warning_meant(criterion, reference);
    std::string_view rest = warning;
    const auto level = consume(rest, "レベル") ? parse_count(rest.substr(0, 1)) : std::nullopt;
    return std::clamp(level.value_or(5 - static_cast<int>(criterion.warning.warning_class)), 2, 5);
}

bool is_by_mesh(const AnnexReference& reference) {
    const auto annex = parse_annex(reference.annex);
    return annex && has_meshes(*annex);
}

std::vector<std::string> mesh_inputs(const Criterion& criterion, const AnnexReference& reference) {
    const Annex annex = parse_annex(reference.annex).value_or(Annex::surge);
    if (has_lines(annex)) {
        return {"rain_1h", "soil_water_index"};
    }
    std::vector<std::string> names;
    for (const MeshColumn& column : mesh_columns(annex)) {
        if (column.element == criterion.element) {
            add_once(names, column.quantity);
        }
    }
    return names;
}

std::string annex_meant(const AnnexReference& reference) {
    const auto annex = parse_annex(reference.annex);
    return annex ? annex_name(*annex) : "別紙" + reference.annex;
}

AnnexAnswer annex_not_imported(const Criterion& criterion, const AnnexReference& reference) {
    const Phrase lack("mesh_eval.not_imported", {{"annex", annex_meant(reference)}});
    if (reference.annex != "3" && reference.annex != "4") {
        return {.truth = Truth::unknown, .inputs = {"grid"}, .obstacle = lack};
    }
    // The user may have the annex on paper, and can then answer for it.
    const std::string input =
        level_input(reference.annex == "3" ? "flood" : "surge", level_meant(criterion, reference));
    return {.condition = Condition{Judgement{input}}, .note = lack};
}

bool is_due(const LeadTime& lead_time, double hours) {
    // Rounded up, so that 2.5 hours does not fall between "within 2" and "3 to 6".
    return std::ceil(hours) >= lead_time.from_hours && hours <= lead_time.to_hours;
}

} // namespace kijun
