#include "kijun/report/writers/docx.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/formats/office/xml_text.h"
#include "kijun/formats/zip/zip_writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <span>

// Word refuses a file whose properties are not in the order of ECMA-376's schema, where LibreOffice
// takes any. Keep that order when adding one.

namespace kijun {
namespace {

/// In twentieths of a point.
constexpr int a4_long = 16838;
constexpr int a4_short = 11906;
constexpr int word_margin = 1020;

std::string word_page(Paper paper) {
    const bool is_wide = paper == Paper::landscape;
    return fmt::format(R"(<w:sectPr><w:footerReference w:type="default" r:id="rId3"/>)"
                       R"(<w:pgSz w:w="{0}" w:h="{1}" w:orient="{2}" w:code="9"/>)"
                       R"(<w:pgMar w:top="1134" w:right="{3}" w:bottom="{3}" w:left="{3}")"
                       R"( w:header="567" w:footer="510" w:gutter="0"/></w:sectPr>)",
                       is_wide ? a4_long : a4_short, is_wide ? a4_short : a4_long,
                       is_wide ? "landscape" : "portrait", word_margin);
}

constexpr std::string_view word_styles =
    R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="ＭＳ 明朝" w:eastAsia="ＭＳ 明朝")"
    R"( w:hAnsi="ＭＳ 明朝" w:cs="ＭＳ 明朝"/><w:sz w:val="20"/><w:szCs w:val="20"/>)"
    R"(<w:lang w:val="en-US" w:eastAsia="ja-JP"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr>)"
    R"(<w:autoSpaceDE w:val="0"/><w:autoSpaceDN w:val="0"/>)"
    R"(<w:spacing w:line="280" w:lineRule="atLeast"/></w:pPr></w:pPrDefault></w:docDefaults>)"
    R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>)"
    R"(<w:qFormat/></w:style>)"
    R"(<w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Title"/>)"
    R"(<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr><w:keepNext/><w:spacing w:after="120"/>)"
    R"(<w:jc w:val="center"/></w:pPr><w:rPr><w:rFonts w:ascii="ＭＳ ゴシック")"
    R"( w:eastAsia="ＭＳ ゴシック" w:hAnsi="ＭＳ ゴシック"/><w:sz w:val="28"/></w:rPr></w:style>)"
    R"(<w:style w:type="paragraph" w:styleId="Subtitle"><w:name w:val="Subtitle"/>)"
    R"(<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr><w:keepNext/><w:spacing w:after="60"/>)"
    R"(<w:outlineLvl w:val="0"/></w:pPr><w:rPr><w:sz w:val="22"/></w:rPr></w:style>)"
    R"(<w:style w:type="paragraph" w:customStyle="1" w:styleId="Heading"><w:name w:val="表見出し"/>)"
    R"(<w:basedOn w:val="Normal"/><w:pPr><w:keepNext/><w:jc w:val="center"/></w:pPr><w:rPr>)"
    R"(<w:rFonts w:ascii="ＭＳ ゴシック" w:eastAsia="ＭＳ ゴシック" w:hAnsi="ＭＳ ゴシック"/>)"
    R"(</w:rPr></w:style>)"
    R"(<w:style w:type="paragraph" w:customStyle="1" w:styleId="Note"><w:name w:val="注記"/>)"
    R"(<w:basedOn w:val="Normal"/><w:pPr><w:spacing w:before="40"/>)"
    R"(<w:ind w:left="360" w:hanging="360"/></w:pPr><w:rPr><w:sz w:val="18"/></w:rPr></w:style>)";

/// Tells a machine without these fonts which kind of Japanese font to take instead.
constexpr std::string_view word_fonts =
    R"(<w:font w:name="ＭＳ 明朝"><w:altName w:val="MS Mincho"/><w:charset w:val="80"/>)"
    R"(<w:family w:val="roman"/><w:pitch w:val="fixed"/></w:font>)"
    R"(<w:font w:name="ＭＳ ゴシック"><w:altName w:val="MS Gothic"/><w:charset w:val="80"/>)"
    R"(<w:family w:val="modern"/><w:pitch w:val="fixed"/></w:font>)";

