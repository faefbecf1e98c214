#include "kijun/diff/history/import_changes.h"

#include "kijun/store/sheet/sheet_loader.h"

namespace kijun {

std::vector<ImportedChanges> changes_of_import(const Database& database,
                                               const ImportReport& report) {
    std::vector<ImportedChanges> result;
    SheetLoader loader(database);
    for (const ImportedSheet& sheet : report.sheets) {
        if (sheet.outcome == Outcome::unchanged) {
            continue;
        }
        if (const auto changes =
                changes_of_revision(loader, {sheet.area, sheet.area_id}, sheet.as_of)) {
            result.push_back({&sheet, *changes});
        }
    }
    return result;
}

} // namespace kijun
