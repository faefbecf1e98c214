// Whether a question fits a sheet: names that the area does not have, and values of no use to it.
#pragma once

#include "kijun/eval/form.h"

namespace kijun {

/// Throws Error, listing the area's own, for a zone, season or river that the sheet cannot place.
/// Gives warnings for what it can place but does not have, and for values that no rule reads.
std::vector<Phrase> check_question(const Sheet& sheet, const Question& question,
                                   const AnnexLookup& annexes = {});

/// The question's inputs that the sheet's rules can read, but that are not among those `read`.
std::vector<std::string> unneeded_inputs(const Sheet& sheet, const Question& question,
                                         const AnnexLookup& annexes,
                                         const std::vector<std::string>& read);

} // namespace kijun
