#include "kijun/base/unicode/decode.h"

#include "kijun/base/strings.h"

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#include <utf8.h>

#include <algorithm>
#include <span>

namespace kijun {
namespace {

constexpr std::size_t sample_size = 8192;
constexpr std::string_view replacement = "\uFFFD";

struct Charset {
    const char* converter_name;
    std::string_view name;
    std::string_view bom;
};

/// In the order of Encoding.
constexpr Charset charsets[] = {{"UTF-8", "UTF-8", "\xEF\xBB\xBF"},
                                {"UTF-16LE", "UTF-16", "\xFF\xFE"},
                                {"UTF-16BE", "UTF-16", "\xFE\xFF"},
                                {"windows-31j", "Shift_JIS", ""},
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

constexpr bool is_control_byte(char c) {
    return is_ascii(c) && (c < ' ' || c == '\x7F') && c != '\t' && c != '\n' && c != '\r';
}

/// Nothing if `on_damage` stops at some of the bytes.
std::optional<std::string> converted(UConverter* converter, std::string_view bytes,
                                     UConverterToUCallback on_damage) {
    std::string text(bytes.size() + bytes.size() / 2, ' ');
    UErrorCode status = U_BUFFER_OVERFLOW_ERROR;
    while (status == U_BUFFER_OVERFLOW_ERROR) {
        status = U_ZERO_ERROR;
        ucnv_setToUCallBack(converter, on_damage, nullptr, nullptr, nullptr, &status);
        text.resize(static_cast<std::size_t>(ucnv_toAlgorithmic(
            UCNV_UTF8, converter, text.data(), static_cast<std::int32_t>(text.size()),
            bytes.empty() ? "" : bytes.data(), static_cast<std::int32_t>(bytes.size()), &status)));
    }
    return U_SUCCESS(status) != 0 ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace

Encoding detect_encoding(std::string_view bytes) {
    if (const auto marked = marked_encoding(bytes)) {
        return *marked;
    }
    // The detector would say the same, and take longer than all the rest of a sheet's import.
    if (utf8::is_valid(bytes.begin(), bytes.end())) {
        return Encoding::utf8;
    }
    const auto first = std::ranges::find_if_not(bytes, is_ascii) - bytes.begin();
    const std::string_view sample = bytes.substr(static_cast<std::size_t>(first), sample_size);
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.data(), static_cast<std::int32_t>(sample.size()),
                   &status);
    std::int32_t count = 0;
    const UCharsetMatch** matches = ucsdet_detectAll(detector.getAlias(), &count, &status);
    for (const UCharsetMatch* match : std::span(matches, static_cast<std::size_t>(count))) {
        for (const Encoding encoding : {Encoding::utf8, Encoding::cp932, Encoding::euc_jp}) {
            if (charset(encoding).name == ucsdet_getName(match, &status)) {
                return encoding;
            }
        }
    }
    return Encoding::utf8;
}

bool is_text(std::string_view bytes) {
    const std::string_view sample = bytes.substr(0, 1024);
    const auto controls = std::ranges::count_if(sample, is_control_byte);
    return marked_encoding(bytes) || static_cast<std::size_t>(controls) <= 1 + sample.size() / 25;
}

std::string_view without_bom(std::string_view bytes) {
    const auto marked = marked_encoding(bytes);
    return bytes.substr(marked ? charset(*marked).bom.size() : 0);
}

std::string decode(std::string_view bytes, const std::string& name) {
    const Encoding encoding = detect_encoding(bytes);
    if (keeps_ascii(encoding) && bytes.ends_with('\x1A')) {
        bytes.remove_suffix(1); // the end-of-file mark that `copy a+b` leaves on Windows
    }
    return Decoder(encoding).decode(without_bom(bytes), {name, 1});
}

Phrase with_encoding(const Phrase& refusal, std::string_view bytes) {
    if (!is_text(bytes)) {
        return Phrase("base.read_as_no_text", {{"refusal", refusal}});
    }
    // ISO-2022-JP is valid UTF-8, but for its escapes.
    if (marked_encoding(bytes) ||
        (utf8::is_valid(bytes.begin(), bytes.end()) && !contains(bytes, "\x1B$"))) {
        return refusal;
    }
    return Phrase("base.read_as",
                  {{"refusal", refusal}, {"encoding", charset(detect_encoding(bytes)).name}});
}

Decoder::Decoder(Encoding encoding)
    : encoding_(encoding), converter_(nullptr, [](UConverter* open) { ucnv_close(open); }) {
    UErrorCode status = U_ZERO_ERROR;
    converter_.reset(ucnv_open(charset(encoding).converter_name, &status));
    if (U_FAILURE(status) != 0) {
        throw Error(Phrase("base.no_converter", {{"encoding", charset(encoding).name}}));
    }
}

std::string Decoder::decode(std::string_view bytes, const Location& where) {
    if (auto text = try_decode(bytes)) {
        return std::move(*text);
    }
    const std::string lossy = decode_lossy(bytes);
    const std::string_view valid = std::string_view(lossy).substr(0, lossy.find(replacement));
    const auto breaks = std::max(std::ranges::count(valid, '\n'), std::ranges::count(valid, '\r'));
    throw InputError({where.file, where.line + static_cast<int>(breaks)},
                     Phrase("base.invalid_text", {{"encoding", charset(encoding_).name}}));
}

std::optional<std::string> Decoder::try_decode(std::string_view bytes) {
    return converted(converter_.get(), bytes, UCNV_TO_U_CALLBACK_STOP);
}

std::string Decoder::decode_lossy(std::string_view bytes) {
    // For a single bad byte of a legacy encoding, ICU's substitute is U+001A.
    return replace_all(
        converted(converter_.get(), bytes, UCNV_TO_U_CALLBACK_SUBSTITUTE).value_or(""), "\x1A",
        replacement);
}

} // namespace kijun
