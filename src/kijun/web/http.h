// A request and its response as plain values. Only server.cpp knows the HTTP library, so routes
// compile quickly and are tested without a socket.
#pragma once

#include "kijun/base/error.h"
#include "kijun/report/writers/json.h"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kijun::web {

struct Upload {
    std::string name;
    std::string bytes;
};

struct Request {
    std::string method = "GET";
    std::string path;
    /// Of the query string, decoded.
    std::vector<std::pair<std::string, std::string>> parameters;
    /// The parts of a multipart body. Any other body is one part without a name.
    std::vector<Upload> uploads;
    /// What was sent to be allowed to change the database.
    std::string token;
    /// The declared length of the body. The server keeps no upload of one that will be refused.
    std::size_t body_bytes = 0;

    /// Japanese with `lang=ja`, and otherwise English.
    Language language() const;
};

struct Response {
    int status = 200;
    std::string type;
    std::string body;
    /// The name to save it under; empty for something to show.
    std::string file_name;
};

/// A request that gets no answer. `code` is stable, and the same in every language.
class Refusal : public Error {
public:
    Refusal(int http_status, std::string_view cause, const Phrase& why)
        : Error(why), status(http_status), code(cause) {}

    int status;
    /// Always a literal.
    std::string_view code;
};

/// Runs a step of a route, and gives any Error of the library this status and code.
template <typename Step>
auto refusing(int status, std::string_view code, const Step& step) {
    try {
        return step();
    } catch (const Refusal&) {
        throw;
    } catch (const Error& error) {
        throw Refusal(status, code, error.phrase());
    }
}

Response json_response(const Json& json);
/// Worded in the current language.
Response error_response(const Refusal& refusal);
/// The name's extension gives the type.
Response download(std::string file_name, std::string bytes);
/// As `xlsx`, or as `csv` that Excel opens correctly. `stem` is the file's name without that.
Response table_download(const std::string& stem, const std::string& format, const Table& table);

/// `columns`, and `rows` as arrays, since JavaScript reorders an object's keys that look like
/// numbers.
Json rows_json(const Table& table);

/// By the extension of `file_name`.
std::string media_type(std::string_view file_name);
/// The Content-Disposition that saves a response under this name, whatever its characters.
std::string attachment(std::string_view file_name);

} // namespace kijun::web
