#include "kijun/store/annex/empty_scopes.h"

#include "kijun/model/annex/row_sets.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

Annex valued_annex(Annex scope) {
    return scope == Annex::surface_scope ? Annex::surface : Annex::runoff;
}

/// Pairs the files of one of 1-3 and 1-4 with those of its 1-1 or 1-2.
class ScopePairing {
public:
    ScopePairing(const Database& database, Annex scope)
        : sources_(database), loader_(database), statements_(database), scope_(scope),
          valued_(sources_.of(valued_annex(scope))) {}

    /// Adds the files that have any of an area's `meshes`. Having the area is not enough, since two
    /// forecast areas may share one. The meshes are fetched only if they could add a file.
    void add_partners(const std::string& key, const std::function<std::vector<Mesh>()>& meshes,
                      std::set<std::int64_t>& partners) {
        for (const AnnexRevision& revision : sources_.filed_under(key, valued_annex(scope_))) {
            if (const auto sole = sole_source(revision); sole && partners.contains(*sole)) {
                continue;
            }
            for (const AnnexPart& part : sources_.parts_of(revision.id, loader_.load(revision))) {
                if (share_a_mesh(meshes(), meshes_of(part.rows))) {
                    partners.insert(part.source_id);
                }
            }
        }
    }

    /// For a file without rows: the files that alone gave an area which it is silent about.
    std::set<std::int64_t> partners_in_silence(const AnnexSource& file) {
        std::set<std::int64_t> partners;
        for (const AnnexRevision& silent : sources_.revisions_of(file.id)) {
            for (const AnnexRevision& valued :
                 sources_.filed_under(silent.area_code, valued_annex(scope_))) {
                if (const auto sole = sole_source(valued)) {
                    partners.insert(*sole);
                }
            }
        }
        return partners;
    }

    /// For a stored file with rows: its partners, and the prefectures of its own areas.
    std::pair<std::vector<AnnexSource>, std::set<std::string>> reach_of(const AnnexSource& file) {
        std::set<std::int64_t> ids;
        std::set<std::string> prefectures;
        for (const AnnexRevision& revision : sources_.revisions_of(file.id)) {
            if (revision.rows > 0) {
                add_partners(
                    revision.area_code, [&] { return meshes_given(revision, file.id); }, ids);
                prefectures.insert(revision.area_code.substr(0, 2));
            }
        }
        return {valued_where([&ids](const AnnexSource& each) { return ids.contains(each.id); }),
                prefectures};
    }

    std::vector<AnnexSource> namesakes_of(const AnnexSource& file) const {
        return valued_where([&file](const AnnexSource& each) {
            return !file.set_name.empty() && each.set_name == file.set_name;
        });
    }

    std::vector<AnnexSource> unclaimed(Date as_of) {
        std::set<std::int64_t> claimed;
        for (const AnnexSource& file : sources_.of(scope_)) {
            if (file.as_of == as_of) {
                for (const AnnexSource& partner :
                     file.rows > 0 ? reach_of(file).first : namesakes_of(file)) {
                    claimed.insert(partner.id);
                }
            }
        }
        Date newest;
        for (const AnnexSource& file : valued_) {
            newest = file.as_of <= as_of ? std::max(newest, file.as_of) : newest;
        }
        return valued_where([&](const AnnexSource& each) {
            return each.as_of == newest && !claimed.contains(each.id);
        });
    }

private:
    template <typename Wanted>
    std::vector<AnnexSource> valued_where(const Wanted& wanted) const {
        std::vector<AnnexSource> found;
        std::ranges::copy_if(valued_, std::back_inserter(found), wanted);
        return found;
    }

    std::optional<std::int64_t> sole_source(const AnnexRevision& revision) {
        return statements_["SELECT min(source_id) FROM annex_part WHERE revision_id = ? "
                           "GROUP BY revision_id HAVING count(*) = 1"]
            .find(revision.id);
    }

    std::vector<Mesh> meshes_given(const AnnexRevision& revision, std::int64_t source_id) {
        const auto parts = sources_.parts_of(revision.id, loader_.load(revision));
        return meshes_of(std::ranges::find(parts, source_id, &AnnexPart::source_id)->rows);
    }

    AnnexSources sources_;
    AnnexLoader loader_;
    StatementCache statements_;
    Annex scope_;
    std::vector<AnnexSource> valued_;
};

/// A file knows nothing of the areas that a later 1-1 brings, so one counts only if it is the
/// first.
void drop_later_partners(std::vector<AnnexSource>& partners, Date as_of) {
    if (!partners.empty()) {
        const Date until =
            std::max(as_of, std::ranges::min(partners, {}, &AnnexSource::as_of).as_of);
        std::erase_if(partners, [until](const AnnexSource& each) { return each.as_of > until; });
    }
}

