#include "kijun/read/weather/records.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/rule/input.h"
#include "kijun/read/weather/input.h"
#include "kijun/read/weather/layout.h"
#include "kijun/read/weather/stamp.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace kijun {
namespace {

constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

enum class Quality { usable, partial, rejected, absent };

Quality parse_quality(std::string_view cell) {
    const double flag =
        cell.size() == 1 ? cell[0] - '0' : parse_number(normalize(cell)).value_or(-1);
    if (flag == 8 || flag == 5) {
        return Quality::usable;
    }
    if (flag == 4 || flag == 2) {
        return flag == 4 ? Quality::partial : Quality::rejected;
    }
    if (flag == 1 || flag == 0 || is_no_value(cell)) {
        return Quality::absent;
    }
    throw Error(Phrase("weather.bad_quality", {{"text", abbreviate(cell)}}));
}

/// Whether "no phenomenon" means zero of it.
bool is_amount(const Quantity& input) {
    return input.unit == "mm" || input.unit == "cm";
}

class RecordsReader {
public:
    RecordsReader(const ObservationFile& file, std::string_view station)
        : table_(file.bytes, file.name, is_time_heading, Phrase("weather.time_column")),
          layout_(read_layout(table_, station)) {
        if (layout_.station_column) {
            layout_.station = pick_station(stations_of_rows(), station, file.name);
        }
        if (layout_.values.empty()) {
            throw InputError({file.name},
                             table_.explained(Phrase(
                                 "weather.no_quantity",
                                 {{"columns", abbreviate(join(layout_.unused, ", "), 200)}})));
        }
    }

    Records read() {
        records_ = {table_.name(), layout_.station, layout_.daily, layout_.from_jma};
        records_.unused = layout_.unused;
        const std::size_t rows = std::min(table_.most_rows(), series_steps.most);
        series_values.check(rows * layout_.values.size(), table_.name());
        for (const ValueColumn& value : layout_.values) {
            const Element& element = value.element;
            records_.columns.push_back(
                {element.input.name, {}, element.statistic, element.is_of_step, element.minutes});
            records_.columns.back().values.reserve(rows);
        }
        while (table_.next()) {
            if (!layout_.station_column || station_in(table_.fields()) == layout_.station) {
                read_row();
            }
        }
        if (records_.times.empty()) {
            throw InputError({table_.name()}, Phrase("weather.no_rows"));
        }
        resolve_normals();
        return std::move(records_);
    }

private:
    Station station_in(std::span<const std::string_view> fields) const {
        const auto text = [&](std::optional<std::size_t> column) {
            return column && *column < fields.size() ? without_spaces(normalize(fields[*column]))
                                                     : "";
        };
        return {text(layout_.station_column), text(layout_.prefecture_column)};
    }

    std::vector<Station> stations_of_rows() const {
        std::set<Station> stations;
        for (RecordReader ahead = table_.look_ahead(); ahead.next();) {
            if (!ahead.is_blank() && !ahead.raw().starts_with('#')) {
                stations.insert(station_in(ahead.fields()));
            }
        }
        std::erase_if(stations, [this](const Station& station) {
            return station.name == table_.header()[layout_.station_column.value_or(0)];
        });
        return {stations.begin(), stations.end()};
    }

    void read_row() {
        series_steps.check(records_.times.size() + 1, table_.name(), table_.line());
        records_.times.push_back(table_.at(layout_.time[0], [this] {
            return parse_stamp(time_text(table_.fields(), layout_.time, buffer_)).minute;
        }));
        records_.lines.push_back(table_.line());
        for (std::size_t i = 0; i < layout_.values.size(); ++i) {
            const ValueColumn& source = layout_.values[i];
            Quality quality = stated_quality(source);
            const double value = quality == Quality::usable || quality == Quality::partial
                                     ? read_value(source, quality)
                                     : no_value;
            Records::Column& column = records_.columns[i];
            if (quality == Quality::partial && column.statistic != Element::Statistic::reading &&
                !std::isnan(value)) {
                column.partial.emplace(column.values.size(), value);
            } else if (quality == Quality::partial || quality == Quality::rejected) {
                ++records_.rejected_values;
            }
            column.values.push_back(quality == Quality::usable ? value : no_value);
        }
    }

    Quality stated_quality(const ValueColumn& value) const {
        if (!value.quality) {
            return Quality::usable;
        }
        const std::size_t column = *value.quality;
        if (!table_.cell(value.column).empty() && table_.cell(column).empty()) {
            table_.fail(column, Phrase("weather.no_quality"));
        }
        return table_.at(column, [&] { return parse_quality(table_.cell(column)); });
    }

    /// A download without 品質情報 has it as a mark after the value, which then sets `quality`.
    double read_value(const ValueColumn& value, Quality& quality) const {
        std::string_view text = table_.cell(value.column);
        const Quantity& input = value.element.input;
        if (text.empty()) {
            const bool is_none = value.no_phenomenon && table_.cell(*value.no_phenomenon) == "1";
            return is_none && is_amount(input) ? 0 : no_value;
        }
        std::string plain;
        if (!is_digit(text.back())) {
            plain = number_text(text);
            text = plain;
            if (text.ends_with('#') || text.ends_with("×") || text.ends_with("///")) {
                quality = text.ends_with('#') ? Quality::rejected : Quality::absent;
                return no_value;
            }
            quality = consume_back(text, "]") ? Quality::partial : quality;
            consume_back(text, ")");
            if (is_no_value(text)) {
                return text == "--" && is_amount(input) ? 0 : no_value;
            }
        }
        return table_.at(value.column,
                         [&] { return parse_input_value(input, text, value.element.factor); });
    }

    const Records::Column* find(const std::string& input, Element::Kind kind) const {
        for (std::size_t i = 0; i < layout_.values.size(); ++i) {
            const Element& element = layout_.values[i].element;
            if (element.input.name == input && element.kind == kind) {
                return &records_.columns[i];
            }
        }
        return nullptr;
    }

    /// A 平年値 becomes the difference from it, unless the file has that too. A difference is no
    /// better than the value that it was taken from.
    void resolve_normals() {
        constexpr std::string_view ending = "_anomaly";
        for (std::size_t i = 0; i < layout_.values.size(); ++i) {
            const Element::Kind kind = layout_.values[i].element.kind;
            Records::Column& column = records_.columns[i];
            if (kind == Element::Kind::value) {
                continue;
            }
            const bool is_normal = kind == Element::Kind::normal;
            if (is_normal) {
                column.partial.clear();
            }
            column.input += is_normal ? ending : "";
            const auto* base = find(column.input.substr(0, column.input.size() - ending.size()),
                                    Element::Kind::value);
            if (is_normal && (!base || find(column.input, Element::Kind::anomaly))) {
                column.input.clear();
            } else if (base) {
                for (const auto& [row, end] : base->partial) {
                    if (const double other = column.values[row]; !std::isnan(other)) {
                        column.partial[row] = is_normal ? denoised(end - other) : other;
                    }
                }
                std::ranges::transform(base->values, column.values, column.values.begin(),
                                       [&](double own, double other) {
                                           return is_normal || std::isnan(own)
                                                      ? denoised(own - other)
                                                      : other;
                                       });
            }
        }
        std::erase_if(records_.columns,
                      [](const Records::Column& column) { return column.input.empty(); });
    }

    UserTable table_;
    ObservationLayout layout_;
    Records records_;
    std::string buffer_;
};

} // namespace

Records read_records(const ObservationFile& file, std::string_view station) {
    return RecordsReader(file, station).read();
}

} // namespace kijun
