// A position in a cell's tokens, with the small moves that every part of the grammar makes.
#pragma once

#include "kijun/model/rule/condition.h"
#include "kijun/rule/tokens/token.h"

#include <optional>
#include <vector>

namespace kijun::grammar {

class Cursor {
public:
    /// Tokenizes `text`, which must outlive the cursor.
    explicit Cursor(std::string_view text);

    const Token& peek(std::size_t ahead = 0) const;
    const Token& previous() const;
    const Token& take();

    template <typename... Kinds>
    bool at(Kinds... kinds) const {
        return ((peek().kind == kinds) || ...);
    }

    bool at_word(Kind kind, std::string_view meaning) const {
        return at(kind) && peek().meaning == meaning;
    }

    const std::vector<Token>& tokens() const { return tokens_; }

    /// Whether the cell has a token of this kind anywhere.
    bool has(Kind kind) const;
    bool has(Kind kind, std::string_view meaning) const;

    /// Takes the next token if it is of one of the kinds.
    template <typename... Kinds>
    bool accept(Kinds... kinds) {
        const bool found = at(kinds...);
        if (found) {
            take();
        }
        return found;
    }

    bool accept_word(Kind kind, std::string_view meaning) {
        return at_word(kind, meaning) && accept(kind);
    }

    /// Takes an opening bracket of either kind, and gives the kind that closes it.
    std::optional<Kind> accept_bracket();

    /// Takes the next tokens if they are of these kinds, in this order.
    bool accept_run(std::initializer_list<Kind> kinds);

    /// `wanted` names what should have come: a code of the catalogue, or the Japanese word itself.
    const Token& expect(Kind kind, std::string_view wanted);

    std::size_t position() const { return position_; }
    void rewind(std::size_t position) { position_ = position; }

    /// The source's words from the token at `start` to the last one taken.
    std::string words_since(std::size_t start) const;
    Condition make(Node node, std::size_t start) const;
    Condition wrap(Node node, Condition child, std::size_t start) const;
    /// An AllOf or AnyOf that takes in the children of its own kind; one child stands for itself.
    Condition group(Node node, std::vector<Condition> children, std::size_t start) const;

    [[noreturn]] void refuse(Phrase problem, std::size_t position) const;
    /// With a message that takes no arguments.
    [[noreturn]] void refuse(std::string_view code, std::size_t position) const {
        refuse(Phrase(code), position);
    }
    /// Refuses the next token.
    [[noreturn]] void refuse_next(std::string_view wanted) const;

private:
    std::string_view text_;
    std::vector<Token> tokens_;
    std::size_t position_ = 0;
};

} // namespace kijun::grammar
