#include "kijun/rule/grammar/values.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/quantity.h"

#include <algorithm>
#include <cmath>

namespace kijun::grammar {
namespace {

using enum Kind;

double negated(double value) {
    return 0 - value; // never -0
}

double read_signed(Cursor& cursor, std::string& unit) {
    const bool is_speed = cursor.accept(per_second);
    const bool is_negative = cursor.accept(minus, below_zero);
    if (!is_negative) {
        cursor.accept(plus);
    }
    const Token& token = cursor.expect(number, "wanted.value");
    if (!unit.empty() && token.meaning != unit) {
        cursor.refuse("grammar.range_units", cursor.position() - 1);
    }
    if (is_speed && !token.meaning.starts_with("m/") && token.meaning != "m") {
        cursor.refuse("grammar.speed_unit", cursor.position() - 1);
    }
    unit = is_speed ? "m/s" : token.meaning;
    // 1メートル60センチ
    if (const Token& rest = cursor.peek();
        unit == "m" && !is_negative && rest.kind == number && rest.meaning == "cm" &&
        rest.number < 100 && token.number == std::floor(token.number) &&
        (cursor.has(datum) || cursor.has(quantity, "tide_level"))) {
        return token.number + cursor.take().number / 100;
    }
    return is_negative ? negated(token.number) : token.number;
}

/// The rest of 平年より4~5℃以上低い.
void read_difference(Cursor& cursor, Value& value) {
    const bool is_lower = cursor.accept(lower);
    if (!is_lower) {
        cursor.expect(higher, "wanted.lower_or_higher");
    }
    if (value.number <= 0 || (value.second && *value.second <= value.number) ||
        value.op.value_or(Op::at_least) != Op::at_least || value.is_vague) {
        cursor.refuse("grammar.odd_anomaly", value.start);
    }
    value.op = is_lower ? Op::at_most : Op::at_least;
    if (is_lower) {
        value.number = negated(value.number);
        value.second = value.second ? std::optional(negated(*value.second)) : std::nullopt;
    }
}

/// Whether a cell's values are all of this kind, so that one bound could serve them all.
bool is_only_quantity(const Cursor& cursor, std::string_view name) {
    const auto kind_of = [](std::string_view each) {
        return each.ends_with("humidity") ? "humidity" : without_period(each);
    };
    return std::ranges::all_of(cursor.tokens(), [&](const Token& token) {
        return token.kind != quantity || kind_of(token.meaning) == kind_of(name);
    });
}

/// The 以上 of `陸上で13m/s、海上で16m/s以上` or `17m/s(見本19m/s)以上`, which is said once for
/// all.
std::optional<Op> shared_bound(const Cursor& cursor, std::string_view unit) {
    // What heads another value of the same kind.
    constexpr Kind heads[] = {zone,   station, name,  the_rest, river,
                              season, frost,   month, hours,    symbol};
    constexpr Kind between[] = {
        comma,  dot,        as_well_as, to,         either,     no,          de,      ga,
        ha,     ni,         located,    area_noun,  per_period, tilde,       colon,   equals,
        slash,  other_than, open,       close,      open_label, close_label, however, ditto,
        number, minus,      plus,       below_zero, per_second, roughly,     datum};
    constexpr std::size_t furthest = 40;
    bool is_shared = cursor.at(close, close_label);
    for (std::size_t ahead = 0; ahead < furthest; ++ahead) {
        const Token& token = cursor.peek(ahead);
        const bool is_of_other_kind =
            (token.meaning == "℃") != (unit == "℃") || (token.meaning == "%") != (unit == "%");
        if (token.kind == number && is_of_other_kind) {
            break;
        }
        if (token.kind == op && is_shared) {
            return parse_op(token.meaning);
        }
        if (std::ranges::find(heads, token.kind) != std::end(heads) ||
            (token.kind == quantity && is_only_quantity(cursor, token.meaning))) {
            is_shared = true;
        } else if (std::ranges::find(between, token.kind) == std::end(between) ||
                   (token.kind == number && !is_shared)) {
            break;
        }
    }
    return std::nullopt;
}

std::optional<Op> bare_direction(std::string_view name, std::string_view phenomenon) {
    if (name == "visibility" || name == "min_humidity" || name == "effective_humidity") {
        return phenomenon.starts_with("着") ? std::nullopt : std::optional(Op::at_most);
    }
    if (name == "humidity") {
        return phenomenon == "乾燥" ? std::optional(Op::at_most) : std::nullopt;
    }
    if (name == "min_temp" && (phenomenon == "霜" || phenomenon == "低温")) {
        return Op::at_most;
    }
    return unit_of(name) == "℃" || name == "central_pressure" ? std::nullopt
                                                              : std::optional(Op::at_least);
}

/// How many of the quantity's own unit the written one is; 0 if it does not fit.
double scale_of(const Quantity& measured, std::string_view unit) {
    if (unit == "km" && measured.name == "visibility") {
        return 1000;
    }
    if (unit == "m" && measured.name == "snow_depth") {
        return 100;
    }
    if (unit == "cm" && measured.name == "tide_level") {
        return 0.01;
    }
    return unit == measured.unit ? 1 : 0;
}

/// In the quantity's own unit.
double checked_number(const Cursor& cursor, const Quantity& measured, const Value& value,
                      double written) {
    // A bare `3m` under a wind's label may be a wave's row that has lost its own.
    const bool is_speed = measured.unit == "m/s" && value.unit == "m" &&
                          (value.in_metres || cursor.has(quantity, measured.name) ||
                           cursor.has(quantity, "max_wind_speed"));
    const double scale = is_speed ? 1 : scale_of(measured, value.unit);
    if (scale == 0) {
        cursor.refuse(measured.unit.empty()
                          ? Phrase("grammar.no_unit", {{"quantity", measured.japanese}})
                          : Phrase("grammar.wrong_unit",
                                   {{"quantity", measured.japanese}, {"unit", measured.unit}}),
                      value.start);
    }
    // 1.1m must be 110cm exactly, and no value has more than three decimals.
    const double amount = std::round(written * scale * 1000) / 1000;
    if (amount < measured.min || amount > measured.max) {
        cursor.refuse(
            Phrase("grammar.impossible", {{"value", amount}, {"quantity", measured.japanese}}),
            value.start);
    }
    return amount;
}

/// The number stays in the tree, as a remark, unless the judgement's name has it.
Condition vague_temperature(const Cursor& cursor, const Value& value, std::size_t start) {
    if (value.number == 0) {
        return cursor.make(Judgement{"temp_near_zero"}, start);
    }
    return cursor.wrap(Remark{format_number(value.number) + "℃くらい"},
                       cursor.make(Judgement{"temp_near_stated"}, start), start);
}

Condition compare_range(const Cursor& cursor, Comparison from, double to, const Value& value,
                        std::size_t start) {
    // `2℃~1℃` has likelier lost a minus than been written backwards.
    const bool is_ordered = from.value < to || (to < 0 && to < from.value);
    if (value.op || value.is_vague || !is_ordered || value.unit != "℃") {
        cursor.refuse("grammar.odd_range", value.start);
    }
    Comparison upper = from;
    upper.op = Op::at_most;
    upper.value = std::max(from.value, to);
    from.value = std::min(from.value, to);
    return cursor.group(AllOf{},
                        {cursor.make(std::move(from), start), cursor.make(std::move(upper), start)},
                        start);
}

Condition compare_one(const Cursor& cursor, const std::string& name, const Value& value,
                      const RuleContext& context, std::size_t start) {
    const auto measured = find_quantity(value.is_anomaly ? name + "_anomaly" : name);
    if (!measured) {
        cursor.refuse("grammar.no_normal", value.start);
    }
    if (value.above_datum && name != "tide_level") {
        cursor.refuse("grammar.datum", value.start);
    }
    if (value.is_averaged && name != "wind_speed") {
        cursor.refuse("grammar.averaged", value.start);
    }
    Comparison comparison{.quantity = measured->name,
                          .value = checked_number(cursor, *measured, value, value.number),
                          .approximate = value.approximate};
    if (value.second) {
        const double second = checked_number(cursor, *measured, value, *value.second);
        if (!value.is_anomaly) {
            return compare_range(cursor, std::move(comparison), second, value, start);
        }
        comparison.value_to = second;
    }
    if (value.is_vague && name == "temp") {
        return vague_temperature(cursor, value, start);
    }
    const auto direction = value.op ? value.op : bare_direction(name, context.phenomenon);
    if (!direction || value.is_vague) {
        cursor.refuse("grammar.no_bound", value.start);
    }
    comparison.op = *direction;
    return cursor.make(std::move(comparison), start);
}

} // namespace

bool at_value(const Cursor& cursor) {
    const Kind first = cursor.peek(cursor.at(roughly) ? 1 : 0).kind;
    return first == number || first == minus || first == below_zero || first == plus ||
           first == normal || first == per_second || first == datum || first == op_before ||
           first == celsius;
}

std::string_view bound_of(const Condition& value) {
    const auto* comparison = value.as<Comparison>();
    return comparison != nullptr ? to_string(comparison->op) : "";
}

void accept_ditto(Cursor& cursor) {
    if (cursor.at(ditto) && !cursor.has(below_zero) && !cursor.has(minus) && !cursor.has(normal)) {
        cursor.take();
    }
}

Value read_value(Cursor& cursor, bool from_normal) {
    Value value{.start = cursor.position()};
    const std::optional<Op> op_first =
        cursor.accept(op_before) ? parse_op(cursor.previous().meaning) : std::nullopt;
    value.approximate = cursor.accept(roughly);
    value.is_anomaly = from_normal || cursor.accept(normal);
    value.approximate = cursor.accept(roughly) || value.approximate;
    value.above_datum = cursor.accept(datum);
    const bool is_celsius = cursor.accept(celsius);
    const bool in_words = cursor.at(below_zero);
    value.number = read_signed(cursor, value.unit);
    if (is_celsius && value.unit != "℃") {
        cursor.refuse(Phrase("grammar.wrong_unit", {{"quantity", "摂氏"}, {"unit", "℃"}}),
                      value.start);
    }
    value.in_metres =
        contains(without_spaces(cursor.words_since(cursor.position() - 1)), "メートル");
    if (cursor.at(tilde) || cursor.at_word(since, "から")) {
        cursor.take();
        if (in_words && value.unit.empty()) {
            cursor.refuse("grammar.both_below_zero", value.start);
        }
        value.second = read_signed(cursor, value.unit);
        cursor.accept(until);
        cursor.accept(within);
    }
    value.above_datum = cursor.accept_run({open, datum, close}) || value.above_datum;
    value.is_averaged = cursor.accept(averaged);
    const bool is_loose = cursor.accept(or_so);
    if (op_first) {
        value.op = op_first;
    } else if (cursor.accept(op)) {
        value.op = parse_op(cursor.previous().meaning);
    } else if (cursor.accept_run({than, higher})) {
        value.op = Op::above;
    } else if (cursor.accept_run({than, lower})) {
        value.op = Op::below;
    }
    value.above_datum = cursor.accept_run({open, datum, close}) || value.above_datum;
    value.is_averaged = cursor.accept(averaged) || value.is_averaged;
    if (!value.op && !value.second && !value.is_anomaly && !is_loose) {
        value.op = shared_bound(cursor, value.unit);
    }
    value.approximate = value.approximate || is_loose;
    value.is_vague = is_loose && !value.op;
    if (value.is_anomaly) {
        read_difference(cursor, value);
    }
    return value;
}

Condition compare(const Cursor& cursor, const Subject& subject, const Value& value,
                  const RuleContext& context, std::size_t start) {
    if (subject.empty()) {
        cursor.refuse(value.unit == "℃" ? "grammar.which_temperature" : "grammar.no_quantity",
                      value.start);
    }
    std::vector<Condition> each;
    for (const std::string& name : subject.names) {
        each.push_back(compare_one(cursor, name, value, context, start));
    }
    return cursor.group(subject.needs_all ? Node(AllOf{}) : Node(AnyOf{}), std::move(each), start);
}

} // namespace kijun::grammar
