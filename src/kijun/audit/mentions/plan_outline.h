// The page and the section by which a town's officials cite a place in their plan.
#pragma once

#include "kijun/audit/plan_place.h"

#include <map>
#include <string>
#include <vector>

namespace kijun {

struct Citation {
    PlanPlace place;
    Story story = Story::body;
    /// The number that the page shows, where that is known; else PlanPlace::page.
    int page = 0;
    /// `第3章 災害応急対策`, then `第1節 気象警報等の伝達`
    std::vector<std::string> sections;
};

/// `footnote`, `header`; empty for the body.
Phrase story_phrase(Story story);

/// The grids must outlive it.
class PlanOutline {
public:
    PlanOutline(const std::vector<Grid>& grids, const std::string& file);

    const PlanPlaces& places(std::size_t grid) const { return places_[grid]; }
    /// A note is cited by the place that refers to it.
    Citation cite(const PlanSpan& span) const;

private:
    const std::vector<Grid>& grids_;
    std::vector<PlanPlaces> places_;
    /// For each grid: the sections, by the row where they begin.
    std::vector<std::map<std::size_t, std::vector<std::string>>> sections_;
};

} // namespace kijun
