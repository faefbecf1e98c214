// Bytes as the glyphs and rulings of two PDF pages, five bytes to each.
#include "fuzz.h"

#include "kijun/formats/pdf/pdf_page.h"

#include <array>

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        std::array<PdfPage, 2> pages;
        for (; bytes.size() >= 5; bytes.remove_prefix(5)) {
            const auto at = [bytes](std::size_t i) {
                return static_cast<float>(static_cast<unsigned char>(bytes[i]));
            };
            const auto kind = static_cast<unsigned char>(bytes[0]);
            PdfPage& page = pages[kind % 2];
            const float x = at(1);
            const float y = at(2);
            if (kind < 64) {
                page.rulings.push_back({x, y, x + at(3), y});
            } else if (kind < 128) {
                page.rulings.push_back({x, y, x, y + at(3)});
            } else {
                const char32_t code =
                    static_cast<unsigned char>(bytes[4]) + (kind < 192 ? 0U : 0x3000U);
                page.glyphs.push_back({code, x, y, at(3) / 16, 1 + at(3) / 16, x, y,
                                       kind > 250 ? 1 : 0, static_cast<PdfLook>(kind / 2 % 4)});
            }
        }
        std::optional<PageLayout> first = lay_out(pages[0]);
        std::optional<PageLayout> second = lay_out(pages[1]);
        if (first && second && !first->tables.empty() && !second->tables.empty()) {
            join_over_page(first->tables.back(), second->tables.front());
        }
    });
}
