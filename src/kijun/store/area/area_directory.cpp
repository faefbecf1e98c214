#include "kijun/store/area/area_directory.h"

#include "kijun/base/error.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/area_table.h"
#include "kijun/store/area/area_query.h"
#include "kijun/store/statement.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

namespace kijun {
namespace {

/// The keys of names that many areas share.
class KeyCache {
public:
    const std::string& operator()(const std::string& name) {
        const auto [entry, is_new] = keys_.try_emplace(name);
        if (is_new) {
            entry->second = name_key(name);
        }
        return entry->second;
    }

private:
    StringMap<std::string> keys_;
};

/// `有田郡広川町` may be written for `広川町`, and `大和郡山市` is no district.
std::vector<std::string> with_and_without_district(const std::string& name) {
    constexpr std::string_view district = "郡";
    const auto at = name.find(district, 1);
    return at == std::string::npos ? std::vector{name}
                                   : std::vector{name, name.substr(at + district.size())};
}

/// A municipality that the area table lists whole, and all the areas that have its code.
struct ListedWhole {
    std::vector<std::size_t> parts;
    std::string division;
    std::string group;
};

std::string shown_query(std::string_view query) {
    return abbreviate(normalize(query), 60);
}

} // namespace

AreaDirectory::AreaDirectory(const Database& database) : areas_(all_areas(database)) {
    std::ranges::move(areas_without_sheet(database), std::back_inserter(areas_));
    with_criteria_ = areas_.size();
    // An area that a retirement names may have neither sheet nor annex.
    for (StoredArea& area :
         select_areas(database, "NOT EXISTS (SELECT 1 FROM _revision WHERE area_id = a.id)")) {
        if (std::ranges::count(areas_, area.id, &StoredArea::id) == 0) {
            areas_.push_back(std::move(area));
        }
    }
    for (std::size_t i = 0; i < areas_.size(); ++i) {
        for (const std::string& code : areas_[i].codes) {
            add(code, i, Role::code);
            add(code.substr(0, 5), i, Role::code);
        }
    }
    add_sheet_names(database);
    add_listed(database);
    KeyCache key_of;
    for (std::size_t i = 0; i < areas_.size(); ++i) {
        const StoredArea& area = areas_[i];
        if (area.id == 0 && area.is_stored) {
            add(name_key(area.name), i, Role::name);
            add(key_of(std::string(split(area.annex_key, "/").front())), i, Role::group);
        }
        const std::string prefecture = prefecture_of(area);
        add(key_of(area.forecast_area), i, Role::region);
        add(key_of(prefecture), i, Role::region);
        add(prefecture == "北海道" ? "hokkaido" : "", i, Role::region);
    }
}

void AreaDirectory::add(std::string_view key, std::size_t area, Role role) {
    if (key.empty()) {
        return;
    }
    mentions_[std::string(key)].push_back({area, role});
    if (role == Role::name || role == Role::listed_name) {
        mentions_[municipality_of(key)].push_back({area, Role::municipality});
    }
}

void AreaDirectory::add_sheet_names(const Database& database) {
    std::map<std::int64_t, std::size_t> by_id;
    for (std::size_t i = 0; i < areas_.size(); ++i) {
        by_id.emplace(areas_[i].id, i);
    }
    Statement names(database, "SELECT id, name_key, forecast_area_key FROM _area UNION ALL "
                              "SELECT area_id, name_key, forecast_area_key FROM _former_name");
    while (names.next()) {
        add(names.text(1), by_id.at(names.id(0)), Role::name);
        add(names.text(2), by_id.at(names.id(0)), Role::region);
    }
    KeyCache key_of;
    Statement newest(database, "SELECT area_id, primary_division, municipal_group, max(as_of) "
                               "FROM _revision GROUP BY area_id");
    while (newest.next()) {
        add(key_of(newest.text(1)), by_id.at(newest.id(0)), Role::division);
        add(key_of(newest.text(2)), by_id.at(newest.id(0)), Role::group);
    }
}

// A table may have an area's new name before any sheet does, or an old one of which no sheet is
// stored.
void AreaDirectory::add_listed(const Database& database) {
    const std::string columns =
        "SELECT code, name, region, name_key, kana_key, english_key, primary_division, "
        "municipal_group, lower(replace(region_english, ' ', '')) FROM ";
    Statement row(database, columns + "_area_table UNION ALL " + columns + "_former_listing");
    KeyCache key_of;
    std::vector<ListedWhole> splits;
    while (row.next()) {
        has_table_ = true;
        const std::string code = row.text(0);
        Members owners = find(code, Role::code);
        if (owners.empty()) {
            owners.push_back(areas_.size());
            areas_.push_back({{row.text(1), row.text(2), code}, 0, false, {code}});
            areas_.back().is_stored = false;
            add(code, owners.front(), Role::code);
            add(code.substr(0, 5), owners.front(), Role::code);
        }
        const std::size_t area = owners.front();
        const std::string english = row.text(5);
        for (const std::string& key : {row.text(3), row.text(4), english}) {
            add(key, area, Role::listed_name);
        }
        for (const std::string_view ending : {"city", "town", "village", "ward"}) {
            if (std::string_view bare = english; consume_back(bare, ending)) {
                add(bare, area, Role::listed_name);
            }
        }
        add(key_of(row.text(6)), area, Role::division);
        add(key_of(row.text(7)), area, Role::group);
        add(row.text(8), area, Role::region);
        if (Members parts = find(code.substr(0, 5), Role::code);
            code.ends_with("00") && parts.size() > 1) {
            splits.push_back({std::move(parts), key_of(row.text(6)), key_of(row.text(7))});
        }
    }
    // Annexes name no division or group, and a table from before a split lacks the parts. They lie
    // where it puts their municipality.
    std::set<std::size_t> placed;
    for (const auto& [key, mentions] : mentions_) {
        for (const Mention& mention : mentions) {
            if (!splits.empty() && mention.role == Role::group) {
                placed.insert(mention.area);
            }
        }
    }
    for (const ListedWhole& municipality : splits) {
        for (const std::size_t part : municipality.parts) {
            if (!placed.contains(part)) {
                add(municipality.division, part, Role::division);
                add(municipality.group, part, Role::group);
            }
        }
    }
}

AreaDirectory::Members AreaDirectory::find(std::string_view key, Role role,
                                           std::string_view within) const {
    Members members;
    const auto found = mentions_.find(key);
    const auto outer = mentions_.find(within);
    if (found == mentions_.end() || (!within.empty() && outer == mentions_.end())) {
        return members;
    }
    for (const Mention& mention : found->second) {
        const auto holds_it = [&mention](const Mention& other) {
            return other.area == mention.area &&
                   (other.role == Role::region || other.role == Role::division ||
                    other.role == Role::group);
        };
        if (mention.role == role &&
            (within.empty() || std::ranges::any_of(outer->second, holds_it))) {
            members.push_back(mention.area);
        }
    }
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    return members;
}

std::vector<AreaDirectory::Meaning> AreaDirectory::by_digits(const std::string& digits,
                                                             std::string_view query) const {
    const auto meaning = [this](const std::string& text) {
        const bool is_local_government = text.size() == 6 && has_valid_check_digit(text);
        const std::string code = is_local_government ? text.substr(0, 5) : text;
        Meaning result{find(code, Role::code)};
        if (code.size() == 5 && !result.members.empty() &&
            result.members != find(code + "00", Role::code)) {
            const StoredArea& first = areas_[result.members.front()];
            result.group = area_label({municipality_of(first.name), first.forecast_area, code});
        }
        return result;
    };
    const Meaning as_written = meaning(digits);
    // A spreadsheet drops the zero with which the codes of the first nine prefectures begin.
    const Meaning with_zero = meaning("0" + digits);
    if (!has_table_ && digits.size() == 6 && has_valid_check_digit(digits) &&
        as_written.members.empty() && !with_zero.members.empty()) {
        throw Error(Phrase("area.digits_in_doubt", {{"query", shown_query(query)},
                                                    {"area", labels_of({with_zero})},
                                                    {"municipality", digits.substr(0, 5)}}));
    }
    std::vector meanings{as_written, with_zero};
    std::erase_if(meanings, [](const Meaning& each) { return each.members.empty(); });
    return meanings;
}

std::vector<AreaDirectory::Meaning> AreaDirectory::by_prefecture(const Members& members,
                                                                 const std::string& name) const {
    std::map<std::string, Members> groups;
    for (const std::size_t area : members) {
        groups[prefecture_of(areas_[area])].push_back(area);
    }
    // A 別添 does not say in which prefecture its areas lie.
    if (groups.size() == 2 && groups.contains("")) {
        return {{members, name}};
    }
    std::vector<Meaning> meanings;
    meanings.reserve(groups.size());
    for (const auto& [prefecture, areas] : groups) {
        meanings.push_back({areas, Area{name, prefecture}.full_name()});
    }
    return meanings;
}

std::vector<AreaDirectory::Meaning>
AreaDirectory::by_name(const std::string& name, const std::string& within, Want want) const {
    const auto usable = [&](Role role) {
        Members members = find(name, role, within);
        std::erase_if(members, [&](std::size_t area) {
            return want != Want::any_one && !areas_[area].is_stored;
        });
        return members;
    };
    // An area with a sheet is not made ambiguous by a namesake that has only annexes, nor a stored
    // one by one that is only listed.
    const auto rank = [this](std::size_t area) {
        return (areas_[area].id == 0 ? 1 : 0) + (areas_[area].is_stored ? 0 : 1);
    };
    std::map<std::pair<int, Role>, Members> ranked;
    for (const Role role : {Role::name, Role::listed_name}) {
        for (const std::size_t area : usable(role)) {
            ranked[{rank(area), role}].push_back(area);
        }
    }
    std::vector<Meaning> meanings;
    for (const std::size_t area : ranked.empty() ? Members() : ranked.begin()->second) {
        meanings.push_back({{area}});
    }
    // 伊達市 is one area in 福島県, and two in 北海道.
    for (Meaning& town : by_prefecture(usable(Role::municipality), name)) {
        const auto own = std::ranges::find_if(meanings, [&town](const Meaning& each) {
            return std::ranges::count(town.members, each.members.front()) > 0;
        });
        if (own != meanings.end()) {
            own->members = want == Want::whole ? town.members : own->members;
        } else if (ranked.empty() || rank(town.members.front()) <= ranked.begin()->first.first) {
            meanings.push_back(std::move(town));
        }
    }
    for (const Role role : {Role::division, Role::group}) {
        if (meanings.empty()) {
            meanings = by_prefecture(usable(role), name);
        }
    }
    return meanings;
}

std::vector<AreaDirectory::Meaning> AreaDirectory::by_words(const std::string& key,
                                                            Want want) const {
    if (const auto slash = key.rfind('/'); slash != std::string::npos) {
        std::vector<Meaning> found;
        for (const std::string& name : with_and_without_district(key.substr(slash + 1))) {
            found = found.empty() && slash > 0 ? by_name(name, key.substr(0, slash), want) : found;
        }
        return found;
    }
    std::vector<Meaning> meanings = by_name(key, "", want);
    // `Wakayama` is a city where one area is wanted, and else a prefecture.
    const Members region = find(key, Role::region);
    if (!region.empty() && areas_[region.front()].is_stored &&
        (meanings.empty() || want == Want::several || want == Want::whole)) {
        return {{region, key}};
    }
    for (std::size_t end = 1; end < key.size() && meanings.empty(); ++end) {
        const std::string within = key.substr(0, end);
        if (!find(within, Role::region).empty()) {
            for (const std::string& name : with_and_without_district(key.substr(end))) {
                meanings = meanings.empty() ? by_name(name, within, want) : meanings;
            }
        }
    }
    return meanings;
}

// Two towns may differ only in a letter that people otherwise write either way, as 島 and 嶋.
void AreaDirectory::prefer_spelling(const std::string& written,
                                    std::vector<Meaning>& meanings) const {
    const std::string key = name_key(written);
    std::vector<Meaning> exact;
    for (const Role role : {Role::name, Role::listed_name}) {
        for (const std::size_t area : exact.empty() ? find(key, role) : Members()) {
            if (areas_[area].name == written) {
                exact.push_back({{area}});
            }
        }
    }
    std::erase_if(meanings, [&](const Meaning& each) {
        const std::string& name = areas_[each.members.front()].name;
        return !exact.empty() && name != written && name_key(name) == key;
    });
    meanings = meanings.empty() ? exact : meanings;
}

AreaDirectory::Meaning AreaDirectory::meaning_of(std::string_view query, Want want) const {
    constexpr std::size_t longest_key = 300;
    const std::string key = name_key(query);
    std::vector<Meaning> meanings;
    if (key.size() <= longest_key) {
        meanings = std::ranges::all_of(key, is_digit) ? by_digits(key, query) : by_words(key, want);
    }
    if (meanings.empty()) {
        throw Error(unknown(query));
    }
    prefer_spelling(without_spaces(normalize(query)), meanings);
    if (meanings.size() > 1) {
        throw Error(Phrase("area.ambiguous",
                           {{"query", shown_query(query)}, {"areas", labels_of(meanings)}}));
    }
    Meaning meaning = meanings.front();
    std::erase_if(meaning.members, [&](std::size_t area) {
        return want != Want::any_one && !areas_[area].is_stored;
    });
    if (meaning.members.empty()) {
        throw Error(Phrase("area.only_listed", {{"area", labels_of(meanings)}}));
    }
    if (!meaning.group.empty() && (want == Want::one || want == Want::any_one)) {
        const std::vector<StoredArea> areas = areas_of(meaning.members);
        throw Error(Phrase("area.several", {{"query", shown_query(query)},
                                            {"areas", area_labels({areas.begin(), areas.end()})}}));
    }
    return meaning;
}

StoredArea AreaDirectory::one(std::string_view query) const {
    return areas_[meaning_of(query, Want::one).members.front()];
}

StoredArea AreaDirectory::stored_or_listed(std::string_view query) const {
    return areas_[meaning_of(query, Want::any_one).members.front()];
}

std::vector<StoredArea> AreaDirectory::several(std::string_view query) const {
    return areas_of(meaning_of(query, Want::several).members);
}

std::vector<StoredArea> AreaDirectory::whole(std::string_view query) const {
    return areas_of(meaning_of(query, Want::whole).members);
}

std::vector<StoredArea> AreaDirectory::named(std::string_view name) const {
    return areas_of(find(municipality_of(name_key(name)), Role::municipality));
}

std::vector<StoredArea> AreaDirectory::at_address(std::string_view address) const {
    constexpr std::size_t longest_start = 120;
    std::string key = name_key(address);
    // A map service puts 日本、 before the postal code.
    for (const std::string_view start : {"日本、", "日本,", "〒"}) {
        key.erase(0, key.starts_with(start) ? start.size() : 0);
    }
    key.erase(0, key.find_first_not_of("0123456789-"));
    key.resize(std::min(key.size(), longest_start));
    std::string within;
    for (std::size_t end = 1; end < key.size() && within.empty(); ++end) {
        if (const std::string start = key.substr(0, end);
            is_prefecture_name(start) && !find(start, Role::region).empty()) {
            within = start;
        }
    }
    for (const std::string& rest : with_and_without_district(key.substr(within.size()))) {
        for (std::size_t end = rest.size(); end > 0; --end) {
            const std::string start = rest.substr(0, end);
            // A ward is where its name says. Other parts need not follow the addresses.
            Members members =
                find(start, start.ends_with("区") ? Role::listed_name : Role::municipality, within);
            if (members.empty() && start.ends_with("区")) {
                members = find(start, Role::name, within);
            }
            if (!members.empty() && is_municipality_name(start)) {
                return areas_of(members);
            }
        }
    }
    return {};
}

std::vector<StoredArea> AreaDirectory::all() const {
    return {areas_.begin(), areas_.begin() + static_cast<std::ptrdiff_t>(with_criteria_)};
}

std::vector<StoredArea> AreaDirectory::areas_of(const Members& members) const {
    std::vector<StoredArea> areas;
    areas.reserve(members.size());
    for (const std::size_t area : members) {
        areas.push_back(areas_[area]);
    }
    return areas;
}

Phrase AreaDirectory::labels_of(const std::vector<Meaning>& meanings) const {
    std::vector<Phrase> labels;
    labels.reserve(meanings.size());
    for (const Meaning& meaning : meanings) {
        labels.push_back(Phrase::verbatim(
            meaning.group.empty() ? area_label(areas_[meaning.members.front()]) : meaning.group));
    }
    return Phrase::joined(labels);
}

Phrase AreaDirectory::unknown(std::string_view query) const {
    const std::string shown = shown_query(query);
    const std::vector<StoredArea> areas = all();
    std::vector<std::string> names;
    names.reserve(areas.size());
    for (const StoredArea& area : areas) {
        names.push_back(area.name);
    }
    std::erase(names, "");
    std::vector<Phrase> near;
    for (const std::string& name : near_names(split(shown, "/").back(), names, 5)) {
        for (const StoredArea& area : areas) {
            if (area.name == name) {
                near.push_back(Phrase::verbatim(area_label({area.name, area.forecast_area})));
            }
        }
    }
    return near.empty() ? Phrase("area.unknown", {{"query", shown}})
                        : Phrase("area.unknown_near",
                                 {{"query", shown}, {"near", Phrase::joined(near, "base.or")}});
}

} // namespace kijun
