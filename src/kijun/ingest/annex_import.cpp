#include "kijun/ingest/annex_import.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/ingest/annex_losses.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/read/annex/annex_title.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/annex/annex_parts.h"
#include "kijun/store/annex/empty_scopes.h"
#include "kijun/store/area/area_table.h"

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

constexpr std::size_t most_losses_in_refusal = 3;

/// The areas of a 別添, each under the key of its place.
std::vector<AnnexData> keyed_areas(const Database& database, const AnnexFile& file) {
    std::vector<AnnexData> areas = file.areas;
    std::set<std::string> taken;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        areas[i].area_code = key_of_named_area(database, file.listed[i].group, file.listed[i].name,
                                               meshes_of(areas[i]), taken);
        taken.insert(areas[i].area_code);
    }
    return areas;
}

Phrase uncoded_phrase(const UncodedArea& area) {
    return area.namesakes.empty()
               ? Phrase("annex_import.unlisted", {{"area", area.key}})
               : Phrase("annex_import.namesakes",
                        {{"area", area.key}, {"namesakes", join(area.namesakes, ", ")}});
}

} // namespace

AnnexImporter::AnnexImporter(const Database& database, const ImportOptions& options,
                             ImportReport& report)
    : database_(database), options_(options), report_(report), sources_(database),
      writer_(database) {}

void AnnexImporter::roll_back(Memory earlier) {
    memory_ = std::move(earlier);
    writer_.forget();
}

void AnnexImporter::warn(const Location& where, const Phrase& cause) {
    report_.warnings.emplace_back(where, "annex", cause);
}

/// With the id of the stored file that it is, if any.
AnnexSource AnnexImporter::source_of(const AnnexFile& file, const std::string& sha256) {
    AnnexSource source{0, file.name, sha256, file.annex, file.as_of};
    if (const auto named = parse_annex_file_name(file.name); named && named->annex == file.annex) {
        source.set_name = printable(named->set_name);
    }
    for (const AnnexData& data : file.areas) {
        source.rows += data.size();
        source.is_cut = data.is_provisional;
    }
    for (const AnnexSource& stored : sources_.of(file.annex)) {
        // Files without rows are all alike, and the worksheets of a workbook have one hash.
        if (stored.sha256 == sha256 && stored.as_of == source.as_of && stored.rows == source.rows &&
            (source.rows > 0 || stored.set_name == source.set_name)) {
            source.id = stored.id;
        }
    }
    return source;
}

void AnnexImporter::store(const AnnexFile& file, const std::string& sha256) {
    if (file.areas.empty()) {
        memory_.rowless.emplace_back(file, sha256);
    } else if (file.annex == Annex::soil) {
        store(file, source_of(file, sha256), keyed_areas(database_, file));
    } else {
        store(file, source_of(file, sha256), file.areas);
    }
}

void AnnexImporter::store(const AnnexFile& file, AnnexSource source,
                          const std::vector<AnnexData>& areas) {
    AnnexPlan plan = plan_annex(database_, file, source, areas, memory_.given, options_.replace);
    const bool can_be_withdrawn = source.id == 0 && !plan.replaces();
    if (!can_be_withdrawn) {
        weigh(file.name, AnnexLosses(database_).of_planned(plan, areas));
    }
    ImportedAnnex imported{file.name,
                           file.annex,
                           file.as_of,
                           areas.size(),
                           source.rows,
                           file.repeats,
                           plan.count(Outcome::added),
                           plan.count(Outcome::replaced),
                           plan.count(Outcome::unchanged)};
    for (const AnnexData& data : areas) {
        imported.area_keys.push_back(data.area_code);
    }
    for (const AnnexRevision& revision : plan.emptied) {
        imported.replaced += revision.rows > 0 ? 1 : 0;
    }
    if (imported.added + imported.replaced > 0 || (areas.empty() && source.id == 0)) {
        source.id = sources_.store(source);
        if (can_be_withdrawn) {
            memory_.unchecked.push_back(source);
        }
    }
    carry_out(plan, file, source.id, areas);
    for (const GridWarning& notice : file.notices) {
        warn({file.name, notice.line}, notice.cause);
    }
    report_.annexes.push_back(std::move(imported));
}

void AnnexImporter::carry_out(AnnexPlan& plan, const AnnexFile& file, std::int64_t source_id,
                              const std::vector<AnnexData>& areas) {
    // A correction becomes the source of all that it has. Any other file only adds.
    const bool is_correction = plan.replaces();
    std::set<std::int64_t> earlier;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        AreaPlan& area = plan.areas[i];
        if (area.outcome == Outcome::unchanged && !is_correction) {
            for (const std::int64_t id : area.earlier_sources) {
                memory_.given.emplace(area.stored.value().id, id);
            }
            continue;
        }
        const bool is_shared = !area.kept.empty();
        area.kept.push_back({source_id, is_shared ? areas[i] : AnnexData()});
        const std::int64_t id = area.outcome == Outcome::unchanged ? area.stored.value().id
                                : is_shared ? writer_.store(rows_of_parts(area.kept))
                                            : writer_.store(areas[i]);
        if (!is_shared || !file.listed[i].name.empty()) {
            writer_.set_names(id, file.listed[i].name, file.listed[i].group);
        }
        sources_.set_parts(id, area.kept);
        memory_.given.emplace(id, source_id);
        earlier.insert(area.earlier_sources.begin(), area.earlier_sources.end());
        if (is_shared && area.outcome == Outcome::added) {
            warn({file.name, file.listed[i].line},
                 Phrase("annex_import.joined", {{"annex", annex_title(areas[i])}}));
        }
    }
    if (is_correction) {
        for (const AnnexRevision& revision : plan.emptied) {
            sources_.set_source(writer_.store({revision.area_code, revision.annex, revision.as_of}),
                                source_id);
        }
    }
    for (const std::int64_t id : earlier) {
        if (sources_.revisions_of(id).empty()) {
            sources_.erase(id);
            std::erase_if(memory_.unchecked,
                          [id](const AnnexSource& each) { return each.id == id; });
        }
    }
}