/// Without it, Word opens the file in compatibility mode.
constexpr std::string_view word_settings =
    R"(<w:compat><w:compatSetting w:name="compatibilityMode")"
    R"( w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)";

constexpr std::string_view word_footer =
    R"(<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t>)"
    R"(</w:r></w:fldSimple><w:r><w:t xml:space="preserve"> / </w:t></w:r>)"
    R"(<w:fldSimple w:instr="NUMPAGES"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p>)";

constexpr std::string_view xml_declaration =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr std::string_view ooxml = "http://schemas.openxmlformats.org";

std::string word_text(std::string_view text) {
    return replace_all(replace_all(replace_all(fit_for_xml(text), "&", "&amp;"), "<", "&lt;"), ">",
                       "&gt;");
}

std::string word_paragraphs(const Runs& runs, std::string_view properties) {
    const std::string opening =
        properties.empty() ? "<w:p>" : fmt::format("<w:p><w:pPr>{}</w:pPr>", properties);
    std::string xml = opening;
    for (const TextRun& run : runs) {
        bool is_first = true;
        for (const std::string_view line : split(run.text, "\n")) {
            xml += is_first ? "" : "</w:p>" + opening;
            is_first = false;
            // Without the hint, Word sets ℃, → and ① in a Western font.
            xml +=
                fmt::format(R"(<w:r><w:rPr><w:rFonts w:hint="eastAsia"/>{}</w:rPr>)"
                            R"(<w:t xml:space="preserve">{}</w:t></w:r>)",
                            run.marked ? R"(<w:color w:val="C00000"/><w:u w:val="single"/>)" : "",
                            word_text(line));
        }
    }
    return xml + "</w:p>";
}

std::string word_style(std::string_view name) {
    return fmt::format(R"(<w:pStyle w:val="{}"/>)", name);
}

/// `merges` are those that cover the row, which is the `row`th.
std::string word_row(const std::vector<Runs>& cells, const std::vector<int>& widths,
                     bool is_heading, std::size_t row = 0,
                     const std::vector<WordMerge>& merges = {}) {
    // Word cuts off a row that may not split and is higher than the page.
    constexpr int twips_per_column = 100;
    constexpr std::size_t most_unsplit_lines = 12;
    bool is_low = true;
    std::string xml;
    for (std::size_t i = 0; i < widths.size();) {
        const auto found = std::ranges::find(merges, i, &WordMerge::column);
        const WordMerge merge = found != merges.end() ? *found : WordMerge{row, i};
        const auto covered = std::span(widths).subspan(i, merge.columns);
        const int width = std::accumulate(covered.begin(), covered.end(), 0);
        const Runs& text = i < cells.size() && merge.row == row ? cells[i] : Runs();
        const auto room = static_cast<std::size_t>(width / twips_per_column);
        is_low = is_low && wrap(plain_text(text), room).size() <= most_unsplit_lines;
        xml += fmt::format(
            R"(<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/>{}{}{}</w:tcPr>{}</w:tc>)", width,
            merge.columns > 1 ? fmt::format(R"(<w:gridSpan w:val="{}"/>)", merge.columns) : "",
            merge.rows == 1    ? ""
            : merge.row == row ? R"(<w:vMerge w:val="restart"/>)"
                               : "<w:vMerge/>",
            is_heading ? R"(<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>)"
                         R"(<w:vAlign w:val="center"/>)"
                       : "",
            word_paragraphs(text, is_heading ? word_style("Heading") : ""));
        i += merge.columns;
    }
    return fmt::format("<w:tr><w:trPr>{}{}</w:trPr>{}</w:tr>", is_low ? "<w:cantSplit/>" : "",
                       is_heading ? "<w:tblHeader/>" : "", xml);
}

