// Conditions that are whole in themselves and need nothing from the words around them: references
// to annexes, rivers, judgements and durations.
#pragma once

#include "kijun/rule/rule.h"
#include "kijun/rule/tokens/cursor.h"

#include <optional>

namespace kijun::grammar {

/// A whole cell that begins with 別紙.
Condition read_annex_rule(Cursor& cursor);

/// 区域内の市町村で別表1の基準に到達することが予想される場合
Condition read_separate_table(Cursor& cursor);

bool at_river(const Cursor& cursor);

/// 甲川流域=16, 甲川流域=(8, 12.3) or 甲川[乙], and as many more as follow.
Condition read_rivers(Cursor& cursor, const RuleContext& context);

/// 6.3以上(甲川流域)、同4.8以上(乙川流域), from the first parenthesis on.
Condition read_river_tags(Cursor& cursor, const RuleContext& context, Condition first,
                          std::size_t start);

/// A named judgement, a flag or a reference to another criterion.
std::optional<Condition> accept_statement(Cursor& cursor, const RuleContext& context);

/// Whether damage may be a criterion by itself in this row, beside one that has a number.
bool may_be_judged(const RuleContext& context);

struct Duration {
    Lasting lasting;
    /// Said of a kind of day (…の日が続く), which all the words before it might describe.
    bool of_days = false;
};

/// が2日以上継続, の日が数日続く
std::optional<Duration> accept_duration(Cursor& cursor);

/// Takes になる, と予想される and 場合, which add nothing. Says whether 場合 closed the clause.
bool skip_ending(Cursor& cursor);

} // namespace kijun::grammar
