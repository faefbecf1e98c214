#include "support/annexes.h"

#include <fmt/format.h>

namespace kijun::test {
namespace {

std::string header_of(Annex annex) {
    if (annex == Annex::rivers) {
        return "二次細分区域コード,河川予報区名,基準観測所名";
    }
    if (annex == Annex::surge) {
        return "二次細分区域コード,地点,種別,レベル5高潮特別警報の基準値,"
               "レベル4高潮危険警報の基準値";
    }
    std::string header =
        has_lines(annex) ? "二次細分区域コ−ド,格子番号" : "二次細分区域コード,格子番号";
    header += annex == Annex::runoff         ? ",河川番号,河川名"
              : annex == Annex::runoff_scope ? ",河川番号"
                                             : "";
    const std::array<std::string, 4> warnings = {",レベル５大雨特別警報の",
                                                 ",レベル４大雨危険警報の", ",レベル３大雨警報の",
                                                 ",レベル２大雨注意報の"};
    for (std::size_t i = 0; scope_of(annex) && i < 4; ++i) {
        header +=
            warnings[i] + (annex == Annex::surface ? "表面雨量指数基準値" : "流域雨量指数基準値");
    }
    for (std::size_t i = 2; annex == Annex::runoff && i < 4; ++i) {
        header += warnings[i] + "複合基準における流域雨量指数基準値";
        header += warnings[i] + "複合基準における表面雨量指数基準値";
    }
    for (std::size_t rain = 0; has_lines(annex) && rain < line_points; ++rain) {
        header += fmt::format(",60分雨量{}ミリの時の土壌雨量指数", rain);
    }
    return header;
}

} // namespace

std::string annex_text(Annex annex, std::string_view rows, std::string_view date) {
    return fmt::format("#{} 更新日:{}現在\n{}\n{}", annex_name(annex), date, header_of(annex),
                       rows);
}

std::string soil_text(std::string_view rows, std::string_view date) {
    return fmt::format("（別添）大雨警報・注意報の土壌雨量指数基準値,,,,{}現在\n"
                       "市町村等をまとめた地域,市町村等,地域メッシュコード（１km格子対応）,"
                       "土壌雨量指数基準（注意報）,土壌雨量指数基準（警報）\n{}",
                       date, rows);
}

std::string line_text(std::string_view key, const std::vector<std::string>& values,
                      std::string_view rest) {
    std::string row(key);
    for (std::size_t rain = 0; rain < line_points; ++rain) {
        row += ',';
        row += rain < values.size() ? values[rain] : rest;
    }
    return row + "\n";
}

} // namespace kijun::test