std::string word_table(const WordTable& table, Paper paper) {
    const int word_text_width = (paper == Paper::landscape ? a4_long : a4_short) - 2 * word_margin;
    std::vector<int> widths = table.widths;
    const int shares = std::accumulate(widths.begin(), widths.end(), 0);
    std::string xml = fmt::format(
        R"(<w:tbl><w:tblPr><w:tblW w:w="{}" w:type="dxa"/><w:tblBorders>)", word_text_width);
    for (const char* side : {"top", "left", "bottom", "right", "insideH", "insideV"}) {
        xml += fmt::format(R"(<w:{} w:val="single" w:sz="4" w:space="0" w:color="000000"/>)", side);
    }
    xml += R"(</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>)"
           R"(<w:top w:w="40" w:type="dxa"/><w:left w:w="100" w:type="dxa"/>)"
           R"(<w:bottom w:w="40" w:type="dxa"/><w:right w:w="100" w:type="dxa"/>)"
           R"(</w:tblCellMar></w:tblPr><w:tblGrid>)";
    for (int& width : widths) {
        width = width * word_text_width / shares;
        xml += fmt::format(R"(<w:gridCol w:w="{}"/>)", width);
    }
    std::vector<Runs> headings;
    headings.reserve(table.headings.size());
    for (const std::string& heading : table.headings) {
        headings.push_back(runs_of(heading));
    }
    xml += "</w:tblGrid>" + (headings.empty() ? "" : word_row(headings, widths, true));
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        std::vector<WordMerge> merges = table.merges;
        std::erase_if(merges, [row](const WordMerge& merge) {
            return row < merge.row || row >= merge.row + merge.rows;
        });
        xml += word_row(table.rows[row], widths, false, row, merges);
    }
    return xml + "</w:tbl>";
}

std::string word_body(const std::vector<WordTable>& tables, Paper paper) {
    std::string xml = "<w:body>";
    for (const WordTable& table : tables) {
        xml += word_paragraphs(runs_of(table.title),
                               word_style("Title") +
                                   (&table == tables.data() ? "" : "<w:pageBreakBefore/>"));
        xml += word_paragraphs(runs_of(table.subtitle), word_style("Subtitle"));
        xml += word_table(table, paper);
        // Even without notes this is a paragraph, which must follow a table.
        xml += word_paragraphs(runs_of(join(table.notes, "\n")), word_style("Note"));
    }
    return xml + word_page(paper) + "</w:body>";
}

} // namespace

std::string to_docx(const std::vector<WordTable>& tables, Paper paper) {
    ZipMembers parts{{"[Content_Types].xml", ""}};
    std::string types;
    const auto add_part = [&](std::string_view name, std::string_view type, std::string_view root,
                              std::string_view content) {
        parts.emplace_back(
            fmt::format("word/{}.xml", name),
            fmt::format(R"({0}<w:{1} xmlns:w="{2}/wordprocessingml/2006/main")"
                        R"( xmlns:r="{2}/officeDocument/2006/relationships">{3}</w:{1}>)",
                        xml_declaration, root, ooxml, content));
        types += fmt::format(R"(<Override PartName="/word/{}.xml" ContentType="application/)"
                             R"(vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"/>)",
                             name, type);
    };
    const auto link = [](int id, std::string_view type, std::string_view target) {
        return fmt::format(R"(<Relationship Id="rId{}" Type="{}/officeDocument/2006/)"
                           R"(relationships/{}" Target="{}.xml"/>)",
                           id, ooxml, type, target);
    };
    const auto add_links = [&parts](const char* name, const std::string& links) {
        parts.emplace_back(
            name,
            fmt::format(
                R"({}<Relationships xmlns="{}/package/2006/relationships">{}</Relationships>)",
                xml_declaration, ooxml, links));
    };
    add_links("_rels/.rels", link(1, "officeDocument", "word/document"));
    add_part("document", "document.main", "document", word_body(tables, paper));
    add_part("styles", "styles", "styles", word_styles);
    add_part("settings", "settings", "settings", word_settings);
    add_part("footer1", "footer", "ftr", word_footer);
    add_part("fontTable", "fontTable", "fonts", word_fonts);
    add_links("word/_rels/document.xml.rels",
              link(1, "styles", "styles") + link(2, "settings", "settings") +
                  link(3, "footer", "footer1") + link(4, "fontTable", "fontTable"));
    parts.front().second =
        fmt::format(R"({}<Types xmlns="{}/package/2006/content-types"><Default Extension="rels")"
                    R"( ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
                    R"(<Default Extension="xml" ContentType="application/xml"/>{}</Types>)",
                    xml_declaration, ooxml, types);
    return write_zip(parts);
}

} // namespace kijun
