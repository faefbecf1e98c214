#include "kijun/audit/mentions/succession.h"

#include "kijun/base/strings.h"
#include "kijun/model/change/change.h"
#include "kijun/read/sheet/table/labels.h"

#include <algorithm>
#include <array>

namespace kijun {
namespace {

struct RetiredName {
    std::string_view name;
    /// Separated by spaces.
    std::string_view successors;
    /// The end of a message's code. Empty where there is nothing to choose.
    std::string_view advice = {};
};

constexpr RetiredName retired_names[] = {
    {"大雨注意報(浸水害)", "レベル2大雨注意報"},
    {"大雨注意報(土砂災害)", "レベル2土砂災害注意報"},
    {"大雨警報(浸水害)", "レベル3大雨警報"},
    {"大雨警報(土砂災害)", "レベル3土砂災害警報"},
    {"大雨特別警報(浸水害)", "レベル5大雨特別警報"},
    {"大雨特別警報(土砂災害)", "レベル5土砂災害特別警報"},
    {"大雨注意報", "レベル2大雨注意報 レベル2土砂災害注意報", "hazard"},
    {"大雨警報", "レベル3大雨警報 レベル3土砂災害警報", "hazard"},
    {"大雨特別警報", "レベル5大雨特別警報 レベル5土砂災害特別警報", "hazard"},
    {"土砂災害警戒情報", "レベル4土砂災害危険警報"},
    {"洪水注意報", "レベル2大雨注意報 レベル2氾濫注意報", "flood"},
    {"洪水警報", "レベル3大雨警報 レベル3氾濫警報", "flood"},
    {"氾濫注意情報", "レベル2氾濫注意報", "river"},
    {"氾濫警戒情報", "レベル3氾濫警報", "river"},
    {"氾濫危険情報", "レベル4氾濫危険警報", "river"},
    {"氾濫発生情報", "レベル5氾濫特別警報", "river"},
    {"高潮注意報", "レベル2高潮注意報 レベル3高潮警報", "surge_advisory"},
    {"高潮警報", "レベル4高潮危険警報 レベル3高潮警報", "surge_warning"},
    {"高潮特別警報", "レベル5高潮特別警報 レベル4高潮危険警報", "surge_emergency"},
    {"記録的短時間大雨情報", "気象防災速報(記録的短時間大雨)"},
    {"顕著な大雨に関する気象情報", "気象防災速報(線状降水帯発生)"},
    {"顕著な大雪に関する気象情報", "気象防災速報(短時間大雪)"},
    {"竜巻注意情報", "気象防災速報(竜巻注意) 気象防災速報(竜巻目撃)", "tornado"},
};

/// Slips of the pen, each with the name that is meant.
constexpr RetiredName mistaken_names[] = {
    {"土砂災害警報情報", "土砂災害警戒情報"},
    {"記録的短時間豪雨情報", "記録的短時間大雨情報"},
    {"記録的短時間雨量情報", "記録的短時間大雨情報"},
    {"竜巻注意報", "竜巻注意情報"},
    {"竜巻警報", "竜巻注意情報"},
};

NameStanding standing_of_bulletin(std::string_view name, const Date& at);

/// The candidates are what `meant` is called on the day.
NameStanding never_a_name(std::string_view meant, const Date& at) {
    NameStanding standing{NameStatus::unknown, {}, Phrase("audit.advice.no_such_name")};
    if (std::ranges::count(retired_names, meant, &RetiredName::name) > 0) {
        standing.successors = at < renaming_day ? std::vector{std::string(meant)}
                                                : standing_of_bulletin(meant, at).successors;
    }
    return standing;
}

NameStanding new_name(const Date& at) {
    return at < renaming_day ? NameStanding{NameStatus::unknown, {}, Phrase("audit.advice.not_yet")}
                             : NameStanding();
}

NameStanding standing_of_bulletin(std::string_view name, const Date& at) {
    const auto* mistake = std::ranges::find(mistaken_names, name, &RetiredName::name);
    if (mistake != std::end(mistaken_names)) {
        return never_a_name(mistake->successors, at);
    }
    const auto* retired = std::ranges::find(retired_names, name, &RetiredName::name);
    if (retired == std::end(retired_names)) {
        return new_name(at);
    }
    NameStanding standing;
    if (at < renaming_day) {
        return standing;
    }
    for (const std::string_view successor : split(retired->successors, " ")) {
        standing.successors.emplace_back(successor);
    }
    standing.status = retired->advice.empty() ? NameStatus::renamed : NameStatus::choose;
    if (!retired->advice.empty()) {
        standing.advice = Phrase("audit.advice." + std::string(retired->advice));
    }
    return standing;
}

} // namespace

std::string_view to_string(NameStatus status) {
    constexpr std::array<std::string_view, 4> names = {"current", "renamed", "choose", "unknown"};
    return names.at(static_cast<std::size_t>(status));
}

NameStanding standing_of(const Warning& warning, std::string_view hazard, const Date& at) {
    const std::string name = name_with_hazard(warning, hazard);
    if (std::ranges::count(retired_names, name, &RetiredName::name) > 0) {
        return standing_of_bulletin(name, at);
    }
    const auto phenomenon = std::ranges::find(phenomena(), warning.phenomenon, &Phenomenon::name);
    if (phenomenon == phenomena().end() || !phenomenon->has_class(warning.warning_class)) {
        return never_a_name(warning.phenomenon + "情報", at);
    }
    // Those that have a 危険警報 are the ones with levels.
    const bool has_levels = phenomenon->has_class(WarningClass::urgent);
    if ((warning.level &&
         (!has_levels || class_of_level(*warning.level) != warning.warning_class)) ||
        hazard == "土砂災害") {
        return never_a_name(
            name_with_hazard({warning.warning_class, std::nullopt, warning.phenomenon}, hazard),
            at);
    }
    // 土砂災害警報 never was a name without a level, so leaving the level out loses nothing.
    return has_levels ? new_name(at) : NameStanding();
}

NameStanding standing_of(const NameInText& name, const Date& at) {
    return name.warning && name.warning->warning_class != WarningClass::information
               ? standing_of(*name.warning, name.hazard, at)
               : standing_of_bulletin(name.name, at);
}

const std::vector<std::string_view>& bulletin_names() {
    static const std::vector<std::string_view> all = [] {
        std::vector<std::string_view> names;
        for (const RetiredName& retired : retired_names) {
            if (retired.name.ends_with("情報")) {
                names.push_back(retired.name);
            }
            for (const std::string_view successor : split(retired.successors, " ")) {
                if (!successor.starts_with("レベル")) {
                    names.push_back(successor);
                }
            }
        }
        for (const RetiredName& mistake : mistaken_names) {
            names.push_back(mistake.name);
        }
        return names;
    }();
    return all;
}

} // namespace kijun
