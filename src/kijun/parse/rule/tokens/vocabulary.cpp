#include "kijun/parse/rule/tokens/vocabulary.h"

namespace kijun::grammar {
namespace {

using enum Kind;

constexpr Word suffix_table[] = {
    {number, "{m|M}/{s|S|sec|秒}|メートル{毎秒|/秒|/毎秒|/s}|m{|/}毎秒", "m/s"},
    {number, "cm|CM|センチ{|メートル}|糎", "cm"},
    {number, "mm|MM|ミリ{|メートル}|粍", "mm"},
    {number, "m|メートル|米", "m"},
    {number, "km|キロメートル", "km"},
    {number, "℃|度{|C}", "℃"},
    {number, "%|パーセント", "%"},
    {number, "hPa|hpa|ヘクトパスカル", "hPa"},
    {hours, "時間|h"},
    {days, "日{|間}"},
    {month, "月"},
    {cells, "個|格子"},
    {years, "年"},
};

constexpr Word word_table[] = {
    // Quantities. A count of hours before `rain` or `snowfall` gives it a period.
    {quantity,
     "{|平均|10分間平均|10分間の平均|10分間の平均で|10分間平均の|10分平均}風速{|(10分間平均)}",
     "wind_speed"},
    {quantity, "日平均風速", "daily_mean_wind_speed"},
    {quantity, "最大風速", "max_wind_speed"},
    {quantity, "中心気圧", "central_pressure"},
    {quantity, "{|新}降雪{|の深さ|深|量}|{|新たに|新しく}{降る|降り積もる|積もる}雪の{深さ|量}|雪",
     "snowfall"},
    {quantity, "日降雪{の深さ|深|量}", "snowfall_24h"},
    {quantity, "積雪{|の深さ|深|量}", "snow_depth"},
    {quantity, "雨量|降水量|降雨量", "rain"},
    {quantity, "日{雨量|降水量|降雨量}", "rain_24h"},
    {quantity, "60分{|間}{雨量|降水量}", "rain_1h"},
    {quantity, "総{雨量|降水量}", "total_rain"},
    {quantity, "融雪量{|(相当水量)}", "snowmelt"},
    {quantity, "{24時間|日}{雨量|降水量}{と|+}融雪量{|(相当水量)}{|と}の{合計|和}",
     "rain_plus_snowmelt_24h"},
    {quantity, "{|有義}波高|波の高さ{|(有義波高)}|波高(有義波高)|有義波{の高さ|の波高}",
     "wave_height"},
    {quantity,
     "{|水平}視程{|(見通し)|(見通し距離)|(見通せる距離)|距離}|見通し{|(視程)}|見通せる距離{|(視程)"
     "}",
     "visibility"},
    {quantity, "{|最高|TP上の|T.P.上の}潮位|潮位基準", "tide_level"},
    {quantity, "水位", "water_level"},
    {quantity, "{|相対}湿度", "humidity"},
    {quantity, "{|日}{最小|最少|最低}湿度", "min_humidity"},
    {quantity, "実効湿度", "effective_humidity"},
    {quantity, "気温", "temp"},
    {quantity, "{|日|朝の}最低気温", "min_temp"},
    {quantity, "{|日}最高気温", "max_temp"},
    {quantity, "{|日}最低気温{の|}平年差", "min_temp_anomaly"},
    {quantity, "{|日}最高気温{の|}平年差", "max_temp_anomaly"},
    {quantity, "{|日}平均気温{の|}平年差", "mean_temp_anomaly"},
    {quantity, "前日の最高気温", "previous_max_temp"},
    {quantity, "{|日}平均気温", "mean_temp"},
    {quantity, "{|海|海面}水温", "water_temp"},
    {quantity, "表面雨量指数{|基準|基準値|の基準|の基準値}|【表面雨量指数{|基準}】",
     "surface_rain_index"},
    {quantity, "流域雨量指数{|基準|基準値|の基準|の基準値}|【流域雨量指数{|基準}】",
     "runoff_index"},
    {quantity, "土壌雨量指数{|基準|基準値|の基準|の基準値}|【土壌雨量指数{|基準}】",
     "soil_water_index"},
    {quantity_stem, "最低", "min_temp"},
    {quantity_stem, "最高", "max_temp"},
    {quantity_stem, "平均", "mean_temp"},
    {element, "雨量基準|【雨量基準】", "rain"},
    {element, "複合基準|【複合基準】", "複合基準"},
    {element, "複合基準(表面雨量指数{、|,|・}流域雨量指数{|の組み合わせ|の組合せ})", "複合基準"},
    {element, "指定河川洪水予報{|による基準}|【指定河川洪水予報{|による基準}】"},
    {hazard,
     "{|大雨|大雨警報|大雨注意報}(浸水害)|{【|[|〔|<|〈|「|《|≪}浸水害{】|]|〕|>|〉|」|》|≫}|"
     "浸水害{|の警報|"
     "の注意報}|(浸水)",
     "浸水害"},
    {hazard,
     "{|大雨|大雨警報|大雨注意報}(土砂災害)|{【|[|〔|<|〈|「|《|≪}土砂災害{】|]|〕|>|〉|」|》|≫}|"
     "土砂災害{|"
     "の警報|の注意報}|(土砂)",
     "土砂災害"},
    {symbol, "R1{|=|:}", "rain_1h"},
    {symbol, "R3{|=|:}", "rain_3h"},
    {symbol, "R24{|=|:}", "rain_24h"},
    {symbol, "RT{|=|:}", "total_rain"},
    {precipitation, "降雨|降水|雨", "rain"},
    {flag, "{|いずれも|ともに|共に}{雪|降雪|ふぶき|吹雪}を{伴|ともな}{う|い|って|った}", "snowing"},
    {flag, "の風が雪を{伴|ともな}って吹く", "snowing"},
    {flag, "雪による視程障害を{伴う|ともなう}", "snow_reduces_visibility"},

    // Comparing.
    {op, "以上", ">="},
    {op, "以下", "<="},
    {op, "未満|を下回{る|り|った}", "<"},
    {op, "を{超え|越え|こえ}{|る|た}|を上回{る|り|った}|超", ">"},
    {than, "より{|も}"},
    {normal, "平年{|値}{より|よりも|に比べ|に比べて|と比べ|と比べて|を}"},
    {lower, "低{い|く|くなる}|下回る"},
    {higher, "高{い|く|くなる}|上回る"},
    {large, "大きい"},
    {roughly, "おおむね|概ね|約|およそ"},
    {or_so, "くらい|ぐらい|位|程度|前後|付近"},
    {ditto, "同"},
    {op_before, "≧|≥|>=", ">="},
    {op_before, "≦|≤|<=", "<="},
    {celsius, "摂氏"},
    {minus, "-"},
    {below_zero, "氷点下|零下|マイナス"},
    {plus, "+|プラス"},
    {per_second, "秒速|毎秒"},
    {per_period, "{あたり|当たり|当り|以内}{|の|に}|の{うち|間}に"},
    {averaged, "({|10分間}平均{|値|風速})|({10分間の|10分}平均{|値})"},
    {other_datum,
     "{DL|D.L.|CDL|C.D.L.|AP|A.P.|OP|O.P.}{|上}|{潮位表|観測|港湾|工事|港の}基準面{|上|上では}"},
    {datum, "標高|海抜|{TP|T.P|T.P.}{|(東京湾平均海面)}{|上|基準}|東京湾平均海{面|水面}{|(TP)|(T.P)"
            "|(T.P.)}{|上}"},

    // Other criteria. A 警報 is never reached without its 注意報, so the pair means the 注意報.
    {warning, "大雪注意報|大雪{注意報|警報}{・|、|,|又は|または|及び}{|大雪}注意報", "大雪注意報"},
    {warning, "大雪注意報{・|、|,|又は|または|及び}{|大雪}警報", "大雪注意報"},
    {warning, "大雪警報", "大雪警報"},
    {warning, "{風雪|強風}注意報|{暴風|暴風雪}警報"},
    {warning, "レベル{5大雨特別|4大雨危険|3大雨}警報|レベル2大雨注意報"},
    {warning, "レベル{5土砂災害特別|4土砂災害危険|3土砂災害}警報|レベル2土砂災害注意報"},
    {warning, "レベル{5高潮特別|4高潮危険|3高潮}警報|レベル2高潮注意報"},
    {under_warning, "{|の}条件{下|の下|のもと}"},

    // What is left to a forecaster.
    {judgement, "さらに激しい雨が降り続く", "heavy_rain_continues"},
    {judgement, "その後も警報級の降雪が丸{一|1}日程度{|以上}続く", "heavy_snow_continues"},
    {judgement, "数十年に一度の降雪量となる大雪", "rare_snowfall"},
    {judgement, "台風や集中豪雨により数十年に一度の降雨量となる大雨", "rare_rainfall"},
    {judgement, "数十年に一度の強度", "rare_storm"},
    {judgement, "{降雨雪|降水|降雨・降雪}{|時}{|の場合}を除き", "no_precipitation"},
    {judgement, "このほか{|、}{|県内}気象官署の風速{、|,|・}最小湿度{など|等}{|を}考慮する",
     "other_elements_agree"},
    {warming, "昇温率", "rapid_warming"},
    {per_day, "/日"},
    {judgement, "かなりの{降雨|雨|降水}", "considerable_rain"},
    {judgement, "低気圧{|等|など}による{降雨|雨}", "rain_from_low"},
    {judgement, "好天", "fine_weather"},
    {judgement, "気温{|の}変化{が|の}{大きい|激しい|著しい}", "large_temp_change"},
    {judgement, "気象{|の}変化{が|の}{大きい|激しい|著しい}", "rapid_weather_change"},
    {judgement, "{|強度}並{|み}以上の{雪|降雪}", "moderate_snow"},
    {judgement, "著しい着氷|着氷が著し{い|く}", "severe_icing"},
    {judgement, "著しい着雪|着雪が著し{い|く}", "severe_snow_accretion"},
    {judgement, "著しい{着氷(雪)|着雪(氷)|着氷(着雪)|着雪(着氷)}", "severe_ice_or_snow_accretion"},
    {judgement, "著しい着氷{雪|・着雪|、着雪|や着雪}", "severe_ice_or_snow_accretion"},
    {judgement, "{着氷(雪)|着氷・着雪}が著し{い|く}", "severe_ice_or_snow_accretion"},
    {caused_by, "{|等|など}{により|による|によって|のため|のために}"},
    {due_to, "{濃霧|強風|暴風|暴風雪|風雪|大雪|大雨|高潮}{|等|など}{により|によって|のため|で}"},
    {namely, "具体的{に|には|な基準は|な条件は}|その基準は|{|その}目安{は|:}|すなわち"},
    {namely,
     "{|発表|発令}基準{|値}{は|:}|{【|[|〔|<|〈|《|(}{|発表|発令}基準{|値}{】|]|〕|>|〉|》|)}"},
    {namely, "{|本|当}{市|町|村|区}{の|における|での}{|発表|発令}基準{|値}{は|:}"},
    {namely, "{本市|本町|本村|本区|当市|当町|当村}{で|では|において|においては|の場合|の場合は}"},
    {namely, "{市内|町内|村内|区内|島内|管内|沿線|市域|町域|村域}{の|で|では|において|においては|"
             "河川の|の河川の}"},
    {namely, "具体的{|な}基準{|:}|{【|[|〔|<|〈|(}具体的{|な}基準{】|]|〕|>|〉|)}"},
    {namely, "{市|町|村}では|{|地方}気象台は|気象庁は|{|この|本}{警報|注意報}は"},
    {storm, "の台風{や|と|又は|または}同程度の温帯低気圧により"},
    {storm_effect, "暴風が吹く", "storm_brings_wind"},
    {storm_effect, "雪を伴う暴風が吹く", "storm_brings_snowstorm"},
    {storm_effect, "高波になる", "storm_brings_waves"},
    {storm_effect, "大雨になる", "storm_brings_rain"},
    {storm_effect, "高潮になる", "storm_brings_surge"},
    {prefecture_wide, "府県程度の広がりをもって{|、|,}"},
    {return_depth, "に{一|1}度の積雪{深|の深さ}"},

    // Words that name or explain a condition and leave it as it is.
    {label, "{表層|全層}{なだれ|雪崩}|船体着氷"},
    {aside, "早霜期は農作物の生育を考慮{し|して}実施{|する}|昇温|気象官署の値"},

    // Time.
    {season, "夏{|期|季|期間}", "夏期"},
    {season, "冬{|期|季|期間}", "冬期"},
    {season, "寒候期|暖候期|融雪期|積雪期"},
    {season, "春{期|季}", "春期"},
    {season, "秋{期|季}", "秋期"},
    {season, "{早|初}霜{期|期間}", "早霜期"},
    {season, "{晩|遅|おそ}霜{期|期間}", "晩霜期"},
    {frost, "{早|初}霜", "早霜期"},
    {frost, "{晩|遅|おそ}霜", "晩霜期"},
    {all_year, "通年"},
    {third, "上旬", "1"},
    {third, "中旬", "2"},
    {third, "下旬", "3"},
    {month_end, "末{|日}"},
    {next_year, "翌{|年}"},
    {within, "の{間|期間|時期|範囲|範囲内}"},
    {since, "以降|以後|から"},
    {until, "まで|以前|にかけて"},
    {issued_during, "{|発表}期間は{|原則として}"},
    {day_noun, "日", "day"},
    {day_noun, "状態"},
    {vague_time, "数日{|間}", "several_days"},
    {vague_time, "数時間", "several_hours"},
    {continues, "{継続|持続|連続}{|する|した|し}|{|降り}{続く|続いた|つづく}"},
    {and_further, "{後|のち|あと}{|、|,}{さらに|更に}"},

    // Places.
    // It says where the temperature is taken, and is no part of an area that a user could name.
    {station, "積雪地域|積雪地帯"},
    {station, "気象官署"},
    {other_than, "以外{|の地域}|を除く{|地域}"},
    {the_rest, "{その他|そのほか|それ以外|上記以外}{|の|の地域|の区域|の地区}"},
    {located, "とも{|に}|共に|において{|は}|における|では|にて|を対象と{し|して}"},
    {located, "にあっては|にあつては|については|に係る|を対象とする{もの|場合}"},
    {area_noun, "の{区域|地域|全域}|全域"},
    {observed_value, "{の|における|での}{観測値|値}"},
    {as_a_guide, "{を|が}{|発表|発表の}{目安|基準}{|とする|としている|とします|としています|とし}"},
    {as_a_guide, "が{目安|基準}{です|である|となる|となります}"},

    // Annexes.
    {separate_table, "別表"},
    {in_area, "区域内の{|いずれかの}{市町村|市町|市区町村}{|等}{で|において}"},
    {annex_scope, "の対象{|河川の}格子において"},
    {annex_value, "基準{|値}"},
    {in_cells, "以上となる1km格子が"},
    {touching, "まとまって出現し"},
    {reached, "に{到達|達}すること"},
    {hours_ahead_within, "先までに"},
    {hours_ahead, "先に"},
    {hours_before, "前までに"},
    {issued, "発表{|する}"},

    // Joining and ending clauses.
    {premise, "{|が|で}{あり|あって|あつて}"},
    {both, "{|なお}かつ|且つ|and|AND|&|となり|になり|となって|になって|に達し|{|と|が}予想され"},
    {both, "{と|が}見込まれ|これにより"},
    {both, "の{風|強風|暴風}が吹{き|いて}"},
    {either, "又は|または|あるいは|或いは|もしくは|若しくは|or|OR"},
    {ka, "か"},
    {as_well_as, "及び|および|や"},
    {however, "ただし|但し"},
    {any_of_them, "の{いずれか|何れか|どちらか}{|以上|に該当する|を満たす|に達する}"},
    {all_of_them, "{の|が}{いずれも|すべて|全て|両方|ともに|共に}|いずれも"},
    {any_following, "{次|下記}のいずれか{|の値|の基準}以上"},
    {any_following, "{次|以下|下記}の{|条件の|基準の|各号の}{いずれか|何れか}{|の条件|の基準}{|"
                    "に該当する|を満たす|による|に達する}"},
    {all_following, "{次|以下|下記}の{|2つの|二つの|両}{条件|基準}{を|に|の}{ともに|共に|すべて|"
                    "全て|いずれも|いずれにも}{満たす|該当する}"},
    {all_met, "{|の|が}{両方|いずれも|すべて|全て|ともに}{を|}満たす|({両方|いずれも|すべて|全て|"
              "ともに}{を|}満たす{|場合|とき|こと})"},
    {all_following, "{次|以下|下記}の{すべて|全て|両方}{|の条件|の基準}{を満たす|に該当する}"},
    {following, "{次|以下|下記}の{条件|基準|基準値}{に該当する|を満たす|に到達する|に達する}"},
    {following, "{次|以下|下記}の{値|数値|基準|基準値}{以上|に達する|に到達する}"},
    {following, "{次|下記}の{条件|基準|基準値|とおり|通り|場合}{|である|です|とする|による}|以下の{"
                "とおり|通り}{|である|です}"},
    {is, "{に|と}{なる|なった}|{|が|で}{ある|あった}|に{達|到達}{する|した}|の{風|強風|暴風}が{"
         "吹く|ふく}"},
    {expected, "{|と|が|ことが|ことを|を}{予想|予測}{される|された|されている|した|する}"},
    {expected, "{と|が|ことが}見込まれる|{|の}{おそれ|恐れ}{がある|のある}"},
    {expected, "の{風|強風|暴風|波|高波}が{予想される|見込まれる}|{|の}見込み"},
    {expected, "ものと{予想|予測}{される|された}|ものと見込まれる|{に|と}なりそうな"},
    {expected, "と{認められる|認めた|認める|判断される|判断した}|{と|が}{考えられる|想定される}"},
    {is, "{|の雨|の猛烈な雨|の大雨}{を|が}観測{|又は解析|または解析|・解析|もしくは解析|"
         "若しくは解析}{した|された}"},
    {is, "{と|に}{なった|なり|なる}{|とき|場合|か}{|、}{又は|または|あるいは}{|、}なる"},
    {is, "{となる|になる|である|に達する}こと|{|が}降りそうな"},
    {is, "に{達し|到達し}{|、}{又は|または}{これを|それを}{超える|こえる}"},
    {is, "{|が}降る|吹く|です|と{する|します}"},
    {when, "{|の}{場合|とき|時|もの|状況}{|である|です|とする|をいう}"},
    {when, "{|の}{場合|とき|時}{に|、|に、}出され{る|ます}"},
    {when, "として発表{|する|される|します|されます}"},
    {when, "{|の}{場合|とき|時}{|に|は|、|に、}{発表|発令}{|する|される|します|されます}"},
    {when, "{|の}{場合|とき|時}{に|、|に、}{|気象台が|気象庁が|気象台から|気象庁から}発表"
           "{する|される|します|されます|するものである|されるものである|するものとする}"},
    {when,
     "{|の}{場合|とき|時}に行{う|います|われる|われます}|で発表{|する|される|します|されます}"},

    // Particles and punctuation.
    {de, "で"},
    {ga, "が"},
    {ha, "は"},
    {ni, "に"},
    {no, "の"},
    {to, "と"},
    {comma, "、|,|;"},
    {dot, "・|○|〇|●|◯|◎|◆|◇|■|□|▼|▽|★|☆"},
    {full_stop, "。"},
    {colon, ":|...|・・・"},
    {equals, "="},
    {slash, "/"},
    {tilde, "~"},
    {open, "("},
    {close, ")"},
    {open_label, "【|[|〔|「|<|〈|《|≪"},
    {close_label, "】|]|〕|」|>|〉|》|≫"},
};

constexpr Word harm_table[] = {
    // The first cause names the judgement; without one, the row does.
    {cause, "落雷|雷", "lightning_damage"},
    {cause, "融雪|雪どけ|雪解け", "snowmelt_damage"},
    {cause, "低温|低気温", "cold_damage"},
    {cause, "霜|降霜", "frost_damage"},
    {cause, "なだれ|雪崩", "avalanche_damage"},
    {cause, "着氷{|(雪)|(着雪)|雪}|着雪{|(氷)|(着氷)}", "accretion_damage"},
    {cause,
     "{|雪を伴う|雪を伴った|雪をともなう}{強風|暴風|強い風}|暴風雪|風雪|{|猛}{ふぶき|吹雪}|風雨|"
     "大雪|大雨|長雨",
     "damage_expected"},
    {cause, "濃霧|濃い霧|{|空気の|空気が}乾燥{|し|して}|高波|高い波|波浪|風浪|うねり|高潮|洪水",
     "damage_expected"},
    {cause, "台風|低気圧|{|異常な}{海面|潮位}{の|が}{|異常|異常な|異常に}上昇{|し|して}",
     "damage_expected"},
    {victim, "農作物|通信線|送電線|電線|船体|樹木|交通{|機関}|{|冬期の|冬季の}水道管|凍結|破裂"},
    {victim, "河川{の増水|が増水し}|増水|氾濫|はん濫|浸水|がけ崩れ|山崩れ|地すべり"},
    {victim, "突風|{|降}{ひょう|雹}|「ひょう」"},
    {victim, "著しい|大きな|重大な|かなりの|主として|主に"},
    {damage,
     "被害|災害|{浸水|洪水}害|土砂災害|支障|{|視程}障害|火災|{なだれ|雪崩}{が|の}発生{|し|して}"},
    {caused_by,
     "により|による|によって|のため{|に}|等|など|や|及び|又は|または|の|に|へ|で|、|,|・"},
    {caused_by, "{とき|場合}や|について|一般の"},
    {damage, "注意を喚起する"},
    {feared, "必要{が|の}ある|が予想され{|た}|の危険が大きく|が発生したり"},
    {feared, "{が|の|を|}{|発生する|発生の|起こる|おこる|起る|起きる|生じる|生ずる|出る|及ぼす|"
             "する}{おそれ|恐れ}{|がある|のある|が大きい}"},
    {feared, "{が|の}{|発生が}{予想される|見込まれる|懸念される}"},
    {feared, "が{発生する|起こる|おこる|起る|起きる|生じる|生ずる|出る|"
             "ある}|の発生|を及ぼす"},
    {feared, "{|発生}の危険{|性}が{大きい|ある|高い}{|気象条件}"},
};

} // namespace

std::span<const Word> harm_words() {
    return harm_table;
}

std::span<const Word> words() {
    return word_table;
}

std::span<const Word> number_suffixes() {
    return suffix_table;
}

} // namespace kijun::grammar
