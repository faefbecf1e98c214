#include "cli/streamed_output.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/system_cause.h"
#include "kijun/os/files.h"
#include "kijun/report/writers/csv.h"
#include "kijun/store/database_file.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cerrno>
#include <random>
#include <system_error>

namespace kijun::cli {
namespace {

[[noreturn]] void refuse_output(const std::string& path, std::error_code cause) {
    throw Error(Phrase("cli.cannot_write", {{"path", path}, {"cause", system_cause(cause)}}));
}

} // namespace

StreamedOutput::StreamedOutput(const Invocation& call)
    : call_(call), path_(call.value("--output") == "-" ? "" : call.value("--output")) {
    if (!is_file()) {
        return;
    }
    call.claim_output(path_);
    std::error_code ignored;
    if (!std::filesystem::is_other(path_, ignored)) {
        draft_ = real_path_of(path_).parent_path() /
                 fmt::format(".kijun-{:x}.part", std::random_device()());
    }
    file_.open(draft_.empty() ? std::filesystem::path(path_) : draft_, std::ios::binary);
    if (!file_) {
        refuse_output(path_, {errno, std::generic_category()});
    }
    if (const auto old = std::filesystem::status(path_, ignored); is_regular_file(old)) {
        std::filesystem::permissions(draft_, old.permissions(), ignored);
    }
}

StreamedOutput::~StreamedOutput() {
    file_.close();
    std::error_code ignored;
    std::filesystem::remove(draft_, ignored);
}

void StreamedOutput::write(std::string_view text) {
    has_begun_ = true;
    if (!is_file()) {
        call_.print(text);
    } else if (!(file_ << text)) {
        refuse_output(path_, {errno, std::generic_category()});
    }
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
    if (!is_file()) {
        return;
    }
    file_.close();
    if (!file_) {
        refuse_output(path_, {errno, std::generic_category()});
    }
    try {
        if (!draft_.empty()) {
            publish_file(draft_, real_path_of(path_));
        }
    } catch (const std::system_error& error) {
        refuse_output(path_, error.code());
    }
}

} // namespace kijun::cli
