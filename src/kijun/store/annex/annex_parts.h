// Taking one file's rows out of the revisions that it shares with others.
#pragma once

#include "kijun/store/annex/annex_writer.h"

namespace kijun {

/// The rows of all of them, of which there must be one at least.
AnnexData rows_of_parts(const std::vector<AnnexPart>& parts);

/// Takes out the rows that a file gave, and the file. The caller settles the rest.
void withdraw_annex_source(const Database& database, AnnexWriter& writer, std::int64_t source_id);

/// The same as a whole step, in a Transaction's database.
void remove_annex_source(const Database& database, std::int64_t source_id);

} // namespace kijun
