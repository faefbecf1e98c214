// From the bytes of a text file to UTF-8. Offices save their files as UTF-8, UTF-16, CP932 and
// EUC-JP without saying which, so ICU's detector decides.
#pragma once

#include "kijun/base/error.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct UConverter;

namespace kijun {

enum class Encoding { utf8, utf16le, utf16be, cp932, euc_jp };

/// The encoding that fits best, so that damaged text still gets its own. UTF-16 needs its
/// byte-order mark, and plain ASCII is utf8.
Encoding detect_encoding(std::string_view bytes);

/// Whether commas, tabs, quotes and line ends can be found in the bytes without decoding them.
constexpr bool keeps_ascii(Encoding encoding) {
    return encoding != Encoding::utf16le && encoding != Encoding::utf16be;
}

/// False for images, programs and other bytes that are text in no encoding.
bool is_text(std::string_view bytes);

std::string_view without_bom(std::string_view bytes);

/// A whole file as UTF-8, without its byte-order mark. Line ends stay as they are.
/// Throws InputError, with the line, for damaged text.
std::string decode(std::string_view bytes, const std::string& name);

/// The detector can be wrong about a file that is shorter than this.
constexpr std::size_t short_text_bytes = 1024;

/// The refusal of a file, and the encoding that it was read in, unless that is beyond doubt.
Phrase with_encoding(const Phrase& refusal, std::string_view bytes);

/// Decodes many short texts of one known encoding. One thread may use it at a time.
class Decoder {
public:
    explicit Decoder(Encoding encoding);

    /// Throws InputError for damaged text. `where` is the place at which `bytes` begin.
    std::string decode(std::string_view bytes, const Location& where);
    /// Gives nothing for damaged text.
    std::optional<std::string> try_decode(std::string_view bytes);
    /// Puts U+FFFD in the place of damaged text.
    std::string decode_lossy(std::string_view bytes);

private:
    Encoding encoding_;
    std::unique_ptr<UConverter, void (*)(UConverter*)> converter_;
};

} // namespace kijun
