// One spelling for text that offices, PDFs and keyboards spell in many ways. Everything that
// kijun reads passes through here before it is compared or parsed.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

/// NFKC, corrected where NFKC alone would change a number or leave two spellings of one thing:
///
/// - circled numbers stay (`①30cm` must not become `130cm`), and raised digits become a
///   footnote mark (`²` is `*2`);
/// - `℃` stays and `°C` joins it; every dash and minus is `-`, every wave dash `~`, and so is a
///   `ー` that follows no kana;
/// - the radicals that PDFs emit become their kanji; invisible characters go;
/// - white space, line breaks included, is one space, and none at either end;
/// - a control character becomes U+FFFD, so that it is noticed and never printed.
std::string normalize(std::string_view text);

/// Normalized and without spaces, except between digits: `1 6` may be two values, and is not 16.
std::string number_text(std::string_view text);

/// The key under which a place name is matched: normalized, without spaces, in lower case and
/// hiragana, and with variant characters (ヶ and ケ, 﨑 and 崎) made one.
std::string name_key(std::string_view name);

} // namespace kijun
