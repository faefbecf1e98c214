// Quantities and the values they are compared with: 最低気温, 平年より4~5℃以上低い, -2℃~2℃.
// This is where a unit is checked against its quantity, and a bare number gets its direction.
#pragma once

#include "kijun/rule/rule.h"
#include "kijun/rule/tokens/cursor.h"

namespace kijun::grammar {

/// What a value measures: one quantity, or the several of 最高・最低気温.
struct Subject {
    std::vector<std::string> names;
    /// All of them must reach the value, and not just any.
    bool needs_all = false;

    bool empty() const { return names.empty(); }
    bool operator==(const Subject&) const = default;
};

/// What a bare number measures in the row; empty if its labels do not say.
Subject subject_of(const RuleContext& context);

/// Empty, with nothing taken, if no quantity is next.
Subject accept_subject(Cursor& cursor, const RuleContext& context);

/// Gives rain or snowfall without a period the one after its value: `20cm(12時間)`, `20cm/12h`.
void accept_trailing_period(Cursor& cursor, Subject& subject);

/// 土砂災害 goes by the 土壌雨量指数, and 浸水害 by anything else.
bool fits_hazard(const std::vector<std::string>& quantities, std::string_view hazard_name);

/// The `rain` of `rain_24h`.
std::string_view without_period(std::string_view quantity);

/// A value as written, before it is known what it measures.
struct Value {
    std::size_t start = 0;
    double number = 0;
    /// The other end of a range or a band.
    std::optional<double> second;
    std::string unit;
    std::optional<Op> op;
    /// A difference from 平年, with its sign.
    bool is_anomaly = false;
    bool approximate = false;
    /// Written as メートル, which is m/s for a wind.
    bool in_metres = false;
    /// 標高1.8m
    bool above_datum = false;
    /// 12m/s(10分間平均)
    bool is_averaged = false;
    /// 0℃くらい: no number to compare with.
    bool is_vague = false;
};

bool at_value(const Cursor& cursor);

/// The `>=` of a single comparison; else empty.
std::string_view bound_of(const Condition& value);

/// Takes the 同 of 同25cm, unless it might repeat a sign or 平年より as well as the quantity.
void accept_ditto(Cursor& cursor);

/// `from_normal` says that 平年より came before the quantity.
Value read_value(Cursor& cursor, bool from_normal = false);

/// The comparisons that the value makes of the subject, worded from the token at `start`.
Condition compare(const Cursor& cursor, const Subject& subject, const Value& value,
                  const RuleContext& context, std::size_t start);

} // namespace kijun::grammar
