package class

import (
	"bytes"
	"fmt"
	"strings"
)

// A sheet is a CSV file that remembers where its cells are, so that one can be
// changed and every other byte stay. Its text may be in any code page that extends ASCII.
type sheet struct {
	separator byte
	rows      [][]cell
}

type cell struct {
	text     string
	from, to int // in the file, with any quotes
}

func parseSheet(data []byte) (s sheet, err error) {
	at := len(data) - len(bytes.TrimPrefix(data, []byte("\uFEFF")))
	if hint := data[at:]; len(hint) > 5 && strings.EqualFold(string(hint[:4]), "sep=") && strings.IndexByte(",;\t|", hint[4]) >= 0 { // Excel's way to name it
		s.separator, at = hint[4], at+5
	} else {
		s.separator = commonestSeparator(hint)
	}
	var row []cell
	for at < len(data) || len(row) > 0 {
		c, isClosed := s.cellAt(data, at)
		if !isClosed {
			return s, fmt.Errorf("a quote in row %d is not closed", len(s.rows)+1)
		}
		if row, at = append(row, c), c.to+1; c.to < len(data) && data[c.to] == s.separator {
			continue
		}
		if len(row) > 1 || c.text != "" {
			s.rows = append(s.rows, row)
		}
		row = nil
	}
	return s, nil
}

// commonestSeparator returns the one that parts the first row into the most cells.
func commonestSeparator(data []byte) byte {
	best, most := byte(','), 0
	for _, separator := range []byte(",;\t") {
		count := 0
		for c, _ := (sheet{separator: separator}).cellAt(data, 0); c.to < len(data) && data[c.to] == separator; count++ {
			c, _ = sheet{separator: separator}.cellAt(data, c.to+1)
		}
		if count > most {
			best, most = separator, count
		}
	}
	return best
}

func (s sheet) cellAt(data []byte, from int) (c cell, isClosed bool) {
	hasQuotes, isQuoted := from < len(data) && data[from] == '"', false
	for c = (cell{from: from, to: from}); c.to < len(data); c.to++ {
		b := data[c.to]
		if isQuoted = isQuoted != (hasQuotes && b == '"'); !isQuoted && (b == s.separator || b == '\n' || b == '\r') {
			break
		}
	}
	if c.text = string(data[from:c.to]); hasQuotes {
		c.text = strings.ReplaceAll(strings.TrimSuffix(c.text[1:], `"`), `""`, `"`)
	}
	c.text = strings.TrimSpace(c.text)
	return c, !isQuoted
}

// text returns "" for a cell that its row is too short to have.
func (s sheet) text(row, column int) string {
	if column < 0 || column >= len(s.rows[row]) {
		return ""
	}
	return s.rows[row][column].text
}

// filled returns the file with a column's cells replaced in some rows.
func (s sheet) filled(data []byte, column int, texts map[int]string) (out []byte) {
	done := 0
	for i, row := range s.rows {
		text, isChanged := texts[i]
		if !isChanged {
			continue
		}
		last := row[len(row)-1].to
		old, padding := cell{from: last, to: last}, column+1-len(row)
		if padding <= 0 {
			old, padding = row[column], 0
		}
		if old.from < old.to && data[old.from] == '"' || strings.IndexByte(text, s.separator) >= 0 {
			text = `"` + text + `"`
		}
		out = append(append(out, data[done:old.from]...), strings.Repeat(string(s.separator), padding)+text...)
		done = old.to
	}
	return append(out, data[done:]...)
}
