#include "kijun/diff/area_differ.h"

#include "kijun/base/error.h"
#include "kijun/diff/annex/diff_annex.h"
#include "kijun/model/change/diff_sheets.h"

#include <algorithm>

namespace kijun {
namespace {

/// Whether the filter keeps a warning whose thresholds are values of this index.
bool keeps_index(const WarningFilter& filter, std::string_view quantity) {
    const bool is_soil = quantity == "soil_water_index";
    std::vector<Warning> warnings = warnings_of(Annex::soil);
    for (const Annex annex : all_annexes) {
        if (is_soil ? has_lines(annex) : has_mesh_rows(annex)) {
            std::ranges::copy(warnings_of(annex), std::back_inserter(warnings));
        }
    }
    if (!is_soil) {
        warnings.push_back({WarningClass::warning, {}, "洪水"});
        warnings.push_back({WarningClass::advisory, {}, "洪水"});
    }
    return filter.keeps_any(warnings);
}

} // namespace

AreaDiff& AreaDiffer::add(const AreaSides& sides) {
    AreaDiff& area = diff_.areas.emplace_back(AreaDiff{.area = sides.area,
                                                       .provisionals = sides.provisionals,
                                                       .passed = sides.passed,
                                                       .ended = sides.ended,
                                                       .has_one_sheet = sides.has_one_sheet});
    const auto is_filtered = [this](const auto& each) {
        return !keeps_index(filter_, each.quantity);
    };
    std::erase_if(area.provisionals, is_filtered);
    std::erase_if(area.passed, is_filtered);
    std::erase_if(area.ended, [this](const EndedRevision& each) {
        return each.annex && !filter_.keeps_any(warnings_of(*each.annex));
    });

    const Sheet* after = sides.after ? &*sides.after : nullptr;
    const Sheet* before = sides.before ? &*sides.before : sides.is_one_revision ? after : nullptr;
    if (before != nullptr || after != nullptr) {
        area.sheet = diff_sheets_of(sides, before, after);
    }
    if (before != nullptr && after != nullptr) {
        area.gaps = annex_gaps(sides.annexes, *before, *after, filter_);
    }
    for (const Annex annex : annexes_of_any_year) {
        if (filter_.keeps_all() || filter_.keeps_any(warnings_of(annex))) {
            add_annex(sides, before, annex, area);
        }
    }
    return area;
}

SheetDiff AreaDiffer::diff_sheets_of(const AreaSides& sides, const Sheet* before,
                                     const Sheet* after) {
    for (const Sheet* sheet : {before, after}) {
        if (sheet != nullptr) {
            filter_.see(*sheet);
        }
    }
    SheetDiff diff = before == nullptr  ? diff_lone_sheet(*after, ChangeKind::added)
                     : after == nullptr ? diff_lone_sheet(*before, ChangeKind::removed)
                     : before == after  ? SheetDiff{after->area, stamp_of(*after), stamp_of(*after)}
                                        : diff_sheets(*before, *after);
    if (before != nullptr && after != nullptr) {
        const std::string& old_code = before->area.code;
        const std::string& new_code = after->area.code;
        if (!old_code.empty() && !new_code.empty() && old_code != new_code) {
            diff.headings.push_back({HeadingChange::Kind::code, old_code, new_code});
        }
    }
    filter_.apply(diff);
    if (before != nullptr && after != nullptr) {
        for (Change& change : diff.changes) {
            reach_.add_to(change, *before, *after);
        }
        if (options_.on_compared) {
            options_.on_compared(diff, *before, *after);
        }
    }
    diff.predecessor = sides.predecessor;
    if (sides.area.retired &&
        (!options_.to || sides.area.is_retired_at(std::max(options_.from, options_.to).value()))) {
        diff.retired = sides.area.retired;
        diff.successors = sides.area.successors;
    }
    return diff;
}

// An annex gets one statement: what changed in it, or why it was not compared.
void AreaDiffer::add_annex(const AreaSides& sides, const Sheet* old_sheet, Annex annex,
                           AreaDiff& area) {
    const AnnexSides& annexes = sides.annexes;
    const AnnexRevision* before = annexes.before.find(annex);
    const AnnexRevision* after = annexes.after.find(annex);
    const std::string name(to_string(annex));
    if (after == nullptr) {
        if (before != nullptr && std::ranges::count(area.gaps, name, &AnnexGap::annex) == 0) {
            area.gaps.push_back({name, AnnexGap::Reason::missing_after});
        }
        return;
    }
    if (before == nullptr) {
        // One that the old sheet points into was there, and has only not been imported.
        if (!annexes.first_is_new ||
            (old_sheet != nullptr && annexes_cited(*old_sheet, filter_).contains(name))) {
            return;
        }
    } else {
        if (!area.annex_dates || area.annex_dates->after < after->as_of) {
            area.annex_dates = DatePair{before->as_of, after->as_of};
        }
        if (annexes.before.loader == annexes.after.loader && before->id == after->id) {
            return;
        }
    }
    auto change = diff_annex({before != nullptr ? annexes.before.load(annex) : AreaAnnexes(),
                              annexes.after.load(annex), annexes.after_is_partial},
                             filter_, options_.listing);
    if (change) {
        std::erase_if(area.gaps, [&name](const AnnexGap& gap) { return gap.annex == name; });
        count_listed(*change);
        area.annexes.push_back(std::move(*change));
    }
}

void AreaDiffer::count_listed(const AnnexChange& change) {
    // The country's landslide lines have 170 million points.
    constexpr std::size_t most_in_full = 1'000'000;
    constexpr std::size_t most_in_brief = 100'000;
    for (const AnnexRowChange& row : change.rows) {
        listed_values_ += std::max<std::size_t>(row.values.size(), 1);
    }
    if (options_.listing == Listing::full && listed_values_ > most_in_full) {
        throw Error(Phrase("diff.too_many_values"));
    }
    if (options_.listing == Listing::brief && listed_values_ > most_in_brief) {
        options_.listing = Listing::none;
        diff_.has_too_many_meshes = true;
    }
}

Diff AreaDiffer::finish() {
    filter_.check_known();
    for (AreaDiff& area : diff_.areas) {
        for (AnnexChange& change : area.annexes) {
            if (diff_.has_too_many_meshes && has_meshes(change.annex)) {
                change.rows.clear();
            }
        }
    }
    return std::move(diff_);
}

} // namespace kijun
