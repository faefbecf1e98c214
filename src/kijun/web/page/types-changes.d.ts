// The answers about changes and cells; see types.d.ts.

// Changes and comparisons

type Reached = "sooner" | "later" | "mixed";
type ChangeKind = "added" | "removed" | "changed" | "reworded";

interface Change extends Area, Labels {
  kind: ChangeKind;
  before: string | null;
  after: string | null;
  reached: Reached | null;
  reached_phrase: string | null;
  example_phrase: string | null;
  lines: string[];
}

interface GridChange {
  from: string | null;
  to: string | null;
  annex: string;
  added: number;
  removed: number;
  changed: number;
  cells?: { mesh: string; kind: ChangeKind; reached: Reached | null }[];
}

interface Diff {
  changes: Change[];
  grid_changes: GridChange[];
  areas: (Area & { differs: boolean; notes_after: string[] })[];
  notes: string[];
}

interface Run {
  text: string;
  marked: boolean;
}

interface Amendment {
  subtitle: string;
  headings: string[];
  rows: { label: string; after: Run[]; before: Run[]; remarks: string }[];
  notes: string[];
}

interface ComparedRow extends Labels {
  differs: boolean;
  in_annex: boolean;
  cells: {
    status: Status | null;
    text: string | null;
    footnotes: string[];
    group: number;
    thresholds: { reached: Reached }[];
  }[];
}

// Audit and import

type AuditStatus = "same" | "differs" | "abolished" | "absent" | "unread";

interface Finding extends Labels {
  status: AuditStatus;
  plan: string | null;
  current: string | null;
  reached: Reached | null;
  reason: string | null;
  where: string | null;
}

interface Audit {
  file: string;
  counts: Record<AuditStatus, number>;
  findings: Finding[];
  warnings: string[];
  notes: string[];
}

type Outcome = "added" | "replaced" | "unchanged";

interface ImportReport {
  written: boolean;
  accepted: boolean;
  counts: Record<string, number>;
  changed_listed_areas: number;
  sheets: (Area & { as_of: string; outcome: Outcome; file: string })[];
  annexes: ({ annex: string; as_of: string; file: string } & Record<Outcome, number>)[];
  changes: (Area & { as_of: string; previous: string } & Record<ChangeKind, number>)[];
  warnings: { file: string; line: number; kind: string; message: string }[];
  refusals: string[];
  tables: Amendment[];
  tables_left_out: number;
}

// Cells

interface Cells {
  features: { geometry: { coordinates: number[][][] }; properties: Record<string, unknown> }[];
}

interface MapCell {
  mesh: string;
  column: number;
  row: number;
  fields: Record<string, unknown>;
}

interface CellLine {
  annex: string;
  warning: string;
  soil_water_index: (number | null)[];
}

interface CellInArea {
  area_code: string | null;
  area_name: string;
  thresholds: (Labels & {
    river_code: string | null;
    river_name: string | null;
    quantity: string;
    value: number;
  })[];
  lines: CellLine[];
  missing_annexes: string[];
}
