#include "kijun/os/environment.h"

#include "kijun/os/files.h"

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>

namespace kijun {

std::string environment_value(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

std::filesystem::path documents_folder() {
    const std::filesystem::path home = environment_value("HOME");
    std::error_code absent;
    return is_directory(home / "Documents", absent) ? home / "Documents" : home;
}

std::filesystem::path private_folder() {
    auto folder = std::filesystem::path(environment_value("HOME")) / ".cache/kijun";
    create_directories(folder);
    permissions(folder, std::filesystem::perms::owner_all);
    return folder;
}

std::optional<std::string> system_proxy(const std::string& /*url*/) {
    return std::nullopt;
}

bool open_in_browser(const std::string& url) {
    // Every user can read a command line, and the address may hold a secret.
    std::string page = private_folder() / "open.html";
    write_whole_file(page, R"(<meta http-equiv="refresh" content="0;url=)" + url + "\">\n");

    posix_spawn_file_actions_t actions{};
    posix_spawn_file_actions_init(&actions);
    for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        posix_spawn_file_actions_addopen(&actions, descriptor, "/dev/null", O_RDWR, 0);
    }
    // The browser takes signals as usual, and the Ctrl-C that ends kijun does not reach it.
    posix_spawnattr_t attributes{};
    posix_spawnattr_init(&attributes);
    sigset_t none{};
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);

    std::string program = "xdg-open";
    const std::array<char*, 3> words{program.data(), page.data(), nullptr};
    const int error =
        posix_spawnp(nullptr, program.c_str(), &actions, &attributes, words.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error == 0;
}

} // namespace kijun
