#include "kijun/ingest/sheet_import.h"

#include "kijun/model/sheet/sameness.h"

#include <fmt/core.h>

#include <map>

namespace kijun {
namespace {

bool same_heading(const Sheet& a, const Sheet& b) {
    return a.office == b.office && a.primary_division == b.primary_division &&
           a.municipal_group == b.municipal_group;
}

std::string title_of(const Sheet& sheet) {
    return sheet.area.full_name() + " as of " + to_string(sheet.as_of);
}

Location place_of(const Sheet& sheet, int line = 0) {
    return {sheet.source.name, line > 0 ? line : sheet.criteria.front().source_line};
}

} // namespace

SheetImporter::SheetImporter(const Database& database, const ImportOptions& options,
                             ImportReport& report)
    : database_(database), options_(options), report_(report), writer_(database, parser_version),
      loader_(database) {}

void SheetImporter::check_strictly(const Sheet& sheet) const {
    for (const Notice& notice : sheet.notices) {
        const bool is_lost_row = notice.kind == Notice::Kind::unread_row &&
                                 notice.source_line > sheet.criteria.front().source_line &&
                                 notice.source_line < sheet.criteria.back().source_line;
        if (notice.kind == Notice::Kind::unparsed || is_lost_row) {
            throw InputError(place_of(sheet, notice.source_line), "(--strict) " + notice.message);
        }
    }
}

void SheetImporter::check_code(const Sheet& sheet, const SheetWriter::Slot& slot) {
    const std::string& code = sheet.area.code;
    if (code.empty() || code == slot.code) {
        return;
    }
    if (const auto owner = writer_.owner_of(code)) {
        throw InputError({sheet.source.name},
                         fmt::format("the code {} belongs to {}, not to {}; check --code and the "
                                     "file's name",
                                     code, *owner, sheet.area.full_name()));
    }
    if (!slot.code.empty() && !options_.replace) {
        throw InputError({sheet.source.name},
                         fmt::format("{} has the code {}, not {}; --replace changes it",
                                     sheet.area.full_name(), slot.code, code));
    }
}

Outcome SheetImporter::compare_with_stored(const Sheet& sheet, const SheetWriter::Slot& slot) {
    const Sheet stored = loader_.load(*slot.revision_id);
    const bool is_ours = given_.contains({*slot.area_id, sheet.as_of});
    const bool may_replace = options_.replace && !is_ours;
    if (const auto difference = first_difference(stored, sheet)) {
        if (may_replace) {
            return Outcome::replaced;
        }
        throw InputError(place_of(sheet, difference->line),
                         fmt::format("{} conflicts with the {} from {}: {}; {}", title_of(sheet),
                                     is_ours ? "sheet" : "stored revision", stored.source.name,
                                     difference->what,
                                     is_ours ? "import only one of the two"
                                             : "--replace stores this one instead"));
    }
    if (same_heading(stored, sheet)) {
        return Outcome::unchanged;
    }
    if (!may_replace) {
        report_.warnings.push_back({place_of(sheet), "heading",
                                    "the criteria are those of the stored revision, but the office "
                                    "or the hierarchy differs; --replace stores this sheet's"});
    }
    return may_replace ? Outcome::replaced : Outcome::unchanged;
}

void SheetImporter::record(const Sheet& sheet, Outcome outcome) {
    ImportedSheet imported{sheet.source.name, sheet.area, sheet.as_of, outcome};
    for (const Criterion& criterion : sheet.criteria) {
        const Status status = criterion.rule->status();
        ++(status == Status::rule    ? imported.rules
           : status == Status::blank ? imported.blanks
                                     : imported.unparsed);
    }
    report_.sheets.push_back(std::move(imported));
    for (const Notice& notice : sheet.notices) {
        if (outcome != Outcome::unchanged || notice.kind != Notice::Kind::repair) {
            report_.warnings.push_back({{sheet.source.name, notice.source_line},
                                        std::string(to_string(notice.kind)),
                                        notice.message});
        }
    }
}

void SheetImporter::store(SheetFile& file) {
    if (!options_.code.empty()) {
        if (file.sheets.size() > 1 || !report_.sheets.empty()) {
            // Not one file's fault: --keep-going would give the code to whichever came first.
            throw Error("--code is for one sheet, and there are several; nothing was written");
        }
        file.sheets.front().area.code = options_.code;
    }

    std::vector<Plan> plans;
    std::map<std::tuple<std::string, std::string, Date>, const Sheet*> in_file;
    for (const Sheet& sheet : file.sheets) {
        if (options_.strict) {
            check_strictly(sheet);
        }
        Plan& plan = plans.emplace_back(Plan{writer_.find(sheet)});
        check_code(sheet, plan.slot);
        const auto [first, is_new] = in_file.try_emplace(
            {plan.slot.name_key, plan.slot.forecast_area_key, sheet.as_of}, &sheet);
        if (const auto difference =
                is_new ? std::nullopt : first_difference(*first->second, sheet)) {
            throw InputError(place_of(sheet, difference->line),
                             fmt::format("the file has {} twice, and the two differ: {}",
                                         title_of(sheet), difference->what));
        }
        if (!is_new) {
            plan.outcome = Outcome::unchanged;
        } else if (plan.slot.revision_id) {
            plan.outcome = compare_with_stored(sheet, plan.slot);
        }
    }

    std::optional<std::int64_t> source_id;
    for (std::size_t i = 0; i < plans.size(); ++i) {
        const Sheet& sheet = file.sheets[i];
        // An earlier sheet of this file may have added the area since the plan was made.
        const SheetWriter::Slot slot = i == 0 ? plans[i].slot : writer_.find(sheet);
        const std::int64_t area_id = writer_.store_area(sheet, slot);
        if (plans[i].outcome == Outcome::replaced) {
            remove_revision(database_, *slot.revision_id);
            has_replaced_ = true;
        }
        if (plans[i].outcome != Outcome::unchanged) {
            source_id = source_id ? source_id : writer_.store_source(file.source);
            writer_.store_revision(sheet, area_id, *source_id);
        }
        given_.emplace(area_id, sheet.as_of);
        record(sheet, plans[i].outcome);
        report_.sheets.back().area_id = area_id;
    }
}

void SheetImporter::finish() {
    if (has_replaced_) {
        remove_unused(database_);
    }
}

} // namespace kijun
