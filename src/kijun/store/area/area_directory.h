// The one lookup from a user's words to areas. It knows every area that has a sheet, annexes or an
// entry in JMA's area table, by each name and code that it has had.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/store/area/areas.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Reads all areas once, so keep one for many lookups.
class AreaDirectory {
public:
    explicit AreaDirectory(const Database& database);

    /// The stored area with this name (`広川町`, `和歌山県/広川町`, `和歌山県広川町`), reading,
    /// English name, 7-digit code, municipality code or 団体コード. Throws Error that lists the
    /// candidates if the words could mean several, and near names if they mean none.
    StoredArea one(std::string_view query) const;

    /// The same, or the stored areas of a prefecture, 府県予報区, 一次細分区域,
    /// 市町村等をまとめた地域 or municipality. Where an area bears its municipality's name, as
    /// 郡山市 does beside 郡山市湖南, the name means that area.
    std::vector<StoredArea> several(std::string_view query) const;

    /// Like several(), but there the name means the whole municipality.
    std::vector<StoredArea> whole(std::string_view query) const;

    /// The areas, stored or not, of every municipality that bears this name or has a part that
    /// does.
    std::vector<StoredArea> named(std::string_view name) const;

    /// Like one(), but an area that only the area table has will do where no stored one fits.
    StoredArea stored_or_listed(std::string_view query) const;

    /// The areas, stored or not, of the municipality or ward with which an address begins.
    std::vector<StoredArea> at_address(std::string_view address) const;

    /// The stored areas: those with a sheet, then those with annexes only.
    std::vector<StoredArea> all() const;

private:
    /// What a key is to an area, in the order in which a lookup prefers them.
    enum class Role { name, listed_name, municipality, division, group, region, code };
    struct Mention {
        std::size_t area = 0;
        Role role = Role::name;
    };
    using Members = std::vector<std::size_t>;
    /// One thing that a user's words could mean.
    struct Meaning {
        Members members;
        /// As the user could write it; empty for a single area.
        std::string group;
    };
    enum class Want { one, any_one, several, whole };

    void add(std::string_view key, std::size_t area, Role role);
    void add_sheet_names(const Database& database);
    void add_listed(const Database& database);
    /// `within` is the key of a region, division or group, or empty.
    Members find(std::string_view key, Role role, std::string_view within = "") const;
    std::vector<Meaning> by_digits(const std::string& digits, std::string_view query) const;
    std::vector<Meaning> by_name(const std::string& name, const std::string& within,
                                 Want want) const;
    std::vector<Meaning> by_words(const std::string& key, Want want) const;
    std::vector<Meaning> by_prefecture(const Members& members, const std::string& name) const;
    void prefer_spelling(const std::string& written, std::vector<Meaning>& meanings) const;
    /// Its members are stored, unless any one area is wanted.
    Meaning meaning_of(std::string_view query, Want want) const;
    std::vector<StoredArea> areas_of(const Members& members) const;
    Phrase labels_of(const std::vector<Meaning>& meanings) const;
    Phrase unknown(std::string_view query) const;

    /// Those with a sheet, with annexes only, with only a retirement, and only listed.
    std::vector<StoredArea> areas_;
    /// How many have a sheet or annexes.
    std::size_t with_criteria_ = 0;
    StringMap<std::vector<Mention>> mentions_;
    bool has_table_ = false;
};

} // namespace kijun
