#include "kijun/os/console.h"

#include "kijun/os/environment.h"
#include "kijun/os/hidden_name.h"
#include "kijun/os/windows/win32.h"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <shlwapi.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <iostream>
#include <sstream>

namespace kijun {
namespace {

/// Gives the console UTF-16, which it shows whatever its code page is.
class ConsoleWriter : public std::stringbuf {
public:
    explicit ConsoleWriter(DWORD stream) : console_(GetStdHandle(stream)) {}

protected:
    int sync() override {
        const std::wstring text = win32::wide(str());
        str({});
        DWORD written = 0;
        return WriteConsoleW(console_, text.data(), static_cast<DWORD>(text.size()), &written,
                             nullptr) != 0
                   ? 0
                   : -1;
    }

private:
    HANDLE console_;
};

class ConsoleReader : public std::streambuf {
protected:
    int_type underflow() override {
        std::array<wchar_t, 1024> typed{};
        DWORD size = 0;
        ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), typed.data(), typed.size(), &size, nullptr);
        line_ = win32::narrow({typed.data(), size});
        std::erase(line_, '\r');
        setg(line_.data(), line_.data(), line_.data() + line_.size());
        constexpr char control_z = 26;
        return line_.empty() || line_[0] == control_z ? traits_type::eof()
                                                      : traits_type::to_int_type(line_[0]);
    }

private:
    std::string line_;
};

bool is_console(DWORD stream) {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(stream), &mode) != 0;
}

bool takes_escapes(DWORD stream) {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(stream), &mode) != 0 &&
           SetConsoleMode(GetStdHandle(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

std::size_t output_width() {
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    return GetConsoleScreenBufferInfo(GetStdHandle(STD_OUTPUT_HANDLE), &screen) != 0
               ? screen.srWindow.Right - screen.srWindow.Left + 1
               : 0;
}

void connect_streams() {
    // A file or a pipe gets the same bytes as on Linux.
    for (const int descriptor : {0, 1, 2}) {
        _setmode(descriptor, _O_BINARY);
    }
    // The streams are flushed after all else has been destroyed, so their buffers never are.
    if (is_console(STD_OUTPUT_HANDLE)) {
        std::cout.rdbuf(new ConsoleWriter(STD_OUTPUT_HANDLE));
    }
    if (is_console(STD_ERROR_HANDLE)) {
        std::cerr.rdbuf(new ConsoleWriter(STD_ERROR_HANDLE));
    }
    if (is_console(STD_INPUT_HANDLE)) {
        std::cin.rdbuf(new ConsoleReader);
    }
}

void add_matches(const std::filesystem::path& folder, const std::wstring& pattern,
                 std::vector<std::string>& matches) {
    std::error_code absent;
    for (const auto& entry :
         std::filesystem::directory_iterator(folder.empty() ? "." : folder, absent)) {
        const auto name = entry.path().filename();
        if (PathMatchSpecW(name.c_str(), pattern.c_str()) != 0 &&
            (!is_hidden_name(name.string()) || is_hidden_name(win32::narrow(pattern)))) {
            matches.push_back((folder / name).string());
        }
    }
}

} // namespace

Console open_console() {
    connect_streams();
    DWORD process = 0;
    const bool is_japanese = PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_JAPANESE;
    return {.width = output_width(),
            .has_color = takes_escapes(STD_OUTPUT_HANDLE) && environment_value("NO_COLOR").empty(),
            .can_redraw = takes_escapes(STD_ERROR_HANDLE),
            .can_ask = is_console(STD_INPUT_HANDLE) && is_console(STD_ERROR_HANDLE),
            .is_own_window =
                is_console(STD_OUTPUT_HANDLE) && GetConsoleProcessList(&process, 1) == 1,
            .language = is_japanese ? Language::japanese : Language::english};
}

std::vector<std::string> program_arguments(int /*count*/, char** /*in_the_code_page*/) {
    int count = 0;
    const std::unique_ptr<wchar_t*, decltype(&LocalFree)> words(
        CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        arguments.push_back(win32::narrow(words.get()[i]));
    }
    return arguments;
}

std::vector<std::string> expand_wildcards(const std::string& word) {
    constexpr std::string_view long_path = R"(\\?\)";
    if (word.find_first_of("*?", word.starts_with(long_path) ? long_path.size() : 0) ==
        std::string::npos) {
        return {word};
    }
    const std::filesystem::path pattern = word;
    std::vector<std::string> matches;
    for (const std::string& folder : expand_wildcards(pattern.parent_path().string())) {
        add_matches(folder, pattern.filename(), matches);
    }
    std::ranges::sort(matches);
    return matches.empty() ? std::vector{word} : matches;
}

} // namespace kijun
