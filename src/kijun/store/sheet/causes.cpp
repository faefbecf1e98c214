#include "kijun/store/sheet/causes.h"

#include "kijun/base/catalogue.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr int deepest_cause = 64;

bool fits_catalogue(const Phrase& phrase) {
    const auto is_given = [&phrase](const std::string& name) {
        return std::ranges::count(phrase.arguments(), name, &Phrase::Argument::name) > 0;
    };
    return is_in_catalogue(phrase.code()) &&
           std::ranges::all_of(catalogue_arguments(phrase.code(), Language::english), is_given);
}

/// Reads a cause's arguments, which come in order, each message before its own.
struct CauseRows {
    Statement& row;
    bool has_row = row.next();
    bool fits = true;

    Phrase read(const std::string& code, int depth) {
        Phrase phrase(code);
        while (has_row && row.integer(0) == depth && depth < deepest_cause) {
            const std::string name = row.text(1);
            const std::string inner = row.text(4);
            const bool is_message = !row.is_null(4);
            if (!is_message) {
                phrase.add(row.is_null(3) ? Phrase::Argument(name, row.text(2))
                                          : Phrase::Argument(name, row.id(3)));
            }
            has_row = row.next();
            if (is_message) {
                phrase.add({name, read(inner, depth + 1)});
            }
        }
        fits = fits && (phrase.empty() || fits_catalogue(phrase));
        return phrase;
    }
};

} // namespace

std::optional<std::int64_t> CauseWriter::store(const Phrase& cause, const std::string& english) {
    if (cause.empty()) {
        return std::nullopt;
    }
    auto& [known, id] = stored_[english];
    if (known != cause) {
        known = cause;
        id = statements_["INSERT INTO _cause (code) VALUES (?)"].insert(cause.code());
        int position = 0;
        store_arguments(id, cause, 1, position);
    }
    return id;
}

void CauseWriter::store_arguments(std::int64_t id, const Phrase& phrase, int depth, int& position) {
    for (const Phrase::Argument& each : phrase.arguments()) {
        statements_["INSERT INTO _cause_argument VALUES (?, ?, ?, ?, ?, ?, ?)"].run(
            id, position++, depth, each.name,
            each.phrase || each.count ? std::nullopt : std::optional(each.text), each.count,
            each.phrase ? std::optional(each.phrase->code()) : std::nullopt);
        if (each.phrase) {
            store_arguments(id, *each.phrase, depth + 1, position);
        }
    }
}

Phrase CauseLoader::load(std::int64_t id, std::string_view english) {
    const auto [known, is_new] = loaded_.try_emplace(id);
    if (is_new) {
        Statement& cause = statements_["SELECT code FROM _cause WHERE id = ?"];
        for (cause.with(id); cause.next();) {
            CauseRows rows{
                statements_["SELECT depth, name, text, number, code FROM _cause_argument "
                            "WHERE cause_id = ? ORDER BY position"]
                    .with(id)};
            const Phrase phrase = rows.read(cause.text(0), 1);
            known->second = rows.fits && !rows.has_row ? phrase : Phrase();
        }
    }
    return known->second.empty() ? Phrase::verbatim(english) : known->second;
}

} // namespace kijun
