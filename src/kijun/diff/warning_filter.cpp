#include "kijun/diff/warning_filter.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"

#include <algorithm>

namespace kijun {

WarningFilter::WarningFilter(std::string_view name) : name_(without_spaces(normalize(name))) {}

bool WarningFilter::keeps(const Warning& warning) const {
    return keeps_all() || name_ == warning.phenomenon || name_ == warning.name() ||
           name_ == Warning{warning.warning_class, std::nullopt, warning.phenomenon}.name();
}

bool WarningFilter::keeps_any(const std::vector<Warning>& warnings) const {
    return std::ranges::any_of(warnings, [this](const Warning& warning) { return keeps(warning); });
}

void WarningFilter::apply(SheetDiff& diff) const {
    if (keeps_all()) {
        return;
    }
    std::set<std::string> counterparts;
    for (const Change& change : diff.changes) {
        if (keeps(change.warning)) {
            counterparts.insert(change.counterparts.begin(), change.counterparts.end());
        }
    }
    std::erase_if(diff.changes, [&](const Change& change) {
        return !keeps(change.warning) && std::ranges::count(change.affects, name_) == 0 &&
               !counterparts.contains(name_with_hazard(change.warning, change.hazard));
    });
    std::erase_if(diff.zones, [&](const ZoneChange& change) { return !keeps(change.warning); });
    diff.headings.clear();
}

void WarningFilter::see(const Sheet& sheet) {
    for (std::size_t i = 0; i < sheet.criteria.size() && !known_; ++i) {
        known_ = keeps(sheet.criteria[i].warning);
        seen_.insert(sheet.criteria[i].warning.name());
    }
}

void WarningFilter::check_known() const {
    if (!known_ && !seen_.empty()) {
        throw Error(Phrase("diff.unknown_warning",
                           {{"name", abbreviate(name_)},
                            {"hint", did_you_mean(name_, {seen_.begin(), seen_.end()})}}));
    }
}

} // namespace kijun
