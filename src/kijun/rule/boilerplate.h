// The sentences that stand around criteria in every plan and say nothing of when one is reached.
// Each must be made, whole, of the words of a closed table, so that none can hide a condition.
#pragma once

#include <string_view>

namespace kijun {

enum class Boilerplate {
    none,
    /// What the warning is for: 高い波により重大な災害が発生するおそれがあるときに発表される。
    purpose,
    /// Advice, a level, a term's definition, a source or a date.
    remark,
};

/// `sentence` is normalized and without spaces; it may have its full stop.
Boilerplate boilerplate_of(std::string_view sentence);

} // namespace kijun
