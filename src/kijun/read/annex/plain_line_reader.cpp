#include "kijun/read/annex/plain_line_reader.h"

#include "kijun/read/annex/annex_fields.h"

#include <algorithm>

namespace kijun {
namespace {

using Role = AnnexColumn::Role;

constexpr std::size_t most_remembered_lines = 4096;
/// No plain row's values are longer, and so no search for a line end need go further.
constexpr std::size_t longest_values = 2 * line_points * (most_value_digits + 1);

constexpr bool ends_row(char c) {
    return c == '\n' || c == '\r';
}

/// Reads the digits at `at`. The text must end in something else.
const char* take_digits(const char* at, std::uint64_t& number) {
    number = 0;
    for (unsigned digit = 0; (digit = static_cast<unsigned char>(*at) - unsigned{'0'}) < 10; ++at) {
        number = number * 10 + digit;
    }
    return at;
}

/// Up to the first line end. Two searches for one byte are far quicker than one for either.
std::string_view rest_of_row(std::string_view text) {
    text = text.substr(0, longest_values);
    text = text.substr(0, text.find('\n'));
    return text.substr(0, text.find('\r'));
}

} // namespace

PlainLineReader::PlainLineReader(const std::vector<AnnexColumn>& columns, char delimiter)
    : delimiter_(delimiter) {
    const auto first = std::ranges::find(columns, Role::line_value, &AnnexColumn::role);
    if (columns.end() - first == line_points && std::is_sorted(first, columns.end()) &&
        columns.front().role == Role::area) {
        std::ranges::transform(columns.begin(), first, std::back_inserter(keys_),
                               &AnnexColumn::role);
    }
}

const char* PlainLineReader::take_keys(const char* at, PlainRow& row) const {
    for (const Role role : keys_) {
        const char* const begin = at;
        std::uint64_t number = 0;
        if (role == Role::area || role == Role::mesh) {
            at = take_digits(at, number);
            if (role == Role::area ? at - begin < 6 || at - begin > 7 : at - begin != 8) {
                return nullptr;
            }
            (role == Role::area ? row.area_code : row.mesh.code) = static_cast<int>(number);
        } else if (role != Role::none) {
            while (*at != delimiter_ && *at != '"' && !ends_row(*at)) {
                ++at;
            }
            row.area_name = role == Role::area_name ? std::string_view(begin, at) : row.area_name;
        }
        if (*at++ != delimiter_) {
            return nullptr;
        }
    }
    return is_valid(row.mesh) ? at - 1 : nullptr;
}

const char* PlainLineReader::take_values(const char* at, const char* end,
                                         const std::vector<std::string>& marks,
                                         ScaledLine& values) const {
    const char delimiter = delimiter_;
    for (std::int64_t& value : values) {
        if (*at != delimiter) {
            return nullptr;
        }
        const char* const begin = ++at;
        std::uint64_t number = 0;
        at = take_digits(at, number);
        value = static_cast<std::int64_t>(number);
        if (static_cast<std::size_t>(at - begin) - 1 < most_value_digits) [[likely]] {
            continue;
        }
        const std::string_view rest(begin, end);
        const auto mark = std::ranges::find_if(marks, [&](const std::string& each) {
            return rest.size() > each.size() && rest.starts_with(each) &&
                   !is_digit(rest[each.size()]);
        });
        if (mark == marks.end()) {
            return nullptr;
        }
        at = begin + mark->size();
        value = -1;
    }
    while (*at == delimiter) {
        ++at;
    }
    return at;
}

std::optional<PlainLineReader::PlainRow>
PlainLineReader::take(std::string_view& text, const std::vector<std::string>& marks) {
    PlainRow row;
    const char* const at = keys_.empty() || text.empty() || !ends_row(text.back())
                               ? nullptr
                               : take_keys(text.data(), row);
    if (at == nullptr) {
        return std::nullopt;
    }
    const char* const end = text.data() + text.size();
    const std::string_view written = rest_of_row({at, end});
    if (!ends_row(at[written.size()])) {
        return std::nullopt;
    }
    if (written != last_text_) {
        auto known = lines_.find(written);
        if (known == lines_.end()) {
            ScaledLine values; // NOLINT: filled below
            if (take_values(at, end, marks, values) != at + written.size()) {
                return std::nullopt;
            }
            if (lines_.size() >= most_remembered_lines) {
                lines_.clear();
            }
            known = lines_.emplace(written, pack_line(values)).first;
        }
        last_text_ = written;
        last_line_ = &known->second;
    }
    row.line = last_line_;
    text = {at + written.size(), end};
    text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
    return row;
}

} // namespace kijun
