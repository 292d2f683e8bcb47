package class

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/tokdump/tokdump/scan"
)

// A Book is a grade book as a platform exports it, or as a spreadsheet has saved it since.
type Book struct {
	data    []byte
	wide    encoding.Encoding // nil unless the file is UTF-16, of which data is the UTF-8
	written sheet             // in the file's own code page
	read    sheet             // the same in UTF-8
	column  int
	index   index
}

// OpenBook reads a grade book, and finds the column that is to be filled in.
func OpenBook(path, column string) (b *Book, err error) {
	b = new(Book)
	if b.data, err = os.ReadFile(path); err != nil {
		return nil, err
	}
	if err = b.parse(path); err == nil {
		b.column, err = b.findColumn(column)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	b.index = newIndex(b.read)
	return b, nil
}

func (b *Book) parse(path string) (err error) {
	if bytes.HasPrefix(b.data, []byte("PK\x03\x04")) {
		return errors.New("this is a spreadsheet's own format; save it as CSV")
	}
	for mark, order := range map[string]unicode.Endianness{"\xff\xfe": unicode.LittleEndian, "\xfe\xff": unicode.BigEndian} {
		if bytes.HasPrefix(b.data, []byte(mark)) {
			b.wide = unicode.UTF16(order, unicode.UseBOM)
			b.data, _ = b.wide.NewDecoder().Bytes(b.data) // it replaces what is malformed
		}
	}
	if b.written, err = parseSheet(b.data); err != nil {
		return err
	}
	text, err := scan.ReadText(path) // works out the code page
	if err != nil {
		return err
	}
	if b.read, err = parseSheet([]byte(text)); err != nil || len(b.read.rows) != len(b.written.rows) {
		b.read = b.written
	}
	if len(b.read.rows) < 2 {
		return errors.New("it needs a row of headings, and one for each student")
	}
	return nil
}

// findColumn lets a name lack what the platform adds to it, as in "Scanner (4711)" and "Assignment: Scanner (Real)".
// Letters beyond ASCII count less at last, since a short file may not show its code page.
func (b *Book) findColumn(name string) (int, error) {
	whole := regexp.QuoteMeta(name)
	loose := regexp.MustCompile(`[^ -~]+`).ReplaceAllString(whole, `[^ -~]+`)
	var headings []string
	for _, c := range b.read.rows[0] {
		headings = append(headings, strconv.Quote(c.text))
	}
	for _, pattern := range []string{whole, `(?i)` + whole, `(?i)` + loose + `( \([^()]*\))?`, `(?i)[^:]+: ` + loose + `( \([^()]*\))?`} {
		var found []int
		for i, c := range b.read.rows[0] {
			if matches, _ := regexp.MatchString("^(?:"+pattern+")$", c.text); matches {
				found = append(found, i)
			}
		}
		if len(found) == 1 {
			return found[0], nil
		} else if len(found) > 1 {
			return 0, fmt.Errorf("%q may be column %s or %s; give its whole heading", name, headings[found[0]], headings[found[1]])
		}
	}
	return 0, fmt.Errorf("there is no column %q, only %s", name, strings.Join(headings, ", "))
}

// columnNamed also finds "Scanner - Max Points", as Gradescope's book for a whole course has it.
func (b *Book) columnNamed(headings ...string) int {
	own := strings.ToLower(b.read.text(0, b.column)) + " - "
	return slices.IndexFunc(b.read.rows[0], func(c cell) bool { return slices.Contains(headings, strings.TrimPrefix(strings.ToLower(c.text), own)) })
}

// rowsOf returns those of a submission's authors, and whether each of them has one.
func (b *Book) rowsOf(s *Submission) (rows []int, areAllFound bool) {
	areAllFound = true
	for _, keys := range s.people {
		found := b.index.find(keys)
		rows, areAllFound = append(rows, found...), areAllFound && len(found) > 0
	}
	return slices.Compact(slices.Sorted(slices.Values(rows))), areAllFound
}

// Knows reports whether the book has a row for a submission.
func (b *Book) Knows(s *Submission) bool {
	rows, _ := b.rowsOf(s)
	return len(rows) > 0
}

// IsLate reports whether the book says so, as those of Gradescope and, in English, of Moodle do.
func (b *Book) IsLate(s *Submission) bool {
	rows, _ := b.rowsOf(s)
	return slices.ContainsFunc(rows, func(row int) bool {
		return strings.ContainsAny(b.read.text(row, b.columnNamed("lateness (h:m:s)")), "123456789") ||
			slices.Contains(strings.Fields(b.read.text(row, b.columnNamed("status"))), "late")
	})
}

// Most returns the points that the column is out of, or 0 if the book does not say.
func (b *Book) Most() float64 {
	text := b.read.text(1, b.columnNamed("maximum grade", "max points"))
	for row := range b.read.rows {
		if strings.EqualFold(b.read.text(row, 0), "Points Possible") {
			text = b.read.text(row, b.column)
		}
	}
	most, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return most
}

// Filled returns the file with each submission's score in the column, and says what it could not enter.
func (b *Book) Filled(class []*Submission, scores []float64) (data []byte, remarks []string) {
	texts, authors, point := map[int]string{}, map[int]string{}, b.decimalPoint()
	for i, s := range class {
		score := strconv.FormatFloat(math.Round(100*scores[i])/100, 'f', -1, 64)
		rows, areAllFound := b.rowsOf(s)
		if !areAllFound {
			remarks = append(remarks, fmt.Sprintf("%s: %s no row in the grade book; the score is %s", s.Name, map[bool]string{true: "there is", false: "one of its authors has"}[len(rows) == 0], score))
		}
		for _, row := range rows {
			switch other := authors[row]; {
			case other != "":
				delete(texts, row)
				remarks = append(remarks, fmt.Sprintf("%s: its row in the grade book is also that of %s, so the cell stays as it was", s.Name, other))
			case strings.EqualFold(b.read.text(row, b.column), "EX"):
				remarks = append(remarks, fmt.Sprintf("%s: is excused, so the cell stays as it was; the score is %s", s.Name, score))
			default:
				texts[row] = strings.Replace(score, ".", point, 1)
			}
			authors[row] = cmp.Or(authors[row], s.Name)
		}
	}
	if data = b.written.filled(b.data, b.column, texts); b.wide != nil {
		data, _ = b.wide.NewEncoder().Bytes(data) // it came from that
	}
	return data, remarks
}

// decimalPoint goes by the numbers in the column and its maximum, then by the book's other marks, then by its separator.
func (b *Book) decimalPoint() string {
	own, number := []int{b.column, b.columnNamed("maximum grade", "max points")}, regexp.MustCompile(`^\d+([.,])(\d+)$`)
	elsewhere := ""
	for _, row := range b.read.rows[1:] {
		for column, c := range row {
			if m := number.FindStringSubmatch(c.text); m != nil && slices.Contains(own, column) {
				return m[1]
			} else if m != nil && len(m[2]) == 2 {
				elsewhere = m[1]
			}
		}
	}
	if elsewhere == "" && b.read.separator == ';' {
		return ","
	}
	return cmp.Or(elsewhere, ".")
}
