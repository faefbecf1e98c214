#include "kijun/report/eval/phrases.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/model/rule/wording.h"
#include "kijun/model/weather/mesh_analysis.h"

#include <array>

namespace kijun {

std::string short_label(const Criterion& criterion, const Sheet& sheet) {
    const bool has_others = std::ranges::any_of(sheet.criteria, [&](const Criterion& other) {
        return other.warning == criterion.warning && other.element != criterion.element;
    });
    Criterion named = criterion;
    named.element = has_others ? criterion.element : "";
    return named.label();
}

std::string result_label(const Result& result, const Sheet& sheet) {
    const std::string label = short_label(result.criterion, sheet);
    return result.superseded ? worded("answer.superseded_label", {{"label", label}}) : label;
}

Color color_of(const Warning& warning) {
    constexpr std::array colors = {Color::bold, Color::magenta, Color::red, Color::yellow,
                                   Color::cyan};
    return colors.at(static_cast<std::size_t>(warning.warning_class));
}

std::string worded_list(const std::vector<std::string>& parts, std::string_view separator) {
    return join(parts, parts.size() > 1 ? worded(separator, {{"first", ""}, {"second", ""}}) : "");
}

std::vector<std::string> texts_of(const std::vector<Phrase>& messages) {
    std::vector<std::string> texts(messages.size());
    std::ranges::transform(messages, texts.begin(), &Phrase::text);
    return texts;
}

std::string input_list(const std::vector<std::string>& inputs) {
    std::vector<std::string> names(inputs.size());
    std::ranges::transform(inputs, names.begin(),
                           [](const std::string& input) { return input_wording(input).text(); });
    return worded_list(names);
}

std::string question_phrase(const Question& question) {
    std::vector<std::string> parts;
    for (const auto& [name, value] : question.values) {
        parts.push_back(value_wording(name, value).text());
    }
    const auto add = [&](std::string_view setting, const std::vector<std::string>& names) {
        if (!names.empty() && !names.front().empty()) {
            parts.push_back(worded("rule.named", {{"name", input_wording(setting)},
                                                  {"value", worded_list(names, "base.and")}}));
        }
    };
    add("zone", question.zones);
    if (question.seasons) {
        std::vector<std::string> names;
        for (const Period& season : *question.seasons) {
            names.push_back(to_string(season));
        }
        add("season", names.empty() ? std::vector{worded("reason.no_season")} : names);
    }
    add("river", question.rivers);
    add("station", {question.station});
    if (question.lead_time) {
        parts.push_back(worded("answer.given_lead_time", {{"hours", *question.lead_time}}));
    }
    add("cell", {question.mesh ? to_string(*question.mesh) : ""});
    if (question.analysis) {
        parts.push_back(worded("grib.analysis", {{"time", question.analysis->stamp()}}));
    } else if (question.mesh_values && !question.mesh_values->meshes.empty()) {
        parts.push_back(
            worded("answer.given_meshes", {{"count", question.mesh_values->meshes.size()}}));
    }
    return worded_list(parts);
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
    return worded_list(names);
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

std::string paragraphs(const std::vector<Phrase>& phrases, const Terminal& terminal, Color color) {
    std::string out;
    for (const Phrase& phrase : phrases) {
        out += paragraph(phrase.text(), terminal, color);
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
