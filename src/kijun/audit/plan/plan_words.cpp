#include "kijun/audit/plan/plan_words.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/read/sheet/table/labels.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <string>

namespace kijun {

std::size_t count_letters(std::string_view text) {
    return static_cast<std::size_t>(
        std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; }));
}

std::size_t numbering_length(std::string_view text) {
    static const Pattern numbering(
        R"((?:(?:第\s?[\d一二三四五六七八九十]+\s?(?:[編部章節項款表]|(?=\s))|)"
        R"((?:別表|表|参考資料|資料)\s?\d+(?:[-.]\d+)*|\(\s?(?:\d{1,2}|[ア-ンa-z])\s?\)|[①-⑳]|)"
        R"(\d{1,2}(?:[-.]\d{1,2})*(?:[.)、](?!\d)|(?=\s))(?!\s?(?:時間|[年月日分]))|)"
        R"([ア-ンa-z](?:[.)、]|(?=\s))|[・●○〇◯■□◆◇▼▽◎★☆#]+)\s?)+)");
    // Most lines begin with a kanji or hiragana, and need no closer look.
    std::string_view rest = text;
    const char32_t first = rest.empty() ? U'あ' : take_code_point(rest);
    const bool may_have_one = first < U'ぁ' || (first >= U'ア' && first <= U'・') ||
                              starts_with_any_word(text, {"第", "別", "表", "参", "資"});
    return may_have_one ? numbering.prefix_of(text) : 0;
}

bool looks_like_heading(std::string_view text) {
    constexpr std::size_t longest = 50;
    if (text.ends_with("。")) {
        return false;
    }
    const std::size_t numbering = numbering_length(text);
    const std::string_view title = text.substr(numbering);
    const bool is_marked = (numbering > 0 && !text.starts_with("・")) ||
                           (starts_with_any_word(text, {"【", "<", "〈", "《", "["}) &&
                            ends_with_any_word(text, {"】", ">", "〉", "》", "]"}));
    const std::string_view head = trim(title.substr(0, title.find('(', 1)));
    return (is_marked ||
            (count_letters(head) > 3 && ends_with_any_word(head, {"基準", "一覧", "一覧表"}) &&
             !contains(head, "による基準"))) &&
           !title.empty() && count_letters(text) <= longest && !grammar::has_measure(title) &&
           !has_any_word(title, {"。", "場合", "とき", "予想さ", "伴う", "かなりの", "続く"});
}

bool looks_like_title(std::string_view text) {
    constexpr std::size_t longest = 30;
    return looks_like_heading(text) ||
           (count_letters(text) <= longest && !has_any_word(text, {"。", "場合", "とき"}));
}

bool heads_records(std::string_view key) {
    static const Pattern words("過去|既往|履歴|災害史|沿革|(?:災害|被害)の?(?:記録|概要|事例)|教訓|"
                               "主な(?:風水害|災害)|[年月]豪雨|大水害|年月日|災害名");
    return words.is_in(key);
}

bool is_other_business(std::string_view key) {
    static const Pattern of_criteria(
        "発表の?基準|記録的|潮位|(?<!海上警|水防警)報等?の?(?:種類(?:と|及び|・))?基準");
    return (has_any_word(key,
                         {"配備", "体制",     "態勢",     "職員",     "要員",    "参集",     "動員",
                          "本部", "避難",     "対応",     "措置",     "行動",    "活動内容", "動き",
                          "運航", "運休",     "中止",     "通行",     "出動",    "招集",     "休校",
                          "休業", "規制",     "水位",     "観測所",   "回数",    "年月",     "日時",
                          "記録", "被害状況", "海上警報", "水防警報", "水防活動"}) ||
            heads_records(key)) &&
           !of_criteria.is_in(key);
}

Topic topic_of(std::string_view key) {
    static const Pattern plain(
        "(?:\\p{Han}{0,5}気象台|気象庁?|(?:特別|危険|予)?警報|注意報|[予情]報|種[類別]|基準値?|"
        "指標|"
        "概要|内容|一覧|発[表令]|伝達|収集|一般|利用|適合|[本当]?[市町村]|地域|防災|計画|令和|平成|"
        "現在|官署|資料編?|以下|[次下別表等及並関係通示年月日]|[^\\p{Han}\\p{Katakana}A-Za-z]|・)*"
        "+");
    static const Pattern of_warnings("発表の?基準|"
                                     "気象(?:情報|台|庁|等?の?(?:予|特別)?警報|注意報)|(?:警報|"
                                     "注意報).*(?:基準|種類|指標|伝達)");
    // These leave no doubt, whatever else the words have.
    static const Pattern of_issuing("(?:気象|警報|注意報).*発表の?基準|^発表の?基準|"
                                    "報[をが]発表(?:する|される)。|"
                                    "^(?:気象|特別|警報|注意報|及び|[・、等])+の(?:種類|基準)");
    if (of_issuing.is_in(key)) {
        return Topic::warnings;
    }
    // 洪水の基準 is a part of the section above it.
    std::string rest(key);
    for (const Phenomenon& phenomenon : phenomena()) {
        rest = replace_all(rest, phenomenon.name, "");
    }
    if (!rest.empty() && !plain.matches(rest)) {
        return Topic::other;
    }
    return of_warnings.is_in(key) ? Topic::warnings : Topic::unchanged;
}

bool leads_in(std::string_view key) {
    return has_any_word(key, {"次の", "次に", "次表", "以下の", "下記", "下表"});
}

bool looks_like_date(std::string_view key) {
    static const Pattern date(
        R"((?:(?:明治|大正|昭和|平成|令和)(?:元|\d+)|\d{4})[年/]|(?:19|20)\d\d-\d\d-|[SHR]\d+\.\d+\.|台風第?\d+号)");
    return date.is_in(key);
}

bool tells_of_action(std::string_view key) {
    static const Pattern subject(
        "(?:また、|なお、)?[本当]?(?:[市町村区県都府道]長?|住民|知事|本部長|気象台(?!.*発表)|"
        "\\p{Han}{1,6}[課班部署団者])(?:等|及び\\p{Han}{1,8})?は");
    static const Pattern trigger("報(?:\\([^)]*\\))?等?[がの]発[表令](?:され[たて、]|中|時|後)");
    return !contains(key, "基準") && ((contains(key, "は") && subject.prefix_of(key) > 0) ||
                                      (contains(key, "報") && trigger.is_in(key)));
}

bool may_qualify(std::string_view key) {
    static const Pattern words(
        "[冬夏夜昼]|[春秋]季|候期|期間|日中|満潮|(?<!災害|発表)時の|暫定|当分|当面|(?<!復)旧|従["
        "前来]|"
        "改正前|未満|瞬間|のみ|だけ|限[るり]|除[くき]|(?<![役分])割|ただし|但し|引き?下|"
        "(?<!及び|と|・)解除");
    return words.is_in(key);
}

} // namespace kijun
