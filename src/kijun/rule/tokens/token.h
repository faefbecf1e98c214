// The tokens of the rule language. A token's kind is its part in the grammar, so that the many
// spellings of one word stay in the vocabulary and never reach the parser.
#pragma once

#include "kijun/base/phrase.h"

#include <cstddef>
#include <string>
#include <string_view>

namespace kijun::grammar {

enum class Kind {
    end,
    unknown,

    // Numbers. The meaning of `number` is its unit, if it has one.
    number,
    hours,
    days,
    month,
    cells,
    years,
    minus,
    below_zero,
    plus,
    per_second,  ///< 秒速
    per_period,  ///< あたり
    averaged,    ///< (10分間平均) after a wind
    datum,       ///< 標高 or TP before a tide level
    other_datum, ///< DL
    ditto,       ///< 同, for the quantity last named
    gloss,       ///< (土の中にたまった雨の量を表す数値), after a quantity
    item,        ///< ①, (1), `1.`: the meaning names the style of the list

    // Measurements. The meaning is the name of a quantity, or an operator.
    quantity,
    quantity_stem, ///< 最高 of 最高・最低気温
    symbol,        ///< `R1=`
    element,       ///< 複合基準, a label that names no one quantity
    hazard,        ///< (浸水害)
    precipitation, ///< 降雨 of 25mm以上の降雨
    op,
    op_before, ///< ≧
    celsius,   ///< 摂氏
    than,
    normal,
    lower,
    higher,
    large,
    roughly, ///< before a number
    or_so,   ///< after a number
    flag,
    warning,
    under_warning,

    // Judgements. The meaning is a name in model/rule/judgement.h.
    judgement,
    harm,      ///< a whole clause on the damage feared: 強風により被害が予想される
    caused_by, ///< により
    due_to,    ///< 濃霧により, with no damage after it
    warming,
    per_day,
    namely,
    storm,
    storm_effect,
    prefecture_wide,
    return_depth,
    label,
    aside,

    // The words of a `harm` clause, which never reach the parser.
    cause,
    victim,
    damage,
    feared,

    // Time.
    season,
    frost, ///< 晩霜, which is a season too
    all_year,
    third, ///< 上旬
    month_end,
    next_year,
    within,
    since,
    until,
    issued_during,
    day_noun,
    vague_time,
    continues,
    and_further,

    // Places.
    zone,
    station,
    name, ///< a proper noun that does not say what it names
    river,
    gauge,
    other_than,
    the_rest,  ///< その他の
    area_noun, ///< の区域
    located,
    observed_value,
    as_a_guide,

    // Annexes.
    annex,
    separate_table, ///< 別表1
    in_area,
    annex_scope,
    annex_value,
    in_cells,
    touching,
    reached,
    hours_ahead_within,
    hours_ahead,
    hours_before,
    issued,

    // What joins and ends clauses.
    premise,
    both,
    either,
    ka,
    as_well_as,
    however,
    any_of_them,
    all_of_them,
    any_following,
    all_following,
    all_met, ///< の両方を満たす
    following,
    criterion_open, ///< が基準値( of 流域雨量指数が基準値(甲川9.6)以上
    is,
    expected,
    when,

    // Particles and punctuation.
    de,
    ga,
    ha,
    ni,
    no,
    to,
    comma,
    dot,
    full_stop,
    colon,
    equals,
    tilde,
    slash,
    open,
    close,
    open_label,
    close_label,
};

struct Token {
    Kind kind = Kind::end;
    std::string meaning;
    double number = 0;
    /// Bytes of the cell's text.
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Thrown where the text stops making sense, and caught before it leaves the grammar.
struct Refusal {
    Phrase problem;
    std::size_t offset = 0;
};

} // namespace kijun::grammar
