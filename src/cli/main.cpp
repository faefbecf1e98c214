#include "cli/language.h"
#include "cli/run.h"
#include "kijun/store/user_sql.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <iostream>

namespace {

std::string_view environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

bool is_capable_terminal(int descriptor) {
    return isatty(descriptor) != 0 && environment("TERM") != "dumb";
}

kijun::Terminal standard_output() {
    constexpr std::size_t usual_width = 100;
    kijun::Terminal terminal;
    if (isatty(STDOUT_FILENO) != 0) {
        winsize size{};
        ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
        terminal.width = size.ws_col > 0 ? size.ws_col : usual_width;
    }
    terminal.has_color = is_capable_terminal(STDOUT_FILENO) && environment("NO_COLOR").empty();
    return terminal;
}

} // namespace

int main(int argc, char** argv) {
    kijun::configure_sqlite();
    // A file size limit is then a failed write, which is reported, and not a sudden death.
    std::signal(SIGXFSZ, SIG_IGN);
    return kijun::cli::run({argv + 1, argv + argc},
                           {std::cout, std::cerr, standard_output(),
                            is_capable_terminal(STDERR_FILENO), kijun::cli::language_of_locale()});
}
