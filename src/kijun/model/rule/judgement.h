// The things that sheets leave to a forecaster. kijun never puts a number on one: each is an
// input of its own, answered yes or no.
#pragma once

#include <span>
#include <string_view>

namespace kijun {

struct JudgementKind {
    std::string_view name;
    /// The sheets' usual words for it.
    std::string_view japanese;
    std::string_view english;
};

std::span<const JudgementKind> judgements();
const JudgementKind* find_judgement(std::string_view name);

} // namespace kijun
