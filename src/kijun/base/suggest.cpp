#include "kijun/base/suggest.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace kijun {

std::size_t edit_distance(std::string_view a, std::string_view b) {
    const std::u32string columns = code_points(b);
    std::vector<std::size_t> row(columns.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char32_t c : code_points(a)) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t replaced = diagonal + (c == columns[i - 1] ? 0 : 1);
            diagonal = row[i];
            row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

std::vector<std::string> near_names(std::string_view word,
                                    const std::vector<std::string>& candidates, std::size_t most) {
    const std::string key = name_key(word);
    const std::size_t length = code_points(key).size();
    std::set<std::pair<std::size_t, std::string>> ranked;
    for (const std::string& candidate : candidates) {
        const std::string other = name_key(candidate);
        const std::size_t distance = edit_distance(key, other);
        const bool nested = length >= 2 && (contains(other, key) || contains(key, other));
        if (nested || (distance < length && distance <= std::max<std::size_t>(1, length / 3))) {
            ranked.emplace(distance, candidate);
        }
    }
    std::vector<std::string> names;
    for (auto it = ranked.begin(); it != ranked.end() && names.size() < most; ++it) {
        names.push_back(it->second);
    }
    return names;
}

Phrase did_you_mean(std::string_view word, const std::vector<std::string>& candidates) {
    std::vector<Phrase> names;
    std::ranges::transform(near_names(word, candidates), std::back_inserter(names),
                           Phrase::verbatim);
    return names.empty()
               ? Phrase()
               : Phrase("base.did_you_mean", {{"names", Phrase::joined(names, "base.or")}});
}

} // namespace kijun
