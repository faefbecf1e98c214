#include "kijun/model/sheet/sheet.h"

#include <array>

namespace kijun {

std::string Area::full_name() const {
    if (!annex_key.empty()) {
        return annex_key;
    }
    return forecast_area.empty() ? name : forecast_area + "/" + name;
}

std::string_view to_string(ZoneKind kind) {
    return kind == ZoneKind::land ? "land" : "sea";
}

std::string_view to_string(Status status) {
    constexpr std::array<std::string_view, 3> names = {"rule", "blank", "unparsed"};
    return names.at(static_cast<std::size_t>(status));
}

std::string_view to_string(Layout layout) {
    return layout == Layout::levels ? "levels" : "legacy";
}

std::string_view to_string(Notice::Kind kind) {
    constexpr std::array<std::string_view, 6> names = {"repair",   "unparsed",   "unread_row",
                                                       "footnote", "incomplete", "unseen"};
    return names.at(static_cast<std::size_t>(kind));
}

Status Rule::status() const {
    if (condition) {
        return Status::rule;
    }
    return problem.empty() ? Status::blank : Status::unparsed;
}

std::string Criterion::label() const {
    std::string text = warning.name();
    for (const std::string* part : {&element, &zone}) {
        text += part->empty() ? "" : " " + *part;
    }
    return text;
}

std::vector<const Footnote*> Sheet::general_notes() const {
    std::vector<const Footnote*> notes;
    for (const Footnote& footnote : footnotes) {
        notes.push_back(&footnote);
    }
    for (const Criterion& criterion : criteria) {
        for (const std::size_t carried : criterion.footnotes) {
            notes.at(carried) = nullptr;
        }
    }
    std::erase(notes, nullptr);
    return notes;
}

Phrase revision_title(std::string_view area, const Date& as_of) {
    return Phrase("sheet.revision", {{"area", area}, {"date", to_string(as_of)}});
}

} // namespace kijun
