#include "kijun/model/sheet/misprint.h"

#include "kijun/base/strings.h"

#include <algorithm>

namespace kijun {

Notice Misprint::notice() const {
    return {Notice::Kind::repair, 0,
            Phrase("sheet.read_as", {{"written", written}, {"standard", standard}})};
}

std::vector<Misprint> misprints_of(const Sheet& sheet) {
    std::vector<Misprint> found;
    for (const Notice& notice : sheet.notices) {
        if (notice.cause.code() != "sheet.read_as") {
            continue;
        }
        Misprint misprint{notice.cause.argument("written"), notice.cause.argument("standard")};
        // Digits that were joined across a space keep the space in the rule's text.
        const bool changes_text = without_spaces(misprint.written) != misprint.standard;
        if (changes_text && std::ranges::find(found, misprint) == found.end()) {
            found.push_back(std::move(misprint));
        }
    }
    return found;
}

} // namespace kijun
