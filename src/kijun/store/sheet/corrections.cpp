#include "kijun/store/sheet/corrections.h"

#include "kijun/base/unicode/display.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/store/source.h"
#include "kijun/store/statement.h"

namespace kijun {

std::vector<Correction> load_corrections(const Database& database) {
    std::vector<Correction> corrections;
    for (Statement row(database, "SELECT text, wording, note FROM _correction ORDER BY text");
         row.next();) {
        corrections.push_back({row.text(0), row.text(1), row.text(2)});
    }
    return corrections;
}

bool store_correction(const Database& database, const Correction& correction,
                      const std::string& source) {
    const std::string key = wording_key(correction.text);
    if (correction.wording.empty()) {
        return Statement(database, "DELETE FROM _correction WHERE text_key = ?").run(key) > 0;
    }
    Statement upsert(database, R"(
        INSERT INTO _correction VALUES (?1, ?2, ?3, ?4, ?5, ?6)
        ON CONFLICT DO UPDATE SET text = ?2, wording = ?3, note = ?4, source = ?5, imported_at = ?6
        WHERE wording <> ?3 OR note <> ?4)");
    return upsert.run(key, correction.text, correction.wording, correction.note, printable(source),
                      import_time()) > 0;
}

void remove_corrections(const Database& database, const std::string& source) {
    Statement(database, "DELETE FROM _correction WHERE source = ?").run(source);
}

} // namespace kijun
