// What one sheet can be asked: the inputs, zones, seasons, stations and rivers that its rules use.
// It fills a form on the web page, and is what a question is checked against.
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
    /// Some rules take values for each 1 km mesh.
    bool has_mesh_rows = false;
};

Form form_of(const Sheet& sheet, const AnnexLookup& annexes = {});

/// Every quantity and judgement that any sheet may use.
Form form_of_any_sheet();

/// Only what can change a result: no zone that every rule treats alike, and nothing of a branch
/// for another division.
Form useful_form_of(const Sheet& sheet, const AnnexLookup& annexes = {});

} // namespace kijun
