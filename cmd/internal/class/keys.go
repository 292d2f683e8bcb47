package class

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A key is one way to find a student in a grade book.
type key struct {
	sort  sort
	value string
}

type sort uint8

const (
	canvasID     sort = iota // the column ID
	moodleID                 // the number that ends "Participant 12", in a grading worksheet's first column
	gradescopeID             // of the submission, so a team's members share it
	team                     // likewise
	login                    // a school's own number for a student, a user name or an e-mail address
	mailbox                  // what stands before the "@" of such an address
	fullName                 // only for a grade book that lacks the platform's identifier
)

func (k key) isShared() bool { return k.sort == gradescopeID || k.sort == team }

// plain makes "O'Brien" and "obrien" one name, since a file's name may lack signs and accents.
func (k key) plain() key {
	if k.value = strings.ToLower(k.value); k.sort == fullName || k.sort == team {
		k.value = only(norm.NFD.String(k.value), func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
	}
	return k
}

func only(text string, isKept func(rune) bool) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !isKept(r) }), "")
}

// keysOfName is for a folder or an archive that the instructor has named.
func keysOfName(name string) []key {
	return []key{{login, name}, {mailbox, name}, {canvasID, name}, {fullName, name}}
}

func localPart(email string) string {
	name, _, _ := strings.Cut(email, "@")
	return name
}

// An index has the rows for each key.
type index struct {
	sheet sheet
	rows  map[key][]int
	has   map[sort]bool
}

func newIndex(s sheet) index {
	x := index{s, map[key][]int{}, map[sort]bool{}}
	participant, isLogin := regexp.MustCompile(`^\D+?(\d+)$`), regexp.MustCompile(`\bs?id\b|login|user|mail|number`).MatchString
	for row := 1; row < len(s.rows); row++ {
		name := ""
		for column, c := range s.rows[row] {
			switch heading := strings.ToLower(s.text(0, column)); {
			case heading == "id":
				x.add(key{canvasID, c.text}, row)
			case heading == "submission id":
				x.add(key{gradescopeID, c.text}, row)
			case slices.Contains([]string{"group", "gruppe", "groupe", "grupo", "gruppo", "groep", "grupa", "группа"}, heading):
				x.add(key{team, c.text}, row)
			case heading == "student" || heading == "name" || heading == "full name":
				last, first, _ := strings.Cut(c.text, ",")
				x.add(key{fullName, first + last}, row)
			case heading == "first name" || heading == "firstname":
				name = c.text + name
			case heading == "last name" || heading == "lastname" || heading == "surname":
				name += c.text
			case column == 0 && participant.MatchString(c.text) && (heading == "identifier" || !isLogin(heading)):
				x.add(key{moodleID, participant.FindStringSubmatch(c.text)[1]}, row)
			case isLogin(heading):
				x.add(key{login, c.text}, row)
				x.add(key{mailbox, localPart(c.text)}, row)
			}
			if m := participant.FindStringSubmatch(c.text); column == 0 && m != nil && strings.EqualFold(s.text(0, 0), "id") {
				x.add(key{moodleID, m[1]}, row) // its heading in other languages
			}
		}
		x.add(key{fullName, name}, row)
	}
	return x
}

func (x index) add(k key, row int) {
	if k = k.plain(); k.value != "" && !slices.Contains(x.rows[k], row) {
		x.rows[k], x.has[k.sort] = append(x.rows[k], row), true
	}
}

// find takes the first key that is sure. A name is not tried if an identifier could have been found.
func (x index) find(keys []key) []int {
	for _, k := range keys {
		switch rows := x.rows[k.plain()]; {
		case k.sort == moodleID && x.has[moodleID] && (len(rows) != 1 || !x.bearsOut(rows[0], keys[len(keys)-1].value)):
			return nil
		case len(rows) == 1, len(rows) > 1 && k.isShared():
			return rows
		}
	}
	return nil
}

// bearsOut reports whether a row has the name that came with its number. In the folder of a
// Moodle team the number is the group's, and may be some other student's too.
func (x index) bearsOut(row int, name string) bool {
	letters := func(text string) string {
		return only(key{fullName, text}.plain().value, func(r rune) bool { return 'a' <= r && r <= 'z' })
	}
	sorted := func(text string) string { return string(slices.Sorted(slices.Values([]rune(letters(text))))) }
	hasNames := false
	for column, c := range x.sheet.rows[row] {
		if sorted(c.text) == sorted(name) || len(letters(c.text)) > 4 && strings.HasSuffix(letters(name), letters(c.text)) {
			return true
		}
		hasNames = hasNames || column == 1 && letters(c.text) != ""
	}
	return !hasNames
}
