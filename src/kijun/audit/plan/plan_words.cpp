#include "kijun/audit/plan/plan_words.h"

#include "kijun/base/strings.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t longest_heading = 45;

bool is_numbering_sign(char32_t c) {
    constexpr std::u32string_view signs =
        U" 0123456789-.()[]<>#*・●○〇◯■□◆◇▼▽▲△◎◉★☆•【】〔〕「〈《、";
    return signs.find(c) != std::u32string_view::npos || (c >= U'①' && c <= U'⑳');
}

bool is_counting_letter(char32_t c) {
    return (c >= U'ア' && c <= U'ン') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool is_town_name(std::string_view name) {
    for (const std::string_view part : {"東部", "西部", "南部", "北部", "中部"}) {
        consume_back(name, part);
    }
    constexpr std::size_t longest = 9;
    const std::size_t letters = count_letters(name);
    return letters > 1 && letters <= longest &&
           ends_with_any_word(name, {"市", "町", "村", "区"}) &&
           !ends_with_any_word(name, {"市町", "市町村", "地区", "予報区", "都市", "管区", "学区",
                                      "全市", "全町", "全村", "漁村", "農村", "山村"}) &&
           !has_any_word(name, {"報", "及び", "・", "(", ")", "市区", "区町"}) &&
           !starts_with_any_word(name, {"県", "国", "他の", "その", "各"}) &&
           std::ranges::none_of(name, is_digit);
}

} // namespace

std::size_t count_letters(std::string_view text) {
    return static_cast<std::size_t>(
        std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; }));
}

std::string_view without_numbering(std::string_view text) {
    while (!text.empty()) {
        std::string_view rest = text;
        if (consume(rest, "別表") || consume(rest, "表") || consume(rest, "資料") ||
            consume(rest, "第")) {
            if (trim(rest).empty() || !is_digit(trim(rest).front())) {
                break;
            }
            rest = trim(rest);
            rest.remove_prefix(std::min(rest.find_first_not_of("0123456789"), rest.size()));
            if (starts_with_any_word(rest, {"編", "部", "章", "節", "項", "款", "表"})) {
                take_code_point(rest);
            }
        } else if (const char32_t c = take_code_point(rest);
                   !is_numbering_sign(c) &&
                   !(is_counting_letter(c) && starts_with_any_word(rest, {")", ".", " ", "、"}))) {
            break;
        }
        text = rest;
    }
    return text;
}

bool is_bare_number(std::string_view text) {
    for (const std::string_view ending : {"以上", "以下"}) {
        consume_back(text, ending);
    }
    return std::ranges::any_of(text, is_digit) &&
           text.find_first_not_of("0123456789.- ") == std::string_view::npos;
}

bool looks_measured(std::string_view text) {
    const std::string key = ascii_lower(without_spaces(text));
    if (has_any_word(key, {"別紙", "別表", "氷点下"})) {
        return true;
    }
    const std::string_view all = key;
    for (const std::string_view unit :
         {"メートル", "センチ", "ミリ", "パーセント", "度以", "m", "cm", "%", "℃"}) {
        for (auto at = all.find(unit); at != std::string_view::npos; at = all.find(unit, at + 1)) {
            if (ends_with_any_word(all.substr(0, at), {"一", "二", "三", "四", "五", "六", "七",
                                                       "八", "九", "十", "百", "千"})) {
                return true;
            }
        }
    }
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (is_digit(all[i]) &&
            (starts_with_any_word(all.substr(i + 1), {"m", "cm", "km", "hpa", "kt", "%", "℃", "度",
                                                      "メートル", "センチ", "ミリ", "パーセント",
                                                      "ノット", "ヘクト", "以上", "以下", "~~"}) ||
             ends_with_any_word(all.substr(0, i),
                                {"=", "=(", "指数", "指数が", "指数:", "指数基準",
                                 "指数基準:", "流域", "風速", "風速が", "波高", "視程"}))) {
            return true;
        }
    }
    return false;
}

bool looks_explanatory(std::string_view text) {
    return has_any_word(text, {"おそれ", "恐れ", "災害", "被害", "予想", "注意", "警戒", "危険"});
}

bool is_other_business(std::string_view text) {
    return has_any_word(
        without_spaces(text),
        {"配備",       "体制",       "態勢",     "職員",       "参集",   "動員",     "本部",
         "休校",       "休業",       "中止",     "通行止",     "運休",   "閉鎖",     "避難所",
         "避難指示",   "伝達",       "発令する", "記録し",     "を記録", "観測した", "観測された。",
         "発表された", "発表され、", "発表中",   "発令された", "昭和",   "平成",     "令和",
         "台風第",     "出動",       "巡視",     "パトロール"});
}

