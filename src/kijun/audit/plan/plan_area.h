// The town that a plan is audited for: by which names a document may call it, and its zones. Only
// the area table says that any other word is a town.
#pragma once

#include "kijun/audit/audit_basis.h"

#include <map>
#include <set>
#include <string>
#include <vector>

namespace kijun {

class PlanArea {
public:
    /// `basis` must outlive it.
    explicit PlanArea(const AuditBasis& basis);

    enum class Town { none, ours, other };
    /// Ours is also the city that it is a part of, a division that it lies in, or a list with it.
    Town town_of(std::string_view key) const;
    /// A narrow cell may break the name over lines.
    bool is_piece_of_name(std::string_view key) const;
    /// The town whose name stands last in the words, as in `和歌山県広川町`; else empty.
    std::string town_ending(std::string_view key) const;
    std::string without_own_name(std::string_view key) const;
    /// The zones that a cell names; none unless all of it is zones.
    std::vector<std::string> zones_of(std::string_view line) const;

private:
    Town single_town_of(std::string_view key) const;

    const AuditBasis& basis_;
    // All are name keys.
    std::string name_;
    std::set<std::string> divisions_;
    std::set<std::string> zones_;
    mutable std::map<std::string, bool> known_towns_;
};

} // namespace kijun
