package class

import (
	"bufio"
	"cmp"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// A platform says in the name of each file whose it is.
var names = sync.OnceValue(func() (n struct{ canvas, moodle, gradescope, resubmitted *regexp.Regexp }) {
	// NAME_[LATE_]USER_ATTACHMENT_FILE, without NAME if grading is anonymous: lib/content_zipper.rb.
	n.canvas = regexp.MustCompile(`^(?:([\pL\pM\pN_-]*?)_)??(LATE_|late_)?(\d+|anon_[A-Za-z0-9]+)_(?:\d+_(.+)|(?:text|link)\.html)$`)
	// NAME_PARTICIPANT_assignsubmission_PLUGIN, as a folder or before "_FILE": mod/assign/classes/downloader.php.
	n.moodle = regexp.MustCompile(`^([^/]+?)_(\d+)_assignsubmission_([a-z]+)(?:_?/|_|$)(.*)$`)
	n.gradescope = regexp.MustCompile(`^submission_(\d+)(?:/|$)(.*)$`)
	// Canvas makes scanner-1.l of a second scanner.l, and from the eighth on adds a UUID: Attachment.make_unique_filename.
	n.resubmitted = regexp.MustCompile(`^(.+?)(?:-\d{1,2}|-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})+((?:\.[A-Za-z0-9]+)*)$`)
	return n
})

// An owner is the submission that a file belongs to.
type owner struct {
	Submission
	id   string
	file string // its name in the submission; "" if it is no part of the program
}

func isDelivered(path string) bool {
	_, isNamed := platformsOwner(path, nil)
	return isNamed || path == gradescopeMetadata
}

func ownerOf(path string, authors map[string][]author) (o owner, isOwned bool) {
	if o, isOwned = platformsOwner(path, authors); isOwned {
		return o, true
	}
	top, rest, isFolder := strings.Cut(path, "/")
	switch {
	case top == "" || top == "..": // unpacking will refuse it by name
		o.id, o.Name, o.file = path, path, path
	case isFolder:
		o.id, o.Name, o.file = top, top, rest
	case isArchive(top):
		o.id, o.Name, o.file = top, top[:len(top)-len(archiveExtension(top))], top
	}
	o.people = [][]key{keysOfName(o.Name)}
	return o, o.id != ""
}

func platformsOwner(path string, authors map[string][]author) (o owner, isNamed bool) {
	if m := names().moodle.FindStringSubmatch(path); m != nil {
		o.id, o.Name = "moodle/"+m[2], m[1]+"_"+m[2]
		if o.people = [][]key{{{team, m[1]}, {moodleID, m[2]}, {fullName, m[1]}}}; m[3] == "file" {
			o.file = m[4]
		}
		return o, true
	}
	if m := names().gradescope.FindStringSubmatch(path); m != nil {
		o.id, o.file = "gradescope/"+m[1], m[2]
		for _, a := range authors[m[1]] {
			o.Name += a.name + "_"
			o.people = append(o.people, []key{{gradescopeID, m[1]}, {login, a.sid}, {login, a.email}, {login, localPart(a.email)}})
		}
		if o.Name = cmp.Or(o.Name, "submission_") + m[1]; len(o.people) == 0 {
			o.people = [][]key{{{gradescopeID, m[1]}}}
		}
		return o, true
	}
	if m := names().canvas.FindStringSubmatch(path); m != nil && !strings.Contains(path, "/") {
		o.id, o.Name, o.file = "canvas/"+m[3], strings.TrimPrefix(m[1]+"_"+m[3], "_"), m[4]
		o.IsLate, o.isCanvas, o.people = m[2] != "", true, [][]key{{{canvasID, m[3]}}}
		return o, true
	}
	return o, false
}

const gradescopeMetadata = "submission_metadata.yml"

type author struct{ name, sid, email string }

// gradescopeAuthors returns the authors by the number of their submission. The file is YAML, but
// always written in one way:
//
//	submission_7:
//	  :submitters:
//	  - :name: Ann Lee
//	    :sid: '1001'
func gradescopeAuthors(files []file) map[string][]author {
	i := slices.IndexFunc(files, func(f file) bool { return f.name == gradescopeMetadata })
	if i < 0 {
		return nil
	}
	text, err := files[i].open()
	if err != nil {
		return nil // the submissions keep their numbers for names
	}
	defer func() { _ = text.Close() }() // it was only read
	all, number, isInList := map[string][]author{}, "", false
	lines := bufio.NewScanner(io.LimitReader(text, 4*mostBytes))
	for lines.Buffer(nil, mostBytes); lines.Scan(); {
		switch line := strings.TrimRight(lines.Text(), " \r"); {
		case strings.HasPrefix(line, "submission_"):
			number, isInList = strings.Trim(strings.TrimPrefix(line, "submission_"), ":"), false
		case strings.HasPrefix(line, "  :"):
			isInList = line == "  :submitters:"
		case isInList:
			all[number] = withField(all[number], strings.TrimSpace(line))
		}
	}
	return all
}

func withField(authors []author, line string) []author {
	line, isNext := strings.CutPrefix(line, "- ")
	if isNext || len(authors) == 0 {
		authors = append(authors, author{})
	}
	name, value, _ := strings.Cut(line, ": ")
	last := &authors[len(authors)-1]
	if field := map[string]*string{":name": &last.name, ":sid": &last.sid, ":email": &last.email}[name]; field != nil {
		*field = strings.ReplaceAll(strings.Trim(value, `'"`), "''", "'")
	}
	return authors
}
