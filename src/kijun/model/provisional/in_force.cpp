#include "kijun/model/provisional/in_force.h"

#include "kijun/model/rule/wording.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

namespace kijun {
namespace {

void collect_comparisons(Condition& condition, std::vector<Comparison*>& found) {
    if (auto* comparison = std::get_if<Comparison>(&condition.node)) {
        found.push_back(comparison);
    }
    for (Condition& child : condition.children) {
        collect_comparisons(child, found);
    }
}

std::vector<Comparison*> comparisons_in(Rule& rule) {
    std::vector<Comparison*> found;
    if (rule.condition) {
        collect_comparisons(*rule.condition, found);
    }
    return found;
}

/// Whether anything was lowered. The source's words would still give the normal number.
bool lower_condition(Condition& condition, std::span<const Provisional> periods, Date day) {
    bool is_lowered = false;
    if (auto* comparison = std::get_if<Comparison>(&condition.node)) {
        if (const double ratio = ratio_on(periods, comparison->quantity, day); ratio != 1) {
            comparison->normal =
                std::exchange(comparison->value, lowered(comparison->value, ratio));
            if (comparison->value_to) {
                comparison->value_to = lowered(*comparison->value_to, ratio);
            }
            is_lowered = true;
        }
    }
    for (Condition& child : condition.children) {
        is_lowered = lower_condition(child, periods, day) || is_lowered;
    }
    if (is_lowered) {
        condition.words = rule_wording(condition).in(Language::japanese);
    }
    return is_lowered;
}

void lower_line(LandslideLine& line, double ratio) {
    LineValues values = line.values();
    for (std::optional<double>& value : values) {
        if (value) {
            value = lowered(*value, ratio);
        }
    }
    line = pack_line(values);
}

std::vector<Phrase> lines_of_ratios(const std::vector<Provisional>& periods) {
    std::vector<Phrase> lines;
    lines.reserve(periods.size());
    for (const Provisional& period : periods) {
        lines.push_back(Phrase("provisional.in_force", {{"period", provisional_wording(period)}}));
    }
    return lines;
}

} // namespace

double lowered(double value, double ratio) {
    return std::round(value * ratio * finest_scale) / finest_scale;
}

void apply_ratios(Sheet& sheet, std::span<const Provisional> periods, Date day) {
    sheet.provisionals = lowering_on(periods, day);
    if (sheet.provisionals.empty() || sheet.is_provisional) {
        return;
    }
    for (Criterion& criterion : sheet.criteria) {
        Rule rule = *criterion.rule;
        if (!rule.condition || !lower_condition(*rule.condition, periods, day)) {
            continue;
        }
        // The row's element names the index, so a lone number stays a lone number.
        const Comparison* lone = rule.condition->as<Comparison>();
        rule.text = lone != nullptr ? threshold_number(*lone) : rule.condition->words;
        criterion.normal = std::exchange(criterion.rule, std::make_shared<Rule>(std::move(rule)));
    }
}

void apply_ratios(AnnexData& data, std::span<const Provisional> periods, Date day) {
    std::vector<double> ratios;
    for (const MeshColumn& column : mesh_columns(data.annex)) {
        ratios.push_back(ratio_on(periods, column.quantity, day));
    }
    if (has_lines(data.annex)) {
        ratios.push_back(ratio_on(periods, "soil_water_index", day));
    }
    if (data.is_provisional || std::ranges::all_of(ratios, [](double each) { return each == 1; })) {
        return;
    }
    data.normal = std::make_shared<AnnexData>(data);
    for (MeshRow& row : data.mesh_rows) {
        for (std::size_t i = 0; i < ratios.size(); ++i) {
            if (std::optional<double>& value = row.values.at(i); value && ratios[i] != 1) {
                value = lowered(*value, ratios[i]);
            }
        }
    }
    for (LineRow& row : data.lines) {
        lower_line(row.line, ratios.front());
    }
}

void set_normal_rules(Sheet& provisional, const Sheet& normal) {
    for (Criterion& criterion : provisional.criteria) {
        const auto twin = std::ranges::find(normal.criteria, criterion.label(), &Criterion::label);
        if (twin == normal.criteria.end() || twin->rule->text == criterion.rule->text) {
            continue;
        }
        criterion.normal = twin->rule;
        Rule rule = *criterion.rule;
        Rule renumbered = *twin->rule;
        const std::vector<Comparison*> own = comparisons_in(rule);
        const std::vector<Comparison*> theirs = comparisons_in(renumbered);
        if (own.empty() || own.size() != theirs.size()) {
            continue;
        }
        for (std::size_t i = 0; i < own.size(); ++i) {
            if (own[i]->value != theirs[i]->value) {
                own[i]->normal = theirs[i]->value;
            }
            *theirs[i] = {theirs[i]->quantity, theirs[i]->op,          own[i]->value,
                          own[i]->value_to,    theirs[i]->approximate, own[i]->normal};
        }
        // Numbers are paired only between rules that differ in nothing else.
        if (rule.condition && renumbered.condition &&
            rule_wording(*rule.condition) == rule_wording(*renumbered.condition)) {
            criterion.rule = std::make_shared<Rule>(std::move(rule));
        }
    }
}

std::vector<Phrase> provisional_lines(const Sheet& sheet) {
    std::vector<Phrase> lines = lines_of_ratios(sheet.provisionals);
    if (sheet.is_provisional) {
        lines.push_back(Phrase("provisional.sheet_in_force", {{"date", to_string(sheet.as_of)}}));
    }
    if (std::ranges::any_of(sheet.criteria, &Criterion::may_be_lowered)) {
        lines.push_back(Phrase("provisional.unanswered", {{"area", sheet.area.full_name()}}));
    }
    return lines;
}

std::vector<Phrase> provisional_lines(const AreaAnnexes& annexes) {
    std::vector<Phrase> lines = lines_of_ratios(annexes.provisionals);
    for (const AnnexData& data : annexes.annexes) {
        if (data.is_provisional) {
            lines.push_back(
                Phrase("provisional.annex_in_force",
                       {{"annex", annex_name(data.annex)}, {"date", to_string(data.as_of)}}));
        }
    }
    return lines;
}

} // namespace kijun
