#include "kijun/report/amendment/amendment_set.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/model/area_table.h"
#include "kijun/report/diff/diff_caveats.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

/// `和歌山県田辺市`, without the letters that a file's name cannot have.
std::string municipality_stem(const Area& area) {
    constexpr std::size_t most_letters = 50;
    const std::string name = area.name.empty() ? area.code
                             : area.annex_key.empty()
                                 ? prefecture_of(area) + municipality_of(area.name)
                                 : area.annex_key;
    std::string stem;
    for (const char32_t letter : code_points(name).substr(0, most_letters)) {
        const bool is_unsafe =
            letter <= U' ' ||
            std::u32string_view(U"/\\:*?\"<>|.\x7f").find(letter) != std::u32string_view::npos;
        append_code_point(stem, is_unsafe ? U'_' : letter);
    }
    return ascii_lower(stem);
}

AmendmentRow summary_row(const AreaDiff& area) {
    const auto date = [](std::optional<Date> day) {
        return runs_of(day ? to_japanese(*day) : "―");
    };
    std::string remarks = area.is_compared() ? summary_of(area).text() : "未比較";
    for (const Omission& omission : omissions_of(area)) {
        remarks += "\n※" + omission.sentence.text();
    }
    const DatePair dates = area.dates();
    return {name_or_code(area.area), date(dates.after), date(dates.before), remarks};
}

} // namespace

std::vector<AmendmentDocument> amendments_by_municipality(const Diff& diff) {
    const LanguageScope japanese(Language::japanese);
    const auto compared = std::ranges::count_if(diff.areas, &AreaDiff::is_compared);
    if (compared == 0) {
        throw Error(Phrase("diff.nothing_to_tabulate"));
    }
    Amendment summary{.name = "変更一覧",
                      .subtitle =
                          worded("diff.summary.areas",
                                 {{"count", std::ranges::count_if(diff.areas, &AreaDiff::differs)},
                                  {"total", compared}}),
                      .headings = {"区域", "旧", "新", "変更の内容"},
                      .notes = {"出典：気象庁「警報・注意報発表基準一覧表」及び別紙を加工して作成"},
                      .title = "警報・注意報等の発表基準 変更一覧",
                      .widths = {20, 15, 15, 50}};
    std::map<std::string, Diff> towns;
    for (const AreaDiff& area : diff.areas) {
        summary.rows.push_back(summary_row(area));
        towns
            .try_emplace(municipality_stem(area.area),
                         Diff{{}, diff.observed, diff.has_too_many_meshes})
            .first->second.areas.push_back(area);
    }
    std::vector<AmendmentDocument> documents{{summary.name, {summary}}};
    for (const auto& [stem, town] : towns) {
        if (std::ranges::any_of(town.areas, &AreaDiff::is_compared)) {
            documents.push_back({stem + "_新旧対照表", amendments_of(town)});
        }
    }
    return documents;
}

} // namespace kijun
