#include "kijun/audit/plan/plan_notes.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"
#include "kijun/model/zone.h"
#include "kijun/rule/grammar/prose.h"
#include "kijun/rule/tokens/dictionary.h"

namespace kijun {
namespace {

bool sets_terms(std::string_view text) {
    return grammar::joins_a_list(text) ||
           has_any_word(text, {"ただし", "但し", "除", "限", "前提", "その場合", "寄りの風"});
}

/// Words with numbers that are plainly about something else: `瞬間的には30m/sになることもある`,
/// `20m/s以上は暴風警報`, `参考:…`.
bool tells_of_other_numbers(std::string_view words, bool is_advisory) {
    words = trim(words);
    while (consume_back(words, ")") || consume_back(words, "。")) {
    }
    const bool is_of_gusts =
        contains(words.substr(0, std::string_view("なお、最大瞬間").size()), "瞬間") &&
        has_any_word(words, {"ことがあ", "こともあ"}) &&
        !has_any_word(words, {"発表", "発令", "基準", "報", "行う"});
    const bool is_of_next_class =
        is_advisory && has_any_word(words, {"以上は", "以上の場合は", "以上のときは"}) &&
        !contains(words, "注意報") &&
        ends_with_any_word(words, {"警報", "警報とする", "警報となる", "警報となります"});
    const bool is_of_past = has_any_word(words, {"昭和", "平成", "令和"}) &&
                            ends_with_any_word(words, {"記録", "記録した", "記録している",
                                                       "記録しました", "記録しています"}) &&
                            !has_any_word(words, {"基準", "発表", "予想"});
    return is_of_gusts || is_of_past || is_of_next_class ||
           starts_with_any_word(words, {"参考:", "既往"});
}

} // namespace

std::string without_explanation(std::string_view text, bool is_advisory) {
    if (const std::size_t open = text.rfind('(');
        open != std::string_view::npos && ends_with_any_word(text, {")", ")。"}) &&
        tells_of_other_numbers(text.substr(open + 1), is_advisory)) {
        text = text.substr(0, open);
    }
    std::string kept;
    for (const std::string_view sentence : split(text, "。")) {
        const bool is_advice =
            has_any_word(sentence, {"呼びかけ", "に相当", "注意が必要", "警戒が必要"});
        const bool opens = kept.empty() && (looks_explanatory(sentence) ||
                                            has_any_word(sentence, {"数年に一度", "数年に1度"}));
        const bool defines = contains(sentence, "は") && only_explains(sentence);
        const bool is_aside =
            tells_of_other_numbers(sentence, is_advisory) || defines ||
            (!sets_terms(sentence) && !looks_measured(sentence) && (opens || is_advice));
        if (!is_aside && !trim(sentence).empty()) {
            kept.append(kept.empty() ? "" : "。").append(trim(sentence));
        }
    }
    return kept;
}

std::string from_announcement(std::string_view text) {
    for (auto stop = text.find("。"); stop != std::string_view::npos;
         stop = text.find("。", stop + 1)) {
        const std::string_view before = text.substr(0, stop);
        const std::string_view rest = trim(text.substr(stop + std::string_view("。").size()));
        if (sets_terms(before) ||
            has_any_word(before, {"基準", "発表", "以上", "以下", "予想", "場合", "とする"})) {
            break;
        }
        if (starts_with_any_word(rest, {"警報は", "注意報は"}) ||
            contains(rest.substr(0, std::string_view("本町の発表基準は").size()), "基準は")) {
            return std::string(rest);
        }
    }
    return {};
}

bool only_explains(std::string_view note) {
    if (const std::size_t stop = note.find("。");
        stop != std::string_view::npos &&
        tells_of_other_numbers(note.substr(stop + std::string_view("。").size()), false)) {
        note = note.substr(0, stop);
    }
    // The meshes that an index is given for.
    const std::string key = replace_all(without_spaces(note), "1km", "");
    if (looks_measured(key) || sets_terms(key) || mentions_terrain(key) ||
        has_any_word(key, {"のみ", "だけ", "適用", "運用",   "対象外",        "割を", "割と",
                           "割に", "異な", "別に", "ではな", "(流域雨量指数", "ない", "ません",
                           "条件", "場合", "とき", "当分",   "当面",          "暫定", "を伴",
                           "平常", "半日", "昼夜", "廃止",   "期間",          "夏",   "冬"})) {
        return false;
    }
    std::string_view rest = key;
    consume(rest, "「");
    const grammar::Match term = grammar::match_word(rest);
    rest.remove_prefix(term.length);
    consume(rest, "」");
    const bool is_term = term.kind == grammar::Kind::quantity ||
                         term.kind == grammar::Kind::datum || term.kind == grammar::Kind::element;
    if ((is_term && starts_with_any_word(rest, {"とは", ":", "...", "・・"})) ||
        has_any_word(rest, {"程度を表す", "程度を示す", "具合を表す", "具合を示す", "度合いを表す",
                            "度合いを示す"})) {
        return true;
    }
    for (const std::string_view ending :
         {"。", "である", "です", "とする", "による", "を示す", "を示します", "を表す",
          "を表します", "を表しています", "をいう", "をいいます", "を指す", "を用いる", "のこと",
          "したもの"}) {
        consume_back(rest, ending);
    }
    return ends_with_any_word(rest, {"指数", "指標", "距離", "平均", "値", "高さ", "量", "海面",
                                     "参照", "資料", "化", "程度"}) ||
           (is_term && term.meaning.ends_with("_index") && rest.starts_with("は"));
}

} // namespace kijun
