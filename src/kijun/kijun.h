// libkijun's public interface: what docs/library.md shows, which keeps working in later releases.
// Only this header, and those that it includes, are installed.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/eval/evaluate.h"
#include "kijun/eval/replay/replay.h"
#include "kijun/ingest/import.h"
#include "kijun/model/rule/describe.h"
#include "kijun/read/sheet/sheet_reader.h"
#include "kijun/rule/rule.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/user_sql.h"
