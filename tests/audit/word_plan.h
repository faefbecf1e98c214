// Small Word plans, and the sheet that the tests of the review hold them against.
#pragma once

#include "formats/make_zip.h"
#include "kijun/audit/review.h"
#include "kijun/formats/zip/zip.h"
#include "support/files.h"
#include "support/sheets.h"

#include <string>
#include <vector>

namespace kijun::test {

/// Against 見本町: 暴風警報 18 and 25, 大雪警報 20 and 40, 波浪警報 5, 波浪注意報 2.5.
inline PlanReview review_of(std::string_view bytes, Date at = {2026, 12, 1}) {
    static const Sheet sheet = read_sheet(read_file("samples/sheets/2026-11-26/mihon.md"));
    return review_plan({sheet, at}, bytes, "folder/plan");
}

inline std::string plan_run(const std::string& text, const std::string& properties = "") {
    return "<w:r><w:rPr>" + properties + "</w:rPr><w:t xml:space=\"preserve\">" + text +
           "</w:t></w:r>";
}

inline std::string plan_line(const std::string& text) {
    return "<w:p>" + plan_run(text) + "</w:p>";
}

/// The cells are paragraphs.
inline std::string plan_row(const std::string& name, const std::string& criterion) {
    return "<w:tr><w:tc>" + name + "</w:tc><w:tc>" + criterion + "</w:tc></w:tr>";
}

inline std::string plan_table(const std::string& rows) {
    return "<w:tbl>" + plan_row(plan_line("種類"), plan_line("発表基準")) + rows + "</w:tbl>";
}

/// `note` is the footnote with the id 2.
inline std::string word_plan(const std::string& body, const std::string& header = "",
                             const std::string& note = "") {
    const std::string space =
        " xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'>";
    return make_zip(
        {{"[Content_Types].xml", "<Types/>"},
         {"word/document.xml",
          "<w:document" + space + "<w:body>" + body + "</w:body></w:document>"},
         {"word/_rels/document.xml.rels",
          "<Relationships><Relationship Id='a' Type='x/header' Target='top.xml'/></Relationships>"},
         {"word/styles.xml", "<w:styles  " + space + "\r\n</w:styles>"},
         {"word/top.xml", "<w:hdr" + space + header + "</w:hdr>"},
         {"word/footnotes.xml", "<w:footnotes" + space + "<w:footnote w:id='2'>" + note +
                                    "</w:footnote></w:footnotes>"}});
}

inline std::string part_of(const std::string& file, const std::string& path) {
    const Zip zip(file, "plan");
    return zip.read(zip.find(path).value(), "plan");
}

} // namespace kijun::test
