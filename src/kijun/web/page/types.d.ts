// The parts of the API's answers that the page reads, for `tsc`. Browsers never load this file.

type Content = Node | string | number | null | undefined | false | Content[];

interface Answers {
  about: About;
  areas: { areas: ListedArea[]; forecast_areas: string[]; names_several: boolean };
  region: Region;
  token: { database: string; has_database: boolean };
  imports: { imports: ImportedFile[]; bytes: number };
  remove: Proposal;
  retire: Proposal;
  provisional: Proposal;
  provisionals: { provisionals: ProvisionalPeriod[] };
  map: { analysis_time: string | null; areas: JudgedArea[] };
  "changed-meshes": {
    areas: (Area & { others: string; meshes: JudgedMesh[] })[];
    annexes: string[];
  };
  sites: { at: string; sites: number; unplaced: number; table: Rows };
  import: ImportReport;
  audit: Audit;
  area: AreaFacts;
  sheet: Sheet;
  form: Form;
  eval: Evaluation;
  replay: Replay;
  diff: Diff;
  amendment: { tables: Amendment[] };
  compare: { areas: (Area & { as_of: string })[]; criteria: ComparedRow[]; notes: string[] };
  cells: Cells;
  cell: {
    mesh: string;
    south: number;
    west: number;
    north: number;
    east: number;
    areas: CellInArea[];
  };
  cookbook: {
    questions: { title: string; japanese_title: string; sql: string }[];
    views: { name: string; dictionary: { column: string; label: string; description: string }[] }[];
    latest_as_of: string | null;
  };
  sql: Rows & { labels: string[]; truncated: boolean };
}

interface Rows {
  columns: string[];
  rows: (string | number | null)[][];
}

interface About {
  allows_import: boolean;
  limits: {
    upload_bytes: number;
    plan_bytes: number;
    import_bytes: number;
    compared_areas: number;
    sql_csv_rows: number;
  };
  inputs: Term[];
}

interface Term {
  name: string;
  kind: "number" | "flag" | "judgement";
  unit: string | null;
  min: number | null;
  max: number | null;
  japanese: string;
  meaning: string | null;
}

// Areas

interface Area {
  area_code: string | null;
  area_name: string;
  forecast_area: string;
  /** What the API takes for it. */
  key?: string;
}

interface ListedArea extends Area {
  kana: string | null;
  english: string | null;
  latest_as_of: string;
  has_sheet: boolean;
  retired: string | null;
  successors: Area[];
}

interface AreaFacts extends ListedArea {
  at: string;
  today: string;
  revisions: string[];
  earlier_revisions: string[];
  /** Of the sheet in force at `at`. */
  as_of: string | null;
  notes: Note[];
  provisionals: string[];
  provisional_days: string[];
  predecessors: Area[];
  annexes: { annex: string; as_of: string }[];
}

interface Region {
  areas: ListedArea[];
  at: string;
  dates: string[];
  annexes: AreaFacts["annexes"];
  provisionals: string[];
}

/** What every view of an area is given. */
interface Place {
  area: AreaFacts;
  /** Of every revision of the sheet or of an annex, oldest first. */
  dates: string[];
  /** The date in view. */
  day: string;
  query: { area: string; at: string };
}

// Sheets

interface Labels {
  warning: string;
  hazard?: string | null;
  element?: string | null;
  zone?: string | null;
}

type Op = ">=" | "<=" | ">" | "<";
type Status = "rule" | "blank" | "unparsed";

interface Condition {
  phrase: string;
  children?: Condition[];
}

interface Note {
  mark: string;
  text: string;
}

interface AnnexRange {
  quantity: string;
  rain_1h: number | null;
  min: number;
  max: number;
}

interface AnnexSummary {
  annex: string;
  as_of: string | null;
  missing: string[];
  cells: number;
  ranges: AnnexRange[];
  normal_ranges: AnnexRange[] | null;
  rivers: string[];
}

interface Criterion extends Labels {
  annex?: AnnexSummary;
  status: Status;
  text: string;
  normal_text: string | null;
  may_be_lowered: boolean;
  original: string;
  source_line: number;
  problem: string | null;
  correction: string | null;
  footnotes: string[];
  condition: Condition | null;
}

interface Sheet extends Area {
  as_of: string;
  office: string | null;
  primary_division: string | null;
  municipal_group: string | null;
  is_partial: boolean;
  source: string;
  criteria: Criterion[];
  footnotes: Note[];
  import_warnings: { source_line: number; kind: string; message: string }[];
}

// Evaluation and replay

interface Form extends Area {
  as_of: string;
  inputs: Term[];
  zones: string[];
  seasons: string[];
  stations: string[];
  rivers: string[];
  has_lead_times: boolean;
  has_grid: boolean;
}

interface TraceNode {
  kind: string;
  result: "met" | "not_met" | "unknown" | "excluded";
  phrase: string;
  finding?: string;
  children?: TraceNode[];
}

interface Result extends Labels {
  result: "met" | "not_met" | "unknown" | "no_criterion";
  missing: string[];
  obstacles: string[];
  short_reason: string | null;
  touched: boolean;
  next: boolean;
  superseded: boolean;
  status: Status;
  text: string | null;
  correction: string | null;
  footnotes: Note[];
  grid?: { phrase: string };
  trace: TraceNode | null;
}

interface Evaluation {
  analysis_time: string | null;
  results: Result[];
  notes: string[];
}

interface Peak {
  quantity: string;
  value: number;
  unit: string | null;
  exact: boolean;
  threshold: number;
  normal: number | null;
}

interface ChartQuantity {
  quantity: string;
  unit: string | null;
  thresholds: (Labels & { op: Op; value: number; phrase: string })[];
  min: (number | null)[];
  max: (number | null)[];
}

interface Replay extends Area {
  station: string | null;
  notes: string[];
  observations: {
    from: string;
    to: string;
    steps: number;
    step_minutes: number;
    absent_rows: number;
    absent_days: number;
    quantities: string[];
    rejected_values: number;
  };
  spans: (Labels & { from: string; to: string; peaks: Peak[] })[];
  counts: (Labels & { year: number; spans: number; days: number })[];
  years: { year: number; days: number; days_absent: number }[];
  not_reached: (Labels & { only_at_readings: boolean })[];
  undecided: (Labels & {
    steps: number;
    touched: boolean;
    reason: string;
  })[];
  chart: { times: string[]; quantities: ChartQuantity[] };
}
