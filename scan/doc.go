// Package scan is what every scanner shares: reading and decoding source
// files, positions, includes, options, diagnostics, and the Scanner itself.
//
// A parser needs only [Scanner] and [Options], and usually gets its Scanner
// from package langs.
//
// A language supplies a [Lexer]. The Scanner asks it for a batch of tokens at
// a time, so the call through the interface is not paid for each token:
//
//	parser --Next--> Scanner --Fill--> Lexer --reads--> Input
//	                    ^                |
//	                    +---- Core <--Emit, Report, Include
package scan
