#include "kijun/ingest/sheet_import.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/ingest/kept_rows.h"
#include "kijun/ingest/sheet_losses.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/store/area/area_identity.h"

#include <algorithm>
#include <map>
#include <utility>

namespace kijun {
namespace {

bool same_heading(const Sheet& a, const Sheet& b) {
    return a.office == b.office && a.primary_division == b.primary_division &&
           a.municipal_group == b.municipal_group &&
           name_key(a.area.full_name()) == name_key(b.area.full_name());
}

/// A cell that a correction makes the same would not be so once the correction is withdrawn.
std::set<std::pair<std::string, std::string>> corrected_cells(const Sheet& sheet) {
    std::set<std::pair<std::string, std::string>> cells;
    for (const Criterion& criterion : sheet.criteria) {
        if (!criterion.rule->correction.empty()) {
            cells.emplace(criterion.label(), wording_key(criterion.rule->text));
        }
    }
    return cells;
}

Location place_of(const Sheet& sheet, int line = 0) {
    return {sheet.source.name, line > 0 ? line : sheet.criteria.front().source_line};
}

bool closes_legacy_sheet(const Criterion& criterion) {
    return criterion.warning.warning_class == WarningClass::information;
}

void check_strictly(const Sheet& sheet) {
    for (const Notice& notice : sheet.notices) {
        if (notice.kind == Notice::Kind::unparsed || notice.kind == Notice::Kind::unseen ||
            is_lost_row(sheet, notice)) {
            throw InputError(place_of(sheet, notice.source_line),
                             Phrase("import.strict", {{"cause", notice.cause}}));
        }
    }
}

} // namespace

SheetImporter::SheetImporter(const Database& database, const ImportOptions& options,
                             ImportReport& report)
    : database_(database), options_(options), report_(report) {
    roll_back({});
}

void SheetImporter::roll_back(Memory earlier) {
    given_ = std::move(earlier);
    // Both remember rows by their ids.
    writer_ = std::make_unique<SheetWriter>(database_, parser_version);
    loader_ = std::make_unique<SheetLoader>(database_);
}

void SheetImporter::hold_against_earlier(Sheet& sheet, const SheetWriter::Slot& slot,
                                         bool is_text) {
    const bool may_lack_last_row =
        sheet.layout == Layout::legacy && std::ranges::none_of(sheet.criteria, closes_legacy_sheet);
    if (slot.revision_id && !may_lack_last_row) {
        return;
    }
    StoredArea area;
    area.id = slot.area_id.value();
    std::vector<Revision> earlier = loader_->revisions(area);
    std::erase_if(earlier, [&sheet](const Revision& each) { return each.as_of >= sheet.as_of; });
    if (earlier.empty()) {
        return;
    }
    const Sheet before = loader_->load(earlier.back().id);
    // The legacy layout has no row that every sheet must end in, so only the area's own past can
    // show that one is cut off at the end of a line.
    if (may_lack_last_row && closes_legacy_sheet(before.criteria.back())) {
        const int line = sheet.criteria.back().source_line;
        if (!options_.partial) {
            const Phrase sign("sheet.cut.no_last_row",
                              {{"warning", before.criteria.back().warning.name()},
                               {"date", to_string(before.as_of)}});
            throw InputError(place_of(sheet, line), Phrase("sheet.cut_off", {{"sign", sign}}));
        }
        if (!std::exchange(sheet.partial, true)) {
            sheet.notices.push_back({Notice::Kind::incomplete, line, Phrase("sheet.partial")});
        }
    }
    if (!slot.revision_id && !sheet.partial) {
        weigh_losses(sheet, sheet_losses(before, sheet, is_text));
    }
}

void SheetImporter::weigh_losses(const Sheet& sheet, const std::vector<Phrase>& losses) {
    for (const Phrase& loss : losses) {
        report_.losses.push_back({sheet.source.name, loss});
    }
    if (!losses.empty() && !options_.accept_loss) {
        throw InputError({sheet.source.name}, Phrase::joined(losses));
    }
}

Outcome SheetImporter::compare_with_stored(const Sheet& sheet, std::int64_t revision_id) {
    const Sheet stored = loader_->load(revision_id);
    if (stored.is_provisional != sheet.is_provisional) {
        throw InputError(place_of(sheet),
                         Phrase("provisional.same_date",
                                {{"title", revision_title(sheet.area.full_name(), sheet.as_of)}}));
    }
    const bool is_ours = given_.contains(revision_id);
    const bool may_replace = options_.replace && !is_ours;
    if (const auto difference = first_difference(stored, sheet)) {
        if (may_replace) {
            weigh_losses(sheet, sheet_losses(stored, sheet));
            return Outcome::replaced;
        }
        throw InputError(place_of(sheet, difference->line),
                         Phrase(is_ours ? "import.conflict_given" : "import.conflict_stored",
                                {{"title", revision_title(sheet.area.full_name(), sheet.as_of)},
                                 {"source", stored.source.name},
                                 {"difference", difference->why}}));
    }
    if (may_replace && corrected_cells(stored) != corrected_cells(sheet)) {
        return Outcome::replaced;
    }
    if (same_heading(stored, sheet)) {
        return Outcome::unchanged;
    }
    if (!may_replace) {
        report_.warnings.emplace_back(place_of(sheet), "heading", Phrase("import.other_heading"));
    }
    return may_replace ? Outcome::replaced : Outcome::unchanged;
}

std::vector<SheetImporter::Plan> SheetImporter::plan_for(SheetFile& file) {
    std::vector<Plan> plans;
    std::map<std::tuple<std::int64_t, std::string, Date>, const Sheet*> in_file;
    for (Sheet& sheet : file.sheets) {
        if (options_.strict) {
            check_strictly(sheet);
        }
        Plan& plan = plans.emplace_back(Plan{identify(database_, *writer_, sheet, options_)});
        const SheetWriter::Slot& slot = plan.identity.slot;
        if (slot.area_id) {
            hold_against_earlier(sheet, slot, file.is_text);
        }
        const auto [first, is_new] = in_file.try_emplace(
            {slot.area_id.value_or(0),
             slot.area_id ? "" : slot.forecast_area_key + "/" + slot.name_key, sheet.as_of},
            &sheet);
        if (const auto difference =
                is_new ? std::nullopt : first_difference(*first->second, sheet)) {
            throw InputError(place_of(sheet, difference->line),
                             Phrase("import.twice_in_file",
                                    {{"title", revision_title(sheet.area.full_name(), sheet.as_of)},
                                     {"difference", difference->why}}));
        }
        if (!is_new) {
            plan.outcome = Outcome::unchanged;
        } else if (slot.revision_id) {
            plan.outcome = compare_with_stored(sheet, *slot.revision_id);
        }
    }
    return plans;
}

void SheetImporter::record(const Sheet& sheet, const Plan& plan, const std::vector<Notice>& notices,
                           const std::vector<Doubt>& doubts) {
    const SheetWriter::Slot& slot = plan.identity.slot;
    ImportedSheet imported{sheet.source.name, sheet.area, sheet.as_of, plan.outcome};
    imported.area_id = slot.area_id.value();
    for (const Criterion& criterion : sheet.criteria) {
        const Status status = criterion.rule->status();
        ++(status == Status::rule    ? imported.rules
           : status == Status::blank ? imported.blanks
                                     : imported.unparsed);
    }
    report_.sheets.push_back(std::move(imported));
    const auto warn = [&](int line, std::string_view kind, const Phrase& why) {
        report_.warnings.emplace_back(Location{sheet.source.name, line}, kind, why);
    };
    for (const Notice& notice : notices) {
        if (plan.outcome != Outcome::unchanged || notice.kind != Notice::Kind::repair) {
            warn(notice.source_line, to_string(notice.kind), notice.cause);
        }
    }
    for (const Doubt& doubt : doubts) {
        warn(doubt.source_line, "suspicious", doubt.why);
    }
    for (const Phrase& remark : plan.identity.remarks) {
        warn(0, "code", remark);
    }
    if (slot.retired && *slot.retired <= sheet.as_of) {
        warn(0, "retired",
             Phrase("retire.later_sheet",
                    {{"area", sheet.area.full_name()}, {"date", to_string(*slot.retired)}}));
    }
}

void SheetImporter::store(SheetFile& file) {
    if (!options_.code.empty() && !file.sheets.empty()) {
        if (file.sheets.size() > 1 || !report_.sheets.empty()) {
            // Not one file's fault: --keep-going would give the code to whichever came first.
            throw Error(Phrase("import.code_for_several"));
        }
        file.sheets.front().area.code = options_.code;
    }
    std::vector<Plan> plans = plan_for(file);
    std::optional<std::int64_t> source_id;
    for (std::size_t i = 0; i < plans.size(); ++i) {
        Sheet& sheet = file.sheets[i];
        const std::vector<Notice> notices =
            std::exchange(sheet.notices, kept_notices(sheet.notices));
        SheetWriter::Slot& slot = plans[i].identity.slot;
        if (i > 0) { // an earlier sheet of this file may have added the area
            slot = writer_->find(sheet.area, sheet.as_of);
        }
        if (const auto twin = plans[i].identity.twin) {
            merge_areas(database_, *twin, slot.area_id.value());
            has_joined_ = true;
        }
        if (plans[i].outcome == Outcome::unchanged) {
            writer_->give_code(sheet.area.code, slot);
        } else {
            source_id = source_id ? source_id : writer_->store_source(file.source);
            writer_->store(sheet, slot, *source_id);
        }
        has_replaced_ = has_replaced_ || plans[i].outcome == Outcome::replaced;
        given_.insert(slot.revision_id.value());
        record(sheet, plans[i], notices, file.doubts.at(i));
    }
}

void SheetImporter::finish() {
    if (has_replaced_) {
        remove_unused(database_);
    }
}

void SheetImporter::update_area_ids() {
    if (report_.coded_areas == 0 && !has_joined_) {
        return;
    }
    for (ImportedSheet& sheet : report_.sheets) {
        sheet.area_id = writer_->find(sheet.area, sheet.as_of).area_id.value_or(sheet.area_id);
    }
}

} // namespace kijun
