// What a notice says, and why a rule was not understood, as rows of `_cause` and `_cause_argument`.
// They hold a message's code and arguments, so they outlast its wording and serve any language.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/base/strings.h"
#include "kijun/store/statement_cache.h"

#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

namespace kijun {

class CauseWriter {
public:
    explicit CauseWriter(const Database& database) : statements_(database) {}

    /// Nothing for a phrase that says nothing. `english` only helps to find one stored before.
    std::optional<std::int64_t> store(const Phrase& cause, const std::string& english);

private:
    void store_arguments(std::int64_t id, const Phrase& phrase, int depth, int& position);

    StatementCache statements_;
    StringMap<std::pair<Phrase, std::int64_t>> stored_;
};

class CauseLoader {
public:
    explicit CauseLoader(const Database& database) : statements_(database) {}

    /// Gives `english` verbatim where there is no such cause, or it no longer fits the catalogue.
    Phrase load(std::int64_t id, std::string_view english);

private:
    StatementCache statements_;
    /// Sheets repeat their notices as they do their rules.
    std::unordered_map<std::int64_t, Phrase> loaded_;
};

} // namespace kijun
