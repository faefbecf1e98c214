#include "kijun/audit/plan/plan_entry.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/words.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/read/sheet/marks.h"
#include "kijun/read/sheet/table/labels.h"
#include "kijun/rule/boilerplate.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

struct Measures {
    std::string_view phenomena;
    /// Parts of the quantities' names.
    std::string_view quantities;
};

constexpr Measures measures_table[] = {
    {"暴風 強風", "wind_speed pressure"},
    {"暴風雪 風雪", "wind_speed pressure snowing snow_reduces"},
    {"大雪", "snowfall snow_depth"},
    {"波浪", "wave pressure max_wind"},
    {"高潮", "_level pressure max_wind"},
    {"濃霧", "visibility"},
    {"大雨 洪水 土砂災害", "rain _index"},
    {"記録的短時間大雨", "rain_1h"},
    {"乾燥", "humidity wind_speed"},
    {"霜", "temp"},
    {"低温", "temp wind_speed"},
    {"なだれ 融雪", "snow temp rain_ wind_speed"},
    {"着氷 着雪", "snow temp humidity wind_speed"},
};

struct SortedSentences {
    PlanText rest;
    bool has_purpose = false;
};

/// A sentence may run over lines and cells, or end with one and no full stop.
SortedSentences without_boilerplate(const PlanText& words) {
    constexpr std::size_t most_ends = 12;
    const std::string& text = words.text();
    SortedSentences sorted;
    std::size_t kept = 0;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t stop = text.find("。", begin);
        const std::size_t last = stop == std::string::npos ? text.size() : stop + 3;
        std::vector<std::size_t> ends;
        for (std::size_t at = text.find_first_of("\t\n(", begin + 1);
             at < last && ends.size() < most_ends; at = text.find_first_of("\t\n(", at + 1)) {
            ends.push_back(at);
        }
        ends.push_back(last);
        Boilerplate kind = Boilerplate::none;
        const auto end = std::find_if(ends.rbegin(), ends.rend(), [&](std::size_t each) {
            kind = boilerplate_of(words.part(begin, each).key());
            return kind != Boilerplate::none;
        });
        if (end == ends.rend()) {
            begin = ends.front();
            continue;
        }
        sorted.rest.append(words.part(kept, begin), ' ');
        sorted.has_purpose = sorted.has_purpose || kind == Boilerplate::purpose;
        kept = begin = *end;
    }
    sorted.rest.append(words.part(kept), ' ');
    return sorted;
}

/// Why a rule that the grammar reads cannot be this entry's; empty if it can.
Phrase misfit_of(const PlanEntry& entry, const Condition& condition) {
    const std::string& hazard = entry.name.hazard;
    for (const std::string& quantity : quantities_of(condition)) {
        if (!is_measured_by(entry.name.warning.phenomenon, quantity) ||
            (quantity.ends_with("_index") && !hazard.empty() &&
             (hazard == "土砂災害") != (quantity == "soil_water_index"))) {
            return Phrase("plan.other_quantity",
                          {{"quantity", find_quantity(quantity).value_or(Quantity()).japanese}});
        }
    }
    std::set<std::pair<std::string, std::set<std::string>>> rivers;
    for (const Condition& child : condition.children) {
        const auto* on = child.as<OnRiver>();
        if (on != nullptr && !quantities_of(child).empty() &&
            !rivers.emplace(on->river, quantities_of(child)).second) {
            return Phrase("plan.said_twice", {{"what", on->river}});
        }
    }
    return {};
}

} // namespace

bool is_measured_by(std::string_view phenomenon, std::string_view quantity) {
    return std::ranges::any_of(measures_table, [&](const Measures& each) {
        return std::ranges::count(split(each.phenomena, " "), phenomenon) > 0 &&
               has_any_word(std::string(quantity) + "_", split(each.quantities, " "));
    });
}

bool is_measured_in(std::string_view phenomenon, std::string_view unit) {
    return std::ranges::any_of(quantities(), [&](const Quantity& each) {
        return (each.unit == unit || unit.empty() || (each.unit == "m/s" && unit == "m")) &&
               is_measured_by(phenomenon, each.name);
    });
}

std::string PlanEntry::warning_name() const {
    return name.kind == PlanName::Kind::whole ? name.warning.name() : name.warning.phenomenon;
}

std::string unknown_words_of(const PlanText& note) {
    const std::string rest = without_boilerplate(note).rest.line();
    return says_no_rule(rest) ? "" : rest;
}

void PlanEntry::add_note(const PlanText& note) {
    if (std::string unknown = unknown_words_of(note);
        !unknown.empty() && std::ranges::count(notes, unknown) == 0) {
        notes.push_back(std::move(unknown));
    }
}

void PlanEntry::stand_under(const std::string& topic) {
    const bool quotes_jma =
        has_any_word(element + words.key(), {"雨量指数", "複合基準", "洪水予報", "災害が",
                                             "発表基準", "発表され", "発表する", "発表し"});
    other_topic = quotes_jma ? "" : topic;
}

void PlanEntry::read() {
    // A line that begins with a mark is a note inside the cell.
    for (std::size_t at = rule.text().find('\n'); at != std::string::npos;
         at = rule.text().find('\n', at + 1)) {
        const std::string line = rule.part(at).line();
        if (std::string_view note = line; take_note_mark(note) && count_letters(note) > 3) {
            add_note(rule.part(at + 1 + line.size() - note.size()));
            rule = rule.part(0, at);
        }
    }
    rule = without_marks(rule, marks);
    const auto parse = [this](const PlanText& text) {
        std::vector<Misprint> repairs;
        return parse_rule(repair_misprints(text.line(), repairs), context());
    };
    if (says_no_rule(rule.line())) {
        kind = rule.empty() ? Kind::empty : Kind::none;
        return;
    }
    ParsedRule parsed = parse(rule);
    if (!parsed.condition) {
        SortedSentences sorted = without_boilerplate(rule);
        if (sorted.rest.empty()) {
            kind = sorted.has_purpose ? Kind::general : Kind::empty;
            return;
        }
        // In some rows, the damage that is feared is a criterion of its own.
        may_be_partial = may_be_partial || sorted.has_purpose;
        rule = std::move(sorted.rest);
        // …おそれがある場合(平均風速20m/s以上)
        if (const std::string& text = rule.text(); text.rfind('(') == 0 && text.ends_with(')')) {
            rule = rule.part(1, text.size() - 1);
        }
        parsed = parse(rule);
    }
    // A cell of explanation may stand before the criterion's.
    if (const std::size_t cell = rule.text().rfind("。\t");
        !parsed.condition && cell != std::string::npos) {
        const PlanText last = rule.part(cell + 3);
        if (ParsedRule alone = parse(last);
            alone.condition && !quantities_of(*alone.condition).empty()) {
            add_note(rule.part(0, cell + 3));
            rule = last;
            may_be_partial = true;
            parsed = std::move(alone);
        }
    }
    problem = parsed.condition ? misfit_of(*this, *parsed.condition)
              : parsed.offset >= rule.text().size()
                  ? parsed.cause
                  : Phrase("plan.stopped",
                           {{"cause", parsed.cause},
                            {"words", abbreviate(rule.line().substr(parsed.offset), 20)}});
    kind = problem.empty() ? Kind::rule : Kind::unknown;
    if (kind == Kind::rule) {
        condition = std::move(parsed.condition);
    }
}

} // namespace kijun
