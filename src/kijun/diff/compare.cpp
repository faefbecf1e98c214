#include "kijun/diff/compare.h"

#include "kijun/base/error.h"
#include "kijun/diff/reach/reach.h"
#include "kijun/diff/warning_filter.h"
#include "kijun/model/change/diff_rule.h"
#include "kijun/model/change/diff_sheets.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/store/area/area_directory.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <algorithm>
#include <list>
#include <map>
#include <set>

namespace kijun {
namespace {

/// One row of all the sheets: each one's criterion, or null.
struct AlignedRow {
    Warning warning;
    std::vector<const Criterion*> criteria;
};

/// Every row that any of the sheets has. Each sheet is matched with the first as in a diff, and
/// what is left with the others. A row that only a later sheet has follows the last row of its
/// warning, or else the row that it follows there.
std::list<AlignedRow> align_rows(const std::vector<Sheet>& sheets) {
    std::list<AlignedRow> rows;
    std::map<const Criterion*, AlignedRow*> row_of;
    std::vector<const Sheet*> with_own_rows;
    for (std::size_t column = 0; column < sheets.size(); ++column) {
        const std::vector<Criterion>& criteria = sheets[column].criteria;
        const auto place = [&](const Criterion& criterion, AlignedRow& row) {
            if (row.criteria[column] == nullptr && row_of.emplace(&criterion, &row).second) {
                row.criteria[column] = &criterion;
            }
        };
        for (const Sheet* other : with_own_rows) {
            const auto partners = match_rows(sheets[column], *other);
            for (std::size_t i = 0; i < partners.size(); ++i) {
                if (const auto& partner = partners[i]) {
                    place(criteria[i], *row_of.at(&other->criteria[*partner]));
                }
            }
        }
        const std::size_t known = rows.size();
        for (std::size_t i = 0; i < criteria.size(); ++i) {
            if (row_of.contains(&criteria[i])) {
                continue;
            }
            const auto last_of = [&rows](const Criterion& criterion) {
                return std::ranges::find(rows.rbegin(), rows.rend(), criterion.warning,
                                         &AlignedRow::warning);
            };
            auto above = last_of(criteria[i]);
            if (above == rows.rend() && i > 0) {
                above = last_of(criteria[i - 1]);
            }
            AlignedRow row{criteria[i].warning, std::vector<const Criterion*>(sheets.size())};
            place(criteria[i], *rows.insert(above.base(), std::move(row)));
        }
        if (rows.size() > known) {
            with_own_rows.push_back(&sheets[column]);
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

ComparedRow compare_row(const AlignedRow& aligned, const std::vector<Sheet>& sheets,
                        ReachFinder& reach) {
    const std::vector<const Criterion*>& criteria = aligned.criteria;
    const auto between = [&](std::size_t a, std::size_t b) {
        return diff_row(sheets[a], criteria[a], sheets[b], criteria[b]);
    };
    ComparedRow row{aligned.warning};
    std::vector<std::size_t> leaders;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        RowDiff from_first = between(0, i);
        ComparedCell cell{.change = std::move(from_first.change),
                          .is_cut_off = from_first.is_cut_off};
        if (cell.change) {
            reach.add_to(*cell.change, sheets[0], sheets[i]);
        }
        if (const Criterion* own = criteria[i]) {
            cell.criterion = CriterionIn{sheets[i], *own}.version();
            row.in_annex = row.in_annex || refers_to_annex(*own->rule);
            row.hazard = row.hazard.empty() ? own->hazard : row.hazard;
            row.element = row.element.empty() ? own->element : row.element;
            row.zone = row.zone.empty() ? own->zone : row.zone;
        }
        for (std::size_t j = 0; j < sheets.size() && criteria[i] == nullptr; ++j) {
            cell.is_cut_off = cell.is_cut_off || between(j, i).is_cut_off;
        }
        const auto leader = std::ranges::find_if(leaders, [&](std::size_t j) {
            const auto change = between(j, i).change;
            return !change || change->kind == ChangeKind::reworded;
        });
        cell.group = static_cast<std::size_t>(leader - leaders.begin());
        if (leader == leaders.end()) {
            leaders.push_back(i);
        }
        row.cells.push_back(std::move(cell));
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

bool ComparedRow::is_cut_off() const {
    return std::ranges::any_of(cells, &ComparedCell::is_cut_off);
}

AreaComparison compare_sheets(const std::vector<Sheet>& sheets, std::string_view warning) {
    WarningFilter filter(warning);
    AreaComparison comparison;
    for (const Sheet& sheet : sheets) {
        filter.see(sheet);
        comparison.areas.push_back({sheet.area, stamp_of(sheet), provisional_lines(sheet)});
    }
    filter.check_known();
    ReachFinder reach;
    for (const AlignedRow& aligned : align_rows(sheets)) {
        if (!filter.keeps(aligned.warning)) {
            continue;
        }
        if (ComparedRow row = compare_row(aligned, sheets, reach);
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
    std::vector<Area> without_sheet;
    const AreaDirectory directory(database);
    for (const std::string& query : areas) {
        const std::vector<StoredArea> found = directory.several(query);
        for (const StoredArea& area : found) {
            if (found.size() > 1 && !area.has_sheet) {
                without_sheet.push_back(area);
            } else if ((found.size() == 1 || !area.is_retired_at(at)) &&
                       seen.insert(area.id).second) {
                sheets.push_back(loader.load(area, at));
            }
        }
    }
    if (sheets.size() < 2 && !without_sheet.empty()) {
        throw Error(Phrase("area.no_sheet", {{"area", area_label(without_sheet.front())}}));
    }
    if (sheets.size() < 2) {
        throw UsageError(Phrase("compare.too_few"));
    }
    AreaComparison comparison = compare_sheets(sheets, warning);
    comparison.without_sheet = std::move(without_sheet);
    return comparison;
}

} // namespace kijun
