#include "kijun/eval/annex/annex_summary.h"

#include <algorithm>
#include <set>
#include <utility>

namespace kijun {
namespace {

const AnnexReference* reference_of(const Criterion& criterion) {
    const AnnexReference* found = nullptr;
    if (criterion.rule->condition) {
        walk(*criterion.rule->condition, [&found](const Condition& condition, const Scope&) {
            found = found != nullptr ? found : condition.as<AnnexReference>();
        });
    }
    return found != nullptr && parse_annex(found->annex) ? found : nullptr;
}

void widen(AnnexSummary& summary, std::string_view quantity, std::optional<int> rain,
           std::optional<double> value) {
    if (!value) {
        return;
    }
    for (AnnexRange& range : summary.ranges) {
        if (range.rain_1h == rain && range.quantity == quantity) {
            range.least = std::min(range.least, *value);
            range.most = std::max(range.most, *value);
            return;
        }
    }
    summary.ranges.push_back({quantity, rain, *value, *value});
}

void add_meshes(AnnexSummary& summary, const AreaAnnexes& annexes, const std::string& warning,
                bool is_composite) {
    const auto columns = mesh_columns(summary.annex);
    std::vector<std::size_t> wanted;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].warning == warning && (columns[i].element == "複合基準") == is_composite) {
            wanted.push_back(i);
        }
    }
    if (wanted.empty()) {
        return;
    }
    const bool is_scoped = columns[wanted.front()].level == 4;
    const AnnexData* scope = is_scoped ? annexes.find(*scope_of(summary.annex)) : nullptr;
    std::set<std::string_view> rivers;
    Mesh last;
    for (const MeshRow& row : annexes.find(summary.annex)->mesh_rows) {
        // 複合基準 needs both of its values.
        if (!std::ranges::all_of(wanted, [&row](auto i) { return row.values[i].has_value(); }) ||
            (is_scoped && (scope == nullptr || scope->find(row.mesh, row.river_code) == nullptr))) {
            continue;
        }
        for (const std::size_t i : wanted) {
            widen(summary, columns[i].quantity, std::nullopt, row.values[i]);
        }
        summary.meshes += std::exchange(last, row.mesh) == row.mesh ? 0 : 1;
        if (!row.river_name.empty()) {
            rivers.insert(row.river_name);
        }
    }
    summary.rivers.assign(rivers.begin(), rivers.end());
}

void add_lines(AnnexSummary& summary, const AnnexData& data) {
    for (const LineRow& row : data.lines) {
        summary.meshes += row.line.empty() ? 0 : 1;
        for (const int rain : {0, 50, 150}) {
            widen(summary, "soil_water_index", rain, row.line.at(rain));
        }
    }
    std::ranges::sort(summary.ranges, {}, &AnnexRange::rain_1h);
}

void add_places(AnnexSummary& summary, const AnnexData& data, const std::string& warning) {
    for (const RiverRow& row : data.rivers) {
        summary.rivers.push_back(row.river + (row.station.empty() ? "" : "[" + row.station + "]"));
    }
    for (const SurgeRow& row : data.surges) {
        widen(summary, row.quantity == "tide_level" ? "tide_level" : "water_level", std::nullopt,
              warning.starts_with("レベル5") ? row.level_5 : row.level_4);
    }
}

/// `needed` has the annex of the values first.
AnnexSummary summarize(const std::vector<Annex>& needed, const std::string& warning,
                       std::string_view element, const AreaAnnexes& annexes) {
    AnnexSummary summary{needed.front()};
    std::ranges::copy_if(needed, std::back_inserter(summary.missing),
                         [&annexes](Annex annex) { return annexes.find(annex) == nullptr; });
    if (!summary.missing.empty()) {
        return summary;
    }
    const AnnexData& data = *annexes.find(summary.annex);
    summary.as_of = data.as_of;
    if (has_mesh_rows(summary.annex)) {
        add_meshes(summary, annexes, warning, element == "複合基準");
    }
    add_lines(summary, data);
    add_places(summary, data, warning);
    if (data.normal) {
        AreaAnnexes normal{annexes.area_code};
        for (const Annex annex : needed) {
            const AnnexData& each = *annexes.find(annex);
            normal.annexes.push_back(each.normal ? *each.normal : each);
        }
        if (auto ranges = summarize(needed, warning, element, normal).ranges;
            ranges != summary.ranges) {
            summary.normal = std::move(ranges);
        }
    }
    return summary;
}

std::optional<AnnexSummary> summarize(const Criterion& criterion, const AreaAnnexes& annexes) {
    const std::string warning = criterion.warning.name();
    if (const AnnexReference* reference = reference_of(criterion)) {
        return summarize(annexes_needed(criterion),
                         reference->warning.empty() ? warning : reference->warning,
                         criterion.element, annexes);
    }
    const bool is_soil = std::ranges::any_of(mesh_columns(Annex::soil), [&](const MeshColumn& c) {
        return c.warning == warning && c.element == criterion.element;
    });
    if (is_soil && annexes.find(Annex::soil) != nullptr) {
        return summarize({Annex::soil}, warning, criterion.element, annexes);
    }
    return std::nullopt;
}

/// The warnings that an annex without columns has values for.
std::vector<std::string_view> warnings_without_columns(Annex annex) {
    if (annex == Annex::surge) {
        return {"レベル5高潮特別警報", "レベル4高潮危険警報"};
    }
    if (annex == Annex::rivers) {
        return {"氾濫"};
    }
    return std::vector(has_lines(annex) ? 1 : 0, line_warning(annex));
}

} // namespace

std::vector<Annex> annexes_needed(const Criterion& criterion) {
    const AnnexReference* reference = reference_of(criterion);
    if (reference == nullptr) {
        return {};
    }
    std::vector<Annex> needed = {*parse_annex(reference->annex)};
    if (const auto scope = parse_annex(reference->scope)) {
        needed.push_back(*scope);
    }
    return needed;
}

std::vector<std::optional<AnnexSummary>> summarize_annexes(const Sheet& sheet,
                                                           const AreaAnnexes& annexes) {
    std::vector<std::optional<AnnexSummary>> summaries;
    summaries.reserve(sheet.criteria.size());
    for (const Criterion& criterion : sheet.criteria) {
        summaries.push_back(summarize(criterion, annexes));
    }
    return summaries;
}

std::vector<WarningSummary> summarize_annexes(const AreaAnnexes& annexes) {
    std::vector<WarningSummary> summaries;
    const auto add = [&](const std::vector<Annex>& needed, std::string_view name,
                         std::string_view element) {
        const std::string warning(name);
        // 複合基準 has two columns.
        if (summaries.empty() || summaries.back().warning != warning ||
            summaries.back().element != element) {
            summaries.push_back(
                {warning, std::string(element), summarize(needed, warning, element, annexes)});
        }
    };
    for (const AnnexData& data : annexes.annexes) {
        for (const MeshColumn& column : mesh_columns(data.annex)) {
            add(column.level == 4 ? std::vector{data.annex, *scope_of(data.annex)}
                                  : std::vector{data.annex},
                column.warning, column.element);
        }
        for (const std::string_view warning : warnings_without_columns(data.annex)) {
            add({data.annex}, warning, "");
        }
    }
    return summaries;
}

} // namespace kijun
