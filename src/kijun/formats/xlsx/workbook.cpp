#include "kijun/formats/xlsx/workbook.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/cell_text.h"
#include "kijun/formats/doubt.h"
#include "kijun/formats/xlsx/number_format.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

namespace kijun {
namespace {

/// Takes `_x000D_` off the front: Excel's way to write a UTF-16 unit that XML would lose.
std::optional<char32_t> take_escaped_unit(std::string_view& text) {
    constexpr std::size_t size = 7;
    unsigned unit = 0;
    if (text.size() < size || !text.starts_with("_x") || text[size - 1] != '_' ||
        std::from_chars(&text[2], &text[size - 1], unit, 16).ptr != &text[size - 1]) {
        return std::nullopt;
    }
    text.remove_prefix(size);
    return unit;
}

std::string unescaped_text(pugi::xml_node node) {
    std::string_view text = node.text().get();
    std::string result;
    for (std::size_t at = text.find("_x"); at != text.npos; at = text.find("_x")) {
        result += text.substr(0, at);
        text.remove_prefix(at);
        const std::optional<char32_t> unit = take_escaped_unit(text);
        if (!unit) {
            result += '_';
            text.remove_prefix(1);
        } else if (*unit == U'\r') {
            result +=
                text.starts_with('\n') || ascii_lower(text.substr(0, 7)) == "_x000a_" ? "" : "\n";
        } else if (*unit < 0xD800 || *unit > 0xDFFF) {
            append_code_point(result, *unit);
        } else {
            const char32_t low = take_escaped_unit(text).value_or(0);
            const bool is_pair = *unit < 0xDC00 && low >= 0xDC00 && low <= 0xDFFF;
            append_code_point(result, is_pair ? 0x10000 + ((*unit - 0xD800) << 10U) + (low - 0xDC00)
                                              : U'\uFFFD');
        }
    }
    return result.append(text);
}

std::optional<double> stored_number(std::string_view text) {
    double number = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    return stop == end && error == std::errc() && std::isfinite(number) ? std::optional(number)
                                                                        : std::nullopt;
}

} // namespace

Workbook::Workbook(OfficePackage& package) : package_(package) {
    const std::vector<OfficePackage::Link> links = package.links("xl/workbook.xml");
    if (links.empty()) {
        package.refuse(Phrase("formats.office.missing_part"));
    }
    const auto load = [&](std::string_view type, pugi::xml_document& into) {
        const auto link = std::ranges::find(links, type, &OfficePackage::Link::type);
        return link != links.end() && (type == "styles" || package.has(link->path))
                   ? package.load(link->path, into)
                   : pugi::xml_node();
    };
    pugi::xml_document document;
    pugi::xml_document theme;
    styles_ = CellStyles(load("styles", document), load("theme", theme));
    for (const pugi::xml_node string : load("sharedStrings", document)) {
        if (local_name(string) == "si") {
            strings_.push_back(read_runs(string));
        }
    }
    const pugi::xml_node book = package.load("xl/workbook.xml", document);
    counts_from_1904_ = child(book, "workbookPr").attribute("date1904").as_bool();
    const pugi::xml_node calculation = child(book, "calcPr");
    says_how_calculated_ = !calculation.empty();
    awaits_calculation_ = calculation.attribute("fullCalcOnLoad").as_bool() ||
                          !calculation.attribute("calcCompleted").as_bool(true) ||
                          !calculation.attribute("calcOnSave").as_bool(true);
    std::map<std::string, std::string> paths;
    for (const OfficePackage::Link& link : links) {
        if (link.type == "worksheet") {
            paths[link.id] = link.path;
        }
    }
    for (const pugi::xml_node sheet : child(book, "sheets")) {
        if (const auto path = paths.find(attribute(sheet, "id").value()); path != paths.end()) {
            const std::string_view state = sheet.attribute("state").as_string("visible");
            worksheets_.push_back(
                {sheet.attribute("name").value(), std::move(path->second), state != "visible"});
            paths.erase(path);
        }
    }
}

/// Leaves out `<rPh>`, the furigana that Excel keeps of everything typed through an IME.
Workbook::Runs Workbook::read_runs(pugi::xml_node string) const {
    Runs runs;
    for (const pugi::xml_node part : string) {
        if (local_name(part) == "t") {
            runs.push_back({unescaped_text(part)});
        } else if (local_name(part) == "r") {
            const pugi::xml_node font = child(part, "rPr");
            runs.push_back({unescaped_text(child(part, "t")),
                            font.empty() ? std::nullopt : std::optional(styles_.font_of(font))});
        }
    }
    std::erase_if(runs, [](const Run& run) { return run.text.empty(); });
    return runs;
}

std::string Workbook::show_runs(const Runs& runs, const CellStyles::Style& style,
                                const Place& place) {
    const TextFormat format = text_format(style.code);
    const bool is_concealed = !format.shows_text || blends_in(format.ink, style.paper);
    const Look own_look = style.font.on(style.paper);
    CellText text;
    text.append(format.before, own_look);
    std::size_t size = 0;
    for (const Run& run : runs) {
        limits::cell_bytes.check(size += run.text.size(), place.grid.name(), place.row);
        place.grid.count_text(run.text.size(), place.row);
        Look look = run.font.value_or(style.font).on(style.paper);
        // A diagonal also parts the two headings in a table's corner, which have no number.
        look.struck =
            look.struck || (style.is_crossed && std::ranges::any_of(normalize(run.text), is_digit));
        if (look.hidden || is_concealed) {
            place.grid.leave_out(place.row, run.text);
        } else {
            text.append(run.text, look);
        }
    }
    text.append(format.after, own_look);
    return text.take();
}

std::string Workbook::show_number(double number, const CellStyles::Style& style,
                                  const Place& place) const {
    const ShownNumber shown = apply_number_format(number, style.code, counts_from_1904_);
    const Look look = style.font.on(style.paper);
    if (shown.text.empty() || (shown.ink ? blends_in(shown.ink, style.paper) : look.hidden) ||
        (number == 0 && !place.shows_zeros)) {
        place.grid.leave_out(place.row, format_number(number));
        return "";
    }
    place.grid.count_text(shown.text.size(), place.row);
    if (shown.doubt == ShownNumber::Doubt::rounded) {
        place.grid.warn(place.row, Phrase("formats.xlsx.rounded", {{"text", shown.text}}));
    } else if (shown.doubt == ShownNumber::Doubt::odd_format) {
        place.grid.warn(place.row, Phrase("formats.xlsx.odd_format",
                                          {{"format", style.code}, {"text", shown.text}}));
    }
    CellText text;
    text.append(shown.text, {.struck = look.struck || style.is_crossed, .raised = look.raised});
    return shown.doubt == ShownNumber::Doubt::none ? text.take() : with_doubt_marks(text.take());
}

bool Workbook::is_calculated(pugi::xml_node cell, std::string_view value,
                             const Place& place) const {
    const bool is_doubted = awaits_calculation_ || !says_how_calculated_;
    // Only a formula that gives text can have an empty result.
    const bool may_be_empty = std::string_view(cell.attribute("t").value()) == "str" &&
                              !child(cell, "v").empty() && !awaits_calculation_;
    const bool is_result =
        value.empty() ? may_be_empty : !is_doubted || stored_number(value) != 0.0;
    if (!is_result) {
        place.grid.warn(place.row, Phrase("formats.xlsx.uncalculated",
                                          {{"cell", cell.attribute("r").as_string("?")}}));
    } else if (awaits_calculation_) {
        place.grid.warn(place.row, Phrase("formats.xlsx.stale",
                                          {{"cell", cell.attribute("r").as_string("?")}}));
    }
    return is_result;
}

std::string Workbook::cell_text(pugi::xml_node cell, const Place& place) const {
    const std::string text = stored_text(cell, place);
    return awaits_calculation_ && !child(cell, "f").empty() && !text.starts_with('=')
               ? with_doubt_marks(text)
               : text;
}

std::string Workbook::stored_text(pugi::xml_node cell, const Place& place) const {
    const CellStyles::Style& style = styles_.at(cell.attribute("s").as_uint());
    const std::string_view type = cell.attribute("t").value();
    if (const pugi::xml_node string = child(cell, "is"); type == "inlineStr" && !string.empty()) {
        return show_runs(read_runs(string), style, place);
    }
    std::string text(trim(unescaped_text(child(cell, "v"))));
    if (const pugi::xml_node formula = child(cell, "f");
        !formula.empty() && !is_calculated(cell, text, place)) {
        return "=" + unescaped_text(formula); // so that it passes for neither a value nor a blank
    }
    if (text.empty()) {
        return text;
    }
    if (type == "s") {
        const auto index = parse_count(text);
        if (!index || static_cast<std::size_t>(*index) >= strings_.size()) {
            package_.refuse(Phrase("formats.xlsx.missing_text"));
        }
        return show_runs(strings_[static_cast<std::size_t>(*index)], style, place);
    }
    if (type == "d") {
        text = text.substr(0, text.find('T'));
    } else if (type == "b") {
        text = text == "0" ? "FALSE" : "TRUE";
    } else if (type == "e") {
        place.grid.warn(place.row, Phrase("formats.xlsx.error",
                                          {{"cell", cell.attribute("r").as_string("?")}}));
    } else if (const auto number = stored_number(text); number && (type.empty() || type == "n")) {
        return show_number(*number, style, place);
    }
    return show_runs({{std::move(text)}}, style, place);
}

} // namespace kijun
