#include "kijun/audit/annex_verdict.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/names.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/model/sheet/sameness.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

/// What is asked of an annex.
struct AnnexQuestion {
    Annex annex = Annex::surge;
    std::string warning;
    std::string element;
    std::string quantity;
    Scope scope;
};

std::set<double> surge_values(const AnnexData& data, const AnnexQuestion& asked) {
    std::set<double> values;
    const std::string_view place = asked.scope.station;
    for (const SurgeRow& row : data.surges) {
        const auto& value = asked.warning.starts_with("レベル5") ? row.level_5 : row.level_4;
        if (value && row.quantity == asked.quantity &&
            (place.empty() || row.place.empty() || same_station(row.place, place))) {
            values.insert(*value);
        }
    }
    return values;
}

/// The distinct values in the area.
std::set<double> annex_values(const AreaAnnexes& annexes, const AnnexQuestion& asked,
                              bool is_normal) {
    const AnnexData* found = annexes.find(asked.annex);
    const AnnexData& data = is_normal && found->normal ? *found->normal : *found;
    if (asked.annex == Annex::surge) {
        return surge_values(data, asked);
    }
    std::set<double> values;
    for (const LineRow& row : data.lines) {
        for (const std::optional<double>& value : row.line.values()) {
            if (value && asked.quantity == "soil_water_index") {
                values.insert(*value);
            }
        }
    }
    if (has_mesh_rows(asked.annex)) {
        for (const MeshThreshold& each : grid_thresholds(annexes, asked.annex)) {
            if (each.column->warning == asked.warning && each.column->element == asked.element &&
                each.column->quantity == asked.quantity &&
                (asked.scope.river.empty() ||
                 same_river(each.row->river_name, asked.scope.river))) {
                values.insert(is_normal ? each.normal.value_or(each.value) : each.value);
            }
        }
    }
    return values;
}

/// `見本川 流域雨量指数 9.1~18.4`
std::string range_words(const AnnexQuestion& asked, const std::set<double>& values) {
    const Quantity quantity = find_quantity(asked.quantity).value_or(Quantity());
    const std::string place = std::string(asked.scope.river) + std::string(asked.scope.station);
    return (place.empty() ? "" : place + " ") + quantity.japanese + " " +
           format_number(*values.begin()) +
           (values.size() > 1 ? "~" + format_number(*values.rbegin()) : "") +
           std::string(quantity.unit);
}

class AnnexComparer {
public:
    AnnexComparer(const AreaAnnexes& annexes, AnnexQuestion asked)
        : annexes_(annexes), asked_(std::move(asked)) {}

    /// Gives each comparison the value in force, where there is only one.
    void visit(Condition& node, Scope scope) {
        if (const auto* on = node.as<OnRiver>()) {
            scope.river = on->river;
        } else if (const auto* at = node.as<AtStation>()) {
            scope.station = at->station;
        } else if (auto* number = std::get_if<Comparison>(&node.node)) {
            compare(*number, scope);
        } else if (node.as<AnyOf>() == nullptr &&
                   (node.as<AllOf>() == nullptr || asked_.element != "複合基準")) {
            is_plain_ = false;
        }
        for (Condition& child : node.children) {
            visit(child, scope);
        }
    }

    Verdict verdict(Condition in_force) const {
        Verdict verdict;
        const std::string name = annex_name(asked_.annex);
        verdict.annex_values = words_.empty() ? "" : name + ": " + join(words_, "、");
        verdict.normal_values =
            normal_words_ == words_ ? "" : name + ": " + join(normal_words_, "、");
        if (!is_plain_) {
            verdict.reasons.push_back(Phrase("audit.not_in_annex", {{"annex", name}}));
        } else if (is_lower_ || is_higher_) {
            verdict.status = AuditStatus::differs;
            verdict.relation = !is_higher_ ? Relation::sooner
                               : is_lower_ ? Relation::mixed
                                           : Relation::later;
        } else if (has_range_) {
            verdict.reasons.push_back(Phrase("audit.within_annex", {{"annex", name}}));
        } else {
            verdict.status = AuditStatus::same;
            verdict.relation = Relation::equivalent;
        }
        if (!has_range_) {
            verdict.in_force = std::move(in_force);
        }
        return verdict;
    }

private:
    void compare(Comparison& number, const Scope& scope) {
        asked_.quantity = number.quantity;
        asked_.scope = scope;
        const std::set<double> values = annex_values(annexes_, asked_, false);
        const std::set<double> normal = annex_values(annexes_, asked_, true);
        if (values.empty() || normal.empty()) {
            is_plain_ = false;
            return;
        }
        words_.push_back(range_words(asked_, values));
        normal_words_.push_back(range_words(asked_, normal));
        // Values are kept to a few decimals, and not as binary fractions.
        constexpr double noise = 1e-6;
        is_plain_ = is_plain_ && number.op == Op::at_least && !number.approximate;
        is_lower_ = is_lower_ || number.value < *values.begin() - noise;
        is_higher_ = is_higher_ || number.value > *values.rbegin() + noise;
        // A line's value also depends on the 60分雨量.
        has_range_ = has_range_ || values.size() > 1 || has_lines(asked_.annex);
        number.value = *values.begin();
    }

    const AreaAnnexes& annexes_;
    AnnexQuestion asked_;
    std::vector<std::string> words_;
    std::vector<std::string> normal_words_;
    /// The plan has nothing but values of the kinds that the annex has.
    bool is_plain_ = true;
    bool is_lower_ = false;
    bool is_higher_ = false;
    bool has_range_ = false;
};

} // namespace

Verdict compare_with_annex(const AreaAnnexes& annexes, const Criterion& row,
                           const Condition& plan) {
    const Condition current = essence_of(row.rule->condition.value_or(Condition()));
    AnnexReference reference;
    walk(current, [&reference](const Condition& node, const Scope&) {
        if (const auto* own = node.as<AnnexReference>()) {
            reference = *own;
        }
    });
    const std::optional<Annex> annex = parse_annex(reference.annex);
    if (!annex || annexes.find(*annex) == nullptr) {
        Verdict verdict;
        verdict.reasons.push_back(Phrase("audit.in_annex", {{"annex", reference.annex}}));
        return verdict;
    }
    AnnexComparer comparer(annexes,
                           {*annex,
                            reference.warning.empty() ? row.warning.name() : reference.warning,
                            row.element,
                            "",
                            {}});
    Condition in_force = plan;
    comparer.visit(in_force, {});
    Verdict verdict = comparer.verdict(std::move(in_force));
    // レベル5 also asks for many meshes, and for more rain.
    if (current.as<AnnexReference>() == nullptr) {
        verdict.reservations.emplace_back("audit.only_a_part");
    }
    return verdict;
}

} // namespace kijun
