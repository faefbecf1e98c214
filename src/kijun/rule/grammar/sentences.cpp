#include "kijun/rule/grammar/parser.h"

#include "kijun/base/strings.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/rule/grammar/phrases.h"
#include "kijun/rule/grammar/places.h"
#include "kijun/rule/grammar/seasons.h"

#include <algorithm>
#include <utility>

namespace kijun::grammar {
namespace {

using enum Kind;

constexpr std::size_t most_terms = 16;
constexpr std::string_view listing_phenomena[] = {"なだれ", "融雪", "低温"};

bool is_merely_listed(const Term& term) {
    return (term.link.word == Link::Word::none || term.link.is_or()) && !is_setting(term) &&
           term.condition.as<Comparison>() != nullptr;
}

} // namespace

/// Sentences are alternatives: `A。または B`, and `A場合 B場合`, where each is a case of its own.
Condition Parser::read_sentences() {
    const std::size_t start = cursor_.position();
    std::vector<Condition> sentences;
    sentences.push_back(read_sentence());
    while (true) {
        const std::size_t after = cursor_.position();
        // After a number or before a comma, 場合 may instead set the scene for what follows.
        const bool is_one_case = cursor_.previous().kind == when && !cursor_.at(comma) &&
                                 sentences.back().as<Judgement>() != nullptr;
        const bool is_listed =
            lists_alternatives_ && (cursor_.previous().kind == when || cursor_.at(full_stop, dot));
        const bool says_or = cursor_.accept_run({full_stop, either}) || is_listed;
        cursor_.accept(comma, dot, full_stop);
        if (is_listed) {
            cursor_.accept(dot);
        }
        if (is_one_case && depth_ == 1 && at_season(cursor_)) {
            sentences.push_back(read_block());
        } else if ((says_or || is_one_case) && at_term() && !at_next_element()) {
            const std::size_t next = cursor_.position();
            if (!says_or && is_feared_damage(sentences.back())) {
                cursor_.refuse("grammar.one_case_or_two", next);
            }
            sentences.push_back(read_sentence());
            if (!says_or && cursor_.previous().kind != when) {
                cursor_.refuse("grammar.unrelated_case", next);
            }
        } else {
            cursor_.rewind(after);
            return cursor_.group(AnyOf{}, std::move(sentences), start);
        }
    }
}

Condition Parser::read_sentence() {
    const std::size_t start = cursor_.position();
    std::vector<Term> terms;
    bool sets_scene = false;
    for (std::optional<Link> link = Link{}; link;) {
        if (terms.size() == most_terms) {
            cursor_.refuse("grammar.too_many_terms", cursor_.position());
        }
        terms.push_back(read_term());
        terms.back().link = *link;
        // In `…以上で、低地の浸水被害が予想される`, the place may be only where the damage is.
        if (const Condition& last = terms.back().condition;
            terms.size() > 1 && !link->is_or() &&
            (last.as<InZone>() != nullptr || last.as<AtStation>() != nullptr) &&
            is_feared_damage(last.children.front())) {
            cursor_.refuse("grammar.whose_zone", terms.back().start);
        }
        if (terms.size() > 1 && cursor_.at(any_of_them) &&
            std::ranges::all_of(terms, is_merely_listed)) {
            cursor_.take();
            skip_ending(cursor_);
            std::for_each(terms.begin() + 1, terms.end(),
                          [](Term& term) { term.link.word = Link::Word::either; });
            break;
        }
        const bool ended = skip_ending(cursor_);
        // `被害が予想される場合(平均風速13m/s以上)` is read as a trailer.
        if (cursor_.at(open) && terms.size() == 1 && is_feared_damage(terms.front().condition)) {
            break;
        }
        link = accept_link(terms, ended);
        if (!link && ended && terms.size() == 1 && is_setting(terms.front())) {
            link = accept_scene_link();
            sets_scene = link.has_value();
        }
    }
    if (sets_scene && cursor_.previous().kind == when) {
        cursor_.refuse("grammar.one_case_or_two", terms[1].start);
    }
    const bool lists_cases =
        std::ranges::find(listing_phenomena, context_.phenomenon) != std::end(listing_phenomena);
    return read_trailers(connect(cursor_, std::move(terms), lists_cases), start);
}

/// Whether a term comes next, and not the next branch of something around this sentence.
bool Parser::at_term() {
    if (at_season(cursor_) || at_place_label()) {
        return false;
    }
    // 湿度は甲気象台の値 is a note.
    if (const std::size_t at = cursor_.at(open) ? 1 : 0;
        cursor_.peek(at + 1).kind == ha && cursor_.peek(at + 3).kind == observed_value &&
        (cursor_.peek(at + 4).kind == end || cursor_.peek(at + 4).kind == close ||
         cursor_.peek(at + 4).kind == full_stop)) {
        return false;
    }
    if (cursor_.at(open)) {
        const Kind inside = cursor_.peek(1).kind;
        return (inside == quantity && !names_subject_last_) || inside == flag;
    }
    return at_value(cursor_) || at_place(cursor_) ||
           cursor_.at(quantity, quantity_stem, hours, symbol, roughly, precipitation, flag, warning,
                      judgement, warming, harm, prefecture_wide, river);
}

std::optional<Link> Parser::accept_link(const std::vector<Term>& terms, bool after_ending) {
    const bool after_lone_flag = terms.size() == 1 && terms.front().condition.as<Flag>() != nullptr;
    const bool after_alternative = terms.back().link.is_or();
    const std::size_t start = cursor_.position();
    Link link{.after_ending = after_ending};
    if (cursor_.accept(under_warning)) {
        link.word = Link::Word::premise;
        cursor_.accept(de, located);
    } else if (cursor_.accept(premise)) {
        link.word = Link::Word::premise;
    } else if (cursor_.at(no) && cursor_.peek(1).kind == harm && !cursor_.peek(1).meaning.empty() &&
               !after_ending) {
        cursor_.take(); // 25m/s以上の暴風により…
        link.word = Link::Word::both;
    } else if (after_alternative && cursor_.previous().kind == judgement &&
               cursor_.accept(caused_by)) {
        link.word = Link::Word::both; // …又はかなりの降雨により、災害の…
        if (cursor_.peek(cursor_.at(comma) ? 1 : 0).kind != harm) {
            cursor_.rewind(start);
            return std::nullopt;
        }
    } else if (cursor_.accept(de) || (after_ending && cursor_.accept(ni))) {
        link.word = Link::Word::both;
    } else if (cursor_.accept(ka)) {
        link.word = Link::Word::ka;
    }
    link.has_comma = cursor_.accept(comma);
    if (link.word == Link::Word::none && !link.has_comma) {
        if (cursor_.accept_run({full_stop, open, flag})) {
            cursor_.rewind(start + 1);
            return Link{.word = Link::Word::both};
        }
        // These list conditions without saying that all must hold; や rather says that one may.
        if (cursor_.peek().meaning != "や" && !lists_alternatives_) {
            cursor_.accept(dot, as_well_as);
        }
    }
    // となり、かつ、 is one link.
    while (!link.is_or() && cursor_.accept(both)) {
        const bool only_goes_on = cursor_.previous().meaning.ends_with("れ");
        link.has_comma = cursor_.accept(comma) || link.has_comma;
        if (link.word == Link::Word::none && !(only_goes_on && cursor_.at(either))) {
            link.word = Link::Word::both;
        }
    }
    if ((link.word == Link::Word::none || link.word == Link::Word::ka) && cursor_.accept(either)) {
        link.word = Link::Word::either;
        link.has_comma = cursor_.accept(comma) || link.has_comma;
    }
    const bool says_and = !link.is_or() && (link.word != Link::Word::none || after_lone_flag);
    if (!says_and && !(link.is_or() && cursor_.at(hours)) && at_next_element()) {
        cursor_.rewind(start);
        return std::nullopt;
    }
    // Another element, or the second half of a compound?
    const bool at_runoff = cursor_.at(river) || cursor_.at_word(quantity, "runoff_index");
    if (at_runoff && link.word == Link::Word::none && !after_ending && !in_compound()) {
        cursor_.refuse("grammar.unjoined", cursor_.position());
    }
    const bool lists_rain = lists_alternatives_ && !after_ending && cursor_.at(hours, symbol) &&
                            subject_.names.size() == 1 &&
                            without_period(subject_.names.front()) == "rain";
    if (lists_rain && link.word == Link::Word::none) {
        link.word = Link::Word::either;
    }
    const bool opens_block =
        (cursor_.at(item) && cursor_.peek().number == 1) || (at_place_label() && !in_zone_);
    const bool is_next_case = after_ending && link.word == Link::Word::none;
    if ((at_term() && !is_next_case) || (!link.is_or() && cursor_.at(any_following)) ||
        (says_and && opens_block)) {
        return link;
    }
    cursor_.rewind(start);
    return std::nullopt;
}

/// The comma of `積雪50cm以上の時、B`.
std::optional<Link> Parser::accept_scene_link() {
    const std::size_t start = cursor_.position();
    if (cursor_.accept(comma) && at_term()) {
        return Link{.word = Link::Word::premise, .has_comma = true};
    }
    cursor_.rewind(start);
    return std::nullopt;
}

/// ただし総雨量100mm以上 adds a condition. If it named a season, a place or a quantity of the
/// sentence again, it would replace one instead.
Condition Parser::read_proviso(Condition condition, std::size_t start) {
    const std::size_t first = cursor_.position();
    if (!cursor_.at(quantity, hours)) {
        cursor_.refuse("grammar.unknown_exception", first);
    }
    const bool was_listing = std::exchange(lists_alternatives_, false);
    Condition proviso = read_block();
    lists_alternatives_ = was_listing;
    const auto ours = quantities_of(condition);
    for (const std::string& added : quantities_of(proviso)) {
        if (ours.contains(added)) {
            cursor_.refuse("grammar.exception_repeats", first);
        }
    }
    return cursor_.group(AllOf{}, {std::move(condition), std::move(proviso)}, start);
}

/// The rest of 最低気温3℃以下で、晩霜により被害が予想される場合, which says the season.
std::optional<InSeason> Parser::accept_frost_damage(Condition& condition, std::size_t first) {
    const std::size_t start = cursor_.position();
    cursor_.accept(de, both, premise);
    cursor_.accept(comma);
    if (cursor_.position() > start && at_season(cursor_) && context_.phenomenon == "霜") {
        InSeason when = read_season(cursor_, true);
        const bool adds_dates =
            in_season_ && (when.periods.front().from || when.periods.front().to);
        if (cursor_.previous().kind == frost && !adds_dates && cursor_.accept(caused_by, de)) {
            cursor_.accept(comma);
            if (cursor_.at(harm)) {
                Condition damage = *accept_statement(cursor_, context_);
                condition =
                    cursor_.group(AllOf{}, {std::move(condition), std::move(damage)}, first);
                skip_ending(cursor_);
                return when;
            }
        }
    }
    cursor_.rewind(start);
    return std::nullopt;
}

/// What may follow a sentence and bear on the whole of it.
Condition Parser::read_trailers(Condition condition, std::size_t start) {
    if (const std::size_t storm_start = cursor_.position(); cursor_.accept(storm)) {
        cursor_.accept(comma);
        Judgement effect{cursor_.expect(storm_effect, "wanted.storm_effect").meaning};
        Condition brings = cursor_.make(std::move(effect), storm_start + 1);
        skip_ending(cursor_);
        return cursor_.group(AllOf{}, {std::move(condition), std::move(brings)}, start);
    }
    const std::size_t after = cursor_.position();
    if (std::optional<InSeason> when = accept_frost_damage(condition, start)) {
        return in_season_ ? condition : cursor_.wrap(std::move(*when), std::move(condition), start);
    }
    if (subject_ == Subject{{"tide_level"}} &&
        (cursor_.accept_run({open, all_of_them, datum, close}) ||
         cursor_.accept_run({open, datum, close}))) {
        return condition;
    }
    if (condition.as<AllOf>() != nullptr && cursor_.accept(all_met)) {
        skip_ending(cursor_);
        return condition;
    }
    cursor_.accept(full_stop, comma);
    const bool is_bracketed = cursor_.accept(open);
    // After `A 又は B`, a parenthesis may be about B alone.
    const bool is_one_case = condition.as<AnyOf>() == nullptr;
    if (is_bracketed && is_feared_damage(condition) &&
        (cursor_.at(namely) || !may_be_judged(context_))) {
        condition = read_block();
    } else if (cursor_.at(namely) && condition.as<Judgement>() != nullptr) {
        // The sheet itself says what the judgement comes to.
        Remark remark{without_spaces(condition.words)};
        condition = cursor_.wrap(std::move(remark), read_block(), start);
    } else if (is_one_case && (is_bracketed || depth_ == 1) && cursor_.accept(however)) {
        cursor_.accept(comma);
        condition = at_place_of_value() ? read_late_exceptions(std::move(condition), start)
                                        : read_proviso(std::move(condition), start);
    } else if (const std::size_t note = cursor_.position();
               (is_bracketed && (cursor_.accept_run({station, observed_value}) ||
                                 cursor_.accept_run({ha, station, observed_value}))) ||
               cursor_.accept_run({quantity, ha, station, observed_value})) {
        // It does not say which of the values it is about, so it stays a note.
        condition = cursor_.wrap(Remark{without_spaces(cursor_.words_since(note))},
                                 std::move(condition), start);
    } else if (cursor_.accept(aside)) {
        condition = cursor_.wrap(Remark{cursor_.previous().meaning}, std::move(condition), start);
        cursor_.accept(full_stop);
    } else if (depth_ == 1 && (cursor_.accept(issued_during) ||
                               (is_bracketed && is_one_case && at_season(cursor_)))) {
        InSeason when = read_season(cursor_, context_.phenomenon == "霜");
        condition = cursor_.wrap(std::move(when), std::move(condition), start);
    } else {
        cursor_.rewind(after);
        return condition;
    }
    if (is_bracketed) {
        cursor_.expect(close, "wanted.parenthesis");
        condition.words = cursor_.words_since(start);
    }
    return condition;
}

} // namespace kijun::grammar
