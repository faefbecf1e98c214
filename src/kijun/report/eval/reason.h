// A trace in a few words of the current language: why a criterion is reached, how far it is from
// that, and what it lacks.
#pragma once

#include "kijun/eval/evaluate.h"

#include <string>

namespace kijun {

/// How a missing input is asked for.
enum class Asking {
    by_name,   ///< `zone (平地, 山地)`, for the page
    as_typed,  ///< `--zone 平地|山地`, `snowing=yes|no`
    in_replay, ///< `--assume snowing=yes|no`, and a season with its dates
};

/// `options` are the names that a setting such as `zone` can take.
std::string request_for(const std::string& input, std::vector<std::string> options, Asking asking);

/// The quantities of each mesh that the criterion takes from the annexes; adds those not in
/// `names`.
void add_mesh_quantities(const Criterion& criterion, std::vector<std::string>& names);

/// Asks for values of these quantities, mesh by mesh.
std::string mesh_request(const std::vector<std::string>& quantities, Asking asking);

/// `needs wind_speed, --zone 平地|山地`
std::string needs_phrase(const std::vector<std::string>& requests);

/// Why a met criterion is met, how far one that is not met falls short, or what an unknown one
/// needs.
std::string reason_of(const Result& result, Asking asking = Asking::as_typed);

} // namespace kijun
