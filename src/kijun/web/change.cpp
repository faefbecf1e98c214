#include "kijun/web/change.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace kijun::web {
namespace {

/// The system's locks on a file tell processes apart, and not threads.
std::mutex one_writer;

/// Differs after every commit.
std::string version_of(const std::string& path) {
    std::error_code absent;
    const auto written = std::filesystem::last_write_time(path, absent);
    return absent ? "none" : std::to_string(written.time_since_epoch().count());
}

} // namespace

Change::Change(const Call& call, bool creates)
    : stores_(call.flag("store")), turn_(one_writer),
      transaction_(
          refusing(503, "database",
                   [&] { return Transaction(call.site().database_path, {.create = creates}); })),
      version_(version_of(call.site().database_path)) {
    const std::string seen = call.value("version");
    if (!seen.empty() && seen != version_) {
        throw Refusal(409, "changed", Phrase("web.changed"));
    }
}

Response Change::finish(Json json, bool is_accepted) {
    const bool is_written = stores_ && is_accepted;
    if (is_written) {
        refusing(503, "database", [this] { transaction_.commit(); });
    }
    json["written"] = is_written;
    json["version"] = version_;
    return json_response(json);
}

} // namespace kijun::web
