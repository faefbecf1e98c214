#include "kijun/store/imported_files.h"

#include "kijun/store/statement.h"

#include <array>

namespace kijun {

std::string ImportedFile::kind_name() const {
    constexpr std::array<std::string_view, 4> names = {"sheet", "", "area_table", "corrections"};
    return std::string(annex ? to_string(*annex) : names.at(static_cast<std::size_t>(kind)));
}

std::vector<ImportedFile> imported_files(const Database& database) {
    Statement select(database, R"(
        SELECT 0, 's', s.id, s.name, s.imported_at, '', min(r.as_of), max(r.as_of),
               count(DISTINCT r.area_id)
        FROM _source s JOIN _revision r ON r.source_id = s.id GROUP BY s.id
        UNION ALL
        SELECT 1, 'a', id, name, imported_at, annex, as_of, as_of,
               (SELECT count(*) FROM _annex_part WHERE source_id = s.id)
        FROM _annex_source s
        UNION ALL
        SELECT 2, 't', id, name, imported_at, '', NULL, NULL, area_count FROM _area_table_file
        UNION ALL
        SELECT 3, 'c', min(rowid), source, max(imported_at), '', NULL, NULL, count(*)
        FROM _correction GROUP BY source
        ORDER BY 5 DESC, 1, 3 DESC)");
    const auto date = [&select](int column) {
        return select.is_null(column) ? std::nullopt : std::optional(select.date(column));
    };
    std::vector<ImportedFile> files;
    while (select.next()) {
        const auto kind = static_cast<ImportedFile::Kind>(select.integer(0));
        files.push_back(
            {select.text(1) + select.text(2), kind, select.id(2), select.text(3), select.text(4),
             kind == ImportedFile::Kind::annex ? parse_annex(select.text(5)) : std::nullopt,
             date(6), date(7), static_cast<std::size_t>(select.id(8))});
    }
    return files;
}

} // namespace kijun
