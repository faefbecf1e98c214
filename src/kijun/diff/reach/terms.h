// Everything that a criterion's result depends on, that of the criteria it refers to included.
#pragma once

#include "kijun/model/change/diff_rule.h"

#include <set>
#include <string>
#include <vector>

namespace kijun {

struct Terms {
    explicit Terms(const CriterionIn& in);

    /// The criterion, then those that it leads to.
    std::vector<const Criterion*> rows;
    /// The rules' own, those with a station's value from a footnote, and counts of meshes.
    std::vector<Comparison> comparisons;
    /// The inputs that are answered yes or no.
    std::set<std::string> questions;
    /// The inputs that stand for words and annexes, of which kijun does not know the weather.
    std::set<std::string> opaque;
    /// The meaning of each part that must last.
    std::set<std::string> lasting;
    std::set<std::string> zones;
    /// Zones that stand side by side, and so divide the area between them.
    std::vector<std::set<std::string>> divisions;
    std::vector<Period> periods;
    std::set<std::string> rivers;
    /// Where the rules measure, and the stations to which footnotes give a value.
    std::set<std::string> stations;
    std::set<std::string> footnote_stations;
    std::vector<LeadTime> lead_times;

    /// The quantities of `comparisons`, and the questions.
    std::set<std::string> inputs() const;
};

/// An annex's values as one made-up quantity: the number of touching meshes that reach them.
Comparison annex_comparison(const Criterion& criterion, const AnnexReference& reference);
bool is_annex_quantity(std::string_view name);

} // namespace kijun
