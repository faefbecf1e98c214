#include "kijun/store/annex/empty_scopes.h"

#include <algorithm>

namespace kijun {
namespace {

Annex valued_annex(Annex scope) {
    return scope == Annex::surface_scope ? Annex::surface : Annex::runoff;
}

std::set<std::string> areas_of_sources(AnnexSources& sources,
                                       const std::vector<AnnexSource>& files) {
    std::set<std::string> areas;
    for (const AnnexSource& file : files) {
        for (const AnnexRevision& revision : sources.revisions_of(file.id)) {
            areas.insert(revision.area_code);
        }
    }
    return areas;
}

/// A file knows nothing of the areas that a later 1-1 brings, so one counts only if it is the
/// first.
void drop_later_files(std::vector<AnnexSource>& files, Date as_of) {
    if (!files.empty()) {
        const Date until = std::max(as_of, std::ranges::min(files, {}, &AnnexSource::as_of).as_of);
        std::erase_if(files, [until](const AnnexSource& each) { return each.as_of > until; });
    }
}

std::set<std::string> areas_of_namesakes(AnnexSources& sources, const AnnexSource& file) {
    std::vector<AnnexSource> files = sources.of(valued_annex(file.annex));
    std::erase_if(files, [&file](const AnnexSource& each) {
        return file.set_name.empty() || each.set_name != file.set_name;
    });
    drop_later_files(files, file.as_of);
    return areas_of_sources(sources, files);
}

/// The areas of the files of 1-1 or 1-2 that have an area which this one lists.
std::set<std::string> areas_of_partners(const Database& database, const AnnexSource& file) {
    Statement select(database, R"(
        SELECT DISTINCT p.source_id, v.as_of, substr(r.key, 1, 2) FROM _annex_part own
        JOIN _annex_revision r ON r.id = own.revision_id
        JOIN _annex_revision v ON v.key = r.key AND v.annex = ?2
        JOIN _annex_part p ON p.revision_id = v.id
        WHERE own.source_id = ?1 AND r.row_count > 0)");
    std::vector<AnnexSource> partners;
    std::set<std::string> prefectures;
    for (select.with(file.id, to_string(valued_annex(file.annex))); select.next();) {
        partners.push_back({.id = select.id(0), .as_of = select.date(1)});
        prefectures.insert(select.text(2));
    }
    drop_later_files(partners, file.as_of);
    AnnexSources sources(database);
    std::set<std::string> areas = areas_of_sources(sources, partners);
    // 1-1 may be one file for the whole country, and 1-3 a file for each prefecture.
    std::erase_if(
        areas, [&](const std::string& code) { return !prefectures.contains(code.substr(0, 2)); });
    return areas;
}

bool has_revision_of(AnnexSources& sources, const std::string& area, const AnnexSource& file) {
    return std::ranges::count(sources.filed_under(area, file.annex), file.as_of,
                              &AnnexRevision::as_of) > 0;
}

} // namespace

std::set<std::string> areas_of_rowless(const Database& database, const AnnexSource& file,
                                       std::size_t rowless) {
    AnnexSources sources(database);
    if (std::set<std::string> named = areas_of_namesakes(sources, file); !named.empty()) {
        return named;
    }
    std::vector<AnnexSource> files = sources.of(valued_annex(file.annex));
    std::erase_if(files, [&file](const AnnexSource& each) {
        return !file.set_name.empty() && !each.set_name.empty();
    });
    drop_later_files(files, file.as_of);
    // The revisions of one set count once.
    std::set<std::string> all;
    std::set<std::string> left;
    std::size_t sets = 0;
    std::size_t sets_left = 0;
    for (const AnnexSource& each : files) {
        const std::set<std::string> areas = areas_of_sources(sources, {each});
        const bool is_new = std::ranges::find_first_of(areas, all) == areas.end();
        sets += is_new ? 1 : 0;
        all.insert(areas.begin(), areas.end());
        if (std::ranges::none_of(areas, [&](const std::string& area) {
                return has_revision_of(sources, area, file);
            })) {
            sets_left += is_new ? 1 : 0;
            left.insert(areas.begin(), areas.end());
        }
    }
    if (sets == 1) {
        return all;
    }
    return sets_left <= rowless ? left : std::set<std::string>();
}

void settle_empty_scopes(const Database& database, AnnexWriter& writer) {
    AnnexSources sources(database);
    for (const Annex scope : {Annex::surface_scope, Annex::runoff_scope}) {
        std::vector<AnnexSource> files = sources.of(scope);
        // Of two files that are silent about one area, the same must be named in any order.
        std::ranges::stable_sort(files, {}, &AnnexSource::name);
        for (const AnnexSource& file : files) {
            for (const AnnexRevision& revision : sources.revisions_of(file.id)) {
                if (revision.rows == 0 &&
                    sources.filed_under(revision.area_code, valued_annex(scope)).empty() &&
                    std::ranges::none_of(sources.filed_under(revision.area_code, scope),
                                         [](const AnnexRevision& each) { return each.rows > 0; })) {
                    writer.remove(revision);
                }
            }
            if (file.is_cut) {
                continue;
            }
            for (const std::string& area : file.rows > 0 ? areas_of_partners(database, file)
                                                         : areas_of_namesakes(sources, file)) {
                if (!has_revision_of(sources, area, file)) {
                    sources.set_source(writer.store({area, scope, file.as_of}), file.id);
                }
            }
        }
    }
}

} // namespace kijun
