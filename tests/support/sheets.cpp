#include "support/sheets.h"

#include "kijun/base/strings.h"
#include "kijun/model/rule/describe.h"
#include "support/files.h"

#include <algorithm>

namespace kijun::test {

std::string sample_text(std::string_view name) {
    return read_file(std::filesystem::path("samples/sheets/2026-05-28") / name);
}

std::vector<std::string> sheet_paths() {
    std::vector<std::string> paths;
    for (const auto& folder : {std::filesystem::path("samples/sheets"), shared_path("sheets")}) {
        std::error_code absent;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, absent)) {
            if (entry.is_regular_file()) {
                paths.push_back(entry.path().string());
            }
        }
    }
    std::ranges::sort(paths);
    return paths;
}

std::string edited(std::string text, std::string_view from, std::string_view to) {
    return text.replace(text.find(from), from.size(), to);
}

std::string small_sheet(std::string_view rows) {
    return replace_all("警報・注意報発表基準一覧表\n令和7年5月29日現在\n発表官署 架空地方気象台\n"
                       "小型町|府県予報区|架空県\n" +
                           std::string(rows) + "\n",
                       "|", "\t");
}

Sheet read_sheet(std::string_view text, const SheetOptions& options) {
    std::vector<Sheet> sheets = SheetReader(options).read(text, "test.txt");
    if (sheets.size() != 1) {
        throw std::logic_error("the text holds " + std::to_string(sheets.size()) + " sheets");
    }
    return std::move(sheets.front());
}

std::vector<std::string> readings(const Sheet& sheet) {
    std::vector<std::string> lines;
    for (const Criterion& criterion : sheet.criteria) {
        const Rule& rule = *criterion.rule;
        std::string line = criterion.label() + ": ";
        line += rule.condition ? describe(*rule.condition) : std::string(to_string(rule.status()));
        if (criterion.zone_kind) {
            line.append(" <").append(to_string(*criterion.zone_kind)).append(">");
        }
        for (const std::size_t footnote : criterion.footnotes) {
            line += " {" + sheet.footnotes[footnote].text + "}";
        }
        lines.push_back(std::move(line));
    }
    return lines;
}

} // namespace kijun::test
