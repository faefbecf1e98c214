// What one sheet can be asked: the inputs, zones, seasons, stations and rivers that its rules use.
// It fills a form on the web page, and catches a name that the area does not have.
#pragma once

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/question.h"
#include "kijun/model/sheet/sheet.h"

namespace kijun {

/// Each list is in the sheet's order.
struct Form {
    /// Numbers, and questions to answer yes or no.
    std::vector<Quantity> inputs;
    std::vector<std::string> zones;
    /// Those that the calendar does not settle.
    std::vector<std::string> seasons;
    /// Those with values of their own.
    std::vector<std::string> stations;
    std::vector<std::string> rivers;
    bool has_lead_times = false;
    /// Some rules take values for each 1 km cell.
    bool has_grid = false;
};

Form form_of(const Sheet& sheet, const AnnexLookup& annexes = {});

/// Every quantity and judgement that any sheet may use.
Form form_of_any_sheet();

/// Throws Error, listing the area's own, for a zone, season or river that the sheet cannot place.
/// Gives warnings for what it can place but does not have, and for values that no rule reads.
std::vector<Message> check_question(const Sheet& sheet, const Question& question,
                                    const AnnexLookup& annexes = {});

} // namespace kijun
