// A phrase as the database keeps it: `["code", {"name": value}]`, where a value may be a phrase.
#include "kijun/base/catalogue.h"
#include "kijun/base/phrase.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {

struct PhraseCodec {
    using Stored = nlohmann::ordered_json;

    static Stored write(const Phrase& phrase) {
        Stored arguments = Stored::object();
        for (const Phrase::Argument& each : phrase.arguments_) {
            arguments[each.name] = each.phrase  ? write(*each.phrase)
                                   : each.count ? Stored(*each.count)
                                                : Stored(each.text);
        }
        return Stored::array({phrase.code_, std::move(arguments)});
    }

    /// Throws for what is no phrase of today's catalogue.
    static Phrase read(const Stored& stored, int depth) {
        constexpr int deepest = 64;
        Phrase phrase(stored.at(0).get<std::string>());
        const Stored& arguments = stored.at(1);
        const auto taken = catalogue_arguments(phrase.code_, Language::english);
        const auto is_given = [&](const std::string& name) { return arguments.contains(name); };
        if (depth > deepest || !std::ranges::all_of(taken, is_given)) {
            throw std::invalid_argument(phrase.code_);
        }
        for (const auto& item : arguments.items()) {
            if (item.value().is_array()) {
                phrase.arguments_.emplace_back(item.key(), read(item.value(), depth + 1));
            } else if (item.value().is_number_integer()) {
                phrase.arguments_.emplace_back(item.key(), item.value().get<std::int64_t>());
            } else {
                phrase.arguments_.emplace_back(item.key(), item.value().get<std::string>());
            }
        }
        return phrase;
    }
};

std::string Phrase::stored() const {
    return empty() ? ""
                   : PhraseCodec::write(*this).dump(-1, ' ', false,
                                                    PhraseCodec::Stored::error_handler_t::replace);
}

Phrase Phrase::from_stored(std::string_view stored, std::string_view english) {
    if (stored.empty()) {
        return verbatim(english);
    }
    try {
        Phrase phrase = PhraseCodec::read(PhraseCodec::Stored::parse(stored), 0);
        return phrase.english().empty() ? verbatim(english) : phrase;
    } catch (const std::exception&) {
        return verbatim(english);
    }
}

} // namespace kijun
