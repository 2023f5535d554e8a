package join

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/sequence"
)

// ErrNoRow is for a file whose names fit no pair of nodes.
var ErrNoRow = errors.New("no row joins")

// rows are a file's pairs of names, which may be too many to copy.
type rows = iter.Seq[align.Pair]

// Pairs returns the rows that join a left node to a right one, in that order and under the
// nodes' names, with each one's place among the rows. It notes what it turned or dropped.
func Pairs(ctx context.Context, file string, all []align.Pair, left, right *Side) (pairs []align.Pair, places []int, err error) {
	o := newOrienter(slices.Values(all), left, right)
	for i, r := range all {
		if pair, _, ok := o.orient(r); ok {
			pairs = append(pairs, pair)
			places = append(places, i)
		}
	}
	return pairs, places, o.report(ctx, file)
}

// orienter knows which way round a file has the species.
type orienter struct {
	left, right           *Side
	mostlyTurned, hasBoth bool
	first                 []align.Pair // as examples
	rows, kept, turned    int
}

func newOrienter(all rows, left, right *Side) *orienter {
	meetColumns(all, left, right)
	o := &orienter{left: left, right: right}
	var forward, backward int // the rows that fit only as they are, and only turned round
	for r := range all {
		if asItIs, turned := o.fits(r); asItIs && !turned {
			forward++
		} else if turned && !asItIs {
			backward++
		}
	}
	o.mostlyTurned = backward > forward
	o.hasBoth = o.hasBothDirections(all, max(forward, backward), min(forward, backward))
	return o
}

func (o *orienter) fits(r align.Pair) (asItIs, turned bool) {
	return o.left.Has(r.Left) && o.right.Has(r.Right), o.left.Has(r.Right) && o.right.Has(r.Left)
}

// orient returns a row under the nodes' names, or false if it is dropped.
func (o *orienter) orient(r align.Pair) (_ align.Pair, isTurned, isKept bool) {
	const mostExamples = 2000
	o.rows++
	if len(o.first) < mostExamples {
		o.first = append(o.first, r)
	}
	asItIs, turned := o.fits(r)
	isTurned = turned && (o.mostlyTurned || o.hasBoth && !asItIs)
	if isTurned {
		r.Left, r.Right = r.Right, r.Left
		o.turned++
	} else if !asItIs || o.mostlyTurned && !o.hasBoth {
		return r, false, false
	}
	o.kept++
	return align.Pair{Left: o.left.Take(r.Left), Right: o.right.Take(r.Right)}, isTurned, true
}

func (o *orienter) report(ctx context.Context, file string) error {
	g, h := o.left.g, o.right.g
	switch {
	case o.kept == 0:
		return fmt.Errorf("%s: %w a name in %s to a name in %s; %s", file, ErrNoRow, g.Label(), h.Label(), Mismatch(o.first, o.left, o.right))
	case o.hasBoth:
		tell.Notice(ctx, "%s: it holds both directions, so the columns of %s were exchanged", file, tell.Counted(o.turned, "row"))
	case o.turned > 0:
		tell.Notice(ctx, "%s: its first column holds the names of %s, so the columns were exchanged", file, h.Label())
	}
	if o.kept < o.rows {
		tell.Notice(ctx, "%s: dropped %d of %d rows, which do not join a node of %s to one of %s", file, o.rows-o.kept, o.rows, g.Label(), h.Label())
	}
	Report(ctx, file, o.left, o.right)
	if 20*o.kept < min(o.rows, g.NumNodes(), h.NumNodes()) {
		tell.Notice(ctx, "%s: that leaves very few; %s", file, Mismatch(o.first, o.left, o.right))
	}
	return nil
}

// hasBothDirections tells a second search from rows that fit the wrong way round by chance,
// as some do where species share symbols.
func (o *orienter) hasBothDirections(all rows, most, fewer int) bool {
	const mostSampled = 100_000
	if fewer == 0 {
		return false
	}
	shared := sharedNames(o.left, o.right)
	if shared == 0 || 4*shared < min(o.left.g.NumNodes(), o.right.g.NumNodes()) && 20*fewer >= most {
		return true
	}
	mirrors, sampled := map[align.Pair]int{}, 0
	for r := range all {
		if asItIs, turned := o.fits(r); asItIs != turned && turned != o.mostlyTurned && sampled < mostSampled {
			mirrors[align.Pair{Left: r.Right, Right: r.Left}]++
			sampled++
		}
	}
	mirrored := 0
	for r := range all {
		mirrored += mirrors[r]
		delete(mirrors, r)
	}
	return 2*mirrored > sampled
}

func sharedNames(left, right *Side) (n int) {
	for v := range left.g.NumNodes() {
		if _, ok := right.g.Index(left.g.Name(v)); ok {
			n++
		}
	}
	return n
}

func rowsOf(t *sequence.Table) rows {
	return func(yield func(align.Pair) bool) {
		for i := range t.Len() {
			if h := t.Hit(i); !yield(align.Pair{Left: h.Left, Right: h.Right}) {
				return
			}
		}
	}
}

// Hits is Pairs for sequence scores, which may also hold each protein's hit on itself. It uses the table up.
func Hits(ctx context.Context, file string, t *sequence.Table, left, right *Side) (*sequence.Scores, error) {
	if all := t.Len(); hasSelfHits(rowsOf(t), left, right) {
		t.Rewrite(func(h sequence.Hit) (_ sequence.Hit, isTurned, isKept bool) { return h, false, h.Left != h.Right })
		tell.Notice(ctx, "%s: dropped %s of a protein on itself", file, tell.Counted(all-t.Len(), "hit"))
	}
	o := newOrienter(rowsOf(t), left, right)
	t.Rewrite(func(h sequence.Hit) (_ sequence.Hit, isTurned, isKept bool) {
		pair, isTurned, isKept := o.orient(align.Pair{Left: h.Left, Right: h.Right})
		return sequence.Hit{Left: pair.Left, Right: pair.Right, Score: h.Score}, isTurned, isKept
	})
	if err := o.report(ctx, file); err != nil {
		return nil, err
	}
	return t.Scores()
}

// hasSelfHits reports whether a row with one name twice is a protein against itself, and not
// two orthologs with one symbol. It is if the networks' names mostly differ, and yet most
// queries that only one network has hit their own name.
func hasSelfHits(hits rows, left, right *Side) bool {
	if 2*sharedNames(left, right) >= min(left.g.NumNodes(), right.g.NumNodes()) {
		return false
	}
	hitsItself := map[string]bool{}
	for hit := range hits {
		if left.Has(hit.Left) != right.Has(hit.Left) {
			hitsItself[hit.Left] = hitsItself[hit.Left] || hit.Left == hit.Right
		}
	}
	selves := 0
	for _, self := range hitsItself {
		if self {
			selves++
		}
	}
	return 2*selves > len(hitsItself)
}
