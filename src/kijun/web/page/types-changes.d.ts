// The answers about changes, audits, imports and meshes; see types.d.ts.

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

interface GridChange extends Area {
  from: string | null;
  to: string | null;
  annex: string;
  added: number;
  removed: number;
  changed: number;
  lines: string[];
}

interface Diff {
  differs: boolean;
  provisional_changes: (Area & { lines: string[] })[];
  changes: Change[];
  grid_changes: GridChange[];
  areas: (Area & { notes_after: string[] })[];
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
    differs: boolean;
    not_compared: boolean;
    reached: Reached | null;
    reached_phrase: string | null;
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
  numbers: string[];
  replaced_by: string[];
}

type MentionStatus = "current" | "renamed" | "choose" | "unknown";

interface Mention {
  name: string;
  status: MentionStatus;
  successors: string[];
  text: string;
  written: string | null;
  where: string;
  note: string | null;
}

interface Audit {
  file: string;
  counts: Record<AuditStatus, number>;
  revisable: boolean;
  findings: Finding[];
  other_numbers: { warning: string; text: string; where: string; reason: string }[];
  mentions: Mention[];
  mention_counts: Record<MentionStatus, number>;
  never_named: string[];
  warnings: string[];
  notes: string[];
}

type Outcome = "added" | "replaced" | "unchanged";

interface ImportReport {
  written: boolean;
  accepted: boolean;
  counts: Record<string, number>;
  version: string;
  has_news: boolean;
  remedies: string[];
  losses: { file: string; message: string }[];
  skipped_files: string[];
  sheets: (Area & { as_of: string; outcome: Outcome; file: string })[];
  annexes: ({ annex: string; as_of: string; file: string } & Record<Outcome, number>)[];
  changes: (Area & { as_of: string; previous: string; summary: string })[];
  warnings: { file: string; line: number; kind: string; message: string }[];
  refusals: string[];
  tables: Amendment[];
  overwritten: Amendment[];
  tables_left_out: number;
}

// Keeping the database

interface ImportedFile {
  id: string;
  file: string;
  imported_at: string;
  kind: string;
  first_as_of: string | null;
  last_as_of: string | null;
  areas: number;
}

interface Proposal {
  version: string;
  steps: string[];
  table: Rows | null;
}

interface ProvisionalPeriod extends Area {
  quantity: string | null;
  ratio: number | null;
  starts: string;
  ends: string | null;
  reason: string | null;
  is_current: number;
  sheet_or_annex: string | null;
}

// Meshes

interface Cells {
  features: { geometry: { coordinates: number[][][] }; properties: MeshFields }[];
}

interface MeshFields extends Area {
  mesh: string;
  normal?: Record<string, number | null>;
  [field: string]: unknown;
}

interface MapMesh {
  mesh: string;
  key: string;
  area: string;
  column: number;
  row: number;
  fields: MeshFields;
}

interface JudgedMesh {
  mesh: string;
  verdict: string;
  warning?: string | null;
  superseded?: boolean;
  higher_unknown?: boolean;
  reason?: string | null;
  values?: Record<string, number | null>;
}

interface JudgedArea extends Area {
  problem: string | null;
  notes: string[];
  criteria: { warning: string; result: string; superseded: boolean; phrase: string }[];
  meshes: JudgedMesh[];
}

interface CellLine {
  annex: string;
  warning: string;
  soil_water_index: (number | null)[];
  normal: (number | null)[] | null;
}

interface CellInArea {
  area_code: string | null;
  area_name: string;
  thresholds: (Labels & {
    river_code: string | null;
    river_name: string | null;
    quantity: string;
    value: number;
    normal: number | null;
    superseded: boolean;
  })[];
  notes: string[];
  lines: CellLine[];
  missing_annexes: string[];
}
