package syntax

import "sort"

// Each edit is tried by running the grammar from the start of the file, so that it
// is judged in its whole context. Bookmarks make that cheap: a list jumps to its
// last item before the edit, and a trial costs little more than the tokens near it.
type bookmarks struct {
	byList  map[listID]*[]bookmark // nil before the first mistake
	journal []*[]bookmark          // the list of each bookmark, in the order made
	records bool
}

type listID struct{ start, depth int }

// A bookmark is the start of an item, and the furthest token seen by then.
type bookmark struct{ pos, seen int }

// skipItems is called at the start of a list. It returns the list's bookmarks if
// this pass is to add to them.
func (p *Parser) skipItems() *[]bookmark {
	if p.isFinal || p.kind == 0 || !p.records && p.pos >= p.skipsTo {
		return nil
	}
	id := listID{p.pos, p.lists}
	list := p.byList[id]
	if list != nil {
		if n := sort.Search(len(*list), func(i int) bool { return (*list)[i].seen >= p.skipsTo }); n > 0 {
			p.peeked = (*list)[n-1].seen
			p.seek((*list)[n-1].pos)
		}
	}
	if !p.records {
		return nil
	}
	if list == nil {
		list = new([]bookmark)
		p.byList[id] = list
	}
	return list
}

func (p *Parser) bookmark(list *[]bookmark) {
	if list != nil && (len(*list) == 0 || (*list)[len(*list)-1].pos < p.pos) {
		*list = append(*list, bookmark{p.pos, max(p.pos, p.peeked)})
		p.journal = append(p.journal, list)
	}
}

// forgetFrom drops the bookmarks that an edit at pos makes doubtful.
func (b *bookmarks) forgetFrom(pos int) {
	for n := len(b.journal); n > 0; n-- {
		list := b.journal[n-1]
		if (*list)[len(*list)-1].seen < pos {
			return
		}
		*list, b.journal = (*list)[:len(*list)-1], b.journal[:n-1]
	}
}
