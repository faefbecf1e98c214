#include "kijun/rule/tokens/place_names.h"

#include "kijun/base/strings.h"
#include "kijun/base/words.h"
#include "kijun/model/zone.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <span>

namespace kijun::grammar {
namespace {

constexpr std::size_t letter_bytes = 3;
constexpr std::size_t longest_kana = 4 * letter_bytes;
constexpr std::size_t longest_stem = 7 * letter_bytes;
constexpr std::size_t longest_name = 20 * letter_bytes;
constexpr std::size_t longest_gauge_list = 80 * letter_bytes;

constexpr std::string_view directions[] = {"北部", "南部", "東部", "西部", "中部"};

/// How the proper name of a region or a sea ends.
constexpr std::string_view region_endings[] = {
    "地方", "内側", "水道側", "灘側", "沖",   "地域", "地区", "通り", "海側", "洋側", "湾側",
    "湾",   "灘",   "海",     "洋",   "水道", "海峡", "海域", "湖",   "島",   "市",   "町",
    "村",   "湾内", "湖上",   "瀬戸", "湖内", "周辺", "高原", "盆地", "平野"};

constexpr std::string_view town_endings[] = {"市", "町", "村", "区"};

constexpr std::string_view station_endings[] = {"気象台",   "観測所", "測候所",
                                                "アメダス", "検潮所", "港"};
constexpr std::string_view amedas_marks[] = {"(アメダス)", "(アメダス地点)", "のアメダス"};
constexpr std::string_view okurigana[] = {"通り", "沿い", "島しょ", "山あい", "まちなか"};
constexpr std::string_view river_words[] = {"川", "沢", "湖", "沼", "水路", "運河", "堀",
                                            "浦", "江", "潟", "谷", "用水", "排水", "落"};

/// Words that negate, except or time something, and so are no part of a name.
constexpr std::string_view condition_words[] = {
    "除く",   "除き",     "除い",   "除外",   "を",   "以外", "以上", "以下",   "未満", "以内",
    "但し",   "但書",     "ただし", "限る",   "限定", "のみ", "だけ", "ない",   "なし", "無し",
    "無い",   "無効",     "非",     "不要",   "不可", "不適", "未定", "対象",   "場合", "とき",
    "予想",   "例外",     "一部",   "その他", "其他", "夜間", "日中", "昼間",   "早朝", "深夜",
    "午前",   "午後",     "前日",   "翌日",   "当日", "連日", "毎日", "平日",   "休日", "晴天",
    "雨天",   "曇天",     "無風",   "強風",   "暫定", "当面", "原則", "通常",   "特に", "主に",
    "廃止",   "停止",     "中止",   "解除",   "参考", "参照", "かつ", "または", "又は", "及び",
    "および", "あるいは", "期間",   "時期",   "満潮", "干潮", "瞬間", "最大",   "最小", "従来",
    "改正",   "変更",     "現行",   "特例",   "目安", "昭和", "平成", "令和",   "せず", "ません"};

/// A name that ends so is a place's, whatever its other letters: 風越峠.
constexpr std::u32string_view letters_of_land = U"峠岬崎埼鼻浦浜津山岳峰丘岡坂原野平台谷沢里郷橋";

constexpr std::u32string_view letters_of_no_station =
    U"日夜朝昼夕晩時週月年旬期季春夏秋冬間前後今昨明翌毎常過去初終現将"
    U"雨雪風晴曇霧雷霜氷凍温湿寒暖冷乾空"
    U"最総累計均値量度率差準想測報他各全半非不無未否禁除限";

bool is_kanji_or_katakana(char32_t c) {
    return (c >= 0x3400 && c <= 0x9FFF) || (c >= 0xF900 && c <= 0xFAFF) ||
           (c >= 0x20000 && c <= 0x3FFFF) || (c >= U'ァ' && c <= U'ヺ') || c == U'ー' || c == U'々';
}

bool is_hiragana(char32_t c) {
    return c >= U'ぁ' && c <= U'ゖ';
}

std::size_t prefix_length(std::string_view text, std::span<const std::string_view> prefixes) {
    const auto found =
        std::ranges::find_if(prefixes, [text](auto prefix) { return text.starts_with(prefix); });
    return found == prefixes.end() ? 0 : found->size();
}

bool has_stem_and_ending(std::string_view name, std::span<const std::string_view> endings,
                         std::size_t longest) {
    return std::ranges::any_of(endings, [name, longest](std::string_view ending) {
        return name.ends_with(ending) && name.size() > ending.size() &&
               name.size() - ending.size() <= longest;
    });
}

bool is_region(std::string_view name) {
    const bool is_part = ends_with_any_word(name, {"部", "側", "岸"}) && could_name_a_station(name);
    return is_part || std::ranges::find(directions, name) != std::end(directions) ||
           has_stem_and_ending(name, directions, longest_stem) ||
           has_stem_and_ending(name, region_endings, longest_stem);
}

/// 平地, 甲地方, or the two together: 北部山沿い. An unknown word before a terrain is no zone.
bool is_zone(std::string_view name) {
    return is_region(name) || std::ranges::any_of(terrains(), [name](const Terrain& terrain) {
               return name == terrain.name ||
                      (name.ends_with(terrain.name) &&
                       is_region(name.substr(0, name.size() - terrain.name.size())));
           });
}

/// Kanji and katakana, up to the next word of the vocabulary. One letter (日, 雨) is no word here.
std::size_t name_length(std::string_view text) {
    std::string_view rest = text;
    while (!rest.empty() && text.size() - rest.size() <= longest_name) {
        if (const std::size_t length = prefix_length(rest, okurigana)) {
            rest.remove_prefix(length);
            continue;
        }
        std::string_view next = rest;
        // The 町 or 本町 of 見本町の基準は is the name's.
        const Match word = match_word(rest);
        const bool ends_town =
            word.kind == Kind::namely && rest.size() < text.size() &&
            starts_with_any_word(rest.substr(rest.starts_with("本") ? letter_bytes : 0),
                                 town_endings);
        const bool is_ditto =
            word.kind == Kind::ditto && rest.size() > letter_bytes && is_digit(rest[letter_bytes]);
        const bool is_word = (word.length > letter_bytes && !ends_town) || is_ditto;
        if (!is_kanji_or_katakana(take_code_point(next)) || is_word ||
            match_kanji_number(rest).length > 0) {
            break;
        }
        rest = next;
    }
    return text.size() - rest.size();
}

/// 標高500m以上, 海抜300m未満の地域
std::size_t height_length(std::string_view text) {
    std::string_view rest = text;
    if (!consume(rest, "標高") && !consume(rest, "海抜")) {
        return 0;
    }
    const std::size_t digits = std::min(rest.find_first_not_of("0123456789,"), rest.size());
    rest.remove_prefix(digits);
    const Match unit = match_number_suffix(rest);
    const Match bound = match_word(rest.substr(unit.length));
    // 標高2m以上 is a tide.
    if (digits < 2 || unit.meaning != "m" || bound.kind != Kind::op) {
        return 0;
    }
    rest.remove_prefix(unit.length + bound.length);
    consume(rest, "の地域");
    return text.size() - rest.size();
}

/// A station whose name begins in hiragana is known only by the words that end it.
std::size_t kana_station_length(std::string_view text) {
    std::string_view rest = text;
    for (std::string_view next = rest; !next.empty() && is_hiragana(take_code_point(next));) {
        rest = next;
        if (text.size() - rest.size() > longest_kana) {
            return 0;
        }
    }
    const std::size_t kana = text.size() - rest.size();
    if (kana < 2 * letter_bytes || match_word(text).length > 0) {
        return 0;
    }
    if (starts_with_any_word(rest, {"特別地域気象観測所", "港", "漁港"})) {
        return kana + name_length(rest);
    }
    const std::size_t tail = name_length(rest);
    const std::size_t mark = prefix_length(rest.substr(tail), amedas_marks);
    return mark > 0 && tail <= letter_bytes ? kana + tail + mark : 0;
}

/// Whether a word of the rule stands before the river's name: the で of で甲川, but not the と
/// of とどろき川.
bool begins_with_word(std::string_view name) {
    const std::size_t length = match_word(name).length;
    std::string_view rest = name;
    if (length > letter_bytes || name.starts_with("平坦地")) {
        return true;
    }
    const char32_t first = take_code_point(rest);
    return length > 0 && !is_kanji_or_katakana(first) &&
           (!is_hiragana(first) || rest.empty() || !is_hiragana(take_code_point(rest)));
}

bool opens_gauge(std::string_view text) {
    return text.starts_with('[') || text.starts_with("〔");
}

Match checked(Kind kind, std::string_view name, std::size_t length) {
    return has_any_word(name, condition_words) ? Match{} : Match{kind, name, length};
}

/// The letters of a river's or a gauge's name, where kana are common and brackets are balanced.
std::size_t free_name_length(std::string_view text, std::u32string_view also, std::size_t longest) {
    std::string_view rest = text;
    bool in_brackets = false;
    while (!rest.empty() && text.size() - rest.size() < longest) {
        std::string_view next = rest;
        const char32_t c = take_code_point(next);
        if (c == (in_brackets ? U')' : U'(')) {
            in_brackets = !in_brackets;
        } else if (c == U'第' && !next.empty() && is_digit(next.front())) {
            next.remove_prefix(1); // 第2甲川: any other digit would be a value
        } else if (!is_kanji_or_katakana(c) && !is_hiragana(c) &&
                   also.find(c) == std::u32string_view::npos) {
            break;
        }
        rest = next;
    }
    return in_brackets ? 0 : text.size() - rest.size();
}

} // namespace

Match match_place(std::string_view text) {
    if (const std::size_t length = height_length(text)) {
        return {Kind::zone, text.substr(0, length), length};
    }
    if (const std::size_t length = kana_station_length(text)) {
        return checked(Kind::station, text.substr(0, length), length);
    }
    const std::size_t length = name_length(text);
    const std::string_view name = text.substr(0, length);
    if (length == 0 || length > longest_name) {
        return {};
    }
    if (const std::size_t mark = prefix_length(text.substr(length), amedas_marks)) {
        return checked(Kind::station, text.substr(0, length + mark), length + mark);
    }
    if (has_stem_and_ending(name, station_endings, longest_name) || name.starts_with("アメダス")) {
        return checked(Kind::station, name, length);
    }
    if (is_zone(name)) {
        return checked(Kind::zone, name, length);
    }
    return length <= longest_stem ? checked(Kind::name, name, length) : Match{};
}

bool could_name_a_station(std::string_view name) {
    const std::u32string letters = code_points(name);
    return letters.size() >= 2 &&
           (letters_of_land.find(letters.back()) != std::u32string_view::npos ||
            (letters.size() <= 4 &&
             letters.find_first_of(letters_of_no_station) == std::u32string::npos));
}

Match match_river(std::string_view text) {
    constexpr std::string_view basin = "流域";
    // The parenthesis of 甲川(9.6) is no part of the name.
    const std::size_t open = text.substr(0, 2 * longest_name).find('(');
    const bool has_value = open != std::string_view::npos && open + 1 < text.size() &&
                           (is_digit(text[open + 1]) ||
                            starts_with_any_word(text.substr(open + 1), {"流域雨量指数", "同"}));
    const std::size_t whole =
        free_name_length(text.substr(0, has_value ? open : text.size()), U"・", 2 * longest_name);
    std::string_view name = text.substr(0, whole);
    const std::string_view after = text.substr(whole);
    const auto names_water = [&name] { return has_any_word(name, river_words); };
    std::size_t length = whole;
    bool is_river = false;
    if (after.starts_with('=') && name.ends_with(basin)) {
        name.remove_suffix(basin.size());
        ++length;
        is_river = true;
    } else if (opens_gauge(after)) {
        is_river = names_water();
    } else if (const std::size_t at = text.substr(0, 2 * longest_name).find(basin);
               at != std::string_view::npos && !(has_value && open < at) &&
               free_name_length(text.substr(0, at), U"・", at) == at) {
        // 甲川流域の…, or 甲川の流域雨量指数, whose 流域 is the quantity's.
        name = text.substr(0, at);
        length = at + (text.substr(at).starts_with("流域雨量") ? 0 : basin.size());
        consume_back(name, "の");
        is_river = names_water();
    } else {
        is_river = name.ends_with("川") && name.size() > letter_bytes && !after.empty() &&
                   (is_digit(after.front()) || (has_value && whole == open) ||
                    after.front() == '=' || after.front() == ':');
    }
    return is_river && !name.empty() && !begins_with_word(name) ? checked(Kind::river, name, length)
                                                                : Match{};
}

bool restricts(std::string_view prose) {
    // What a name may not hold, but any sentence on the weather does.
    constexpr std::string_view ordinary[] = {"を",     "場合", "とき", "予想",   "対象",    "強風",
                                             "または", "又は", "及び", "および", "あるいは"};
    return std::ranges::any_of(condition_words, [&](std::string_view word) {
        return contains(prose, word) && std::ranges::find(ordinary, word) == std::end(ordinary);
    });
}

Match match_gauge(std::string_view text) {
    std::string_view rest = text;
    if (!consume(rest, "[") && !consume(rest, "〔")) {
        return {};
    }
    const std::string_view names =
        rest.substr(0, free_name_length(rest, U"・、,", longest_gauge_list));
    rest.remove_prefix(names.size());
    if (names.empty() || !(consume(rest, "]") || consume(rest, "〕"))) {
        return {};
    }
    return checked(Kind::gauge, names, text.size() - rest.size());
}

} // namespace kijun::grammar
