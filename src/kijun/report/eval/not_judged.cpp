#include "kijun/report/eval/not_judged.h"

#include "kijun/eval/annex/annex_summary.h"
#include "kijun/model/annex/annex.h"
#include "kijun/report/eval/phrases.h"

#include <nlohmann/json.hpp>

namespace kijun {
namespace {

using OpenGroup = std::vector<const OpenCriterion*>;

/// In the order in which the keys first come.
template <typename Key>
std::vector<OpenGroup> open_groups(const OpenGroup& all, const Key& key_of) {
    std::vector<OpenGroup> groups;
    for (const OpenCriterion* open : all) {
        const auto found = std::ranges::find_if(groups, [&](const OpenGroup& group) {
            return key_of(group.front()->criterion->warning) == key_of(open->criterion->warning);
        });
        (found == groups.end() ? groups.emplace_back() : *found).push_back(open);
    }
    return groups;
}

std::vector<std::string> missing_in(const OpenGroup& group) {
    std::vector<std::string> missing;
    for (const OpenCriterion* open : group) {
        for (const std::string& input : open->gaps.missing) {
            add_once(missing, input);
        }
    }
    return missing;
}

std::string group_request(const OpenGroup& group, const std::string& input, Asking asking) {
    std::vector<std::string> names;
    for (const OpenCriterion* open : group) {
        if (input == "grid") {
            add_mesh_quantities(*open->criterion, names);
        } else if (const auto found = open->options.find(input); found != open->options.end()) {
            for (const std::string& name : found->second) {
                add_once(names, name);
            }
        }
    }
    return input == "grid" ? mesh_request(names, asking)
                           : request_for(input, std::move(names), asking);
}

std::string what_would_judge(const OpenGroup& group, Asking asking) {
    std::vector<std::string> requests;
    for (const std::string& input : missing_in(group)) {
        add_once(requests, group_request(group, input, asking));
    }
    std::vector<std::string> parts;
    if (!requests.empty()) {
        parts.push_back(needs_phrase(requests));
    }
    for (const OpenCriterion* open : group) {
        for (const Phrase& obstacle : open->gaps.obstacles) {
            add_once(parts, obstacle.text());
        }
    }
    return parts.empty() ? worded("replay.before_unknown") : worded_list(parts, "base.semicolon");
}

bool may_be_touched(bool touched, const Criterion& criterion) {
    return touched || criterion.rule->status() == Status::unparsed;
}

} // namespace

std::vector<OpenCriterion> open_criteria(const Evaluation& evaluation) {
    std::vector<OpenCriterion> all;
    for (const Result& result : evaluation.results) {
        if (result.verdict != Verdict::unknown || !result.trace) {
            continue;
        }
        OpenCriterion open{&result.criterion, result.gaps};
        open.is_touched = may_be_touched(result.touched, result.criterion);
        for (const std::string& input : result.gaps.missing) {
            if (auto options = options_of(*result.trace, input); !options.empty()) {
                open.options.emplace(input, std::move(options));
            }
        }
        all.push_back(std::move(open));
    }
    return all;
}

std::vector<OpenCriterion> open_criteria(const Replay& replay) {
    std::vector<OpenCriterion> all;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        if (replayed.unknown_steps == 0) {
            continue;
        }
        OpenCriterion open{&replayed.criterion,
                           {replayed.missing, replayed.obstacles},
                           {{"season", replayed.seasons}},
                           may_be_touched(replayed.touched, replayed.criterion)};
        std::ranges::copy(replayed.incomplete, std::back_inserter(open.gaps.missing));
        if (replayed.absent_steps > 0) {
            open.gaps.obstacles.push_back(
                Phrase("replay.no_rows", {{"count", replayed.absent_steps}}));
        }
        all.push_back(std::move(open));
    }
    return all;
}

std::vector<std::string> quantities_lacked(const OpenCriterion& open) {
    std::vector<std::string> names = open.gaps.missing;
    if (std::erase(names, "grid") > 0) {
        add_mesh_quantities(*open.criterion, names);
    }
    return names;
}

std::string render_not_judged(const std::vector<OpenCriterion>& open, const Sheet& sheet,
                              Asking asking, const Terminal& terminal) {
    OpenGroup untouched;
    for (const OpenCriterion& each : open) {
        if (!each.is_touched) {
            untouched.push_back(&each);
        }
    }
    if (untouched.empty()) {
        return "";
    }
    Table table{{"criteria", "needs"}, {}};
    for (const OpenGroup& group : open_groups(
             untouched, [](const Warning& of) -> const auto& { return of.phenomenon; })) {
        std::vector<const Criterion*> criteria(group.size());
        std::ranges::transform(group, criteria.begin(), &OpenCriterion::criterion);
        table.rows.push_back({names_of(criteria, sheet), what_would_judge(group, asking)});
    }
    const Phrase title(asking == Asking::in_replay ? "replay.not_judged" : "answer.not_judged",
                       {{"count", untouched.size()}});
    return "\n" + paragraph(title.text(), terminal, Color::bold) +
           render_table(table, terminal, {.has_header = false, .indent = 2});
}

std::string render_not_judged_briefly(const std::vector<OpenCriterion>& open,
                                      const Terminal& terminal) {
    std::size_t count = 0;
    std::vector<std::string> kinds;
    std::vector<std::string> annexes;
    std::vector<std::string> causes;
    for (const OpenCriterion& each : open) {
        if (each.is_touched) {
            continue;
        }
        ++count;
        add_once(kinds, each.criterion->warning.phenomenon);
        const std::vector<Annex> needed = annexes_needed(*each.criterion);
        for (const Phrase& obstacle : each.gaps.obstacles) {
            if (obstacle.code() == "mesh_eval.not_imported" && !needed.empty()) {
                add_once(annexes, annex_name(needed.front()));
            } else {
                add_once(causes, obstacle.text());
            }
        }
    }
    if (count == 0) {
        return "";
    }
    if (!annexes.empty()) {
        std::ranges::sort(annexes);
        causes.insert(causes.begin(),
                      worded("answer.not_imported", {{"annexes", worded_list(annexes)}}));
    }
    return "\n" +
           paragraph(worded("answer.not_judged_briefly",
                            {{"count", count}, {"kinds", worded_list(kinds)}}),
                     terminal, Color::bold) +
           (causes.empty() ? "" : paragraph(worded_list(causes, "base.semicolon"), terminal));
}

Json not_judged_json(const std::vector<OpenCriterion>& open) {
    OpenGroup all(open.size());
    std::ranges::transform(open, all.begin(), [](const OpenCriterion& each) { return &each; });
    Json json = Json::array();
    for (const OpenGroup& group : open_groups(
             all, [](const Warning& of) -> const auto& { return of; })) {
        json.push_back({{"warning", group.front()->criterion->warning.name()},
                        {"missing", missing_in(group)},
                        {"phrase", what_would_judge(group, Asking::by_name)}});
    }
    return json;
}

Phrase caveat_wording(std::size_t undecided, std::size_t all) {
    return undecided > 0 ? Phrase("answer.not_safe", {{"undecided", undecided}, {"all", all}})
                         : Phrase("answer.no_forecast");
}

} // namespace kijun
