// Recording, revising, ending and taking back provisional criteria (暫定基準). JMA announces them
// in press releases, which no program can read for certain, so the user says what holds.
#pragma once

#include "kijun/base/date.h"
#include "kijun/base/phrase.h"
#include "kijun/model/annex/annex.h"
#include "kijun/model/table.h"
#include "kijun/store/database.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct ProvisionalRequest {
    enum class Action {
        record,    ///< the ratio holds from `day`, in the place of any that did
        end,       ///< the normal criteria hold again from `day`
        take_back, ///< the start or the end on `day`, or else the last one, was a mistake
    };
    Action action = Action::record;
    /// Each may mean several areas.
    std::vector<std::string> areas;
    /// As parse_ratio reads it. 1 says that there are none.
    std::string ratio;
    std::optional<Date> day;
    std::string reason;
    /// Without any, a ratio is for 土壌雨量指数, and the other actions are for everything,
    /// provisional sheets and annexes included.
    std::vector<std::string> indices;
};

/// `database` is a Transaction's. Gives a sentence for each thing done. Throws UsageError for a
/// request that makes no sense, and Error for one that does not fit what is recorded.
std::vector<Phrase> change_provisionals(const Database& database,
                                        const ProvisionalRequest& request);

/// The ratios and the provisional revisions of the areas that `where` means, or of all.
Table provisional_table(const Database& database, std::string_view where);

/// `the provisional 別紙2-2 as of 2026-08-01`; without an annex, the sheet.
Phrase provisional_wording(std::optional<Annex> annex, Date as_of);

} // namespace kijun
