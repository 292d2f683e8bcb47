// Package scan is what every scanner shares.
//
// A parser needs only [Scanner] and [Options], and usually gets its Scanner
// from package langs. A language supplies a [Lexer], built on [Base]:
//
//	parser --Next--> Scanner --Fill--> Lexer --reads--> Input
//	                    ^                |
//	                    +---- Core <--Emit, Error, Include
//
// Each file has one job:
//
//	scanner.go, open.go, restart.go   the parser's side
//	reader.go                         a token's text, value and place
//	recording.go, replay.go           a finished scan, which never changes
//	findings.go                       what later phases add to one
//	lexer.go, language.go             the lexer's side
//	core.go, batch.go                 diagnostics and tokens on their way between the two
//	file.go, fileset.go, include.go   files, positions, and the limits on includes
//	guess.go, review.go               guesses and warnings that all languages share
//
// Reading and decoding are in internal/source and internal/charset.
package scan
