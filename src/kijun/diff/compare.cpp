#include "kijun/diff/compare.h"

#include "kijun/base/error.h"
#include "kijun/diff/warning_filter.h"
#include "kijun/model/change/diff_rule.h"
#include "kijun/model/change/diff_sheets.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

/// Every row that any of the sheets has. One that only a later sheet has follows the last row of
/// its warning, or else the row that it follows there.
std::vector<Criterion> all_rows(const std::vector<Sheet>& sheets) {
    std::vector<Criterion> rows;
    for (const Sheet& sheet : sheets) {
        const auto partners = match_rows(sheet.criteria, rows);
        for (std::size_t i = 0; i < partners.size(); ++i) {
            if (partners[i]) {
                continue;
            }
            const auto last_of = [&](const Criterion& row) {
                return std::ranges::find(rows.rbegin(), rows.rend(), row.warning,
                                         &Criterion::warning);
            };
            auto place = last_of(sheet.criteria[i]);
            if (place == rows.rend() && i > 0) {
                place = last_of(sheet.criteria[i - 1]);
            }
            rows.insert(place.base(), sheet.criteria[i]);
        }
    }
    return rows;
}

bool refers_to_annex(const Rule& rule) {
    bool found = false;
    if (rule.condition) {
        walk(*rule.condition, [&found](const Condition& node, const Scope&) {
            found = found || node.as<AnnexReference>() != nullptr;
        });
    }
    return found;
}

/// `criteria` has each sheet's criterion, or null.
ComparedRow compare_row(const Criterion& labels, const std::vector<Sheet>& sheets,
                        std::vector<const Criterion*> criteria) {
    ComparedRow row{labels.warning, labels.hazard, labels.element, labels.zone};
    row.cells.resize(sheets.size());
    const auto difference = [&](std::size_t a, std::size_t b) {
        return diff_criterion({sheets[a], *criteria[a]}, {sheets[b], *criteria[b]});
    };
    const auto alike = [&](std::size_t a, std::size_t b) {
        if (criteria[a] == nullptr || criteria[b] == nullptr) {
            return criteria[a] == criteria[b];
        }
        const auto change = difference(a, b);
        return !change || change->kind == ChangeKind::reworded;
    };
    std::vector<std::size_t> leaders;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        ComparedCell& cell = row.cells[i];
        if (criteria[i] != nullptr) {
            cell.criterion = CriterionIn{sheets[i], *criteria[i]}.version();
            row.in_annex = row.in_annex || refers_to_annex(*criteria[i]->rule);
            criteria[i] = criteria[i]->rule->status() == Status::blank ? nullptr : criteria[i];
        }
        const auto leader =
            std::ranges::find_if(leaders, [&](std::size_t j) { return alike(j, i); });
        cell.group = static_cast<std::size_t>(leader - leaders.begin());
        if (leader == leaders.end()) {
            leaders.push_back(i);
        }
        if (cell.group != 0 && criteria[0] != nullptr && criteria[i] != nullptr) {
            cell.thresholds = difference(0, i).value().thresholds;
        }
    }
    return row;
}

bool has_rule(const ComparedCell& cell) {
    return cell.criterion && cell.criterion->rule->status() != Status::blank;
}

} // namespace

bool ComparedRow::differs() const {
    return std::ranges::any_of(cells, [](const ComparedCell& cell) { return cell.group != 0; });
}

AreaComparison compare_sheets(const std::vector<Sheet>& sheets, std::string_view warning) {
    const std::vector<Criterion> rows = all_rows(sheets);
    WarningFilter filter(warning);
    AreaComparison comparison;
    std::vector<std::vector<const Criterion*>> criteria(rows.size());
    for (const Sheet& sheet : sheets) {
        filter.see(sheet);
        comparison.areas.push_back({sheet.area, stamp_of(sheet)});
        const auto partners = match_rows(rows, sheet.criteria);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            criteria[i].push_back(partners[i] ? &sheet.criteria[*partners[i]] : nullptr);
        }
    }
    filter.check_known();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (!filter.keeps(rows[i].warning)) {
            continue;
        }
        if (ComparedRow row = compare_row(rows[i], sheets, criteria[i]);
            std::ranges::any_of(row.cells, has_rule)) {
            comparison.rows.push_back(std::move(row));
        }
    }
    return comparison;
}

AreaComparison compare_areas(const Database& database, const std::vector<std::string>& areas,
                             Date at, std::string_view warning) {
    SheetLoader loader(database);
    std::vector<Sheet> sheets;
    std::set<std::int64_t> seen;
    for (const std::string& query : areas) {
        const std::vector<StoredArea> found = resolve_areas(database, query);
        for (const StoredArea& area : found) {
            if ((found.size() == 1 || !area.is_retired_at(at)) && seen.insert(area.id).second) {
                sheets.push_back(loader.load(area, at));
            }
        }
    }
    if (sheets.size() < 2) {
        throw UsageError(Phrase("compare.too_few"));
    }
    return compare_sheets(sheets, warning);
}

} // namespace kijun
