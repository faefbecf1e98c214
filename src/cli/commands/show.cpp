#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/report/annex/annex_summary.h"
#include "kijun/report/sheet/sheet_json.h"
#include "kijun/report/sheet/sheet_text.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::cli {
namespace {

void show_annexes_alone(const Invocation& call, const Database& database, const StoredArea& area) {
    const Date at = call.at();
    require_in_force(area, at);
    AnnexLoader loader(database);
    const AreaAnnexes annexes = loader.load(area, at);
    if (annexes.annexes.empty()) {
        const std::vector<AnnexRevision> all = loader.revisions(area);
        if (all.empty()) {
            throw Error(Phrase("area.no_sheet", {{"area", area_label(area)}}));
        }
        const Date earliest = std::ranges::min(all, {}, &AnnexRevision::as_of).as_of;
        throw Error(Phrase("area.no_revision", {{"area", area_label(area)},
                                                {"date", to_string(at)},
                                                {"earliest", to_string(earliest)}}));
    }
    if (call.format() == "json") {
        const Date as_of = std::ranges::max_element(annexes.annexes, {}, &AnnexData::as_of)->as_of;
        call.print_json({{"area_code", json_of(text_or_null(area.code))},
                         {"area_name", json_of(text_or_null(area.name))},
                         {"forecast_area", json_of(text_or_null(area.forecast_area))},
                         {"as_of", to_string(as_of)},
                         {"criteria", Json::array()},
                         {"notes", Json::array()},
                         {"provisionals", provisionals_json(annexes.provisionals)},
                         {"annexes", annexes_json(annexes)}});
        return;
    }
    if (call.format() == "table") {
        call.print(call.terminal().paint(area_label(area), Color::bold) + "\n" +
                   worded(area.has_sheet ? "show.annexes_before_sheet" : "show.annexes_alone") +
                   "\n");
        for (const Phrase& line : provisional_lines(annexes)) {
            call.print(call.terminal().paint(line.text(), Color::yellow) + "\n");
        }
        call.print("\n");
    }
    call.print_table(annexes_table(annexes));
}

/// The 別添 often reaches further back than the sheets, and then answers alone, as it does in eval.
bool has_only_soil_annex(const Database& database, const StoredArea& area, Date at) {
    return at < SheetLoader(database).revisions(area).front().as_of &&
           AnnexLoader(database).revision_at(area, Annex::soil, at);
}

int show(const Invocation& call) {
    const Date at = call.at();
    const Database database = call.open_database();
    const StoredArea area = resolve_area(database, call.value("AREA"));
    if (!area.has_sheet || has_only_soil_annex(database, area, at)) {
        show_annexes_alone(call, database, area);
        return 0;
    }
    const Sheet sheet = SheetLoader(database).load(area, at);
    const AnnexSummaries summaries =
        summarize_annexes(sheet, AnnexLoader(database).load(sheet.area, at));
    if (call.format() == "table") {
        call.print(render_sheet(sheet, call.terminal(), annex_lines(summaries)));
    } else if (call.format() == "json") {
        call.print_json(sheet_json(sheet, summaries));
    } else {
        Table table = criteria_table(sheet);
        table.columns.emplace_back("annex_values");
        const std::vector<std::string> lines = annex_lines(summaries);
        table.columns.emplace_back("normal_text");
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const auto& normal = sheet.criteria[i].normal;
            table.rows[i].push_back(text_or_null(lines[i]));
            table.rows[i].push_back(normal ? Value(normal->text) : Value());
        }
        call.print_table(table);
    }
    return 0;
}

const Registration show_command({
    .name = "show",
    .rank = 30,
    .summary = "show.help.summary",
    .description = "show.help.description",
    .options = {area_argument(), at_option()},
    .examples = {"kijun show 見本町", "kijun show 架空県/見本町 --at 令和8年6月1日 --format json"},
    .run = show,
});

} // namespace
} // namespace kijun::cli
