#include "kijun/model/sheet/misprint.h"

#include "kijun/base/strings.h"

#include <algorithm>

namespace kijun {

Notice Misprint::notice() const {
    return Notice::of(Notice::Kind::repair, 0,
                      Phrase("sheet.read_as", {{"written", written}, {"standard", standard}}));
}

std::vector<Misprint> misprints_of(const Sheet& sheet) {
    std::vector<Misprint> found;
    for (const Notice& notice : sheet.notices) {
        // The English is all that a database of format 4 has of a notice.
        const std::vector<std::string_view> parts = split(notice.message, "'");
        if (notice.kind != Notice::Kind::repair || parts.size() != 5) {
            continue;
        }
        Misprint misprint{std::string(parts[1]), std::string(parts[3])};
        // Digits that were joined across a space keep the space in the rule's text.
        const bool changes_text = without_spaces(misprint.written) != misprint.standard;
        if (changes_text && std::ranges::find(found, misprint) == found.end() &&
            misprint.notice().message == notice.message) {
            found.push_back(std::move(misprint));
        }
    }
    return found;
}

} // namespace kijun
