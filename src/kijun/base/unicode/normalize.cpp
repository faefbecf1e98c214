#include "kijun/base/unicode/normalize.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

namespace kijun {
namespace {

/// Characters that NFKC leaves alone or gets wrong, each group with the one that stands for it.
struct Spelling {
    std::u32string_view variants;
    char32_t standard;
};

constexpr Spelling punctuation[] = {
    {U"‐‑‒–—―−⁃─━﹘﹣⁻˗", U'-'},
    {U"〜∼〰⁓˜", U'~'},
    {U"∕⁄", U'/'},
    {U"∗⁎✱✳", U'*'},
    {U"·•∙⋅", U'・'},
    {U"º˚", U'°'},
};

/// The CJK Radicals Supplement has no compatibility mappings; these have a kanji of their shape.
/// The last four are Kangxi radicals, which NFKC would turn into forms that Japanese does not use.
constexpr std::u32string_view radicals = U"⺟⺠⻁⻄⻆⻑⻘⻝⻣⻤⻨⻩⻫⻭⻯⻱⻲⼾⾭⿈⿊";
constexpr std::u32string_view radical_kanji = U"母民虎西角長青食骨鬼麦黄斉歯竜龜亀戸青黄黒";

/// The letters that people write for one another in place names, and the one that stands for each.
constexpr std::u32string_view name_variants =
    U"ヶヵ之﨑嵜髙關邊邉嶋嶌澤濱濵檜龍惠舘槇戶靑黃黑條竈竃驒鯵檮曾藝國廣櫻眞渕篭禰礪諌"
    U"蘆瀧冨峯德瀨藏壽榮萬與豐會鹽淸橫靜穗稻樂來兒寶當彌莊繩壹對歲溫巢內𠮷桒栁凾嶽劍劔"
    U"縣區龜餘澁燒發禮總萠讀豫輕鄕隱狹將齋鷗";
constexpr std::u32string_view name_standards =
    U"ケカの崎崎高関辺辺島島沢浜浜桧竜恵館槙戸青黄黒条釜釜騨鰺梼曽芸国広桜真淵籠祢砺諫"
    U"芦滝富峰徳瀬蔵寿栄万与豊会塩清横静穂稲楽来児宝当弥荘縄壱対歳温巣内吉桑柳函岳剣剣"
    U"県区亀余渋焼発礼総萌読予軽郷隠狭将斎鴎";
static_assert(name_variants.size() == name_standards.size());

constexpr std::u32string_view raised_digits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

char32_t translate(char32_t c, std::u32string_view from, std::u32string_view to) {
    const auto at = from.find(c);
    return at == std::u32string_view::npos ? c : to[at];
}

bool is_kana(char32_t c) {
    return (c >= U'ぁ' && c <= U'ヺ') || c == U'ー';
}

/// The plain circled number for any of its styles, or 0.
char32_t circled_number(char32_t c) {
    if (c >= U'①' && c <= U'⑳') {
        return c;
    }
    if (c >= U'❶' && c <= U'➓') {
        return U'①' + (c - U'❶') % 10;
    }
    return 0;
}

char32_t standard_spelling(char32_t c) {
    if (c < 0x80 || (c >= U'ぁ' && c < 0xF900)) {
        return c;
    }
    for (const Spelling& spelling : punctuation) {
        if (spelling.variants.find(c) != std::u32string_view::npos) {
            return spelling.standard;
        }
    }
    return translate(c, radicals, radical_kanji);
}

void flush_nfkc(std::string& pending, std::string& out) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* nfkc = icu::Normalizer2::getNFKCInstance(status);
    icu::StringByteSink<std::string> sink(&out);
    if (U_SUCCESS(status)) {
        nfkc->normalizeUTF8(0, pending, sink, nullptr, status);
    }
    if (U_FAILURE(status)) {
        throw Error(Phrase("base.normalizer_failed", {{"status", u_errorName(status)}}));
    }
    pending.clear();
}

/// NFKC over the runs between circled numbers, with raised digits turned into marks first.
std::string protected_nfkc(std::string_view text) {
    std::string out;
    std::string pending;
    bool in_raised = false;
    while (!text.empty()) {
        const char32_t c = standard_spelling(take_code_point(text));
        const auto raised = raised_digits.find(c);
        if (raised != std::u32string_view::npos) {
            const bool has_sign =
                pending.ends_with('*') || pending.ends_with("＊") || pending.ends_with("※");
            pending += in_raised || has_sign ? "" : "*";
            pending += static_cast<char>('0' + raised);
            in_raised = true;
            continue;
        }
        if (in_raised && u_isdigit(static_cast<UChar32>(c))) {
            pending += ' '; // or the mark would swallow the number after it
        }
        in_raised = false;
        if (const char32_t circled = circled_number(c)) {
            flush_nfkc(pending, out);
            append_code_point(out, circled);
        } else if (!u_hasBinaryProperty(static_cast<UChar32>(c),
                                        UCHAR_DEFAULT_IGNORABLE_CODE_POINT)) {
            append_code_point(pending, c);
        }
    }
    flush_nfkc(pending, out);
    return out;
}

} // namespace

std::string normalize(std::string_view text) {
    const std::string composed = protected_nfkc(text);
    std::string out;
    out.reserve(composed.size());
    char32_t previous = 0;
    bool space_due = false;
    for (std::string_view rest = composed; !rest.empty();) {
        char32_t c = standard_spelling(take_code_point(rest));
        if (u_isUWhiteSpace(static_cast<UChar32>(c))) {
            space_due = !out.empty();
            continue;
        }
        if (u_charType(static_cast<UChar32>(c)) == U_CONTROL_CHAR) {
            c = U'\uFFFD';
        } else if (c == U'°' && (consume(rest, "C") || consume(rest, " C"))) {
            c = U'℃';
        } else if (c == U'ー' && (!is_kana(previous) ||
                                  (!rest.empty() && is_digit(rest[0]) && previous < U'ァ'))) {
            c = U'-'; // after hiragana too where a number follows: 気温がー2℃
        }
        out += space_due ? " " : "";
        space_due = false;
        append_code_point(out, c);
        previous = c;
    }
    return out;
}

std::string number_text(std::string_view text) {
    const auto is_of_number = [](char c) { return is_digit(c) || c == '.' || c == ','; };
    std::string result;
    bool follows_space = false;
    for (const char c : normalize(text)) {
        if (c != ' ') {
            if (follows_space && !result.empty() && is_of_number(result.back()) &&
                is_of_number(c)) {
                result += ' ';
            }
            result += c;
        }
        follows_space = c == ' ';
    }
    return result;
}

std::string name_key(std::string_view name) {
    std::string key;
    const std::u32string letters = code_points(ascii_lower(without_spaces(normalize(name))));
    const auto is_kanji = [&letters](std::size_t at) {
        return at < letters.size() && letters[at] >= U'一' && letters[at] <= U'鿿';
    };
    for (std::size_t i = 0; i < letters.size(); ++i) {
        char32_t c = translate(letters[i], name_variants, name_standards);
        c = c >= U'ァ' && c <= U'ン' ? c - (U'ァ' - U'ぁ') : c;
        // 茅ヶ崎 is also written 茅が崎 and 茅ヵ崎.
        const bool joins =
            (c == U'が' || c == U'か') && i > 0 && is_kanji(i - 1) && is_kanji(i + 1);
        append_code_point(key, joins ? U'け' : c);
    }
    return key;
}

} // namespace kijun
