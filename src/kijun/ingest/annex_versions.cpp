#include "kijun/ingest/annex_versions.h"

#include "kijun/base/strings.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/store/annex/empty_scopes.h"

#include <algorithm>

namespace kijun {
namespace {

/// It has a row for every mesh, so a file of other meshes is another part and not another version.
bool covers_every_mesh(Annex annex) {
    return has_meshes(annex) && !is_scope(annex);
}

bool have_same_name(const AnnexSource& first, const AnnexSource& second) {
    return first.set_name.empty() ? first.name == second.name : first.set_name == second.set_name;
}

bool share_most_rows(const Likeness& stored, const AnnexArrival& file) {
    return 2 * stored.shared_rows > std::min(stored.rows, file.source.rows);
}

bool share_half_their_rows(const Likeness& stored, const AnnexArrival& file) {
    return stored.shared_rows > 0 &&
           2 * stored.shared_rows >= std::min(stored.rows, file.source.rows);
}

bool share_most_areas(const Likeness& stored, const AnnexArrival& file) {
    const std::size_t areas = covers_every_mesh(file.source.annex) && stored.changed_rows == 0
                                  ? std::max(stored.areas, file.areas.size())
                                  : std::min(stored.areas, file.areas.size());
    return 2 * stored.shared_areas > areas && !are_other_sets(stored.source, file.source) &&
           stored.has_same_partner != false;
}

/// Whether --replace may take the stored file for an earlier version.
bool is_version(const Likeness& stored, const AnnexArrival& file) {
    if (stored.source.sha256 == file.source.sha256 && file.source.rows > 0) {
        return true;
    }
    if (share_most_rows(stored, file) || share_most_areas(stored, file)) {
        return true;
    }
    if (stored.has_same_partner == false || are_other_sets(stored.source, file.source)) {
        return false;
    }
    if (share_half_their_rows(stored, file) || stored.changed_rows > 0 ||
        stored.has_same_partner == true) {
        return true;
    }
    // With no area in common, only a file that may leave out any area can be the same one.
    const Annex annex = file.source.annex;
    return have_same_name(stored.source, file.source) &&
           (stored.shared_areas > 0 || is_scope(annex) || annex == Annex::surge);
}

double share(std::size_t shared, std::size_t first, std::size_t second) {
    return shared == 0 ? 0
                       : static_cast<double>(shared) / static_cast<double>(first + second - shared);
}

auto rank_of(const Likeness& stored, const AnnexArrival& file) {
    const bool has_name = have_same_name(stored.source, file.source);
    return std::tuple(stored.source.sha256 == file.source.sha256, stored.has_same_partner != false,
                      !stored.is_certain && has_name,
                      share(stored.shared_rows, stored.rows, file.source.rows),
                      share(stored.shared_areas, stored.areas, file.areas.size()), has_name);
}

/// How many rows of `other` the file has that `likest` had not: those of a file merged into it.
std::size_t rows_taken_over(const AnnexArrival& file, std::int64_t other, std::int64_t likest) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < file.areas.size(); ++i) {
        if (const std::optional<StoredAnnex>& stored = file.stored[i]) {
            const auto rows_of = [&stored](std::int64_t id) {
                const auto part = std::ranges::find(stored->parts, id, &AnnexPart::source_id);
                return part != stored->parts.end() ? part->rows : AnnexData{"", stored->data.annex};
            };
            count +=
                overlap_of(rows_without(rows_of(other), rows_of(likest)), file.areas[i]).shared();
        }
    }
    return count;
}

std::optional<bool> share_a_partner(const Database& database, const std::set<std::int64_t>& own,
                                    const AnnexSource& stored) {
    const std::set<std::int64_t> others = partners_of(database, stored);
    if (own.empty() || others.empty()) {
        return std::nullopt;
    }
    return std::ranges::any_of(own, [&others](std::int64_t id) { return others.contains(id); });
}

} // namespace

bool are_other_sets(const AnnexSource& first, const AnnexSource& second) {
    // `wakayama (1)` and `wakayama_new` are copies; and any text contains the empty one.
    return !contains(first.set_name, second.set_name) && !contains(second.set_name, first.set_name);
}

