#include "kijun/read/weather/layout.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"
#include "kijun/read/weather/stamp.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

constexpr std::string_view date_headings[] = {"date", "日付", "年月日"};
constexpr std::string_view time_headings[] = {"time",     "datetime", "timestamp",
                                              "年月日時", "日時",     "時刻"};
constexpr std::string_view part_headings[] = {"年", "月", "日", "時", "分"};
constexpr std::string_view station_headings[] = {"station", "地点", "地点名", "観測所"};
constexpr std::string_view prefecture_headings[] = {"prefecture", "都道府県", "都府県", "府県",
                                                    "都府県振興局"};
constexpr std::string_view quality_word = "品質情報";
constexpr std::string_view no_phenomenon_word = "現象なし情報";
constexpr std::string_view side_words[] = {quality_word, no_phenomenon_word, "均質番号"};

/// A column under all its header rows.
struct Headings {
    Station station;
    std::string element;
    /// One of side_words, on a column that is about another's values.
    std::string side;
};

std::optional<std::size_t> find_column(const UserTable& table,
                                       std::span<const std::string_view> names) {
    for (std::size_t i = 0; i < table.header().size(); ++i) {
        if (std::ranges::count(names, split_heading(table.header()[i]).name) > 0) {
            return i;
        }
    }
    return std::nullopt;
}

std::vector<std::size_t> find_time(const UserTable& table) {
    const bool is_aggregate = std::ranges::any_of(
        table.above(), [](const UserTable::Cells& row) { return row[0] == "集計開始"; });
    std::vector<std::size_t> columns;
    for (const auto& column :
         {find_column(table, date_headings), find_column(table, time_headings)}) {
        if (column) {
            columns.push_back(*column);
        }
    }
    if (columns.empty()) {
        for (const std::string_view& part : part_headings) {
            const auto column = find_column(table, {&part, 1});
            if (!column) {
                break;
            }
            columns.push_back(*column);
        }
        columns.resize(columns.size() < 3 ? 0 : columns.size());
    }
    if (columns.empty() || is_aggregate) {
        table.fail(0, Phrase("weather.aggregate"));
    }
    return columns;
}

/// What the rows say of the time of day.
enum class Clocks { none, only_midnight, others };

Clocks find_clocks(const UserTable& table, const std::vector<std::size_t>& time) {
    std::string buffer;
    bool has_clock = false;
    for (RecordReader ahead = table.look_ahead(); ahead.next();) {
        try {
            const Stamp stamp = parse_stamp(time_text(ahead.fields(), time, buffer));
            if (stamp.minute % minutes_per_day != 0) {
                return Clocks::others;
            }
            has_clock = has_clock || stamp.has_clock;
        } catch (const Error&) {
            // Reported with its place when the rows are read; a few are enough to go by.
            if (ahead.line() > table.line() + 100) {
                break;
            }
        }
    }
    return has_clock ? Clocks::only_midnight : Clocks::none;
}

/// Spreadsheets and scripts write a day as its 0:00, and an hourly file may hold only that hour.
/// The headings tell which it is.
bool are_midnights_days(const UserTable& table, const ObservationLayout& layout,
                        const std::vector<Headings>& columns) {
    const std::string heading = split_heading(table.header()[layout.time[0]]).name;
    if (layout.time.size() > 1 || heading == "年月日時") {
        return false;
    }
    if (std::ranges::count(date_headings, heading) > 0) {
        return true;
    }
    std::set<Coverage> covered;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (i != layout.time[0] && i != layout.station_column) {
            covered.insert(
                table.at(i, [&] { return coverage_of(columns[i].element, layout.from_jma); }));
        }
    }
    return covered.contains(Coverage::day) && !covered.contains(Coverage::hour);
}

/// Whether the next row that is not empty goes on with the header: words, and no time.
bool header_continues(const UserTable& table, std::size_t time_column) {
    for (RecordReader ahead = table.look_ahead(); ahead.next();) {
        if (!ahead.is_blank()) {
            return time_column < ahead.fields().size() &&
                   normalize(ahead.fields()[time_column]).empty() &&
                   std::ranges::none_of(ahead.fields(), [](std::string_view field) {
                       const std::string text = normalize(field);
                       return !text.empty() && is_digit(text.back());
                   });
        }
    }
    return false;
}

