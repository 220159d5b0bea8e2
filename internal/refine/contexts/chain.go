package contexts

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A chain is an interned list of call sites. The zero chain is empty.
type chain int32

type link struct {
	earlier chain
	site    fieldsens.CallID
}

// chains holds the chains of at most depth sites.
type chains struct {
	depth int
	links []link // by chain
	sizes []int32
	ids   map[link]chain
}

func newChains(depth int) *chains {
	return &chains{depth: depth, links: make([]link, 1), sizes: make([]int32, 1), ids: map[link]chain{}}
}

// extend returns c followed by site, without the sites that are then too old.
func (t *chains) extend(c chain, site fieldsens.CallID) chain {
	if int(t.sizes[c]) == t.depth {
		kept := t.sites(c)[1:]
		c = 0
		for _, earlier := range kept {
			c = t.intern(link{c, earlier})
		}
	}
	return t.intern(link{c, site})
}

func (t *chains) intern(l link) chain {
	c, ok := t.ids[l]
	if !ok {
		c = chain(len(t.links))
		t.links, t.sizes = append(t.links, l), append(t.sizes, t.sizes[l.earlier]+1)
		t.ids[l] = c
	}
	return c
}

// sites lists c, outermost call first.
func (t *chains) sites(c chain) []fieldsens.CallID {
	var sites []fieldsens.CallID
	for ; c != 0; c = t.links[c].earlier {
		sites = append(sites, t.links[c].site)
	}
	slices.Reverse(sites)
	return sites
}