void AnnexImporter::store_rowless() {
    auto files = std::exchange(memory_.rowless, {});
    for (auto& entry : files) {
        AnnexFile& file = entry.first;
        const AnnexSource source = source_of(file, entry.second);
        const auto alike = std::ranges::count_if(files, [&file](const auto& each) {
            return each.first.annex == file.annex && each.first.as_of == file.as_of;
        });
        std::vector<AnnexData> areas;
        for (const std::string& code :
             areas_of_rowless(database_, source, static_cast<std::size_t>(alike))) {
            areas.push_back({code, file.annex, file.as_of});
        }
        file.listed.resize(areas.size());
        try {
            // One with a name waits for its 1-1 or 1-2.
            if (areas.empty() && source.id == 0 && source.set_name.empty()) {
                throw InputError({file.name}, Phrase("annex_import.rowless_alone"));
            }
            store(file, source, areas);
        } catch (const InputError& error) {
            refuse_late(file.name, error);
        }
    }
}

void AnnexImporter::weigh(const std::string& file, const std::vector<Phrase>& losses) {
    for (const Phrase& loss : losses) {
        report_.losses.push_back({file, loss});
    }
    if (losses.empty() || options_.accept_loss) {
        return;
    }
    std::vector<Phrase> first = losses;
    if (losses.size() > most_losses_in_refusal) {
        first.resize(most_losses_in_refusal);
        first.push_back(Phrase("annex_loss.more", {{"count", losses.size() - first.size()}}));
    }
    throw InputError({file}, Phrase("annex_loss.refused",
                                    {{"losses", Phrase::joined(first, "base.semicolon")}}));
}

void AnnexImporter::refuse_late(const std::string& file, const InputError& error) {
    report_.refusal_causes.push_back(error.phrase());
    report_.files -= std::min<std::size_t>(report_.files, 1);
    std::erase_if(report_.warnings,
                  [&file](const ImportWarning& each) { return each.location.file == file; });
}

void AnnexImporter::withdraw_lossy_files() {
    std::vector<AnnexSource> lossy;
    AnnexLosses losses(database_);
    for (const AnnexSource& source : memory_.unchecked) {
        try {
            weigh(source.name, losses.of_stored(source));
        } catch (const InputError& error) {
            refuse_late(source.name, error);
            lossy.push_back(source);
        }
    }
    for (const AnnexSource& source : lossy) {
        withdraw_annex_source(database_, writer_, source.id);
        std::erase_if(report_.annexes, [&source](const ImportedAnnex& each) {
            return each.file == source.name && each.annex == source.annex;
        });
    }
    if (!lossy.empty()) {
        settle_empty_scopes(database_, writer_);
        writer_.finish();
        tie_annex_areas(database_);
    }
}

void AnnexImporter::tie_areas() {
    const std::vector<UncodedArea> uncoded = tie_annex_areas(database_);
    if (uncoded.empty()) {
        return;
    }
    const bool has_table = has_area_table(database_);
    std::set<std::string> sheets;
    for (const ImportedSheet& sheet : report_.sheets) {
        sheets.insert(name_key(sheet.area.name));
    }
    for (const AnnexSource& source : sources_.of(Annex::soil)) {
        const bool is_given = std::ranges::any_of(
            memory_.given, [&source](const auto& part) { return part.second == source.id; });
        std::size_t waiting = 0;
        for (const UncodedArea& area : uncoded) {
            if (!area.source_ids.contains(source.id)) {
                continue;
            }
            if (area.has_sheet || (!has_table && area.namesakes.empty())) {
                ++waiting;
            } else if (is_given || report_.listed_areas > 0 ||
                       sheets.contains(name_key(area.name))) {
                report_.warnings.emplace_back(Location{source.name}, "code", uncoded_phrase(area));
            }
        }
        if (is_given && waiting > 0) {
            report_.warnings.emplace_back(Location{source.name}, "code",
                                          Phrase("annex_import.no_codes", {{"count", waiting}}));
        }
    }
}

void AnnexImporter::finish() {
    store_rowless();
    if (!memory_.given.empty()) {
        settle_empty_scopes(database_, writer_);
        writer_.finish();
    }
    // First, so that an area is held against what it had under an earlier code.
    tie_areas();
    withdraw_lossy_files();
}

} // namespace kijun
