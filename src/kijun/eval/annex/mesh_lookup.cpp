#include "kijun/eval/annex/mesh_lookup.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/annex/annex_loader.h"

#include <algorithm>

namespace kijun {

MeshLookup look_up_mesh(const Database& database, Mesh mesh, Date at) {
    AnnexLoader loader(database);
    const std::vector<Area> areas = loader.areas_with(mesh);
    if (areas.empty()) {
        throw Error(Phrase("mesh.unknown", {{"mesh", to_string(mesh)}}));
    }
    const auto has_mesh = [](const AnnexData& data) {
        return has_meshes(data.annex) && data.size() > 0;
    };
    MeshLookup found{mesh};
    for (const Area& area : areas) {
        AreaAnnexes annexes = loader.load(area, at, mesh);
        if (std::ranges::any_of(annexes.annexes, has_mesh) && !loader.has_ended(area, at)) {
            found.areas.push_back({area, std::move(annexes)});
        }
    }
    if (!found.areas.empty()) {
        return found;
    }
    std::optional<Date> earliest;
    for (const Area& area : areas) {
        for (const AnnexRevision& revision : loader.revisions(area)) {
            if (has_mesh(loader.load(revision, mesh))) {
                earliest = std::min(earliest.value_or(revision.as_of), revision.as_of);
            }
        }
    }
    throw Error(Phrase("mesh.not_in_force", {{"date", to_string(at)},
                                             {"mesh", to_string(mesh)},
                                             {"earliest", to_string(earliest.value_or(at))}}));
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
        throw UsageError(Phrase("mesh.bad_place", {{"text", abbreviate(text)}}));
    }
    if (const auto mesh = mesh_at(*latitude, *longitude)) {
        return *mesh;
    }
    throw UsageError(mesh_at(*longitude, *latitude)
                         ? Phrase("mesh.swapped", {{"text", abbreviate(text)}})
                         : Phrase("mesh.far", {{"text", abbreviate(text)}}));
}

} // namespace kijun