std::vector<Likeness> likenesses_to(const Database& database, const AnnexArrival& file) {
    AnnexSources sources(database);
    const std::set<std::int64_t> partners =
        is_scope(file.source.annex) ? partners_of(database, file.areas) : std::set<std::int64_t>();
    const bool has_codes = file.source.annex != Annex::soil;
    std::set<std::string> prefectures;
    for (const AnnexData& data : file.areas) {
        prefectures.insert(data.area_code.substr(0, 2));
    }
    std::vector<Likeness> found;
    for (AnnexSource& source : sources.of(file.source.annex)) {
        if (source.as_of != file.source.as_of) {
            continue;
        }
        Likeness likeness{std::move(source)};
        bool is_near = file.areas.empty() || likeness.source.rows == 0;
        for (const AnnexRevision& revision : sources.revisions_of(likeness.source.id)) {
            likeness.rows += revision.rows;
            likeness.areas += revision.rows > 0 || !is_scope(revision.annex) ? 1 : 0;
            is_near =
                is_near || !has_codes || prefectures.contains(revision.area_code.substr(0, 2));
        }
        for (std::size_t i = 0; i < file.areas.size(); ++i) {
            for (std::size_t k = 0; file.stored[i] && k < file.stored[i]->parts.size(); ++k) {
                const AnnexPart& part = file.stored[i]->parts[k];
                if (part.source_id == likeness.source.id) {
                    const RowOverlap overlap = overlap_of(part.rows, file.areas[i]);
                    likeness.shared_rows += overlap.shared();
                    likeness.changed_rows += overlap.changed;
                    likeness.is_certain = likeness.is_certain && part.is_certain;
                    ++likeness.shared_areas;
                }
            }
        }
        likeness.rows = std::min(likeness.rows, likeness.source.rows);
        likeness.shared_rows = std::min(likeness.shared_rows, likeness.rows);
        if (is_near && !partners.empty()) {
            likeness.has_same_partner = share_a_partner(database, partners, likeness.source);
        }
        if (is_near) {
            found.push_back(std::move(likeness));
        }
    }
    return found;
}

bool is_rival(const Likeness& stored, const AnnexArrival& file, bool is_given) {
    if (stored.has_same_partner == false ||
        (is_given && are_other_sets(stored.source, file.source))) {
        return false;
    }
    const bool is_further_part = !share_half_their_rows(stored, file) &&
                                 (is_given || (covers_every_mesh(file.source.annex) &&
                                               !have_same_name(stored.source, file.source)));
    return !is_further_part && (share_most_rows(stored, file) || share_most_areas(stored, file));
}

std::vector<Likeness> replaced_by(const Database& database, const AnnexArrival& file,
                                  std::vector<Likeness> stored) {
    std::ranges::stable_sort(stored, std::greater(),
                             [&file](const Likeness& each) { return rank_of(each, file); });
    const auto likest = std::ranges::find_if(
        stored, [&file](const Likeness& each) { return is_version(each, file); });
    if (likest == stored.end()) {
        // A file without rows has nothing to be known by, but there may be only one that it can be.
        std::erase_if(
            stored, [&](const Likeness& each) { return are_other_sets(each.source, file.source); });
        const bool is_only =
            file.areas.empty() && stored.size() == 1 &&
            unclaimed_partners(database, file.source.annex, file.source.as_of).empty();
        return is_only ? stored : std::vector<Likeness>();
    }
    std::vector<Likeness> replaced = {*likest};
    for (const Likeness& other : stored) {
        if (other.source.id == likest->source.id || !other.is_certain) {
            continue;
        }
        const bool is_stale_copy = other.changed_rows > 0 && 2 * other.shared_rows > other.rows &&
                                   !are_other_sets(other.source, likest->source);
        // The first release left behind the areas that a correction had dropped.
        const bool is_remnant =
            other.rows < other.source.rows && other.source.name == file.source.name;
        if (is_stale_copy || is_remnant ||
            2 * rows_taken_over(file, other.source.id, likest->source.id) > other.rows) {
            replaced.push_back(other);
        }
    }
    return replaced;
}

} // namespace kijun
