// The errors that kijun reports to its user. Each message is complete as it stands, so the
// command line only prints it and picks the exit status.
#pragma once

#include <stdexcept>
#include <string>

namespace kijun {

/// Something was refused or failed: exit status 1.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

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

/// A fault in an input file, shown as `file:line: cause`.
class InputError : public Error {
public:
    InputError(const Location& location, const std::string& cause);
};

} // namespace kijun
