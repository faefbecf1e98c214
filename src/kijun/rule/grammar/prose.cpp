#include "kijun/rule/grammar/prose.h"

#include "kijun/base/strings.h"
#include "kijun/base/words.h"
#include "kijun/model/zone.h"
#include "kijun/rule/grammar/phrases.h"
#include "kijun/rule/tokens/dictionary.h"
#include "kijun/rule/tokens/place_names.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

constexpr std::size_t longest_prose = 1200;
constexpr std::size_t most_cuts = 6;
constexpr std::size_t longest_link = std::string_view("と予想され、あるい").size();

/// Each holds a letter or a word that would else be a sign of a condition.
constexpr std::string_view harmless[] = {
    "非常に", "沿岸施設", "海岸施設",   "海上交通", "陸上交通",       "季節風",
    "十分",   "危ない",   "不要不急",   "見えない", "ないでください", "火の元",
    "利かな", "きかな",   "沿岸の施設", "海岸付近", "低地",           "海岸や"};

constexpr std::string_view damage_words[] = {"害",   "おそれ", "恐れ", "危険", "支障", "火事",
                                             "火災", "事故",   "危な", "影響", "氾濫", "浸水"};
constexpr std::string_view fearing_words[] = {"おそれ", "恐れ", "予想", "見込",
                                              "懸念",   "場合", "とき"};
constexpr std::string_view advice_words[] = {"注意",     "警戒",   "呼びかけ", "呼び掛け",
                                             "ください", "下さい", "ましょう", "気をつけ",
                                             "気を付け", "相当",   "避難"};
constexpr std::string_view telling_stems[] = {"発表",     "発令", "知らせ", "周知", "伝え",
                                              "呼びかけ", "伝達", "通知",   "出"};
constexpr std::string_view verb_endings[] = {"し", "する",   "され",  "ます",
                                             "る", "になり", "となり"};
constexpr std::string_view telling_ends[] = {"発表",     "発令",       "行う",       "行います",
                                             "行われる", "行われます", "当たる",     "あたる",
                                             "該当する", "警報です",   "注意報です", "行う予報"};
/// With these, the sentence goes on to another case, another warning or another time.
constexpr std::string_view turning_words[] = {"さらに", "更に",   "報が",   "報に",
                                              "切り替", "切替",   "引き上", "引き下",
                                              "ていた", "ました", "現在"};
constexpr std::string_view either_words[] = {"又は", "または", "あるい", "もしく", "若しく"};
constexpr std::string_view issuing_particles[] = {"が", "から", "より"};
constexpr std::string_view case_words[] = {"場合", "とき", "時", "際", "れば", "たら", "なら"};

constexpr std::string_view sentence_ends[] = {"。", "予報", "おそれ", "恐れ"};
constexpr std::string_view clause_ends[] = {"場合", "とき", "時", "もの"};
constexpr std::string_view cause_ends[] = {"により",     "によって",   "のため",      "の影響で",
                                           "霧で",       "ふぶきで",   "吹雪で",      "が乾燥し",
                                           "が乾燥して", "異常上昇で", "異常に上昇し"};
constexpr std::string_view links[] = {"で",         "となり",     "になり",    "となって",
                                      "になって",   "に達し",     "に下がり",  "が予想され",
                                      "と予想され", "が見込まれ", "と見込まれ"};

std::string_view last_sentence(std::string_view text) {
    return split(text, "。").back();
}

/// Whether it says that the warning is given: 発表し、関係機関に通知する.
bool tells(std::string_view text) {
    if (!consume_back(text, "ものとする")) {
        consume_back(text, "ものである");
    }
    return ends_with_any_word(text, telling_ends) ||
           std::ranges::any_of(telling_stems, [text](std::string_view stem) {
               const std::size_t at = text.find(stem);
               return at != std::string_view::npos &&
                      starts_with_any_word(text.substr(at + stem.size()), verb_endings);
           });
}

/// Without the harmless words, and the numbers that count no weather: 警戒レベル3, 法第13条.
std::string without_harmless(std::string_view text) {
    std::string kept;
    for (const char c : text) {
        const bool is_ordinal = is_digit(c) && (kept.ends_with("レベル") || kept.ends_with("法第"));
        kept.append(is_ordinal ? 0 : 1, c);
    }
    for (const std::string_view word : harmless) {
        kept = replace_all(kept, word, "");
    }
    return kept;
}

