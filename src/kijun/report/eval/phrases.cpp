#include "kijun/report/eval/phrases.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/eval/outlook.h"
#include "kijun/model/rule/describe.h"

#include <fmt/core.h>

#include <array>

namespace kijun {
namespace {

constexpr std::size_t meshes_shown = 3;

std::string_view symbol_of(Op op) {
    constexpr std::array<std::string_view, 4> symbols = {"≥", "≤", ">", "<"};
    return symbols.at(static_cast<std::size_t>(op));
}

std::string lead_phrase(const LeadTime& lead) {
    const std::string from = lead.from_hours > 0 ? format_number(lead.from_hours) + "~" : "≤ ";
    return fmt::format("lead time {}{} h", from, format_number(lead.to_hours));
}

std::string qualifier_phrase(const Trace& trace) {
    if (const auto* lasting = trace.as<Lasting>()) {
        return trace.own[0] == Truth::yes ? "[" + duration_input(*lasting) + "]" : "";
    }
    const bool is_shown =
        trace.as<InZone>() || trace.as<InSeason>() || trace.as<AtStation>() || trace.as<OnRiver>();
    return is_shown ? describe(trace.node) : "";
}

std::string leaf_phrase(const Trace& trace) {
    if (trace.as<Comparison>()) {
        return comparison_phrase(trace);
    }
    if (trace.grid) {
        return area_finding_phrase(trace);
    }
    if (trace.as<Flag>() || trace.as<Judgement>()) {
        return trace.needs.front().input + (trace.truth[0] == Truth::yes ? "" : "=no");
    }
    return trace.note.english;
}

/// The parts of the trace that have its own truth, and so account for it.
std::string account(const Trace& trace, bool is_nested) {
    const Truth truth = trace.truth[0];
    if (trace.excluded) {
        return "only " + describe(trace.node);
    }
    if (truth == Truth::no && trace.own[0] == Truth::no) {
        return trace.as<AnnexReference>() ? "not at this lead time" : "not " + describe(trace.node);
    }
    if (trace.children.empty()) {
        return leaf_phrase(trace);
    }
    const bool by_numbers = truth == Truth::no && is_within_reach(trace);
    std::vector<std::string> parts;
    for (const Trace& child : trace.children) {
        if (child.truth[0] == truth && (!by_numbers || is_within_reach(child)) &&
            !(child.excluded && !trace.choice.empty())) {
            add_once(parts, account(child, is_nested || trace.children.size() > 1 ||
                                               !qualifier_phrase(trace).empty()));
        }
    }
    std::string text = join(parts, trace.as<AllOf>() ? " and " : "; ");
    if (parts.empty()) {
        text = fmt::format("not for this {}", trace.choice);
    } else if (parts.size() > 1 && is_nested && !trace.as<AllOf>()) {
        text = "(" + text + ")";
    }
    if (const auto* reference = trace.as<Reference>()) {
        return fmt::format("{}: {}", reference->warning, text);
    }
    const auto* annex = trace.as<AnnexReference>();
    if (annex && annex->lead_time) {
        text += fmt::format(" [{}]", lead_phrase(*annex->lead_time));
    }
    const std::string qualifier = qualifier_phrase(trace);
    return qualifier.empty() ? text : qualifier + " " + text;
}

void collect_options(const Trace& trace, std::string_view input, std::vector<std::string>& names) {
    const auto* zone = trace.as<InZone>();
    const auto* river = trace.as<OnRiver>();
    const auto* station = trace.as<AtStation>();
    if (zone && input == "zone") {
        add_once(names, zone->zones.front());
    } else if (river && input == "river") {
        add_once(names, river->river);
    } else if (station && input == "station") {
        add_once(names, station->station);
    } else if (const auto* season = trace.as<InSeason>(); season && input == "season") {
        for (const Period& period : season->periods) {
            if (needs_name(period)) {
                add_once(names, period.name);
            }
        }
    }
    for (const Trace& child : trace.children) {
        collect_options(child, input, names);
    }
}

/// What is known so far of a trace that is unknown.
void collect_known(const Trace& trace, const std::string& scope, std::vector<std::string>& known) {
    const bool is_scope = !trace.as<Lasting>() && !qualifier_phrase(trace).empty();
    const std::string inner = is_scope ? scope + qualifier_phrase(trace) + " " : scope;
    for (const Trace& child : trace.children) {
        if (child.truth[0] == Truth::yes) {
            add_once(known, inner + account(child, true));
        } else if (child.truth[0] == Truth::unknown) {
            collect_known(child, inner, known);
        }
    }
    if ((trace.signal && (*trace.signal)[0].is_exact()) || (trace.grid && trace.grid->has_values)) {
        add_once(known, scope + leaf_phrase(trace));
    }
}

} // namespace

std::string short_label(const Criterion& criterion, const Sheet& sheet) {
    const bool has_others = std::ranges::any_of(sheet.criteria, [&](const Criterion& other) {
        return other.warning == criterion.warning && other.element != criterion.element;
    });
    Criterion named = criterion;
    named.element = has_others ? criterion.element : "";
    return named.label();
}

Color color_of(const Warning& warning) {
    constexpr std::array colors = {Color::bold, Color::magenta, Color::red, Color::yellow,
                                   Color::cyan};
    return colors.at(static_cast<std::size_t>(warning.warning_class));
}

std::string comparison_phrase(const Trace& trace) {
    const auto& comparison = std::get<Comparison>(trace.node);
    const Bounds bounds = trace.signal ? (*trace.signal)[0] : Bounds{};
    const Truth truth = trace.truth[0];
    if (!bounds.is_exact() && truth == Truth::unknown) {
        return describe(trace.node);
    }
    const double value = bounds.low;
    std::string threshold =
        (comparison.approximate ? "about " : "") + format_number(comparison.value);
    if (comparison.value_to) {
        threshold += "~" + format_number(*comparison.value_to);
    }
    const std::string given =
        fmt::format("{} {}{}", comparison.quantity, bounds.is_exact() ? "" : "at least ",
                    format_input(comparison.quantity, value));
    const std::string note = trace.note.empty() ? "" : " (" + trace.note.english + ")";
    if (truth == Truth::yes) {
        return fmt::format("{} {} {}{}", given, symbol_of(comparison.op), threshold, note);
    }
    if (holds(value, comparison.op, comparison.value)) {
        return fmt::format("{} is inside the band {}", given, threshold);
    }
    const double distance = -margin(value, comparison.op, comparison.value);
    const bool rising = is_lower_bound(comparison.op);
    if (distance == 0) {
        return fmt::format("{} is not {} {}{}", given, rising ? "above" : "below", threshold, note);
    }
    return fmt::format("{} is {} {} {}{}", given, format_number(distance),
                       rising ? "below" : "above", threshold, note);
}

std::string mesh_phrase(const MeshFinding& cell) {
    std::vector<std::string> readings;
    for (const MeshFinding::Reading& reading : cell.readings) {
        readings.push_back(fmt::format("{} {} {}", format_number(reading.value),
                                       reading.value >= reading.threshold ? "≥" : "<",
                                       format_number(reading.threshold)));
    }
    const std::string& river = cell.river_name.empty() ? cell.river_code : cell.river_name;
    return fmt::format("{}{}{} ({})", cell.mesh, river.empty() ? "" : " ", river,
                       join(readings, ", "));
}

std::string area_finding_phrase(const Trace& trace) {
    const AreaFinding& grid = *trace.grid;
    if (grid.cells == 0) {
        return "no cell has this criterion";
    }
    std::string text = fmt::format("{} of {}", grid.reached, counted(grid.cells, "cell"));
    const auto* annex = trace.as<AnnexReference>();
    if (grid.largest_group && annex && annex->min_cells && grid.reached > 0) {
        text += fmt::format(", largest group {} of about {} needed", *grid.largest_group,
                            *annex->min_cells);
    } else if (!grid.reaching.empty()) {
        for (std::size_t i = 0; i < std::min(meshes_shown, grid.reaching.size()); ++i) {
            text += (i == 0 ? ": " : ", ") + mesh_phrase(grid.reaching[i]);
        }
        text += grid.reaching.size() > meshes_shown ? " …" : "";
    } else if (grid.nearest) {
        text += ", nearest " + mesh_phrase(*grid.nearest);
    }
    if (grid.undecided > 0 && trace.truth[0] == Truth::unknown) {
        text += fmt::format(", {} undecided", grid.undecided);
    }
    text += trace.note.empty() ? "" : "; " + trace.note.english;
    return annex && annex->lead_time ? fmt::format("{} [{}]", text, lead_phrase(*annex->lead_time))
                                     : text;
}

std::string request_for(const std::string& input, const Trace* trace) {
    if (const auto known = find_input(input)) {
        return known->is_flag ? input + "=yes|no" : input;
    }
    std::vector<std::string> options;
    if (trace) {
        collect_options(*trace, input, options);
    }
    if (input == "season" && !options.empty()) {
        options.emplace_back("none");
    }
    return "--" + input + (options.empty() ? "" : " " + join(options, "|"));
}

std::string reason_of(const Result& result) {
    if (!result.trace) {
        return "";
    }
    if (result.verdict != Verdict::unknown) {
        return account(*result.trace, false);
    }
    std::vector<std::string> parts = in_language(result.gaps.obstacles);
    std::vector<std::string> requests;
    for (const std::string& input : result.gaps.missing) {
        requests.push_back(request_for(input, &*result.trace));
    }
    if (!requests.empty()) {
        parts.push_back("needs " + join(requests, ", "));
    }
    std::vector<std::string> known;
    collect_known(*result.trace, "", known);
    return join(parts, "; ") + (known.empty() ? "" : " (" + join(known, "; ") + ")");
}

std::string question_phrase(const Question& question) {
    std::vector<std::string> parts;
    for (const auto& [name, value] : question.values) {
        parts.push_back(name + " " + format_input(name, value));
    }
    const auto add = [&](std::string_view name, const std::string& text) {
        if (!text.empty()) {
            parts.push_back(fmt::format("{} {}", name, text));
        }
    };
    add("zone", join(question.zones, " and "));
    if (question.seasons) {
        std::vector<std::string> names;
        for (const Period& season : *question.seasons) {
            names.push_back(to_string(season));
        }
        add("season", names.empty() ? "none" : join(names, " and "));
    }
    add("river", join(question.rivers, " and "));
    add("station", question.station);
    add("lead time", question.lead_time ? format_number(*question.lead_time) + " h" : "");
    add("cell", question.cell ? to_string(*question.cell) : "");
    add("values for", question.grid ? counted(question.grid->size(), "cell") : "");
    return join(parts, ", ");
}

std::string names_of(const std::vector<const Criterion*>& criteria, const Sheet& sheet) {
    // Whether the list has every rule, whatever its zone, of which `is_meant` holds.
    const auto has_all = [&](const auto& is_meant) {
        return std::ranges::all_of(sheet.criteria, [&](const Criterion& row) {
            return !is_meant(row) || row.rule->status() == Status::blank ||
                   std::ranges::any_of(criteria, [&](const Criterion* listed) {
                       return listed->warning == row.warning && listed->element == row.element;
                   });
        });
    };
    std::vector<std::string> names;
    for (const Criterion* criterion : criteria) {
        const Warning& warning = criterion->warning;
        if (has_all([&](const Criterion& row) {
                return row.warning.phenomenon == warning.phenomenon;
            })) {
            add_once(names, warning.phenomenon);
        } else if (has_all([&](const Criterion& row) { return row.warning == warning; })) {
            add_once(names, warning.name());
        } else if (has_all([&](const Criterion& row) {
                       return row.warning.phenomenon == warning.phenomenon &&
                              row.element == criterion->element;
                   })) {
            add_once(names, warning.phenomenon + " " + criterion->element);
        } else {
            add_once(names, warning.name() + " " + criterion->element);
        }
    }
    return join(names, ", ");
}

std::string paragraph(std::string_view text, const Terminal& terminal, Color color,
                      std::size_t indent) {
    const std::string safe = printable(text);
    std::string out;
    for (const std::string& line : terminal.width > indent + 20
                                       ? wrap(safe, terminal.width - indent)
                                       : std::vector<std::string>{safe}) {
        out += std::string(indent, ' ') + terminal.paint(line, color) + "\n";
    }
    return out;
}

std::string footnote_marks(const Criterion& criterion, const Sheet& sheet,
                           std::vector<std::string>& shown) {
    std::string marks;
    for (const std::size_t position : criterion.footnotes) {
        const Footnote& footnote = sheet.footnotes.at(position);
        marks += " " + footnote.mark;
        add_once(shown, footnote.mark + " " + footnote.text);
    }
    return marks;
}

} // namespace kijun
