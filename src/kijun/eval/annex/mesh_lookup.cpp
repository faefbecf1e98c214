#include "kijun/eval/annex/mesh_lookup.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/area/areas.h"

#include <fmt/core.h>

#include <algorithm>

namespace kijun {

MeshLookup look_up_mesh(const Database& database, Mesh mesh, Date at) {
    AnnexLoader loader(database);
    MeshLookup cell{mesh};
    const std::vector<std::string> codes = loader.areas_of(mesh);
    for (const std::string& code : codes) {
        AreaAnnexes annexes = loader.load(code, at, mesh);
        if (std::ranges::any_of(annexes.annexes, [](const AnnexData& data) {
                return !data.grid.empty() || !data.lines.empty();
            })) {
            cell.areas.push_back({area_of_code(database, code), std::move(annexes)});
        }
    }
    if (codes.empty()) {
        throw Error("no imported annex has the cell " + to_string(mesh));
    }
    if (cell.areas.empty()) {
        std::optional<Date> earliest;
        for (const std::string& code : codes) {
            for (const AnnexRevision& revision : loader.revisions(code)) {
                const AnnexData data = loader.load(revision, mesh);
                if (!data.grid.empty() || !data.lines.empty()) {
                    earliest = std::min(earliest.value_or(revision.as_of), revision.as_of);
                }
            }
        }
        throw Error(fmt::format("no annex in force on {} has the cell {}; the earliest that has it "
                                "is as of {}",
                                to_string(at), to_string(mesh), to_string(earliest.value_or(at))));
    }
    return cell;
}

Mesh parse_place(const std::vector<std::string>& words) {
    const std::string text = normalize(replace_all(normalize(join(words, " ")), ",", " "));
    const std::vector<std::string_view> parts = split(text, " ");
    if (const auto mesh = parts.size() == 1 ? parse_mesh(text) : std::nullopt) {
        return *mesh;
    }
    const auto latitude = parse_number(parts.front());
    const auto longitude = parse_number(parts.back());
    if (parts.size() != 2 || !latitude || !longitude) {
        throw UsageError(
            fmt::format("'{}' is neither a mesh code (8 digits, of which the fifth and "
                        "sixth are 0 to 7) nor a latitude and a longitude in degrees",
                        abbreviate(text)));
    }
    if (const auto mesh = mesh_at(*latitude, *longitude)) {
        return *mesh;
    }
    throw UsageError(
        fmt::format("{} lies far outside Japan{}", abbreviate(text),
                    mesh_at(*longitude, *latitude) ? "; give the latitude first" : ""));
}

} // namespace kijun
