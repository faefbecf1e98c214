#include "kijun/model/sheet/sheet.h"

#include <algorithm>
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
    return cause.empty() ? Status::blank : Status::unparsed;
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

std::vector<Warning> Sheet::missing_warnings() const {
    std::vector<Warning> missing;
    for (const Phenomenon& phenomenon : phenomena()) {
        const bool has_levels = phenomenon.has_class(WarningClass::urgent);
        for (int level = 5; level >= 2; --level) {
            Warning warning{*class_of_level(level),
                            has_levels ? std::optional(level) : std::nullopt,
                            std::string(phenomenon.name)};
            if (is_missing(warning)) {
                missing.push_back(std::move(warning));
            }
        }
    }
    return missing;
}

bool Sheet::is_missing(const Warning& warning) const {
    const auto is_it = [&warning](const Warning& other) {
        return other.warning_class == warning.warning_class &&
               other.phenomenon == warning.phenomenon;
    };
    const auto is_printed = [&warning](const Phenomenon& each) {
        return each.name == warning.phenomenon && each.name != "洪水" &&
               each.has_class(warning.warning_class);
    };
    return layout == Layout::levels && warning.warning_class != WarningClass::information &&
           std::ranges::any_of(phenomena(), is_printed) &&
           std::ranges::none_of(criteria, is_it, &Criterion::warning);
}

bool is_lost_row(const Sheet& sheet, const Notice& notice) {
    return notice.kind == Notice::Kind::unread_row &&
           notice.source_line > sheet.criteria.front().source_line &&
           notice.source_line < sheet.criteria.back().source_line;
}

Phrase revision_title(std::string_view area, const Date& as_of) {
    return Phrase("sheet.revision", {{"area", area}, {"date", to_string(as_of)}});
}

} // namespace kijun
