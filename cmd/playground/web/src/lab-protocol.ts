// The requests and answers of the Go package lab, which explains their fields.

export interface AutomataRequest {
  pattern: string;
  textbook: boolean;
  alphabet: string;
  stage: string;
  text: string;
}

export interface AutomataAnswer {
  advice: string[];
  construction: Film;
  walk: Film;
}

export interface Film {
  pictures: { title: string; dot: string }[];
  working: string[];
  steps: { line: number; caption: string; looks: Look[] }[];
}

export interface Look {
  rows: number;
  lit?: number[];
  groups?: number[][];
}

export interface LexRequest {
  spec: string;
  text: string;
  deleteRead: boolean;
  onlyBackups: boolean;
}

export interface LexAnswer {
  warnings: string[];
  summary: string;
  matches: Match[];
}

export interface Match {
  from: number;
  to: number;
  lines: string[];
  backup: number;
  illegal: boolean;
}
