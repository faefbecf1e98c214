// The header of an observation file: where the time is, and which columns hold values and which
// their quality. Widths vary from download to download, so only the headings decide.
#pragma once

#include "kijun/read/weather/elements.h"
#include "kijun/read/weather/station.h"
#include "kijun/read/weather/user_table.h"

namespace kijun {

struct ValueColumn {
    std::size_t column = 0;
    Element element;
    /// Its 品質情報 and 現象なし情報.
    std::optional<std::size_t> quality;
    std::optional<std::size_t> no_phenomenon;
};

struct ObservationLayout {
    /// One column, or a date and a clock, or 年, 月, 日 and perhaps 時 and 分.
    std::vector<std::size_t> time;
    bool from_jma = false;
    bool daily = false;
    /// The station that the header names, or the column in which each row names its own.
    Station station;
    std::optional<std::size_t> station_column;
    std::optional<std::size_t> prefecture_column;
    std::vector<ValueColumn> values;
    std::vector<std::string> unused;
};

/// Whether a heading's name marks the header row.
bool is_time_heading(const std::string& name);

/// Reads the header rows, and leaves the table on the last. Keeps only the columns of `station`.
ObservationLayout read_layout(UserTable& table, std::string_view station);

/// A row's time as one text for parse_stamp. `buffer` holds it if it has to be put together.
std::string_view time_text(std::span<const std::string_view> fields,
                           const std::vector<std::size_t>& columns, std::string& buffer);

} // namespace kijun
