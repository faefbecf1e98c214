#include "kijun/ingest/provisional.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/model/provisional/provisional_notes.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/model/rule/wording.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/area/area_row.h"
#include "kijun/store/provisional/provisionals.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/sheet/sheet_writer.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

namespace kijun {
namespace {

using ProvisionalAction = ProvisionalRequest::Action;

double ratio_of_request(const ProvisionalRequest& request) {
    const auto ratio = parse_ratio(request.ratio);
    if (!ratio && request.action == ProvisionalAction::record) {
        throw UsageError(Phrase("provisional.bad_ratio", {{"text", abbreviate(request.ratio)}}));
    }
    return ratio.value_or(1);
}

/// Only an index can be lowered, but the user may say of any quantity that it is not.
std::set<std::string> quantities_of_request(const ProvisionalRequest& request, double ratio) {
    std::set<std::string> names;
    for (const std::string& written : request.indices) {
        const std::string text = normalize(written);
        const auto found = std::ranges::find_if(quantities(), [&text](const Quantity& each) {
            return text == each.name || text == each.japanese || text == each.japanese + "基準";
        });
        if (found == quantities().end() || (ratio != 1 && !found->name.ends_with("_index"))) {
            throw UsageError(Phrase("provisional.bad_index", {{"text", abbreviate(written)}}));
        }
        names.insert(found->name);
    }
    return names;
}

/// The provisional criteria of one area, while a request changes them.
class AreaProvisionals {
public:
    AreaProvisionals(const Database& database, const StoredArea& area,
                     const std::set<std::string>& indices, std::vector<Phrase>& steps)
        : database_(database), area_(area), indices_(indices), steps_(steps),
          periods_(provisionals_of(database, area)), stored_(periods_) {
        if (indices.empty()) {
            revisions_ = provisional_revisions(database, area);
        }
    }

    void record(Provisional fresh) {
        const auto holding = std::ranges::find_if(periods_, [&fresh](const Provisional& each) {
            return each.quantity == fresh.quantity && each.holds_on(fresh.starts);
        });
        if (holding == periods_.end()) {
            fresh.ends = next_start(fresh);
        } else {
            fresh.ends = holding->ends;
            fresh.reason = fresh.reason.empty() ? holding->reason : fresh.reason;
            // That there are none may have to be said again, for a later sheet's note.
            if (fresh.ratio != 1 && fresh.ratio == holding->ratio &&
                fresh.reason == holding->reason) {
                say(Phrase("provisional.unchanged", {{"period", provisional_wording(*holding)}}));
                return;
            }
            holding->ends = fresh.starts;
            if (holding->starts == fresh.starts) {
                say(Phrase("provisional.taken_back", {{"period", ratio_alone(*holding)}}));
                periods_.erase(holding);
            }
        }
        say(provisional_wording(fresh));
        periods_.push_back(std::move(fresh));
    }

    void end(Date day) {
        for (Provisional& period : periods_) {
            if (!is_meant(period) || period.starts > day || (period.ends && *period.ends < day)) {
                continue;
            }
            if (period.starts == day || (period.ends && next_start(period) == period.ends)) {
                const Date later = period.starts == day ? day : period.ends.value_or(day);
                throw Error(Phrase("provisional.starts_later",
                                   {{"area", area_label(area_)}, {"date", to_string(later)}}));
            }
            period.ends = day;
            say(provisional_wording(period));
        }
        for (const ProvisionalRevision& revision : revisions_) {
            if (revision.as_of < day && revision.ends.value_or(day) >= day) {
                set_end(database_, revision, day);
                say(Phrase(revision.has_normal || revision.next_normal
                               ? "provisional.revision_ends"
                               : "provisional.revision_ends_alone",
                           {{"revision", provisional_wording(revision.annex, revision.as_of)},
                            {"date", to_string(day)}}));
            }
        }
    }

    void take_back(std::optional<Date> asked) {
        const std::optional<Date> day = asked ? asked : last_day();
        if (!day) {
            return;
        }
        std::vector<Provisional> kept = periods_;
        std::erase_if(kept, [&](const Provisional& period) {
            const bool is_mistake = is_meant(period) && period.starts == day;
            if (is_mistake) {
                say(Phrase("provisional.taken_back", {{"period", ratio_alone(period)}}));
            }
            return is_mistake;
        });
        for (Provisional& period : kept) {
            if (is_meant(period) && period.ends == day) {
                const auto revised = std::ranges::find_if(periods_, [&](const Provisional& each) {
                    return each.quantity == period.quantity && each.starts == day;
                });
                period.ends = revised != periods_.end() ? revised->ends : next_start(period);
                say(provisional_wording(period));
            }
        }
        periods_ = std::move(kept);
        for (const ProvisionalRevision& revision : revisions_) {
            if (revision.ends == day) {
                set_end(database_, revision, std::nullopt);
                say(Phrase("provisional.revision_reopened",
                           {{"revision", provisional_wording(revision.annex, revision.as_of)}}));
            }
        }
    }

    void store() const {
        if (periods_ != stored_) {
            set_provisionals(database_, area_row(database_, area_), periods_);
        }
    }

private:
    bool is_meant(const Provisional& period) const {
        return indices_.empty() || indices_.contains(period.quantity);
    }

    std::optional<Date> next_start(const Provisional& period) const {
        const auto next = std::ranges::find_if(stored_, [&period](const Provisional& each) {
            return each.quantity == period.quantity && each.starts > period.starts;
        });
        return next == stored_.end() ? std::nullopt : std::optional(next->starts);
    }

