#include "kijun/audit/plan/plan_classes.h"

#include "kijun/base/words.h"
#include "kijun/read/sheet/table/labels.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

using MaybeClass = std::optional<WarningClass>;

/// The class that the row itself shows.
MaybeClass class_shown_by(const PlanRow& row) {
    if (row.label.warning_class || row.margin) {
        return row.label.warning_class ? row.label.warning_class : row.margin;
    }
    if (row.label.names.size() != 1) {
        return std::nullopt;
    }
    const PlanName& name = row.label.names.front();
    if (name.kind == PlanName::Kind::phenomenon &&
        has_any_word(row.whole().key(), {"年に一度", "中心気圧"})) {
        return WarningClass::emergency;
    }
    const MaybeClass shown = name.kind == PlanName::Kind::whole
                                 ? name.warning.warning_class
                                 : only_class_of(name.warning.phenomenon);
    return shown == WarningClass::information ? std::nullopt : shown;
}

/// For each phenomenon, the rows at which a run of its rows begins.
std::map<std::string, std::vector<std::size_t>>
runs_of_phenomena(const std::vector<PlanRow>& rows) {
    std::map<std::string, std::vector<std::size_t>> runs;
    std::string last;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].has_name() && rows[i].label.names.front().warning.phenomenon != last) {
            last = rows[i].label.names.front().warning.phenomenon;
            runs[last].push_back(i);
        }
    }
    return runs;
}

} // namespace

bool has_warning_class(std::string_view phenomenon, WarningClass warning_class) {
    const auto known = std::ranges::find(phenomena(), phenomenon, &Phenomenon::name);
    return known != phenomena().end() && known->has_class(warning_class);
}

MaybeClass only_class_of(std::string_view phenomenon) {
    const bool has_warning = has_warning_class(phenomenon, WarningClass::warning);
    if (has_warning == has_warning_class(phenomenon, WarningClass::advisory)) {
        return std::nullopt;
    }
    return has_warning ? WarningClass::warning : WarningClass::advisory;
}

std::vector<MaybeClass> classes_of_rows(const std::vector<PlanRow>& rows, MaybeClass heading) {
    std::vector<MaybeClass> classes(rows.size());
    const auto is_said = [](const PlanRow& row) { return row.label.warning_class || row.margin; };
    const bool has_margin = std::ranges::any_of(rows, [&](const PlanRow& row) {
        return row.is_line ? is_said(row) : row.margin.has_value();
    });
    // In a table, a class holds from its cell on. A heading's holds if no row belies it.
    const auto belies_heading = [heading](const PlanRow& row) {
        return heading && row.has_name() && class_shown_by(row) &&
               !has_warning_class(row.label.names.front().warning.phenomenon, *heading);
    };
    MaybeClass current = std::ranges::any_of(rows, belies_heading) ? std::nullopt : heading;
    for (std::size_t i = 0; i < rows.size() && !has_margin; ++i) {
        current = rows[i].label.warning_class ? rows[i].label.warning_class : current;
        classes[i] = current;
    }
    // The 警 of 特別警報 looks like that of 警報.
    if ((current && !has_margin) ||
        std::ranges::count(rows, WarningClass::emergency, &PlanRow::margin) > 0) {
        return classes;
    }
    std::vector<MaybeClass> order;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        classes[i] = class_shown_by(rows[i]);
        if (classes[i] && (order.empty() || order.back() != classes[i])) {
            order.push_back(classes[i]);
        }
    }
    // A phenomenon with a run of rows for each class has them in the classes' order.
    const auto runs = runs_of_phenomena(rows);
    for (const auto& [phenomenon, starts] : runs) {
        std::vector<MaybeClass> own;
        for (const MaybeClass each : order) {
            if (each && has_warning_class(phenomenon, *each)) {
                own.push_back(each);
            }
        }
        for (std::size_t i = 0; starts.size() == own.size() && own.size() > 1 && i < own.size();
             ++i) {
            classes[starts[i]] = classes[starts[i]] ? classes[starts[i]] : own[i];
        }
    }
    // Any other row is of the class that the rows on both sides of it have.
    const std::vector<MaybeClass> known = classes;
    MaybeClass above;
    for (auto at = known.begin(); at != known.end(); ++at) {
        above = *at ? *at : above;
        const auto i = static_cast<std::size_t>(at - known.begin());
        if (*at || !rows[i].has_name()) {
            continue;
        }
        const auto next =
            std::find_if(at, known.end(), [](MaybeClass each) { return each.has_value(); });
        const MaybeClass below = next == known.end() ? std::nullopt : *next;
        const bool is_at_edge = has_margin && (!above || !below) &&
                                runs.at(rows[i].label.names.front().warning.phenomenon).size() == 1;
        classes[i] = above == below || is_at_edge ? (below ? below : above) : std::nullopt;
    }
    return classes;
}

} // namespace kijun
