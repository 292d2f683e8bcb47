package class

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// zipOf takes names and texts in turn. A text that starts with "->" makes a link.
func zipOf(t *testing.T, files ...string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(files); i += 2 {
		header := &zip.FileHeader{Name: files[i], Method: zip.Deflate}
		text, isLink := strings.CutPrefix(files[i+1], "->")
		if isLink {
			header.SetMode(fs.ModeSymlink)
		}
		w, err := archive.CreateHeader(header)
		if err == nil {
			_, err = w.Write([]byte(text))
		}
		check(t, err)
	}
	check(t, archive.Close())
	return data.String()
}

func tarOf(t *testing.T, name, text string) string {
	var data bytes.Buffer
	compressed := gzip.NewWriter(&data)
	archive := tar.NewWriter(compressed)
	check(t, archive.WriteHeader(&tar.Header{Name: name, Size: int64(len(text)), Mode: 0o755}))
	_, err := archive.Write([]byte(text))
	check(t, errors.Join(err, archive.Close(), compressed.Close()))
	return data.String()
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func save(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

func open(t *testing.T, path string) *Class {
	c, err := Open(path, func(string) bool { return false })
	check(t, err)
	t.Cleanup(c.Close)
	return c
}

// outline unpacks each submission, and lists its files or says why it could not.
func outline(t *testing.T, c *Class) string {
	var all []string
	for _, s := range c.Submissions {
		folder, line := t.TempDir(), s.Name+map[bool]string{true: " late"}[s.IsLate]+":"
		if err := s.Unpack(folder, "make -C src"); err != nil {
			all = append(all, line+" "+err.Error())
			continue
		}
		check(t, fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				line += " " + name
			}
			return err
		}))
		all = append(all, line)
	}
	return strings.Join(all, " | ")
}

const metadata = `---
submission_7:
  :submitters:
  - :name: A One
    :sid: '1001'
    :email: a@example.edu
  - :name: B Two
    :sid: ''
    :email: b@example.edu
  :history:
  - :submitters:
    - :name: C Three
`

