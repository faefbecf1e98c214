#include "kijun/base/system_cause.h"

#include <utility>

namespace kijun {

Phrase system_cause(const std::error_code& error) {
    constexpr std::pair<std::errc, std::string_view> known[] = {
        {std::errc::no_such_file_or_directory, "system.missing"},
        {std::errc::permission_denied, "system.denied"},
        {std::errc::operation_not_permitted, "system.not_permitted"},
        {std::errc::is_a_directory, "system.is_folder"},
        {std::errc::not_a_directory, "system.not_folder"},
        {std::errc::file_exists, "system.exists"},
        {std::errc::no_space_on_device, "system.full"},
        {std::errc::file_too_large, "system.too_large"},
        {std::errc::read_only_file_system, "system.read_only"},
        {std::errc::filename_too_long, "system.long_name"},
        {std::errc::too_many_symbolic_link_levels, "system.link_loop"},
        {std::errc::device_or_resource_busy, "system.held_open"},
        {std::errc::io_error, "system.io"},
        {std::errc::address_in_use, "system.address_in_use"},
    };
    for (const auto& [condition, code] : known) {
        if (error == condition) {
            return Phrase(code);
        }
    }
    return Phrase::verbatim(error.message());
}

Phrase system_cause(int error_number) {
    return system_cause(std::error_code(error_number, std::generic_category()));
}

} // namespace kijun
