#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/os/environment.h"
#include "kijun/os/files.h"
#include "kijun/os/stop_request.h"
#include "kijun/store/source.h"
#include "kijun/web/server.h"

#include <chrono>
#include <filesystem>
#include <fstream>
#include <thread>

namespace kijun::cli {
namespace {

std::filesystem::path desk_database(const Invocation& call) {
    if (call.has("--db") || !environment_value("KIJUN_DB").empty()) {
        return real_path(call.database_path());
    }
    const auto folder = documents_folder() / "kijun";
    create_directories(folder);
    return real_path(folder / "kijun.db");
}

void show_page(const Invocation& call, const std::string& url) {
    call.print(url + "\n");
    if (!open_in_browser(url)) {
        call.say(Phrase("open.no_browser"));
    }
}

/// `address_file` tells a second start where the page is.
void serve_until_stopped(const Invocation& call, const std::filesystem::path& database,
                         const std::filesystem::path& address_file) {
    std::filesystem::remove(address_file); // left by one that was killed
    const web::Site site{.database_path = database.string(), .import_token = web::new_token()};
    site.check_database();
    hold_stop_requests();
    const web::Server server({.site = site});
    write_whole_file(address_file, server.import_url());
    call.say(Phrase("open.running", {{"database", site.database_path}}));
    show_page(call, server.import_url());
    wait_for_stop_request();
    std::filesystem::remove(address_file);
}

int open_page(const Invocation& call) {
    const auto database = desk_database(call);
    const std::string name = (private_folder() / sha256_of(database.string())).string();
    constexpr int most_tries = 600;
    for (int tries = 0; tries < most_tries; ++tries) {
        if (const auto lock = FileLock::try_take(name + ".lock")) {
            serve_until_stopped(call, database, name + ".url");
            return 0;
        }
        // The one that has the lock may still be starting.
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        if (std::string url; std::ifstream(std::filesystem::path(name + ".url")) >> url) {
            show_page(call, url);
            return 0;
        }
    }
    throw Error(Phrase("open.no_answer"));
}

const Registration open_command({
    .name = "open",
    .rank = 109,
    .summary = "open.help.summary",
    .description = "open.help.description",
    .examples = {"kijun open"},
    .run = open_page,
    .formats = {},
});

} // namespace
} // namespace kijun::cli
