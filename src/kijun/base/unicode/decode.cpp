#include "kijun/base/unicode/decode.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/utf8_triple.h"

#include <unicode/ucnv.h>
#include <utf8.h>

#include <algorithm>
#include <array>

namespace kijun {
namespace {

constexpr std::size_t sample_size = 8192;
constexpr std::string_view replacement = "\uFFFD";

struct Charset {
    const char* icu_name;
    const char* shown_name;
    std::string_view bom;
};

/// In the order of Encoding.
constexpr Charset charsets[] = {{"UTF-8", "UTF-8", "\xEF\xBB\xBF"},
                                {"UTF-16LE", "UTF-16", "\xFF\xFE"},
                                {"UTF-16BE", "UTF-16", "\xFE\xFF"},
                                {"windows-31j", "Shift_JIS (CP932)", ""},
                                {"EUC-JP", "EUC-JP", ""}};

const Charset& charset(Encoding encoding) {
    return charsets[static_cast<std::size_t>(encoding)];
}

std::optional<Encoding> marked_encoding(std::string_view bytes) {
    for (const Encoding encoding : {Encoding::utf8, Encoding::utf16le, Encoding::utf16be}) {
        if (bytes.starts_with(charset(encoding).bom)) {
            return encoding;
        }
    }
    return std::nullopt;
}

constexpr bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

constexpr bool is_ascii_text(char32_t c) {
    return (c >= 0x20 && c < 0x7F) || c == '\t' || c == '\n' || c == '\r';
}

/// Signs, kana, kanji and full-width forms. Half-width kana are left out: they are what EUC-JP
/// looks like when it is read as CP932.
constexpr bool is_japanese(char32_t c) {
    return (c >= 0x2000 && c < 0x3400) || (c >= 0x4E00 && c < 0xA000) ||
           (c >= 0xFF00 && c < 0xFF61);
}

/// Without a mark, UTF-16 shows in the zero bytes of its digits, delimiters and line ends.
std::optional<Encoding> unmarked_utf16(std::string_view bytes) {
    const std::string_view sample = bytes.substr(0, sample_size);
    if (sample.find('\0') == std::string_view::npos) {
        return std::nullopt;
    }
    std::optional<Encoding> best;
    const std::size_t units = sample.size() / 2;
    std::size_t best_count = units * 9 / 10;
    for (const std::size_t high : {1U, 0U}) {
        std::size_t ascii = 0;
        std::size_t japanese = 0;
        for (std::size_t i = 0; i < units; ++i) {
            const char32_t unit = static_cast<unsigned char>(sample[2 * i + high]) * 256U +
                                  static_cast<unsigned char>(sample[2 * i + 1 - high]);
            ascii += is_ascii_text(unit) ? 1 : 0;
            japanese += is_japanese(unit) ? 1 : 0;
        }
        if (ascii * 50 > units && ascii + japanese > best_count) {
            best = high == 1 ? Encoding::utf16le : Encoding::utf16be;
            best_count = ascii + japanese;
        }
    }
    return best;
}

struct Tally {
    int japanese = 0;
    int damaged = 0;

