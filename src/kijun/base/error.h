// The errors that kijun reports to its user. Each carries a phrase that is complete as it stands,
// so a front door only words it and picks the status.
#pragma once

#include "kijun/base/phrase.h"

#include <stdexcept>
#include <string>

namespace kijun {

/// Something was refused or failed: exit status 1.
class Error : public std::runtime_error {
public:
    /// what() is the phrase in English.
    explicit Error(const Phrase& phrase);
    /// For text that is not kijun's own.
    explicit Error(const std::string& text);

    const Phrase& phrase() const { return *phrase_; }

private:
    /// Shared, so that copying an exception cannot throw.
    std::shared_ptr<const Phrase> phrase_;
};

/// An Error's phrase, or what another exception says, verbatim.
Phrase phrase_of(const std::exception& error);

/// The request itself is malformed: exit status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// A place in an input. Line and column count from 1, and are 0 where they do not apply.
struct Location {
    std::string file;
    int line = 0;
    int column = 0;
};

/// `file:line:column`, without the parts that do not apply.
std::string to_string(const Location& location);

/// `file:line: cause`
Phrase located(const Location& location, const Phrase& cause);

/// A fault in an input file, shown as `file:line: cause`.
class InputError : public Error {
public:
    InputError(const Location& location, const Phrase& cause);
    InputError(const Location& location, const std::string& cause);
};

} // namespace kijun
