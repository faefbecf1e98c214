#include "kijun/web/server.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/os/network.h"
#include "kijun/web/hosts.h"
#include "kijun/web/limits.h"
#include "kijun/web/routes.h"

#include <fmt/format.h>
#include <httplib.h>

#include <charconv>
#include <future>

namespace kijun::web {
namespace {

using Routing = httplib::Server::HandlerResponse;

/// A connection holds a thread even while it is silent, as those that browsers open ahead are.
constexpr std::size_t threads = 64;
constexpr int silent_seconds = 2;

httplib::Headers security_headers() {
    return {
        {"Content-Security-Policy",
         "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
         "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
         "require-trusted-types-for 'script'"},
        {"Cross-Origin-Resource-Policy", "same-origin"},
        {"X-Content-Type-Options", "nosniff"},
        {"Referrer-Policy", "same-origin"},
        {"Cache-Control", "no-store"},
    };
}

void write(Response response, httplib::Response& out) {
    out.status = response.status;
    out.body = std::move(response.body);
    out.set_header("Content-Type", response.type);
    if (!response.file_name.empty()) {
        out.set_header("Content-Disposition", attachment(response.file_name));
    }
}

/// All but the body.
Request head_of(const httplib::Request& in) {
    Request request{.method = in.method,
                    .path = in.path,
                    .parameters = {in.params.begin(), in.params.end()},
                    .token = in.get_header_value("X-Kijun-Token")};
    const std::string length = in.get_header_value("Content-Length");
    if (std::from_chars(length.data(), length.data() + length.size(), request.body_bytes).ec ==
        std::errc::result_out_of_range) {
        request.body_bytes = SIZE_MAX;
    }
    return request;
}

/// Reads the body to its end even where none of it is kept: a browser that is still sending does
/// not listen. False if it is cut off or malformed.
bool read_body(const httplib::Request& in, const httplib::ContentReader& reader, bool keeps,
               std::vector<Upload>& uploads) {
    // The library's type for a part, and its place in a request, changed in cpp-httplib 0.23.
    // Reading the parts as they come names neither.
    const auto begin_part = [&](const auto& part) {
        keeps = keeps && uploads.size() <= limits::upload_files;
        if (keeps) {
            uploads.push_back({part.filename, ""});
        }
        return true;
    };
    const auto take = [&](const char* bytes, std::size_t size) {
        if (keeps && uploads.empty()) {
            uploads.emplace_back();
        }
        if (keeps) {
            uploads.back().bytes.append(bytes, size);
        }
        return true;
    };
    return in.is_multipart_form_data() ? reader(begin_part, take) : reader(take);
}

void refuse(const Refusal& refusal, const httplib::Request& in, httplib::Response& out) {
    const LanguageScope language(head_of(in).language());
    write(error_response(refusal), out);
}

/// Looks at the headers alone, before any of the body is read.
std::optional<Refusal> screen(const httplib::Request& request, const Hosts& hosts) {
    const std::string host = request.get_header_value("Host");
    if (request.get_header_value_count("Host") != 1 || !hosts.allows(host)) {
        return Refusal(403, "host", Phrase("web.host", {{"host", abbreviate(host, 80)}}));
    }
    if (request.has_header("Origin") &&
        !hosts.allows_origin(request.get_header_value("Origin"), host)) {
        return Refusal(403, "host", Phrase("web.origin"));
    }
    if (request.method != "GET" && request.method != "HEAD" && request.method != "POST") {
        return Refusal(405, "request", Phrase("web.only_reads"));
    }
    // The library holds only a plain body of a declared length to its limit.
    if (request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding") ||
        (request.method == "POST" && !request.has_header("Content-Length"))) {
        return Refusal(411, "request", Phrase("web.length"));
    }
    return std::nullopt;
}

/// Turns off what the library does unasked and has no switch for: Brotli at its slowest setting,
/// ranges, and reading as a form whatever curl posts.
void simplify(const httplib::Request& shared) {
    auto& request = const_cast<httplib::Request&>(shared); // the library's own is not const
    request.headers.erase("Accept-Encoding");
    request.ranges.clear();
    if (!request.is_multipart_form_data()) {
        request.headers.erase("Content-Type");
    }
}

/// Words for the refusals that the library makes itself.
Routing explain(const httplib::Request& request, httplib::Response& response) {
    if (!response.body.empty()) {
        return Routing::Unhandled;
    }
    const Phrase too_large("web.too_large", {{"size", limits::import_bytes / limits::mebibyte}});
    refuse(response.status == 413 ? Refusal(413, "too_large", too_large)
                                  : Refusal(response.status, "request", Phrase("web.unreadable")),
           request, response);
    return Routing::Handled;
}

[[noreturn]] void refuse_to_listen(const ServerOptions& options, ListenFault fault) {
    const Phrase cause(fault == ListenFault::port_in_use       ? "serve.port_in_use"
                       : fault == ListenFault::port_privileged ? "serve.port_privileged"
                                                               : "serve.foreign_address");
    throw Error(Phrase("serve.cannot_listen", {{"address", abbreviate(options.address)},
                                               {"port", std::to_string(options.port)},
                                               {"cause", cause}}));
}

} // namespace

struct Server::State {
    ServerOptions options;
    httplib::Server http;
    std::future<bool> serving;