    int score() const { return japanese - 2 * damaged; }
};

Tally tally(std::string_view sample, Encoding encoding) {
    Tally result;
    for (const char32_t c : code_points(Decoder(encoding).decode_lossy(sample))) {
        result.damaged += c == U'\uFFFD' ? 1 : 0;
        result.japanese += is_japanese(c) ? 1 : 0;
    }
    return result;
}

std::size_t valid_utf8_size(std::string_view bytes) {
    std::string_view rest = bytes;
    while (!rest.empty() && (is_ascii(rest[0]) || begins_with_plain_triple(rest))) {
        rest.remove_prefix(is_ascii(rest[0]) ? 1 : 3);
    }
    return static_cast<std::size_t>(utf8::find_invalid(rest.begin(), rest.end()) - bytes.begin());
}

} // namespace

Encoding detect_encoding(std::string_view bytes) {
    if (const auto marked = marked_encoding(bytes)) {
        return *marked;
    }
    if (const auto utf16 = unmarked_utf16(bytes)) {
        return *utf16;
    }
    const auto first = std::ranges::find_if_not(bytes, is_ascii) - bytes.begin();
    const std::string_view sample = bytes.substr(static_cast<std::size_t>(first), sample_size);
    // The sample may end inside a character.
    const std::size_t slack = sample.size() == sample_size ? 3 : 0;
    if (valid_utf8_size(sample) + slack >= sample.size()) {
        return Encoding::utf8;
    }
    // Legacy text is valid UTF-8 only here and there, by chance.
    if (const Tally utf8 = tally(sample, Encoding::utf8); utf8.japanese > utf8.damaged) {
        return Encoding::utf8;
    }
    return tally(sample, Encoding::euc_jp).score() > tally(sample, Encoding::cp932).score()
               ? Encoding::euc_jp
               : Encoding::cp932;
}

bool is_text(std::string_view bytes) {
    if (marked_encoding(bytes) || unmarked_utf16(bytes)) {
        return true;
    }
    const std::string_view sample = bytes.substr(0, 1024);
    const auto controls = std::ranges::count_if(
        sample, [](char c) { return is_ascii(c) && !is_ascii_text(static_cast<char32_t>(c)); });
    return static_cast<std::size_t>(controls) <= 1 + sample.size() / 25;
}

std::string_view without_bom(std::string_view bytes) {
    const auto marked = marked_encoding(bytes);
    return bytes.substr(marked ? charset(*marked).bom.size() : 0);
}

std::string decode(std::string_view bytes, const std::string& name) {
    // The usual file is so checked only once.
    const bool is_utf8 = !unmarked_utf16(bytes) && valid_utf8_size(bytes) == bytes.size();
    const Encoding encoding = is_utf8 ? Encoding::utf8 : detect_encoding(bytes);
    if (keeps_ascii(encoding) && bytes.ends_with('\x1A')) {
        bytes.remove_suffix(1); // the end-of-file mark that `copy a+b` leaves on Windows
    }
    bytes = without_bom(bytes);
    return is_utf8 ? std::string(bytes) : Decoder(encoding).decode(bytes, {name, 1});
}

Decoder::Decoder(Encoding encoding)
    : encoding_(encoding), converter_(nullptr, [](UConverter* open) { ucnv_close(open); }) {
    if (encoding == Encoding::utf8) {
        return;
    }
    UErrorCode status = U_ZERO_ERROR;
    converter_.reset(ucnv_open(charset(encoding).icu_name, &status));
    ucnv_setToUCallBack(converter_.get(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
    if (U_FAILURE(status)) {
        throw Error(Phrase("base.no_converter", {{"encoding", charset(encoding).icu_name}}));
    }
}

void Decoder::append_valid(std::string_view& bytes, std::string& text) {
    if (!converter_) {
        const std::size_t size = valid_utf8_size(bytes);
        text += bytes.substr(0, size);
        bytes.remove_prefix(size);
        return;
    }
    ucnv_resetToUnicode(converter_.get());
    const char* source = bytes.data();
    const char* const end = source + bytes.size();
    std::array<char16_t, 2048> units; // NOLINT: written before it is read
    std::size_t held = 0;
    UErrorCode status = U_BUFFER_OVERFLOW_ERROR;
    while (status == U_BUFFER_OVERFLOW_ERROR) {
        status = U_ZERO_ERROR;
        char16_t* target = units.data() + held;
        ucnv_toUnicode(converter_.get(), &target, units.data() + units.size(), &source, end,
                       nullptr, 1, &status);
        // Half a surrogate pair waits for its other half.
        held = target != units.data() && U16_IS_LEAD(target[-1]) ? 1 : 0;
        utf8::unchecked::utf16to8(units.data(), target - held, std::back_inserter(text));
        if (held == 1) {
            units[0] = target[-1];
        }
    }
    std::array<char, 32> invalid{};
    auto invalid_size = static_cast<int8_t>(U_FAILURE(status) ? invalid.size() : 0);
    if (U_FAILURE(status)) {
        status = U_ZERO_ERROR;
        ucnv_getInvalidChars(converter_.get(), invalid.data(), &invalid_size, &status);
        invalid_size = std::max<int8_t>(invalid_size, 1);
    }
    bytes.remove_prefix(static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(source - bytes.data() - invalid_size, 0)));
}

std::string Decoder::decode(std::string_view bytes, const Location& where) {
    std::string text;
    append_valid(bytes, text);
    if (bytes.empty()) {
        return text;
    }
    const auto breaks = std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r'));
    throw InputError({where.file, where.line + static_cast<int>(breaks)},
                     Phrase("base.invalid_text", {{"encoding", charset(encoding_).shown_name}}));
}

std::optional<std::string> Decoder::try_decode(std::string_view bytes) {
    std::string text;
    append_valid(bytes, text);
    return bytes.empty() ? std::optional(std::move(text)) : std::nullopt;
}

std::string Decoder::decode_lossy(std::string_view bytes) {
    std::string text;
    for (append_valid(bytes, text); !bytes.empty(); append_valid(bytes, text)) {
        text += replacement;
        bytes.remove_prefix(std::min<std::size_t>(bytes.size(), keeps_ascii(encoding_) ? 1 : 2));
    }
    return text;
}

} // namespace kijun
