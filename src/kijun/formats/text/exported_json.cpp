#include "kijun/formats/text/exported_json.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/limits.h"
#include "kijun/model/sheet/sheet_layout.h"

#include <nlohmann/json.hpp>

namespace kijun {
namespace {

using nlohmann::json;

std::string field_text(const json& object, const char* field) {
    return object.at(field).is_null() ? "" : object.at(field).get<std::string>();
}

Criterion criterion_of(const json& object, const std::vector<Footnote>& footnotes) {
    const auto warning_class = parse_warning_class(field_text(object, "class"));
    if (!warning_class) {
        throw Error(
            Phrase("formats.export.class", {{"text", abbreviate(field_text(object, "class"))}}));
    }
    Criterion criterion{
        .warning = {*warning_class, std::nullopt, field_text(object, "phenomenon")},
        .hazard = field_text(object, "hazard"),
        .element = field_text(object, "element"),
        .zone = field_text(object, "zone"),
        .rule = std::make_shared<Rule>(Rule{
            .text = field_text(object, "text"),
            .correction = object.contains("correction") ? field_text(object, "correction") : ""})};
    if (!object.at("level").is_null()) {
        criterion.warning.level = object.at("level").get<int>();
    }
    if (const std::string kind = field_text(object, "zone_kind"); !kind.empty()) {
        criterion.zone_kind = kind == to_string(ZoneKind::sea) ? ZoneKind::sea : ZoneKind::land;
    }
    for (const json& mark : object.at("footnotes")) {
        const auto found = std::ranges::find(footnotes, mark.get<std::string>(), &Footnote::mark);
        if (found != footnotes.end()) {
            criterion.footnotes.push_back(static_cast<std::size_t>(found - footnotes.begin()));
        }
    }
    return criterion;
}

Sheet sheet_of(const json& object) {
    Sheet sheet{.area = {field_text(object, "area_name"), field_text(object, "forecast_area"),
                         field_text(object, "area_code")},
                .as_of = parse_date(field_text(object, "as_of")),
                .layout = field_text(object, "layout") == to_string(Layout::legacy)
                              ? Layout::legacy
                              : Layout::levels,
                .office = field_text(object, "office"),
                .primary_division = field_text(object, "primary_division"),
                .municipal_group = field_text(object, "municipal_group")};
    sheet.is_provisional = object.value("is_provisional", false);
    if (object.at("footnotes").size() > most_footnotes ||
        object.at("criteria").size() > most_criteria) {
        throw Error(Phrase("formats.export.too_large"));
    }
    for (const json& footnote : object.at("footnotes")) {
        sheet.footnotes.push_back({field_text(footnote, "mark"), field_text(footnote, "text")});
    }
    for (const json& criterion : object.at("criteria")) {
        sheet.criteria.push_back(criterion_of(criterion, sheet.footnotes));
    }
    for (const json& each : object.value("misprints", json::array())) {
        limits::sheet_notices.check(sheet.notices.size(), sheet.area.name);
        sheet.notices.push_back(
            Misprint{field_text(each, "written"), field_text(each, "read_as")}.notice());
    }
    return sheet;
}

/// Trees take most of an export's bytes and are not needed, so they are never built.
json parse_without_conditions(std::string_view text, const std::string& name) {
    std::size_t values = 0;
    return json::parse(text, [&](int depth, json::parse_event_t event, const json& parsed) {
        limits::markup_depth.check(static_cast<std::size_t>(depth), name);
        limits::cells.check(++values, name);
        return event != json::parse_event_t::key || parsed != "condition";
    });
}

} // namespace

bool is_exported_json(std::string_view text) {
    return trim(text).starts_with('{') &&
           contains(text.substr(0, 100), '"' + std::string(export_marker) + '"');
}

Grid read_exported_json(std::string_view text, const std::string& name) {
    GridBuilder grid(name);
    int line = 0;
    const auto add_lines = [&](const std::vector<std::string>& lines) {
        for (const std::string& each : lines) {
            grid.add_line(++line, each);
        }
    };
    try {
        const json document = parse_without_conditions(text, name);
        if (document.at(std::string(export_marker)) != 1) {
            throw Error(Phrase("formats.export.newer"));
        }
        for (const json& sheet : document.at("sheets")) {
            const SheetLayout layout = lay_out(sheet_of(sheet));
            add_lines(layout.caption);
            for (const std::vector<std::string>& row : layout.rows) {
                grid.add_row(++line, row);
            }
            add_lines(layout.notes);
        }
    } catch (const InputError&) {
        throw;
    } catch (const Error& error) {
        throw InputError({name}, Phrase("formats.export.unread", {{"cause", error.phrase()}}));
    } catch (const std::exception& error) {
        // The JSON library's own words, which quote the file.
        const std::string detail = abbreviate(phrase_of(error).english(), 200);
        throw InputError({name}, Phrase("formats.export.malformed", {{"detail", detail}}));
    }
    return grid.take();
}

} // namespace kijun