/// For a file without rows and without a namesake: those that are left over, if there are as many
/// such files as that.
std::vector<AnnexSource> leftover_partners(ScopePairing& pairing, const AnnexSource& file,
                                           const std::vector<AnnexSource>& files) {
    std::vector<AnnexSource> left = pairing.unclaimed(file.as_of);
    std::erase_if(left, [&file](const AnnexSource& each) {
        return !file.set_name.empty() && !each.set_name.empty();
    });
    const auto rowless = std::ranges::count_if(files, [&](const AnnexSource& each) {
        return each.as_of == file.as_of && each.rows == 0 && pairing.namesakes_of(each).empty();
    });
    return rowless >= std::ssize(left) ? left : std::vector<AnnexSource>();
}

using SilentAreas = std::map<std::pair<std::string, Date>, const AnnexSource*>;

SilentAreas silent_areas(const Database& database, const std::vector<AnnexSource>& files,
                         EmptyScopes& result) {
    AnnexSources sources(database);
    ScopePairing pairing(database, files.front().annex);
    SilentAreas silent;
    for (const AnnexSource& file : files) {
        if (file.is_cut) {
            continue;
        }
        auto [partners, prefectures] = pairing.reach_of(file);
        partners = file.rows == 0 ? pairing.namesakes_of(file) : partners;
        if (file.rows == 0 && partners.empty()) {
            partners = leftover_partners(pairing, file, files);
            std::vector<std::string>& names =
                result.rowless.emplace_back(EmptyScopes::Rowless{file}).partners;
            std::ranges::transform(partners, std::back_inserter(names), &AnnexSource::name);
        }
        drop_later_partners(partners, file.as_of);
        for (const AnnexSource& partner : partners) {
            for (const AnnexRevision& revision : sources.revisions_of(partner.id)) {
                // 1-1 may be one file for the whole country, and 1-3 a file for each prefecture.
                if (file.rows == 0 || prefectures.contains(revision.area_code.substr(0, 2))) {
                    silent.try_emplace({revision.area_code, file.as_of}, &file);
                }
            }
        }
    }
    return silent;
}

} // namespace

std::set<std::int64_t> partners_of(const Database& database,
                                   const std::vector<AnnexData>& scope_rows) {
    std::set<std::int64_t> partners;
    if (!scope_rows.empty()) {
        ScopePairing pairing(database, scope_rows.front().annex);
        for (const AnnexData& data : scope_rows) {
            pairing.add_partners(
                data.area_code, [&data] { return meshes_of(data); }, partners);
        }
    }
    return partners;
}

std::set<std::int64_t> partners_of(const Database& database, const AnnexSource& scope_file) {
    ScopePairing pairing(database, scope_file.annex);
    if (scope_file.rows == 0) {
        return pairing.partners_in_silence(scope_file);
    }
    std::set<std::int64_t> partners;
    for (const AnnexSource& partner : pairing.reach_of(scope_file).first) {
        partners.insert(partner.id);
    }
    return partners;
}

std::vector<AnnexSource> unclaimed_partners(const Database& database, Annex scope, Date as_of) {
    return ScopePairing(database, scope).unclaimed(as_of);
}

EmptyScopes settle_empty_scopes(const Database& database, AnnexWriter& writer) {
    AnnexSources sources(database);
    EmptyScopes result;
    for (const Annex scope : {Annex::surface_scope, Annex::runoff_scope}) {
        std::vector<AnnexSource> files = sources.of(scope);
        if (files.empty()) {
            continue;
        }
        // Of two files that are silent about one area, the same must be named in any order.
        std::ranges::stable_sort(files, {}, &AnnexSource::name);
        const SilentAreas silent = silent_areas(database, files, result);
        for (const AnnexSource& file : files) {
            for (const AnnexRevision& revision : sources.revisions_of(file.id)) {
                if (revision.rows > 0 || file.is_cut) {
                    continue;
                }
                const auto area = silent.find({revision.area_code, revision.as_of});
                if (area == silent.end()) {
                    writer.remove(revision);
                } else if (area->second != &file) {
                    sources.set_source(revision.id, area->second->id);
                }
            }
        }
        for (const auto& [area, file] : silent) {
            const std::vector<AnnexRevision> stored = sources.filed_under(area.first, scope);
            if (std::ranges::count(stored, area.second, &AnnexRevision::as_of) == 0) {
                sources.set_source(writer.store({area.first, scope, area.second}), file->id);
                result.added.push_back({*file, area.first});
            }
        }
    }
    return result;
}

} // namespace kijun
