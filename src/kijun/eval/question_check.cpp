#include "kijun/eval/question_check.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/engine/periods.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/eval/engine/zones.h"
#include "kijun/model/names.h"
#include "kijun/model/rule/wording.h"

namespace kijun {
namespace {

/// `kind` is the code of the word for a zone, a season or a river.
Phrase lacks(const Sheet& sheet, std::string_view kind, std::string_view name,
             const std::vector<std::string>& own) {
    if (own.empty()) {
        return Phrase(
            "eval.lacks_any",
            {{"area", sheet.area.name}, {"kind", Phrase(kind)}, {"name", abbreviate(name)}});
    }
    return Phrase("eval.lacks_this", {{"area", sheet.area.name},
                                      {"kind", Phrase(kind)},
                                      {"name", abbreviate(name)},
                                      {"own", join(own, ", ")}});
}

/// Whether a rule reads the input, or another period that it bounds.
bool is_of_use(const std::string& name, const Form& form) {
    const auto window = window_of(name);
    return std::ranges::any_of(form.inputs, [&](const Quantity& input) {
        return input.name == name || (window && period_hours(input.name, window->stem));
    });
}

/// Whether `is_used` holds of the input, or of the other that the same word gave.
template <typename Test>
bool with_twin(const std::string& name, const Question& question, const Test& is_used) {
    return is_used(name) || std::ranges::any_of(question.words, [&](const ForecastWord& word) {
               return std::ranges::count(word.inputs, name) > 0 &&
                      std::ranges::any_of(word.inputs, is_used);
           });
}

Phrase why_unread(const Sheet& sheet, const std::string& name, const Form& form) {
    if (std::ranges::all_of(sheet.criteria, is_of_annex_alone) && name != "rain_1h") {
        return Phrase("eval.no_sheet", {{"area", sheet.area.name}, {"input", input_wording(name)}});
    }
    const Phrase unread("eval.unread", {{"area", sheet.area.name}, {"input", input_wording(name)}});
    if (form.has_mesh_rows && name == "rain_1h") {
        return Phrase("eval.unread_meshes", {{"unread", unread}});
    }
    if (name.ends_with("_level") &&
        std::ranges::count(form.inputs, level_input("surge", 4), &Quantity::name) > 0) {
        return Phrase("eval.unread_surge", {{"unread", unread}});
    }
    std::vector<Phrase> same_kind;
    for (const Quantity& input : form.inputs) {
        if (input.name.starts_with(name.substr(0, name.find('_'))) && !input.unit.empty() &&
            input.unit == unit_of(name)) {
            same_kind.push_back(input_wording(input.name));
        }
    }
    return same_kind.empty() ? unread
                             : Phrase("eval.unread_others",
                                      {{"unread", unread}, {"others", Phrase::joined(same_kind)}});
}

} // namespace

std::vector<Phrase> check_question(const Sheet& sheet, const Question& question,
                                   const AnnexLookup& annexes) {
    if (question.zones.empty() && !question.seasons && question.rivers.empty() &&
        question.values.empty()) {
        return {};
    }
    const Form form = form_of(sheet, annexes);
    std::vector<Phrase> warnings;
    for (const std::string& zone : question.zones) {
        if (ZoneMap(sheet, {}).knows(zone)) {
            continue;
        }
        const Phrase lack = lacks(sheet, "setting.zone", zone, form.zones);
        if (!is_usual_zone(zone)) {
            throw Error(lack);
        }
        warnings.push_back(lack);
    }
    for (const Period& season : question.seasons.value_or(std::vector<Period>())) {
        if (std::ranges::count(form.seasons, season.name) == 0 && !is_usual_season(season.name)) {
            throw Error(lacks(sheet, "eval.named_season", season.name, form.seasons));
        }
    }
    for (const std::string& river : question.rivers) {
        if (std::ranges::none_of(form.rivers,
                                 [&](const std::string& own) { return same_river(own, river); })) {
            throw Error(lacks(sheet, "setting.river", river, form.rivers));
        }
    }
    for (const auto& [name, value] : question.values) {
        if (!with_twin(name, question,
                       [&](const std::string& own) { return is_of_use(own, form); })) {
            warnings.push_back(why_unread(sheet, name, form));
        }
    }
    return warnings;
}

std::vector<std::string> unneeded_inputs(const Sheet& sheet, const Question& question,
                                         const AnnexLookup& annexes,
                                         const std::vector<std::string>& read) {
    const auto is_read = [&](const std::string& name) {
        return std::ranges::count(read, name) > 0;
    };
    std::vector<std::string> names;
    for (const auto& [name, value] : question.values) {
        if (!with_twin(name, question, is_read) && is_of_use(name, form_of(sheet, annexes))) {
            names.push_back(name);
        }
    }
    return names;
}

} // namespace kijun
