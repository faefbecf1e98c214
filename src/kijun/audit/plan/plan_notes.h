// Which of a plan's words leave a criterion as it is: an explanation beside it, or a footnote that
// defines a term. Any others must be understood, or the criterion is unread.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

/// Without the sentences around a rule that say what the warning is for, or what to do about it.
/// Beside a 注意報, `20m/s以上は暴風警報` is one of those.
std::string without_explanation(std::string_view text, bool is_advisory);

/// From the sentence that says it gives the criterion, where those before it tell of the past or of
/// what the weather does, with numbers of their own. Else empty.
std::string from_announcement(std::string_view text);

/// Whether a footnote, without its mark, only defines a term or names a source.
bool only_explains(std::string_view note);

} // namespace kijun
