// What a person should look at before trusting a database: damage, cells that were not understood,
// and values that are probably a mistake.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct Finding {
    /// `damage`, `unparsed`, `suspicious`, `incomplete`, `outdated`, `missing_annex`, `code` ...
    std::string kind;
    Phrase cause;
    /// Empty, and without a date, for a finding about the whole database.
    Area area;
    std::optional<Date> as_of;
    std::string source;
    int source_line = 0;

    static Finding of(std::string_view sort, const Phrase& why, const Area& place = {},
                      std::optional<Date> date = {}, const std::string& file = "", int line = 0) {
        return {std::string(sort), why, place, date, file, line};
    }
};

struct CheckReport {
    std::size_t revisions = 0;
    std::vector<Finding> findings;

    bool is_damaged() const;
};

std::vector<Finding> check_sheet(const Sheet& sheet);

class AnnexLoader;

/// The annexes that the sheet points into, and that have no revision by `until`.
std::vector<Finding> check_annexes_of(const Sheet& sheet, AnnexLoader& loader, Date until);

/// The file itself, then every revision of every area.
CheckReport check_database(const Database& database);

} // namespace kijun
