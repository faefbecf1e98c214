#include "kijun/diff/area_differ.h"

#include "kijun/diff/annex/diff_annex.h"
#include "kijun/ingest/parallel.h"
#include "kijun/model/change/diff_sheets.h"

namespace kijun {
namespace {

SheetDiff diff_pair(const Sheet* before, const Sheet* after, const DiffOptions& options,
                    WarningFilter& filter, ReachFinder& reach) {
    for (const Sheet* sheet : {before, after}) {
        if (sheet != nullptr) {
            filter.see(*sheet);
        }
    }
    if (before == after) {
        return {after->area, stamp_of(*after), stamp_of(*after)};
    }
    SheetDiff diff = before == nullptr  ? diff_lone_sheet(*after, ChangeKind::added)
                     : after == nullptr ? diff_lone_sheet(*before, ChangeKind::removed)
                                        : diff_sheets(*before, *after);
    filter.apply(diff);
    if (before != nullptr && after != nullptr) {
        reach.add_to(diff, *before, *after);
        if (options.on_compared) {
            options.on_compared(diff, *before, *after);
        }
    }
    return diff;
}

} // namespace

void AreaSides::load_sheets(SheetLoader& loader, const Revision* older, const Revision* newer) {
    is_one_revision = newer != nullptr && older == newer;
    for (const auto& [revision, sheet] :
         {std::pair(is_one_revision ? nullptr : older, &before), std::pair(newer, &after)}) {
        if (revision != nullptr) {
            const Sheet& loaded = sheet->emplace(loader.load(revision->id));
            if (revision->area_id != area.id && !predecessor) {
                predecessor = loaded.area;
            }
        }
    }
}

SheetDiff AreaDiffer::diff_sheets_of(const AreaSides& sides) {
    const Sheet* after = sides.after ? &*sides.after : nullptr;
    const Sheet* before = sides.before ? &*sides.before : sides.is_one_revision ? after : nullptr;
    SheetDiff diff = diff_pair(before, after, options_, filter_, reach_);
    diff.predecessor = sides.predecessor;
    if (sides.area.retired &&
        (!options_.to || sides.area.is_retired_at(std::max(options_.from, options_.to).value()))) {
        diff.retired = sides.area.retired;
        diff.successors = sides.area.successors;
    }
    if (before != nullptr && after != nullptr) {
        const std::string& old_code = before->area.code;
        const std::string& new_code = after->area.code;
        if (filter_.keeps_all() && !old_code.empty() && !new_code.empty() && old_code != new_code) {
            diff.headings.push_back({HeadingChange::Kind::code, old_code, new_code});
        }
        diff.annexes_not_compared = annex_gaps(sides.annexes, *before, *after, filter_);
    }
    return diff;
}

void AreaDiffer::add(std::size_t count, const std::function<AreaSides(std::size_t)>& load,
                     Diff& diff) {
    constexpr std::size_t batch_size = 16;
    constexpr std::size_t batches_ahead = 8;
    std::mutex database;
    const auto load_batch = [&](std::size_t index, std::size_t /*worker*/) {
        const std::lock_guard lock(database);
        std::vector<AreaSides> batch;
        batch.reserve(batch_size);
        for (std::size_t i = index * batch_size; i < count && batch.size() < batch_size; ++i) {
            batch.push_back(load(i));
        }
        return batch;
    };
    const auto compare_batch = [&](const std::vector<AreaSides>& batch) {
        for (const AreaSides& sides : batch) {
            std::unique_lock lock(database, std::defer_lock);
            if (options_.on_compared || !sides.annexes.before.revisions.empty() ||
                !sides.annexes.after.revisions.empty()) {
                lock.lock();
            }
            if (sides.before || sides.after) {
                diff.areas.push_back(diff_sheets_of(sides));
            }
            add_annexes(sides, diff);
        }
    };
    map_in_order((count + batch_size - 1) / batch_size, batches_ahead, load_batch, compare_batch);
}

void AreaDiffer::add_annexes(const AreaSides& sides, Diff& diff) const {
    for (const Annex annex : annexes_of_any_year) {
        if (auto change = diff_annex(sides.annexes, annex, filter_, options_.cells)) {
            change->area = static_cast<const Area&>(sides.area);
            diff.add(std::move(*change));
        }
    }
}

SheetDiff diff_revisions(const Sheet* before, const Sheet* after, const DiffOptions& options,
                         WarningFilter& filter) {
    ReachFinder reach;
    return diff_pair(before, after, options, filter, reach);
}

} // namespace kijun
