#include "kijun/read/weather/forecast_words.h"

#include "kijun/base/strings.h"
#include "kijun/read/weather/input.h"

#include <algorithm>

namespace kijun {
namespace {

struct ForecastRow {
    std::string_view word;
    /// The input that it gives, or else the one whose unit and range it has.
    std::string_view input;
    ForecastWord::Kind kind = ForecastWord::Kind::synonym;
};

/// Beside the other names of input.cpp, which are synonyms.
constexpr ForecastRow forecast_rows[] = {
    {"最大風速", "wind_speed", ForecastWord::Kind::max_wind},
    {"日最大風速", "wind_speed"},
    {"中心付近の最大風速", "max_wind_speed"},
    {"台風の最大風速", "max_wind_speed"},
    {"台風等の最大風速", "max_wind_speed"},
    {"中心の気圧", "central_pressure"},
    {"最大瞬間風速", "wind_speed", ForecastWord::Kind::peak},
    {"日最大瞬間風速", "wind_speed", ForecastWord::Kind::peak},
    {"瞬間風速", "wind_speed", ForecastWord::Kind::peak},
    {"波の高さ", "wave_height", ForecastWord::Kind::wave},
    {"波高", "wave_height", ForecastWord::Kind::wave},
    {"波", "wave_height", ForecastWord::Kind::wave},
    {"最大波高", "wave_height", ForecastWord::Kind::peak},
    {"最高潮位", "tide_level"},
    {"降雪量", "snowfall", ForecastWord::Kind::no_period},
    {"降水量", "rain", ForecastWord::Kind::no_period},
    {"雨量", "rain", ForecastWord::Kind::no_period},
    {"日降雪量", "snowfall_24h"},
    {"降雪量合計", "snowfall_24h"},
    {"降雪量の合計", "snowfall_24h"},
    {"降水量の合計", "rain_24h"},
    {"総降水量", "total_rain"},
    {"最深積雪", "snow_depth"},
    {"日中の最高気温", "max_temp", ForecastWord::Kind::day_part},
    {"朝の最低気温", "min_temp", ForecastWord::Kind::day_part},
    {"平均湿度", "humidity"},
    {"最小視程", "visibility"},
    {"見通し", "visibility"},
    {"降水確率", "humidity", ForecastWord::Kind::unused},
};

ForecastWord word_of_row(std::string_view name, const ForecastRow& row) {
    ForecastWord word{row.kind, std::string(name), find_quantity(row.input).value_or(Quantity())};
    if (row.kind == ForecastWord::Kind::peak || row.kind == ForecastWord::Kind::unused) {
        word.quantity.name = name;
        return word;
    }
    word.inputs.emplace_back(row.input);
    if (row.kind == ForecastWord::Kind::max_wind) {
        word.inputs.emplace_back("max_wind_speed");
    }
    return word;
}

/// `1時間降水量` for `最大1時間降水量`: a criterion is about the greatest of any window.
std::string without_greatest(const std::string& name) {
    return contains(name, "時間") ? replace_all(replace_all(name, "の最大", ""), "最大", "") : name;
}

} // namespace

std::optional<ForecastWord> find_forecast_word(std::string_view name) {
    if (std::ranges::none_of(name, [](char c) { return static_cast<unsigned char>(c) > 0x7f; })) {
        return std::nullopt;
    }
    const std::string bare = replace_all(replace_all(name, "予想される", ""), "予想", "");
    const auto* row = std::ranges::find(forecast_rows, bare, &ForecastRow::word);
    if (row != std::end(forecast_rows)) {
        return word_of_row(name, *row);
    }
    const auto input = try_parse_input_name(without_greatest(bare));
    if (!input || input->is_flag || input->japanese == name) {
        return std::nullopt;
    }
    return word_of_row(name, {name, input->name});
}

} // namespace kijun