func TestEachPlatformsFilesAreSortedOut(t *testing.T) {
	homework := zipOf(t, "hw/a.c", "", "hw/data/keep.zip", "", "__MACOSX/hw/._a.c", "", `hw\b.c`, "")
	for name, c := range map[string]struct {
		files []string
		want  string
	}{
		"canvas": {
			[]string{"onea_11_901_scan-1.l", "", "onea_11_902_Makefile-2", "", "two_b_LATE_12_903_hw-1.zip", homework, "three_13_text.html", "", "LATE_anon_x7Yz_904_a_1_b.c", ""},
			"anon_x7Yz late: a_1_b.c | onea_11: Makefile scan.l | three_13: | two_b_12 late: a.c b.c data/keep.zip",
		},
		"canvas, where a number is the author's own": {
			[]string{"a_1_5_hw-1.c", "", "a_1_6_Makefile", "cc hw-1.c", "b_2_7_x.c", "", "b_2_8_x-1.c", ""},
			"a_1: Makefile hw-1.c | b_2: x-1.c x.c",
		},
		"moodle": {
			[]string{"A One_21_assignsubmission_file/a.c", "", "A One_21_assignsubmission_onlinetext/t.html", "", "B Two_22_assignsubmission_file_/hw.zip", homework, "C_23_assignsubmission_file_my_scan.l", ""},
			"A One_21: a.c | B Two_22: a.c b.c data/keep.zip | C_23: my_scan.l",
		},
		"moodle, with one student": {[]string{"A_21_assignsubmission_file/src/a.c", ""}, "A_21: src/a.c"},
		"gradescope": {
			[]string{"export/submission_metadata.yml", metadata, "export/submission_7/top/a.c", "", "export/submission_8/a.c", ""},
			"A One_B Two_7: a.c | submission_8: a.c",
		},
		"an instructor's own": {
			[]string{"class/a/x.c", "", "class/a.zip", homework, "class/b.tar.gz", tarOf(t, "./top/run", "x")},
			"a: x.c | a (2): a.c b.c data/keep.zip | b: run",
		},
		"harmless extras": {
			[]string{"class/roster.csv", "", "class/a/desktop.ini", "", "class/a/hw/x.c", "", "class/b.rar", "Rar!", "class/c_1_2_x-2.c", "/* x-2.c */"},
			"a: x.c | b: b.rar: this kind of archive is not opened; hand in a zip | c_1: x.c",
		},
		"bad archives": {
			[]string{"a.zip", "no zip", "b.zip", zipOf(t, "../x", ""), "c.zip", zipOf(t, "x", "->../../y"), "d.zip", zipOf(t, "/x", ""), "e.zip", homework,
				"f.zip", zipOf(t, "g.zip", zipOf(t, "h.zip", zipOf(t, "i.zip", homework))), "../j", ""},
			"../j: ../j: it points outside its folder | a: a.zip: it is damaged (zip: not a valid zip file) | b: b.zip: ../x: it points outside its folder | " +
				"c: c.zip: x: it points outside its folder | d: d.zip: /x: it points outside its folder | e: a.c b.c data/keep.zip | " +
				"f: f.zip: g.zip: h.zip: i.zip: archives are nested past the limit of 3",
		},
	} {
		if got := outline(t, open(t, save(t, "class.zip", zipOf(t, c.files...)))); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}

func TestAFolderServesAsAZipDoes(t *testing.T) {
	folder := filepath.Dir(save(t, "a_LATE_1_5_x.c", ""))
	check(t, os.WriteFile(filepath.Join(folder, "notes.txt"), nil, 0o644))
	check(t, os.Mkdir(filepath.Join(folder, "b"), 0o755))
	check(t, os.WriteFile(filepath.Join(folder, "b", "hw.zip"), []byte(zipOf(t, "y.c", "")), 0o644))
	if got := outline(t, open(t, folder)); got != "a_1 late: x.c | b: y.c" {
		t.Error(got)
	}
}

func TestAnOldArchiveReplacesNoFile(t *testing.T) {
	folder := t.TempDir()
	check(t, open(t, save(t, "class.zip", zipOf(t, "a_1_2_old.zip", zipOf(t, "x", "old"), "a_1_3_x", "new"))).Submissions[0].Unpack(folder, ""))
	if text, err := os.ReadFile(filepath.Join(folder, "x")); string(text) != "new" {
		t.Errorf("%s, %v", text, err)
	}
}

func TestUnpackingStopsAtItsLimits(t *testing.T) {
	root, err := os.OpenRoot(t.TempDir())
	check(t, err)
	defer func() { check(t, root.Close()) }()
	archive := []file{{name: "a.zip", open: opener(zipOf(t, "x", strings.Repeat("0", 5000), "y", "", "z", ""))}}
	for _, u := range []unpacker{{root: root, bytesLeft: 4000, filesLeft: 9}, {root: root, bytesLeft: 9000, filesLeft: 3}} {
		if err := u.unpack(archive, 0); !errors.Is(err, errTooLarge) {
			t.Error(err)
		}
	}
}

func TestOnlyTheColumnChanges(t *testing.T) {
	canvas, moodle := []string{"a_11_1_x", "", "b_12_2_x", ""}, []string{"A One_11_assignsubmission_file/x", "", "B Two_12_assignsubmission_file/x", ""}
	gradescope := []string{"submission_metadata.yml", metadata, "submission_7/x", ""}
	wide := func(text string) string { return "\xff\xfe" + strings.Join(strings.Split(text, ""), "\x00") + "\x00" }
	for name, c := range map[string]struct {
		files                 []string
		column, book, remarks string // in the book, «old|new» is a cell that changes
	}{
		"canvas": {canvas, "Scanner", "Student,ID,Scanner (47),Scanner 2 (48)\r\n    Points Possible,,10.00,5\r\n\"One, \"\"A\"\"\",11,«|7.67»,1\r\nB,12,«\"3\"|\"8.67\"»,\r\nC,13,4.50,\r\n", ""},
		"a spreadsheet's semicolons and code page": {canvas, "Übung", "Student;ID;\xdcbung (47)\nM\xfcller;11;«1,5|7,67»\nB;12«|;8,67»", ""},
		"a mark, and commas in numbers":            {canvas, "x", "\uFEFFID,X\n11,«|\"7,67\"»\n12,«\"1,50\"|\"8,67\"»\n", ""},
		"no row, and excused":                      {canvas, "X", "sep=;\nID;X\n11;EX\n", "a_11: is excused, so the cell stays as it was; the score is 7.67|b_12: there is no row in the grade book; the score is 8.67"},
		"moodle's worksheet":                       {moodle, "Grade", "Identifier,\"Full name\",Grade,\"Maximum Grade\"\n\"Participant 11\",\"A One\",«|7.67»,10.00\n\"Participant 99\",\"B Two\",,10.00\n", "B Two_12: there is no row in the grade book; the score is 8.67"},
		"moodle in German":                         {moodle, "Bewertung", "ID\tBewertung\nTeilnehmer/in11\t«|7.67»\nTeilnehmer/in12\t«|8.67»\n", ""},
		"moodle's grade book":                      {moodle, "Scanner", "First name,Last name,Assignment: Scanner (Real)\nA,One,«-|7.67»\nB,Two,-\nB,Two,-\n", "B Two_12: there is no row in the grade book; the score is 8.67"},
		"gradescope":                               {gradescope, "Total Score", "Name,Total Score,Submission ID\nA,«|7.67»,7\nB,«|7.67»,7\nC,,\n", ""},
		"gradescope into canvas":                   {gradescope, "X", "Student,ID,SIS User ID,SIS Login ID,X\nA,5,1001,q,«|7.67»\nB,6,,b,«|7.67»\nC,1001,,,\n", ""},
		"moodle's teams":                           {[]string{"Anns team 1 2_12_assignsubmission_file/x", ""}, "Grade", "Identifier,Full name,Group,Grade\nParticipant 11,A,Ann's team 1 2,«|7.67»\nParticipant 12,B,Ann's team 2 1,\n", ""},
		"a team's number is no student's":          {[]string{"Red_12_assignsubmission_file/x", ""}, "X", "ID,Nimi,Ryhma,X\nOsallistuja 12,B Two,Blue,\n", "Red_12: there is no row in the grade book; the score is 7.67"},
		"another school's address":                 {gradescope, "X", "ID,SIS Login ID,X\n5,a@other.edu,90\n", "A One_B Two_7: there is no row in the grade book; the score is 7.67"},
		"a section is no number":                   {canvas[:2], "Lab 1: X (a)", "ID,Sections,Task: Lab 1: X (a) (Real)\n11,\"1,3\",«|7.67»\n", ""},
		"one row for two":                          {[]string{"a.zip", "", "7.zip", ""}, "X", "ID,Login,X\n7,a,1\n", "a: its row in the grade book is also that of 7, so the cell stays as it was"},
	} {
		for _, saved := range []func(string) string{strings.Clone, wide} {
			before, after := sides(c.book)
			if strings.ContainsFunc(before, func(r rune) bool { return r > '~' }) && saved("x") != "x" {
				continue
			}
			book, err := OpenBook(save(t, "book.csv", saved(before)), c.column)
			check(t, err)
			got, remarks := book.Filled(open(t, save(t, "class.zip", zipOf(t, c.files...))).Submissions, []float64{7.666, 8.666})
			if string(got) != saved(after) || strings.Join(remarks, "|") != c.remarks {
				t.Errorf("%s: got %q and %q", name, got, remarks)
			}
		}
	}
}

func sides(book string) (before, after string) {
	for {
		same, rest, hasCell := strings.Cut(book, "«")
		cell, rest, _ := strings.Cut(rest, "»")
		old, changed, _ := strings.Cut(cell, "|")
		if before, after, book = before+same+old, after+same+changed, rest; !hasCell {
			return before, after
		}
	}
}

func TestABookSaysWhoWasLateAndWhatIsPossible(t *testing.T) {
	c := open(t, save(t, "class.zip", zipOf(t, "submission_7/x", "", "submission_8/x", "")))
	book, err := OpenBook(save(t, "b.csv", "Total Score,Max Points,Submission ID,Lateness (H:M:S)\n,12.5,7,00:10:00\n,12.5,8,00:00:00\n"), "Total Score")
	check(t, err)
	if got := fmt.Sprint(book.IsLate(c.Submissions[0]), book.IsLate(c.Submissions[1]), book.Most()); got != "true false 12.5" {
		t.Error(got)
	}
}

func TestABadBookIsRefused(t *testing.T) {
	for book, want := range map[string]string{
		"ID,Y\n1,\n": `no column "X", only "ID", "Y"`, "ID,X (1),X (2)\n1,,\n": "may be column", "ID,X\n\"1,\n": "row 2 is not closed", "PK\x03\x04": "save it as CSV", "": "needs a row",
	} {
		if _, err := OpenBook(save(t, "b.csv", book), "X"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", book, err)
		}
	}
}

// FuzzSheet checks that a filled cell reads back, and that no other changes.
func FuzzSheet(f *testing.F) {
	f.Add("a,b\r\n\"x,\"\"\",1\r\ny")
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = parseSheet([]byte(text))
		text = "sep=,\n" + text // else a changed cell might change the guess
		before, err := parseSheet([]byte(text))
		if err != nil || len(before.rows) < 2 || len(before.rows[0]) < 2 { // a column that is filled has a heading
			return
		}
		after, err := parseSheet(before.filled([]byte(text), 1, map[int]string{1: "1,5"}))
		if err != nil || len(after.rows) != len(before.rows) || after.text(1, 1) != "1,5" || after.text(1, 0) != before.text(1, 0) || after.text(1, 2) != before.text(1, 2) {
			t.Errorf("%q becomes %v, %v", text, after.rows, err)
		}
	})
}
