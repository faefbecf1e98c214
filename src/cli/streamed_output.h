// Output that is written as it is made, since the answers for ten thousand sites do not fit in
// memory as one text.
#pragma once

#include "cli/invocation.h"
#include "kijun/os/file_draft.h"

#include <fstream>
#include <optional>
#include <string>
#include <string_view>

namespace kijun::cli {

/// To --output, which is written whole or not at all, or else to stdout.
class StreamedOutput {
public:
    /// Claims the file. `call` must outlive this.
    explicit StreamedOutput(const Invocation& call);

    bool is_file() const { return !path_.empty(); }

    void write(std::string_view text);
    /// An element of a JSON array, which finish() closes.
    void add(const Json& element);
    /// Rows of a CSV. The first table gives the header.
    void add(Table rows);
    /// Throws Error if the file cannot be written.
    void finish();

private:
    const Invocation& call_;
    std::string path_;
    /// Empty for stdout, and for a device or a pipe, which is written through.
    std::optional<FileDraft> draft_;
    std::ofstream device_;
    bool has_begun_ = false;
    bool is_array_ = false;
};

} // namespace kijun::cli
