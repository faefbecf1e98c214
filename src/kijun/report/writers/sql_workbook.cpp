#include "kijun/report/writers/sql_workbook.h"

#include "kijun/base/phrase.h"
#include "kijun/report/writers/table_file.h"

namespace kijun {

std::string sql_workbook(SqlResult result) {
    Table names{{worded("sql.workbook.column"), worded("sql.workbook.label")}, {}};
    for (std::size_t i = 0; i < result.labels.size(); ++i) {
        names.rows.push_back({result.table.columns[i], result.labels[i]});
    }
    if (current_language() == Language::japanese) {
        result.table.columns = std::move(result.labels);
    }
    std::vector<Worksheet> worksheets;
    worksheets.push_back(table_worksheet(result.table, "kijun"));
    worksheets.push_back(table_worksheet(names, worded("sql.workbook.columns")));
    return to_xlsx(worksheets);
}

} // namespace kijun
