// How the zones that a user names lie to those of a sheet. There is no map, so it goes by what
// the names say and by which zones the sheet sets side by side.
#pragma once

#include "kijun/eval/engine/truth.h"
#include "kijun/model/sheet/sheet.h"

#include <map>
#include <set>
#include <string>
#include <vector>

namespace kijun {

/// The node under any remarks around it.
const Condition& without_remarks(const Condition& condition);

/// Whether the name alone says where such a zone lies, in any area: 山地, 沿岸部, 海上.
bool is_usual_zone(std::string_view zone);

/// Whether two names are of one kind of ground: 山地 and 山間部.
bool is_same_terrain(std::string_view a, std::string_view b);

class ZoneMap {
public:
    ZoneMap(const Sheet& sheet, const std::vector<std::string>& chosen);

    /// False for a row whose zone excludes every chosen one.
    bool keeps(const Criterion& criterion) const;

    /// Whether the place asked about lies in `zone`, for a rule in a row of `row_zone`.
    Truth is_in(std::string_view zone, std::string_view row_zone) const;

    /// Whether the sheet has this zone, or a zone that is defined by it or is a part of it.
    bool knows(std::string_view zone) const;

private:
    void add_side_by_side(const std::vector<std::string>& zones);
    std::optional<ZoneKind> kind(const std::string& zone) const;
    bool are_apart(const std::string& a, const std::string& b) const;
    Truth relate(const std::string& place, const std::string& zone) const;
    Truth relate(const std::vector<std::string>& places, const std::string& zone) const;

    // All names here are without spaces and variant characters.
    std::vector<std::string> chosen_;
    /// The area and the divisions that it lies in.
    std::vector<std::string> own_;
    std::map<std::string, ZoneKind> kinds_;
    std::set<std::set<std::string>> side_by_side_;
};

} // namespace kijun
