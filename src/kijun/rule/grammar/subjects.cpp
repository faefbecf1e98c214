#include "kijun/rule/grammar/values.h"

#include "kijun/model/rule/quantity.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace kijun::grammar {
namespace {

using enum Kind;

/// More would be an item's number that ran into the hours: `1 24時間`.
constexpr int longest_period = 96;

struct RowQuantity {
    std::string_view label;
    std::string_view quantity;
};

constexpr RowQuantity by_element[] = {
    {"平均風速", "wind_speed"},
    {"降雪の深さ", "snowfall"},
    {"有義波高", "wave_height"},
    {"視程", "visibility"},
    {"潮位", "tide_level"},
    {"1時間雨量", "rain_1h"},
    {"表面雨量指数基準", "surface_rain_index"},
    {"流域雨量指数基準", "runoff_index"},
    {"土壌雨量指数基準", "soil_water_index"},
};

/// For a row that has lost its element. Only where the phenomenon has one quantity.
constexpr RowQuantity by_phenomenon[] = {
    {"暴風", "wind_speed"}, {"暴風雪", "wind_speed"},        {"強風", "wind_speed"},
    {"風雪", "wind_speed"}, {"波浪", "wave_height"},         {"濃霧", "visibility"},
    {"高潮", "tide_level"}, {"記録的短時間大雨", "rain_1h"},
};

/// What the hours of `12時間 20cm` count, where the row says.
std::string_view accumulated_in(const RuleContext& context) {
    if (context.phenomenon == "大雪") {
        return "snowfall";
    }
    const bool is_rain = context.element == "雨量基準" || context.phenomenon == "大雨" ||
                         context.phenomenon == "洪水" || context.phenomenon == "記録的短時間大雨";
    return is_rain ? "rain" : "";
}

bool accumulates(std::string_view name) {
    return name == "rain" || name == "snowfall";
}

Subject over_period(const Cursor& cursor, std::string_view stem, double length, std::size_t start) {
    const int count = static_cast<int>(length);
    if (count < 1 || count > longest_period) {
        cursor.refuse(Phrase("grammar.odd_period", {{"hours", count}}), start);
    }
    return {{fmt::format("{}_{}h", stem, count)}};
}

/// 12時間降雪の深さ
Subject accept_accumulation(Cursor& cursor, const RuleContext& context) {
    const std::size_t start = cursor.position();
    const double length = cursor.take().number;
    cursor.accept(no, de, ni, per_period);
    const std::string_view stem = cursor.at(quantity, element)
                                      ? std::string_view(cursor.take().meaning)
                                      : accumulated_in(context);
    if (!accumulates(stem)) {
        cursor.rewind(start);
        return {};
    }
    return over_period(cursor, stem, length, start);
}

bool is_daily_temperature(const Token& token) {
    return (token.kind == quantity_stem || token.kind == quantity) &&
           (token.meaning == "min_temp" || token.meaning == "max_temp" ||
            token.meaning == "mean_temp");
}

/// 最高気温又は最低気温, 最高・最低・平均気温のいずれか. A mere list does not say any or all.
Subject read_temperatures(Cursor& cursor) {
    const std::size_t start = cursor.position();
    std::vector<std::string> names = {cursor.take().meaning};
    bool says_any = false;
    bool says_all = false;
    while (cursor.at(dot, comma, either, ka, as_well_as, to, both) &&
           is_daily_temperature(cursor.peek(1))) {
        const std::size_t joint = cursor.position();
        const Kind kind = cursor.take().kind;
        says_any = says_any || kind == either || kind == ka;
        says_all =
            says_all || kind == both || (kind == as_well_as && cursor.words_since(joint) != "や");
        if (std::ranges::find(names, cursor.peek().meaning) != names.end()) {
            cursor.refuse("grammar.named_twice", cursor.position());
        }
        names.push_back(cursor.take().meaning);
    }
    if (cursor.previous().kind != quantity) {
        cursor.refuse_next("気温");
    }
    if (names.size() > 1) {
        says_any = cursor.accept(any_of_them) || says_any;
        says_all = cursor.accept(all_of_them) || says_all;
        if (says_any == says_all) {
            cursor.refuse("grammar.any_or_all", start);
        }
    }
    return {std::move(names), says_all};
}

} // namespace

Subject subject_of(const RuleContext& context) {
    const bool has_element = !context.element.empty();
    const auto table = has_element ? std::span<const RowQuantity>(by_element) : by_phenomenon;
    const auto found = std::ranges::find(table, has_element ? context.element : context.phenomenon,
                                         &RowQuantity::label);
    return found == table.end() ? Subject{} : Subject{{std::string(found->quantity)}};
}

Subject accept_subject(Cursor& cursor, const RuleContext& context) {
    if (cursor.at(hours)) {
        return accept_accumulation(cursor, context);
    }
    // 平均で毎秒20メートル
    if (cursor.at_word(quantity_stem, "mean_temp") &&
        subject_of({context.phenomenon, ""}) == Subject{{"wind_speed"}}) {
        cursor.take();
        cursor.accept(de);
        return {{"wind_speed"}};
    }
    if (is_daily_temperature(cursor.peek())) {
        return read_temperatures(cursor);
    }
    const std::size_t start = cursor.position();
    if (!cursor.at(quantity)) {
        return {};
    }
    const std::string& named = cursor.take().meaning;
    // Anywhere else, 50cm以上の雪 may be lying on the ground.
    if (context.phenomenon != "大雪" && cursor.words_since(start) == "雪") {
        cursor.rewind(start);
        return {};
    }
    // 降雪の深さ(12時間)
    const double length = cursor.peek(1).number;
    if (accumulates(named) && cursor.accept_run({open, hours, close})) {
        return over_period(cursor, named, length, start);
    }
    // A forecast's 最大風速 is the highest 平均風速; only beside a storm is it the storm's own.
    if (named == "max_wind_speed" &&
        subject_of({context.phenomenon, ""}) == Subject{{"wind_speed"}} && !cursor.has(storm) &&
        !cursor.has(quantity, "central_pressure")) {
        return {{"wind_speed"}};
    }
    return {{named}};
}

void accept_trailing_period(Cursor& cursor, Subject& subject) {
    const bool follows_number = cursor.previous().kind == number;
    const std::size_t start = cursor.position();
    const double length = cursor.peek(1).number;
    if (subject.names.size() == 1 && accumulates(subject.names.front()) &&
        (cursor.accept_run({open, hours, close}) || cursor.accept_run({slash, hours}))) {
        subject = over_period(cursor, subject.names.front(), length, start);
        // 10cm/12時間以上, which says no more than the bare value
        if (follows_number) {
            cursor.accept_word(op, ">=");
        }
    }
}

bool fits_hazard(const std::vector<std::string>& quantities, std::string_view hazard_name) {
    return std::ranges::all_of(quantities, [hazard_name](const std::string& each) {
        return (each == "soil_water_index") == (hazard_name == "土砂災害");
    });
}

std::string_view without_period(std::string_view quantity) {
    for (const std::string_view stem : {"rain", "snowfall"}) {
        if (period_hours(quantity, stem)) {
            return stem;
        }
    }
    return quantity;
}

} // namespace kijun::grammar
