// The labels of a plan: the sheets' own words, but numbered, joined and bracketed as towns do.
// `大雨警報・洪水警報`, `暴風(平均風速)`, `【気象注意報】`, `大雨警報の基準`.
#pragma once

#include "kijun/audit/plan/plan_text.h"
#include "kijun/model/warning.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct PlanName {
    enum class Kind {
        whole,
        /// Its class stands elsewhere.
        phenomenon,
        /// No sheet has a row for it: 津波警報, 氾濫警戒情報.
        other_system,
        /// It stands where a weather warning's name should.
        unknown,
    };
    Kind kind = Kind::whole;
    /// For the last two kinds, `phenomenon` is the name as it is written.
    Warning warning;
    std::string hazard;

    bool operator==(const PlanName&) const = default;
};

struct PlanLabel {
    std::vector<PlanName> names;
    /// A class or a level that stands alone.
    std::optional<WarningClass> warning_class;
    std::optional<int> level;
    std::string hazard;
    std::string element;
    /// For bare numbers: the `m/s` of `平均風速(m/s)`.
    std::string unit;

    /// Takes on what a further label of the row says. False if that is no label here, but words of
    /// the rule: a second name, or a second element.
    bool add(const PlanLabel& inner);
};

/// `key` has no white space or footnote marks. Nothing unless all of it is a label.
std::optional<PlanLabel> read_plan_label(std::string_view key);

/// Some phenomenon, element or level begins with the same letter.
bool may_begin_plan_label(std::string_view key);

/// Takes the longest label off the front of `暴風警報: 平均風速20m/s`, but none off
/// `暴風警報が発表されたとき`.
std::optional<PlanLabel> take_plan_label(PlanText& words);

/// What words that are no label amount to, where a name should stand.
PlanName strange_name(std::string_view key);

} // namespace kijun
