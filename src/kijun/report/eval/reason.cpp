#include "kijun/report/eval/reason.h"

#include "kijun/base/strings.h"
#include "kijun/eval/mesh_map.h"
#include "kijun/eval/outlook.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/eval/finding.h"
#include "kijun/report/eval/phrases.h"

namespace kijun {
namespace {

std::string qualifier_phrase(const Trace& trace) {
    if (const auto* lasting = trace.as<Lasting>()) {
        return trace.own[0] == Truth::yes
                   ? worded("reason.lasting", {{"input", input_wording(duration_input(*lasting))}})
                   : "";
    }
    const bool is_shown =
        trace.as<InZone>() || trace.as<InSeason>() || trace.as<AtStation>() || trace.as<OnRiver>();
    return is_shown ? node_wording(trace.node).text() : "";
}

std::string qualified(const std::string& qualifier, const std::string& text) {
    return qualifier.empty() ? text
                             : worded("rule.qualified", {{"qualifier", qualifier}, {"rule", text}});
}

std::string leaf_phrase(const Trace& trace) {
    if (trace.as<Comparison>()) {
        return comparison_phrase(trace);
    }
    if (trace.finding) {
        return area_finding_phrase(trace);
    }
    if (trace.as<Flag>() || trace.as<Judgement>()) {
        const Phrase input = input_wording(trace.needs.front().input);
        return trace.truth[0] == Truth::yes ? input.text()
                                            : worded("reason.denied", {{"input", input}});
    }
    return trace.note.text();
}

/// The parts of the trace that have its own truth, and so account for it.
std::string account(const Trace& trace, bool is_nested) {
    const Truth truth = trace.truth[0];
    if (trace.excluded) {
        return worded("reason.only", {{"qualifier", node_wording(trace.node)}});
    }
    if (truth == Truth::no && trace.own[0] == Truth::no) {
        return trace.as<AnnexReference>()
                   ? worded("reason.other_lead_time")
                   : worded("reason.not", {{"qualifier", node_wording(trace.node)}});
    }
    if (trace.children.empty()) {
        return leaf_phrase(trace);
    }
    const bool by_numbers = truth == Truth::no && is_within_reach(trace);
    const std::string qualifier = qualifier_phrase(trace);
    std::vector<std::string> parts;
    for (const Trace& child : trace.children) {
        if (child.truth[0] == truth && (!by_numbers || is_within_reach(child)) &&
            !(child.excluded && !trace.choice.empty())) {
            add_once(parts,
                     account(child, is_nested || trace.children.size() > 1 || !qualifier.empty()));
        }
    }
    std::string text = worded_list(parts, trace.as<AllOf>() ? "rule.both" : "reason.also");
    if (parts.empty()) {
        text = worded("reason.other_branch", {{"choice", input_wording(trace.choice)}});
    } else if (parts.size() > 1 && is_nested && !trace.as<AllOf>()) {
        text = worded("rule.group", {{"rule", text}});
    }
    if (const auto* reference = trace.as<Reference>()) {
        return reference->warning + ": " + text;
    }
    return qualified(qualifier, with_lead_time(text, trace));
}

/// What is known so far of a trace that is unknown.
void collect_known(const Trace& trace, const std::string& scope, std::vector<std::string>& known) {
    const std::string qualifier = trace.as<Lasting>() ? "" : qualifier_phrase(trace);
    const std::string inner = qualifier.empty() ? scope : qualified(scope, qualifier);
    for (const Trace& child : trace.children) {
        if (child.truth[0] == Truth::yes) {
            add_once(known, qualified(inner, account(child, true)));
        } else if (child.truth[0] == Truth::unknown) {
            collect_known(child, inner, known);
        }
    }
    if (has_value(trace) || (trace.finding && trace.finding->has_values)) {
        add_once(known, qualified(scope, leaf_phrase(trace)));
    }
}

std::string setting_request(const std::string& setting, std::vector<std::string> options,
                            Asking asking) {
    if (asking == Asking::by_name) {
        return options.empty() ? input_wording(setting).text()
                               : worded("reason.aside", {{"text", input_wording(setting)},
                                                         {"aside", worded_list(options)}});
    }
    if (setting == "season" && !options.empty()) {
        if (asking == Asking::in_replay) {
            return worded("reason.dated_season", {{"seasons", join(options, "|")}});
        }
        options.push_back(worded("reason.no_season"));
    }
    return "--" + setting + (options.empty() ? "" : " " + join(options, "|"));
}

} // namespace

std::string request_for(const std::string& input, std::vector<std::string> options, Asking asking) {
    const auto known = find_input(input);
    if (!known) {
        return setting_request(input, std::move(options), asking);
    }
    const Phrase name = input_wording(input);
    if (!known->is_flag) {
        return name.text();
    }
    return asking == Asking::by_name ? worded("reason.whether", {{"input", name}})
                                     : (asking == Asking::in_replay ? "--assume " : "") +
                                           worded("reason.yes_or_no", {{"input", name}});
}

void add_mesh_quantities(const Criterion& criterion, std::vector<std::string>& names) {
    if (const auto& condition = criterion.rule->condition) {
        walk(*condition, [&](const Condition& node, const Scope&) {
            if (const auto* reference = node.as<AnnexReference>()) {
                for (const std::string& input : mesh_inputs(criterion, *reference)) {
                    add_once(names, input);
                }
            }
        });
    }
}

std::string mesh_request(const std::vector<std::string>& quantities, Asking asking) {
    if (quantities.empty()) {
        return request_for("grid", {}, asking);
    }
    const std::string values = worded("answer.by_mesh", {{"inputs", input_list(quantities)}});
    return asking == Asking::as_typed
               ? worded("reason.aside", {{"text", values}, {"aside", "--grid, --cell"}})
               : values;
}

std::string needs_phrase(const std::vector<std::string>& requests) {
    return worded("reason.needs", {{"inputs", worded_list(requests)}});
}

std::string reason_of(const Result& result, Asking asking) {
    if (!result.trace) {
        return "";
    }
    const Trace& trace = *result.trace;
    if (result.verdict != Verdict::unknown) {
        return account(trace, false);
    }
    std::vector<std::string> parts = texts_of(result.gaps.obstacles);
    std::vector<std::string> requests;
    requests.reserve(result.gaps.missing.size());
    for (const std::string& input : result.gaps.missing) {
        if (input != "grid") {
            requests.push_back(request_for(input, options_of(trace, input), asking));
            continue;
        }
        std::vector<std::string> quantities;
        add_mesh_quantities(result.criterion, quantities);
        const Trace* node = mesh_node(result);
        requests.push_back(node && node->finding && node->is_asked
                               ? worded("reason.not_in_file", {{"inputs", input_list(quantities)}})
                               : mesh_request(quantities, asking));
    }
    if (!requests.empty()) {
        parts.push_back(needs_phrase(requests));
    }
    std::vector<std::string> known;
    if (result.touched || !trace.children.empty()) {
        collect_known(trace, "", known);
    }
    const std::string lack = worded_list(parts, "base.semicolon");
    return known.empty() ? lack
                         : worded("reason.so_far",
                                  {{"lack", lack}, {"known", worded_list(known, "reason.also")}});
}

} // namespace kijun
