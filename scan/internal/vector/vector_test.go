package vector

import (
	"bytes"
	"testing"
)

func TestPassesSeeEveryByteInEveryPlace(t *testing.T) {
	for at := range 2 * BlockSize {
		for c := range 256 {
			text := bytes.Repeat([]byte("a\tb \n\x0E\x00~"), 2*BlockSize/8)
			text[at] = byte(c)
			want := Summary{bytes.Count(text, []byte{'\n'}), c >= 0x80, '\v' <= c && c <= '\r'}
			if got, twin := Survey(text), surveyWords(text); got != want || twin != want {
				t.Fatalf("%q: got %+v and %+v, want %+v", text, got, twin, want)
			}
		}
	}
}
