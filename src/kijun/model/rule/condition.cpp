#include "kijun/model/rule/condition.h"

#include <array>

namespace kijun {
namespace {

constexpr std::array<std::string_view, 4> op_symbols = {">=", "<=", ">", "<"};

constexpr std::array<std::string_view, std::variant_size_v<Node>> kind_names = {
    "all",    "any",  "comparison", "flag",  "judgement", "reference", "annex",
    "season", "zone", "station",    "river", "duration",  "remark"};

} // namespace

std::string_view to_string(Op op) {
    return op_symbols.at(static_cast<std::size_t>(op));
}

std::optional<Op> parse_op(std::string_view symbol) {
    for (std::size_t i = 0; i < op_symbols.size(); ++i) {
        if (op_symbols[i] == symbol) {
            return static_cast<Op>(i);
        }
    }
    return std::nullopt;
}

bool holds(double value, Op op, double threshold) {
    switch (op) {
    case Op::at_least:
        return value >= threshold;
    case Op::at_most:
        return value <= threshold;
    case Op::above:
        return value > threshold;
    case Op::below:
        return value < threshold;
    }
    return false;
}

std::string_view kind_name(const Node& node) {
    return kind_names.at(node.index());
}

std::string_view to_string(LeadTime::Kind kind) {
    constexpr std::array<std::string_view, 3> names = {"within", "between", "before"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view to_string(Lasting::Unit unit) {
    return unit == Lasting::Unit::days ? "days" : "hours";
}

void walk(const Condition& condition,
          const std::function<void(const Condition&, const Scope&)>& visit, Scope scope) {
    visit(condition, scope);
    if (const auto* zone = condition.as<InZone>()) {
        scope.zone = zone->label;
    } else if (const auto* season = condition.as<InSeason>()) {
        scope.season = season->label;
    } else if (const auto* station = condition.as<AtStation>()) {
        scope.station = station->station;
    } else if (const auto* river = condition.as<OnRiver>()) {
        scope.river = river->river;
    }
    for (const Condition& child : condition.children) {
        walk(child, visit, scope);
    }
}

std::set<std::string> quantities_of(const Condition& condition) {
    std::set<std::string> names;
    walk(condition, [&names](const Condition& each, const Scope&) {
        if (const auto* comparison = each.as<Comparison>()) {
            names.insert(comparison->quantity);
        } else if (const auto* flag = each.as<Flag>()) {
            names.insert(flag->quantity);
        }
    });
    return names;
}

} // namespace kijun
