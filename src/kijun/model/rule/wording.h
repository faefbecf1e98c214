// The one way to say a rule, for the terminal, the API, the page and the reports. English uses the
// names that one types, and is stored with each rule; Japanese uses the sheets' own words.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/model/rule/condition.h"

#include <string>
#include <string_view>

namespace kijun {

/// `wind_speed >= 20 m/s and snowing`, `平均風速 20m/s以上 かつ 雪を伴う`
Phrase rule_wording(const Condition& condition);

/// One node without its children, such as a Comparison: `[in 山地]`, `and`, `平均風速 20m/s以上`.
Phrase node_wording(const Node& node);

/// One node as a line of a tree: `all of`, `次のすべて`, and otherwise node_wording.
Phrase node_heading(const Node& node);

/// A comparison without its quantity: `>= about 20 m/s`, `おおむね20m/s以上`.
Phrase threshold_wording(const Comparison& comparison);

/// The same without its operator: `about 20 m/s`, `おおむね20m/s`.
Phrase threshold_amount(const Comparison& comparison);

/// `20`, or `-4~-5` for a band.
std::string threshold_number(const Comparison& comparison);

/// `within 2 h`, `2時間先までに到達`
Phrase lead_time_wording(const LeadTime& lead);

/// Of a quantity, a judgement, any other input, or a setting such as `zone`: `wind_speed`,
/// `平均風速`. An unknown name stays as it is.
Phrase input_wording(std::string_view name);

/// A value of an input: `20 m/s`, `20m/s`; `yes`, `はい`.
Phrase amount_wording(std::string_view name, double value);

/// An input with its value: `wind_speed 22 m/s`, `平均風速 22m/s`.
Phrase value_wording(std::string_view name, double value);

} // namespace kijun
