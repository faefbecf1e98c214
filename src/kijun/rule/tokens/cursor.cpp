#include "kijun/rule/tokens/cursor.h"

#include "kijun/rule/tokens/lexer.h"

#include <algorithm>

namespace kijun::grammar {

Cursor::Cursor(std::string_view text) : text_(text), tokens_(tokenize(text)) {}

const Token& Cursor::peek(std::size_t ahead) const {
    return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
}

bool Cursor::has(Kind kind) const {
    return std::ranges::find(tokens_, kind, &Token::kind) != tokens_.end();
}

bool Cursor::has(Kind kind, std::string_view meaning) const {
    return std::ranges::any_of(tokens_, [=](const Token& token) {
        return token.kind == kind && token.meaning == meaning;
    });
}

const Token& Cursor::previous() const {
    return position_ == 0 ? tokens_.back() : tokens_[position_ - 1];
}

const Token& Cursor::take() {
    const Token& token = peek();
    position_ = std::min(position_ + 1, tokens_.size() - 1);
    return token;
}

std::optional<Kind> Cursor::accept_bracket() {
    if (accept(Kind::open)) {
        return Kind::close;
    }
    return accept(Kind::open_label) ? std::optional(Kind::close_label) : std::nullopt;
}

bool Cursor::accept_run(std::initializer_list<Kind> kinds) {
    std::size_t ahead = 0;
    for (const Kind kind : kinds) {
        if (peek(ahead++).kind != kind) {
            return false;
        }
    }
    position_ += ahead;
    return true;
}

const Token& Cursor::expect(Kind kind, std::string_view wanted) {
    if (!at(kind)) {
        refuse_next(wanted);
    }
    return take();
}

std::string Cursor::words_since(std::size_t start) const {
    if (start >= position_) {
        return {};
    }
    const std::size_t begin = tokens_[start].begin;
    return std::string(text_.substr(begin, previous().end - begin));
}

Condition Cursor::make(Node node, std::size_t start) const {
    return {std::move(node), {}, words_since(start)};
}

Condition Cursor::wrap(Node node, Condition child, std::size_t start) const {
    Condition parent = make(std::move(node), start);
    parent.children.push_back(std::move(child));
    return parent;
}

Condition Cursor::group(Node node, std::vector<Condition> children, std::size_t start) const {
    if (children.size() == 1) {
        return std::move(children.front());
    }
    Condition parent = make(std::move(node), start);
    for (Condition& child : children) {
        if (child.node == parent.node) {
            std::ranges::move(child.children, std::back_inserter(parent.children));
        } else {
            parent.children.push_back(std::move(child));
        }
    }
    return parent;
}

void Cursor::refuse(Phrase problem, std::size_t position) const {
    throw Refusal{std::move(problem), tokens_[position].begin};
}

void Cursor::refuse_next(std::string_view wanted) const {
    const Token& token = peek();
    const std::string_view word = text_.substr(token.begin, token.end - token.begin);
    const Phrase named = wanted.starts_with("wanted")
                             ? Phrase(wanted)
                             : Phrase("grammar.quoted", {{"word", wanted}});
    if (at(Kind::end)) {
        refuse(Phrase("grammar.ends_early", {{"wanted", named}}), position_);
    }
    if (at(Kind::unknown, Kind::name)) {
        refuse(Phrase("grammar.unknown_wording", {{"word", word}}), position_);
    }
    refuse(Phrase("grammar.expected", {{"wanted", named}, {"word", word}}), position_);
}

} // namespace kijun::grammar
