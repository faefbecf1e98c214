#include "kijun/ingest/removal.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/ingest/reparse.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/annex/annex_parts.h"
#include "kijun/store/annex/annex_writer.h"
#include "kijun/store/area/area_identity.h"
#include "kijun/store/area/area_table_files.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/sheet/corrections.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/sheet/sheet_writer.h"

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

std::set<Annex> wanted_annexes(const std::vector<std::string>& numbers) {
    std::set<Annex> annexes;
    for (const std::string& number : numbers) {
        if (number == "all") {
            annexes.insert(annexes_of_any_year.begin(), annexes_of_any_year.end());
        } else if (const auto annex = parse_annex(normalize(number))) {
            annexes.insert(*annex);
        } else {
            throw UsageError(Phrase("remove.no_such_annex", {{"number", abbreviate(number)}}));
        }
    }
    return annexes;
}

/// Every revision of these annexes, or else of the sheet, whatever its date, and without its
/// source.
std::vector<RemovedRevision> candidates(const Database& database, const std::string& where,
                                        const std::set<Annex>& annexes) {
    SheetLoader sheet_loader(database);
    AnnexLoader annex_loader(database);
    std::vector<RemovedRevision> found;
    for (const StoredArea& area : areas_with_revisions(database, where)) {
        const auto add = [&](const auto& revisions, std::optional<Annex> annex) {
            std::optional<Date> previous;
            for (const auto& revision : revisions) {
                found.push_back({area, revision.as_of, annex, 0, "", previous, revision.id});
                previous = revision.as_of;
            }
        };
        if (annexes.empty()) {
            add(sheet_loader.revisions(area), std::nullopt);
        }
        for (const Annex annex : annexes) {
            add(annex_loader.revisions(area, annex), annex);
        }
    }
    return found;
}

AnnexRevision annex_revision(AnnexLoader& loader, const RemovedRevision& removed) {
    const std::vector<AnnexRevision> all = loader.revisions(removed.area, removed.annex.value());
    return all.at(static_cast<std::size_t>(std::ranges::find(all, removed.id, &AnnexRevision::id) -
                                           all.begin()));
}

std::vector<RemovedRevision> revisions_asked_for(const Database& database,
                                                 const RemovalRequest& request) {
    // An empty name, as an unset variable in a script gives, must not mean the country.
    if (trim(request.where).empty()) {
        throw UsageError(Phrase("remove.no_area"));
    }
    std::vector<RemovedRevision> plan =
        candidates(database, request.where, wanted_annexes(request.annexes));
    const bool of_sheet = request.annexes.empty();
    if (plan.empty()) {
        throw Error(
            Phrase(of_sheet ? "remove.no_sheet" : "remove.no_annex", {{"area", request.where}}));
    }
    std::set<std::string> dates;
    for (const RemovedRevision& revision : plan) {
        dates.insert(to_string(revision.as_of));
    }
    const std::string known = join({dates.begin(), dates.end()}, ", ");
    if (!request.as_of && dates.size() > 1) {
        throw UsageError(Phrase("remove.which_date", {{"area", request.where}, {"dates", known}}));
    }
    std::erase_if(
        plan, [&](const RemovedRevision& r) { return request.as_of && r.as_of != request.as_of; });
    if (plan.empty()) {
        throw Error(Phrase(
            of_sheet ? "remove.no_sheet_dated" : "remove.no_annex_dated",
            {{"area", request.where}, {"date", to_string(*request.as_of)}, {"dates", known}}));
    }
    return plan;
}

/// A zip's members, a workbook's worksheets and a folder's files are named after it.
bool is_imported_as(const ImportedFile& file, std::string_view name) {
    std::string_view rest = file.name;
    return consume(rest, name) &&
           (rest.empty() || name.ends_with('/') || rest.find_first_of("/\\[") == 0);
}

std::vector<ImportedFile> files_asked_for(const Database& database, const std::string& name) {
    const std::vector<ImportedFile> all = imported_files(database);
    const bool is_id = std::ranges::count(all, name, &ImportedFile::id) > 0;
    std::vector<ImportedFile> files;
    std::set<std::pair<std::string, std::string>> seen;
    bool keeps_newer_table = false;
    for (const ImportedFile& file : all) {
        const bool is_table = file.kind == ImportedFile::Kind::area_table;
        if (is_id ? file.id != name : !is_imported_as(file, name)) {
            keeps_newer_table = keeps_newer_table || is_table;
        } else if (is_table && keeps_newer_table) {
            throw Error(Phrase("remove.newer_table", {{"file", file.name}}));
        } else if (!seen.emplace(file.name, file.kind_name()).second) {
            throw Error(Phrase("remove.which_file", {{"file", file.name}}));
        } else {
            files.push_back(file);
        }
    }
    if (files.empty()) {
        throw Error(Phrase("remove.no_file", {{"file", abbreviate(name, 200)}}));
    }
    return files;
}

