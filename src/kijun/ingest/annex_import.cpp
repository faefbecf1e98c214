#include "kijun/ingest/annex_import.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/read/annex/annex_title.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/annex/empty_scopes.h"

#include <algorithm>

namespace kijun {
namespace {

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

AnnexSource source_of(const AnnexFile& file, const std::string& sha256) {
    AnnexSource source{0, file.name, sha256, file.annex, file.as_of};
    if (const auto named = parse_annex_file_name(file.name); named && named->annex == file.annex) {
        source.set_name = named->set_name;
    }
    for (const AnnexData& data : file.areas) {
        source.rows += data.size();
    }
    return source;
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
    report_.warnings.push_back(ImportWarning::of(where, "annex", cause));
}

void AnnexImporter::store(const AnnexFile& file, const std::string& sha256) {
    if (file.areas.empty()) {
        memory_.rowless.emplace_back(file, sha256);
    } else if (file.annex == Annex::soil) {
        store(file, sha256, keyed_areas(database_, file));
    } else {
        store(file, sha256, file.areas);
    }
}

void AnnexImporter::store(const AnnexFile& file, const std::string& sha256,
                          const std::vector<AnnexData>& areas) {
    const AnnexSource source = source_of(file, sha256);
    AnnexPlan plan = plan_annex(database_, file, source, areas, memory_.given, options_.replace);
    ImportedAnnex imported{file.name,    file.annex,  file.as_of,
                           areas.size(), source.rows, file.repeats};
    imported.replaced = plan.dropped.size();
    for (const AreaPlan& area : plan.areas) {
        ++(area.outcome == Outcome::added      ? imported.added
           : area.outcome == Outcome::replaced ? imported.replaced
                                               : imported.unchanged);
    }
    if (plan.is_news) {
        carry_out(plan, file, source, areas);
    } else {
        memory_.given.insert(plan.copies.begin(), plan.copies.end());
    }
    for (const auto& notices : {plan.notices, file.notices}) {
        for (const GridWarning& notice : notices) {
            warn({file.name, notice.line}, notice.cause);
        }
    }
    report_.annexes.push_back(std::move(imported));
}

void AnnexImporter::carry_out(AnnexPlan& plan, const AnnexFile& file, AnnexSource source,
                              const std::vector<AnnexData>& areas) {
    source.id = plan.replaced.empty() ? 0 : plan.replaced.front().source.id;
    const std::int64_t source_id = sources_.store(source);
    memory_.given.insert(source_id);
    for (std::size_t i = 0; i < areas.size(); ++i) {
        AreaPlan& area = plan.areas[i];
        const std::int64_t id = area.outcome == Outcome::unchanged
                                    ? writer_.find(areas[i]).value()
                                    : writer_.store(area.joined ? *area.joined : areas[i]);
        if (area.kept.empty() || !file.listed[i].name.empty()) {
            writer_.set_names(id, file.listed[i].name, file.listed[i].group);
        }
        area.kept.push_back({source_id, area.kept.empty() ? AnnexData() : areas[i]});
        sources_.set_parts(id, area.kept);
    }
    for (const StoredAnnex& dropped : plan.dropped) {
        if (dropped.parts.empty()) {
            writer_.remove(dropped.revision);
        } else {
            sources_.set_parts(writer_.store(dropped.data), dropped.parts);
        }
    }
    for (const Likeness& old : plan.replaced) {
        memory_.doubted.erase(old.source.id);
        if (old.source.id != source_id) {
            for (const AnnexRevision& silent : sources_.revisions_of(old.source.id)) {
                writer_.remove(silent);
            }
            sources_.erase(old.source.id);
        }
    }
    for (const std::int64_t id : plan.doubted) {
        memory_.doubted[id] = file.name;
    }
}

void AnnexImporter::settle_scopes() {
    const EmptyScopes scopes = settle_empty_scopes(database_, writer_);
    AnnexLoader loader(database_);
    for (const auto& [source, area_code] : scopes.added) {
        const Date eve = date_from_day_number(day_number(source.as_of) - 1);
        const auto before = loader.revision_at(area_code, source.annex, eve);
        if (before && before->rows > 0) {
            warn({source.name},
                 Phrase("annex_import.scope_ended",
                        {{"annex", annex_title({area_code, source.annex, source.as_of})},
                         {"count", before->rows},
                         {"date", to_string(before->as_of)}}));
        }
    }
    for (const auto& [source, partners] : scopes.rowless) {
        if (memory_.given.contains(source.id)) {
            warn({source.name}, partners.empty() ? Phrase("annex_import.rowless_alone")
                                                 : Phrase("annex_import.rowless_paired",
                                                          {{"files", join(partners, ", ")}}));
        }
    }
}

void AnnexImporter::tie_areas() {
    const std::vector<UncodedArea> uncoded = tie_annex_areas(database_);
    if (uncoded.empty()) {
        return;
    }
    const bool has_table = Statement(database_, "SELECT 1 FROM area_table").find().has_value();
    std::set<std::string> sheets;
    for (const ImportedSheet& sheet : report_.sheets) {
        sheets.insert(name_key(sheet.area.name));
    }
    for (const AnnexSource& source : sources_.of(Annex::soil)) {
        const bool is_given = memory_.given.contains(source.id);
        std::size_t waiting = 0;
        for (const UncodedArea& area : uncoded) {
            if (!area.source_ids.contains(source.id)) {
                continue;
            }
            if (area.has_sheet || (!has_table && area.namesakes.empty())) {
                ++waiting;
            } else if (is_given || report_.listed_areas > 0 ||
                       sheets.contains(name_key(area.name))) {
                report_.warnings.push_back(
                    ImportWarning::of({source.name}, "code", uncoded_phrase(area)));
            }
        }
        if (is_given && waiting > 0) {
            report_.warnings.push_back(ImportWarning::of(
                {source.name}, "code", Phrase("annex_import.no_codes", {{"count", waiting}})));
        }
    }
}

void AnnexImporter::finish() {
    for (const auto& [file, sha256] : std::exchange(memory_.rowless, {})) {
        store(file, sha256, file.areas);
    }
    for (const auto& doubt : std::exchange(memory_.doubted, {})) {
        warn({doubt.second}, Phrase("annex_import.doubt"));
    }
    if (!memory_.given.empty()) {
        settle_scopes();
        writer_.finish();
    }
    tie_areas();
}

} // namespace kijun
