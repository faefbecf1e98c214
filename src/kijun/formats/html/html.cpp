#include "kijun/formats/html/html.h"

#include "kijun/base/strings.h"
#include "kijun/formats/html/html_layout.h"
#include "kijun/formats/limits.h"
#include "kijun/os/process.h"

#include <libxml/HTMLparser.h>
#include <libxml/SAX2.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <mutex>

namespace kijun {
namespace {

bool has_tag(std::string_view text, std::string_view tag) {
    for (auto at = text.find('<'); at != std::string_view::npos; at = text.find('<', at + 1)) {
        const std::string_view name = text.substr(at + 1, tag.size() + 1);
        if (name.size() > tag.size() && (name.front() | ' ') == tag.front() &&
            contains("> \t\r\n", name.substr(tag.size())) && ascii_lower(name).starts_with(tag)) {
            return true;
        }
    }
    return false;
}

std::string_view view(const xmlChar* text) {
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

struct Session {
    std::string_view unread;
    const std::string& name;
    HtmlLayout layout;
    htmlParserCtxt* parser = nullptr;
    std::exception_ptr error;
    double start = thread_seconds();

    int line() const { return parser == nullptr ? 1 : xmlSAX2GetLineNumber(parser); }

    /// An exception must not pass through libxml2. It is kept, and the input ends.
    template <typename Work>
    static void run(void* session, Work work) {
        auto& self = *static_cast<Session*>(session);
        try {
            if (!self.error) {
                work(self);
            }
        } catch (...) {
            self.error = std::current_exception();
        }
    }
};

void on_open(void* session, const xmlChar* tag, const xmlChar** pairs) {
    Session::run(session, [tag, pairs](Session& self) {
        HtmlElement element{.name = std::string(view(tag))};
        for (const xmlChar** pair = pairs; pair != nullptr && *pair != nullptr; pair += 2) {
            // Pages without a doctype, as Office writes them, match classes in either case.
            const std::string_view value = view(pair[1]);
            element.attributes.emplace_back(
                view(pair[0]), view(pair[0]) == "class" ? ascii_lower(value) : std::string(value));
        }
        self.layout.open(element, self.line());
    });
}

void on_close(void* session, const xmlChar* tag) {
    Session::run(session, [tag](Session& self) { self.layout.close(view(tag)); });
}

void on_text(void* session, const xmlChar* text, int size) {
    Session::run(session, [text, size](Session& self) {
        self.layout.add_text({reinterpret_cast<const char*>(text), static_cast<std::size_t>(size)},
                             self.line());
    });
}

/// Some input, such as one tag with a million attributes, takes libxml2 quadratic time without
/// any event. Handing it the text in pieces gives the chance to stop it.
int on_read(void* session, char* buffer, int size) {
    std::size_t count = 0;
    Session::run(session, [&](Session& self) {
        if (thread_seconds() - self.start > static_cast<double>(limits::html_seconds.most)) {
            limits::html_seconds.refuse({self.name, self.line()});
        }
        count = self.unread.copy(buffer, static_cast<std::size_t>(size));
        self.unread.remove_prefix(count);
    });
    return static_cast<int>(count);
}

/// Office brackets what only browsers are to show with `<![if …]>` and `<![endif]>`. Browsers skip
/// these, and libxml2 would take them for text.
std::string without_office_conditions(std::string_view text) {
    constexpr std::size_t longest = 100;
    std::string page;
    for (std::size_t at = text.find("<!["); at != text.npos; at = text.find("<![")) {
        const std::string_view near = text.substr(at, longest);
        const std::size_t end = near.find('>');
        const bool is_condition = (near.starts_with("<![if") || near.starts_with("<![endif")) &&
                                  end != near.npos && near[end - 1] == ']';
        page += text.substr(0, is_condition ? at : at + 1);
        page.append(is_condition
                        ? static_cast<std::size_t>(std::ranges::count(near.substr(0, end), '\n'))
                        : 0,
                    '\n');
        text.remove_prefix(is_condition ? at + end + 1 : at + 1);
    }
    return page.append(text);
}

/// libxml2 ends the page at a zero byte and at `</html>`, and counts only LF as a line end.
std::string prepare(std::string_view text) {
    std::string page =
        replace_all(without_office_conditions(text), std::string_view("\0", 1), "\uFFFD");
    for (const std::string_view end : {"</html>", "</HTML>", "</body>", "</BODY>"}) {
        page = replace_all(page, end, "");
    }
    return replace_all(replace_all(page, "\r\n", "\n"), "\r", "\n");
}

} // namespace

bool is_html(std::string_view text) {
    return (has_tag(text, "table") && has_tag(text, "td")) ||
           (trim(text).starts_with('<') && has_tag(text, "html"));
}

Grid read_html(std::string_view text, const std::string& name) {
    limits::html_bytes.check(text.size(), name);
    static std::once_flag initialized;
    std::call_once(initialized, xmlInitParser);

    const bool is_page = has_tag(text, "html") || has_tag(text, "body");
    const std::string page = prepare(text);
    Session session{.unread = page, .name = name, .layout = HtmlLayout(page, name, !is_page)};
    const std::unique_ptr<htmlParserCtxt, void (*)(htmlParserCtxt*)> parser(htmlNewParserCtxt(),
                                                                            htmlFreeParserCtxt);
    if (!parser) {
        throw std::bad_alloc();
    }
    session.parser = parser.get();
    parser->_private = &session;
    *parser->sax = {};
    // The parser passes itself to the callbacks, since reading resets any other user data.
    parser->sax->startElement = [](void* context, const xmlChar* tag, const xmlChar** pairs) {
        on_open(static_cast<htmlParserCtxt*>(context)->_private, tag, pairs);
    };
    parser->sax->endElement = [](void* context, const xmlChar* tag) {
        on_close(static_cast<htmlParserCtxt*>(context)->_private, tag);
    };
    parser->sax->characters = [](void* context, const xmlChar* characters, int size) {
        on_text(static_cast<htmlParserCtxt*>(context)->_private, characters, size);
    };
    parser->sax->ignorableWhitespace = parser->sax->characters;
    xmlFreeDoc(htmlCtxtReadIO(parser.get(), on_read, nullptr, &session, nullptr, "UTF-8",
                              HTML_PARSE_RECOVER | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING |
                                  HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC));
    if (session.error) {
        std::rethrow_exception(session.error);
    }
    if (!session.unread.empty()) {
        throw InputError({name, session.line()}, Phrase("formats.html.stopped"));
    }
    Grid grid = session.layout.finish();
    grid.may_be_cut = is_page ? !has_tag(text, "/html") && !has_tag(text, "/body")
                              : !text.ends_with('\n') && !ascii_lower(text).ends_with("</table>");
    return grid;
}

} // namespace kijun
