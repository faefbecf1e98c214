// The labels of a plan: the sheets' own words, but numbered, joined and qualified as towns do.
// `(1) 大雨警報・洪水警報`, `暴風(平均風速)`, `【気象注意報】`, `別表1 大雨警報基準`.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/read/sheet/table/labels.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct PlanName {
    const Phenomenon* phenomenon = nullptr;
    std::optional<WarningClass> warning_class;
    std::optional<int> level;

    bool operator==(const PlanName&) const = default;
};

struct PlanLabel {
    std::vector<PlanName> names;
    /// A class that stands alone.
    std::optional<WarningClass> warning_class;
    std::string hazard;
    std::string element;
    std::string zone;
    /// Words in parentheses that belong to the rule, before and after it: `12時間降雪の深さ`,
    /// `雪を伴う`.
    std::string lead;
    std::string tail;
    /// For bare numbers: the `m/s` of `平均風速(m/s)`.
    std::string unit;

    /// Every name has its class, and so needs no heading above it.
    bool is_whole() const;
    /// Takes on what `inner` says, and forgets what that makes void.
    void narrow(const PlanLabel& inner);

    bool operator==(const PlanLabel&) const = default;
};

/// `text` is normalized, without footnote marks. Nothing unless all of it is a label.
std::optional<PlanLabel> read_plan_label(std::string_view text);

/// Takes the label off the front of `暴風警報: 平均風速20m/s` or `暴風警報は、…`, but not off
/// `暴風警報が発表されたとき`. An element that may as well be the rule's subject stays.
std::optional<PlanLabel> take_plan_label(std::string_view& text);

/// A line with several criteria, parted before each whole name. A sentence that ends in the name
/// (`…場合に暴風警報が発表される。`) comes back with the name in front.
std::vector<std::string> split_at_names(std::string_view line);

struct NamedWarning {
    Warning warning;
    /// Why it is not sure that this warning is meant; empty if it is.
    Phrase doubt;
};

/// `column` is the class over the value's column, and `above` that of a heading or a merged cell.
std::vector<NamedWarning> warnings_named(const std::vector<PlanName>& names,
                                         std::optional<WarningClass> column,
                                         std::optional<WarningClass> above);

} // namespace kijun
