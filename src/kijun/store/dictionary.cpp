#include "kijun/store/dictionary.h"

#include "kijun/store/statement.h"

namespace kijun {

std::vector<ViewColumn> load_dictionary(const Database& database) {
    std::vector<ViewColumn> columns;
    for (Statement row(database,
                       "SELECT view, name, type, label_ja, description_ja, description_en "
                       "FROM _view_column ORDER BY id");
         row.next();) {
        columns.push_back(
            {row.text(0), row.text(1), row.text(2), row.text(3), row.text(4), row.text(5)});
    }
    return columns;
}

} // namespace kijun
