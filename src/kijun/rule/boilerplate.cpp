#include "kijun/rule/boilerplate.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/pattern.h"

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

namespace kijun {
namespace {

// No list has a season, a time of day, a zone, an amount or a negation, except inside a phrase.

constexpr std::string_view joining_words =
    "によ(?:り|る|って)|のため|ため|について|における|として|に加えて?|など|等|及び|および|又は|"
    "または|から|して|[やのにへでがをともし、,・「」()]";

constexpr std::string_view damage_vocabulary =
    "大雨|長雨|降雨|(?:集中)?豪雨|急な強い雨|融雪|雪[解ど]け|洪水|大雪|降雪|積雪|暴?風雪|暴風|強風|"
    "雪を(?:伴|ともな)(?:う|った)|強い風|風雨|猛?(?:ふぶき|吹雪)|高い波|高波|波浪|風浪|うねり|高潮|"
    "台風|低気圧|海面|潮位|異常[なに]?|上昇|落?雷|発達した雷雲の下|突風|竜巻|降?(?:ひょう|雹)|"
    "濃い?霧|空気|乾燥|なだれ|雪崩|着[氷雪](?:\\([氷雪]\\))?|[早晩遅]?霜|低温|河川|上流域|下流|"
    "増水|"
    "氾濫|はん濫|堤防|損傷|決壊|浸水|土砂|がけ崩れ|山崩れ|地すべり|農作物|果実|通信線|送電線|電線|"
    "船体|船舶|樹木|住家|交通(?:機関)?|視程|遭難|沿岸施設|(?:冬[期季]の)?水道管|凍結|破裂|断線|"
    "火災|"
    "火事|災害|被害|障害|支障|害|危険性?|重大な|著し[いく]|大き[いなく]|かなりの|主として|"
    "特に異常である|気象条件|具体的には|対象となる|こと|多い|発生|起こ?る|おこる|起きる|生[じず]る|"
    "出る|及ぼす|する|おそれ|恐れ|ある|あり|予想|見込まれる|され(?:る|た|ます)|した|します|とき|時|"
    "場合|もの|である|です|発表|行う|その旨|注意(?:喚起)?|警戒|呼び[か掛]け(?:る|ます|られる)|"
    "付加|雷注意報|警告|あって|喚起|必要|一般|数年に[一1]度(?:程度)?しか(?:発生し|起こら)"
    "ないような|激しい|猛烈な|短時間|観測|解析|[あ挙]げられ(?:る|ます)|予報";

constexpr std::string_view level_vocabulary =
    "警戒レベル[1-5]|相当|高齢者等は?|危険な場所|避難(?:行動)?|必要な?|される?|備え|ハザードマップ|"
    "災害リスク|再?確認|自ら|災害|すでに|既に|発生|切迫|いる|状況|であ[りる]|です|命|危険|迫って|"
    "直ちに|身|安全|確保|する|します|ある|こと|示す|情報|何らか|可能性|極めて|高い";

constexpr std::string_view terms_of_art =
    "(?:表面|流域|土壌)雨量指数|有義波高|波高|実効湿度|最小湿度|視程|平均風速|風速|潮位|降雪の深さ|"
    "標高|T\\.?P\\.?";

constexpr std::string_view defining_vocabulary =
    "短時間強雨|降雨|大雨|降った雨|雨水|雨量?|浸水害?|土砂災害|洪水(?:災害|害)?|発生|危険[度性]|"
    "リスク|高まり|把握|示[すし]|表[すし]|います|いる|ます|指[標数]|数値化?|値|した|する|される|"
    "地表面|地面|地中|土壌中?|土の中|河川|上流域?|下流|対象(?:地点|区域)|流下|流れ[下出]?る?|"
    "沿って|"
    "浸み込まずに|しみ込まずに|[貯溜た]まって|貯え|量|時間|通って|どれだけ|これまでに|今後|もの|"
    "こと|"
    "である|です|いう|いいます|高い方?|波|平均|高さ|3分の1|1/3|順|10分間|木材|乾燥|乾き|程度|具合|"
    "度合い|数日前|湿度|考慮|計算|算出|水平方向|見通せる|見通し|距離|東京湾平均海面|基準面?|用いる|"
    "[15]km四方|格子|ごと|毎|一日|1日|最小|T\\.?P\\.?|標高|て";

/// `%` stands for any run of the row's words and of the joining words.
struct BoilerplateRow {
    Boilerplate kind;
    std::string_view shape;
    std::string_view vocabulary = {};
};

constexpr BoilerplateRow boilerplate_rows[] = {
    {Boilerplate::remark, "(?=.*(?:呼び[か掛]け|付加|[あ挙]げられ))%", damage_vocabulary},
    {Boilerplate::purpose, "(?=.*(?:害|支障|火災|火事|上昇).*(?:おそれ|恐れ|予想|見込)|.*数年に)%",
     damage_vocabulary},
    {Boilerplate::remark, "(?=.*警戒レベル)%", level_vocabulary},
    {Boilerplate::remark, "「?(?:@)」?(?:とは|は|:|\\.\\.\\.)%", defining_vocabulary},
    {Boilerplate::remark,
     "(?:大雨(?:特別)?警報には、?)?(?:大雨(?:特別)?警報\\((?:土砂災害|浸水害|[、,])+\\)、?)+"
     "のように、?特に警戒すべき事項が明記され(?:る|ます)"},
    {Boilerplate::remark,
     "雨が(?:止|や)んでも、?重大な土砂災害(?:等|など)?のおそれが残っている場合に?は、?"
     "発表[がを]継続(?:される|する|します|されます)"},
    {Boilerplate::remark,
     "(?:複合基準は、?)?\\(?表面雨量指数[、,と・]流域雨量指数\\)?の組み?合わ?せによる基準値?"
     "(?:を[表示](?:す|します|して(?:いる|います))|である|です)?"},
    {Boilerplate::remark,
     "(?=.*災害.*(?:調査|目安))(?:この|発表)?基準(?:欄に記載した|の)?(?:数値|値)?は%",
     "\\p{Han}{2,3}[都道府県]|過去|災害|発生|頻度|状況|気象条件|関係|調査|[決定]め(?:た|られた)|"
     "もの|うえ|上|結果|基づ(?:き|いて)|て|"
     "であ[りる]|です|気象要素|予想|する|際|おおむね|概ね|目安"},
    {Boilerplate::remark, "(?=.*(?:示[すし]|省略|設定して|参照))%",
     "本表|表中|欄内?|には|では|は|発表|基準値?|(?:表面|流域|土壌)雨量指数|複合|[15]km四方|格子|毎|"
     "ごと|設定して|"
     "いる|います|[市町村区](?:町村等)?(?:の域)?内|最[低小]値|示[すし]|表して|て|「以[上下]」|省略|"
     "した|する|"
     "気象|高潮|波浪|洪水|大雨|警報|注意報|関する|一覧表|もの|である|資料編?|別添資料|"
     "気象庁ホームページ|参照|こと"},
    {Boilerplate::remark, "(?=.*に含めて)[*※]?%",
     "印|は|この|その|これら|注意報|警報|事項|標題を(?:出さ|用い)ないで|気象|地面現象|浸水|含めて|"
     "行う|発表|する|される"},
    {Boilerplate::remark, "(?=.*(?:解除|切り?替))(?:[警注新]|特別)(?:報|意報|たな|警報)%",
     "は|その種類にかかわらず|解除|される?|まで|継続|また|新たな|特別警報|警報|注意報|発表|とき|"
     "これまで|中|自動的|切り?替えられる|更新|て|行われた"},
    {Boilerplate::remark,
     "\\(?(?:(?:令和|平成)(?:元|\\d+)|\\d{4})年\\d+月(?:\\d+日)?(?:現在|時点|改[正定訂]|更新)\\)?"},
    {Boilerplate::remark,
     "\\(?(?:資料|出典|発表官署|発表機関):?(?:気象庁|\\p{Han}{1,5}(?:気象台|測候所))"
     "(?:ホームページ|HP|資料)?\\)?"},
    {Boilerplate::remark,
     "\\(?(?:詳細は、?)?(?:資料編?|気象庁ホームページ)[-\\d「」]*を?参照(?:のこと|する)?\\)?"},
    {Boilerplate::remark,
     "(?:具体的な)?(?:発表)?基準は、?(?:次|以下|下表)の(?:とおり|通り)(?:である|です)?"},
};

Pattern pattern_of(const BoilerplateRow& row) {
    const std::string run =
        "(?:" + std::string(row.vocabulary) + "|" + std::string(joining_words) + ")+";
    return Pattern(replace_all(replace_all(row.shape, "%", run), "@", terms_of_art));
}

} // namespace

Boilerplate boilerplate_of(std::string_view sentence) {
    static const std::vector<Pattern> patterns = [] {
        std::vector<Pattern> all;
        std::ranges::transform(boilerplate_rows, std::back_inserter(all), pattern_of);
        return all;
    }();
    constexpr std::size_t longest = 600;
    consume_back(sentence, "。");
    if (!consume(sentence, "また、")) {
        consume(sentence, "なお、");
    }
    for (std::size_t i = 0; i < patterns.size() && sentence.size() <= longest; ++i) {
        if (patterns[i].matches(sentence)) {
            return boilerplate_rows[i].kind;
        }
    }
    return Boilerplate::none;
}

} // namespace kijun