/// As free of conditions as a name must be: no number, terrain, season, negation or exception.
bool is_plain_prose(std::string_view text) {
    constexpr std::u32string_view punctuation = U"、,。・「」()【】[]<>:→○●◆■";
    const std::string words = without_harmless(text);
    const std::u32string letters = code_points(words);
    const auto is_prose = [&punctuation](char32_t c) {
        return is_japanese_letter(c) || punctuation.find(c) != std::u32string_view::npos;
    };
    return std::ranges::all_of(letters, is_prose) &&
           letters.find_first_of(U"期季月夏冬除限二三四五六七八九十百秒") == std::u32string::npos &&
           !mentions_terrain(words) && !restricts(words) && !joins_a_list(words) &&
           !contains(words, "寄りの") && !contains(words, "その場合");
}

/// Whether it has a word that a rule is made of.
bool has_rule_word(std::string_view prose) {
    using enum Kind;
    const std::string words = without_harmless(prose);
    for (std::string_view text = words; !text.empty(); take_code_point(text)) {
        const Match word = match_word(text);
        // A 気象台 may be who issues it.
        if (const Match place = match_place(text);
            place.kind == zone ||
            (place.kind == station &&
             !starts_with_any_word(text.substr(place.length), issuing_particles))) {
            return true;
        }
        if ((word.kind == quantity && word.length > std::string_view("雪").size()) ||
            word.kind == flag || word.kind == judgement || word.kind == continues ||
            word.kind == under_warning || word.kind == frost || word.kind == warning) {
            return true;
        }
    }
    return false;
}

/// `before` and `after` have no spaces.
bool may_open(std::string_view before, std::string_view after, const RuleContext& context) {
    const Kind next = match_word(after).kind;
    const bool is_namely =
        next == Kind::namely || next == Kind::any_following || next == Kind::all_following;
    if (!consume_back(before, "、")) {
        consume_back(before, ",");
    }
    if (ends_with_any_word(before, cause_ends)) {
        return !has_rule_word(last_sentence(before)) && !may_be_judged(context);
    }
    if (!is_namely && !ends_with_any_word(before, sentence_ends) &&
        !(ends_with_any_word(before, clause_ends) && !has_rule_word(last_sentence(before)))) {
        return false;
    }
    // 風が強くなりそうなときにお知らせします。
    const bool introduces =
        before.ends_with("。") && !has_rule_word(before) &&
        (tells(last_sentence(before.substr(0, before.size() - std::string_view("。").size()))) ||
         has_any_word(before, advice_words));
    // In these rows the damage may be a criterion of its own, unless the rule says what it means.
    return (has_any_word(before, damage_words) || introduces) &&
           (is_namely || !may_be_judged(context));
}

/// Sentences of their own after the rule: advice, or what may happen.
bool are_afterwords(std::string_view text) {
    return std::ranges::all_of(split(text, "。"), [](std::string_view sentence) {
        const Kind first = match_word(sentence).kind;
        return sentence.empty() ||
               ((has_any_word(sentence, damage_words) || has_any_word(sentence, advice_words)) &&
                !contains(sentence, "注意報") && !contains(sentence, "発表") &&
                first != Kind::either && first != Kind::both && !sentence.starts_with("また") &&
                !has_any_word(sentence, case_words));
    });
}

/// (令和3年6月8日現在), (資料編2-7参照): where the rule comes from.
bool is_source_note(std::string_view text) {
    consume_back(text, "。");
    if (!consume(text, "(") || !consume_back(text, ")")) {
        return false;
    }
    const bool is_date =
        (consume(text, "令和") || consume(text, "平成")) &&
        (consume_back(text, "現在") || consume_back(text, "改正") || consume_back(text, "改定"));
    const bool is_pointer = consume(text, "資料") && consume_back(text, "参照");
    return (is_date || is_pointer) && code_points(text).find_first_not_of(
                                          U"0123456789-元年月日編第を") == std::u32string::npos;
}

/// What the rest of the rule's last sentence is.
enum class Closing { none, telling, damage };

