#include "kijun/eval/engine/trace.h"

#include "kijun/eval/engine/seasons.h"
#include "kijun/model/rule/input.h"

namespace kijun {
namespace {

/// Unknown at the steps where both are.
Truths still_open(const Truths& open, const Truths& truth) {
    return open.zip(truth, [](Truth a, Truth b) { return a == Truth::unknown ? b : Truth::no; });
}

bool are_open_at_once(const Truths& a, const Truths& b) {
    for (std::size_t step = 0, steps = std::max(a.size(), b.size()); step < steps; ++step) {
        if (a[step] == Truth::unknown && b[step] == Truth::unknown) {
            return true;
        }
    }
    return false;
}

void collect_gaps(const Trace& trace, const Truths& open_above, Gaps& gaps) {
    if (!trace.truth.contains(Truth::unknown)) {
        return;
    }
    const Truths open = still_open(open_above, trace.truth);
    if (!open.contains(Truth::unknown)) {
        return;
    }
    for (const Trace& child : trace.children) {
        collect_gaps(child, open, gaps);
    }
    for (const Need& need : trace.needs) {
        if (std::ranges::count(gaps.missing, need.input) == 0 &&
            are_open_at_once(open, need.answer)) {
            gaps.missing.push_back(need.input);
        }
    }
    if (!trace.obstacle.empty() && std::ranges::count(gaps.obstacles, trace.obstacle) == 0) {
        gaps.obstacles.push_back(trace.obstacle);
    }
}

void collect_inputs(const Trace& trace, std::vector<std::string>& inputs) {
    for (const Trace& child : trace.children) {
        collect_inputs(child, inputs);
    }
    for (const Need& need : trace.needs) {
        add_once(inputs, need.input);
    }
}

void collect_options(const Trace& trace, std::string_view setting,
                     std::vector<std::string>& names) {
    const auto* zone = trace.as<InZone>();
    const auto* river = trace.as<OnRiver>();
    const auto* station = trace.as<AtStation>();
    if (zone && setting == "zone") {
        add_once(names, zone->zones.front());
    } else if (river && setting == "river") {
        add_once(names, river->river);
    } else if (station && setting == "station") {
        add_once(names, station->station);
    } else if (const auto* season = trace.as<InSeason>(); season && setting == "season") {
        for (const Period& period : season->periods) {
            if (needs_name(period)) {
                add_once(names, period.name);
            }
        }
    }
    for (const Trace& child : trace.children) {
        collect_options(child, setting, names);
    }
}

} // namespace

Gaps gaps_of(const Trace& trace, const Truths& open) {
    Gaps gaps;
    collect_gaps(trace, open, gaps);
    return gaps;
}

const Trace* find_node(const Trace& trace, const std::function<bool(const Trace&)>& is_wanted) {
    const Trace* found = is_wanted(trace) ? &trace : nullptr;
    for (auto child = trace.children.begin(); !found && child != trace.children.end(); ++child) {
        found = find_node(*child, is_wanted);
    }
    return found;
}

std::vector<std::string> inputs_read(const Trace& trace) {
    std::vector<std::string> inputs;
    collect_inputs(trace, inputs);
    return inputs;
}

void add_inferences(const Trace& trace, std::vector<Inference>& all) {
    for (const Inference& inference : trace.inferences) {
        if (std::ranges::count(all, inference) == 0) {
            all.push_back(inference);
        }
    }
    for (const Trace& child : trace.children) {
        add_inferences(child, all);
    }
}

std::vector<std::string> options_of(const Trace& trace, std::string_view setting) {
    std::vector<std::string> names;
    collect_options(trace, setting, names);
    return names;
}

double margin(double value, Op op, double threshold) {
    return denoised(is_lower_bound(op) ? value - threshold : threshold - value) + 0.0;
}

void add_once(std::vector<std::string>& names, std::string_view name) {
    if (std::ranges::find(names, name) == names.end()) {
        names.emplace_back(name);
    }
}

} // namespace kijun
