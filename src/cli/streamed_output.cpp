#include "cli/streamed_output.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/system_cause.h"
#include "kijun/report/writers/csv.h"
#include "kijun/store/database_file.h"

#include <nlohmann/json.hpp>

#include <cerrno>
#include <filesystem>
#include <system_error>

namespace kijun::cli {
namespace {

/// Takes one step of writing `path`, and words its failure.
template <typename Step>
void try_to_write(const std::string& path, Step step) {
    try {
        step();
    } catch (const std::system_error& error) {
        throw Error(
            Phrase("cli.cannot_write", {{"path", path}, {"cause", system_cause(error.code())}}));
    }
}

void require_good(const std::ostream& device) {
    if (!device) {
        throw std::system_error(errno, std::generic_category());
    }
}

} // namespace

StreamedOutput::StreamedOutput(const Invocation& call)
    : call_(call), path_(call.value("--output") == "-" ? "" : call.value("--output")) {
    if (!is_file()) {
        return;
    }
    call.claim_output(path_);
    try_to_write(path_, [this] {
        if (std::filesystem::is_other(std::filesystem::status(path_))) {
            device_.open(std::filesystem::path(path_), std::ios::binary);
            require_good(device_);
        } else {
            draft_.emplace(real_path_of(path_));
        }
    });
}

void StreamedOutput::write(std::string_view text) {
    has_begun_ = true;
    if (!is_file()) {
        call_.print(text);
        return;
    }
    try_to_write(path_, [&] { draft_ ? draft_->write(text) : require_good(device_ << text); });
}

void StreamedOutput::add(const Json& element) {
    is_array_ = true;
    write(has_begun_ ? ",\n" : "[\n");
    write(trim(dump(element)));
}

void StreamedOutput::add(Table rows) {
    if (has_begun_) {
        rows.columns.clear();
    }
    const std::string csv = to_csv(rows, is_file() ? CsvStyle::excel_with_codes : CsvStyle::plain);
    std::string_view text = csv;
    if (has_begun_) {
        consume(text, "\xEF\xBB\xBF");
    }
    write(text);
}

void StreamedOutput::finish() {
    write(is_array_ ? "\n]\n" : "");
    if (is_file()) {
        try_to_write(path_, [this] { draft_ ? draft_->publish() : require_good(device_.flush()); });
    }
}

} // namespace kijun::cli
