//go:build !purego

package vector

import "golang.org/x/sys/cpu"

func classify(text []byte, blanks, names Bitmap) Summary {
	if !cpu.X86.HasAVX2 || !cpu.X86.HasPOPCNT || len(text) == 0 {
		return classifyWords(text, blanks, names)
	}
	lineFeeds, nonASCII, oddBreaks := classifyAVX2(&text[0], len(text)/32, &blanks[0], &names[0])
	return Summary{LineFeeds: lineFeeds, NonASCII: nonASCII != 0, OddBreaks: oddBreaks != 0}
}

// classifyAVX2 does what classifyWords does, for count vectors of 32 bytes.
//
//go:noescape
func classifyAVX2(text *byte, count int, blanks, names *byte) (lineFeeds int, nonASCII, oddBreaks uint32)