Closing closing_of(std::string_view before, std::string_view after) {
    const std::size_t stop = std::min(after.find("。"), after.size());
    const std::string_view rest = after.substr(0, stop);
    const bool is_closed = ends_with_any_word(before, clause_ends);
    const auto is_second_case = [rest](std::string_view word) {
        const std::size_t at = rest.find(word);
        return at != std::string_view::npos &&
               has_any_word(rest.substr(at + word.size()), damage_words);
    };
    Closing closing = Closing::none;
    if (rest.empty() || ((is_closed || before.ends_with("予想される")) && tells(rest) &&
                         !has_any_word(rest, case_words) && !has_any_word(rest, damage_words))) {
        closing = Closing::telling;
    } else if (!is_closed && starts_with_any_word(rest, links) &&
               !has_any_word(rest.substr(0, longest_link), either_words) &&
               has_any_word(rest, damage_words) && has_any_word(rest, fearing_words) &&
               std::ranges::none_of(case_words, is_second_case)) {
        closing = Closing::damage;
    }
    return closing != Closing::none && is_plain_prose(after) && !has_rule_word(after) &&
                   !has_any_word(rest, turning_words) && are_afterwords(after.substr(stop))
               ? closing
               : Closing::none;
}

/// Where the rule may begin: at the text's start, or at one of the last few ends of opening prose.
std::vector<std::size_t> openings_of(std::string_view text, const RuleContext& context) {
    std::vector<std::size_t> cuts;
    std::string before;
    const std::string all = without_spaces(text);
    for (std::string_view rest = text; !rest.empty() && before.size() < longest_prose;) {
        if (const char32_t letter = take_code_point(rest); letter != U' ') {
            append_code_point(before, letter);
            const std::string_view after = std::string_view(all).substr(before.size());
            if (!after.starts_with("、") && !after.starts_with(',') && !after.starts_with("。") &&
                may_open(before, after, context)) {
                if (!is_plain_prose(before)) {
                    break;
                }
                cuts.push_back(text.size() - rest.size());
            }
        }
    }
    cuts.erase(cuts.begin(), cuts.end() - std::min<std::ptrdiff_t>(std::ssize(cuts), most_cuts));
    cuts.insert(cuts.begin(), 0);
    return cuts;
}

/// Where the rule may end, the latest first.
std::vector<std::pair<std::size_t, Closing>> closings_of(std::string_view text) {
    std::vector<std::pair<std::size_t, Closing>> cuts;
    const std::string all = without_spaces(text);
    std::size_t at = 0;
    for (std::string_view rest = text; !rest.empty() && cuts.size() < most_cuts;) {
        const std::size_t size = rest.size();
        if (take_code_point(rest) == U' ') {
            continue;
        }
        at += size - rest.size();
        const std::string_view after = std::string_view(all).substr(at);
        if (!after.empty() && after != "。" && after.size() < longest_prose) {
            const Closing closing = closing_of(std::string_view(all).substr(0, at), after);
            if (closing != Closing::none) {
                cuts.emplace_back(text.size() - rest.size(), closing);
            }
        }
    }
    if (const std::size_t open = text.rfind('(');
        open != std::string_view::npos && is_source_note(without_spaces(text.substr(open)))) {
        cuts.emplace_back(open, Closing::telling);
    }
    cuts.emplace_back(text.size(), Closing::none);
    std::ranges::reverse(cuts);
    return cuts;
}

} // namespace

bool joins_a_list(std::string_view words) {
    return has_any_word(words,
                        {"いずれ", "何れ", "どちら", "どれか", "一方", "一つ", "ひとつ", "すべて",
                         "全て", "全部", "両方", "双方", "ともに", "共に", "同時", "そろ", "揃"});
}

std::vector<Framing> framings_of(std::string_view text, const RuleContext& context) {
    std::vector<Framing> framings;
    const auto closings = closings_of(text);
    for (const std::size_t begin : openings_of(text, context)) {
        for (const auto& [end, closing] : closings) {
            if (begin >= end || end - begin == text.size()) {
                continue;
            }
            std::string_view rule = trim(text.substr(begin, end - begin));
            framings.push_back(
                {text.substr(0, begin), rule, text.substr(end), closing == Closing::damage});
            // …おそれがある場合(平均風速20m/s以上)
            if (begin > 0 && consume(rule, "(") &&
                (consume_back(rule, ")") || consume_back(rule, ")。"))) {
                framings.back().rule = trim(rule);
            }
        }
    }
    return framings;
}

} // namespace kijun::grammar
