#include "kijun/os/console.h"

#include "kijun/os/environment.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <csignal>

namespace kijun {
namespace {

bool is_capable_terminal(int descriptor) {
    return isatty(descriptor) != 0 && environment_value("TERM") != "dumb";
}

std::size_t output_width() {
    constexpr std::size_t usual_width = 100;
    if (isatty(STDOUT_FILENO) == 0) {
        return 0;
    }
    winsize size{};
    ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    return size.ws_col > 0 ? size.ws_col : usual_width;
}

Language language_of_locale() {
    for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
        if (const std::string value = environment_value(name); !value.empty()) {
            return value.starts_with("ja") ? Language::japanese : Language::english;
        }
    }
    return Language::english;
}

} // namespace

Console open_console() {
    std::signal(SIGXFSZ, SIG_IGN);
    return {.width = output_width(),
            .has_color =
                is_capable_terminal(STDOUT_FILENO) && environment_value("NO_COLOR").empty(),
            .can_redraw = is_capable_terminal(STDERR_FILENO),
            .can_ask = isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0,
            .language = language_of_locale()};
}

std::vector<std::string> program_arguments(int count, char** words) {
    return {words + 1, words + count};
}

std::vector<std::string> expand_wildcards(const std::string& word) {
    return {word};
}

} // namespace kijun
