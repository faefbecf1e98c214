// What one visitor can ask of the server. docs/web.md lists these for users.
#pragma once

#include "kijun/formats/limits.h"

namespace kijun::limits {

/// The body of a request. Ten years of hourly observations are a third of it.
constexpr std::size_t upload_bytes = 16 * mebibyte;
/// A plan of hundreds of pages, with its pictures.
constexpr std::size_t plan_bytes = 64 * mebibyte;
/// Only whoever has the token can make the server hold this much.
constexpr std::size_t import_bytes = 256 * mebibyte;
constexpr std::size_t upload_files = 5'000;
constexpr std::size_t compared_areas = 12;
/// Areas whose changes an import from the page shows in full; the rest are counted.
constexpr std::size_t previewed_areas = 50;

constexpr std::size_t sql_text_bytes = 64 << 10;
constexpr int sql_milliseconds = 5'000;
constexpr std::size_t sql_memory_bytes = 128 * mebibyte;
/// Small, because the clock is not read within one call of `instr` or `replace`.
constexpr std::size_t sql_value_bytes = 256 << 10;
constexpr std::size_t sql_result_bytes = 64 * mebibyte;
constexpr std::size_t sql_csv_rows = 200'000;
/// Of a query or a table of sites, on the page itself.
constexpr std::size_t shown_rows = 1'000;

/// Costly calls at work at once, and how long another waits for its turn.
constexpr int costly_calls = 4;
constexpr int turn_seconds = 20;

} // namespace kijun::limits