    void add_handlers();
    void bind();
};

void Server::State::add_handlers() {
    http.set_pre_routing_handler([this, hosts = Hosts(options.address, options.host_names)](
                                     const httplib::Request& in, httplib::Response& out) {
        simplify(in);
        const Request request = head_of(in);
        if (const auto refusal = screen(in, hosts)) {
            refuse(*refusal, in, out);
        } else if (request.method == "POST" && request.body_bytes > 0) {
            return Routing::Unhandled; // only the handler below is given the body
        } else {
            write(respond(request, options.site), out);
        }
        return Routing::Handled;
    });
    // Bounded, since std::regex recurses for each character.
    http.Post(".{1,64}", [this](const httplib::Request& in, httplib::Response& out,
                                const httplib::ContentReader& reader) {
        Request request = head_of(in);
        const bool is_wanted = wants_body(request, options.site);
        if (read_body(in, reader, is_wanted, request.uploads) || !is_wanted) {
            write(respond(request, options.site), out);
        } else {
            refuse(Refusal(400, "request", Phrase("web.unreadable")), in, out);
        }
    });
    http.set_error_handler(httplib::Server::HandlerWithResponse(explain));
}

void Server::State::bind() {
    SocketHandle listener = -1;
    // In place of the default, whose SO_REUSEPORT lets two servers share a port unawares.
    http.set_socket_options([&listener](auto socket) {
        listener = static_cast<SocketHandle>(socket);
        claim_port_alone(listener);
    });
    const int port = options.port == 0 ? http.bind_to_any_port(options.address)
                     : http.bind_to_port(options.address, options.port) ? options.port
                                                                        : -1;
    if (port < 0) {
        refuse_to_listen(options, last_listen_fault());
    }
    options.port = port;
    http.set_socket_options(nullptr);
    lengthen_queue(listener); // the library's queue of five stalls a roomful of browsers
}

Server::Server(const ServerOptions& options) : state_(std::make_unique<State>()) {
    state_->options = options;
    httplib::Server& http = state_->http;
    http.new_task_queue = [] { return new httplib::ThreadPool(threads); };
    http.set_default_headers(security_headers());
    http.set_payload_max_length(limits::import_bytes);
    http.set_tcp_nodelay(true);
    // One request to a connection: the unread body of a refused one is never taken for the next.
    http.set_keep_alive_max_count(1);
    http.set_keep_alive_timeout(silent_seconds);
    state_->add_handlers();
    state_->bind();
    state_->serving = std::async(std::launch::async, [&http] { return http.listen_after_bind(); });
    // stop() does nothing to a server that has not begun.
    while (!http.is_running() &&
           state_->serving.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready) {
    }
}

Server::~Server() {
    state_->http.stop();
    state_->serving.wait();
}

int Server::port() const {
    return state_->options.port;
}

std::string Server::url() const {
    const std::string& address = state_->options.address;
    const std::string host = address == "0.0.0.0" || address == "::" ? machine_name()
                             : contains(address, ":")                ? "[" + address + "]"
                                                                     : address;
    return fmt::format("http://{}:{}/", host, port());
}

std::string Server::import_url() const {
    return url() + "#/import?token=" + state_->options.site.import_token;
}

} // namespace kijun::web
