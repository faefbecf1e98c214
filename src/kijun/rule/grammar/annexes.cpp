#include "kijun/rule/grammar/phrases.h"

#include "kijun/base/strings.h"

namespace kijun::grammar {
namespace {

using enum Kind;

/// 基準値に到達することが予想される場合に
bool accept_when_reached(Cursor& cursor) {
    const bool found = cursor.accept_run({annex_value, reached, expected, when});
    if (found && !contains(cursor.previous().meaning, "発表")) {
        cursor.expect(ni, "に");
    }
    return found;
}

/// おおむね3~6時間先に基準値に到達することが予想される場合に発表, and the two other forms.
LeadTime read_lead_time(Cursor& cursor) {
    const std::size_t start = cursor.position();
    const bool reached_first = accept_when_reached(cursor);
    cursor.accept(comma);
    cursor.accept(roughly);
    LeadTime lead;
    const bool is_range =
        cursor.peek(1).kind == tilde &&
        (cursor.at(hours) || (cursor.at(number) && cursor.peek().meaning.empty()));
    if (is_range) {
        lead.from_hours = cursor.take().number;
        cursor.take();
    }
    lead.to_hours = cursor.expect(hours, "wanted.hours").number;
    if (is_range) {
        lead.kind = LeadTime::Kind::between;
        cursor.expect(hours_ahead, "先に");
    } else if (cursor.accept(hours_before)) {
        lead.kind = LeadTime::Kind::before;
    } else {
        cursor.expect(hours_ahead_within, "wanted.ahead_or_before");
    }
    if (lead.to_hours <= lead.from_hours) {
        cursor.refuse("grammar.odd_lead_time", start);
    }
    if (!reached_first) {
        accept_when_reached(cursor);
    }
    if (!contains(cursor.previous().meaning, "発表")) {
        cursor.expect(issued, "発表");
    }
    return lead;
}

/// 以上となる1km格子がおおむね30個以上まとまって出現し
int read_mesh_count(Cursor& cursor) {
    cursor.accept(roughly);
    const std::size_t start = cursor.position();
    const int count = static_cast<int>(cursor.expect(cells, "wanted.meshes").number);
    if (count < 1 || cursor.expect(op, "以上").meaning != ">=") {
        cursor.refuse("grammar.odd_count", start);
    }
    cursor.expect(touching, "まとまって出現し");
    return count;
}

} // namespace

/// A 別表 is no annex that kijun can hold, so whether its value is reached is for the user to say.
Condition read_separate_table(Cursor& cursor) {
    const std::size_t start = cursor.position();
    cursor.accept(in_area);
    cursor.accept(comma);
    const std::size_t named = cursor.position();
    cursor.expect(separate_table, "別表");
    Remark table{without_spaces(cursor.words_since(named))};
    if (cursor.accept(no)) {
        cursor.expect(annex_value, "基準");
        cursor.accept_word(op, ">=");
        skip_ending(cursor);
    }
    return cursor.wrap(std::move(table), cursor.make(Judgement{"separate_table_reached"}, start),
                       start);
}

Condition read_annex_rule(Cursor& cursor) {
    const std::size_t start = cursor.position();
    AnnexReference reference{.annex = cursor.take().meaning};
    if (cursor.at(end)) {
        return cursor.make(std::move(reference), start);
    }
    if (cursor.accept(annex_scope)) {
        cursor.accept(comma);
        reference.scope = reference.annex;
        reference.annex = cursor.expect(annex, "別紙").meaning;
    }
    cursor.expect(no, "の");
    if (cursor.accept(warning)) {
        reference.warning = cursor.previous().meaning;
        cursor.expect(no, "の");
    }
    cursor.expect(annex_value, "基準値");
    if (cursor.accept(in_cells)) {
        reference.min_cells = read_mesh_count(cursor);
        Condition enough_cells = cursor.make(std::move(reference), start);
        cursor.accept(comma);
        const std::size_t rain_start = cursor.position();
        Condition rain = cursor.make(
            Judgement{cursor.expect(judgement, "さらに激しい雨が降り続く").meaning}, rain_start);
        skip_ending(cursor);
        return cursor.group(AllOf{}, {std::move(enough_cells), std::move(rain)}, start);
    }
    cursor.expect(reached, "に到達すること");
    cursor.expect(expected, "が予想される");
    cursor.expect(when, "場合");
    if (cursor.accept(open)) {
        reference.lead_time = read_lead_time(cursor);
        cursor.expect(close, "wanted.parenthesis");
    }
    return cursor.make(std::move(reference), start);
}

} // namespace kijun::grammar