std::vector<Headings> read_headings(UserTable& table, const ObservationLayout& layout) {
    // JMA puts some 25 columns under each station.
    constexpr Limit most_columns{2'000, "weather.limit.columns"};
    most_columns.check(table.header().size(), table.name(), table.line());
    std::vector<Headings> columns(table.header().size());
    const auto add = [&](std::size_t i, const std::string& text) {
        const std::string word = without_spaces(text);
        (std::ranges::count(side_words, word) > 0 ? columns[i].side : columns[i].element) += word;
    };
    for (std::size_t i = 0; i < columns.size(); ++i) {
        add(i, table.header()[i]);
    }
    // Above the elements stand their stations, and above those perhaps the prefectures.
    auto row = table.above().rbegin();
    for (const auto member : {&Station::name, &Station::prefecture}) {
        if (!layout.from_jma || row == table.above().rend() || row->size() <= layout.time[0] ||
            !(*row)[layout.time[0]].empty()) {
            break;
        }
        std::string text;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            // A spreadsheet may have merged a station's cells into its first.
            text = i < row->size() && !(*row)[i].empty() ? (*row)[i] : text;
            columns[i].station.*member = without_spaces(text);
        }
        ++row;
    }
    for (int rows = 0; rows < 4 && header_continues(table, layout.time[0]) && table.next();
         ++rows) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            add(i, normalize(table.cell(i)));
        }
    }
    return columns;
}

/// The next side column of this kind under the value's own headings, wherever it has been moved,
/// or one without headings among those that follow the value.
std::optional<std::size_t> find_side(const std::vector<Headings>& columns, std::size_t value,
                                     std::string_view word) {
    const Headings& own = columns[value];
    for (std::size_t i = value + 1; i < columns.size() && !columns[i].side.empty(); ++i) {
        if (columns[i].side == word && columns[i].element.empty()) {
            return i;
        }
    }
    for (std::size_t distance = 1; distance < columns.size(); ++distance) {
        const std::size_t i = (value + distance) % columns.size();
        if (columns[i].side == word && columns[i].element == own.element &&
            columns[i].station == own.station) {
            return i;
        }
    }
    return std::nullopt;
}

} // namespace

bool is_time_heading(const std::string& name) {
    return name == "年" || name == "年月" || std::ranges::count(date_headings, name) > 0 ||
           std::ranges::count(time_headings, name) > 0;
}

std::string_view time_text(std::span<const std::string_view> fields,
                           const std::vector<std::size_t>& columns, std::string& buffer) {
    const auto field = [&](std::size_t i) {
        return columns[i] < fields.size() ? trim(fields[columns[i]]) : std::string_view();
    };
    if (columns.size() == 1) {
        return field(0);
    }
    buffer.clear();
    const std::string_view joints = columns.size() == 2 ? " " : "// :";
    for (std::size_t i = 0; i < columns.size(); ++i) {
        buffer.append(i == 0 ? "" : joints.substr(i - 1, 1)).append(field(i));
    }
    if (columns.size() == 4 && !contains(buffer, ":") && !buffer.ends_with("時")) {
        buffer += ":00";
    }
    return buffer;
}

ObservationLayout read_layout(UserTable& table, std::string_view station) {
    ObservationLayout layout{.time = find_time(table)};
    layout.from_jma = table.header()[layout.time[0]].starts_with("年");
    layout.station_column = find_column(table, station_headings);
    layout.prefecture_column =
        layout.station_column ? find_column(table, prefecture_headings) : std::nullopt;
    const std::vector<Headings> columns = read_headings(table, layout);
    const Clocks clocks = find_clocks(table, layout.time);
    layout.daily = clocks == Clocks::none ||
                   (clocks == Clocks::only_midnight && are_midnights_days(table, layout, columns));

    std::vector<std::pair<std::size_t, std::optional<Element>>> elements;
    std::vector<Station> stations;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const Headings& own = columns[i];
        if (!own.side.empty() || own.element.empty() || i == layout.station_column ||
            i == layout.prefecture_column || std::ranges::count(layout.time, i) > 0) {
            continue;
        }
        elements.emplace_back(i, table.at(i, [&] {
            return find_element(own.element, layout.daily, layout.from_jma);
        }));
        if (elements.back().second && !own.station.name.empty() &&
            std::ranges::count(stations, own.station) == 0) {
            stations.push_back(own.station);
        }
    }
    layout.station = pick_station(stations, station, table.name());
    for (const auto& [i, element] : elements) {
        if (!layout.station.name.empty() && columns[i].station != layout.station) {
            continue;
        }
        if (element) {
            layout.values.push_back({i, *element, find_side(columns, i, quality_word),
                                     find_side(columns, i, no_phenomenon_word)});
        } else if (!contains(columns[i].element, "風向")) {
            layout.unused.push_back(abbreviate(columns[i].element));
        }
    }
    return layout;
}

} // namespace kijun
