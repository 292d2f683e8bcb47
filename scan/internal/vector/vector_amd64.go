//go:build !purego

package vector

import "golang.org/x/sys/cpu"

func survey(text []byte) Summary {
	if !cpu.X86.HasAVX2 || !cpu.X86.HasPOPCNT || len(text) == 0 {
		return surveyWords(text)
	}
	lineFeeds, nonASCII, oddBreaks := surveyAVX2(&text[0], len(text)/BlockSize)
	return Summary{LineFeeds: lineFeeds, NonASCII: nonASCII != 0, OddBreaks: oddBreaks != 0}
}

// surveyAVX2 does what surveyWords does.
//
//go:noescape
func surveyAVX2(text *byte, blocks int) (lineFeeds int, nonASCII, oddBreaks uint32)
