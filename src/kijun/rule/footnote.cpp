#include "kijun/rule/footnote.h"

#include "kijun/base/strings.h"
#include "kijun/rule/grammar/values.h"

namespace kijun {
namespace {

using grammar::Cursor;
using grammar::Kind;

constexpr std::size_t longest_sentence = 2048;

constexpr std::string_view kind_endings[] = {
    "",       "です",   "である", "とする",   "を示す",         "を表す",     "を指す",
    "の区域", "の海域", "の基準", "の基準値", "を表しています", "を示します", "の値"};

std::optional<ZoneKind> stated_kind(std::string_view text) {
    const bool is_sea = consume(text, "海上") || consume(text, "海域");
    if (is_sea || consume(text, "陸上")) {
        for (const std::string_view ending : kind_endings) {
            if (text == ending) {
                return is_sea ? ZoneKind::sea : ZoneKind::land;
            }
        }
    }
    return std::nullopt;
}

/// 「甲」と「乙」, or 甲、乙. Empty if the words are anything else.
std::vector<std::string> listed_names(std::string_view text) {
    std::vector<std::string> names;
    if (!text.starts_with("「")) {
        std::string list(text);
        for (const std::string_view separator : {",", "及び", "および", "と"}) {
            list = replace_all(list, separator, "、");
        }
        for (const std::string_view name : split(list, "、")) {
            names.emplace_back(name);
        }
        return names;
    }
    while (consume(text, "「")) {
        const std::size_t end = text.find("」");
        if (end == std::string_view::npos) {
            return {};
        }
        names.emplace_back(text.substr(0, end));
        text.remove_prefix(end + std::string_view("」").size());
        for (const std::string_view separator : {"、", ",", "・", "と", "及び", "および"}) {
            consume(text, separator);
        }
    }
    return text.empty() ? names : std::vector<std::string>{};
}

void read_zone_kinds(std::string_view sentence, FootnoteMeaning& meaning) {
    const std::size_t topic = sentence.rfind("は");
    if (topic == std::string_view::npos) {
        if (const auto kind = stated_kind(sentence)) {
            meaning.marked_zone_kind = kind;
        }
        return;
    }
    std::string_view statement = sentence.substr(topic + std::string_view("は").size());
    consume(statement, "、");
    if (const auto kind = stated_kind(statement)) {
        for (std::string& name : listed_names(sentence.substr(0, topic))) {
            meaning.zone_kinds.emplace_back(std::move(name), *kind);
        }
    }
}

/// 甲(アメダス)、乙(アメダス)の観測値は15m/s. Words such as の観測値 make any name a station.
void read_station_clause(Cursor& cursor, const RuleContext& context,
                         std::vector<StationValue>& values) {
    std::vector<std::string> stations;
    do {
        if (!cursor.accept(Kind::station, Kind::name, Kind::zone)) {
            cursor.refuse_next("wanted.station");
        }
        stations.push_back(cursor.previous().meaning);
    } while (cursor.accept(Kind::comma, Kind::dot, Kind::as_well_as, Kind::to));
    if (cursor.previous().kind != Kind::station && !cursor.at(Kind::observed_value)) {
        cursor.refuse_next("の観測値");
    }
    cursor.accept(Kind::observed_value, Kind::no);
    cursor.accept(Kind::ha, Kind::located, Kind::de);
    cursor.accept(Kind::comma);
    grammar::Subject subject = grammar::accept_subject(cursor, context);
    cursor.accept(Kind::ha, Kind::ga);
    const std::size_t start = cursor.position();
    const grammar::Value value = grammar::read_value(cursor);
    const Condition condition = grammar::compare(
        cursor, subject.empty() ? grammar::subject_of(context) : subject, value, context, start);
    const auto* comparison = condition.as<Comparison>();
    if (comparison == nullptr || comparison->value_to) {
        cursor.refuse("grammar.one_station_value", start);
    }
    for (std::string& station : stations) {
        values.push_back({std::move(station), comparison->quantity, comparison->value});
    }
}

/// Empty unless the whole sentence gives stations their values.
std::vector<StationValue> read_station_values(std::string_view sentence,
                                              const RuleContext& context) {
    std::vector<StationValue> values;
    try {
        Cursor cursor(sentence);
        cursor.accept(Kind::however);
        cursor.accept(Kind::comma);
        do {
            read_station_clause(cursor, context, values);
            cursor.accept(Kind::as_a_guide);
            cursor.accept(Kind::comma);
        } while (!cursor.at(Kind::end));
    } catch (const grammar::Refusal&) {
        values.clear();
    }
    return values;
}

} // namespace

FootnoteMeaning parse_footnote(std::string_view text, const RuleContext& context) {
    FootnoteMeaning meaning;
    for (const std::string_view sentence : split(text, "。")) {
        if (trim(sentence).empty() || sentence.size() > longest_sentence) {
            continue;
        }
        read_zone_kinds(without_spaces(sentence), meaning);
        for (StationValue& value : read_station_values(sentence, context)) {
            meaning.station_values.push_back(std::move(value));
        }
    }
    return meaning;
}

} // namespace kijun
