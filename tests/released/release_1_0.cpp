// Uses each type, field and function that release 1.0 installed, by its name of then. It must
// compile and link against every later release, so it never changes.
#include <kijun/kijun.h>

#include <sqlite3.h>

#include <array>
#include <cstdlib>
#include <iostream>

using namespace kijun;

namespace {

template <typename Type>
Type& any() {
    std::abort();
}

template <typename Type>
void gives(std::type_identity_t<Type> /*result*/) {}

void use_everything() {
    static_cast<void>(line_points);
    any<LineValues>();
    any<ScaledLine>();
    gives<bool>(any<LandslideLine>().empty());
    gives<LineValues>(any<LandslideLine>().values());
    gives<std::optional<double>>(any<LandslideLine>().at(any<double>()));
    static_cast<void>(LandslideLine{
        .start = any<std::int64_t>(), .scale = any<int>(), .steps = any<std::string>()});
    static_cast<void>(finest_scale);
    gives<LandslideLine>(pack_line(any<const ScaledLine>(), any<int>()));
    gives<LandslideLine>(pack_line(any<const LineValues>()));
    static_cast<void>(Mesh{.code = any<int>()});
    static_cast<void>(MeshBounds{.south = any<double>(),
                                 .west = any<double>(),
                                 .north = any<double>(),
                                 .east = any<double>()});
    gives<bool>(is_valid(any<Mesh>()));
    gives<bool>(is_near_japan(any<Mesh>()));
    gives<std::string>(to_string(any<Mesh>()));
    gives<std::optional<Mesh>>(parse_mesh(any<std::string_view>()));
    gives<int>(row_of(any<Mesh>()));
    gives<int>(column_of(any<Mesh>()));
    gives<std::optional<Mesh>>(mesh_in(any<int>(), any<int>()));
    gives<MeshBounds>(bounds_of(any<Mesh>()));
    gives<std::optional<Mesh>>(mesh_at(any<double>(), any<double>()));
    gives<std::vector<Mesh>>(neighbours(any<Mesh>()));
    static_cast<void>(Date{.year = any<int>(), .month = any<int>(), .day = any<int>()});
    gives<bool>(is_valid(any<Date>()));
    gives<int>(day_number(any<Date>()));
    gives<Date>(date_from_day_number(any<int>()));
    gives<Date>(today());
    gives<std::string>(to_string(any<Date>()));
    gives<std::string>(to_japanese(any<Date>()));
    gives<std::optional<Date>>(try_parse_date(any<std::string_view>()));
    gives<Date>(parse_date(any<std::string_view>()));
    static_cast<void>(std::array{Annex::surface, Annex::runoff, Annex::surface_scope,
                                 Annex::runoff_scope, Annex::landslide_5, Annex::landslide_4,
                                 Annex::landslide_2, Annex::rivers, Annex::surge});
    static_cast<void>(all_annexes);
    gives<std::string_view>(to_string(any<Annex>()));
    gives<std::string>(annex_name(any<Annex>()));
    gives<std::optional<Annex>>(parse_annex(any<std::string_view>()));
    gives<bool>(has_grid(any<Annex>()));
    gives<bool>(has_lines(any<Annex>()));
    gives<std::optional<Annex>>(scope_of(any<Annex>()));
    gives<std::string_view>(line_warning(any<Annex>()));
    static_cast<void>(GridColumn{.level = any<int>(),
                                 .warning = any<std::string_view>(),
                                 .element = any<std::string_view>(),
                                 .quantity = any<std::string_view>(),
                                 .scale = any<int>()});
    gives<std::span<const GridColumn>>(grid_columns(any<Annex>()));
    static_cast<void>(no_river);
    gives<std::string>(river_code_text(any<int>()));
    gives<std::pair<Mesh, int>>(any<GridRow>().key());
    static_cast<void>(GridRow{.mesh = any<Mesh>(),
                              .river_code = any<int>(),
                              .river_name = any<std::string>(),
                              .values = any<std::array<std::optional<double>, 8>>()});
    gives<Mesh>(any<LineRow>().key());
    static_cast<void>(LineRow{.mesh = any<Mesh>(), .line = any<LandslideLine>()});
    gives<std::pair<std::string_view, std::string_view>>(any<RiverRow>().key());
    static_cast<void>(RiverRow{.river = any<std::string>(), .station = any<std::string>()});
    gives<std::pair<std::string_view, std::string_view>>(any<SurgeRow>().key());
    static_cast<void>(SurgeRow{.place = any<std::string>(),
                               .quantity = any<std::string>(),
                               .level_5 = any<std::optional<double>>(),
                               .level_4 = any<std::optional<double>>()});
    gives<std::size_t>(any<AnnexData>().size());
    gives<const GridRow*>(any<AnnexData>().find(any<Mesh>(), any<int>()));
    gives<const LandslideLine*>(any<AnnexData>().find_line(any<Mesh>()));
    static_cast<void>(AnnexData{.area_code = any<std::string>(),
                                .annex = any<Annex>(),
                                .as_of = any<Date>(),
                                .grid = any<std::vector<GridRow>>(),
                                .lines = any<std::vector<LineRow>>(),
                                .rivers = any<std::vector<RiverRow>>(),
                                .surges = any<std::vector<SurgeRow>>()});
    gives<std::string>(describe_key(any<const GridRow>()));
    gives<std::string>(describe_key(any<const LineRow>()));
    gives<std::string>(describe_key(any<const RiverRow>()));
    gives<std::string>(describe_key(any<const SurgeRow>()));
    gives<const AnnexData*>(any<AreaAnnexes>().find(any<Annex>()));
    static_cast<void>(
        AreaAnnexes{.area_code = any<std::string>(), .annexes = any<std::vector<AnnexData>>()});
    static_cast<void>(GridThreshold{
        .row = any<const GridRow*>(), .column = any<const GridColumn*>(), .value = any<double>()});
    gives<std::vector<GridThreshold>>(grid_thresholds(any<const AreaAnnexes>(), any<Annex>()));
    static_cast<void>(std::array{Op::at_least, Op::at_most, Op::above, Op::below});
    gives<std::string_view>(to_string(any<Op>()));
    gives<std::optional<Op>>(parse_op(any<std::string_view>()));
    gives<bool>(holds(any<double>(), any<Op>(), any<double>()));
    gives<bool>(is_lower_bound(any<Op>()));
    any<AllOf>();
    any<AnyOf>();
    static_cast<void>(Comparison{.quantity = any<std::string>(),
                                 .op = any<Op>(),
                                 .value = any<double>(),
                                 .value_to = any<std::optional<double>>(),
                                 .approximate = any<bool>()});
    static_cast<void>(Flag{.quantity = any<std::string>()});
    static_cast<void>(Judgement{.name = any<std::string>()});
    static_cast<void>(Reference{.warning = any<std::string>()});
    static_cast<void>(
        std::array{LeadTime::Kind::within, LeadTime::Kind::between, LeadTime::Kind::before});
    static_cast<void>(LeadTime{
        .kind = any<LeadTime::Kind>(), .from_hours = any<double>(), .to_hours = any<double>()});
    static_cast<void>(AnnexReference{.annex = any<std::string>(),
                                     .warning = any<std::string>(),
                                     .scope = any<std::string>(),
                                     .min_cells = any<std::optional<int>>(),
                                     .lead_time = any<std::optional<LeadTime>>()});
    static_cast<void>(MonthDay{.month = any<int>(), .day = any<int>()});
    static_cast<void>(Period{.name = any<std::string>(),
                             .from = any<std::optional<MonthDay>>(),
                             .to = any<std::optional<MonthDay>>()});
    static_cast<void>(InSeason{.label = any<std::string>(), .periods = any<std::vector<Period>>()});
    static_cast<void>(
        InZone{.label = any<std::string>(), .zones = any<std::vector<std::string>>()});
    static_cast<void>(AtStation{.station = any<std::string>()});
    static_cast<void>(OnRiver{.river = any<std::string>()});
    static_cast<void>(std::array{Lasting::Unit::hours, Lasting::Unit::days});
    static_cast<void>(Lasting{.count = any<std::optional<int>>(),
                              .unit = any<Lasting::Unit>(),
                              .judgement = any<std::string>()});
    static_cast<void>(Remark{.text = any<std::string>()});
    any<Node>();
    static_cast<void>(Condition{.node = any<Node>(),
                                .children = any<std::vector<Condition>>(),
                                .words = any<std::string>()});
    gives<std::string_view>(kind_name(any<const Node>()));
    gives<std::string_view>(to_string(any<LeadTime::Kind>()));
    gives<std::string_view>(to_string(any<Lasting::Unit>()));
    static_cast<void>(Scope{.zone = any<std::string_view>(),
                            .season = any<std::string_view>(),
                            .station = any<std::string_view>(),
                            .river = any<std::string_view>()});
    walk(any<const Condition>(), any<const std::function<void(const Condition&, const Scope&)>>(),
         any<Scope>());
    static_cast<void>(std::array{WarningClass::emergency, WarningClass::urgent,
                                 WarningClass::warning, WarningClass::advisory,
                                 WarningClass::information});
    gives<std::string_view>(to_string(any<WarningClass>()));
    gives<std::optional<WarningClass>>(parse_warning_class(any<std::string_view>()));
    gives<std::optional<WarningClass>>(class_of_level(any<int>()));
    gives<std::string>(any<Warning>().name());
    static_cast<void>(Warning{.warning_class = any<WarningClass>(),
                              .level = any<std::optional<int>>(),
                              .phenomenon = any<std::string>()});
    gives<std::string>(any<Area>().full_name());
    static_cast<void>(Area{.name = any<std::string>(),
                           .forecast_area = any<std::string>(),
                           .code = any<std::string>()});
    static_cast<void>(std::array{ZoneKind::land, ZoneKind::sea});
    static_cast<void>(std::array{Status::rule, Status::blank, Status::unparsed});
    static_cast<void>(std::array{Layout::levels, Layout::legacy});
    gives<std::string_view>(to_string(any<ZoneKind>()));
    gives<std::string_view>(to_string(any<Status>()));
    gives<std::string_view>(to_string(any<Layout>()));
    gives<Status>(any<Rule>().status());
    static_cast<void>(Rule{.text = any<std::string>(),
                           .correction = any<std::string>(),
                           .condition = any<std::optional<Condition>>(),
                           .problem = any<std::string>()});
    static_cast<void>(StationValue{
        .station = any<std::string>(), .quantity = any<std::string>(), .value = any<double>()});
    static_cast<void>(Footnote{.mark = any<std::string>(),
                               .text = any<std::string>(),
                               .source_line = any<int>(),
                               .station_values = any<std::vector<StationValue>>()});
    gives<std::string>(any<Criterion>().label());
    static_cast<void>(Criterion{.warning = any<Warning>(),
                                .hazard = any<std::string>(),
                                .element = any<std::string>(),
                                .zone = any<std::string>(),
                                .zone_kind = any<std::optional<ZoneKind>>(),
                                .rule = any<std::shared_ptr<const Rule>>(),
                                .original = any<std::string>(),
                                .source_line = any<int>(),
                                .footnotes = any<std::vector<std::size_t>>()});
    static_cast<void>(std::array{Notice::Kind::repair, Notice::Kind::unparsed,
                                 Notice::Kind::unread_row, Notice::Kind::footnote,
                                 Notice::Kind::incomplete});
    static_cast<void>(Notice{
        .kind = any<Notice::Kind>(), .source_line = any<int>(), .message = any<std::string>()});
    gives<std::string_view>(to_string(any<Notice::Kind>()));
    static_cast<void>(Provenance{.name = any<std::string>(),
                                 .sha256 = any<std::string>(),
                                 .imported_at = any<std::string>(),
                                 .parser_version = any<int>()});
    static_cast<void>(Sheet{.area = any<Area>(),
                            .as_of = any<Date>(),
                            .layout = any<Layout>(),
                            .office = any<std::string>(),
                            .primary_division = any<std::string>(),
                            .municipal_group = any<std::string>(),
                            .criteria = any<std::vector<Criterion>>(),
                            .footnotes = any<std::vector<Footnote>>(),
                            .notices = any<std::vector<Notice>>(),
                            .partial = any<bool>(),
                            .source = any<Provenance>()});
    static_cast<void>(std::array{Database::Access::read, Database::Access::strictly_read});
    static_cast<void>(Database(any<const std::string>(), any<Database::Access>()));
    gives<SQLite::Database&>(any<Database>().connection());
    any<Database>();
    static_cast<void>(WriteOptions{.create = any<bool>(),
                                   .wait_seconds = any<int>(),
                                   .on_wait = any<std::function<void()>>()});
    static_cast<void>(Transaction(any<const std::string>(), any<const WriteOptions>()));
    gives<Database&>(any<Transaction>().database());
    any<Transaction>().commit();
    any<Transaction>();
    any<Error>();
    any<UsageError>();
    static_cast<void>(
        Location{.file = any<std::string>(), .line = any<int>(), .column = any<int>()});
    gives<std::string>(to_string(any<const Location>()));
    static_cast<void>(InputError(any<const Location>(), any<const std::string>()));
    any<InputError>();
    static_cast<void>(
        ImportOptions{.strict = any<bool>(),
                      .replace = any<bool>(),
                      .partial = any<bool>(),
                      .as_of = any<std::optional<Date>>(),
                      .code = any<std::string>(),
                      .progress = any<std::function<void(std::size_t, std::size_t)>>()});
    static_cast<void>(std::array{Outcome::added, Outcome::replaced, Outcome::unchanged});
    gives<std::string_view>(to_string(any<Outcome>()));
    static_cast<void>(ImportedSheet{.file = any<std::string>(),
                                    .area = any<Area>(),
                                    .as_of = any<Date>(),
                                    .outcome = any<Outcome>(),
                                    .rules = any<std::size_t>(),
                                    .blanks = any<std::size_t>(),
                                    .unparsed = any<std::size_t>(),
                                    .area_id = any<std::int64_t>()});
    static_cast<void>(ImportedAnnex{.file = any<std::string>(),
                                    .annex = any<Annex>(),
                                    .as_of = any<Date>(),
                                    .areas = any<std::size_t>(),
                                    .rows = any<std::size_t>(),
                                    .repeats = any<std::size_t>(),
                                    .added = any<std::size_t>(),
                                    .replaced = any<std::size_t>(),
                                    .unchanged = any<std::size_t>()});
    static_cast<void>(ImportWarning{
        .location = any<Location>(), .kind = any<std::string>(), .message = any<std::string>()});
    static_cast<void>(ImportReport{.files = any<std::size_t>(),
                                   .skipped = any<std::size_t>(),
                                   .sheets = any<std::vector<ImportedSheet>>(),
                                   .annexes = any<std::vector<ImportedAnnex>>(),
                                   .listed_areas = any<std::size_t>(),
                                   .changed_listed_areas = any<std::size_t>(),
                                   .coded_areas = any<std::size_t>(),
                                   .corrections = any<std::size_t>(),
                                   .warnings = any<std::vector<ImportWarning>>(),
                                   .refusals = any<std::vector<std::string>>()});
    gives<ImportReport>(import_files(any<Transaction>(), any<const std::vector<std::string>>(),
                                     any<const ImportOptions>()));
    static_cast<void>(std::array{ReparseScope::all, ReparseScope::correctable});
    static_cast<void>(ReparseChange{.area = any<Area>(),
                                    .as_of = any<Date>(),
                                    .criterion = any<std::string>(),
                                    .before = any<std::string>(),
                                    .after = any<std::string>()});
    static_cast<void>(ReparseReport{.revisions = any<std::size_t>(),
                                    .changes = any<std::vector<ReparseChange>>(),
                                    .problems = any<std::vector<std::string>>()});
    gives<ReparseReport>(reparse(any<const Database>(), any<ReparseScope>()));
    gives<std::string>(describe(any<const Condition>()));
    gives<std::string>(describe(any<const Node>()));
    static_cast<void>(Quantity{.name = any<std::string>(),
                               .japanese = any<std::string>(),
                               .unit = any<std::string_view>(),
                               .min = any<double>(),
                               .max = any<double>(),
                               .is_flag = any<bool>()});
    gives<std::optional<Quantity>>(find_quantity(any<std::string_view>()));
    gives<const std::vector<Quantity>&>(quantities());
    gives<std::string_view>(unit_of(any<std::string_view>()));
    gives<std::optional<int>>(period_hours(any<std::string_view>(), any<std::string_view>()));
    static_cast<void>(
        RuleContext{.phenomenon = any<std::string_view>(), .element = any<std::string_view>()});
    static_cast<void>(ParsedRule{.condition = any<std::optional<Condition>>(),
                                 .problem = any<std::string>(),
                                 .offset = any<std::size_t>(),
                                 .repairs = any<std::vector<std::string>>()});
    gives<ParsedRule>(parse_rule(any<std::string_view>(), any<const RuleContext>()));
    static_cast<void>(Correction{
        .text = any<std::string>(), .wording = any<std::string>(), .note = any<std::string>()});
    static_cast<void>(Row{.line = any<int>(), .cells = any<std::vector<std::string>>()});
    static_cast<void>(Grid{.name = any<std::string>(), .rows = any<std::vector<Row>>()});
    static_cast<void>(parser_version);
    static_cast<void>(SheetOptions{.as_of = any<std::optional<Date>>(),
                                   .partial = any<bool>(),
                                   .corrections = any<std::vector<Correction>>(),
                                   .as_of_must_agree = any<bool>()});
    static_cast<void>(SheetReader(any<SheetOptions>()));
    gives<std::vector<Sheet>>(any<SheetReader>().read(any<const Grid>()));
    gives<std::vector<Sheet>>(
        any<SheetReader>().read(any<std::string_view>(), any<const std::string>()));
    any<SheetReader>();
    static_cast<void>(Finding{.kind = any<std::string>(),
                              .message = any<std::string>(),
                              .area = any<Area>(),
                              .as_of = any<std::optional<Date>>(),
                              .source = any<std::string>(),
                              .source_line = any<int>()});
    gives<bool>(any<CheckReport>().is_damaged());
    static_cast<void>(
        CheckReport{.revisions = any<std::size_t>(), .findings = any<std::vector<Finding>>()});
    gives<std::vector<Finding>>(check_sheet(any<const Sheet>()));
    gives<std::vector<Finding>>(
        check_annexes_of(any<const Sheet>(), any<AnnexLoader>(), any<Date>()));
    gives<std::vector<std::string>>(annex_damage(any<const Database>()));
    gives<CheckReport>(check_database(any<const Database>()));
    static_cast<void>(std::array{ChangeKind::added, ChangeKind::removed, ChangeKind::changed,
                                 ChangeKind::reworded});
    static_cast<void>(std::array{Reached::sooner, Reached::later});
    gives<std::string>(any<NumberScope>().label());
    static_cast<void>(NumberScope{.zone = any<std::string>(),
                                  .season = any<std::string>(),
                                  .station = any<std::string>(),
                                  .river = any<std::string>()});
    static_cast<void>(ThresholdChange{.before = any<Comparison>(),
                                      .after = any<Comparison>(),
                                      .scope = any<NumberScope>(),
                                      .reached = any<Reached>()});
    static_cast<void>(std::array{
        Detail::Kind::threshold, Detail::Kind::logic, Detail::Kind::zone, Detail::Kind::season,
        Detail::Kind::station, Detail::Kind::river, Detail::Kind::duration, Detail::Kind::lead_time,
        Detail::Kind::cell_count, Detail::Kind::annex, Detail::Kind::judgement,
        Detail::Kind::reference, Detail::Kind::remark, Detail::Kind::footnote,
        Detail::Kind::zone_kind, Detail::Kind::element});
    static_cast<void>(Detail{.kind = any<Detail::Kind>(),
                             .before = any<std::string>(),
                             .after = any<std::string>(),
                             .reached = any<std::optional<Reached>>()});
    static_cast<void>(CriterionVersion{.rule = any<std::shared_ptr<const Rule>>(),
                                       .footnotes = any<std::vector<std::string>>(),
                                       .source_line = any<int>(),
                                       .zone = any<std::string>()});
    static_cast<void>(Tally{.spans = any<std::size_t>(),
                            .met_steps = any<std::size_t>(),
                            .unknown_steps = any<std::size_t>(),
                            .missing = any<std::vector<std::string>>()});
    static_cast<void>(Effect{.before = any<std::optional<Tally>>(),
                             .after = any<std::optional<Tally>>(),
                             .steps = any<std::size_t>(),
                             .step_name = any<std::string>()});
    gives<std::string>(any<Change>().label());
    gives<bool>(any<Change>().by_text());
    static_cast<void>(Change{.kind = any<ChangeKind>(),
                             .warning = any<Warning>(),
                             .hazard = any<std::string>(),
                             .element = any<std::string>(),
                             .zone = any<std::string>(),
                             .before = any<std::optional<CriterionVersion>>(),
                             .after = any<std::optional<CriterionVersion>>(),
                             .thresholds = any<std::vector<ThresholdChange>>(),
                             .details = any<std::vector<Detail>>(),
                             .counterparts = any<std::vector<std::string>>(),
                             .outside_other_layout = any<bool>(),
                             .affects = any<std::vector<std::string>>(),
                             .effect = any<std::optional<Effect>>()});
    static_cast<void>(std::array{ZoneChange::Kind::split, ZoneChange::Kind::merged,
                                 ZoneChange::Kind::renamed, ZoneChange::Kind::redrawn});
    static_cast<void>(ZoneChange{.kind = any<ZoneChange::Kind>(),
                                 .warning = any<Warning>(),
                                 .element = any<std::string>(),
                                 .before = any<std::vector<std::string>>(),
                                 .after = any<std::vector<std::string>>(),
                                 .thresholds = any<std::vector<ThresholdChange>>()});
    static_cast<void>(std::array{HeadingChange::Kind::name, HeadingChange::Kind::forecast_area,
                                 HeadingChange::Kind::office, HeadingChange::Kind::primary_division,
                                 HeadingChange::Kind::municipal_group, HeadingChange::Kind::note});
    static_cast<void>(HeadingChange{.kind = any<HeadingChange::Kind>(),
                                    .before = any<std::string>(),
                                    .after = any<std::string>()});
    static_cast<void>(RevisionStamp{.as_of = any<Date>(),
                                    .layout = any<Layout>(),
                                    .office = any<std::string>(),
                                    .source = any<std::string>(),
                                    .partial = any<bool>()});
    gives<bool>(any<SheetDiff>().differs());
    gives<bool>(any<SheetDiff>().crosses_layouts());
    static_cast<void>(SheetDiff{.area = any<Area>(),
                                .before = any<std::optional<RevisionStamp>>(),
                                .after = any<std::optional<RevisionStamp>>(),
                                .changes = any<std::vector<Change>>(),
                                .zones = any<std::vector<ZoneChange>>(),
                                .headings = any<std::vector<HeadingChange>>(),
                                .not_compared = any<std::size_t>(),
                                .unread_rows = any<std::size_t>()});
    any<ChangeCounts>().add(any<const std::vector<Change>>());
    gives<std::size_t>(any<ChangeCounts>().total());
    static_cast<void>(ChangeCounts{.added = any<std::size_t>(),
                                   .removed = any<std::size_t>(),
                                   .changed = any<std::size_t>(),
                                   .reworded = any<std::size_t>()});
    gives<std::string_view>(to_string(any<ChangeKind>()));
    gives<std::string_view>(to_string(any<Reached>()));
    gives<std::string_view>(to_string(any<Detail::Kind>()));
    gives<std::string_view>(to_string(any<ZoneChange::Kind>()));
    gives<std::string_view>(to_string(any<HeadingChange::Kind>()));
    gives<std::string>(to_string(any<const ChangeCounts>()));
    gives<std::string>(name_with_hazard(any<const Warning>(), any<std::string_view>()));
    static_cast<void>(ValueChange{.warning = any<std::string>(),
                                  .element = any<std::string>(),
                                  .quantity = any<std::string>(),
                                  .rain_1h = any<std::optional<int>>(),
                                  .before = any<std::optional<double>>(),
                                  .after = any<std::optional<double>>()});
    static_cast<void>(CellChange{.mesh = any<std::string>(),
                                 .river_code = any<std::string>(),
                                 .name = any<std::string>(),
                                 .kind = any<ChangeKind>(),
                                 .reached = any<std::optional<Reached>>(),
                                 .values = any<std::vector<ValueChange>>()});
    static_cast<void>(GridChange{.area = any<Area>(),
                                 .annex = any<std::string>(),
                                 .before = any<std::optional<Date>>(),
                                 .after = any<std::optional<Date>>(),
                                 .added = any<std::size_t>(),
                                 .removed = any<std::size_t>(),
                                 .changed = any<std::size_t>(),
                                 .sooner = any<std::size_t>(),
                                 .later = any<std::size_t>(),
                                 .cells = any<std::vector<CellChange>>()});
    static_cast<void>(WarningFilter(any<std::string_view>()));
    gives<bool>(any<WarningFilter>().keeps_all());
    gives<bool>(any<WarningFilter>().keeps(any<const Warning>()));
    gives<bool>(any<WarningFilter>().keeps_any(any<const std::vector<Warning>>()));
    any<WarningFilter>().apply(any<SheetDiff>());
    any<WarningFilter>().see(any<const Sheet>());
    any<WarningFilter>().check_known();
    any<WarningFilter>();
    gives<std::int64_t>(any<StoredArea>().id);
    gives<std::vector<StoredArea>>(all_areas(any<const Database>()));
    gives<StoredArea>(resolve_area(any<const Database>(), any<std::string_view>()));
    gives<std::vector<StoredArea>>(resolve_areas(any<const Database>(), any<std::string_view>()));
    gives<std::optional<StoredArea>>(find_area(any<const Database>(), any<const Area>()));
    gives<Area>(area_of_code(any<const Database>(), any<const std::string>()));
    static_cast<void>(Revision{.id = any<std::int64_t>(), .as_of = any<Date>()});
    static_cast<void>(SheetLoader(any<const Database>()));
    gives<std::vector<Revision>>(any<SheetLoader>().revisions(any<const StoredArea>()));
    gives<Sheet>(any<SheetLoader>().load(any<std::int64_t>()));
    gives<Sheet>(any<SheetLoader>().load(any<const StoredArea>(), any<Date>()));
    any<SheetLoader>();
    static_cast<void>(DiffOptions{
        .from = any<std::optional<Date>>(),
        .to = any<std::optional<Date>>(),
        .warning = any<std::string>(),
        .cells = any<bool>(),
        .partial = any<bool>(),
        .on_compared = any<std::function<void(SheetDiff&, const Sheet&, const Sheet&)>>()});
    static_cast<void>(Observed{
        .station = any<std::string>(), .from = any<std::string>(), .to = any<std::string>()});
    any<Diff>().add(any<GridChange>());
    gives<bool>(any<Diff>().differs());
    gives<ChangeCounts>(any<Diff>().counts());
    static_cast<void>(Diff{.areas = any<std::vector<SheetDiff>>(),
                           .grids = any<std::vector<GridChange>>(),
                           .not_compared = any<std::vector<Area>>(),
                           .without_code = any<std::vector<Area>>(),
                           .observed = any<std::optional<Observed>>(),
                           .listed_values = any<std::size_t>()});
    gives<Diff>(
        diff_stored(any<const Database>(), any<std::string_view>(), any<const DiffOptions>()));
    gives<Diff>(
        diff_files(any<const std::string>(), any<const std::string>(), any<const DiffOptions>()));
    gives<SheetDiff>(diff_revisions(any<const Sheet*>(), any<const Sheet*>(),
                                    any<const DiffOptions>(), any<WarningFilter>()));
    static_cast<void>(RevisionChanges{.previous = any<Date>(), .counts = any<ChangeCounts>()});
    gives<std::optional<RevisionChanges>>(
        changes_of_revision(any<SheetLoader>(), any<const StoredArea>(), any<Date>()));
    gives<bool>(any<Message>().empty());
    static_cast<void>(Message{.english = any<std::string>(), .japanese = any<std::string>()});
    gives<std::vector<std::string>>(
        in_language(any<const std::vector<Message>>(), any<std::string Message::*>()));
    static_cast<void>(std::array{Truth::no, Truth::unknown, Truth::yes});
    gives<Truth>(truth_of(any<bool>()));
    gives<Truth>(both(any<Truth>(), any<Truth>()));
    gives<Truth>(either(any<Truth>(), any<Truth>()));
    gives<Truth>(agreed(any<Truth>(), any<Truth>()));
    gives<bool>(any<Bounds>().is_exact());
    static_cast<void>(Bounds{.low = any<double>(), .high = any<double>()});
    gives<Truth>(compare(any<Bounds>(), any<Op>(), any<double>()));
    any<Truths>();
    any<Signal>();
    gives<Truths>(both(any<const Truths>(), any<const Truths>()));
    gives<Truths>(either(any<const Truths>(), any<const Truths>()));
    gives<Truths>(agreed(any<const Truths>(), any<const Truths>()));
    static_cast<void>(Need{.input = any<std::string>(), .answer = any<Truths>()});
    static_cast<void>(CellFinding::Reading{
        .quantity = any<std::string>(), .value = any<double>(), .threshold = any<double>()});
    static_cast<void>(CellFinding{.mesh = any<std::string>(),
                                  .river_code = any<std::string>(),
                                  .river_name = any<std::string>(),
                                  .readings = any<std::vector<CellFinding::Reading>>()});
    static_cast<void>(GridFinding{.cells = any<std::size_t>(),
                                  .reached = any<std::size_t>(),
                                  .undecided = any<std::size_t>(),
                                  .has_values = any<bool>(),
                                  .reaching = any<std::vector<CellFinding>>(),
                                  .nearest = any<std::optional<CellFinding>>(),
                                  .largest_group = any<std::optional<std::size_t>>()});
    static_cast<void>(Trace{.node = any<Node>(),
                            .words = any<std::string>(),
                            .choice = any<std::string>(),
                            .truth = any<Truths>(),
                            .excluded = any<bool>(),
                            .own = any<Truths>(),
                            .signal = any<std::shared_ptr<const Signal>>(),
                            .needs = any<std::vector<Need>>(),
                            .note = any<Message>(),
                            .obstacle = any<Message>(),
                            .annex_date = any<std::optional<Date>>(),
                            .grid = any<std::shared_ptr<const GridFinding>>(),
                            .children = any<std::vector<Trace>>()});
    static_cast<void>(
        Gaps{.missing = any<std::vector<std::string>>(), .obstacles = any<std::vector<Message>>()});
    gives<Gaps>(gaps_of(any<const Trace>()));
    gives<std::vector<std::string>>(inputs_read(any<const Trace>()));
    gives<double>(margin(any<double>(), any<Op>(), any<double>()));
    add_once(any<std::vector<std::string>>(), any<std::string_view>());
    static_cast<void>(AnnexAnswer{.condition = any<std::optional<Condition>>(),
                                  .truth = any<Truth>(),
                                  .inputs = any<std::vector<std::string>>(),
                                  .note = any<Message>(),
                                  .obstacle = any<Message>(),
                                  .as_of = any<std::optional<Date>>(),
                                  .grid = any<std::shared_ptr<const GridFinding>>(),
                                  .rivers = any<std::vector<std::string>>()});
    any<AnnexLookup>();
    gives<std::string>(warning_meant(any<const Criterion>(), any<const AnnexReference>()));
    gives<int>(level_meant(any<const Criterion>(), any<const AnnexReference>()));
    gives<AnnexAnswer>(annex_not_imported(any<const Criterion>(), any<const AnnexReference>()));
    gives<bool>(is_due(any<const LeadTime>(), any<double>()));
    static_cast<void>(CellWeather{.surface_rain_index = any<std::optional<double>>(),
                                  .rain_1h = any<std::optional<double>>(),
                                  .soil_water_index = any<std::optional<double>>(),
                                  .runoff_index = any<std::vector<std::pair<int, double>>>()});
    any<GridValues>();
    any<Values>();
    gives<std::optional<Quantity>>(find_input(any<std::string_view>()));
    gives<std::string>(duration_input(any<const Lasting>()));
    gives<std::string>(band_input(any<std::string_view>()));
    gives<std::string>(level_input(any<std::string_view>(), any<int>()));
    gives<std::string>(format_input(any<std::string_view>(), any<double>()));
    gives<double>(denoised(any<double>()));
    any<Question>().set(any<std::string_view>(), any<std::string_view>());
    any<Question>().set(any<std::string_view>());
    static_cast<void>(Question{.values = any<Values>(),
                               .day = any<Date>(),
                               .zones = any<std::vector<std::string>>(),
                               .seasons = any<std::optional<std::vector<Period>>>(),
                               .rivers = any<std::vector<std::string>>(),
                               .station = any<std::string>(),
                               .lead_time = any<std::optional<double>>(),
                               .cell = any<std::optional<Mesh>>(),
                               .grid = any<std::shared_ptr<const GridValues>>()});
    gives<std::string_view>(setting_name(any<std::string_view>()));
    static_cast<void>(
        std::array{Verdict::met, Verdict::not_met, Verdict::unknown, Verdict::no_criterion});
    gives<std::string_view>(to_string(any<Verdict>()));
    gives<Verdict>(verdict_of(any<Truth>()));
    static_cast<void>(Result{.criterion = any<Criterion>(),
                             .verdict = any<Verdict>(),
                             .gaps = any<Gaps>(),
                             .touched = any<bool>(),
                             .trace = any<std::optional<Trace>>()});
    static_cast<void>(Evaluation{.question = any<Question>(),
                                 .results = any<std::vector<Result>>(),
                                 .warnings = any<std::vector<Message>>()});
    gives<Evaluation>(
        evaluate(any<const Sheet>(), any<const Question>(), any<const AnnexLookup>()));
    static_cast<void>(minutes_per_day);
    any<Minute>();
    static_cast<void>(
        std::array{Timeline::Kind::moment, Timeline::Kind::days, Timeline::Kind::times});
    gives<Timeline>(any<Timeline>().moment(any<Date>()));
    gives<int>(any<Timeline>().day(any<std::size_t>()));
    gives<std::size_t>(any<Timeline>().end_of_day(any<std::size_t>()));
    gives<std::string>(any<Timeline>().stamp(any<std::size_t>()));
    gives<std::string_view>(any<Timeline>().step_name());
    static_cast<void>(Timeline{.kind = any<Timeline::Kind>(),
                               .first = any<Minute>(),
                               .step = any<int>(),
                               .size = any<std::size_t>()});
    static_cast<void>(Series{.timeline = any<Timeline>(),
                             .columns = any<std::map<std::string, std::vector<double>>>(),
                             .station = any<std::string>(),
                             .unused = any<std::vector<std::string>>(),
                             .absent_rows = any<std::size_t>(),
                             .rejected_values = any<std::size_t>()});
    static_cast<void>(Weather(any<Date>(), any<Values>()));
    static_cast<void>(Weather(any<const Series>(), any<Values>()));
    gives<const Timeline&>(any<Weather>().timeline());
    gives<std::string_view>(any<Weather>().station());
    gives<std::shared_ptr<const Signal>>(any<Weather>().signal(any<const std::string>()));
    gives<bool>(any<Weather>().has(any<const std::string>()));
    gives<std::vector<std::string>>(any<Weather>().parts_in_use(any<const std::string>()));
    any<Weather>();
    gives<std::vector<std::string>>(parts_of_sum(any<std::string_view>()));
    static_cast<void>(Peak{.comparison = any<Comparison>(),
                           .value = any<double>(),
                           .exact = any<bool>(),
                           .step = any<std::size_t>()});
    static_cast<void>(Span{.first = any<std::size_t>(),
                           .last = any<std::size_t>(),
                           .peaks = any<std::vector<Peak>>()});
    static_cast<void>(ReplayedCriterion{.criterion = any<Criterion>(),
                                        .spans = any<std::vector<Span>>(),
                                        .met_steps = any<std::size_t>(),
                                        .unknown_steps = any<std::size_t>(),
                                        .missing = any<std::vector<std::string>>(),
                                        .incomplete = any<std::vector<std::string>>(),
                                        .obstacles = any<std::vector<Message>>(),
                                        .touched = any<bool>(),
                                        .thresholds = any<std::vector<Comparison>>(),
                                        .qualifiers = any<std::vector<std::string>>()});
    static_cast<void>(Replay{.criteria = any<std::vector<ReplayedCriterion>>(),
                             .warnings = any<std::vector<Message>>()});
    gives<Replay>(replay(any<const Sheet>(), any<const Question>(), any<Weather>(),
                         any<const AnnexLookup>()));
    gives<std::string>(export_xlsx(any<const std::vector<Sheet>>()));
    gives<std::string>(export_markdown(any<const std::vector<Sheet>>()));
    gives<std::string>(export_csv(any<const std::vector<Sheet>>()));
    gives<std::string>(export_json(any<const std::vector<Sheet>>()));
    static_cast<void>(AnnexRevision{.id = any<std::int64_t>(),
                                    .area_code = any<std::string>(),
                                    .annex = any<Annex>(),
                                    .as_of = any<Date>(),
                                    .rows = any<std::size_t>(),
                                    .base_id = any<std::int64_t>()});
    static_cast<void>(AnnexLoader(any<const Database>()));
    gives<std::vector<std::string>>(any<AnnexLoader>().area_codes());
    gives<std::vector<std::string>>(any<AnnexLoader>().areas_of(any<Mesh>()));
    gives<std::vector<AnnexRevision>>(any<AnnexLoader>().revisions(any<const std::string>()));
    gives<std::vector<AnnexRevision>>(
        any<AnnexLoader>().revisions(any<const std::string>(), any<Annex>()));
    gives<std::optional<AnnexRevision>>(
        any<AnnexLoader>().revision_at(any<const std::string>(), any<Annex>(), any<Date>()));
    gives<std::vector<std::string>>(any<AnnexLoader>().sources(any<const AnnexRevision>()));
    gives<AnnexData>(
        any<AnnexLoader>().load(any<const AnnexRevision>(), any<std::optional<Mesh>>()));
    gives<AreaAnnexes>(
        any<AnnexLoader>().load(any<const std::string>(), any<Date>(), any<std::optional<Mesh>>()));
    any<AnnexLoader>();
    any<Value>();
    static_cast<void>(Table{.columns = any<std::vector<std::string>>(),
                            .rows = any<std::vector<std::vector<Value>>>()});
    gives<Value>(text_or_null(any<std::string_view>()));
    static_cast<void>(SqlLimits{.rows = any<std::size_t>(),
                                .bytes = any<std::size_t>(),
                                .milliseconds = any<int>(),
                                .value_bytes = any<std::size_t>(),
                                .memory_bytes = any<std::size_t>()});
    static_cast<void>(SqlResult{.table = any<Table>(), .truncated = any<bool>()});
    gives<SqlResult>(run_sql(any<const Database>(), any<const std::string>(),
                             any<const std::vector<std::string>>(), any<const SqlLimits>()));
    gives<std::string>(normalize(any<std::string_view>()));
    gives<std::string>(name_key(any<std::string_view>()));
    in_language({message("{}", "{}", 1)});
}

} // namespace

int main(int argc, char** /*argv*/) {
    if (argc > 1) {
        use_everything();
    }
    // Without an allocator set, SQLite installs its default and gives that.
    sqlite3_mem_methods found{};
    sqlite3_mem_methods usual{};
    sqlite3_config(SQLITE_CONFIG_GETMALLOC, &found);
    sqlite3_config(SQLITE_CONFIG_MALLOC, &usual);
    sqlite3_config(SQLITE_CONFIG_GETMALLOC, &usual);
    std::cout << (found.xMalloc == usual.xMalloc ? "SQLite's allocator is its own\n"
                                                 : "SQLite's allocator was replaced\n");
}
