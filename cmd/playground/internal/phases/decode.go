package phases

import (
	"bytes"
	"fmt"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
)

// An Upload is a file as it was saved.
type Upload struct {
	Name     string `json:"name"`
	Bytes    []byte `json:"bytes"`
	Encoding string `json:"encoding"` // empty to guess
}

// Decoded is its text, and how that was guessed.
type Decoded struct {
	Text    string   `json:"text"`
	Remarks []string `json:"remarks,omitempty"`
}

// Decode reads a file in any code page, as the commands would.
func Decode(u Upload) (Decoded, error) {
	language, err := langs.Choose(u.Name, "")
	if err != nil { // an include may have any name
		language = langs.All()[0]
	}
	s, err := scan.Read(language, u.Name, bytes.NewReader(u.Bytes), scan.Options{Encoding: u.Encoding, Raw: true})
	if err != nil {
		return Decoded{}, err
	}
	defer s.Close()
	decoded := Decoded{Text: string(s.Main().Text())}
	for _, guess := range s.Guesses() {
		if guess.Flag == "--encoding" {
			decoded.Remarks = append(decoded.Remarks, describe(guess))
		}
	}
	return decoded, checkSize(len(decoded.Text))
}

func describe(g scan.Guess) string {
	if g.Doubt == "" {
		return fmt.Sprintf("%s is read as %s", g.File, g.Value)
	}
	return fmt.Sprintf("%s is read as %s (%s)", g.File, g.Value, g.Doubt)
}
