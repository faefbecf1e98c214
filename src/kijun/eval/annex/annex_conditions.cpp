#include "kijun/eval/annex/annex_conditions.h"

#include "kijun/base/strings.h"
#include "kijun/model/names.h"

namespace kijun {
namespace {

Condition group_of(const Node& node, std::vector<Condition> members) {
    return members.size() == 1 ? std::move(members.front()) : Condition{node, std::move(members)};
}

AnnexAnswer no_threshold() {
    return {.truth = Truth::no, .note = Phrase("mesh_eval.no_threshold")};
}

AnnexAnswer answer_for_line(const MeshRule& rule, const Question& question) {
    const auto rain = question.given("rain_1h");
    if (!rain) {
        return {.truth = reaches_line(*rule.line,
                                      {.soil_water_index = question.given("soil_water_index")}),
                .inputs = {"rain_1h", "soil_water_index"},
                .note = Phrase("mesh_eval.whole_line")};
    }
    const auto threshold = line_at(rule, *rain);
    AnnexAnswer answer = no_threshold();
    if (threshold) {
        answer = {.condition = Condition{*threshold},
                  .note = Phrase("mesh_eval.line_at", {{"rain", *rain}})};
    }
    answer.inputs = {"rain_1h", "soil_water_index"};
    return answer;
}

std::string river_label(const MeshRule& rule, const std::vector<MeshRule>& rules,
                        const Question& question) {
    if (const std::string* named = named_river(rule, question)) {
        return *named;
    }
    const bool is_unique = std::ranges::count(rules, rule.river_name, &MeshRule::river_name) == 1;
    return is_unique && !rule.river_name.empty() ? std::string(rule.river_name)
                                                 : river_code_text(rule.river_code);
}

AnnexAnswer answer_for_indices(const std::vector<MeshRule>& rules, const Question& question) {
    std::vector<Condition> branches;
    for (const MeshRule& rule : rules) {
        std::vector<Condition> comparisons;
        for (const Comparison& comparison : rule.comparisons) {
            comparisons.push_back({comparison});
        }
        Condition branch = group_of(AllOf{}, std::move(comparisons));
        if (rule.river_code != no_river) {
            branch = {OnRiver{river_label(rule, rules, question)}, {branch}};
        }
        branches.push_back(std::move(branch));
    }
    return {.condition = group_of(AnyOf{}, std::move(branches))};
}

} // namespace

const std::string* named_river(const MeshRule& rule, const Question& question) {
    const auto found = std::ranges::find_if(question.rivers, [&](const std::string& river) {
        return river == river_code_text(rule.river_code) || same_river(river, rule.river_name);
    });
    return found == question.rivers.end() ? nullptr : &*found;
}

AnnexAnswer answer_for_mesh(const std::vector<MeshRule>& rules, const AnnexReference& reference,
                            const Question& question) {
    if (rules.empty()) {
        return no_threshold();
    }
    AnnexAnswer answer = rules.front().line ? answer_for_line(rules.front(), question)
                                            : answer_for_indices(rules, question);
    if (reference.min_cells.value_or(1) > 1) {
        answer.truth = both(answer.truth, Truth::unknown);
        answer.inputs.emplace_back("grid");
    }
    return answer;
}

AnnexAnswer answer_for_surge(const AnnexData& annex, int level, const Question& question) {
    const auto is_chosen = [&](const SurgeRow& row) {
        return !row.place.empty() && same_station(row.place, question.station);
    };
    const bool has_chosen = std::ranges::any_of(annex.surges, is_chosen);
    AnnexAnswer answer = no_threshold();
    std::vector<Condition> branches;
    for (const SurgeRow& row : annex.surges) {
        const auto threshold = level == 5 ? row.level_5 : row.level_4;
        if (!threshold || (has_chosen && !is_chosen(row))) {
            continue;
        }
        const Condition comparison{Comparison{row.quantity, Op::at_least, *threshold}};
        branches.push_back(row.place.empty() ? comparison
                                             : Condition{AtStation{row.place}, {comparison}});
    }
    if (!branches.empty()) {
        answer = {.condition = group_of(AnyOf{}, std::move(branches))};
    }
    return answer;
}

AnnexAnswer answer_for_flood(const AnnexData& annex, int level) {
    AnnexAnswer answer{.condition = Condition{Judgement{level_input("flood", level)}}};
    std::vector<std::string> gauges;
    for (const RiverRow& row : annex.rivers) {
        if (!row.river.empty()) {
            add_once(answer.rivers, row.river);
            gauges.push_back(row.station.empty() ? row.river : row.river + "[" + row.station + "]");
        }
    }
    if (gauges.empty()) {
        return {.truth = Truth::no, .note = Phrase("mesh_eval.no_river")};
    }
    answer.note = Phrase("mesh_eval.rivers", {{"gauges", join(gauges, ", ")}});
    return answer;
}

} // namespace kijun
