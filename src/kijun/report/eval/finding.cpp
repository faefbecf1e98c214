#include "kijun/report/eval/finding.h"

#include "kijun/base/number.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/eval/phrases.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

namespace kijun {
namespace {

constexpr std::size_t meshes_shown = 3;

/// English says a number once with its unit and then bare; Japanese repeats the sheet's words.
Phrase bare_in_english(const std::string& bare, const Phrase& whole) {
    return term(bare, whole.in(Language::japanese));
}

/// The worst end decides for yes, and the best for no.
bool low_end_decides(const Comparison& comparison, Truth truth) {
    return is_lower_bound(comparison.op) == (truth == Truth::yes);
}

Phrase against_threshold(const Comparison& comparison, Bounds bounds, Truth truth) {
    const bool rising = is_lower_bound(comparison.op);
    const bool is_low = low_end_decides(comparison, truth);
    const double value = is_low ? bounds.low : bounds.high;
    if (!std::isfinite(value) || (truth == Truth::unknown && !bounds.is_exact())) {
        return bounds_wording(comparison.quantity, bounds);
    }
    const Phrase given = bounds_wording(comparison.quantity, bounds.is_exact() ? bounds
                                                             : is_low ? Bounds{.low = value}
                                                                      : Bounds{.high = value});
    std::string number = threshold_number(comparison);
    if (comparison.approximate) {
        number = Phrase("rule.about", {{"amount", number}}).english();
    }
    const auto say = [&](std::string_view code, const std::string& bare) {
        return Phrase(code, {{"given", given},
                             {"threshold", bare_in_english(bare, threshold_wording(comparison))}});
    };
    if (truth == Truth::yes) {
        constexpr std::array<std::string_view, 4> symbols = {"≥ ", "≤ ", "> ", "< "};
        return say("reason.holds",
                   std::string(symbols.at(static_cast<std::size_t>(comparison.op))) + number);
    }
    if (holds(value, comparison.op, comparison.value)) {
        return say("reason.in_band", number);
    }
    const double distance = -margin(value, comparison.op, comparison.value);
    if (distance == 0) {
        return say(rising ? "reason.not_above" : "reason.not_below", number);
    }
    if (!bounds.is_exact()) {
        return say(rising ? "reason.stays_below" : "reason.stays_above", number);
    }
    return Phrase(rising ? "reason.below" : "reason.above",
                  {{"given", given},
                   {"distance", bare_in_english(format_number(distance),
                                                amount_wording(comparison.quantity, distance))},
                   {"threshold", bare_in_english(number, threshold_wording(comparison))}});
}

std::string meshes_phrase(const Trace& trace) {
    const AreaFinding& finding = *trace.finding;
    std::string count =
        worded("reason.meshes", {{"reached", finding.reached}, {"all", finding.meshes.size()}});
    const auto* annex = trace.as<AnnexReference>();
    if (finding.largest_group && annex && annex->min_cells && finding.reached > 0) {
        return worded(
            "reason.meshes_group",
            {{"count", count}, {"largest", *finding.largest_group}, {"needed", *annex->min_cells}});
    }
    if (!finding.reaching.empty()) {
        std::vector<std::string> shown(std::min(meshes_shown, finding.reaching.size()));
        for (std::size_t i = 0; i < shown.size(); ++i) {
            shown[i] = mesh_phrase(finding.reaching[i]);
        }
        return count + ": " + worded_list(shown) +
               (finding.reaching.size() > meshes_shown ? " …" : "");
    }
    return finding.nearest ? worded("reason.meshes_nearest",
                                    {{"count", count}, {"mesh", mesh_phrase(*finding.nearest)}})
                           : count;
}

} // namespace

Phrase bounds_wording(const std::string& input, Bounds bounds) {
    if (bounds.is_exact()) {
        return value_wording(input, bounds.low);
    }
    const Phrase name = input_wording(input);
    if (std::isfinite(bounds.low) && std::isfinite(bounds.high)) {
        return Phrase("reason.between", {{"input", name},
                                         {"low", amount_wording(input, bounds.low)},
                                         {"high", amount_wording(input, bounds.high)}});
    }
    return std::isfinite(bounds.low)
               ? Phrase("reason.at_least",
                        {{"input", name}, {"amount", amount_wording(input, bounds.low)}})
               : Phrase("reason.at_most",
                        {{"input", name}, {"amount", amount_wording(input, bounds.high)}});
}

bool has_value(const Trace& trace) {
    return trace.signal && ((*trace.signal)[0].is_exact() || !trace.inferences.empty() ||
                            trace.truth[0] != Truth::unknown);
}

std::string comparison_phrase(const Trace& trace) {
    if (!has_value(trace)) {
        return node_wording(trace.node).text();
    }
    const Bounds bounds = (*trace.signal)[0];
    if (!std::isfinite(bounds.low) && !std::isfinite(bounds.high)) {
        return node_wording(trace.node).text();
    }
    const auto& comparison = std::get<Comparison>(trace.node);
    const Truth truth = trace.truth[0];
    std::vector<std::string> sources;
    for (const Inference& inference : trace.inferences) {
        if (truth == Truth::unknown || bounds.is_exact() ||
            low_end_decides(comparison, truth) == (inference.kind == Inference::Kind::at_least)) {
            add_once(sources, inference.source);
        }
    }
    Phrase text = against_threshold(comparison, bounds, truth);
    if (comparison.normal) {
        text = Phrase("reason.provisional", {{"finding", text}, {"normal", *comparison.normal}});
    }
    if (!sources.empty()) {
        text = Phrase("reason.inferred", {{"finding", text}, {"sources", input_list(sources)}});
    }
    return trace.note.empty()
               ? text.text()
               : worded("reason.aside", {{"text", text}, {"aside", trace.note.text()}});
}

std::string readings_phrase(const MeshFinding& found) {
    std::vector<std::string> readings;
    readings.reserve(found.readings.size());
    for (const MeshFinding::Reading& reading : found.readings) {
        readings.push_back(fmt::format("{} {} {}", format_number(reading.value),
                                       reading.value >= reading.threshold ? "≥" : "<",
                                       format_number(reading.threshold)));
        if (reading.normal) {
            readings.back() = worded("reason.provisional",
                                     {{"finding", readings.back()}, {"normal", *reading.normal}});
        }
    }
    return worded_list(readings);
}

std::string mesh_phrase(const MeshFinding& found) {
    const std::string mesh = to_string(found.mesh);
    const std::string& river = found.river_name.empty() ? found.river_code : found.river_name;
    return worded("reason.aside", {{"text", river.empty() ? mesh : mesh + " " + river},
                                   {"aside", readings_phrase(found)}});
}

std::string area_finding_phrase(const Trace& trace) {
    if (trace.finding->meshes.empty()) {
        return trace.note.empty() ? worded("reason.no_mesh") : trace.note.text();
    }
    std::string text = meshes_phrase(trace);
    if (trace.finding->undecided > 0 && trace.truth[0] == Truth::unknown) {
        text = worded("reason.meshes_undecided",
                      {{"count", text}, {"undecided", trace.finding->undecided}});
    }
    if (!trace.note.empty()) {
        text = worded_list({text, trace.note.text()}, "base.semicolon");
    }
    return with_lead_time(text, trace);
}

std::string with_lead_time(const std::string& text, const Trace& trace) {
    const auto* annex = trace.as<AnnexReference>();
    if (!annex || !annex->lead_time) {
        return text;
    }
    const LeadTime& lead = *annex->lead_time;
    return lead.from_hours > 0
               ? worded("reason.lead_between",
                        {{"text", text}, {"from", lead.from_hours}, {"to", lead.to_hours}})
               : worded("reason.lead_up_to", {{"text", text}, {"hours", lead.to_hours}});
}

} // namespace kijun