    /// The latest on which anything starts or ends.
    std::optional<Date> last_day() const {
        std::optional<Date> last;
        for (const Provisional& period : periods_) {
            if (is_meant(period)) {
                last = std::max(last, std::optional(period.ends.value_or(period.starts)));
            }
        }
        for (const ProvisionalRevision& revision : revisions_) {
            last = std::max(last, revision.ends);
        }
        return last;
    }

    static Phrase ratio_alone(const Provisional& period) {
        return provisional_wording(
            Provisional{period.quantity, period.ratio, period.starts, std::nullopt, ""});
    }

    void say(const Phrase& what) {
        steps_.push_back(
            Phrase("provisional.of_area", {{"area", area_label(area_)}, {"what", what}}));
    }

    const Database& database_;
    const StoredArea& area_;
    const std::set<std::string>& indices_;
    std::vector<Phrase>& steps_;
    std::vector<Provisional> periods_;
    /// As they were, by quantity and start.
    std::vector<Provisional> stored_;
    std::vector<ProvisionalRevision> revisions_;
};

/// That there are none is said of all that the area's notes name.
std::set<std::string> default_quantities(SheetLoader& loader, const StoredArea& area,
                                         double ratio) {
    std::set<std::string> names = {"soil_water_index"};
    if (ratio == 1) {
        for (const Revision& revision : loader.revisions(area)) {
            names.merge(noted_quantities(loader.load(revision.id)));
        }
    }
    return names;
}

std::vector<StoredArea> areas_of_request(const Database& database,
                                         const ProvisionalRequest& request) {
    std::vector<StoredArea> areas;
    for (const std::string& query : request.areas) {
        if (trim(query).empty()) {
            throw UsageError(Phrase("provisional.no_area"));
        }
        const std::vector<StoredArea> meant = areas_with_revisions(database, query);
        for (const StoredArea& area : meant) {
            if (request.action == ProvisionalAction::record && meant.size() == 1) {
                require_in_force(area, request.day.value());
            }
            const bool is_gone = request.action == ProvisionalAction::record &&
                                 area.is_retired_at(request.day.value());
            if (!is_gone && std::ranges::find(areas, area) == areas.end()) {
                areas.push_back(area);
            }
        }
    }
    return areas;
}

Value day_value(const std::optional<Date>& day) {
    return day ? Value(to_string(*day)) : Value();
}

} // namespace

Phrase provisional_wording(std::optional<Annex> annex, Date as_of) {
    const std::string date = to_string(as_of);
    return annex ? Phrase("provisional.annex", {{"annex", annex_name(*annex)}, {"date", date}})
                 : Phrase("provisional.sheet", {{"date", date}});
}

std::vector<Phrase> change_provisionals(const Database& database,
                                        const ProvisionalRequest& request) {
    const double ratio = ratio_of_request(request);
    const std::set<std::string> indices = quantities_of_request(request, ratio);
    if (request.areas.empty()) {
        throw UsageError(Phrase("provisional.no_area"));
    }
    if (!request.day && request.action != ProvisionalAction::take_back) {
        throw UsageError(Phrase("provisional.no_day"));
    }
    std::vector<Phrase> steps;
    SheetLoader loader(database);
    for (const StoredArea& area : areas_of_request(database, request)) {
        AreaProvisionals own(database, area, indices, steps);
        if (request.action == ProvisionalAction::record) {
            for (const std::string& quantity :
                 indices.empty() ? default_quantities(loader, area, ratio) : indices) {
                own.record({quantity, ratio, request.day.value(), std::nullopt, request.reason});
            }
        } else if (request.action == ProvisionalAction::end) {
            own.end(request.day.value());
        } else {
            own.take_back(request.day);
        }
        own.store();
    }
    if (steps.empty()) {
        throw Error(Phrase(request.action == ProvisionalAction::take_back
                               ? "provisional.nothing_to_take_back"
                               : "provisional.nothing_to_end",
                           {{"areas", join(request.areas, ", ")}}));
    }
    remove_unused_areas(database);
    tie_annex_areas(database);
    return steps;
}

Table provisional_table(const Database& database, std::string_view where) {
    Table table{{"area_code", "area_name", "forecast_area", "quantity", "ratio", "starts", "ends",
                 "reason", "is_current", "sheet_or_annex"},
                {}};
    const Date now = today();
    const std::vector<StoredArea> areas = areas_with_revisions(database, where);
    if (!has_provisionals(database)) {
        return table;
    }
    for (const StoredArea& area : areas) {
        const auto add = [&](const Provisional& period, std::string_view revision) {
            table.rows.push_back(
                {text_or_null(area.code), text_or_null(area.name), text_or_null(area.forecast_area),
                 text_or_null(period.quantity), revision.empty() ? Value(period.ratio) : Value(),
                 to_string(period.starts), day_value(period.ends), text_or_null(period.reason),
                 std::int64_t{period.holds_on(now) ? 1 : 0}, text_or_null(revision)});
        };
        for (const Provisional& period : provisionals_of(database, area)) {
            add(period, "");
        }
        for (const ProvisionalRevision& revision : provisional_revisions(database, area)) {
            const bool is_replaced =
                revision.next && (!revision.ends || *revision.next < *revision.ends);
            add({"", 1, revision.as_of, is_replaced ? revision.next : revision.ends, ""},
                revision.annex ? to_string(*revision.annex) : "sheet");
        }
    }
    return table;
}

} // namespace kijun