std::vector<RemovedRevision> revisions_from(const Database& database,
                                            const std::vector<ImportedFile>& files) {
    auto sheets_by_source = revisions_by_source(database, false);
    // Their ids, under the annex that they are of; those of sheets under none.
    std::map<std::optional<Annex>, std::set<std::int64_t>> wanted;
    for (const ImportedFile& file : files) {
        if (file.annex) {
            for (const AnnexRevision& revision : AnnexSources(database).revisions_of(file.row)) {
                wanted[file.annex].insert(revision.id);
            }
        } else if (file.kind == ImportedFile::Kind::sheets) {
            const std::vector<std::int64_t>& ids = sheets_by_source[file.row];
            wanted[std::nullopt].insert(ids.begin(), ids.end());
        }
    }
    std::vector<RemovedRevision> plan;
    for (const auto& [annex, ids] : wanted) {
        bool follows_removed = false;
        for (RemovedRevision& revision :
             candidates(database, "", annex ? std::set<Annex>{*annex} : std::set<Annex>())) {
            if (follows_removed && revision.previous) {
                revision.previous = plan.back().previous;
            }
            follows_removed = ids.contains(revision.id);
            if (follows_removed) {
                plan.push_back(std::move(revision));
            }
        }
    }
    return plan;
}

void add_rows_and_sources(const Database& database, std::vector<RemovedRevision>& plan) {
    SheetLoader sheet_loader(database);
    AnnexLoader annex_loader(database);
    for (RemovedRevision& removed : plan) {
        if (removed.annex) {
            const AnnexRevision revision = annex_revision(annex_loader, removed);
            removed.rows = revision.rows;
            removed.source = join(annex_loader.sources(revision), ", ");
        } else {
            const Sheet sheet = sheet_loader.load(removed.id);
            removed.area = sheet.area;
            removed.rows = sheet.criteria.size();
            removed.source = sheet.source.name;
        }
    }
}

/// Gives whether the areas' codes are to be looked up again.
bool remove_sheets(const Database& database, const Removal& plan) {
    bool has_lost_codes = false;
    for (const RemovedRevision& removed : plan.revisions) {
        if (removed.annex) {
            continue;
        }
        // A code outlives a revision that is removed, but not a file that is taken back.
        const std::string code = plan.files.empty() ? "" : code_brought_by(database, removed.id);
        const std::int64_t area_id = remove_revision(database, removed.id);
        if (!code.empty()) {
            forget_code(database, code);
            has_lost_codes = true;
        }
        settle_area(database, area_id);
    }
    remove_unused(database);
    return has_lost_codes;
}

void remove_annexes(const Database& database, const Removal& plan) {
    for (const ImportedFile& file : plan.files) {
        if (file.annex) {
            remove_annex_source(database, file.row);
        }
    }
    if (plan.files.empty() && plan.revisions.front().annex) {
        AnnexLoader loader(database);
        std::vector<AnnexRevision> annexes;
        annexes.reserve(plan.revisions.size());
        for (const RemovedRevision& removed : plan.revisions) {
            annexes.push_back(annex_revision(loader, removed));
        }
        remove_annex_revisions(database, annexes);
    }
}

} // namespace

std::size_t Removal::size() const {
    const auto is_undated = [](const ImportedFile& file) { return !file.first_as_of; };
    return revisions.size() + static_cast<std::size_t>(std::ranges::count_if(files, is_undated));
}

Removal plan_removal(const Database& database, const RemovalRequest& request) {
    Removal plan;
    if (request.file.empty()) {
        plan.revisions = revisions_asked_for(database, request);
    } else if (!request.where.empty() || request.as_of || !request.annexes.empty()) {
        throw UsageError(Phrase("remove.file_alone"));
    } else {
        plan.files = files_asked_for(database, request.file);
        plan.revisions = revisions_from(database, plan.files);
    }
    add_rows_and_sources(database, plan.revisions);
    return plan;
}

void carry_out(const Database& database, const Removal& plan) {
    remove_annexes(database, plan);
    bool has_lost_codes = remove_sheets(database, plan);
    for (const ImportedFile& file : plan.files) {
        if (file.kind == ImportedFile::Kind::area_table) {
            remove_area_table_file(database, file.row);
            has_lost_codes = true;
        } else if (file.kind == ImportedFile::Kind::corrections) {
            remove_corrections(database, file.name);
            const ReparseReport report = reparse(database, ReparseScope::correctable);
            if (!report.problems.empty()) {
                throw Error(report.problems.front());
            }
        }
    }
    if (has_lost_codes) {
        assign_codes(database);
    }
    tie_annex_areas(database);
}

} // namespace kijun
