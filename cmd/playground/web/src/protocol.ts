// What the page and its workers say to each other. The Go packages under ../../internal have the same types.

import type { AutomataAnswer, AutomataRequest, LexAnswer, LexRequest } from "./lab-protocol";

/** A part of a file: the file's index, and two offsets. */
export type Span = [file: number, from: number, to: number];

export interface SourceFile {
  name: string;
  text: string;
}

export interface Program {
  files: SourceFile[];
  open: string;
  language: string;
  dialect: string;
}

export interface Row {
  text: string;
  tone?: string;
  spans?: Span[];
}

export interface Edit {
  span: Span;
  text: string;
}

export interface Mistake extends Row {
  severity: "error" | "warning";
  message: string;
  notes?: Row[];
  repair?: Edit[];
}

export interface Checked {
  main: string;
  language: string;
  dialect: string;
  colours: Record<string, number[]>;
  mistakes?: Mistake[];
  remarks?: string[];
}

export interface Language {
  name: string;
  dialects?: string[];
}

export interface Question {
  program: Program;
  view: string;
  full?: boolean;
  focus?: Span;
}

export type Jobs = {
  languages: { request: null; answer: Language[] };
  decode: { request: { name: string; bytes: string; encoding: string }; answer: { text: string; remarks?: string[] } };
  check: { request: Program; answer: Checked };
  show: { request: Question; answer: Row[] };
  picture: { request: Question; answer: { dot: string; rows: Row[]; isPart: boolean } };
  print: { request: Question; answer: string };
  automata: { request: AutomataRequest; answer: AutomataAnswer };
  lex: { request: LexRequest; answer: LexAnswer };
};

/** To a worker. */
export interface Order {
  job: string;
  request: string;
}

/** From a worker: an answer, a refusal of bad input, or its last words. */
export type Reply = { answer: string } | { refusal: string } | { crash: string };
