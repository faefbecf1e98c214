// How `and` and `or` bind in a run of conditions. Japanese prose has no brackets for it, so a mix
// of the two is read only in the shapes that allow one reading, and refused in all others.
#pragma once

#include "kijun/rule/tokens/cursor.h"

namespace kijun::grammar {

/// What ties a condition to the one before it.
struct Link {
    enum class Word {
        none,    ///< a comma, a space or nothing at all
        both,    ///< で, かつ
        premise, ///< あり, の条件下で: what came before governs all that follows
        either,  ///< 又は
        ka,      ///< か, which pairs its two neighbours
    };
    Word word = Word::none;
    bool has_comma = false;
    /// The condition before it ended in 場合 or とき.
    bool after_ending = false;

    bool is_or() const { return word == Word::either || word == Word::ka; }
};

struct Term {
    Link link;
    Condition condition;
    /// Positions of its first token, and of the one after its last.
    std::size_t start = 0;
    std::size_t end = 0;
    /// It ends in …の日が続く.
    bool counts_days = false;
};

/// Snow on the ground, or another criterion in force: a setting, which is never one alternative.
bool is_setting(const Term& term);

/// `lists_cases` says that the row's rules are usually lists of alternatives, so that conditions
/// with nothing between them may be items that have lost their numbers.
Condition connect(Cursor& cursor, std::vector<Term> terms, bool lists_cases);

} // namespace kijun::grammar
