package class

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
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
	fullName                 // only for a grade book that lacks the platform's identifier
)

func (k key) isShared() bool { return k.sort == gradescopeID || k.sort == team }

// plain makes "Lee, Ann" and "ann lee" one name.
func (k key) plain() key {
	if k.value = strings.ToLower(k.value); k.sort == fullName || k.sort == team {
		words := strings.FieldsFunc(k.value, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		k.value = strings.Join(slices.Sorted(slices.Values(words)), " ")
	}
	return k
}

// keysOfName is for a folder or an archive that the instructor has named.
func keysOfName(name string) []key { return []key{{login, name}, {canvasID, name}, {fullName, name}} }

func localPart(email string) string {
	name, _, _ := strings.Cut(email, "@")
	return name
}

// An index has the rows for each key.
type index struct {
	rows map[key][]int
	has  map[sort]bool
}

func newIndex(s sheet) index {
	x := index{map[key][]int{}, map[sort]bool{}}
	participant, isLogin := regexp.MustCompile(`^\D+?(\d+)$`), regexp.MustCompile(`\bs?id\b|login|user|mail|number`).MatchString
	for row := 1; row < len(s.rows); row++ {
		nameParts := ""
		for column, c := range s.rows[row] {
			switch heading := strings.ToLower(s.text(0, column)); {
			case heading == "id":
				x.add(key{canvasID, c.text}, row)
			case heading == "submission id":
				x.add(key{gradescopeID, c.text}, row)
			case heading == "group":
				x.add(key{team, c.text}, row)
			case heading == "student" || heading == "name" || heading == "full name":
				x.add(key{fullName, c.text}, row)
			case slices.Contains([]string{"first name", "last name", "firstname", "lastname", "surname"}, heading):
				nameParts += " " + c.text
			case column == 0 && participant.MatchString(c.text) && (heading == "identifier" || !isLogin(heading)):
				x.add(key{moodleID, participant.FindStringSubmatch(c.text)[1]}, row)
			case isLogin(heading):
				x.add(key{login, c.text}, row)
				x.add(key{login, localPart(c.text)}, row)
			}
			if m := participant.FindStringSubmatch(c.text); column == 0 && m != nil && strings.EqualFold(s.text(0, 0), "id") {
				x.add(key{moodleID, m[1]}, row) // its heading in other languages
			}
		}
		x.add(key{fullName, nameParts}, row)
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
		case len(rows) == 1, len(rows) > 1 && k.isShared():
			return rows
		case k.sort == moodleID && x.has[moodleID]:
			return nil
		}
	}
	return nil
}
