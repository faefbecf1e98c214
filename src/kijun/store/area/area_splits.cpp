#include "kijun/store/area/area_splits.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/statement.h"

#include "kijun/store/area/areas.h"
#include <algorithm>
#include <set>

namespace kijun {
namespace {

class SplitFinder {
public:
    explicit SplitFinder(const Database& database)
        : alike_(database, "SELECT code, name, primary_division, region FROM _area_table "
                           "WHERE name_key BETWEEN ?1 AND ?1 || char(1114111) ORDER BY code") {
        for (Statement row(database, "SELECT codes FROM _area_table_edition"); row.next();) {
            const std::string codes = row.text(0);
            const auto parts = split(codes, " ");
            editions_.emplace_back(parts.begin(), parts.end());
        }
    }

    bool has_editions() const { return !editions_.empty(); }

    /// JMA names a part after its whole (日高川町川辺), and drops the whole from the table.
    void look_at(const StoredArea& area, std::vector<CodeAssignment::Problem>& found) {
        if (area.retired || area.name.empty() ||
            std::ranges::all_of(editions_,
                                [&](const auto& each) { return each.contains(area.code); })) {
            return;
        }
        std::vector<Area> parts;
        std::vector<Area> namesakes;
        for (alike_.with(name_key(area.name)); alike_.next();) {
            const ListedArea listed{.code = alike_.text(0),
                                    .name = alike_.text(1),
                                    .primary_division = alike_.text(2),
                                    .region = alike_.text(3)};
            const bool is_near =
                area.code.empty()
                    ? !matching_namesakes({listed}, area.forecast_area, "", "").empty()
                    : listed.code.starts_with(area.code.substr(0, 2));
            if (is_near && std::ranges::count(area.codes, listed.code) == 0 &&
                stand_apart(area.code, listed.code)) {
                (name_key(listed.name) == name_key(area.name) ? namesakes : parts)
                    .push_back({listed.name, "", listed.code});
            }
        }
        if (parts.size() > 1 && (namesakes.empty() || !area.code.empty())) {
            std::string command = "kijun retire " +
                                  (area.code.empty() ? area.full_name() : area.code) +
                                  " --as-of DATE";
            for (const Area& part : parts) {
                command += " --into " + part.code;
            }
            found.push_back({area, "split",
                             Phrase("area.split", {{"area", area_label(area)},
                                                   {"parts", area_labels(parts)},
                                                   {"command", command}})});
        } else if (namesakes.size() == 1 && area.has_sheet && is_listed(area.code)) {
            found.push_back({area, "code",
                             Phrase("area.recoded", {{"area", area_label(area)},
                                                     {"code", namesakes.front().code}})});
        }
    }

private:
    bool is_listed(const std::string& code) const {
        return std::ranges::any_of(editions_,
                                   [&](const auto& each) { return each.contains(code); });
    }

    /// Format 4 kept no editions, so of two codes that none has, nothing can be told.
    bool stand_apart(const std::string& a, const std::string& b) const {
        return (is_listed(a) || is_listed(b)) &&
               std::ranges::none_of(editions_, [&](const auto& each) {
                   return each.contains(a) && each.contains(b);
               });
    }

    Statement alike_;
    std::vector<std::set<std::string>> editions_;
};

} // namespace

std::vector<CodeAssignment::Problem> suspected_splits(const Database& database, bool all_listed) {
    std::vector<CodeAssignment::Problem> found;
    SplitFinder finder(database);
    if (!finder.has_editions()) {
        return found;
    }
    std::set<std::string> seen;
    for (const StoredArea& area : areas_with_revisions(database, "")) {
        finder.look_at(area, found);
        seen.insert(area.codes.begin(), area.codes.end());
    }
    Statement listed(database, "SELECT name, region, code FROM _area_table "
                               "WHERE ? AND code NOT IN (SELECT code FROM _retired_code)");
    for (listed.with(all_listed); listed.next();) {
        if (const std::string code = listed.text(2); !seen.contains(code)) {
            finder.look_at({{listed.text(0), listed.text(1), code}, 0, false, {code}}, found);
        }
    }
    return found;
}

} // namespace kijun
