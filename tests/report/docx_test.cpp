#include "kijun/report/writers/docx.h"

#include "kijun/formats/zip/zip.h"
#include "kijun/report/amendment/amendment.h"
#include "support/catch.h"
#include "support/program.h"

#include <libxml/parser.h>

using namespace kijun;
using namespace kijun::test;

namespace {

/// The document's own part, once a strict parser has taken every part.
std::string checked_word_body(const std::string& bytes) {
    const Zip zip(bytes, "a.docx");
    for (std::size_t i = 0; i < zip.size(); ++i) {
        const std::string xml = zip.read(zip.entry(i), "part");
        xmlDoc* parsed = xmlReadMemory(xml.data(), static_cast<int>(xml.size()), "", nullptr, 0);
        CHECK(parsed != nullptr);
        xmlFreeDoc(parsed);
    }
    return zip.read(zip.find("word/document.xml").value(), "document");
}

} // namespace

TEST_CASE("the Word 新旧対照表 underlines what changed, under a heading that repeats", "[docx]") {
    const std::string xml = checked_word_body(
        amendment_docx(amendments_of(diff_stored(Database(samples().database()), "", {}))));
    CHECK_THAT(xml, has(R"(<w:u w:val="single"/></w:rPr><w:t xml:space="preserve">40cm<)"));
    CHECK_THAT(xml, has(R"("eastAsia"/></w:rPr><w:t xml:space="preserve">12時間降雪の深さ<)"));
    CHECK_THAT(xml, has("<w:tblHeader/>") && has(R"(w:orient="landscape")"));
    CHECK_THAT(xml, has("見本町（架空県）") && has("<w:pageBreakBefore/>") && has("出典：気象庁"));
}

TEST_CASE("any text stays text in a Word document", "[docx]") {
    const std::string text = "</w:t>&a;\x01\xFF\xEF\xBF\xBF]]>\xED\xA0\x80\n2";
    const std::string xml =
        checked_word_body(to_docx({{text, text, {1, 1}, {text}, {{runs_of(text, true)}}, {text}}}));
    CHECK_THAT(xml, has("&lt;/w:t&gt;&amp;a;\\x01\uFFFD\uFFFD]]&gt;"));
}

TEST_CASE("a row higher than a page may split", "[docx]") {
    const auto row_with = [](std::size_t lines) {
        const WordTable table{
            "", "", {1}, {"a"}, {{runs_of("a" + std::string(lines, '\n') + "b")}}};
        const std::string xml = checked_word_body(to_docx({table}));
        return xml.substr(xml.rfind("<w:tr>"));
    };
    CHECK_THAT(row_with(3), has("cantSplit"));
    CHECK_THAT(row_with(60), !has("cantSplit"));
}
