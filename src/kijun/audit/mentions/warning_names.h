// Finds the names of warnings in running text, old and new, also where several share their words:
// 大雨・洪水警報, 大雨警報・注意報, 警報(大雨、洪水).
#pragma once

#include "kijun/model/warning.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Joined names share `begin` and `end`.
struct NameInText {
    std::size_t begin = 0;
    std::size_t end = 0;
    /// In the standard spelling, with the hazard: `大雨警報(土砂災害)`, `土砂災害警戒情報`.
    std::string name;
    /// Nothing for a bulletin that no sheet could have a row for.
    std::optional<Warning> warning;
    std::string hazard;
    /// Given in a list, as in `大雨等の警報`, and not as JMA writes it.
    bool is_loose = false;
};

/// `key` is normalized and without spaces. In the text's order. A name need not be one that JMA
/// ever used: `レベル3洪水警報` is found too.
std::vector<NameInText> find_warning_names(std::string_view key);

/// The longer name that this one is a part of, such as `水防活動用洪水警報`; else empty.
std::string outer_name(std::string_view key, const NameInText& name);

} // namespace kijun
