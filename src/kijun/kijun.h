// libkijun's public interface. This header and those that it includes are installed, and a program
// written against them keeps compiling with later releases. docs/library.md has an example.
#pragma once

#include "kijun/base/unicode/normalize.h"
#include "kijun/check/check.h"
#include "kijun/diff/diff.h"
#include "kijun/eval/evaluate.h"
#include "kijun/eval/replay/replay.h"
#include "kijun/ingest/import.h"
#include "kijun/ingest/reparse.h"
#include "kijun/model/rule/describe.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/read/sheet/sheet_reader.h"
#include "kijun/report/sheet/export.h"
#include "kijun/rule/rule.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/user_sql.h"
