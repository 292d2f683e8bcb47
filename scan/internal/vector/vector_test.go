package vector

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestPassesAgreeWithTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 500 {
		text := make([]byte, BlockSize*(1+round%3))
		for i := range text {
			text[i] = byte(random.IntN(128 << (round % 2)))
		}
		want := Summary{bytes.Count(text, []byte{'\n'}), round%2 == 1, bytes.ContainsAny(text, "\v\f\r")}
		for _, pass := range []func([]byte, Bitmap, Bitmap) Summary{Classify, classifyWords} {
			blanks, names := make(Bitmap, len(text)/8), make(Bitmap, len(text)/8)
			if got := pass(text, blanks, names); got != want {
				t.Fatalf("%q: got %+v, want %+v", text, got, want)
			}
			for i, c := range text {
				isBlank := strings.IndexByte(" \t\n\v\f\r", c) >= 0
				isName := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '_'
				if (blanks[i/8]>>(i%8)&1 == 1) != isBlank || (names[i/8]>>(i%8)&1 == 1) != isName {
					t.Fatalf("byte %#x is put in the wrong class", c)
				}
			}
		}
	}
}

func TestSkipFindsTheEndOfEveryRun(t *testing.T) {
	for end := range 200 {
		bitmap := make(Bitmap, 40)
		for i := range end {
			bitmap[i/8] |= 1 << (i % 8)
		}
		for p := range end + 1 {
			if got := bitmap.Skip(p); got != end {
				t.Fatalf("Skip(%d) = %d, want %d", p, got, end)
			}
		}
	}
}