bool may_continue_rule(std::string_view text) {
    if (is_other_business(text) || starts_with_any_word(text, {"なお", "出典", "資料", "参考"})) {
        return false;
    }
    constexpr std::size_t short_line = 30;
    return starts_with_any_word(text, {"ただし", "但し", "(ただし", "又は", "または", "かつ",
                                       "もしくは", "若しくは", "あるいは", "で", "の", "が", "を",
                                       "雪を", "雪に", "(雪", "以上", "以下"}) ||
           (looks_measured(text) &&
            (count_letters(text) < short_line || has_any_word(text, {"以上", "以下", "未満"})));
}

bool looks_like_heading(std::string_view text) {
    if (count_letters(text) > longest_heading || text.ends_with("。")) {
        return false;
    }
    const std::string_view title = without_numbering(text);
    return !title.empty() && !looks_measured(title) &&
           !has_any_word(title, {"場合", "とき", "予想さ", "伴う", "かなりの", "続く"}) &&
           (title.size() < text.size() || ends_with_any_word(title, {"基準", "一覧", "一覧表"}));
}

bool is_page_number_line(std::string_view text) {
    return contains(text, "-") && is_bare_number(text) && !contains(text, "以");
}

std::optional<WarningClass> class_of_heading(std::string_view text) {
    std::string key = without_spaces(without_numbering(text));
    if (count_letters(key) > longest_heading || is_other_business(key) || is_other_system(key) ||
        !has_any_word(key, {"基準", "種類"}) || contains(key, "警報等")) {
        return std::nullopt;
    }
    std::optional<WarningClass> only;
    for (int level = 5; level >= 2; --level) {
        const std::string_view word = to_string(*class_of_level(level));
        if (contains(key, word)) {
            if (only) {
                return std::nullopt;
            }
            only = class_of_level(level);
            key = replace_all(key, word, "");
        }
    }
    return only;
}

bool looks_like_towns(std::string_view key) {
    const std::string list = replace_all(replace_all(key, "・", ","), "、", ",");
    return std::ranges::all_of(split(list, ","), is_town_name);
}

std::string town_of_heading(std::string_view text) {
    if (count_letters(text) > longest_heading || looks_measured(without_numbering(text))) {
        return {};
    }
    std::string key = without_spaces(without_numbering(text));
    for (const std::string_view bracket : {"(", ")", "【", "】", "[", "]", ">", "〉", "」"}) {
        key = replace_all(key, bracket, "\n");
    }
    if (!has_any_word(key, {"基準"})) {
        // `本町` and `甲町` alone may head a list of shelters, which no criteria follow.
        return looks_like_towns(trim(key)) ? std::string(trim(key)) : "";
    }
    for (const std::string_view joint : {"の警報", "の注意報", "の気象", "の発表", "の基準",
                                         "の特別", "における", "警報", "注意報", "気象"}) {
        key = replace_all(key, joint, "\n");
    }
    for (const std::string_view part : split(key, "\n")) {
        if (looks_like_towns(part) && !contains(part, "基準")) {
            return std::string(part);
        }
    }
    return {};
}

bool looks_like_warning_name(std::string_view key) {
    constexpr std::size_t longest = 25;
    return count_letters(key) <= longest &&
           has_any_word(key, {"警報", "注意報", "情報", "通報", "予報", "速報"}) &&
           !has_any_word(key, {"条件", "報が", "報の", "報を", "報級", "報基準"});
}

bool is_other_system(std::string_view key) {
    return has_any_word(key,
                        {"津波", "地震", "噴火", "火山", "火口", "火災", "海上", "水防", "光化学",
                         "熱中症", "食中毒", "飛行場", "ダム", "情報", "通報", "速報", "予報"});
}

bool is_like_weather_warning(std::string_view key) {
    key = key.substr(0, key.find('(', 1));
    return is_former_warning(key) ||
           (looks_like_warning_name(key) && ends_with_any_word(key, {"警報", "注意報"}));
}

bool is_former_warning(std::string_view key) {
    return (consume(key, "浸水") || consume(key, "地面現象")) &&
           (key.empty() || starts_with_any_word(key, {"警報", "注意報", "特別警報"}));
}

bool is_snow_remark(std::string_view text) {
    const std::string key = without_spaces(text);
    std::string_view rest = key;
    const auto take = [&rest](Words words) {
        return std::ranges::any_of(words, [&rest](auto word) { return consume(rest, word); });
    };
    take({"ただし、", "ただし"});
    if (!take({"暴風雪警報", "風雪注意報", "暴風雪", "風雪"}) ||
        !take({"は", "の場合は", "については", "では"})) {
        return false;
    }
    take({"、"});
    return take({"雪を伴う", "雪をともなう"}) && (rest.empty() || rest == "。");
}

} // namespace kijun
