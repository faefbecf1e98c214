// The rows of a 新旧対照表: one for each criterion, warning of an annex and ratio that differs. The
// language must be Japanese while these are called.
#pragma once

#include "kijun/report/amendment/amendment.h"

namespace kijun {

/// Its headings that differ, then its criteria.
void add_sheet_rows(const SheetDiff& sheet, Amendment& table);

/// Each warning's range before and after; and the meshes, if they were listed.
void add_annex_rows(const AnnexChange& change, Amendment& table);

void add_provisional_row(const ProvisionalStep& step, Amendment& table);

} // namespace kijun
