#include "cli/command.h"
#include "cli/streamed_output.h"
#include "kijun/ingest/inputs.h"
#include "kijun/report/sites/sites_report.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::cli {
namespace {

int run_sites(const Invocation& call) {
    const std::string path = call.value("FILE");
    SiteTable table = read_site_table(read_input(path), input_name(path));
    const Sites sites = look_up_sites(call.open_database(), std::move(table), call.at());
    if (call.format() == "json") {
        StreamedOutput output(call);
        for (std::size_t row = 0; row < sites.sites.size(); ++row) {
            output.add(site_json(sites, row));
        }
        output.finish();
    } else {
        const SitesShape shape = call.format() == "table" ? SitesShape::narrow
                                 : call.format() == "csv" ? SitesShape::for_scripts
                                                          : SitesShape::for_reading;
        call.print_table(sites_table(sites, shape), Headings::as_given);
    }
    const auto count = std::ranges::count_if(sites.sites, [](const PlacedSite& site) {
        return std::ranges::all_of(site.areas, [](const SiteInArea& part) { return !part.sheet; });
    });
    if (count > 0) {
        call.warn(Phrase("sites.not_found", {{"count", count}, {"all", sites.sites.size()}}));
    }
    return 0;
}

const Registration sites_command({
    .name = "sites",
    .rank = 37,
    .summary = "sites.help.summary",
    .description = "sites.help.description",
    .options = {{.name = "FILE", .help = "sites.help.file", .required = true},
                at_option(),
                output_option()},
    .examples = {"kijun sites samples/observations/sites.csv --output sites.xlsx"},
    .run = run_sites,
    .formats = {"table", "json", "csv", "xlsx"},
});

} // namespace
} // namespace kijun::cli
