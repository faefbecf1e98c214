// The files that the database has something from, and when each was imported. One that changed
// nothing, or of which nothing is left, is not among them.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct ImportedFile {
    enum class Kind { sheets, annex, area_table, corrections };

    /// The first letter of its kind, and `row`: `s12`.
    std::string id;
    Kind kind = Kind::sheets;
    /// In the table of its kind.
    std::int64_t row = 0;
    std::string name;
    /// UTC, ISO 8601.
    std::string imported_at;
    std::optional<Annex> annex;
    /// Nothing for an area table and for corrections.
    std::optional<Date> first_as_of;
    std::optional<Date> last_as_of;
    /// For corrections, how many there are.
    std::size_t areas = 0;

    /// `sheet`, an annex's number, `area_table` or `corrections`.
    std::string kind_name() const;

    bool operator==(const ImportedFile&) const = default;
};

/// The newest first. A workbook is listed once for its sheets, and once for each of its annexes.
std::vector<ImportedFile> imported_files(const Database& database);

} // namespace kijun
