#include "kijun/report/sites/own_columns.h"

#include <algorithm>

namespace kijun {

std::vector<std::string> own_columns(const std::vector<std::string>& headings,
                                     std::vector<std::string> ours) {
    std::vector<std::string> columns = headings;
    for (std::string& column : columns) {
        while (std::ranges::count(ours, column) > 0) {
            column.insert(0, "input_");
        }
        ours.push_back(column);
    }
    return columns;
}

std::vector<Value> own_values(const std::vector<std::string>& cells) {
    std::vector<Value> values(cells.size());
    std::ranges::transform(cells, values.begin(), text_or_null);
    return values;
}

} // namespace kijun
