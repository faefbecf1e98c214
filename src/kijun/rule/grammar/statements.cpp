#include "kijun/rule/grammar/phrases.h"

#include "kijun/rule/tokens/dictionary.h"

#include <fmt/format.h>

namespace kijun::grammar {
namespace {

using enum Kind;

constexpr int usual_return_period = 50;

/// The judgement of damage whose cause only the row names.
std::string damage_in(std::string_view phenomenon) {
    const std::string clause = std::string(phenomenon) + "により被害が予想される";
    const std::string_view name = match_harm(clause).meaning;
    return std::string(name.empty() ? "damage_expected" : name);
}

/// 府県程度の広がりをもって50年に一度の積雪深
Condition read_rare_depth(Cursor& cursor, std::size_t start) {
    const int period = static_cast<int>(cursor.expect(years, "wanted.years").number);
    cursor.expect(return_depth, "に一度の積雪深");
    Condition depth = cursor.make(Judgement{"rare_snow_depth"}, start);
    if (period == usual_return_period) {
        return depth;
    }
    return cursor.wrap(Remark{fmt::format("{}年に一度", period)}, std::move(depth), start);
}

/// 2日以上, 数時間程度; or nothing, as in the bare 継続.
Lasting read_length(Cursor& cursor) {
    Lasting lasting;
    const std::size_t start = cursor.position();
    if (cursor.accept(days, hours)) {
        lasting.count = static_cast<int>(cursor.previous().number);
        lasting.unit = cursor.previous().kind == days ? Lasting::Unit::days : Lasting::Unit::hours;
        if (lasting.count == 0) {
            cursor.refuse("grammar.zero_duration", start);
        }
    } else if (cursor.accept(vague_time)) {
        lasting.judgement = cursor.previous().meaning;
        lasting.unit =
            lasting.judgement == "several_hours" ? Lasting::Unit::hours : Lasting::Unit::days;
        cursor.accept(or_so);
    } else {
        lasting.judgement = "persists";
        return lasting;
    }
    cursor.accept_word(op, ">=");
    return lasting;
}

} // namespace

std::optional<Condition> accept_statement(Cursor& cursor, const RuleContext& context) {
    const std::size_t start = cursor.position();
    const Kind second = cursor.peek(1).kind;
    const bool follows_number =
        cursor.previous().kind == number && context.phenomenon.ends_with("風雪");
    if (cursor.accept(harm)) {
        const std::string& named = cursor.previous().meaning;
        return cursor.make(Judgement{named.empty() ? damage_in(context.phenomenon) : named}, start);
    }
    if (cursor.accept(judgement)) {
        return cursor.make(Judgement{cursor.previous().meaning}, start);
    }
    if (cursor.accept(flag)) {
        return cursor.make(Flag{cursor.previous().meaning}, start);
    }
    if (cursor.accept_run({open, flag})) {
        Flag stated{cursor.previous().meaning};
        cursor.accept(full_stop);
        cursor.expect(close, "wanted.parenthesis");
        // 16m/s(雪を伴う)以上, where 以上 only repeats what a bare wind means.
        if (follows_number) {
            cursor.accept_word(op, ">=");
        }
        return cursor.make(std::move(stated), start);
    }
    if (cursor.at(warning) && second == under_warning) {
        return cursor.make(Reference{cursor.take().meaning}, start);
    }
    if (cursor.accept(prefecture_wide)) {
        return read_rare_depth(cursor, start);
    }
    if (cursor.at_word(quantity, "snow_depth") && second == premise) {
        cursor.take();
        return cursor.make(Judgement{"snow_on_ground"}, start);
    }
    if (cursor.at_word(quantity, "snowfall") && second == premise &&
        context.phenomenon.ends_with("風雪")) {
        cursor.take();
        return cursor.make(Flag{"snowing"}, start);
    }
    if (cursor.at(precipitation) && (second == expected || second == is)) {
        cursor.take();
        return cursor.make(Judgement{"rain_expected"}, start);
    }
    return std::nullopt;
}

std::optional<Duration> accept_duration(Cursor& cursor) {
    const std::size_t start = cursor.position();
    cursor.accept(no, is);
    Duration duration{.of_days = cursor.accept(day_noun)};
    cursor.accept(ga);
    cursor.accept(comma);
    duration.lasting = read_length(cursor);
    if (!cursor.accept(continues)) {
        cursor.rewind(start);
        // 平年より5℃以上低い日 is any such day.
        if (cursor.previous().kind == lower || cursor.previous().kind == higher) {
            cursor.accept_word(day_noun, "day");
        }
        return std::nullopt;
    }
    // 3日続いた後、さらに2日以上続く is five days in all.
    if (cursor.accept(and_further)) {
        const Lasting more = read_length(cursor);
        cursor.expect(continues, "続く");
        if (!duration.lasting.count || !more.count || more.unit != duration.lasting.unit) {
            cursor.refuse("grammar.durations_differ", start);
        }
        *duration.lasting.count += *more.count;
    }
    return duration;
}

bool skip_ending(Cursor& cursor) {
    cursor.accept(is, reached);
    // おそれがあると予想される is two of these.
    cursor.accept(expected);
    cursor.accept(expected);
    cursor.accept(as_a_guide);
    const bool is_closed = cursor.accept(when);
    cursor.accept(as_a_guide);
    return is_closed;
}

} // namespace kijun::grammar
