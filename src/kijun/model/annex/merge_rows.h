// Two lists of annex rows, walked side by side.
#pragma once

#include <vector>

namespace kijun {

/// Calls `visit(a, b)` for each key in order, with null for the list that lacks it.
template <typename Row, typename Visit>
void merge_rows(const std::vector<Row>& first, const std::vector<Row>& second, const Visit& visit) {
    auto a = first.begin();
    auto b = second.begin();
    while (a != first.end() || b != second.end()) {
        const bool in_first = a != first.end() && (b == second.end() || a->key() <= b->key());
        const bool in_second = b != second.end() && (a == first.end() || b->key() <= a->key());
        visit(in_first ? &*a++ : nullptr, in_second ? &*b++ : nullptr);
    }
}

} // namespace kijun
